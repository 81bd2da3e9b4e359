//! The outcome functions of an application that has none: service 1, then its own handler.

use core::cell::Cell;
use core::ptr::null_mut;

use super::outcome::{VERIFIER, Verdict};
use super::{InCommand, Lifecycle, Pooled, SUCCESS};
use crate::config::*;
use crate::packet::Packet;
use crate::sys::api::framework::{CrFwOutcomeHandler_t, CrFwOutcomeReport_t};
use crate::sys::{Context, FwSmDesc_t, Global};

static HANDLER: Global<Cell<(CrFwOutcomeHandler_t, Context)>> =
    Global::new(Cell::new((None, null_mut())));

pub fn register(handler: CrFwOutcomeHandler_t, context: Context) {
    HANDLER.set((handler, context));
}

#[cfg_attr(not(for_size), inline(always))]
pub fn report(verdict: Verdict, command: &'static InCommand, code: Outcome) {
    if let Some(packet) = command.packet() {
        deliver(verdict, code, packet, Some(command));
    }
}

/// Reports a command for which no InCommand was made.
#[cold]
pub fn report_not_created(packet: Packet, code: Outcome) {
    deliver(Verdict::NotCreated, code, packet, None);
}

#[cfg_attr(not(for_size), inline(always))]
pub fn deliver(
    verdict: Verdict,
    code: Outcome,
    packet: Packet,
    command: Option<&'static InCommand>,
) {
    let code = if verdict.is_success() { SUCCESS } else { verdict.failure_code(code, packet) };
    if let Some(verifier) = VERIFIER.get() {
        verifier.verify(verdict, code, packet, command);
    }
    if HANDLER.get().0.is_some() {
        tell_handler(verdict, code, packet, command);
    }
}

#[cfg_attr(not(for_size), inline(never))]
fn tell_handler(
    verdict: Verdict,
    code: Outcome,
    packet: Packet,
    command: Option<&'static InCommand>,
) {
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
