//! The packet interface, and the PUS-C wire format behind it.
//!
//! Everything else reaches a packet through the methods of [`Packet`]. They are either the
//! built-in layout and pool, or the application's `CrFwPckt` functions; the choice is made when
//! the library is built, so neither costs an indirect call.

mod codes;
pub mod failure;
pub mod layout;
mod reader;
mod time;
mod writer;

#[cfg(not(app_packets))]
mod built_in;
#[cfg(not(app_packets))]
pub mod pool;

pub use crate::sys::Packet;
pub use crate::sys::packet::{Ack, Direction, Stamp};
pub use failure::{Checked, Failure};
pub use reader::Reader;
pub use time::Time;
pub use writer::Writer;

use crate::config::*;
use crate::sys::index::Key;
use crate::sys::{Bytes, bytes};

/// The most data that a report can carry.
pub const MAX_REPORT_DATA: usize =
    CR_FW_MAX_PCKT_LENGTH.saturating_sub(overhead(Direction::Report));

/// The bytes of a packet that are not data.
pub const fn overhead(direction: Direction) -> usize {
    CR_FW_PCKT_TRAILER_LENGTH
        + match direction {
            Direction::Command => CR_FW_TC_HEADER_LENGTH,
            Direction::Report => CR_FW_TM_HEADER_LENGTH,
        }
}

/// What selects the behaviour of a command or report.
#[derive(Clone, Copy, PartialEq)]
pub struct Kind {
    pub service: ServiceType,
    pub subtype: Subtype,
    pub discriminant: Discriminant,
}

impl Kind {
    pub const fn new(service: ServiceType, subtype: Subtype, discriminant: Discriminant) -> Self {
        Self { service, subtype, discriminant }
    }

    /// The kind with no discriminant that has these PUS numbers.
    pub const fn pus(service: u8, subtype: u8) -> Self {
        Self::new(service as ServiceType, subtype as Subtype, 0)
    }

    pub const fn with(self, discriminant: Discriminant) -> Self {
        Self { discriminant, ..self }
    }
}

impl Key for Kind {
    #[cfg_attr(for_size, inline(never))]
    fn spread(self) -> usize {
        let message = (self.service as usize).wrapping_mul(37).wrapping_add(self.subtype as usize);
        message.wrapping_add((self.discriminant as usize).wrapping_mul(9))
    }
}

impl Packet {
    /// A new packet that holds `content`.
    pub fn holding(content: &Bytes) -> Option<Self> {
        Self::filled(content.len(), |packet| bytes::copy(packet, content))
    }

    #[cfg_attr(not(for_size), inline)]
    #[cfg_attr(for_size, inline(never))]
    pub fn kind(self) -> Kind {
        Kind::new(self.service(), self.subtype(), self.discriminant())
    }

    /// Whether the command asks to have the success of a stage reported. After acceptance, CORDET
    /// takes only a flag of exactly 1.
    #[inline]
    pub fn asks_for(self, stage: Ack) -> bool {
        match stage {
            Ack::Acceptance => self.ack_flag(stage) != 0,
            _ => self.ack_flag(stage) == 1,
        }
    }

    /// The bytes between header and trailer.
    #[inline]
    pub fn data(self) -> &'static Bytes {
        #[cold]
        fn none() -> &'static Bytes {
            &[]
        }
        let bytes = self.bytes();
        let end = bytes.len().wrapping_sub(CR_FW_PCKT_TRAILER_LENGTH);
        bytes.get(self.header_length()..end).unwrap_or_else(none)
    }

    pub fn check_crc(self) -> Checked {
        let computed = self.compute_crc();
        failure::require(self.crc() == computed, failure::VER_ILL_CRC, computed as u32)
    }
}

/// The settings of every property test: the same cases on each run.
#[cfg(test)]
pub fn seeded() -> proptest::test_runner::Config {
    proptest::test_runner::Config {
        rng_seed: proptest::test_runner::RngSeed::Fixed(0xC0_2DE7),
        failure_persistence: None,
        ..Default::default()
    }
}
