//! The arrays of a descriptor, and what they hold.

use core::cell::Cell;
use core::ffi::c_int;
use core::{mem, ptr};

use super::Descriptor;
use crate::sys::profile_types::*;

/// An array that belongs to a descriptor or to its base.
///
/// Items go in and out by value, because a callback may release the owner. The table is then
/// empty, and whoever was going through it comes to its end.
#[repr(C)]
pub struct Table<T> {
    /// Points to `length` items.
    start: Cell<*mut T>,
    length: Cell<u8>,
    is_writable: Cell<bool>,
}

impl<T: Copy> Table<T> {
    /// # Safety
    ///
    /// `start` must point to `length` items for as long as the table does.
    pub(super) const unsafe fn at(start: *mut T, length: u8, is_writable: bool) -> Self {
        Self {
            start: Cell::new(start),
            length: Cell::new(length),
            is_writable: Cell::new(is_writable),
        }
    }

    /// A table that ignores writes, so that its items can stay in flash.
    pub const fn constant(items: &'static [T]) -> Self {
        // SAFETY: the items are static, and never written.
        unsafe { Self::at(items.as_ptr().cast_mut(), items.len() as u8, false) }
    }

    pub const fn variable(items: &'static [Cell<T>]) -> Self {
        // SAFETY: the items are static, and a cell has the representation of its content.
        unsafe { Self::at(items.as_ptr().cast_mut().cast(), items.len() as u8, true) }
    }

    pub fn len(&self) -> u8 {
        self.length.get()
    }

    pub fn get(&self, index: u8) -> Option<T> {
        // SAFETY: the index is in range.
        (index < self.len()).then(|| unsafe { self.start.get().add(index.into()).read() })
    }

    /// Does nothing if there is no such item.
    pub fn set(&self, index: u8, item: T) {
        if index < self.len() && self.is_writable.get() {
            // SAFETY: the index is in range, and no reference to an item exists.
            unsafe { self.start.get().add(index.into()).write(item) }
        }
    }

    pub fn iter(&self) -> impl Iterator<Item = T> {
        (0..u8::MAX).map_while(|index| self.get(index))
    }

    /// Does nothing unless the two have the same length.
    pub fn copy_from(&self, other: &Self) {
        if self.len() == other.len() && self.is_writable.get() {
            // SAFETY: both have that many items.
            unsafe { self.start.get().copy_from(other.start.get(), self.len().into()) }
        }
    }

    /// # Safety
    ///
    /// All zero must be a `T`.
    pub(super) unsafe fn clear(&self) {
        if self.is_writable.get() {
            // SAFETY: the table has that many items.
            unsafe { self.start.get().write_bytes(0, self.len().into()) }
        }
    }

    /// # Safety
    ///
    /// The table must be detached before the items of `other` are freed.
    pub(super) unsafe fn share(&self, other: &Self) {
        self.start.set(other.start.get());
        self.length.set(other.len());
        self.is_writable.set(other.is_writable.get());
    }

    pub(super) fn detach(&self) {
        self.start.set(ptr::dangling_mut());
        self.length.set(0);
    }
}

/// A state or a choice of a machine; an action node or a decision node of a procedure.
///
/// Callbacks are named by their number in the descriptor's table, from 1. None is 0.
#[derive(Clone, Copy, Default)]
#[repr(C)]
pub struct Node {
    /// Where its edges start. Edge 0 is the initial one, so 0 marks a node not yet added.
    pub first_edge: u8,
    pub edges: u8,
    /// Also the action of an action node.
    pub on_entry: u8,
    pub on_execute: u8,
    pub on_exit: u8,
}

/// A transition of a machine, or a flow of a procedure.
#[derive(Clone, Copy, Default)]
#[repr(C)]
pub struct Edge {
    pub trigger: u16,
    pub is_added: bool,
    /// The id of a state or action node; minus that of a choice or decision node; 0 for the end.
    pub target: i8,
    pub action: u8,
    pub guard: u8,
}

/// An action or a guard. The FW Profile knows one from another by its address.
#[derive(Default)]
#[repr(transparent)]
pub struct Callback<R>(Option<extern "C" fn(*const Descriptor) -> R>);

pub type Action = Callback<()>;
pub type Guard = Callback<c_int>;

impl<R> Clone for Callback<R> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<R> Copy for Callback<R> {}

impl<R> Callback<R> {
    pub const fn of_machine(function: MachineCallback<R>) -> Self {
        // SAFETY: a handle is passed as the pointer that it is, and says itself what it leads to.
        unsafe { mem::transmute::<MachineCallback<R>, Self>(function) }
    }

    pub const fn of_procedure(function: ProcedureCallback<R>) -> Self {
        // SAFETY: as for a machine.
        unsafe { mem::transmute::<ProcedureCallback<R>, Self>(function) }
    }

    /// 0 for NULL.
    pub fn address(self) -> usize {
        self.0.map_or(0, |function| function as usize)
    }

    /// Gives `None` for NULL.
    pub fn call(self, descriptor: &Descriptor) -> Option<R> {
        self.0.map(|function| function(ptr::from_ref(descriptor)))
    }
}
