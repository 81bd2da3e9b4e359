//! What happens to incoming commands, as told to service 1 and to the application.

#[cfg(not(app_outcomes))]
pub use super::outcome_handler::{report, report_not_created};
#[cfg(app_outcomes)]
pub use linked::{report, report_not_created};

use super::{InCommand, SUCCESS};
use crate::config::{CrFwRepInCmdOutcome_t, Outcome};
use crate::packet::failure::{VER_ACC_FAIL, VER_CMD_LD_FD, VER_CRE_FD};
use crate::packet::{Failure, Packet};
use crate::sys::items::verification::VARIABLES;
use crate::sys::{Global, Hook, error_code, numbered};

/// C's `CrFwRepInCmdOutcome_t`.
#[derive(Clone, Copy, PartialEq)]
pub enum Verdict {
    Invalid = 1,
    Accepted,
    StartFailed,
    Started,
    StepFailed,
    Stepped,
    TerminationFailed,
    Terminated,
    NotCreated,
    NotLoaded,
}

impl Verdict {
    pub fn from_c(value: CrFwRepInCmdOutcome_t) -> Option<Self> {
        use Verdict::*;
        const ALL: [Verdict; 10] = [
            Invalid,
            Accepted,
            StartFailed,
            Started,
            StepFailed,
            Stepped,
            TerminationFailed,
            Terminated,
            NotCreated,
            NotLoaded,
        ];
        numbered(&ALL, value as usize).copied()
    }

    pub fn is_success(self) -> bool {
        matches!(self, Self::Accepted | Self::Started | Self::Stepped | Self::Terminated)
    }

    /// The code to report for this verdict, given the one that came with it.
    ///
    /// The acceptance sub-checks give none, as in CORDET C, so theirs are worked out here and
    /// their failure data is set.
    pub fn failure_code(self, given: Outcome, packet: Packet) -> Outcome {
        let failure = match self {
            _ if self.is_success() => return SUCCESS,
            Self::NotLoaded => Failure::of(VER_CMD_LD_FD),
            Self::NotCreated if given == 0 || given == VER_CRE_FD as Outcome => {
                Failure::new(VER_CRE_FD, error_code::get() as u32)
            }
            Self::Invalid if given == 0 || given == SUCCESS => {
                packet.check_crc().err().unwrap_or(Failure::of(VER_ACC_FAIL))
            }
            _ => return given,
        };
        note(failure)
    }
}

/// Service 1, once it is installed.
pub trait Verifier {
    fn verify(
        &self,
        verdict: Verdict,
        code: Outcome,
        packet: Packet,
        command: Option<&'static InCommand>,
    );

    /// A command has no route to its destination.
    fn misrouted(&self, packet: Packet);
}

pub static VERIFIER: Global<Hook<&'static dyn Verifier>> = Global::new(Hook::new());

/// Sets the data of the next failure report, and gives the code as an outcome.
pub fn note(failure: Failure) -> Outcome {
    VARIABLES.failure_data.set(failure.data);
    failure.code() as Outcome
}

/// The way to the application's own outcome functions.
#[cfg(app_outcomes)]
mod linked {
    use super::*;
    use crate::framework::Lifecycle;
    use crate::sys::app_outcomes;

    #[inline]
    pub fn report(verdict: Verdict, command: &'static InCommand, code: Outcome) {
        let (base, kind) = (command.base(), command.kind());
        app_outcomes::of_command(
            verdict as CrFwRepInCmdOutcome_t,
            base.data.instance_id.get(),
            kind.service,
            kind.subtype,
            kind.discriminant,
            code,
            base.handle(),
        );
    }

    #[cold]
    pub fn report_not_created(packet: Packet, code: Outcome) {
        app_outcomes::of_packet(Verdict::NotCreated as CrFwRepInCmdOutcome_t, code, packet);
    }
}

/// Has service 1 answer a misrouted command. An application with its own error and outcome
/// functions enters service 1 from them instead.
#[cold]
pub fn report_misrouted(packet: Packet) {
    if !cfg!(all(app_errors, app_outcomes))
        && let Some(verifier) = VERIFIER.get()
    {
        verifier.misrouted(packet);
    }
}
