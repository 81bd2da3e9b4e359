//! `CrFwRepErr.h`, unless the application provides it. Each call goes to the registered handler.

use crate::ffi::convert::*;
use crate::framework::error_handler as handler;

/// Reports an error of the component with that type id and instance id.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwRepErr(
    errCode: CrFwRepErrCode_t,
    typeId: CrFwTypeId_t,
    instanceId: CrFwInstanceId_t,
) {
    locked(|| handler::plain(errCode, typeId, instanceId));
}

/// Reports an error about a destination or a source.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwRepErrDestSrc(
    errCode: CrFwRepErrCode_t,
    typeId: CrFwTypeId_t,
    instanceId: CrFwInstanceId_t,
    destSrc: CrFwDestSrc_t,
) {
    locked(|| handler::about_peer(errCode, typeId, instanceId, destSrc));
}

/// Reports an error about a group.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwRepErrGroup(
    errCode: CrFwRepErrCode_t,
    typeId: CrFwTypeId_t,
    instanceId: CrFwInstanceId_t,
    group: CrFwGroup_t,
) {
    locked(|| handler::about_group(errCode, typeId, instanceId, group));
}

/// Reports a gap in the sequence counts.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwRepErrSeqCnt(
    errCode: CrFwRepErrCode_t,
    typeId: CrFwTypeId_t,
    instanceId: CrFwInstanceId_t,
    expSeqCnt: CrFwSeqCnt_t,
    actSeqCnt: CrFwSeqCnt_t,
    pckt: CrFwPckt_t,
) {
    locked(|| handler::about_gap(errCode, typeId, instanceId, expSeqCnt, actSeqCnt, pckt));
}

/// Reports a packet that has no route to its destination.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwRepErrInstanceIdAndDest(
    errCode: CrFwRepErrCode_t,
    typeId: CrFwTypeId_t,
    instanceId: CrFwInstanceId_t,
    secondaryInstanceId: CrFwInstanceId_t,
    dest: CrFwDestSrc_t,
    pckt: CrFwPckt_t,
) {
    locked(|| handler::about_route(errCode, typeId, instanceId, secondaryInstanceId, dest, pckt));
}

/// Reports an error about a packet.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwRepErrPckt(
    errCode: CrFwRepErrCode_t,
    typeId: CrFwTypeId_t,
    instanceId: CrFwInstanceId_t,
    pckt: CrFwPckt_t,
) {
    locked(|| handler::about_packet(errCode, typeId, instanceId, pckt));
}

/// Reports an error about an InReport.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwRepErrRep(
    errCode: CrFwRepErrCode_t,
    typeId: CrFwTypeId_t,
    instanceId: CrFwInstanceId_t,
    rep: FwSmDesc_t,
) {
    locked(|| handler::about_component(errCode, typeId, instanceId, rep));
}

/// Reports an error about an InCommand. The library never calls it.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwRepErrCmd(
    errCode: CrFwRepErrCode_t,
    typeId: CrFwTypeId_t,
    instanceId: CrFwInstanceId_t,
    cmd: FwSmDesc_t,
) {
    CrFwRepErrRep(errCode, typeId, instanceId, cmd);
}

/// Reports a kind of OutComponent that could not be made.
#[cfg(not(any(api_1_0, api_1_2)))]
#[unsafe(no_mangle)]
pub extern "C" fn CrFwRepErrKind(
    errCode: CrFwRepErrCode_t,
    typeId: CrFwTypeId_t,
    instanceId: CrFwInstanceId_t,
    servType: CrFwServType_t,
    servSubType: CrFwServSubType_t,
    disc: CrFwDiscriminant_t,
    len: CrFwPcktLength_t,
) {
    locked(|| handler::about_kind(errCode, typeId, instanceId, (servType, servSubType, disc), len));
}

/// Reports a kind of OutComponent that could not be made.
#[cfg(any(api_1_0, api_1_2))]
#[unsafe(no_mangle)]
pub extern "C" fn CrFwRepErrKind(
    errCode: CrFwRepErrCode_t,
    typeId: CrFwTypeId_t,
    instanceId: CrFwInstanceId_t,
    servType: CrFwServType_t,
    servSubType: CrFwServSubType_t,
    disc: CrFwDiscriminant_t,
) {
    locked(|| handler::about_kind(errCode, typeId, instanceId, (servType, servSubType, disc), 0));
}

/// Reports an error about the outcome of another component. The library never calls it.
#[cfg(any(api_1_0, api_1_2))]
#[unsafe(no_mangle)]
pub extern "C" fn CrFwRepErrInstanceIdAndOutcome(
    errCode: CrFwRepErrCode_t,
    typeId: CrFwTypeId_t,
    instanceId: CrFwInstanceId_t,
    secondaryInstanceId: CrFwInstanceId_t,
    outcome: CrFwOutcome_t,
) {
    let _ = (secondaryInstanceId, outcome);
    CrFwRepErr(errCode, typeId, instanceId);
}
