//! `CrFwRepInCmdOutcome.h`, unless the application provides it.

use crate::ffi::convert::*;
use crate::framework::outcome::Verdict;
use crate::framework::{InCommand, outcome_handler as handler};

/// Reports what happened to a command. The library's own version tells service 1, then the
/// registered handler.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwRepInCmdOutcome(
    outcome: CrFwRepInCmdOutcome_t,
    instanceId: CrFwInstanceId_t,
    servType: CrFwServType_t,
    servSubType: CrFwServSubType_t,
    disc: CrFwDiscriminant_t,
    failCode: CrFwOutcome_t,
    inCmd: FwSmDesc_t,
) {
    // The command knows these itself.
    let _ = (instanceId, servType, servSubType, disc);
    with(inCmd, |command: &InCommand| {
        with_argument(Verdict::from_c(outcome), |verdict| {
            handler::report(verdict, command, failCode)
        })
    });
}

/// Reports a command packet for which no InCommand was made.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwRepInCmdOutcomeCreFail(
    outcome: CrFwRepInCmdOutcome_t,
    failCode: CrFwOutcome_t,
    pckt: CrFwPckt_t,
) {
    with_argument(Verdict::from_c(outcome).zip(pckt), |(verdict, packet)| {
        handler::deliver(verdict, failCode, packet, None)
    });
}
