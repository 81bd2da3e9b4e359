//! `Ver/CrPsVerConfig.h`: service 1, and its entry from an application's own outcome functions.

use core::cell::Cell;

use crate::ffi::convert::*;
use crate::framework::outcome::{Verdict, Verifier};
use crate::framework::{InCommand, Pooled, Typed};
use crate::services::verification::{self, Verification};
use crate::sys::Global;
use crate::sys::handle::{Routine, Steps};

/// The input of the procedures of service 1.
#[derive(Clone, Copy)]
#[repr(C)]
pub struct CrPsVerData_t {
    /// The command, or NULL.
    pub inCmd: FwSmDesc_t,
    /// Its type.
    pub servType: CrFwServType_t,
    /// Its subtype.
    pub servSubType: CrFwServSubType_t,
    /// Its discriminant.
    pub disc: CrFwDiscriminant_t,
    /// What happened to it.
    pub outcome: CrFwRepInCmdOutcome_t,
    /// The failure code.
    pub failCode: CrFwOutcome_t,
    /// Its packet, if there is no command.
    pub inPckt: CrFwPckt_t,
}

static INPUT: Global<Cell<CrPsVerData_t>> = Global::new(Cell::new(CrPsVerData_t {
    inCmd: FwSmDesc_t::NULL,
    servType: 0,
    servSubType: 0,
    disc: 0,
    outcome: 0,
    failCode: 0,
    inPckt: None,
}));

/// Which report a procedure issues for the input.
enum Figure {
    Misrouted,
    /// The one that the input's outcome names.
    Outcome,
    Fixed(Verdict),
}

impl Steps for Figure {
    fn execute(&self, routine: &Routine) {
        routine.set_started(false);
        let input = INPUT.get();
        let command = input.inCmd.component().and_then(InCommand::of);
        let verdict = match *self {
            Self::Fixed(verdict) => Some(verdict),
            _ => Verdict::from_c(input.outcome),
        };
        with_argument(command.and_then(InCommand::packet).or(input.inPckt), |packet| match self {
            Self::Misrouted => verification::answer_misrouted(packet),
            _ => with_argument(verdict, |verdict| {
                Verification.verify(
                    verdict,
                    verdict.failure_code(input.failCode, packet),
                    packet,
                    command,
                );
            }),
        });
    }
}

static REROUTING_FAILURE: Global<Routine> = Global::new(Routine::new(&Figure::Misrouted));
static SUCCESS: Global<Routine> = Global::new(Routine::new(&Figure::Outcome));
static FAILURE: Global<Routine> = Global::new(Routine::new(&Figure::Outcome));
static STEP_SUCCESS: Global<Routine> = Global::new(Routine::new(&Figure::Fixed(Verdict::Stepped)));
static STEP_FAILURE: Global<Routine> =
    Global::new(Routine::new(&Figure::Fixed(Verdict::StepFailed)));

fn input<R>(field: impl FnOnce(CrPsVerData_t) -> R) -> R {
    locked(|| field(INPUT.get()))
}

fn procedure(routine: &'static Routine, data: Option<*mut c_void>) -> FwPrDesc_t {
    locked(|| routine.with_data(data, INPUT.as_ptr().cast()))
}

/// Installs service 1. Unless the application provides the outcome functions itself, that is all
/// it takes.
#[unsafe(no_mangle)]
pub extern "C" fn CrPsVerConfigInit() {
    locked(verification::install);
}

/// For an application with its own outcome functions: sets the input of the next FwPrRun of one
/// of the five procedures. One of `inCmd` and `inPckt` is NULL.
#[unsafe(no_mangle)]
pub extern "C" fn CrPsVerConfigSetPrData(
    outcome: CrFwRepInCmdOutcome_t,
    servType: CrFwServType_t,
    servSubType: CrFwServSubType_t,
    disc: CrFwDiscriminant_t,
    failCode: CrFwOutcome_t,
    inCmd: FwSmDesc_t,
    inPckt: CrFwPckt_t,
) {
    locked(|| {
        INPUT.set(CrPsVerData_t { inCmd, servType, servSubType, disc, outcome, failCode, inPckt })
    });
}

/// The outcome in the input.
#[unsafe(no_mangle)]
pub extern "C" fn CrPsVerConfigGetOutcome() -> CrFwRepInCmdOutcome_t {
    input(|input| input.outcome)
}

/// The service type in the input.
#[unsafe(no_mangle)]
pub extern "C" fn CrPsVerConfigGetServType() -> CrFwServType_t {
    input(|input| input.servType)
}

/// The subtype in the input.
#[unsafe(no_mangle)]
pub extern "C" fn CrPsVerConfigGetServSubType() -> CrFwServSubType_t {
    input(|input| input.servSubType)
}

/// The discriminant in the input.
#[unsafe(no_mangle)]
pub extern "C" fn CrPsVerConfigGetDisc() -> CrFwDiscriminant_t {
    input(|input| input.disc)
}

/// The failure code in the input.
#[unsafe(no_mangle)]
pub extern "C" fn CrPsVerConfigGetFailCode() -> CrFwOutcome_t {
    input(|input| input.failCode)
}

/// The command in the input.
#[unsafe(no_mangle)]
pub extern "C" fn CrPsVerConfigGetInCmd() -> FwSmDesc_t {
    input(|input| input.inCmd)
}

/// The packet in the input.
#[unsafe(no_mangle)]
pub extern "C" fn CrPsVerConfigGetInPckt() -> CrFwPckt_t {
    input(|input| input.inPckt)
}

/// The procedure that issues (1,10), or for a report the error report crInLoaderInvDest.
#[unsafe(no_mangle)]
pub extern "C" fn CrPsVerConfigGetPcktReroutingFail() -> FwPrDesc_t {
    procedure(&REROUTING_FAILURE, None)
}

/// The procedure that issues (1,1), (1,3) or (1,7).
#[unsafe(no_mangle)]
pub extern "C" fn CrPsVerConfigGetCmdVerSucc() -> FwPrDesc_t {
    procedure(&SUCCESS, None)
}

/// The procedure that issues (1,2), (1,4) or (1,8).
#[unsafe(no_mangle)]
pub extern "C" fn CrPsVerConfigGetCmdVerFail() -> FwPrDesc_t {
    procedure(&FAILURE, None)
}

/// The procedure that issues (1,5).
#[unsafe(no_mangle)]
pub extern "C" fn CrPsVerConfigGetCmdPrgrSucc() -> FwPrDesc_t {
    procedure(&STEP_SUCCESS, None)
}

/// The procedure that issues (1,6).
#[unsafe(no_mangle)]
pub extern "C" fn CrPsVerConfigGetCmdPrgrFail() -> FwPrDesc_t {
    procedure(&STEP_FAILURE, None)
}

/// As CrPsVerConfigGetPcktReroutingFail, and sets its data pointer.
#[unsafe(no_mangle)]
pub extern "C" fn CrPsPcktReroutingFailCreate(prData: *mut c_void) -> FwPrDesc_t {
    procedure(&REROUTING_FAILURE, Some(prData))
}

/// As CrPsVerConfigGetCmdVerSucc, and sets its data pointer.
#[unsafe(no_mangle)]
pub extern "C" fn CrPsCmdVerSuccCreate(prData: *mut c_void) -> FwPrDesc_t {
    procedure(&SUCCESS, Some(prData))
}

/// As CrPsVerConfigGetCmdVerFail, and sets its data pointer.
#[unsafe(no_mangle)]
pub extern "C" fn CrPsCmdVerFailCreate(prData: *mut c_void) -> FwPrDesc_t {
    procedure(&FAILURE, Some(prData))
}

/// As CrPsVerConfigGetCmdPrgrSucc, and sets its data pointer.
#[unsafe(no_mangle)]
pub extern "C" fn CrPsCmdPrgrSuccCreate(prData: *mut c_void) -> FwPrDesc_t {
    procedure(&STEP_SUCCESS, Some(prData))
}

/// As CrPsVerConfigGetCmdPrgrFail, and sets its data pointer.
#[unsafe(no_mangle)]
pub extern "C" fn CrPsCmdPrgrFailCreate(prData: *mut c_void) -> FwPrDesc_t {
    procedure(&STEP_FAILURE, Some(prData))
}
