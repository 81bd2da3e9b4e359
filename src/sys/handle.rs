//! The two handle types. Each points to one of several structs, whose first byte says which.

#![allow(non_camel_case_types)]

use core::cell::Cell;
use core::ptr;

use super::Context;
use super::component::{Component, Role, Stage};
use crate::config::ComponentData;

/// First bytes. Those of framework components are the values of [`Role`].
pub mod tag {
    pub const STAGE: u8 = 0x20;
    pub const ROUTINE: u8 = 0x21;
}

/// A state machine handle.
#[derive(Clone, Copy, Default, PartialEq)]
#[repr(transparent)]
pub struct FwSmDesc_t(*const u8);

/// A procedure handle.
#[derive(Clone, Copy, Default, PartialEq)]
#[repr(transparent)]
pub struct FwPrDesc_t(*const u8);

/// What a procedure handle leads to.
pub enum AnyProcedure {
    Stage(&'static Stage),
    Routine(&'static Routine),
}

/// The tag that a handle points to; 0, which is nothing's tag, for NULL.
#[inline]
fn tag_at(pointer: *const u8) -> u8 {
    // SAFETY: a handle is NULL or points to a tag.
    unsafe { pointer.as_ref() }.copied().unwrap_or(0)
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

    /// The `CrFwCmpData_t` that the machine has as its data.
    #[inline]
    pub fn component_data(self) -> Option<&'static ComponentData> {
        self.component().map(|component| &component.data)
    }
}

impl FwPrDesc_t {
    /// # Safety
    ///
    /// The first byte of `target` must be 0 or the tag of `T`.
    pub(super) unsafe fn new<T>(target: &'static T) -> Self {
        Self(ptr::from_ref(target).cast())
    }

    /// The handle in a procedure field of a `CrFwCmpData_t`.
    ///
    /// # Safety
    ///
    /// `field` must be one of the three procedure fields.
    pub unsafe fn in_field(field: &Cell<*const ()>) -> Self {
        Self(field.get().cast())
    }

    #[inline]
    pub fn resolve(self) -> Option<AnyProcedure> {
        // SAFETY: each tag is that of one type only.
        unsafe {
            match tag_at(self.0) {
                tag::STAGE => Some(AnyProcedure::Stage(&*self.0.cast())),
                tag::ROUTINE => Some(AnyProcedure::Routine(&*self.0.cast())),
                _ => None,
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
        self.owner().map(|component| &component.data)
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
