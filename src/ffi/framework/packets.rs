//! `Pckt/CrFwPckt.h`, unless the application provides it. The two time stamp functions are in
//! `glue/time_stamp.c`.

use crate::ffi::convert::*;
use crate::packet::{Ack, Direction, Packet, pool};
use crate::sys::error_code;

/// A packet of that length. The library's own version clears it and gives it a report's header;
/// if it has none, it gives NULL and sets crPcktAllocationFail.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwPcktMake(pcktLength: CrFwPcktLength_t) -> CrFwPckt_t {
    locked(|| Packet::make(pcktLength as usize))
}

/// Releases a packet. Anything but an allocated one sets crPcktRelErr.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwPcktRelease(pckt: CrFwPckt_t) {
    locked(|| error_code::expect(pckt, crPcktRelErr).map_or((), Packet::release));
}

/// Whether CrFwPcktMake would succeed.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwPcktIsAvail(pcktLength: CrFwPcktLength_t) -> CrFwBool_t {
    locked(|| pool::is_available(pcktLength as usize).into())
}

/// The number of packets in use.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwPcktGetNOfAllocated() -> CrFwCounterU2_t {
    locked(|| pool::allocated() as _)
}

/// The length of the longest packet.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwPcktGetMaxLength() -> CrFwPcktLength_t {
    CR_FW_MAX_PCKT_LENGTH as _
}

/// The length of the whole packet.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwPcktGetLength(pckt: CrFwPckt_t) -> CrFwPcktLength_t {
    with_argument(pckt, Packet::length) as _
}

/// Whether the packet is a command or a report.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwPcktGetCmdRepType(pckt: CrFwPckt_t) -> CrFwCmdRepType_t {
    with_argument(pckt, |packet| packet.direction() as _)
}

/// Makes the packet a command or a report. Set this before the other fields.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwPcktSetCmdRepType(pckt: CrFwPckt_t, cmdRepType: CrFwCmdRepType_t) {
    with_argument(pckt, |packet| packet.set_direction(Direction::from_c(cmdRepType)));
}

/// The packet's sequence count.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwPcktGetSeqCnt(pckt: CrFwPckt_t) -> CrFwSeqCnt_t {
    with_argument(pckt, Packet::sequence_count)
}

/// Sets the packet's sequence count.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwPcktSetSeqCnt(pckt: CrFwPckt_t, seqCnt: CrFwSeqCnt_t) {
    with_argument(pckt, |packet| packet.set_sequence_count(seqCnt));
}

/// A report's message type counter.
#[cfg(not(api_1_0))]
#[unsafe(no_mangle)]
pub extern "C" fn CrFwPcktGetTypeCnt(pckt: CrFwPckt_t) -> CrFwTypeCnt_t {
    with_argument(pckt, Packet::type_count)
}

/// Sets a report's message type counter.
#[cfg(not(api_1_0))]
#[unsafe(no_mangle)]
pub extern "C" fn CrFwPcktSetTypeCnt(pckt: CrFwPckt_t, typeCnt: CrFwTypeCnt_t) {
    with_argument(pckt, |packet| packet.set_type_count(typeCnt));
}

/// The packet's discriminant: in PUS-C a failure code, a structure id or an event id; else 0.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwPcktGetDiscriminant(pckt: CrFwPckt_t) -> CrFwDiscriminant_t {
    with_argument(pckt, Packet::discriminant)
}

/// Sets the packet's discriminant, if its type and subtype have one.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwPcktSetDiscriminant(pckt: CrFwPckt_t, discriminant: CrFwDiscriminant_t) {
    with_argument(pckt, |packet| packet.set_discriminant(discriminant));
}

/// The packet's service type.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwPcktGetServType(pckt: CrFwPckt_t) -> CrFwServType_t {
    with_argument(pckt, Packet::service)
}

/// Sets the packet's service type.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwPcktSetServType(pckt: CrFwPckt_t, servType: CrFwServType_t) {
    with_argument(pckt, |packet| packet.set_service(servType));
}

/// The packet's subtype.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwPcktGetServSubType(pckt: CrFwPckt_t) -> CrFwServSubType_t {
    with_argument(pckt, Packet::subtype)
}

/// Sets the packet's subtype.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwPcktSetServSubType(pckt: CrFwPckt_t, servSubType: CrFwServSubType_t) {
    with_argument(pckt, |packet| packet.set_subtype(servSubType));
}

/// The packet's group: in PUS-C the low four bits of the APID.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwPcktGetGroup(pckt: CrFwPckt_t) -> CrFwGroup_t {
    with_argument(pckt, Packet::group)
}

/// Sets the packet's group.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwPcktSetGroup(pckt: CrFwPckt_t, group: CrFwGroup_t) {
    with_argument(pckt, |packet| packet.set_group(group));
}

/// The application that the packet is for.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwPcktGetDest(pckt: CrFwPckt_t) -> CrFwDestSrc_t {
    with_argument(pckt, Packet::destination)
}

/// Sets the application that the packet is for.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwPcktSetDest(pckt: CrFwPckt_t, dest: CrFwDestSrc_t) {
    with_argument(pckt, |packet| packet.set_destination(dest));
}

/// The application that the packet is from.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwPcktGetSrc(pckt: CrFwPckt_t) -> CrFwDestSrc_t {
    with_argument(pckt, Packet::source)
}

/// Sets the application that the packet is from.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwPcktSetSrc(pckt: CrFwPckt_t, src: CrFwDestSrc_t) {
    with_argument(pckt, |packet| packet.set_source(src));
}

/// The packet's command or report id. PUS-C has none, so the library gives the sequence count.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwPcktGetCmdRepId(pckt: CrFwPckt_t) -> CrFwInstanceId_t {
    with_argument(pckt, Packet::id)
}

/// Sets the packet's command or report id. In PUS-C it does nothing.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwPcktSetCmdRepId(pckt: CrFwPckt_t, id: CrFwInstanceId_t) {
    with_argument(pckt, |packet| packet.set_id(id));
}

/// The CRC that the packet should have.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwPcktComputeCrc(pckt: CrFwPckt_t) -> CrFwCrc_t {
    with_argument(pckt, Packet::compute_crc)
}

/// The CRC that the packet has.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwPcktGetCrc(pckt: CrFwPckt_t) -> CrFwCrc_t {
    with_argument(pckt, Packet::crc)
}

/// Sets the packet's CRC.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwPcktSetCrc(pckt: CrFwPckt_t, crc: CrFwCrc_t) {
    with_argument(pckt, |packet| packet.set_crc(crc));
}

/// Sets the stages that a command asks to have acknowledged.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwPcktSetAckLevel(
    pckt: CrFwPckt_t,
    accept: CrFwBool_t,
    start: CrFwBool_t,
    progress: CrFwBool_t,
    term: CrFwBool_t,
) {
    with_argument(pckt, |packet| packet.set_acks([accept, start, progress, term]));
}

/// Whether a command asks to have its acceptance acknowledged.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwPcktIsAcceptAck(pckt: CrFwPckt_t) -> CrFwBool_t {
    with_argument(pckt, |packet| packet.ack_flag(Ack::Acceptance))
}

/// Whether a command asks to have its start acknowledged.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwPcktIsStartAck(pckt: CrFwPckt_t) -> CrFwBool_t {
    with_argument(pckt, |packet| packet.ack_flag(Ack::Start))
}

/// Whether a command asks to have its progress acknowledged.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwPcktIsProgressAck(pckt: CrFwPckt_t) -> CrFwBool_t {
    with_argument(pckt, |packet| packet.ack_flag(Ack::Progress))
}

/// Whether a command asks to have its termination acknowledged.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwPcktIsTermAck(pckt: CrFwPckt_t) -> CrFwBool_t {
    with_argument(pckt, |packet| packet.ack_flag(Ack::Completion))
}

/// The first byte after the packet's header.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwPcktGetParStart(pckt: CrFwPckt_t) -> CrFwPckt_t {
    with_argument(pckt, Packet::parameter_start)
}

/// The bytes after the packet's header. In the library's own version they include the CRC.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwPcktGetParLength(pckt: CrFwPckt_t) -> CrFwPcktLength_t {
    with_argument(pckt, Packet::parameter_length)
}
