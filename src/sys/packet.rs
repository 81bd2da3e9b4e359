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

    const SMALL_TOTAL: usize = SMALL_COUNT * SMALL;
    const LARGE_TOTAL: usize = LARGE_COUNT * CR_FW_MAX_PCKT_LENGTH;

    /// The small buffers, then the large ones.
    #[repr(C, align(8))]
    struct Buffers([Cell<u8>; SMALL_TOTAL + LARGE_TOTAL]);

    static BUFFERS: Global<Buffers> = Global::new(Buffers(cells(0)));

    impl Packet {
        /// The pool's buffer of that number.
        #[inline]
        pub fn numbered(number: usize) -> Option<Self> {
            let offset = match number.checked_sub(SMALL_COUNT) {
                None => number * SMALL,
                Some(large) => {
                    large.checked_mul(CR_FW_MAX_PCKT_LENGTH)?.checked_add(SMALL_TOTAL)?
                }
            };
            let rest = BUFFERS.0.get(offset..).filter(|rest| !rest.is_empty())?;
            Self::pointing_to(rest)
        }

        fn offset(self) -> usize {
            self.as_ptr().addr().wrapping_sub(BUFFERS.0.as_ptr().addr())
        }

        /// Which of the pool's buffers this is, if any.
        #[inline]
        pub fn number(self) -> Option<usize> {
            let offset = self.offset();
            match offset.checked_sub(SMALL_TOTAL) {
                None => offset.is_multiple_of(SMALL).then_some(offset / SMALL),
                Some(large) => (large < LARGE_TOTAL && large.is_multiple_of(CR_FW_MAX_PCKT_LENGTH))
                    .then_some(SMALL_COUNT + large / CR_FW_MAX_PCKT_LENGTH),
            }
        }

        /// The bytes that every packet has: the primary header, and five more.
        #[inline]
        pub fn head(self) -> &'static [Cell<u8>; 11] {
            // SAFETY: no packet is shorter.
            unsafe { self.0.cast().as_ref() }
        }

        /// The whole packet. A length field that lies cannot reach past a buffer of the pool.
        #[inline]
        pub fn bytes(self) -> &'static Bytes {
            let [.., high, low, _, _, _, _, _] = self.head();
            let claimed = usize::from(u16::from_be_bytes([high.get(), low.get()])) + 7;
            let capacity = if self.offset() < SMALL_TOTAL { SMALL } else { CR_FW_MAX_PCKT_LENGTH };
            // SAFETY: a buffer of the pool has that capacity. Any other packet is the
            // application's, which answers for its length field.
            unsafe { bytes::from_c(self.as_ptr(), claimed.min(capacity)) }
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
