//! What the InManager and the OutManager share: a list of seats, visited in ascending order.

use core::cell::Cell;
use core::ptr;

use super::lifecycle;
use crate::sys::component_data::{ManagerData, Seat};
use crate::sys::{Component, Role, cells, prefix};

/// The size of the largest of the managers that `sizes` describes.
pub const fn largest(sizes: &[usize]) -> usize {
    let (mut largest, mut index) = (0, 0);
    while index < sizes.len() {
        if sizes[index] > largest {
            largest = sizes[index];
        }
        index += 1;
    }
    largest
}

/// What a seat holds.
#[derive(Clone, Copy)]
pub enum Occupant {
    Live(&'static Component),
    /// A component that was released behind the manager's back, as by a reset of its factory.
    /// Its slot may belong to another command or report by now, so it must not be touched.
    Stale(Role),
}

/// A manager with up to `N` seats.
#[repr(C)]
pub struct Manager<const N: usize> {
    pub base: Component,
    pub data: ManagerData,
    seats: [Seat; N],
    /// The serial number that each occupant had when it was loaded.
    serials: [Cell<u32>; N],
    /// How many of the seats it has: none before Init and after Shutdown.
    size: Cell<usize>,
    /// No seat below this one is free.
    lowest_free: Cell<usize>,
    /// No seat from this one on is taken.
    end: Cell<usize>,
    is_in_pass: Cell<bool>,
}

impl<const N: usize> Manager<N> {
    pub const fn new() -> Self {
        Self {
            base: Component::new(),
            data: ManagerData::new(),
            seats: cells(None),
            serials: cells(0),
            size: Cell::new(0),
            lowest_free: Cell::new(0),
            end: Cell::new(0),
            is_in_pass: Cell::new(false),
        }
    }

    #[inline]
    pub fn make(&'static self, role: Role, index: usize) {
        lifecycle::make(&self.base, role, index, ptr::from_ref(&self.data).cast());
    }

    /// Gives the manager its seats, with whatever they held when it was stopped.
    pub fn open(&'static self, sizes: &[usize]) {
        self.size.set(self.configured_size(sizes));
        self.data.seats.set(self.seats.as_ptr());
    }

    pub fn close(&self) {
        self.size.set(0);
        self.data.seats.set(ptr::null());
    }

    pub fn configured_size(&self, sizes: &[usize]) -> usize {
        sizes.get(self.base.index()).copied().unwrap_or(0)
    }

    pub fn is_full(&self) -> bool {
        let mut candidates = self.lowest_free.get()..self.size.get();
        candidates.all(|place| self.seats.get(place).is_none_or(|seat| seat.get().is_some()))
    }

    /// Gives `component` the lowest free seat. Returns false if there is none.
    #[inline]
    pub fn seat(&self, component: &'static Component) -> bool {
        let mut place = self.lowest_free.get();
        while place < N && self.seats[place].get().is_some() {
            place += 1;
        }
        if place >= N || place >= self.size.get() {
            return false;
        }
        self.seats[place].set(Some(component));
        self.serials[place].set(component.serial());
        self.lowest_free.set(place + 1);
        self.end.update(|end| end.max(place + 1));
        self.data.pending.update(|count| count.wrapping_add(1));
        self.data.loaded.update(|count| count.wrapping_add(1));
        true
    }

    #[inline]
    pub fn occupant(&self, place: usize) -> Option<Occupant> {
        let component = self.seats.get(place)?.get()?;
        if self.serials.get(place)?.get() == component.serial() {
            Some(Occupant::Live(component))
        } else {
            component.role().map(Occupant::Stale)
        }
    }

    #[cfg_attr(not(for_size), inline)]
    #[cfg_attr(for_size, inline(never))]
    pub fn vacate(&self, place: usize) {
        if self.seats.get(place).is_some_and(|seat| seat.take().is_some()) {
            self.data.pending.update(|count| count.wrapping_sub(1));
            self.lowest_free.update(|lowest| lowest.min(place));
        }
    }

    /// Calls `visit` for each occupant, lowest seat first. That includes those that `visit`
    /// itself seats higher up.
    #[inline]
    pub fn for_each(&self, mut visit: impl FnMut(usize, Occupant)) {
        for place in 0..N {
            if place >= self.end.get() {
                break;
            }
            if let Some(occupant) = self.occupant(place) {
                visit(place, occupant);
            }
        }
    }

    /// Whether a pass would have nothing to do.
    #[inline]
    pub fn is_idle(&self) -> bool {
        self.end.get() == 0
    }

    /// One Execute of the manager. One that a callback starts inside it does nothing, since it
    /// would run the component whose callback that is a second time.
    #[inline]
    pub fn pass(&self, visit: impl FnMut(usize, Occupant)) {
        if self.is_in_pass.replace(true) {
            return;
        }
        self.for_each(visit);
        self.is_in_pass.set(false);

        // The next pass is to cost what is pending, not what once was.
        self.end.update(|end| match self.data.pending.get() {
            0 => 0,
            _ => {
                let taken = prefix(&self.seats, end);
                taken.iter().rposition(|seat| seat.get().is_some()).map_or(0, |last| last + 1)
            }
        });
    }

    /// Empties every seat, and hands its occupant to `release`.
    pub fn clear(&self, release: fn(Occupant)) {
        self.for_each(|place, occupant| {
            self.vacate(place);
            release(occupant);
        });
    }
}
