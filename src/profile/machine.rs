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
    Run { machine, depth: 1, drive_component }.obey(order);
}

/// One call on one machine.
struct Run<'a> {
    machine: &'a Descriptor,
    depth: u8,
    drive_component: ComponentDriver,
}

impl Run<'_> {
    fn obey(&self, order: Order) {
        self.machine.holding(|| match order {
            Order::Start => self.start(),
            Order::Stop => self.stop(),
            Order::Fire(trigger) => self.fire(trigger),
        });
    }

    fn start(&self) {
        if !self.machine.is_started() {
            self.machine.clear_counters();
            self.take(self.machine.edge(INITIAL_EDGE));
        }
    }

    fn stop(&self) {
        let id = self.machine.current.get();
        if let Some(state) = self.machine.node(Sort::Station, id) {
            self.pass_on(id, Order::Stop);
            self.machine.act(state.on_exit);
        }
        self.machine.current.set(STOPPED);
    }

    fn fire(&self, trigger: u16) {
        let machine = self.machine;
        let Some(state) = machine.node(Sort::Station, machine.current.get()) else { return };
        if trigger == EXECUTE {
            machine.count_execution();
            machine.act(state.on_execute);
            if !machine.is_started() {
                return;
            }
        }
        self.pass_on(machine.current.get(), Order::Fire(trigger));
        if let Some(transition) = machine.choose(state, trigger) {
            self.pass_on(machine.current.get(), Order::Stop);
            machine.act(state.on_exit);
            self.take(Some(transition));
        }
    }

    fn take(&self, transition: Option<Edge>) {
        if transition.and_then(|transition| self.follow(transition)).is_none() {
            self.machine.fail(Fault::Stuck);
        }
    }

    /// Follows a transition, and one more if it leads to a choice. `None` if that reaches neither
    /// a state nor the end; the source is then still the current state.
    fn follow(&self, mut transition: Edge) -> Option<()> {
        self.machine.act(transition.action);
        if let Some((Sort::Branch, id)) = transition.destination() {
            transition = self.machine.decide(id)?;
            self.machine.act(transition.action);
        }
        if transition.target == END {
            self.machine.current.set(STOPPED);
        } else {
            self.machine.enter(transition.target)?;
            self.pass_on(transition.target, Order::Start);
        }
        Some(())
    }

    /// Gives an order to whatever is embedded in state `id`.
    fn pass_on(&self, id: i8, order: Order) {
        let handle = self.machine.embedded_in(id);
        if let Some(component) = handle.component() {
            (self.drive_component)(component, order);
        } else if let Some(machine) = handle.machine().filter(|machine| machine.is_ready()) {
            if self.depth < MAX_NESTING {
                Run { machine, depth: self.depth + 1, ..*self }.obey(order);
            } else {
                self.machine.fail(Fault::Stuck);
            }
        } else if handle != FwSmDesc_t::NULL {
            error_code::set(CR_FW_ERR_BAD_HANDLE);
        }
    }
}
