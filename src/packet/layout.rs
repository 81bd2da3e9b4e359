//! The PUS-C headers, over plain bytes. `docs/wire-format.md` draws them.
//!
//! The built-in packets have this layout. So have the commands that services 11 and 19 store,
//! whatever the application's own packets look like.

use core::ops::Range;

use super::failure::{Checked, VER_ILL_CRC, VER_ILL_HDR, VER_ILL_LEN, require};
use super::{Direction, Kind};
use crate::config::CR_FW_MAX_PCKT_LENGTH;
use crate::sys::{Bytes, bytes, crc};

pub const COMMAND_HEADER: usize = 11;
pub const REPORT_HEADER: usize = 19;
pub const CRC: usize = 2;

/// The largest sequence count; 0 follows it.
pub const LAST_SEQUENCE_COUNT: u16 = 0x3FFF;

/// The length field holds the packet's length less this.
pub const LENGTH_BIAS: usize = 7;

/// A field of at most 16 bits: the offset of the big-endian word it is in, and its place there.
#[derive(Clone, Copy)]
pub struct Field {
    offset: usize,
    shift: u32,
    mask: u16,
}

const fn field(offset: usize, shift: u32, bits: u32) -> Field {
    Field { offset, shift, mask: u16::MAX >> (16 - bits) }
}

pub const VERSION: Field = field(0, 13, 3);
pub const IS_COMMAND: Field = field(0, 12, 1);
pub const HAS_SECONDARY_HEADER: Field = field(0, 11, 1);
/// Type, secondary header flag and APID together.
pub const PACKET_ID: Field = field(0, 0, 13);
pub const APID: Field = field(0, 0, 11);
/// A command's destination, or a report's source.
pub const APPLICATION: Field = field(0, 4, 7);
pub const GROUP: Field = field(1, 8, 4);
pub const SEQUENCE_COUNT: Field = field(2, 0, 14);
pub const LENGTH: Field = field(4, 0, 16);
pub const PUS_VERSION: Field = field(6, 12, 4);
pub const ACKS: Field = field(6, 8, 4);
pub const SERVICE: Field = field(7, 8, 8);
pub const SUBTYPE: Field = field(8, 8, 8);
pub const COMMAND_SOURCE: Field = field(9, 0, 16);
pub const TYPE_COUNT: Field = field(9, 0, 16);
pub const REPORT_DESTINATION: Field = field(11, 0, 16);
/// The offset of a report's time.
pub const TIME: usize = 13;

impl Field {
    /// Whether the field is all in its first byte. The compiler works this out for each one.
    #[inline(always)]
    fn is_narrow(self) -> bool {
        self.shift >= 8
    }

    /// `value`, or 0 if the field would lose its high bits.
    pub fn whole_or_zero(self, value: u16) -> u16 {
        if value <= self.mask { value } else { 0 }
    }

    /// The field's value; 0 if `packet` ends before it.
    #[inline(always)]
    pub fn get(self, packet: &Bytes) -> u16 {
        (self.word(packet) >> self.shift) & self.mask
    }

    #[inline(always)]
    pub fn set(self, packet: &Bytes, value: u16) {
        let others = self.word(packet) & !(self.mask << self.shift);
        let [high, low] = (others | (value & self.mask) << self.shift).to_be_bytes();
        match self.is_narrow() {
            true => bytes::store(packet, self.offset, [high]),
            false => bytes::store(packet, self.offset, [high, low]),
        }
    }

    #[inline(always)]
    fn word(self, packet: &Bytes) -> u16 {
        match packet.get(self.offset..) {
            Some([high, ..]) if self.is_narrow() => u16::from(high.get()) << 8,
            Some([high, low, ..]) => u16::from(high.get()) << 8 | u16::from(low.get()),
            _ => 0,
        }
    }
}

#[inline]
pub fn direction(packet: &Bytes) -> Direction {
    if IS_COMMAND.get(packet) == 1 { Direction::Command } else { Direction::Report }
}

#[inline]
pub fn header_length(packet: &Bytes) -> usize {
    match direction(packet) {
        Direction::Command => COMMAND_HEADER,
        Direction::Report => REPORT_HEADER,
    }
}

/// The length that the packet says it has.
pub fn claimed_length(packet: &Bytes) -> usize {
    usize::from(LENGTH.get(packet)) + LENGTH_BIAS
}

pub fn command_kind(command: &Bytes) -> Kind {
    Kind::pus(SERVICE.get(command) as u8, SUBTYPE.get(command) as u8)
}

/// The bytes of a report's discriminant, if it has one.
#[inline]
pub fn discriminant(service: u16, subtype: u16) -> Option<Range<usize>> {
    let (offset, width) = match (service, subtype) {
        (1, 2 | 4 | 8) => (REPORT_HEADER + 4, 1),
        (1, 6) => (REPORT_HEADER + 6, 1),
        (3, 25 | 26) | (5, 1..=4) => (REPORT_HEADER, 2),
        _ => return None,
    };
    Some(offset..offset + width)
}

/// The CRC that the packet should end with.
pub fn compute_crc(packet: &Bytes) -> u16 {
    let covered = packet.split_last_chunk::<CRC>().map_or(packet, |(covered, _)| covered);
    crc::update(crc::START, covered)
}

/// Gives the packet that CRC.
#[inline]
pub fn seal(packet: &Bytes) {
    bytes::store(packet, packet.len().wrapping_sub(CRC), compute_crc(packet).to_be_bytes());
}

pub fn crc(packet: &Bytes) -> u16 {
    bytes::load(packet, packet.len().wrapping_sub(CRC)).map_or(0, u16::from_be_bytes)
}

/// Checks that `received` is exactly one PUS-C packet: first its length, then its versions.
pub fn check_frame(received: &Bytes) -> Checked {
    let length = received.len();
    let is_possible = (header_length(received) + CRC..=CR_FW_MAX_PCKT_LENGTH).contains(&length);
    require(is_possible && claimed_length(received) == length, VER_ILL_LEN, length as u32)?;

    let is_pus_c = VERSION.get(received) == 0
        && HAS_SECONDARY_HEADER.get(received) == 1
        && PUS_VERSION.get(received) == 2;
    require(is_pus_c, VER_ILL_HDR, 0_u32)
}

pub fn check_crc(packet: &Bytes) -> Checked {
    let computed = compute_crc(packet);
    require(crc(packet) == computed, VER_ILL_CRC, computed)
}
