//! `CrFwRepInCmdOutcome.h`, unless the application provides it.

use crate::ffi::convert::*;
use crate::framework::outcome_handler as handler;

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
    locked(|| {
        handler::of_command(outcome, instanceId, servType, servSubType, disc, failCode, inCmd)
    });
}

/// Reports a command packet for which no InCommand was made.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwRepInCmdOutcomeCreFail(
    outcome: CrFwRepInCmdOutcome_t,
    failCode: CrFwOutcome_t,
    pckt: CrFwPckt_t,
) {
    with_argument(pckt, |packet| handler::of_packet(outcome, failCode, packet));
}
