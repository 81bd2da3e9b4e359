//! Framework components and FW Profile machines, which take the same calls through one handle type.

use super::lifecycle;
use crate::config::CR_FW_ERR_BAD_HANDLE;
use crate::profile::{self, STOPPED};
use crate::sys::descriptor::{Descriptor, Kind, Order};
use crate::sys::handle::AnyMachine;
use crate::sys::{Component, FwSmDesc_t, error_code};

/// The kind of every FW Profile machine.
pub const MACHINE: Kind = Kind::Machine(interpret);

/// Runs an FW Profile machine, whose states may embed components.
pub fn interpret(machine: &Descriptor, order: Order) {
    profile::machine::obey(machine, order, |component, order| match order {
        Order::Start => lifecycle::start(component),
        Order::Stop => lifecycle::stop(component),
        Order::Fire(trigger) => lifecycle::fire(component, trigger),
    });
}

/// Gives `order` to a machine. `shortcut` is what that order does to a component.
#[inline(always)]
pub fn send(handle: FwSmDesc_t, order: Order, shortcut: impl FnOnce(&'static Component)) {
    match handle.component() {
        Some(component) => shortcut(component),
        None => send_to_descriptor(handle, order),
    }
}

#[cold]
#[inline(never)]
fn send_to_descriptor(handle: FwSmDesc_t, order: Order) {
    match handle.machine().and_then(|machine| Some((machine, machine.interpreter()?))) {
        Some((machine, interpret)) => interpret(machine, order),
        None => error_code::set(CR_FW_ERR_BAD_HANDLE),
    }
}

/// The id of the current state, or 0.
pub fn state(machine: AnyMachine) -> i8 {
    match machine {
        AnyMachine::Component(base) => base.state.get() as i8,
        AnyMachine::Described(machine) => machine.current.get(),
    }
}

pub fn is_started(machine: AnyMachine) -> bool {
    state(machine) != STOPPED
}

/// The state of what is embedded in the current state, if anything is.
pub fn embedded_state(machine: AnyMachine) -> Option<i8> {
    match machine {
        AnyMachine::Component(base) => lifecycle::substate(base).map(u8::cast_signed),
        AnyMachine::Described(it) => it.embedded_in(it.current.get()).resolve().map(state),
    }
}
