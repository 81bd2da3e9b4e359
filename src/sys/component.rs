//! The part that every framework component starts from, and that its handle points to.

use core::cell::Cell;
use core::ptr;

use super::handle::{FwPrDesc_t, FwSmDesc_t, tag};
use crate::config::{ComponentData, CrFwTypeId_t, InstanceId, Outcome};

/// The kind of a component. The value is its type id, and the tag of its handle.
#[derive(Clone, Copy, PartialEq)]
#[repr(u8)]
pub enum Role {
    OutStream = 1,
    InStream,
    OutComponent,
    OutRegistry,
    OutFactory,
    OutManager,
    OutLoader,
    InFactory,
    InReport,
    InCommand,
    InRegistry,
    InManager,
    InLoader,
}

/// The base state. The value is the one `FwSmGetCurState` gives.
#[derive(Clone, Copy, PartialEq)]
#[repr(u8)]
pub enum State {
    Stopped,
    Created,
    Initialized,
    Configured,
}

/// What stands for a component's init, reset or execution procedure, and leads back to it.
#[repr(C)]
pub struct Stage {
    tag: Cell<u8>,
    pub is_running: Cell<bool>,
    owner: Cell<Option<&'static Component>>,
}

impl Stage {
    const fn new() -> Self {
        Self { tag: Cell::new(0), is_running: Cell::new(false), owner: Cell::new(None) }
    }

    pub fn handle(&'static self) -> FwPrDesc_t {
        // SAFETY: a stage starts with its tag, which is 0, and so invalid, until it has an owner.
        unsafe { FwPrDesc_t::new(self) }
    }

    pub fn owner(&self) -> Option<&'static Component> {
        self.owner.get()
    }
}

#[repr(C)]
pub struct Component {
    /// `None`, a tag of 0, until the component is made.
    role: Cell<Option<Role>>,
    pub state: Cell<State>,
    /// Its place among the components of its role.
    index: Cell<u16>,
    /// Odd while a pooled component is allocated; it changes at each allocation and release.
    serial: Cell<u32>,
    pub executions: Cell<u32>,
    pub executions_in_state: Cell<u32>,
    /// Its `CrFwCmpData_t`.
    pub data: ComponentData,
    pub init: Stage,
    pub reset: Stage,
    /// Runs from entering CONFIGURED until leaving it.
    pub execution: Stage,
    /// Set while the hooks of Init, Reset or Shutdown run.
    pub is_in_transition: Cell<bool>,
}

impl Component {
    pub const fn new() -> Self {
        Self {
            role: Cell::new(None),
            state: Cell::new(State::Stopped),
            index: Cell::new(0),
            serial: Cell::new(0),
            executions: Cell::new(0),
            executions_in_state: Cell::new(0),
            data: ComponentData::new(),
            init: Stage::new(),
            reset: Stage::new(),
            execution: Stage::new(),
            is_in_transition: Cell::new(false),
        }
    }

    /// Makes the component: started, in CREATED, with `specific` as its `cmpSpecificData`.
    pub fn create(&'static self, role: Role, index: usize, specific: *const ()) {
        self.role.set(Some(role));
        self.index.set(index as u16);
        self.state.set(State::Created);
        self.executions.set(0);
        self.executions_in_state.set(0);

        self.data.type_id.set(role as CrFwTypeId_t);
        self.data.instance_id.set(index as InstanceId);
        self.data.outcome.set(1);
        self.data.specific.set(specific);
        for (stage, field) in [
            (&self.init, &self.data.init_procedure),
            (&self.reset, &self.data.reset_procedure),
            (&self.execution, &self.data.execution_procedure),
        ] {
            stage.tag.set(tag::STAGE);
            stage.owner.set(Some(self));
            field.set(ptr::from_ref(stage).cast());
        }
    }

    pub fn handle(&'static self) -> FwSmDesc_t {
        // SAFETY: a component starts with its role, which is its tag.
        unsafe { FwSmDesc_t::new(self) }
    }

    pub fn role(&self) -> Option<Role> {
        self.role.get()
    }

    pub fn index(&self) -> usize {
        self.index.get().into()
    }

    pub fn outcome(&self) -> Outcome {
        self.data.outcome.get()
    }

    pub fn set_outcome(&self, outcome: Outcome) {
        self.data.outcome.set(outcome);
    }

    pub fn is_allocated(&self) -> bool {
        self.serial.get() & 1 == 1
    }

    /// Marks a free component allocated, or an allocated one free.
    pub fn toggle_allocation(&self) {
        self.serial.set(self.serial.get().wrapping_add(1));
    }

    pub fn serial(&self) -> u32 {
        self.serial.get()
    }

    pub fn ticket(&'static self) -> Ticket {
        Ticket { component: self, serial: self.serial() }
    }
}

/// A claim on one allocation of a pooled component.
///
/// A callback may release the component, and its slot may be given out again. Whatever keeps
/// a component across a callback, or from one cycle to the next, keeps a ticket.
#[derive(Clone, Copy)]
pub struct Ticket {
    component: &'static Component,
    serial: u32,
}

impl Ticket {
    #[inline(always)]
    pub fn is_valid(self) -> bool {
        super::likely(self.component.serial() == self.serial)
    }

    /// The component, unless it has been released since.
    pub fn redeem(self) -> Option<&'static Component> {
        self.is_valid().then_some(self.component)
    }
}
