//! The kinds of incoming command and report: the mission's table rows, and registration.

use super::kinds::{self, Kinds, Known, Origin, Room};
use super::lifecycle::act;
use super::{Done, InCommand, InReport, Lifecycle, SUCCESS, Status, outcome};
use crate::config::*;
use crate::packet::failure::VER_ILL_LEN;
use crate::packet::{Checked, Failure, Kind, Packet};
use crate::sys::api::framework::{CrFwInCmdKind_t, CrFwInRepKind_t};
use crate::sys::tables::{self, CommandCallbacks, ProcedureCheck, ReportCallbacks};
use crate::sys::{Component, Global, Slot, push};

/// The checks and actions of a kind of command. An action leaves its result in the outcome.
pub trait CommandBehaviour {
    fn is_valid(&self, command: &'static InCommand) -> bool;
    fn is_ready(&self, command: &'static InCommand) -> bool;
    fn start(&self, command: &'static InCommand);
    fn progress(&self, command: &'static InCommand);
    fn terminate(&self, command: &'static InCommand);
    fn abort(&self, _command: &'static InCommand) {}
}

/// The check and the action of a kind of incoming report.
pub trait ReportBehaviour {
    fn is_valid(&self, _report: &'static InReport) -> bool {
        true
    }

    fn update(&self, report: &'static InReport);
}

/// The lengths that the packets of a kind may have.
#[derive(Clone, Copy)]
pub enum Length {
    Any,
    /// A table row's `expLength`. The factory makes no component for another length.
    Packet(u32),
    Data(u32),
    DataFrom(u32),
}

pub struct Incoming<B: ?Sized + 'static> {
    pub behaviour: &'static B,
    pub length: Length,
}

pub type CommandKind = Incoming<dyn CommandBehaviour>;
pub type ReportKind = Incoming<dyn ReportBehaviour>;

pub static COMMANDS: Global<Kinds<CommandKind, { kinds::buckets(CR_FW_INCMD_NKINDS + 64) }>> =
    Global::new(Kinds::new());
pub static REPORTS: Global<Kinds<ReportKind, { (CR_FW_INREP_NKINDS + 8).next_power_of_two() }>> =
    Global::new(Kinds::new());

impl<B: ?Sized> Known<Incoming<B>> {
    /// Whether the factory may make a component of this kind for `packet`.
    #[inline]
    pub fn fits(&self, packet: Packet) -> bool {
        !matches!(self.traits.length, Length::Packet(length) if length as usize != packet.length())
    }

    /// The checks that come before the kind's own. A table row has to make them itself.
    #[cfg_attr(not(for_size), inline(always))]
    pub fn precheck(&self, packet: Packet) -> Checked {
        if self.origin == Origin::Table { Ok(()) } else { self.traits.length.check(packet) }
    }
}

impl Length {
    /// Checks the packet's CRC, then the length of its data.
    #[cfg_attr(not(for_size), inline(always))]
    #[cfg_attr(for_size, inline(never))]
    fn check(self, packet: Packet) -> Checked {
        packet.check_crc()?;
        let is_right = match self {
            Self::Data(length) => packet.data().len() == length as usize,
            Self::DataFrom(least) => packet.data().len() >= least as usize,
            Self::Any | Self::Packet(_) => true,
        };
        if is_right { Ok(()) } else { Err(wrong_length(packet)) }
    }
}

/// The failure of a packet whose content disagrees with its length.
pub fn wrong_length(packet: Packet) -> Failure {
    Failure::new(VER_ILL_LEN, packet.length() as u32)
}

/// Runs the validity check of a component, and leaves its outcome 1 or 0. Gives the failure
/// code, which is 0 unless the check named one.
#[inline]
pub fn validate(base: &Component, precheck: Checked, check: impl FnOnce() -> bool) -> Outcome {
    base.set_outcome(SUCCESS);
    let code = match precheck {
        Err(failure) => outcome::note(failure),
        Ok(()) if check() => {
            base.set_outcome(SUCCESS);
            return 0;
        }
        Ok(()) => base.outcome(),
    };
    base.set_outcome(0);
    if code == SUCCESS { 0 } else { code }
}

/// Only a result of exactly 1 makes a component valid.
fn passes(check: ProcedureCheck, base: &'static Component) -> bool {
    check.is_none_or(|check| check(base.reset.handle()) == 1)
}

impl CommandBehaviour for CommandCallbacks {
    fn is_valid(&self, command: &'static InCommand) -> bool {
        passes(self.is_valid, command.base())
    }

    fn is_ready(&self, command: &'static InCommand) -> bool {
        self.is_ready.is_none_or(|check| check(command.base().handle()) != 0)
    }

    fn start(&self, command: &'static InCommand) {
        act(self.start, command.base());
    }

    fn progress(&self, command: &'static InCommand) {
        act(self.progress, command.base());
    }

    fn terminate(&self, command: &'static InCommand) {
        act(self.terminate, command.base());
    }

    fn abort(&self, command: &'static InCommand) {
        act(self.abort, command.base());
    }
}

impl ReportBehaviour for ReportCallbacks {
    fn is_valid(&self, report: &'static InReport) -> bool {
        passes(self.is_valid, report.base())
    }

    fn update(&self, report: &'static InReport) {
        if let Some(update) = self.update {
            update(report.base().execution.handle());
        }
    }
}

static COMMAND_ROWS: Global<[Room<CommandKind>; CR_FW_INCMD_NKINDS]> = Global::new(Slot::empty());
static REPORT_ROWS: Global<[Room<ReportKind>; CR_FW_INREP_NKINDS]> = Global::new(Slot::empty());

/// Enters the two tables. Of two rows for one kind, the first stands.
pub(super) fn load_tables() {
    fn describe<C>(row: &tables::IncomingRow<C>) -> (Kind, Length) {
        let length = match row.length() {
            0 => Length::Any,
            length => Length::Packet(length as u32),
        };
        (Kind::new(row.service, row.subtype, row.discriminant), length)
    }
    for row in tables::command_rows() {
        let (kind, length) = describe(row);
        let traits = CommandKind { behaviour: &row.callbacks, length };
        let _ = COMMANDS.add(&*COMMAND_ROWS, kind, Origin::Table, traits);
    }
    for row in tables::report_rows() {
        let (kind, length) = describe(row);
        let traits = ReportKind { behaviour: &row.callbacks, length };
        let _ = REPORTS.add(&*REPORT_ROWS, kind, Origin::Table, traits);
    }
}

/// The copies of the kinds that the application registers.
struct Registered<C, T: 'static> {
    callbacks: [Slot<C>; CR_FW_MAX_NOF_APP_KINDS],
    room: [Room<T>; CR_FW_MAX_NOF_APP_KINDS],
}

impl<C, T> Registered<C, T> {
    const fn new() -> Global<Self> {
        Global::new(Self { callbacks: Slot::empty(), room: Slot::empty() })
    }
}

static REGISTERED_COMMANDS: Global<Registered<CommandCallbacks, CommandKind>> = Registered::new();
static REGISTERED_REPORTS: Global<Registered<ReportCallbacks, ReportKind>> = Registered::new();

fn data_length(length: CrFwPcktLength_t, is_variable: bool) -> Length {
    if is_variable { Length::DataFrom(length as u32) } else { Length::Data(length as u32) }
}

pub fn register_command(given: &CrFwInCmdKind_t) -> Done {
    let kind = Kind::new(given.servType, given.servSubType, given.discriminant);
    COMMANDS.admits(kind, Origin::Application)?;
    let callbacks = CommandCallbacks {
        is_valid: given.isValid,
        is_ready: given.isReady,
        start: given.startAction,
        progress: given.progressAction,
        terminate: given.terminationAction,
        abort: given.abortAction,
    };
    let traits = CommandKind {
        behaviour: push(&REGISTERED_COMMANDS.callbacks, callbacks).ok_or(Status::crStatusNoRoom)?,
        length: data_length(given.dataLength, given.isLengthVariable != 0),
    };
    COMMANDS.add(&REGISTERED_COMMANDS.room, kind, Origin::Application, traits)
}

pub fn register_report(given: &CrFwInRepKind_t) -> Done {
    let kind = Kind::new(given.servType, given.servSubType, given.discriminant);
    REPORTS.admits(kind, Origin::Application)?;
    let callbacks = ReportCallbacks { update: given.updateAction, is_valid: given.isValid };
    let traits = ReportKind {
        behaviour: push(&REGISTERED_REPORTS.callbacks, callbacks).ok_or(Status::crStatusNoRoom)?,
        length: data_length(given.dataLength, given.isLengthVariable != 0),
    };
    REPORTS.add(&REGISTERED_REPORTS.room, kind, Origin::Application, traits)
}
