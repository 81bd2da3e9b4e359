//! Making a descriptor, and adding its nodes and edges.
//!
//! A call that is refused changes only the error code. One that names more callbacks than were
//! declared sets the error code too, but adds its node or edge all the same.

use super::fault::{Fault, ensure};
use super::{INITIAL_EDGE, Sort, index_of};
use crate::sys::FwSmDesc_t;
use crate::sys::descriptor::heap::{self, Counts};
use crate::sys::descriptor::{Action, Callback, Descriptor, Edge, Guard, Kind, Node, Table};

/// Where an edge starts.
#[derive(Clone, Copy)]
pub enum Source {
    Initial,
    Node(Sort, i8),
}

/// The actions of a state.
pub struct StateActions {
    pub on_entry: Action,
    pub on_execute: Action,
    pub on_exit: Action,
}

/// Makes a descriptor on the heap, given its numbers of stations, branches, edges, actions and
/// guards. `None` if they are not allowed, or if the heap is exhausted.
pub fn create(kind: Kind, counts: [i8; 5]) -> Option<&'static Descriptor> {
    let [stations, branches, edges, actions, guards] = counts.map(i8::cast_unsigned);
    let (is_allowed, embedded) = match kind {
        Kind::Machine(_) => (edges >= 1, stations),
        Kind::Procedure => (edges >= 2 && (1..=stations).contains(&actions) && guards <= edges, 0),
    };
    if !is_allowed || counts.iter().any(|&count| count < 0) {
        return None;
    }
    heap::allocate(kind, Counts { stations, branches, edges, actions, guards, embedded })
}

/// Empties a descriptor that is not derived. As in FW Profile C, its reserved edges stay taken.
pub fn initialise(descriptor: &Descriptor, kind: Kind) {
    descriptor.tables.clear();
    descriptor.make_ready(kind);
}

pub fn add_state(
    machine: &Descriptor,
    id: i8,
    edges: i8,
    actions: &StateActions,
    embedded: FwSmDesc_t,
) {
    let add = |mut state: Node| {
        // This order gives the actions their numbers, and decides which is one too many.
        state.on_execute = number_action(machine, actions.on_execute);
        state.on_entry = number_action(machine, actions.on_entry);
        state.on_exit = number_action(machine, actions.on_exit);
        machine.tables.stations.set(index_of(id), state);
        machine.tables.embedded.set(index_of(id), embedded);
    };
    machine.record(reserve(machine, Sort::Station, id, edges, 0).map(add));
}

pub fn add_action_node(procedure: &Descriptor, id: i8, action: Action) {
    let add = |node| {
        // As in FW Profile C, the first action stands in for one too many.
        let on_entry = number_action(procedure, action).max(1);
        procedure.tables.stations.set(index_of(id), Node { on_entry, ..node });
    };
    let node = ensure(action.address() != 0, Fault::NullAction)
        .and_then(|()| reserve(procedure, Sort::Station, id, 1, 1));
    procedure.record(node.map(add));
}

pub fn add_branch(descriptor: &Descriptor, id: i8, edges: i8) {
    let fewest = if descriptor.is_machine() { 1 } else { 2 };
    let add = |node| descriptor.tables.branches.set(index_of(id), node);
    descriptor.record(reserve(descriptor, Sort::Branch, id, edges, fewest).map(add));
}

/// Adds `edge`, with these callbacks, after those that its source already has.
pub fn add_edge(descriptor: &Descriptor, source: Source, edge: Edge, action: Action, guard: Guard) {
    let add = |index| {
        let action = number_action(descriptor, action);
        let guard = number(descriptor, &descriptor.tables.guards, guard, Fault::TooManyGuards);
        descriptor.tables.edges.set(index, Edge { action, guard, ..edge });
    };
    descriptor.record(free_edge(descriptor, source).map(add));
}

/// Checks that node `id` can be added, and sets its outgoing edges aside.
#[inline(never)]
fn reserve(
    descriptor: &Descriptor,
    sort: Sort,
    id: i8,
    edges: i8,
    fewest: i8,
) -> Result<Node, Fault> {
    let node = descriptor.nodes(sort).get(index_of(id));
    let node = node.ok_or(sort.pick(Fault::IllegalStationId, Fault::IllegalBranchId))?;
    ensure(!node.is_added(), sort.pick(Fault::StationIdInUse, Fault::BranchIdInUse))?;
    ensure(edges >= fewest, sort.pick(Fault::NegativeOutgoing, Fault::TooFewOutgoing))?;

    let (taken, edges) = (descriptor.reserved.get(), edges.cast_unsigned());
    let reserved = taken.saturating_add(edges);
    // One edge is the initial one.
    ensure(reserved < descriptor.tables.edges.len(), Fault::TooManyOutgoing)?;
    descriptor.reserved.set(reserved);
    Ok(Node::with_edges(taken.saturating_add(1), edges))
}

/// The index of the next edge of `source`.
fn free_edge(descriptor: &Descriptor, source: Source) -> Result<u8, Fault> {
    let node = match source {
        Source::Initial => Node::with_edges(INITIAL_EDGE, 1),
        Source::Node(sort, id) => {
            let node = descriptor.nodes(sort).get(index_of(id)).ok_or(Fault::IllegalSource)?;
            ensure(node.is_added(), Fault::UndefinedSource)?;
            ensure(node.edges > 0, Fault::IllegalSource)?;
            node
        }
    };
    node.edge_indexes().find(|&index| descriptor.edge(index).is_none()).ok_or(Fault::SourceIsFull)
}

fn number_action(descriptor: &Descriptor, action: Action) -> u8 {
    number(descriptor, &descriptor.tables.actions, action, Fault::TooManyActions)
}

/// The number of `callback`, which takes the next one if it is new. It is 0 for NULL, and for
/// one too many, which sets `fault`.
#[inline(never)]
fn number<R>(
    descriptor: &Descriptor,
    table: &Table<Callback<R>>,
    callback: Callback<R>,
    fault: Fault,
) -> u8 {
    if callback.address() == 0 {
        return 0;
    }
    let Some(index) = position(table, callback.address()).or_else(|| position(table, 0)) else {
        descriptor.fail(fault);
        return 0;
    };
    table.set(index, callback);
    index.saturating_add(1)
}

/// The index of the first callback in `table` that has this address.
#[inline(never)]
pub(super) fn position<R>(table: &Table<Callback<R>>, address: usize) -> Option<u8> {
    (0..table.len()).find(|&index| table.get(index).is_some_and(|it| it.address() == address))
}
