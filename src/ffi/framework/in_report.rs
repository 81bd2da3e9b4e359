//! `InRep/CrFwInRep.h`.

use crate::ffi::convert::*;
use crate::framework::InReport;
use crate::packet::Packet;

#[inline(always)]
fn read<R: Default>(smDesc: FwSmDesc_t, field: impl FnOnce(Packet) -> R) -> R {
    with_packet::<InReport, _>(smDesc, field)
}

/// The report's source.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwInRepGetSrc(smDesc: FwSmDesc_t) -> CrFwDestSrc_t {
    read(smDesc, Packet::source)
}

/// The report's group.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwInRepGetGroup(smDesc: FwSmDesc_t) -> CrFwGroup_t {
    read(smDesc, Packet::group)
}

/// The report's service type.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwInRepGetServType(smDesc: FwSmDesc_t) -> CrFwServType_t {
    read(smDesc, Packet::service)
}

/// The report's subtype.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwInRepGetServSubType(smDesc: FwSmDesc_t) -> CrFwServType_t {
    read(smDesc, Packet::subtype) as _
}

/// The report's discriminant.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwInRepGetDiscriminant(smDesc: FwSmDesc_t) -> CrFwDiscriminant_t {
    read(smDesc, Packet::discriminant)
}

/// The report's sequence count.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwInRepGetSeqCnt(smDesc: FwSmDesc_t) -> CrFwSeqCnt_t {
    read(smDesc, Packet::sequence_count)
}

/// The first byte of the report's data.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwInRepGetParStart(smDesc: FwSmDesc_t) -> CrFwPckt_t {
    read(smDesc, Packet::parameter_start)
}

/// What CrFwPcktGetParLength gives for the report's packet.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwInRepGetParLength(smDesc: FwSmDesc_t) -> CrFwPcktLength_t {
    read(smDesc, Packet::parameter_length)
}

/// The report's packet, which the report goes on owning.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwInRepGetPckt(smDesc: FwSmDesc_t) -> CrFwPckt_t {
    read(smDesc, Some)
}

/// The packet of the report whose validity check or update action was given `prDesc`.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwInRepGetPcktFromPrDesc(prDesc: FwPrDesc_t) -> CrFwPckt_t {
    with_owner(prDesc, packet_of::<InReport>)
}

/// The default validity check: whether the packet's CRC is right.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwInRepDefValidityCheck(prDesc: FwPrDesc_t) -> CrFwBool_t {
    with_owner(prDesc, |report: &InReport| {
        packet_of(report).is_some_and(|packet| packet.check_crc().is_ok()).into()
    })
}
