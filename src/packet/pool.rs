//! The pool of built-in packets: small buffers and large ones, each given out in constant time.
//!
//! A short packet takes a large buffer only when no small one is left.

use core::cell::Cell;

use super::Packet;
use super::layout::{COMMAND_HEADER, CRC};
use crate::config::{CR_FW_MAX_PCKT_LENGTH, crPcktAllocationFail, crPcktRelErr};
use crate::sys::packet::{LARGE_COUNT, SMALL, SMALL_COUNT};
use crate::sys::{Global, cells, error_code};

/// The state of the `N` buffers of one size. The free ones form a list that ends at number `N`.
struct Class<const N: usize> {
    first_free: Cell<usize>,
    /// For a free buffer, how many numbers lie between it and the next free one, modulo 2^16. All
    /// zero is therefore the list of every buffer.
    gaps: [Cell<u16>; N],
    /// The length that each buffer was asked for; 0 while it is free.
    lengths: [Cell<u16>; N],
}

static SMALL_ONES: Global<Class<SMALL_COUNT>> = Class::new();
static LARGE_ONES: Global<Class<LARGE_COUNT>> = Class::new();

impl<const N: usize> Class<N> {
    const fn new() -> Global<Self> {
        Global::new(Self { first_free: Cell::new(0), gaps: cells(0), lengths: cells(0) })
    }

    fn has_free(&self) -> bool {
        self.first_free.get() < N
    }

    fn allocated(&self) -> usize {
        self.lengths.iter().filter(|length| length.get() != 0).count()
    }

    #[inline]
    fn take(&self, length: usize) -> Option<usize> {
        let number = self.first_free.get();
        self.lengths.get(number)?.set(length as u16);
        let gap = self.gaps.get(number)?.get();
        self.first_free.set((number as u16).wrapping_add(1).wrapping_add(gap).into());
        Some(number)
    }

    /// Gives `None` if the buffer is free already.
    #[inline]
    fn put(&self, number: usize) -> Option<()> {
        if self.lengths.get(number)?.take() == 0 {
            return None;
        }
        let next = self.first_free.replace(number) as u16;
        self.gaps.get(number).map(|gap| gap.set(next.wrapping_sub(number as u16).wrapping_sub(1)))
    }
}

fn fits(length: usize, capacity: usize) -> bool {
    (COMMAND_HEADER + CRC..=capacity).contains(&length)
}

pub fn is_available(length: usize) -> bool {
    (fits(length, SMALL) && SMALL_ONES.has_free())
        || (fits(length, CR_FW_MAX_PCKT_LENGTH) && LARGE_ONES.has_free())
}

pub fn allocated() -> usize {
    SMALL_ONES.allocated() + LARGE_ONES.allocated()
}

/// A buffer of `length` zeros.
#[inline]
pub(super) fn allocate(length: usize) -> Option<Packet> {
    match fits(length, SMALL).then(|| SMALL_ONES.take(length)).flatten() {
        Some(number) => Packet::small(number),
        None => allocate_large(length),
    }
}

#[cold]
fn allocate_large(length: usize) -> Option<Packet> {
    let number = fits(length, CR_FW_MAX_PCKT_LENGTH).then(|| LARGE_ONES.take(length)).flatten();
    Packet::large(error_code::expect(number, crPcktAllocationFail)?, length)
}

#[inline]
pub(super) fn release(packet: Packet) {
    let released = match packet.small_number() {
        Some(number) => SMALL_ONES.put(number),
        None => packet.large_number().and_then(|number| LARGE_ONES.put(number)),
    };
    error_code::expect(released, crPcktRelErr);
}

/// The length that a packet of the pool was made with.
pub fn made_length(packet: Packet) -> Option<usize> {
    let length = match packet.small_number() {
        Some(number) => SMALL_ONES.lengths.get(number),
        None => LARGE_ONES.lengths.get(packet.large_number()?),
    };
    Some(length?.get().into())
}
