//! The application state machine: START_UP, NORMAL, RESET and SHUTDOWN.
//!
//! It is an FW Profile machine, written out as in [`bare`](super::bare). Every state but NORMAL
//! starts a procedure of the application's, and is left when that has ended.

use core::cell::Cell;

use super::machines::MACHINE;
use crate::config::CR_FW_ERR_BAD_HANDLE;
use crate::profile::END;
use crate::profile::procedure::{self, Order};
use crate::sys::app_machine::Parts;
use crate::sys::descriptor::{Action, Descriptor, Edge, Guard, Node, Table, Tables};
use crate::sys::{CrFwBool_t, FwPrDesc_t, FwSmDesc_t, Global, cells, error_code};

/// The value is the id of the state.
#[derive(Clone, Copy)]
pub enum Phase {
    StartUp = 1,
    Normal,
    Reset,
    Shutdown,
}

/// The triggers, which start at four times `CR_FW_APP_TYPE`.
pub const RESET: u16 = 56;
pub const SHUT_DOWN: u16 = 57;

/// `None` until the machine is made.
static PARTS: Global<Cell<Option<&Parts>>> = Global::new(Cell::new(None));
static EMBEDDED: Global<[Cell<FwSmDesc_t>; 4]> = Global::new(cells(FwSmDesc_t::NULL));

static APPLICATION: Global<Descriptor> = {
    const ACTIONS: &[Action] = &[Action::of_machine(Some(start_procedure))];
    const GUARDS: &[Guard] = &[Guard::of_machine(Some(has_procedure_ended))];
    const STATES: &[Node] = &[
        Node { on_entry: 1, ..Node::with_edges(1, 1) },
        Node::with_edges(2, 2),
        Node { on_entry: 1, ..Node::with_edges(4, 1) },
        Node { on_entry: 1, ..Node::with_edges(5, 1) },
    ];
    const TRANSITIONS: &[Edge] = &[
        Edge::to(Phase::StartUp as i8),
        // From START_UP.
        Edge::to(Phase::Normal as i8).when(1),
        // From NORMAL.
        Edge::to(Phase::Reset as i8).on(RESET),
        Edge::to(Phase::Shutdown as i8).on(SHUT_DOWN),
        // From RESET.
        Edge::to(Phase::Normal as i8).when(1),
        // From SHUTDOWN.
        Edge::to(END).when(1),
    ];
    let embedded = Table::variable(EMBEDDED.inner());
    let tables = Tables::constant(STATES, &[], TRANSITIONS, ACTIONS, GUARDS);
    Global::new(Descriptor::new(MACHINE, Tables { embedded, ..tables }))
};

/// Makes the machine, unless it is made already.
pub fn make(parts: &'static Parts) -> FwSmDesc_t {
    if PARTS.replace(Some(parts)).is_none()
        && let Some(embedded_in) = parts.embedded_in
    {
        for (place, id) in EMBEDDED.iter().zip(Phase::StartUp as _..=Phase::Shutdown as _) {
            place.set(embedded_in(id));
        }
    }
    APPLICATION.inner().as_machine()
}

pub fn made() -> Option<&'static Descriptor> {
    PARTS.get().map(|_| APPLICATION.inner())
}

/// The procedure of the current state. The application is asked for it each time.
fn current_procedure(handle: FwSmDesc_t) -> Option<FwPrDesc_t> {
    let [start_up, reset, shutdown] = PARTS.get()?.procedures;
    match handle.machine()?.current.get() {
        id if id == Phase::StartUp as i8 => Some(start_up?()),
        id if id == Phase::Reset as i8 => Some(reset?()),
        id if id == Phase::Shutdown as i8 => Some(shutdown?()),
        _ => None,
    }
}

extern "C" fn start_procedure(machine: FwSmDesc_t) {
    if let Some(handle) = current_procedure(machine) {
        procedure::send(handle, Order::Start);
    }
}

/// A handle that is no procedure counts as one that has ended, and sets the error code.
extern "C" fn has_procedure_ended(machine: FwSmDesc_t) -> CrFwBool_t {
    let has_ended = |handle: FwPrDesc_t| {
        !error_code::expect(handle.resolve(), CR_FW_ERR_BAD_HANDLE)
            .is_some_and(procedure::is_started)
    };
    current_procedure(machine).is_some_and(has_ended).into()
}
