//! The memory of an FW Profile state machine or procedure, as `cordet/descriptor.h` declares it.
//!
//! Both are graphs, and share one representation. The *structure* is the nodes and the edges; a
//! derived descriptor uses that of its base. Everything else is a descriptor's own.
//!
//! A descriptor is a static of the application's, a constant of ours, or a block of the C heap.
//! What makes the last kind safe to release is in [`heap`].

pub mod heap;
mod table;

use core::cell::Cell;
use core::ffi::c_void;
use core::ptr;

pub use table::{Action, Callback, Edge, Guard, Node, Table};

use super::handle::tag;
use super::{Context, FwPrDesc_t, FwSmDesc_t};
use crate::config::{SIZE_OF_CordetDesc_t, SIZE_OF_CordetEdge_t, SIZE_OF_CordetNode_t};

/// `smSuccess` and `prSuccess`.
pub const NO_ERROR: u8 = 1;

/// What makes a state machine move.
#[derive(Clone, Copy)]
pub enum Order {
    Start,
    Stop,
    Fire(u16),
}

/// The code that runs a state machine. It is reached through the descriptor, so that a program
/// with no machine of its own does not link it.
pub type Interpreter = fn(&Descriptor, Order);

#[derive(Clone, Copy)]
pub enum Kind {
    Machine(Interpreter),
    Procedure,
}

#[repr(C)]
pub struct Tables {
    /// The states, or the action nodes.
    pub stations: Table<Node>,
    /// The choices, or the decision nodes.
    pub branches: Table<Node>,
    pub edges: Table<Edge>,
    pub actions: Table<Action>,
    pub guards: Table<Guard>,
    /// By state.
    pub embedded: Table<FwSmDesc_t>,
}

impl Tables {
    /// The tables of one of the library's own descriptors, with no room for embedded machines.
    pub const fn constant(
        stations: &'static [Node],
        branches: &'static [Node],
        edges: &'static [Edge],
        actions: &'static [Action],
        guards: &'static [Guard],
    ) -> Self {
        Self {
            stations: Table::constant(stations),
            branches: Table::constant(branches),
            edges: Table::constant(edges),
            actions: Table::constant(actions),
            guards: Table::constant(guards),
            embedded: Table::constant(&[]),
        }
    }

    pub fn clear(&self) {
        // SAFETY: all zero is a node or an edge that is not added, and a NULL callback.
        unsafe {
            self.stations.clear();
            self.branches.clear();
            self.edges.clear();
            self.actions.clear();
            self.guards.clear();
        }
        self.clear_embedded();
    }

    pub fn clear_embedded(&self) {
        // SAFETY: all zero is the NULL handle.
        unsafe { self.embedded.clear() }
    }
}

#[repr(C)]
pub struct Descriptor {
    /// 0 once it is released.
    tag: Cell<u8>,
    is_derived: bool,
    pub error: Cell<u8>,
    /// Not before Init or InitDer, nor after its base is released.
    is_ready: Cell<bool>,
    pub tables: Tables,
    /// The id of the current station; 0 if stopped; -1 at a procedure's initial node.
    pub current: Cell<i8>,
    /// How many edges the nodes have taken.
    pub reserved: Cell<u8>,
    pub executions: Cell<u32>,
    pub executions_in_node: Cell<u32>,
    /// How many calls are running it.
    holds: Cell<u32>,
    pub data: Cell<Context>,
    interpreter: Cell<Option<Interpreter>>,
    /// C's `free`, if it is on the heap. Only the calls that allocate name that function.
    dispose: Option<unsafe extern "C" fn(*mut c_void)>,
    /// NULL, or the next in the ring of descriptors that use one structure on the heap.
    next: Cell<*const Descriptor>,
}

const _: () = assert!(
    size_of::<Descriptor>() == SIZE_OF_CordetDesc_t
        && size_of::<Node>() == SIZE_OF_CordetNode_t
        && size_of::<Edge>() == SIZE_OF_CordetEdge_t,
    "the C compiler lays out the structs of cordet/descriptor.h differently from Rust"
);

impl Descriptor {
    /// A stopped descriptor over `tables`.
    pub const fn new(kind: Kind, tables: Tables) -> Self {
        let (tag, interpreter) = match kind {
            Kind::Machine(interpreter) => (tag::MACHINE, Some(interpreter)),
            Kind::Procedure => (tag::PROCEDURE, None),
        };
        Self {
            tag: Cell::new(tag),
            is_derived: false,
            error: Cell::new(NO_ERROR),
            is_ready: Cell::new(true),
            tables,
            current: Cell::new(0),
            reserved: Cell::new(0),
            executions: Cell::new(0),
            executions_in_node: Cell::new(0),
            holds: Cell::new(0),
            data: Cell::new(ptr::null_mut()),
            interpreter: Cell::new(interpreter),
            dispose: None,
            next: Cell::new(ptr::null()),
        }
    }

    pub fn is_machine(&self) -> bool {
        self.tag.get() == tag::MACHINE
    }

    pub fn is_derived(&self) -> bool {
        self.is_derived
    }

    pub fn is_ready(&self) -> bool {
        self.is_ready.get()
    }

    pub fn make_ready(&self, kind: Kind) {
        if let Kind::Machine(interpreter) = kind {
            self.interpreter.set(Some(interpreter));
        }
        self.is_ready.set(true);
    }

    /// `None` unless it is a machine that can be run.
    pub fn interpreter(&self) -> Option<Interpreter> {
        self.interpreter.get().filter(|_| self.is_ready())
    }

    pub fn as_machine(&'static self) -> FwSmDesc_t {
        // SAFETY: a descriptor starts with its tag.
        unsafe { FwSmDesc_t::new(self) }
    }

    pub fn as_procedure(&'static self) -> FwPrDesc_t {
        // SAFETY: a descriptor starts with its tag.
        unsafe { FwPrDesc_t::new(self) }
    }
}
