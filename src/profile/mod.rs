//! FW Profile state machines and procedures, for the application's own use.
//!
//! Both are graphs in a [`Descriptor`], so they are built, checked and derived by the same code;
//! only running them differs. These words cover both:
//!
//! | Here | State machine | Procedure |
//! |---|---|---|
//! | station | state | action node |
//! | branch | choice pseudo-state | decision node |
//! | edge | transition | control flow |

pub mod check;
pub mod configure;
pub mod derive;
pub mod fault;
pub mod machine;
pub mod print;
pub mod procedure;

use crate::sys::FwSmDesc_t;
use crate::sys::descriptor::{Descriptor, Edge, Node, Table};
use fault::Fault;

/// How many machines can be inside one another, the outermost included. It bounds every
/// recursion here, also for a machine that is embedded in itself.
pub const MAX_NESTING: u8 = 32;

/// The index of the edge that leaves the initial pseudo-state or node.
const INITIAL_EDGE: u8 = 0;

/// The target of an edge that leads to the final pseudo-state or node.
pub const END: i8 = 0;

/// The `current` of a descriptor that is not started.
pub const STOPPED: i8 = 0;

/// The two sorts of node. Each is numbered from 1.
#[derive(Clone, Copy, PartialEq)]
pub enum Sort {
    Station,
    Branch,
}

impl Sort {
    const BOTH: [Self; 2] = [Self::Station, Self::Branch];

    fn pick<T>(self, for_station: T, for_branch: T) -> T {
        if self == Self::Station { for_station } else { for_branch }
    }

    /// The target of an edge that leads to node `id`. As in FW Profile C, 0 gives the end, and a
    /// negative id a node of the other sort.
    pub const fn target(self, id: i8) -> i8 {
        match self {
            Self::Station => id,
            Self::Branch => id.wrapping_neg(),
        }
    }
}

/// The index of the item that is numbered `id` from 1. No table has one for an id below 1.
fn index_of(id: i8) -> u8 {
    id.cast_unsigned().wrapping_sub(1)
}

impl Node {
    /// A node that has `edges` edges from index `first_edge` on, and no action.
    pub const fn with_edges(first_edge: u8, edges: u8) -> Self {
        Self { first_edge, edges, on_entry: 0, on_execute: 0, on_exit: 0 }
    }

    fn is_added(&self) -> bool {
        self.first_edge != INITIAL_EDGE
    }

    fn edge_indexes(self) -> core::ops::Range<u8> {
        self.first_edge..self.first_edge.saturating_add(self.edges)
    }
}

impl Edge {
    /// An edge with the trigger Execute, no action and no guard.
    pub const fn to(target: i8) -> Self {
        Self { trigger: machine::EXECUTE, is_added: true, target, action: 0, guard: 0 }
    }

    pub const fn on(self, trigger: u16) -> Self {
        Self { trigger, ..self }
    }

    pub const fn when(self, guard: u8) -> Self {
        Self { guard, ..self }
    }

    pub const fn doing(self, action: u8) -> Self {
        Self { action, ..self }
    }

    /// The node that it leads to, unless that is the end.
    fn destination(self) -> Option<(Sort, i8)> {
        let sort = if self.target > END { Sort::Station } else { Sort::Branch };
        (self.target != END).then(|| (sort, sort.target(self.target)))
    }
}

impl Descriptor {
    pub fn is_started(&self) -> bool {
        self.current.get() != STOPPED
    }

    /// The machine embedded in state `id`, or NULL.
    pub fn embedded_in(&self, id: i8) -> FwSmDesc_t {
        self.room_in(id).unwrap_or_default()
    }

    /// As [`Self::embedded_in`], but `None` if there is no such state.
    pub fn room_in(&self, id: i8) -> Option<FwSmDesc_t> {
        self.tables.embedded.get(index_of(id))
    }

    fn nodes(&self, sort: Sort) -> &Table<Node> {
        sort.pick(&self.tables.stations, &self.tables.branches)
    }

    /// A node that has been added.
    #[inline(never)]
    fn node(&self, sort: Sort, id: i8) -> Option<Node> {
        self.nodes(sort).get(index_of(id)).filter(Node::is_added)
    }

    /// An edge that has been added.
    #[inline(never)]
    fn edge(&self, index: u8) -> Option<Edge> {
        self.tables.edges.get(index).filter(|edge| edge.is_added)
    }

    #[inline(never)]
    fn fail(&self, fault: Fault) {
        self.error.set(fault.code(self));
    }

    /// Leaves the fault of a call, if it had one, as the error code.
    fn record(&self, result: Result<(), Fault>) {
        if let Err(fault) = result {
            self.fail(fault);
        }
    }

    #[inline(never)]
    fn act(&self, action: u8) {
        self.tables.actions.get(action.wrapping_sub(1)).and_then(|action| action.call(self));
    }

    /// The result of the edge's guard; 1 if it has none.
    #[inline(never)]
    fn ask(&self, edge: Edge) -> core::ffi::c_int {
        let guard = self.tables.guards.get(edge.guard.wrapping_sub(1));
        guard.and_then(|guard| guard.call(self)).unwrap_or(1)
    }

    /// The first edge of `node` that has this trigger and a true guard.
    fn choose(&self, node: Node, trigger: u16) -> Option<Edge> {
        let mut edges = node.edge_indexes().filter_map(|index| self.edge(index));
        edges.find(|&edge| edge.trigger == trigger && self.ask(edge) != 0)
    }

    /// The edge to follow out of branch `id`. Those of a branch all have the trigger Execute.
    fn decide(&self, id: i8) -> Option<Edge> {
        self.choose(self.node(Sort::Branch, id)?, machine::EXECUTE)
    }

    /// Makes station `id` the current one and runs its action. `None` if it was never added.
    fn enter(&self, id: i8) -> Option<Node> {
        let station = self.node(Sort::Station, id)?;
        self.current.set(id);
        self.executions_in_node.set(0);
        self.act(station.on_entry);
        Some(station)
    }

    fn count_execution(&self) {
        self.executions.update(|count| count.wrapping_add(1));
        self.executions_in_node.update(|count| count.wrapping_add(1));
    }

    fn clear_counters(&self) {
        self.executions.set(0);
        self.executions_in_node.set(0);
    }
}
