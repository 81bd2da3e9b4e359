//! The outcome functions of an application that has none: service 1, then its own handler.

use core::cell::Cell;
use core::ptr::null_mut;

use super::outcome::{VERIFIER, Verdict};
use super::{InCommand, Lifecycle, Pooled, Typed};
use crate::config::*;
use crate::packet::Packet;
use crate::sys::api::framework::{CrFwOutcomeHandler_t, CrFwOutcomeReport_t};
use crate::sys::{Context, FwSmDesc_t, Global, error_code};

static HANDLER: Global<Cell<(CrFwOutcomeHandler_t, Context)>> =
    Global::new(Cell::new((None, null_mut())));

pub fn register(handler: CrFwOutcomeHandler_t, context: Context) {
    HANDLER.set((handler, context));
}

#[inline]
pub fn of_command(
    verdict: CrFwRepInCmdOutcome_t,
    _id: InstanceId,
    _service: ServiceType,
    _subtype: Subtype,
    _discriminant: Discriminant,
    code: Outcome,
    command: FwSmDesc_t,
) {
    let command = InCommand::expect(command.component());
    if let Some(packet) = command.and_then(InCommand::packet) {
        deliver(verdict, code, packet, command);
    }
}

pub fn of_packet(verdict: CrFwRepInCmdOutcome_t, code: Outcome, packet: Packet) {
    deliver(verdict, code, packet, None);
}

fn deliver(
    verdict: CrFwRepInCmdOutcome_t,
    code: Outcome,
    packet: Packet,
    command: Option<&'static InCommand>,
) {
    let Some(verdict) = error_code::expect(Verdict::from_c(verdict), CR_FW_ERR_BAD_ARGUMENT) else {
        return;
    };
    let code = verdict.failure_code(code, packet);
    if let Some(verifier) = VERIFIER.get() {
        verifier.verify(verdict, code, packet, command);
    }
    if let (Some(handler), context) = HANDLER.get()
        && command.is_none_or(|command| command.packet() == Some(packet))
    {
        let kind = packet.kind();
        let report = CrFwOutcomeReport_t {
            outcome: verdict as _,
            failCode: code,
            servType: kind.service,
            servSubType: kind.subtype,
            discriminant: kind.discriminant,
            pckt: Some(packet),
            inCmd: command.map_or(FwSmDesc_t::NULL, |command| command.base().handle()),
        };
        handler(&report, context);
    }
}
