//! The fixed pools that the two factories give components out of.

use core::cell::Cell;

use super::{Typed, lifecycle};
use crate::packet::Packet;
use crate::sys::items::factory::VARIABLES;
use crate::sys::{Component, State};

/// A component that a factory gives out, and that owns a packet while it is allocated.
pub trait Pooled: Typed {
    /// The index of this pool's counters among the factory observables.
    const COUNTERS: usize;

    fn pool() -> &'static Pool;

    /// Its `cmpSpecificData`, with the pool index filled in.
    fn describe(&'static self, index: usize) -> *const ();

    /// `None` once it is released.
    fn packet(&self) -> Option<Packet>;

    /// Gives up whatever it holds; the packet is for the caller to release.
    fn empty(&'static self) -> Option<Packet>;
}

pub struct Pool {
    /// The number of components: 0 from Shutdown until Init.
    size: Cell<usize>,
    allocated: Cell<usize>,
    /// Where the search for a free component starts.
    next: Cell<usize>,
}

impl Pool {
    pub const fn new() -> Self {
        Self { size: Cell::new(0), allocated: Cell::new(0), next: Cell::new(0) }
    }

    pub fn allocated(&self) -> usize {
        self.allocated.get()
    }

    pub fn is_open(&self) -> bool {
        self.size.get() != 0
    }

    pub fn room(&self) -> usize {
        self.size.get().saturating_sub(self.allocated.get())
    }

    pub fn is_exhausted(&self) -> bool {
        self.allocated.get() >= self.size.get()
    }
}

fn set_allocated<T: Pooled>(count: usize) {
    T::pool().allocated.set(count);
    VARIABLES.allocated[T::COUNTERS].set(count as u32);
}

/// Makes the components. Those still allocated, after a Stop, stay as they are.
pub fn initialise<T: Pooled>() {
    for (index, component) in T::all().iter().enumerate() {
        let base = component.base();
        if !base.is_allocated() {
            lifecycle::create(base, T::ROLE, index, component.describe(index));
            base.state.set(State::Initialized);
        }
    }
    T::pool().size.set(T::all().len());
}

/// Releases every component.
pub fn reset<T: Pooled>() {
    for component in T::all() {
        release(component);
    }
    T::pool().next.set(0);
}

pub fn shut_down<T: Pooled>() {
    T::pool().size.set(0);
    reset::<T>();
}

/// A free component, for a caller that has found the pool not exhausted.
#[inline]
pub fn allocate<T: Pooled>() -> Option<&'static T> {
    let (pool, all) = (T::pool(), T::all());
    let mut index = pool.next.get();
    if all.get(index).is_none_or(|component| component.base().is_allocated()) {
        index = search(all, index)?;
    }
    let component = all.get(index)?;
    component.base().toggle_allocation();
    pool.next.set(index + 1);
    set_allocated::<T>(pool.allocated.get().wrapping_add(1));
    VARIABLES.made[T::COUNTERS].update(|count| count.wrapping_add(1));
    Some(component)
}

/// The first free component from `start` on, in cyclic order.
#[cold]
fn search<T: Pooled>(all: &'static [T], start: usize) -> Option<usize> {
    let is_free = |&index: &usize| all.get(index).is_some_and(|it| !it.base().is_allocated());
    let wrapped = |index: usize| index.checked_sub(all.len()).unwrap_or(index);
    (start..start.wrapping_add(all.len())).map(wrapped).find(is_free)
}

pub fn count_failure<T: Pooled>() {
    VARIABLES.failed[T::COUNTERS].update(|count| count.wrapping_add(1));
}

/// Frees a component and releases its packet. Returns false if it was not allocated.
#[cfg_attr(not(for_size), inline)]
#[cfg_attr(for_size, inline(never))]
pub fn release<T: Pooled>(component: &'static T) -> bool {
    let base: &Component = component.base();
    if !base.is_allocated() {
        return false;
    }
    base.toggle_allocation();
    T::pool().next.set(base.index());
    set_allocated::<T>(T::pool().allocated.get().wrapping_sub(1));
    if let Some(packet) = component.empty() {
        packet.release();
    }
    true
}
