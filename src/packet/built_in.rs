//! The packet interface over the PUS-C layout.
//!
//! A field that a packet does not have, such as a command's time, reads as 0 and ignores writes.

use super::layout::{self, *};
use super::{Ack, Direction, Packet, Stamp, Time, pool};
use crate::config::*;
use crate::sys::packet::CrFwPckt_t;
use crate::sys::{Bytes, CrFwBool_t, bytes};

impl Packet {
    /// A report of that length, all zero but for the fixed fields of its header.
    #[inline]
    pub fn make(length: usize) -> Option<Self> {
        let packet = pool::allocate(length)?;
        let [high, low] = (length.wrapping_sub(LENGTH_BIAS) as u16).to_be_bytes();
        // Secondary header present, unsegmented, PUS version 2.
        bytes::store(packet.head(), 0, [0x08, 0x00, 0xC0, 0x00, high, low, 0x20]);
        Some(packet)
    }

    /// A new packet, all `length` bytes of which `fill` must write.
    #[inline]
    pub fn filled(length: usize, fill: impl FnOnce(&Bytes)) -> Option<Self> {
        let packet = pool::allocate(length)?;
        LENGTH.set(packet.head(), length.wrapping_sub(LENGTH_BIAS) as u16);
        fill(packet.bytes());
        Some(packet)
    }

    #[inline]
    pub fn release(self) {
        pool::release(self);
    }

    /// The length of the whole packet.
    pub fn length(self) -> usize {
        self.bytes().len()
    }

    pub fn direction(self) -> Direction {
        layout::direction(self.head())
    }

    fn is_command(self) -> bool {
        self.direction() == Direction::Command
    }

    /// Set this first: it decides where the source and the destination are.
    pub fn set_direction(self, value: Direction) {
        IS_COMMAND.set(self.head(), (value == Direction::Command).into());
    }

    #[cfg_attr(for_size, inline(never))]
    pub fn sequence_count(self) -> SequenceCount {
        SEQUENCE_COUNT.get(self.head()) as SequenceCount
    }

    pub fn set_sequence_count(self, value: SequenceCount) {
        SEQUENCE_COUNT.set(self.head(), value as u16);
    }

    pub fn type_count(self) -> CrFwTypeCnt_t {
        if self.is_command() { 0 } else { TYPE_COUNT.get(self.head()) as CrFwTypeCnt_t }
    }

    pub fn set_type_count(self, value: CrFwTypeCnt_t) {
        if !self.is_command() {
            TYPE_COUNT.set(self.head(), value as u16);
        }
    }

    fn discriminant_bytes(self) -> Option<&'static Bytes> {
        if self.is_command() {
            return None;
        }
        let place = layout::discriminant(SERVICE.get(self.head()), SUBTYPE.get(self.head()))?;
        self.bytes().get(place)
    }

    pub fn discriminant(self) -> Discriminant {
        match self.discriminant_bytes() {
            Some([only]) => only.get() as Discriminant,
            Some([high, low]) => u16::from_be_bytes([high.get(), low.get()]) as Discriminant,
            _ => 0,
        }
    }

    /// Set the type and the subtype first: they decide where this is.
    pub fn set_discriminant(self, value: Discriminant) {
        match self.discriminant_bytes() {
            Some([only]) => only.set(value as u8),
            Some(both) => bytes::store(both, 0, (value as u16).to_be_bytes()),
            None => {}
        }
    }

    pub fn service(self) -> ServiceType {
        SERVICE.get(self.head()) as ServiceType
    }

    pub fn set_service(self, value: ServiceType) {
        SERVICE.set(self.head(), value as u16);
    }

    pub fn subtype(self) -> Subtype {
        SUBTYPE.get(self.head()) as Subtype
    }

    pub fn set_subtype(self, value: Subtype) {
        SUBTYPE.set(self.head(), value as u16);
    }

    pub fn group(self) -> Group {
        GROUP.get(self.head()) as Group
    }

    pub fn set_group(self, value: Group) {
        GROUP.set(self.head(), value as u16);
    }

    #[cfg_attr(for_size, inline(never))]
    pub fn destination(self) -> AppId {
        match self.direction() {
            Direction::Command => APPLICATION.get(self.head()) as AppId,
            Direction::Report => REPORT_DESTINATION.get(self.head()) as AppId,
        }
    }

    pub fn set_destination(self, value: AppId) {
        match self.direction() {
            // An id that is cut short would name another application, and 0 names none.
            Direction::Command => {
                APPLICATION.set(self.head(), APPLICATION.whole_or_zero(value as u16))
            }
            Direction::Report => REPORT_DESTINATION.set(self.head(), value as u16),
        }
    }

    #[cfg_attr(for_size, inline(never))]
    pub fn source(self) -> AppId {
        match self.direction() {
            Direction::Command => COMMAND_SOURCE.get(self.head()) as AppId,
            Direction::Report => APPLICATION.get(self.head()) as AppId,
        }
    }

    pub fn set_source(self, value: AppId) {
        match self.direction() {
            Direction::Command => COMMAND_SOURCE.set(self.head(), value as u16),
            Direction::Report => APPLICATION.set(self.head(), value as u16),
        }
    }

    /// PUS has no command or report id; the sequence count serves as one.
    pub fn id(self) -> InstanceId {
        self.sequence_count() as InstanceId
    }

    pub fn set_id(self, _: InstanceId) {}

    /// The CRC that the packet should end with.
    pub fn compute_crc(self) -> CrFwCrc_t {
        layout::compute_crc(self.bytes()) as CrFwCrc_t
    }

    /// The CRC that it does end with.
    pub fn crc(self) -> CrFwCrc_t {
        layout::crc(self.bytes()) as CrFwCrc_t
    }

    pub fn set_crc(self, value: CrFwCrc_t) {
        let bytes = self.bytes();
        bytes::store(bytes, bytes.len().wrapping_sub(CRC), (value as u16).to_be_bytes());
    }

    /// Ends the packet with the right CRC.
    #[inline]
    pub fn seal(self) {
        layout::seal(self.bytes());
    }

    /// The flag that asks to have the success of a stage reported.
    #[cfg_attr(for_size, inline(never))]
    pub fn ack_flag(self, stage: Ack) -> CrFwBool_t {
        (self.is_command() && ACKS.get(self.head()) & stage as u16 != 0).into()
    }

    /// The flags for acceptance, start, progress and completion.
    pub fn set_acks(self, flags: [CrFwBool_t; 4]) {
        if self.is_command() {
            let bits = flags.iter().rev().fold(0, |bits, &flag| bits << 1 | u16::from(flag != 0));
            ACKS.set(self.head(), bits);
        }
    }

    pub fn header_length(self) -> usize {
        layout::header_length(self.head())
    }

    pub fn parameter_start(self) -> CrFwPckt_t {
        self.bytes().get(self.header_length()..).and_then(Self::pointing_to)
    }

    /// The bytes after the header, the CRC among them.
    pub fn parameter_length(self) -> CrFwPcktLength_t {
        self.length().saturating_sub(self.header_length()) as CrFwPcktLength_t
    }

    pub fn stamp(self) -> Stamp {
        let code = bytes::load(self.bytes(), TIME).filter(|_| !self.is_command());
        code.map_or(Time::ZERO, Time::from_code).to_stamp()
    }

    #[cfg_attr(not(for_size), inline(always))]
    pub fn set_stamp(self, stamp: Stamp) {
        if !self.is_command() {
            bytes::store(self.bytes(), TIME, Time::code_of(stamp));
        }
    }
}
