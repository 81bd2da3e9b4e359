//! Service 1, request verification: tells a command's source how far the command has come.

use super::{Installer, Report, ReportKind, Room, Service};
use crate::config::{Discriminant, Outcome, crInLoaderInvDest, psOutFactoryFail};
use crate::datapool::Item;
use crate::framework::error::Reporter;
use crate::framework::in_command::Phase;
use crate::framework::out_registry::{Bitmap, Discriminants};
use crate::framework::outcome::{VERIFIER, Verdict, Verifier};
use crate::framework::{
    InCommand, Lifecycle, OutComponent, Pooled, SUCCESS, Typed, in_loader, out_factory,
};
use crate::packet::failure::VER_CMD_INV_DEST;
use crate::packet::layout::PACKET_ID;
use crate::packet::{Ack, Direction, Kind, Packet};
use crate::sys::items::verification::{VARIABLES, Variables};
use crate::sys::variable::Variable;
use crate::sys::{Global, bytes};

const SERVICE_TYPE: u8 = 1;
const STEP_SUCCESS: u8 = 5;

// The sizes of the parts of a report.
const REQUEST_ID: usize = 4;
const STEP: usize = 2;
const FAILURE: usize = 9;

/// The stages whose failures are counted. The value is the index of their observables.
#[derive(Clone, Copy, PartialEq)]
enum Stage {
    Acceptance,
    Start,
    Progress,
    Termination,
    Routing,
}

impl Stage {
    /// That of its failure report: 2, 4, 6, 8 and 10, in the order above.
    const fn subtype(self) -> u8 {
        2 * (self as u8 + 1)
    }

    fn failure_kind(self) -> Kind {
        Kind::pus(SERVICE_TYPE, self.subtype())
    }
}

/// The enable flag of each failure code, in each of the four reports that have one.
static CODE_FLAGS: Global<Bitmap<{ 4 * 256 / 8 }>> = Bitmap::new();

static CODES: Global<[Discriminants; 4]> = Global::new({
    const fn codes(stage: Stage) -> Discriminants {
        Discriminants::up_to(255, CODE_FLAGS.inner(), 256 * stage as usize)
    }
    use Stage::*;
    [codes(Acceptance), codes(Start), codes(Progress), codes(Termination)]
});

const fn failure_report(stage: Stage, data_length: usize) -> ReportKind {
    ReportKind::new(stage.subtype(), data_length).switched(&CODES.inner()[stage as usize])
}

static SERVICE: Global<Service<0, 9, 18>> = Global::new({
    const fn item<T: crate::sys::variable::Number>(
        id: u16,
        cell: &'static core::cell::Cell<T>,
    ) -> Item {
        Item::variable(id, Variable::scalar(cell))
    }
    use Stage::*;
    let Variables { failures, packet_ids, failure_codes, .. } = VARIABLES.inner();
    Service {
        number: SERVICE_TYPE,
        requests: [],
        reports: [
            ReportKind::new(1, REQUEST_ID),
            failure_report(Acceptance, REQUEST_ID + FAILURE),
            ReportKind::new(3, REQUEST_ID),
            failure_report(Start, REQUEST_ID + FAILURE),
            ReportKind::new(STEP_SUCCESS, REQUEST_ID + STEP),
            failure_report(Progress, REQUEST_ID + STEP + FAILURE),
            ReportKind::new(7, REQUEST_ID),
            failure_report(Termination, REQUEST_ID + FAILURE),
            ReportKind::new(Routing.subtype(), REQUEST_ID + FAILURE),
        ],
        items: [
            item(60, &VARIABLES.inner().last_failure_code),
            item(61, &failure_codes[Acceptance as usize]),
            item(62, &failure_codes[Progress as usize]),
            item(63, &failure_codes[Start as usize]),
            item(64, &failure_codes[Termination as usize]),
            item(65, &VARIABLES.inner().failure_data),
            item(66, &VARIABLES.inner().invalid_destination),
            item(67, &failures[Acceptance as usize]),
            item(68, &failures[Progress as usize]),
            item(69, &failures[Routing as usize]),
            item(70, &failures[Start as usize]),
            item(71, &failures[Termination as usize]),
            item(72, &packet_ids[Acceptance as usize]),
            item(73, &packet_ids[Progress as usize]),
            item(74, &packet_ids[Routing as usize]),
            item(75, &packet_ids[Start as usize]),
            item(76, &packet_ids[Termination as usize]),
            item(77, &VARIABLES.inner().failed_step),
        ],
    }
});
static ROOM: Global<Room<0, 9, 18>> = Room::new();
static INSTALLER: Global<Installer> = Installer::new(&SERVICE, &ROOM);

pub fn install() {
    INSTALLER.install();
    VERIFIER.set(&Verification);
}

pub struct Verification;

impl Verifier for Verification {
    fn verify(
        &self,
        verdict: Verdict,
        code: Outcome,
        packet: Packet,
        command: Option<&'static InCommand>,
    ) {
        let subtype = match verdict {
            Verdict::Accepted => 1,
            Verdict::Started => 3,
            Verdict::Terminated => 7,
            _ => return verify_otherwise(verdict, code, packet, command),
        };
        Report::send(Kind::pus(SERVICE_TYPE, subtype), packet.source(), request_id(packet));
    }

    fn misrouted(&self, packet: Packet) {
        if packet.direction() == Direction::Command && !gives_way(Stage::Routing) {
            let (code, destination) = (VER_CMD_INV_DEST as Outcome, packet.destination() as u32);
            report_failure(Stage::Routing, packet, None, code, destination);
        }
    }
}

/// A step, or a failure of any stage.
#[cold]
#[inline(never)]
fn verify_otherwise(
    verdict: Verdict,
    code: Outcome,
    packet: Packet,
    command: Option<&'static InCommand>,
) {
    let step = command.map_or(0, |command| command.data.step.get() as u16);
    let stage = match verdict {
        Verdict::Stepped => return acknowledge_step(packet, step),
        Verdict::StartFailed => Stage::Start,
        Verdict::StepFailed => Stage::Progress,
        Verdict::TerminationFailed => Stage::Termination,
        _ => Stage::Acceptance,
    };
    let step = (stage == Stage::Progress).then_some(step);
    // A start failure of a command that has not failed is that of one of its instructions.
    let goes_on = command.is_some_and(|command| command.base().outcome() == SUCCESS);
    let is_refusal = stage == Stage::Acceptance || (stage == Stage::Start && goes_on);
    if !(is_refusal && gives_way(stage)) {
        report_failure(stage, packet, step, code, VARIABLES.failure_data.get());
    }
}

/// For an application whose own error function is told of every misrouted packet: a command
/// gets (1,10), and a report an error report of its own.
pub fn answer_misrouted(packet: Packet) {
    match packet.direction() {
        Direction::Command => Verification.misrouted(packet),
        Direction::Report => Reporter(in_loader::make()).about_packet(crInLoaderInvDest, packet),
    }
}

/// The packet id and the sequence control of a command.
fn request_id(command: Packet) -> [u8; REQUEST_ID] {
    bytes::load(command.bytes(), 0).unwrap_or_default()
}

#[cold]
fn acknowledge_step(command: Packet, step: u16) {
    let (kind, id) = (Kind::pus(SERVICE_TYPE, STEP_SUCCESS), request_id(command));
    if let Ok(report) = Report::make(kind, command.source(), REQUEST_ID + STEP) {
        report.writer().array(id).u16(step);
        let _ = report.load();
    }
}

/// Whether a failure report must be left out, with an error report in its place.
///
/// Refused packets and rejected instructions can come in any number. Once their reports fill a
/// quarter of the pool, they do not get the components that the commands yet to start need.
#[cold]
fn gives_way(stage: Stage) -> bool {
    let (kind, pool) = (stage.failure_kind(), OutComponent::all());
    let needs = |packet: Packet| {
        1 + usize::from(packet.asks_for(Ack::Start)) + usize::from(packet.asks_for(Ack::Completion))
    };
    let owed = || InCommand::all_in(Phase::Accepted).filter_map(InCommand::packet).map(needs).sum();
    let is_alike = |one: &Packet| one.subtype() == kind.subtype && one.service() == kind.service;
    let mut alike = pool.iter().filter_map(Pooled::packet).filter(is_alike);
    let room = OutComponent::pool().room();
    // Commands need three each at most, which spares the usual case both searches.
    let must = (1..=3 * InCommand::pool().allocated()).contains(&room)
        && room <= owed()
        && alike.nth(pool.len() / 4).is_some();
    if must {
        Reporter(out_factory::make()).about_kind(psOutFactoryFail, kind, 0);
    }
    must
}

#[cold]
fn report_failure(stage: Stage, command: Packet, step: Option<u16>, code: Outcome, data: u32) {
    let (id, failed) = (request_id(command), command.kind());
    let packet_id = PACKET_ID.get(command.bytes());
    let discriminant = if stage == Stage::Routing { 0 } else { code as Discriminant };
    let kind = stage.failure_kind().with(discriminant);
    let Ok(report) = Report::compose(kind, command.source(), &|writer| {
        writer.array(id);
        step.map(|step| writer.u16(step));
        writer.u8(code as u8).u32(data);
        writer.u8(failed.service as u8).u8(failed.subtype as u8).u16(failed.discriminant as u16);
    }) else {
        return;
    };

    VARIABLES.failures[stage as usize].update(|count| count.wrapping_add(1));
    VARIABLES.packet_ids[stage as usize].set(packet_id);
    VARIABLES.last_failure_code.set(code);
    match VARIABLES.failure_codes.get(stage as usize) {
        Some(of_stage) => of_stage.set(code),
        None => VARIABLES.invalid_destination.set(data as _),
    }
    if let Some(step) = step {
        VARIABLES.failed_step.set(step as _);
    }
    let _ = report.load();
}
