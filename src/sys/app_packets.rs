//! The packet interface over the application's own `CrFwPckt` functions.
//!
//! `packet::built_in` offers the same methods, and documents them.

use super::packet::{Ack, CrFwPckt_t, Direction, Packet, Stamp};
use super::{Bytes, CrFwBool_t, bytes};
use crate::config::*;

unsafe extern "C" {
    safe fn CrFwPcktMake(length: CrFwPcktLength_t) -> CrFwPckt_t;
    safe fn CrFwPcktRelease(packet: Packet);
    safe fn CrFwPcktGetLength(packet: Packet) -> CrFwPcktLength_t;
    safe fn CrFwPcktGetCmdRepType(packet: Packet) -> CrFwCmdRepType_t;
    safe fn CrFwPcktSetCmdRepType(packet: Packet, value: CrFwCmdRepType_t);
    safe fn CrFwPcktGetSeqCnt(packet: Packet) -> SequenceCount;
    safe fn CrFwPcktSetSeqCnt(packet: Packet, value: SequenceCount);
    safe fn CrFwPcktSetTypeCnt(packet: Packet, value: CrFwTypeCnt_t);
    safe fn CrFwPcktGetDiscriminant(packet: Packet) -> Discriminant;
    safe fn CrFwPcktSetDiscriminant(packet: Packet, value: Discriminant);
    safe fn CrFwPcktGetServType(packet: Packet) -> ServiceType;
    safe fn CrFwPcktSetServType(packet: Packet, value: ServiceType);
    safe fn CrFwPcktGetServSubType(packet: Packet) -> Subtype;
    safe fn CrFwPcktSetServSubType(packet: Packet, value: Subtype);
    safe fn CrFwPcktGetGroup(packet: Packet) -> Group;
    safe fn CrFwPcktSetGroup(packet: Packet, value: Group);
    safe fn CrFwPcktGetDest(packet: Packet) -> AppId;
    safe fn CrFwPcktSetDest(packet: Packet, value: AppId);
    safe fn CrFwPcktGetSrc(packet: Packet) -> AppId;
    safe fn CrFwPcktSetSrc(packet: Packet, value: AppId);
    safe fn CrFwPcktGetCmdRepId(packet: Packet) -> InstanceId;
    safe fn CrFwPcktSetCmdRepId(packet: Packet, value: InstanceId);
    safe fn CrFwPcktComputeCrc(packet: Packet) -> CrFwCrc_t;
    safe fn CrFwPcktGetCrc(packet: Packet) -> CrFwCrc_t;
    safe fn CrFwPcktSetCrc(packet: Packet, value: CrFwCrc_t);
    safe fn CrFwPcktSetAckLevel(
        packet: Packet,
        acceptance: CrFwBool_t,
        start: CrFwBool_t,
        progress: CrFwBool_t,
        completion: CrFwBool_t,
    );
    safe fn CrFwPcktIsAcceptAck(packet: Packet) -> CrFwBool_t;
    safe fn CrFwPcktIsStartAck(packet: Packet) -> CrFwBool_t;
    safe fn CrFwPcktIsProgressAck(packet: Packet) -> CrFwBool_t;
    safe fn CrFwPcktIsTermAck(packet: Packet) -> CrFwBool_t;
    safe fn CrFwPcktGetParStart(packet: Packet) -> CrFwPckt_t;
    safe fn CrFwPcktGetParLength(packet: Packet) -> CrFwPcktLength_t;

    // Defined in `ffi/glue/time_stamp.c`.
    safe fn cordet_app_get_packet_stamp(packet: Packet, stamp: &mut Stamp);
    safe fn cordet_app_set_packet_stamp(packet: Packet, stamp: &Stamp);
}

impl Packet {
    pub fn make(length: usize) -> Option<Self> {
        CrFwPcktMake(length.try_into().ok()?)
    }

    #[inline]
    pub fn filled(length: usize, fill: impl FnOnce(&Bytes)) -> Option<Self> {
        let packet = Self::make(length)?;
        // SAFETY: the packet was just made with that length.
        fill(unsafe { bytes::from_c(packet.as_ptr(), length) });
        Some(packet)
    }

    pub fn release(self) {
        CrFwPcktRelease(self);
    }

    pub fn length(self) -> usize {
        CrFwPcktGetLength(self) as usize
    }

    pub fn bytes(self) -> &'static Bytes {
        // SAFETY: the application's packets have the length that it says they have.
        unsafe { bytes::from_c(self.as_ptr(), self.length()) }
    }

    pub fn direction(self) -> Direction {
        Direction::from_c(CrFwPcktGetCmdRepType(self))
    }

    pub fn set_direction(self, value: Direction) {
        CrFwPcktSetCmdRepType(self, value as CrFwCmdRepType_t);
    }

    pub fn sequence_count(self) -> SequenceCount {
        CrFwPcktGetSeqCnt(self)
    }

    pub fn set_sequence_count(self, value: SequenceCount) {
        CrFwPcktSetSeqCnt(self, value);
    }

    pub fn set_type_count(self, value: CrFwTypeCnt_t) {
        CrFwPcktSetTypeCnt(self, value);
    }

    pub fn discriminant(self) -> Discriminant {
        CrFwPcktGetDiscriminant(self)
    }

    pub fn set_discriminant(self, value: Discriminant) {
        CrFwPcktSetDiscriminant(self, value);
    }

    pub fn service(self) -> ServiceType {
        CrFwPcktGetServType(self)
    }

    pub fn set_service(self, value: ServiceType) {
        CrFwPcktSetServType(self, value);
    }

    pub fn subtype(self) -> Subtype {
        CrFwPcktGetServSubType(self)
    }

    pub fn set_subtype(self, value: Subtype) {
        CrFwPcktSetServSubType(self, value);
    }

    pub fn group(self) -> Group {
        CrFwPcktGetGroup(self)
    }

    pub fn set_group(self, value: Group) {
        CrFwPcktSetGroup(self, value);
    }

    pub fn destination(self) -> AppId {
        CrFwPcktGetDest(self)
    }

    pub fn set_destination(self, value: AppId) {
        CrFwPcktSetDest(self, value);
    }

    pub fn source(self) -> AppId {
        CrFwPcktGetSrc(self)
    }

    pub fn set_source(self, value: AppId) {
        CrFwPcktSetSrc(self, value);
    }

    pub fn id(self) -> InstanceId {
        CrFwPcktGetCmdRepId(self)
    }

    pub fn set_id(self, value: InstanceId) {
        CrFwPcktSetCmdRepId(self, value);
    }

    pub fn compute_crc(self) -> CrFwCrc_t {
        CrFwPcktComputeCrc(self)
    }

    pub fn crc(self) -> CrFwCrc_t {
        CrFwPcktGetCrc(self)
    }

    pub fn seal(self) {
        CrFwPcktSetCrc(self, self.compute_crc());
    }

    #[inline]
    pub fn ack_flag(self, stage: Ack) -> CrFwBool_t {
        match stage {
            Ack::Acceptance => CrFwPcktIsAcceptAck(self),
            Ack::Start => CrFwPcktIsStartAck(self),
            Ack::Progress => CrFwPcktIsProgressAck(self),
            Ack::Completion => CrFwPcktIsTermAck(self),
        }
    }

    pub fn set_acks(self, [acceptance, start, progress, completion]: [CrFwBool_t; 4]) {
        CrFwPcktSetAckLevel(self, acceptance, start, progress, completion);
    }

    pub fn parameter_start(self) -> CrFwPckt_t {
        CrFwPcktGetParStart(self)
    }

    pub fn parameter_length(self) -> CrFwPcktLength_t {
        CrFwPcktGetParLength(self)
    }

    pub fn header_length(self) -> usize {
        let start = self.parameter_start().map_or(0, |start| start.as_ptr().addr());
        start.wrapping_sub(self.as_ptr().addr())
    }

    pub fn stamp(self) -> Stamp {
        let mut stamp = Stamp::ZERO;
        cordet_app_get_packet_stamp(self, &mut stamp);
        stamp
    }

    pub fn set_stamp(self, stamp: Stamp) {
        cordet_app_set_packet_stamp(self, &stamp);
    }
}
