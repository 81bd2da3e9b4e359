//! The forms that the library's memory takes.
//!
//! Keep large statics all zero at start-up: they then take no flash.

use core::cell::{Cell, UnsafeCell};
use core::mem::MaybeUninit;
use core::ops::Deref;

/// A static that holds `Cell`s.
#[repr(transparent)]
pub struct Global<T>(T);

// SAFETY: only one task is inside the library at a time. Either the application has one task
// that calls it, or every export holds the lock of `sys::lock`.
unsafe impl<T> Sync for Global<T> {}

impl<T> Global<T> {
    pub const fn new(value: T) -> Self {
        Self(value)
    }

    /// As dereferencing, for constant expressions.
    pub const fn inner(&self) -> &T {
        &self.0
    }
}

impl<T> Deref for Global<T> {
    type Target = T;

    fn deref(&self) -> &T {
        &self.0
    }
}

/// Where an optional part, such as a service, leaves the code that the rest is to call.
///
/// An optimiser that sees the only value that a plain `Cell` is ever given calls that code
/// directly, and so links the part into every application. It cannot see into a hook.
pub struct Hook<T>(Cell<Option<T>>);

impl<T: Copy> Hook<T> {
    pub const fn new() -> Self {
        Self(Cell::new(None))
    }

    pub fn get(&self) -> Option<T> {
        self.0.get()
    }

    pub fn set(&self, code: T) {
        // SAFETY: a cell may be written through a shared reference.
        unsafe { self.0.as_ptr().write_volatile(Some(code)) }
    }
}

/// An array of cells that all hold `value`.
pub const fn cells<T: Copy, const N: usize>(value: T) -> [Cell<T>; N] {
    let values = [value; N];
    // SAFETY: `Cell<T>` has the representation of `T`, and `T: Copy` needs no drop.
    unsafe { (&raw const values).cast::<[Cell<T>; N]>().read() }
}

/// The first `count` of `values`, or all of them if there are no more.
#[inline(always)]
pub fn prefix<T>(values: &[T], count: usize) -> &[T] {
    values.get(..count).unwrap_or(values)
}

/// The value of that number, counting from 1.
#[inline(always)]
pub fn numbered<T>(values: &[T], number: usize) -> Option<&T> {
    values.get(number.wrapping_sub(1))
}

/// Puts `value` at `index`, and moves each later value up by one. The last drops out.
pub fn insert_at<T: Copy>(cells: &[Cell<T>], index: usize, mut value: T) {
    for cell in cells.get(index..).unwrap_or_default() {
        value = cell.replace(value);
    }
}

/// Room for a value that is written once and then lives for ever.
///
/// Unlike `OnceCell`, an empty one is all zero whatever `T` is.
pub struct Slot<T> {
    is_filled: Cell<bool>,
    value: UnsafeCell<MaybeUninit<T>>,
}

impl<T> Slot<T> {
    pub const fn empty<const N: usize>() -> [Self; N] {
        [const { Self { is_filled: Cell::new(false), value: UnsafeCell::new(MaybeUninit::zeroed()) } };
            N]
    }

    pub fn get(&self) -> Option<&T> {
        // SAFETY: a filled slot is initialised and is never written again.
        let value = || unsafe { (*self.value.get()).assume_init_ref() };
        self.is_filled.get().then(value)
    }

    /// How many of `slots` [`push`] can still fill.
    pub fn room(slots: &[Self]) -> usize {
        slots.iter().filter(|slot| !slot.is_filled.get()).count()
    }
}

/// Puts `value` in the first empty one of `slots`, if there is one.
pub fn push<T>(slots: &[Slot<T>], value: T) -> Option<&T> {
    let slot = slots.iter().find(|slot| !slot.is_filled.get())?;
    slot.is_filled.set(true);
    // SAFETY: the slot was empty, so no reference to its value has been given out.
    Some(unsafe { (*slot.value.get()).write(value) })
}
