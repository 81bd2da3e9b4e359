//! A packet's memory. `crate::packet` or `app_packets` gives the bytes their meaning.

use core::cell::Cell;
use core::ptr::NonNull;

use super::Bytes;
use crate::config::TIME_STAMP_SIZE;

/// A pointer to a packet. Copying it does not copy the packet, and says nothing of who owns it.
#[derive(Clone, Copy, PartialEq)]
#[repr(transparent)]
pub struct Packet(NonNull<Cell<u8>>);

#[allow(non_camel_case_types)]
pub type CrFwPckt_t = Option<Packet>;

/// C's `CrFwCmdRepType_t`.
#[derive(Clone, Copy, PartialEq)]
pub enum Direction {
    Command = 1,
    Report = 2,
}

impl Direction {
    /// Whatever is not a command is a report.
    pub fn from_c(value: crate::config::CrFwCmdRepType_t) -> Self {
        if value == Self::Command as _ { Self::Command } else { Self::Report }
    }
}

/// A stage whose success a command can ask to have reported. The value is its PUS-C flag.
#[derive(Clone, Copy)]
pub enum Ack {
    Acceptance = 1,
    Start = 2,
    Progress = 4,
    Completion = 8,
}

/// The bytes of a `CrFwTimeStamp_t`, aligned for whichever type that is.
#[derive(Clone, Copy)]
#[repr(C, align(8))]
pub struct Stamp(pub [u8; TIME_STAMP_SIZE]);

impl Stamp {
    pub const ZERO: Self = Self([0; TIME_STAMP_SIZE]);
}

impl Packet {
    pub fn as_ptr(self) -> *const u8 {
        self.0.as_ptr().cast()
    }

    /// A place inside a packet, for the C calls that give one as a `CrFwPckt_t`.
    pub fn pointing_to(bytes: &Bytes) -> CrFwPckt_t {
        NonNull::new(bytes.as_ptr().cast_mut()).map(Self)
    }
}

#[cfg(not(app_packets))]
pub use built_in::*;

#[cfg(not(app_packets))]
mod built_in {
    use core::slice;

    use super::*;
    use crate::config::{CR_FW_MAX_NOF_LARGE_PCKTS, CR_FW_MAX_NOF_PCKTS, CR_FW_MAX_PCKT_LENGTH};
    use crate::sys::{Global, bytes, cells};

    /// The size of a small buffer. Most commands and every verification report fit one.
    pub const SMALL: usize = 64;
    pub const LARGE_COUNT: usize = match CR_FW_MAX_NOF_LARGE_PCKTS < CR_FW_MAX_NOF_PCKTS {
        true => CR_FW_MAX_NOF_LARGE_PCKTS,
        false => CR_FW_MAX_NOF_PCKTS,
    };
    pub const SMALL_COUNT: usize = CR_FW_MAX_NOF_PCKTS - LARGE_COUNT;

    #[repr(C, align(8))]
    struct Buffers {
        small: [[Cell<u8>; SMALL]; SMALL_COUNT],
        large: [[Cell<u8>; CR_FW_MAX_PCKT_LENGTH]; LARGE_COUNT],
    }

    static BUFFERS: Global<Buffers> = Global::new(Buffers {
        small: [const { cells(0) }; SMALL_COUNT],
        large: [const { cells(0) }; LARGE_COUNT],
    });

    impl Packet {
        /// The small buffer of that number, cleared.
        #[inline]
        pub fn small(number: usize) -> Option<Self> {
            let buffer = BUFFERS.small.get(number)?;
            // Whole, since a fixed and aligned size is quicker than the few bytes in use.
            bytes::clear(buffer);
            Self::pointing_to(buffer)
        }

        /// The large buffer of that number, with its first `length` bytes cleared.
        pub fn large(number: usize, length: usize) -> Option<Self> {
            let buffer = BUFFERS.large.get(number)?;
            bytes::clear(buffer.get(..length)?);
            Self::pointing_to(buffer)
        }

        /// Which of `buffers` this is, if any.
        #[inline]
        fn place_among<T>(self, buffers: &[T]) -> Option<usize> {
            let offset = self.as_ptr().addr().wrapping_sub(buffers.as_ptr().addr());
            let is_one = offset < size_of_val(buffers) && offset.is_multiple_of(size_of::<T>());
            is_one.then_some(offset / size_of::<T>())
        }

        #[inline]
        pub fn small_number(self) -> Option<usize> {
            self.place_among(&BUFFERS.small)
        }

        pub fn large_number(self) -> Option<usize> {
            self.place_among(&BUFFERS.large)
        }

        /// The bytes that every packet has: as many as a command with no data.
        #[inline]
        pub fn head(self) -> &'static [Cell<u8>; 13] {
            // SAFETY: no packet is shorter.
            unsafe { self.0.cast().as_ref() }
        }

        /// The whole packet. A length field that lies cannot reach past a buffer of the pool.
        #[inline]
        pub fn bytes(self) -> &'static Bytes {
            let [_, _, _, _, high, low, ..] = self.head();
            let mut length = usize::from(u16::from_be_bytes([high.get(), low.get()])) + 7;
            if length > SMALL {
                length = length.min(self.capacity());
            }
            // SAFETY: a buffer of the pool has that capacity. Any other packet is the
            // application's, which answers for its length field.
            unsafe { slice::from_raw_parts(self.0.as_ptr(), length) }
        }

        #[cold]
        #[inline]
        fn capacity(self) -> usize {
            let is_small =
                BUFFERS.small.as_flattened().as_ptr_range().contains(&self.0.as_ptr().cast_const());
            if is_small { SMALL } else { CR_FW_MAX_PCKT_LENGTH }
        }

        /// Lends a command with the first bytes of `received` and no data, to name a command
        /// that is too malformed to be given a packet.
        pub fn with_stand_in(received: &Bytes, body: impl FnOnce(Self)) {
            const LENGTH_FIELD: usize = 4;
            let buffer: [Cell<u8>; 13] = cells(0);
            bytes::copy(&buffer, received);
            bytes::store(&buffer, LENGTH_FIELD, [0, 13 - 7]);
            body(Self(NonNull::from(&buffer).cast()));
        }
    }
}
