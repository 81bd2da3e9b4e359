//! The pool of built-in packets: small buffers and large ones, each given out in constant time.
//!
//! A short packet takes a large buffer only when no small one is left.

use core::cell::Cell;

use super::Packet;
use super::layout::{COMMAND_HEADER, CRC};
use crate::config::{
    CR_FW_MAX_NOF_PCKTS, CR_FW_MAX_PCKT_LENGTH, crPcktAllocationFail, crPcktRelErr,
};
use crate::sys::packet::{LARGE_COUNT, SMALL, SMALL_COUNT};
use crate::sys::{Global, cells, error_code};

/// The buffers of one size: `count` of them, numbered from `first`.
struct Class {
    /// How many are given out. The rest of the class's part of [`Pool::free`] lists the others.
    used: Cell<usize>,
    /// The most that were ever given out; the list is only written up to here.
    peak: Cell<usize>,
}

struct Pool {
    small: Class,
    large: Class,
    free: [Cell<u16>; CR_FW_MAX_NOF_PCKTS],
    /// The length that each buffer was asked for; 0 while it is free.
    lengths: [Cell<u16>; CR_FW_MAX_NOF_PCKTS],
}

static POOL: Global<Pool> = Global::new(Pool {
    small: Class::new(),
    large: Class::new(),
    free: cells(0),
    lengths: cells(0),
});

impl Class {
    const fn new() -> Self {
        Self { used: Cell::new(0), peak: Cell::new(0) }
    }

    /// The number of a free buffer, of which there must be one.
    fn take(&self, first: usize) -> usize {
        let place = self.used.replace(self.used.get() + 1);
        if place == self.peak.get() {
            self.peak.set(place + 1);
            return first + place;
        }
        POOL.free.get(first + place).map_or(0, |number| number.get().into())
    }

    fn put(&self, first: usize, number: usize) {
        self.used.set(self.used.get().wrapping_sub(1));
        if let Some(place) = POOL.free.get(first.wrapping_add(self.used.get())) {
            place.set(number as u16);
        }
    }
}

/// The class that can serve `length` now, and its first number.
fn class_for(length: usize) -> Option<(&'static Class, usize)> {
    if !(COMMAND_HEADER + CRC..=CR_FW_MAX_PCKT_LENGTH).contains(&length) {
        None
    } else if length <= SMALL && POOL.small.used.get() != SMALL_COUNT {
        Some((&POOL.small, 0))
    } else if POOL.large.used.get() != LARGE_COUNT {
        Some((&POOL.large, SMALL_COUNT))
    } else {
        None
    }
}

pub fn is_available(length: usize) -> bool {
    class_for(length).is_some()
}

pub fn allocated() -> usize {
    POOL.small.used.get() + POOL.large.used.get()
}

/// A buffer with whatever its last user left in it.
pub(super) fn allocate(length: usize) -> Option<Packet> {
    let (class, first) = error_code::expect(class_for(length), crPcktAllocationFail)?;
    let number = class.take(first);
    POOL.lengths.get(number)?.set(length as u16);
    Packet::numbered(number)
}

pub(super) fn release(packet: Packet) {
    let was_allocated = |number: &usize| POOL.lengths.get(*number).is_some_and(|l| l.take() != 0);
    match packet.number().filter(was_allocated) {
        Some(number) if (0..SMALL_COUNT).contains(&number) => POOL.small.put(0, number),
        Some(number) => POOL.large.put(SMALL_COUNT, number),
        None => error_code::set(crPcktRelErr),
    }
}

/// The length that a packet of the pool was made with.
pub fn made_length(packet: Packet) -> Option<usize> {
    Some(POOL.lengths.get(packet.number()?)?.get().into())
}
