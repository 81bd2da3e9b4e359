//! Running a state machine.
//!
//! A callback may drive the machine that called it. Nothing detects that: the inner call runs to
//! its end, and the outer one goes on with the state and the transition that it had in hand.

use super::fault::Fault;
use super::{END, INITIAL_EDGE, MAX_NESTING, STOPPED, Sort};
use crate::config::CR_FW_ERR_BAD_HANDLE;
use crate::sys::descriptor::{Descriptor, Edge, Order};
use crate::sys::{Component, FwSmDesc_t, error_code};

/// `FW_TR_EXECUTE`.
pub const EXECUTE: u16 = 0;

/// How to pass an order on to a framework component that is embedded in a state.
pub type ComponentDriver = fn(&'static Component, Order);

pub fn obey(machine: &Descriptor, order: Order, drive_component: ComponentDriver) {
    obey_nested(machine, order, 1, drive_component);
}

/// The only function that an embedded machine recurses through. [`Run`] is inlined into it, so a
/// level costs one frame, and `MAX_NESTING` of them fit in 4 KiB of a SPARC's stack.
#[inline(never)]
fn obey_nested(machine: &Descriptor, order: Order, depth: u8, drive_component: ComponentDriver) {
    machine.holding(|| Run { machine, depth, drive_component }.obey(order));
}

/// One call on one machine.
#[derive(Clone, Copy)]
struct Run<'a> {
    machine: &'a Descriptor,
    depth: u8,
    drive_component: ComponentDriver,
}

impl Run<'_> {
    #[inline(always)]
    fn obey(self, order: Order) {
        let entered = match order {
            Order::Start => start(self.machine),
            Order::Stop => return self.stop(),
            Order::Fire(trigger) => self.fire(trigger),
        };
        if let Some(state) = entered {
            self.pass_on(state, Order::Start);
        }
    }

    #[inline(always)]
    fn stop(self) {
        let id = self.machine.current.get();
        if let Some(state) = self.machine.node(Sort::Station, id) {
            self.pass_on(id, Order::Stop);
            self.machine.act(state.on_exit);
        }
        self.machine.current.set(STOPPED);
    }

    /// Gives the state that the machine has entered, if any.
    #[inline(always)]
    fn fire(self, trigger: u16) -> Option<i8> {
        let machine = self.machine;
        let state = machine.node(Sort::Station, machine.current.get())?;
        if trigger == EXECUTE {
            machine.count_execution();
            machine.act(state.on_execute);
            if !machine.is_started() {
                return None;
            }
        }
        self.pass_on(machine.current.get(), Order::Fire(trigger));
        let transition = machine.choose(state, trigger)?;
        self.pass_on(machine.current.get(), Order::Stop);
        machine.act(state.on_exit);
        take(machine, transition.action, transition.target)
    }

    /// Gives an order to whatever is embedded in state `id`.
    #[inline(always)]
    fn pass_on(self, id: i8, order: Order) {
        let Self { machine, depth, drive_component } = self;
        if let Some(embedded) = reach_embedded(machine, order, depth, drive_component, id) {
            obey_nested(embedded, order, depth.wrapping_add(1), drive_component);
        }
    }
}

/// Gives the state that the machine has entered, if any.
#[inline(never)]
fn start(machine: &Descriptor) -> Option<i8> {
    if machine.is_started() {
        return None;
    }
    machine.clear_counters();
    let Some(Edge { action, target, .. }) = machine.edge(INITIAL_EDGE) else {
        return stuck(machine);
    };
    take(machine, action, target)
}

/// Takes a transition, and one more if it leads to a choice. Gives the state that it has entered.
///
/// A whole [`Edge`] as the argument would need a copy in the frame of each level.
#[inline(never)]
fn take(machine: &Descriptor, action: u8, mut target: i8) -> Option<i8> {
    machine.act(action);
    if target < END {
        let Some(chosen) = machine.decide(Sort::Branch.target(target)) else {
            return stuck(machine);
        };
        machine.act(chosen.action);
        target = chosen.target;
    }
    if target == END {
        machine.current.set(STOPPED);
        return None;
    }
    machine.enter(target).map(|_| target).or_else(|| stuck(machine))
}

/// A transition has reached neither a state nor the end. Its source is still the current state.
fn stuck(machine: &Descriptor) -> Option<i8> {
    machine.fail(Fault::Stuck);
    None
}

/// Gives the machine in state `id`, if one is to get the order. A component there gets it at once.
#[inline(never)]
fn reach_embedded(
    machine: &Descriptor,
    order: Order,
    depth: u8,
    drive_component: ComponentDriver,
    id: i8,
) -> Option<&'static Descriptor> {
    let handle = machine.embedded_in(id);
    if let Some(component) = handle.component() {
        drive_component(component, order);
    } else if let Some(embedded) = handle.machine().filter(|embedded| embedded.is_ready()) {
        if depth < MAX_NESTING {
            return Some(embedded);
        }
        machine.fail(Fault::Stuck);
    } else if handle != FwSmDesc_t::NULL {
        error_code::set(CR_FW_ERR_BAD_HANDLE);
    }
    None
}
