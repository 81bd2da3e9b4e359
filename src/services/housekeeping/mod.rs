//! Service 3, housekeeping: sends the values of data pool items, periodically or on request.
//!
//! A report starts as a [`structure::Structure`], which ground or the application proposes. Once
//! checked it becomes a [`list::Definition`], and is given a [`carrier`]: the component that stays
//! in an OutManager and sends it each period.
//!
//! Housekeeping and diagnostic reports share one list and one range of ids. They differ only in
//! their subtype, and either command of a pair acts on both.

pub mod by_hand;
mod carrier;
mod commands;
pub mod debug;
pub mod define;
pub mod list;
pub mod sampling;
pub mod structure;

use super::{Count, Installer, Layout, ReportKind, Request, Room, Service};
use crate::config::{AppId, HK_MAX_SID};
use crate::datapool::{Item, Rules};
use crate::framework::application::{self, Duty};
use crate::framework::out_registry::{Bitmap, Discriminants};
use crate::framework::{OutStream, Stream};
use crate::packet::Kind;
use crate::packet::failure::VER_MI_S3_FD;
use crate::sys::Global;
use crate::sys::items::housekeeping::{PARAMETERS, VARIABLES};
use crate::sys::variable::Variable;
use commands::*;
use list::Definition;

/// A structure id, which names a report.
pub type Sid = u16;

const SERVICE_TYPE: u8 = 3;
const SID_SIZE: usize = size_of::<Sid>();

/// Housekeeping comes first, so that an empty list is all zero.
#[derive(Clone, Copy, PartialEq)]
pub enum Class {
    Housekeeping,
    Diagnostic,
}

impl Class {
    const fn subtype(self) -> u8 {
        25 + self as u8
    }

    fn kind(self) -> Kind {
        Kind::pus(SERVICE_TYPE, self.subtype())
    }

    /// The class that `kind` carries the values of.
    fn of(kind: Kind) -> Option<Self> {
        [Self::Housekeeping, Self::Diagnostic]
            .into_iter()
            .find(|class| class.kind() == kind.with(0))
    }
}

/// The OutRegistry's flag for each id, in each class.
static SID_FLAGS: Global<Bitmap<{ (2 * HK_MAX_SID).div_ceil(8) }>> = Bitmap::new();

static SIDS: Global<[Discriminants; 2]> = Global::new([
    Discriminants::up_to(HK_MAX_SID, SID_FLAGS.inner(), 0),
    Discriminants::up_to(HK_MAX_SID, SID_FLAGS.inner(), HK_MAX_SID),
]);

const fn values_report(class: Class) -> ReportKind {
    let report = ReportKind::new(class.subtype(), SID_SIZE).behaving(&carrier::Values);
    report.switched(&SIDS.inner()[class as usize])
}

const fn for_each_sid(subtype: u8, step: Step) -> Request {
    Request::steps(subtype, &Layout::FullList(Count::Byte, SID_SIZE as u16), step, VER_MI_S3_FD)
}

const fn period_change(subtype: u8) -> Request {
    const SIDS_AND_PERIODS: &Layout = &Layout::FullList(Count::Byte, SID_SIZE as u16 + 2);
    Request::steps(subtype, SIDS_AND_PERIODS, set_period, VER_MI_S3_FD)
}

static SERVICE: Global<Service<18, 6, 9>> = Global::new({
    let (parameters, variables) = (PARAMETERS.inner(), VARIABLES.inner());
    Service {
        number: SERVICE_TYPE,
        requests: [
            Request::new(1, &Layout::Custom(read_creation), |c| create(c, Class::Housekeeping)),
            Request::new(2, &Layout::Custom(read_creation), |c| create(c, Class::Diagnostic)),
            for_each_sid(3, delete),
            for_each_sid(4, delete),
            for_each_sid(5, enable),
            for_each_sid(6, disable),
            for_each_sid(7, enable),
            for_each_sid(8, disable),
            for_each_sid(9, report_structure),
            for_each_sid(11, report_structure),
            for_each_sid(27, report_once).using_data_pool(),
            for_each_sid(28, report_once).using_data_pool(),
            Request::new(29, &Layout::Custom(read_addition), append),
            Request::new(30, &Layout::Custom(read_addition), append),
            period_change(31),
            period_change(32),
            for_each_sid(33, check_sid).starting(report_properties),
            for_each_sid(34, check_sid).starting(report_properties),
        ],
        reports: [
            ReportKind::new(10, 0),
            ReportKind::new(12, 0),
            values_report(Class::Housekeeping),
            values_report(Class::Diagnostic),
            ReportKind::new(35, 0),
            ReportKind::new(36, 0),
        ],
        items: [
            Item::parameter(1, Variable::array(&parameters.debug_addresses)),
            Item::parameter(2, Variable::array(&parameters.destinations))
                .with(&Rules::check(accepts_destination))
                .kept(),
            Item::parameter(3, Variable::array(&parameters.is_enabled).boolean())
                .with(&Rules::check(|slot, is_enabled| {
                    is_enabled == 0 || Definition::at(slot).is_some()
                }))
                .kept(),
            Item::fixed_parameter(4, Variable::array(&parameters.simple_counts)),
            Item::parameter(5, Variable::array(&parameters.periods)).kept(),
            Item::fixed_parameter(6, Variable::array(&parameters.sids)),
            Item::variable(33, Variable::array(&variables.cycle_counts)).kept(),
            Item::variable(34, Variable::array(&variables.debug_values)),
            Item::variable(35, Variable::array(&variables.buffer_ids)).kept(),
        ],
    }
});
static ROOM: Global<Room<18, 6, 9>> = Room::new();
static INSTALLER: Global<Installer> = Installer::new(&SERVICE, &ROOM);

/// Installs the service, with no report defined.
pub fn install() {
    INSTALLER.install();
    application::set_duty(Duty::Housekeeping, || list::defined().for_each(carrier::keep_running));
    list::clear();
}

/// Ground sets every slot at once, so it must be able to leave any of them as it is.
fn accepts_destination(slot: usize, bits: u64) -> bool {
    let destination = bits as AppId;
    Definition::at(slot).is_none_or(|definition| {
        definition.destination().get() == destination || OutStream::find(destination).is_some()
    })
}
