//! Service 5, event reporting: tells ground what has happened, unless ground has asked not to hear.
//!
//! An event is *detected* when it is raised, whatever becomes of it, and *generated* when its
//! report is sent. Other services raise theirs through [`raise`], which links nothing more of
//! this service unless it is installed.

pub mod catalogue;

use core::cell::Cell;

pub use crate::sys::api::events::*;

use super::{Call, Count, Installer, Layout, Report, ReportKind, Request, Room, Service};
use crate::config::{Discriminant, EVT_DEST, EVT_MAX_N5S8, crPsIllNOf5s8};
use crate::datapool::Item;
use crate::framework::out_kind::OutBehaviour;
use crate::framework::{
    Done, OutComponent, Pooled, Status, clock, ensure, out_factory, out_registry,
};
use crate::packet::failure::{VER_ILL_EID, VER_REP_CR_FD};
use crate::packet::{Checked, Failure, Kind, MAX_REPORT_DATA, Reader, Writer};
use crate::sys::items::events::VARIABLES;
use crate::sys::variable::Variable;
use crate::sys::{Bytes, Global, Hook, error_code};
use catalogue::{Disabled, Event, Severity};

pub type EventId = u16;

const SERVICE_TYPE: u8 = 5;
const ENABLE: u8 = 5;
const DISABLE: u8 = 6;
const LIST_DISABLED: u8 = 7;
const DISABLED_LIST: u8 = 8;

const ID_SIZE: usize = size_of::<EventId>();
const IDS: &Layout = &Layout::FullList(Count::Word, ID_SIZE as u16);

const PREDEFINED: [(EventId, Severity); 13] = [
    (EVT_DOWN_ABORT, Severity::Informative),
    (EVT_UP_ABORT, Severity::Informative),
    (EVT_MON_LIM_R, Severity::Medium),
    (EVT_MON_LIM_I, Severity::Medium),
    (EVT_MON_EXP, Severity::Medium),
    (EVT_MON_DEL_R, Severity::Medium),
    (EVT_MON_DEL_I, Severity::Medium),
    (EVT_FMON_FAIL, Severity::Medium),
    (EVT_CLST_FULL, Severity::Low),
    (EVT_DUMMY_1, Severity::Informative),
    (EVT_DUMMY_2, Severity::Low),
    (EVT_DUMMY_3, Severity::Medium),
    (EVT_DUMMY_4, Severity::High),
];

const fn event_report(severity: Severity) -> ReportKind {
    ReportKind::new(severity.level(), ID_SIZE).behaving(&EventReport)
}

static SERVICE: Global<Service<3, 5, 5>> = Global::new(Service {
    number: SERVICE_TYPE,
    requests: [
        Request::steps(ENABLE, IDS, switch, VER_ILL_EID),
        Request::steps(DISABLE, IDS, switch, VER_ILL_EID),
        Request::new(LIST_DISABLED, &Layout::Fixed(0), list_disabled),
    ],
    reports: [
        event_report(Severity::Informative),
        event_report(Severity::Low),
        event_report(Severity::Medium),
        event_report(Severity::High),
        ReportKind::new(DISABLED_LIST, Count::Word as usize),
    ],
    items: [
        Item::variable(19, Variable::array(&VARIABLES.inner().last_id)),
        Item::variable(20, Variable::array(&VARIABLES.inner().last_time)),
        Item::variable(21, Variable::array(&VARIABLES.inner().detected)),
        Item::variable(22, Variable::array(&VARIABLES.inner().disabled)).kept(),
        Item::variable(23, Variable::array(&VARIABLES.inner().generated)),
    ],
});
static ROOM: Global<Room<3, 5, 5>> = Room::new();
static INSTALLER: Global<Installer> = Installer::new(&SERVICE, &ROOM);

type Parameters<'a> = &'a dyn Fn(&mut Writer);

/// What the other services reach this one through.
struct Installed {
    find: fn(EventId) -> Option<Event>,
    raise: fn(Event, Parameters) -> Done,
}

type Listener = fn(EventId);

static INSTALLED: Global<Hook<&'static Installed>> = Global::new(Hook::new());
static LISTENER: Global<Hook<Listener>> = Global::new(Hook::new());

pub fn install() {
    INSTALLER.install();
    INSTALLED.set(&Installed { find: catalogue::find, raise: detect_and_report });
    for severity in &Severity::ALL {
        if let Some(row) = out_registry::row(Kind::pus(SERVICE_TYPE, severity.level())) {
            row.share(severity);
        }
    }
    for &(id, severity) in &PREDEFINED {
        // They are there already if this is not the first call.
        let _ = catalogue::declare(id, severity);
    }
}

/// Adds an event of the application's.
pub fn declare(id: EventId, severity: Severity) -> Done {
    ensure(INSTALLED.get().is_some(), Status::crStatusWrongState)?;
    catalogue::declare(id, severity)
}

/// No event is known while the service is not installed.
#[inline(never)]
pub fn is_known(id: EventId) -> bool {
    INSTALLED.get().is_some_and(|service| (service.find)(id).is_some())
}

/// Has `listener` told of each detection, whether or not the event is reported.
pub fn set_listener(listener: Listener) {
    LISTENER.set(listener);
}

/// Raises an event, if it is known. `parameters` may run twice, or not at all.
pub fn raise(id: EventId, parameters: Parameters) {
    if let Some(service) = INSTALLED.get()
        && let Some(event) = (service.find)(id)
    {
        // A report that is lost has given an error report.
        let _ = (service.raise)(event, parameters);
    }
}

/// As [`raise`], for the application, which is told what went wrong.
pub fn raise_with_bytes(id: EventId, parameters: &Bytes) -> Done {
    let event = catalogue::find(id).ok_or(Status::crStatusUnknown)?;
    ensure(parameters.len() <= MAX_REPORT_DATA - ID_SIZE, Status::crStatusBadArgument)?;
    ensure(out_factory::is_open(), Status::crStatusWrongState)?;
    detect_and_report(event, &|writer| _ = writer.bytes(parameters))
}

fn detect(id: EventId, severity: Severity) {
    severity.pick(&VARIABLES.detected).update(|count| count.wrapping_add(1));
    if let Some(listener) = LISTENER.get() {
        listener(id);
    }
}

/// The memo of a report whose event has been counted as detected.
const DETECTED: u32 = 1;

fn detect_and_report(event: Event, parameters: Parameters) -> Done {
    /// An error handler may raise an event, and losing that one calls the handler again.
    const MAX_NESTING: u8 = 2;
    static NESTING: Global<Cell<u8>> = Global::new(Cell::new(0));

    let (id, is_enabled) = (event.id(), event.is_enabled());
    detect(id, event.severity);
    if !is_enabled {
        return Ok(());
    }
    let nesting = NESTING.get();
    ensure(nesting < MAX_NESTING, Status::crStatusNoRoom)?;
    NESTING.set(nesting + 1);
    let result = report(id, event.severity, parameters);
    NESTING.set(nesting);
    result.map_err(|_| Status::crStatusNoRoom)
}

fn report(id: EventId, severity: Severity, parameters: Parameters) -> Checked {
    let kind = Kind::pus(SERVICE_TYPE, severity.level()).with(id as Discriminant);
    let report = Report::compose(kind, EVT_DEST, &|writer| parameters(writer.u16(id)))?;
    report.component().memo.set(DETECTED);
    report.load()
}

/// A step of (5,5) or (5,6).
fn switch(call: &mut Call) -> Checked {
    let id = call.data.u16();
    let event = catalogue::find(id).ok_or(Failure::new(VER_ILL_EID, id))?;
    event.set_enabled(call.subtype() == ENABLE);
    Ok(())
}

fn list_disabled(call: &mut Call) -> Checked {
    const IDS_PER_PACKET: usize = (MAX_REPORT_DATA - Count::Word as usize) / ID_SIZE;

    if Disabled::ALL.count() > EVT_MAX_N5S8 * IDS_PER_PACKET {
        error_code::set(crPsIllNOf5s8);
        return Err(Failure::of(VER_REP_CR_FD));
    }
    call.reply_list(DISABLED_LIST, &|_| {}, Disabled::ALL, |id, writer| _ = writer.u16(id))
}

/// (5,1) to (5,4), whether [`raise`] made the report or the application did.
struct EventReport;

fn identify(report: &OutComponent) -> Option<(EventId, Severity)> {
    let packet = report.packet()?;
    // An application's own layout may have the discriminant apart from the data.
    let id = match packet.discriminant() {
        0 => Reader::new(packet.data()).u16(),
        discriminant => discriminant as EventId,
    };
    Some((id, Severity::of_level(packet.subtype() as usize)?))
}

impl OutBehaviour for EventReport {
    fn is_enabled(&self, report: &'static OutComponent) -> bool {
        let Some((id, severity)) = identify(report) else {
            return false;
        };
        if report.memo.replace(DETECTED) != DETECTED {
            detect(id, severity);
        }
        out_registry::is_enabled(report) && catalogue::find(id).is_none_or(Event::is_enabled)
    }

    fn update(&self, report: &'static OutComponent) {
        if let (Some(packet), Some((id, severity))) = (report.packet(), identify(report)) {
            packet.set_destination(EVT_DEST);
            severity.pick(&VARIABLES.generated).update(|count| count.wrapping_add(1));
            severity.pick(&VARIABLES.last_id).set(id);
            severity.pick(&VARIABLES.last_time).set(clock::now().to_seconds());
        }
    }
}
