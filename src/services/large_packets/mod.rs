//! Service 13, large packet transfer: moves the application's buffers up and down in parts.
//!
//! A transfer takes what it needs from the data pool when it starts, and from then on only writes
//! to it. So nothing that the application stores in an item can disturb one that is under way.

mod buffer;
pub mod down;
mod part;
mod up;

pub use buffer::{Buffer, register_access, register_end_handler};

use super::{Installer, Layout, ReportKind, Request, Room, Service};
use crate::datapool::{Item, Rules};
use crate::framework::application::{self, Duty};
use crate::framework::{OutComponent, OutManager, Pooled, Typed};
use crate::packet::Reader;
use crate::sys::Global;
use crate::sys::items::large_packets::{PARAMETERS, VARIABLES};
use crate::sys::variable::Variable;
use buffer::State;
use part::Part;

const SERVICE_TYPE: u8 = 13;
const FIRST_DOWN: u8 = 1;
const INTERMEDIATE_DOWN: u8 = 2;
const LAST_DOWN: u8 = 3;
const FIRST_UP: u8 = 9;
const INTERMEDIATE_UP: u8 = 10;
const LAST_UP: u8 = 11;
const UP_ABORTED: u8 = 16;
const START_DOWN: u8 = 129;
const ABORT_DOWN: u8 = 130;

/// The transaction id and the part number.
const PART_HEADER: usize = 4;
/// The transaction id and the reason of a (13,16).
const ABORT_DATA: usize = 4;

static SERVICE: Global<Service<5, 4, 12>> = Global::new({
    let (parameters, variables) = (PARAMETERS.inner(), VARIABLES.inner());
    Service {
        number: SERVICE_TYPE,
        requests: [
            Request::new(FIRST_UP, &Layout::Custom(part_layout), up::first_part),
            Request::new(INTERMEDIATE_UP, &Layout::Custom(part_layout), up::next_part),
            Request::new(LAST_UP, &Layout::Custom(part_layout), up::next_part).then(up::complete),
            Request::new(START_DOWN, &Layout::Fixed(2), down::start_by_command),
            Request::new(ABORT_DOWN, &Layout::Fixed(2), down::check_abort)
                .then(down::abort_by_command),
        ],
        reports: [
            ReportKind::new(FIRST_DOWN, PART_HEADER).behaving(&Part),
            ReportKind::new(INTERMEDIATE_DOWN, PART_HEADER).behaving(&Part),
            ReportKind::new(LAST_DOWN, PART_HEADER).behaving(&Part),
            ReportKind::new(UP_ABORTED, ABORT_DATA),
        ],
        items: [
            Item::parameter(7, Variable::array(&parameters.destination)).with(&Rules::check(
                |index, bits| may_set(Variable::array(&PARAMETERS.destination), index, bits),
            )),
            Item::parameter(8, Variable::array(&parameters.time_out)),
            Item::parameter(9, Variable::array(&parameters.part_size)).with(&Rules::check(
                |index, bits| may_set(Variable::array(&PARAMETERS.part_size), index, bits),
            )),
            Item::variable(36, Variable::array(&variables.remaining)).kept(),
            Item::variable(37, Variable::array(&variables.size)).kept(),
            Item::variable(38, Variable::array(&variables.source)).kept(),
            Item::variable(39, Variable::array(&variables.time)).kept(),
            Item::variable(40, Variable::scalar(&variables.downlinks)).kept(),
            Item::variable(41, Variable::scalar(&variables.uplinks)).kept(),
            Item::variable(42, Variable::array(&variables.part_number)).kept(),
            Item::variable(78, Variable::array(&variables.transaction)).kept(),
            Item::variable(79, Variable::array(&variables.fail_reason)).kept(),
        ],
    }
});
static ROOM: Global<Room<5, 4, 12>> = Room::new();
static INSTALLER: Global<Installer> = Installer::new(&SERVICE, &ROOM);

pub fn install() {
    INSTALLER.install();
    for buffer in Buffer::all() {
        buffer.of(&VARIABLES.transaction).set(buffer.next_transaction());
    }
    application::set_duty(Duty::LargePackets, execute);
}

/// One step of every buffer's state machine.
pub fn execute() {
    for buffer in Buffer::all() {
        match buffer.state() {
            State::Inactive => {}
            State::Up(_) => up::execute(buffer),
            State::Down(_) => down::execute(buffer),
        }
    }
}

fn part_layout(data: &mut Reader) {
    data.skip(PART_HEADER);
    data.skip_rest();
}

/// Ground sets all the elements of an array at once, so a busy buffer must accept its own value.
fn may_set(parameter: Variable, index: usize, bits: u64) -> bool {
    parameter.get(index) == bits || Buffer::numbered(index).is_some_and(Buffer::is_inactive)
}

/// Whether a report with that much data can be made and loaded. Asking first keeps a transfer that
/// waits from raising an error report in every cycle.
fn has_room_for(_data_length: usize) -> bool {
    #[cfg(not(app_packets))]
    {
        use crate::packet::{Direction, overhead, pool};
        if !pool::is_available(overhead(Direction::Report) + _data_length) {
            return false;
        }
    }
    let has_seat = |OutManager(manager): &OutManager| !manager.is_full();
    !OutComponent::pool().is_exhausted() && OutManager::all().iter().any(has_seat)
}
