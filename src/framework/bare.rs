//! The bare base component and its three procedures, from which an application can derive its own.
//!
//! They are FW Profile descriptors, written out as constants so that they need no start-up code.
//! A node names the first of its edges by index, from 0, and callbacks are numbered from 1.

use super::lifecycle::trigger;
use super::machines::MACHINE;
use crate::config::{CR_FW_ERR_BAD_HANDLE, ComponentData};
use crate::profile::Sort::Branch;
use crate::profile::procedure::{self, AT_INITIAL_NODE, Order};
use crate::profile::{END, STOPPED};
use crate::sys::descriptor::{Action, Descriptor, Edge, Guard, Kind, Node, Table, Tables};
use crate::sys::{Component, FwPrDesc_t, FwSmDesc_t, Global, State, defaults, error_code};

/// The life cycle. The hooks run on the transitions, so that `FwSmStop` calls none.
static COMPONENT: Global<Descriptor> = {
    const CREATED: i8 = State::Created as i8;
    const INITIALIZED: i8 = State::Initialized as i8;
    const CONFIGURED: i8 = State::Configured as i8;
    const AFTER_INIT: i8 = Branch.target(1);
    const AFTER_RESET: i8 = Branch.target(2);

    const ACTIONS: &[Action] = &[
        Action::of_machine(Some(run_init)),
        Action::of_machine(Some(run_reset)),
        Action::of_machine(Some(defaults::CrFwBaseCmpDefShutdownAction)),
        Action::of_machine(Some(start_execution)),
        Action::of_machine(Some(execute)),
        Action::of_machine(Some(stop_execution)),
    ];
    const GUARDS: &[Guard] = &[Guard::of_machine(Some(defaults::CrFwIsSmOutcomeOne))];
    const STATES: &[Node] = &[
        Node::with_edges(1, 1),
        Node::with_edges(2, 1),
        Node { on_entry: 4, on_execute: 5, on_exit: 6, ..Node::with_edges(3, 2) },
    ];
    const CHOICES: &[Node] = &[Node::with_edges(5, 2), Node::with_edges(7, 2)];
    const TRANSITIONS: &[Edge] = &[
        Edge::to(CREATED),
        // From CREATED.
        Edge::to(AFTER_INIT).on(trigger::INIT).doing(1),
        // From INITIALIZED.
        Edge::to(AFTER_RESET).on(trigger::RESET).doing(2),
        // From CONFIGURED.
        Edge::to(AFTER_RESET).on(trigger::RESET).doing(2),
        Edge::to(END).on(trigger::SHUTDOWN).doing(3),
        // After Init.
        Edge::to(INITIALIZED).when(1),
        Edge::to(CREATED),
        // After Reset.
        Edge::to(CONFIGURED).when(1),
        Edge::to(INITIALIZED),
    ];
    let embedded = Table::constant(&[FwSmDesc_t::NULL; 3]);
    let tables = Tables::constant(STATES, CHOICES, TRANSITIONS, ACTIONS, GUARDS);
    Global::new(Descriptor::new(MACHINE, Tables { embedded, ..tables }))
};

static INIT: Global<Descriptor> = check_then_act(&[
    Action::of_procedure(Some(defaults::CrFwBaseCmpDefInitCheck)),
    Action::of_procedure(Some(defaults::CrFwBaseCmpDefInitAction)),
]);

static RESET: Global<Descriptor> = check_then_act(&[
    Action::of_procedure(Some(defaults::CrFwBaseCmpDefConfigCheck)),
    Action::of_procedure(Some(defaults::CrFwBaseCmpDefConfigAction)),
]);

/// One action node, which leads back to itself in the next execution.
static DUMMY: Global<Descriptor> = {
    const ACTIONS: &[Action] = &[Action::of_procedure(Some(defaults::CwFwBaseCmpDummyExecAction))];
    const GUARDS: &[Guard] = &[Guard::of_procedure(Some(defaults::CrFwWaitOnePrCycle))];
    const NODES: &[Node] = &[Node { on_entry: 1, ..Node::with_edges(1, 1) }];
    const FLOWS: &[Edge] = &[Edge::to(1), Edge::to(1).when(1)];
    let tables = Tables::constant(NODES, &[], FLOWS, ACTIONS, GUARDS);
    Global::new(Descriptor::new(Kind::Procedure, tables))
};

/// A procedure that runs a check, then an action unless the check left outcome 0.
const fn check_then_act(actions: &'static [Action; 2]) -> Global<Descriptor> {
    const CHECK: i8 = 1;
    const ACTION: i8 = 2;

    const GUARDS: &[Guard] = &[Guard::of_procedure(Some(defaults::CrFwIsPrOutcomeOne))];
    const NODES: &[Node] = &[
        Node { on_entry: 1, ..Node::with_edges(1, 1) },
        Node { on_entry: 2, ..Node::with_edges(2, 1) },
    ];
    const DECISIONS: &[Node] = &[Node::with_edges(3, 2)];
    const FLOWS: &[Edge] = &[
        Edge::to(CHECK),
        // From the check.
        Edge::to(Branch.target(1)),
        // From the action.
        Edge::to(END),
        // From the decision.
        Edge::to(ACTION).when(1),
        Edge::to(END),
    ];
    let tables = Tables::constant(NODES, DECISIONS, FLOWS, actions, GUARDS);
    Global::new(Descriptor::new(Kind::Procedure, tables))
}

pub fn component() -> FwSmDesc_t {
    COMPONENT.inner().as_machine()
}

pub fn init_procedure() -> FwPrDesc_t {
    INIT.inner().as_procedure()
}

pub fn reset_procedure() -> FwPrDesc_t {
    RESET.inner().as_procedure()
}

pub fn dummy_procedure() -> FwPrDesc_t {
    DUMMY.inner().as_procedure()
}

/// Has the dummy procedure read as started or stopped, if it is the execution procedure of `base`.
///
/// That is all a framework component does with it, so the application cannot disturb one by
/// driving the procedure.
#[inline]
pub fn show_execution(base: &Component, is_running: bool) {
    if base.data.execution_handle() == dummy_procedure() {
        DUMMY.current.set(if is_running { AT_INITIAL_NODE } else { STOPPED });
    }
}

/// Gives an order to one of the procedures in the machine's `CrFwCmpData_t`.
#[inline(never)]
fn drive(machine: FwSmDesc_t, which: fn(&ComponentData) -> FwPrDesc_t, order: Order) {
    if let Some(data) = error_code::expect(machine.component_data(), CR_FW_ERR_BAD_HANDLE) {
        procedure::send(which(data), order);
    }
}

extern "C" fn run_init(machine: FwSmDesc_t) {
    drive(machine, ComponentData::init_handle, Order::Run);
}

extern "C" fn run_reset(machine: FwSmDesc_t) {
    drive(machine, ComponentData::reset_handle, Order::Run);
}

extern "C" fn start_execution(machine: FwSmDesc_t) {
    drive(machine, ComponentData::execution_handle, Order::Start);
}

extern "C" fn execute(machine: FwSmDesc_t) {
    drive(machine, ComponentData::execution_handle, Order::Execute);
}

extern "C" fn stop_execution(machine: FwSmDesc_t) {
    drive(machine, ComponentData::execution_handle, Order::Stop);
}
