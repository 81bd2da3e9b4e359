//! The InFactory, which wraps incoming packets in InCommands and InReports.

use super::in_kind::{COMMANDS, Incoming, REPORTS};
use super::kinds::{self, Known};
use super::pool::{self, Pooled};
use super::{InCommand, InReport, Lifecycle, SUCCESS, lifecycle};
use crate::config::{self, *};
use crate::packet::Packet;
use crate::sys::{Component, Global, Role, error_code};

pub struct InFactory(Component);

pub static FACTORY: Global<InFactory> = Global::new(InFactory(Component::new()));

pub fn make() -> &'static Component {
    kinds::load_tables();
    lifecycle::make_single(&FACTORY.0, Role::InFactory)
}

impl Lifecycle for InFactory {
    fn base(&'static self) -> &'static Component {
        &self.0
    }

    fn initialise(&'static self) {
        pool::initialise::<InCommand>();
        pool::initialise::<InReport>();
        self.0.set_outcome(SUCCESS);
    }

    fn configure(&'static self) {
        pool::reset::<InCommand>();
        pool::reset::<InReport>();
        self.0.set_outcome(SUCCESS);
    }

    fn shut_down(&'static self) {
        pool::shut_down::<InCommand>();
        pool::shut_down::<InReport>();
    }
}

/// The error codes for an exhausted pool, an unknown kind and a wrong length.
type Refusals = [CrFwAppErrCode_t; 3];

/// Only the current API has table rows with a length, and codes for a wrong one.
#[cfg(not(any(api_1_0, api_1_2)))]
const WRONG_LENGTH: [CrFwAppErrCode_t; 2] = [config::crIllInCmdLen, config::crIllInRepLen];
#[cfg(any(api_1_0, api_1_2))]
const WRONG_LENGTH: [CrFwAppErrCode_t; 2] = [config::crIllInCmdKind, config::crIllInRepKind];

#[inline]
fn allocate<T: Pooled, B: ?Sized>(
    packet: Packet,
    known: Option<&'static Known<Incoming<B>>>,
    [exhausted, unknown, wrong_length]: Refusals,
) -> Option<(&'static T, &'static Known<Incoming<B>>)> {
    let refusal = match known {
        _ if T::pool().is_exhausted() => exhausted,
        None => unknown,
        Some(known) if !known.fits(packet) => wrong_length,
        Some(known) => return Some((pool::allocate()?, known)),
    };
    pool::count_failure::<T>();
    error_code::set(refusal);
    None
}

/// A command that owns `packet`; it is CONFIGURED if it is valid. On failure the caller keeps
/// the packet, and the error code says why.
#[cfg_attr(not(for_size), inline(always))]
pub fn make_command(packet: Packet) -> Option<&'static InCommand> {
    let kind = packet.kind();
    let refusals = [crInCmdAllocationFail, crIllInCmdKind, WRONG_LENGTH[0]];
    let (command, known) = allocate::<InCommand, _>(packet, COMMANDS.find(kind), refusals)?;
    command.adopt(packet, kind, known);
    validate(command);
    Some(command)
}

/// As [`make_command`].
pub fn make_report(packet: Packet) -> Option<&'static InReport> {
    let refusals = [crInRepAllocationFail, crIllInRepKind, WRONG_LENGTH[1]];
    let (report, known) = allocate::<InReport, _>(packet, REPORTS.find(packet.kind()), refusals)?;
    report.adopt(packet, known);
    validate(report);
    Some(report)
}

/// The Reset of a new component, from whatever state the slot's last user left.
#[cfg_attr(not(for_size), inline(always))]
fn validate<T: Pooled>(component: &'static T) {
    let base = component.base();
    component.leave_configured();
    lifecycle::end_reset(base, false);
    base.reset.is_running.set(true);
    component.configure();
    base.reset.is_running.set(false);
    if base.outcome() == SUCCESS {
        lifecycle::end_reset(base, true);
        component.enter_configured();
    }
}

#[cfg_attr(not(for_size), inline)]
pub fn release_command(command: &'static InCommand) {
    if !pool::release(command) {
        error_code::set(crInCmdRelErr);
    }
}

pub fn release_report(report: &'static InReport) {
    if !pool::release(report) {
        error_code::set(crInRepRelErr);
    }
}
