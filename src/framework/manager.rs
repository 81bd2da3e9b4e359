//! What the InManager and the OutManager share: a list of seats, visited in ascending order.

use core::cell::Cell;
use core::ptr;

use super::lifecycle;
use crate::config::{CrFwCounterU1_t, Span};
use crate::sys::component_data::{ManagerData, Seat};
use crate::sys::{Component, Role, cells};

/// The seats of all the managers of one direction.
pub struct Hall<const N: usize> {
    seats: [Seat; N],
    /// The serial number that each occupant had when it was loaded.
    serials: [Cell<u32>; N],
}

impl<const N: usize> Hall<N> {
    pub const fn new() -> Self {
        Self { seats: cells(None), serials: cells(0) }
    }
}

/// What a seat holds.
#[derive(Clone, Copy)]
pub enum Occupant {
    Live(&'static Component),
    /// A component that was released behind the manager's back, as by a reset of its factory.
    /// Its slot may belong to another command or report by now, so it must not be touched.
    Stale(Role),
}

pub struct Manager {
    pub base: Component,
    pub data: ManagerData,
    /// Empty before Init and after Shutdown.
    seats: Cell<&'static [Seat]>,
    serials: Cell<&'static [Cell<u32>]>,
    /// No seat below this one is free.
    lowest_free: Cell<usize>,
    /// No seat from this one on is taken.
    end: Cell<usize>,
    is_in_pass: Cell<bool>,
}

impl Manager {
    pub const fn new() -> Self {
        Self {
            base: Component::new(),
            data: ManagerData::new(),
            seats: Cell::new(&[]),
            serials: Cell::new(&[]),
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
    pub fn open<const N: usize>(&self, hall: &'static Hall<N>, spans: &[Span]) {
        if let Some(span) = spans.get(self.base.index()) {
            self.seats.set(span.of(&hall.seats));
            self.serials.set(span.of(&hall.serials));
            self.data.seats.set(self.seats.get().as_ptr());
        }
    }

    pub fn close(&self) {
        self.seats.set(&[]);
        self.data.seats.set(ptr::null());
    }

    /// The configured number of seats.
    pub fn size(&self, spans: &[Span]) -> CrFwCounterU1_t {
        spans.get(self.base.index()).map_or(0, |span| span.length as CrFwCounterU1_t)
    }

    pub fn is_full(&self) -> bool {
        let candidates = self.seats.get().get(self.lowest_free.get()..).unwrap_or_default();
        candidates.iter().all(|seat| seat.get().is_some())
    }

    /// Gives `component` the lowest free seat. Returns false if there is none.
    #[inline]
    pub fn seat(&self, component: &'static Component) -> bool {
        let mut place = self.lowest_free.get();
        let seat = loop {
            match self.seats.get().get(place) {
                Some(seat) if seat.get().is_none() => break seat,
                Some(_) => place += 1,
                None => return false,
            }
        };
        seat.set(Some(component));
        if let Some(serial) = self.serials.get().get(place) {
            serial.set(component.serial());
        }
        self.lowest_free.set(place + 1);
        self.end.update(|end| end.max(place + 1));
        self.data.pending.update(|count| count.wrapping_add(1));
        self.data.loaded.update(|count| count.wrapping_add(1));
        true
    }

    #[inline]
    pub fn occupant(&self, place: usize) -> Option<Occupant> {
        let component = self.seats.get().get(place)?.get()?;
        if self.serials.get().get(place)?.get() == component.serial() {
            Some(Occupant::Live(component))
        } else {
            component.role().map(Occupant::Stale)
        }
    }

    #[inline]
    pub fn vacate(&self, place: usize) {
        if self.seats.get().get(place).is_some_and(|seat| seat.take().is_some()) {
            self.data.pending.update(|count| count.wrapping_sub(1));
            self.lowest_free.update(|lowest| lowest.min(place));
        }
    }

    /// Calls `visit` for each occupant, lowest seat first. That includes those that `visit`
    /// itself seats higher up.
    #[inline]
    pub fn for_each(&self, mut visit: impl FnMut(usize, Occupant)) {
        let mut place = 0;
        while place < self.end.get() {
            if let Some(occupant) = self.occupant(place) {
                visit(place, occupant);
            }
            place += 1;
        }
    }

    /// One Execute of the manager. One that a callback starts inside it does nothing, since it
    /// would run the component whose callback that is a second time.
    #[inline]
    pub fn pass(&self, visit: impl FnMut(usize, Occupant)) {
        if self.end.get() == 0 || self.is_in_pass.replace(true) {
            return;
        }
        self.for_each(visit);
        self.is_in_pass.set(false);

        // The next pass is to cost what is pending, not what once was.
        let taken = self.seats.get().get(..self.end.get()).unwrap_or_default();
        self.end.set(match self.data.pending.get() {
            0 => 0,
            _ => taken.iter().rposition(|seat| seat.get().is_some()).map_or(0, |last| last + 1),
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
