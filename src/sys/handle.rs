//! The two handle types. Each points to one of several structs, whose first byte says which.

#![allow(non_camel_case_types)]

use core::cell::Cell;
use core::ptr;

use super::Context;
use super::component::{Component, Role, Stage};
use super::descriptor::Descriptor;
use crate::config::ComponentData;

/// First bytes. Those of framework components are the values of [`Role`].
pub mod tag {
    pub const STAGE: u8 = 0x20;
    pub const ROUTINE: u8 = 0x21;
    /// These two are also in `cordet/descriptor.h`.
    pub const MACHINE: u8 = 0x22;
    pub const PROCEDURE: u8 = 0x23;
}

/// A state machine handle.
#[derive(Clone, Copy, Default, PartialEq)]
#[repr(transparent)]
pub struct FwSmDesc_t(*const u8);

/// A procedure handle.
#[derive(Clone, Copy, Default, PartialEq)]
#[repr(transparent)]
pub struct FwPrDesc_t(*const u8);

/// What a state machine handle leads to.
#[derive(Clone, Copy)]
pub enum AnyMachine {
    Component(&'static Component),
    Described(&'static Descriptor),
}

/// What a procedure handle leads to.
#[derive(Clone, Copy)]
pub enum AnyProcedure {
    Described(&'static Descriptor),
    Stage(&'static Stage),
    Routine(&'static Routine),
}

impl AnyMachine {
    pub fn descriptor(self) -> Option<&'static Descriptor> {
        if let Self::Described(machine) = self { Some(machine) } else { None }
    }
}

impl AnyProcedure {
    pub fn descriptor(self) -> Option<&'static Descriptor> {
        if let Self::Described(procedure) = self { Some(procedure) } else { None }
    }
}

/// The tag that a handle points to; 0, which is nothing's tag, for NULL.
#[inline]
fn tag_at(pointer: *const u8) -> u8 {
    // SAFETY: a handle is NULL or points to a tag.
    unsafe { pointer.as_ref() }.copied().unwrap_or(0)
}

/// The descriptor that a handle points to, if it has this tag.
///
/// One on the heap is static only until it is released: across a callback, hold it.
#[inline]
fn descriptor_at(pointer: *const u8, tag: u8) -> Option<&'static Descriptor> {
    // SAFETY: the callers give one of the two tags that only a `Descriptor` has.
    (tag_at(pointer) == tag).then(|| unsafe { &*pointer.cast() })
}

/// The data of a descriptor, where the call says that it is a `CrFwCmpData_t`.
#[cold]
fn data_at(pointer: *const u8, tag: u8) -> Option<&'static ComponentData> {
    // SAFETY: the data is NULL, or what the application says by making that call.
    unsafe { descriptor_at(pointer, tag)?.data.get().cast::<ComponentData>().as_ref() }
}

impl FwSmDesc_t {
    pub const NULL: Self = Self(ptr::null());

    /// # Safety
    ///
    /// The first byte of `target` must be 0 or the tag of `T`.
    pub(super) unsafe fn new<T>(target: &'static T) -> Self {
        Self(ptr::from_ref(target).cast())
    }

    #[inline]
    pub fn component(self) -> Option<&'static Component> {
        let is_component = (Role::OutStream as u8..=Role::InLoader as u8).contains(&tag_at(self.0));
        // SAFETY: only a `Component`, which is static, has such a tag.
        is_component.then(|| unsafe { &*self.0.cast() })
    }

    /// An FW Profile state machine.
    #[inline]
    pub fn machine(self) -> Option<&'static Descriptor> {
        descriptor_at(self.0, tag::MACHINE)
    }

    #[inline]
    pub fn resolve(self) -> Option<AnyMachine> {
        let described = || self.machine().map(AnyMachine::Described);
        self.component().map(AnyMachine::Component).or_else(described)
    }

    /// The `CrFwCmpData_t` that the machine has as its data.
    #[inline]
    pub fn component_data(self) -> Option<&'static ComponentData> {
        self.component().map(|component| &component.data).or_else(|| data_at(self.0, tag::MACHINE))
    }
}

impl FwPrDesc_t {
    /// # Safety
    ///
    /// The first byte of `target` must be 0 or the tag of `T`.
    pub(super) unsafe fn new<T>(target: &'static T) -> Self {
        Self(ptr::from_ref(target).cast())
    }

    /// An FW Profile procedure.
    #[inline]
    pub fn procedure(self) -> Option<&'static Descriptor> {
        descriptor_at(self.0, tag::PROCEDURE)
    }

    #[inline]
    pub fn resolve(self) -> Option<AnyProcedure> {
        // SAFETY: each tag is that of one type only.
        unsafe {
            match tag_at(self.0) {
                tag::STAGE => Some(AnyProcedure::Stage(&*self.0.cast())),
                tag::ROUTINE => Some(AnyProcedure::Routine(&*self.0.cast())),
                _ => self.procedure().map(AnyProcedure::Described),
            }
        }
    }

    /// The framework component whose hook, check or action was given this handle.
    #[inline]
    pub fn owner(self) -> Option<&'static Component> {
        match self.resolve()? {
            AnyProcedure::Stage(stage) => stage.owner(),
            _ => None,
        }
    }

    /// The `CrFwCmpData_t` that the procedure has as its data.
    #[inline]
    pub fn component_data(self) -> Option<&'static ComponentData> {
        self.owner().map(|component| &component.data).or_else(|| data_at(self.0, tag::PROCEDURE))
    }
}

/// The three procedure fields hold handles.
impl ComponentData {
    pub fn init_handle(&self) -> FwPrDesc_t {
        FwPrDesc_t(self.init_procedure.get().cast())
    }

    pub fn reset_handle(&self) -> FwPrDesc_t {
        FwPrDesc_t(self.reset_procedure.get().cast())
    }

    pub fn execution_handle(&self) -> FwPrDesc_t {
        FwPrDesc_t(self.execution_procedure.get().cast())
    }

    pub fn set_execution_handle(&self, handle: FwPrDesc_t) {
        self.execution_procedure.set(handle.0.cast());
    }

    /// The pointer that C knows it by.
    pub fn address(&self) -> Context {
        ptr::from_ref(self).cast_mut().cast()
    }
}

/// What a [`Routine`] does when the `FwPr` calls drive it.
pub trait Steps {
    fn is_started(&self, routine: &Routine) -> bool {
        routine.is_started.get()
    }

    fn set_started(&self, routine: &Routine, is_started: bool) {
        routine.is_started.set(is_started);
    }

    /// One execution of the started procedure.
    fn execute(&self, routine: &Routine);
}

/// A procedure of a service that the application drives through a handle. It is Rust code.
#[repr(C)]
pub struct Routine {
    tag: u8,
    is_started: Cell<bool>,
    pub data: Cell<Context>,
    steps: &'static dyn Steps,
}

impl Routine {
    pub const fn new(steps: &'static dyn Steps) -> Self {
        Self {
            tag: tag::ROUTINE,
            is_started: Cell::new(false),
            data: Cell::new(ptr::null_mut()),
            steps,
        }
    }

    /// The routine's handle. Its data pointer becomes `data`, or `default` if it has none yet.
    pub fn with_data(&'static self, data: Option<Context>, default: Context) -> FwPrDesc_t {
        let unset = self.data.get().is_null().then_some(default);
        self.data.set(data.or(unset).unwrap_or(self.data.get()));
        self.handle()
    }

    pub fn handle(&'static self) -> FwPrDesc_t {
        // SAFETY: a routine starts with its tag.
        unsafe { FwPrDesc_t::new(self) }
    }

    pub fn is_started(&self) -> bool {
        self.steps.is_started(self)
    }

    pub fn set_started(&self, is_started: bool) {
        if self.is_started() != is_started {
            self.steps.set_started(self, is_started);
        }
    }

    pub fn execute(&self) {
        if self.is_started() {
            self.steps.execute(self);
        }
    }
}
