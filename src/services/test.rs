//! Service 17, test: answers pings, and pings other applications for ground.

use super::{Call, Installer, Layout, Report, ReportKind, Request, Room, Service};
use crate::config::AppId;
use crate::datapool::Item;
use crate::framework::in_command::Phase;
use crate::framework::in_kind::{self, Length, ReportBehaviour};
use crate::framework::kinds::{self, Origin};
use crate::framework::{InCommand, InReport, Pooled, clock};
use crate::packet::failure::{VER_TST_ILL_DEST, VER_TST_TO, require};
use crate::packet::layout::APPLICATION;
use crate::packet::{Checked, Kind, Reader, Time};
use crate::sys::items::test::{PARAMETERS, VARIABLES};
use crate::sys::variable::Variable;
use crate::sys::{Global, Slot};

const SERVICE_TYPE: u8 = 17;
const PING: u8 = 1;
const PING_REPORT: u8 = 2;
const CONNECT: u8 = 3;
const CONNECT_REPORT: u8 = 4;

pub const CONNECTION_TEST: Request =
    Request::new(CONNECT, &Layout::Fixed(2), connect).waiting(await_answer);

static SERVICE: Global<Service<2, 3, 5>> = Global::new(Service {
    number: SERVICE_TYPE,
    requests: [Request::new(PING, &Layout::Fixed(0), ping), CONNECTION_TEST],
    reports: [
        ReportKind::new(PING, 0).command(),
        ReportKind::new(PING_REPORT, 0),
        ReportKind::new(CONNECT_REPORT, 2),
    ],
    items: [
        Item::duration(17, Variable::scalar(&PARAMETERS.inner().time_out)),
        Item::parameter(18, Variable::array(&PARAMETERS.inner().targets)),
        Item::variable(57, Variable::scalar(&VARIABLES.inner().answered_by)),
        Item::variable(58, Variable::scalar(&VARIABLES.inner().start)),
        Item::variable(59, Variable::scalar(&VARIABLES.inner().target)),
    ],
});
static ROOM: Global<Room<2, 3, 5>> = Room::new();
static INSTALLER: Global<Installer> = Installer::new(&SERVICE, &ROOM);
static ANSWER_ROOM: Global<[kinds::Room<in_kind::ReportKind>; 1]> = Global::new(Slot::empty());

pub fn install() {
    INSTALLER.install();
    let answer = in_kind::ReportKind { behaviour: &Answer, length: Length::Data(0) };
    let _ = in_kind::REPORTS.add(
        &*ANSWER_ROOM,
        Kind::pus(SERVICE_TYPE, PING_REPORT),
        Origin::Service,
        answer,
    );
}

fn ping(call: &mut Call) -> Checked {
    Report::make(Kind::pus(SERVICE_TYPE, PING_REPORT), call.source(), 0)
        .map(|report| call.hold(report))
}

/// A connection test keeps its start time in its command's memo, and this bit once its target
/// has answered in time.
const ANSWERED: u64 = 1 << 63;

fn connect(call: &mut Call) -> Checked {
    let target = call.data.u16();
    // 0 marks the unused entries of the list.
    let is_listed = PARAMETERS.targets.iter().any(|listed| listed.get() as u64 == target.into());
    let is_addressable = cfg!(app_packets) || APPLICATION.whole_or_zero(target) != 0;
    require(target != 0 && is_listed && is_addressable, VER_TST_ILL_DEST, target)?;

    call.reply(CONNECT_REPORT, &|writer| _ = writer.u16(target))?;
    Report::make_command(Kind::pus(SERVICE_TYPE, PING), target as AppId, 0)?.load()?;

    let now = clock::now();
    call.command.memo.set(now.ticks());
    VARIABLES.answered_by.set(0);
    VARIABLES.start.set(now.to_seconds());
    VARIABLES.target.set(target as AppId);
    Ok(())
}

fn is_in_time(test: &InCommand) -> bool {
    let (now, memo) = (clock::now(), test.memo.get());
    // A clock that was set back must not hold the command until it has caught up.
    let start =
        Time::from_ticks(memo & !ANSWERED).filter(|start| start.is_before(now)).unwrap_or(now);
    test.memo.set(memo & ANSWERED | start.ticks());
    now.since(start).is_before(Time::from_seconds(PARAMETERS.time_out.get()))
}

fn await_answer(call: &mut Call) -> Checked {
    if call.command.memo.get() & ANSWERED != 0 {
        return Ok(());
    }
    require(is_in_time(call.command), VER_TST_TO, 0_u32)?;
    // An application that takes in (17,2) itself tells of it through this item alone.
    if call.data.u16() == VARIABLES.answered_by.get() as u16 { Ok(()) } else { call.wait() }
}

/// An incoming (17,2).
struct Answer;

impl ReportBehaviour for Answer {
    fn update(&self, report: &'static InReport) {
        let Some(source) = report.packet().map(|packet| packet.source()) else {
            return;
        };
        VARIABLES.answered_by.set(source);
        for test in InCommand::all_in(Phase::Progress) {
            if test.kind() == Kind::pus(SERVICE_TYPE, CONNECT)
                && let Some(packet) = test.packet()
                && Reader::new(packet.data()).u16() == source as u16
                && is_in_time(test)
            {
                test.memo.update(|memo| memo | ANSWERED);
            }
        }
    }
}
