//! Running a procedure: one of the application's, or a service's [`Routine`].

use super::fault::Fault;
use super::{INITIAL_EDGE, STOPPED, Sort};
use crate::config::CR_FW_ERR_BAD_HANDLE;
use crate::sys::descriptor::Descriptor;
use crate::sys::handle::{AnyProcedure, Routine};
use crate::sys::{FwPrDesc_t, error_code};

/// The `current` of a started procedure that has entered no action node yet.
pub const AT_INITIAL_NODE: i8 = -1;

/// What makes a procedure move.
#[derive(Clone, Copy, PartialEq)]
pub enum Order {
    Start,
    Execute,
    Stop,
    /// The other three in turn.
    Run,
}

impl Order {
    fn includes(self, step: Self) -> bool {
        self == step || self == Self::Run
    }
}

/// The procedures of a framework component move only with it, so they are refused here.
pub fn send(handle: FwPrDesc_t, order: Order) {
    match handle.resolve() {
        Some(AnyProcedure::Routine(routine)) => drive_routine(routine, order),
        Some(AnyProcedure::Described(procedure)) if procedure.is_ready() => {
            procedure.holding(|| drive(procedure, order));
        }
        _ => error_code::set(CR_FW_ERR_BAD_HANDLE),
    }
}

pub fn is_started(procedure: AnyProcedure) -> bool {
    match procedure {
        AnyProcedure::Stage(stage) => stage.is_running.get(),
        AnyProcedure::Routine(routine) => routine.is_started(),
        AnyProcedure::Described(procedure) => procedure.is_started(),
    }
}

/// A procedure that is Rust code has no action nodes, so it stays at its initial one.
pub fn current_node(procedure: AnyProcedure) -> i8 {
    match procedure {
        AnyProcedure::Described(procedure) => procedure.current.get(),
        _ if is_started(procedure) => AT_INITIAL_NODE,
        _ => STOPPED,
    }
}

fn drive_routine(routine: &Routine, order: Order) {
    if order.includes(Order::Start) {
        routine.set_started(true);
    }
    if order.includes(Order::Execute) {
        routine.execute();
    }
    if order.includes(Order::Stop) {
        routine.set_started(false);
    }
}

fn drive(procedure: &Descriptor, order: Order) {
    if order.includes(Order::Start) && !procedure.is_started() {
        procedure.current.set(AT_INITIAL_NODE);
        procedure.clear_counters();
    }
    if order.includes(Order::Execute) && procedure.is_started() {
        procedure.count_execution();
        if advance(procedure).is_none() {
            procedure.fail(Fault::Stuck);
        }
    }
    if order.includes(Order::Stop) {
        procedure.current.set(STOPPED);
    }
}

/// Goes on until a guard says to wait, or to the end. `None` if there is no way on.
///
/// Only the application's guards bound this loop: the FW Profile lets one execution pass through
/// a node any number of times.
fn advance(procedure: &Descriptor) -> Option<()> {
    let mut outgoing = match procedure.current.get() {
        AT_INITIAL_NODE => INITIAL_EDGE,
        id => procedure.node(Sort::Station, id)?.first_edge,
    };
    loop {
        let mut flow = procedure.edge(outgoing)?;
        // FW Profile C looks at the low byte only, except at a decision node.
        if procedure.ask(flow) as u8 == 0 {
            return Some(());
        }
        while let Some((Sort::Branch, id)) = flow.destination() {
            flow = procedure.decide(id)?;
        }
        if flow.destination().is_none() {
            procedure.current.set(STOPPED);
            return Some(());
        }
        outgoing = procedure.enter(flow.target)?.first_edge;
    }
}
