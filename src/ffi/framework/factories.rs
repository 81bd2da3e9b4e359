//! `InFactory/` and `OutFactory/`.

use crate::ffi::convert::*;
use crate::framework::{InCommand, InReport, OutComponent, Pooled, Typed, in_factory, out_factory};
use crate::packet::Kind;
use crate::sys::error_code;

/// Releases the `T` behind a handle. Any other handle sets `code`, as a free `T` does.
fn release<T: Typed>(handle: FwSmDesc_t, code: CrFwAppErrCode_t, release: fn(&'static T)) {
    locked(|| error_code::expect(handle.component().and_then(T::of), code).map_or((), release));
}

/// The InFactory.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwInFactoryMake() -> FwSmDesc_t {
    locked(|| in_factory::make().handle())
}

/// An InCommand that owns `pckt`; it is CONFIGURED if it is valid. On failure it gives NULL, sets
/// the application error code, and leaves the packet with the caller.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwInFactoryMakeInCmd(pckt: CrFwPckt_t) -> FwSmDesc_t {
    with_argument(pckt, |packet| handle_of(in_factory::make_command(packet)))
}

/// As CrFwInFactoryMakeInCmd, for an InReport.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwInFactoryMakeInRep(pckt: CrFwPckt_t) -> FwSmDesc_t {
    with_argument(pckt, |packet| handle_of(in_factory::make_report(packet)))
}

/// Releases an InCommand and its packet. Anything but an allocated one sets crInCmdRelErr.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwInFactoryReleaseInCmd(inCmdInstance: FwSmDesc_t) {
    release(inCmdInstance, crInCmdRelErr, in_factory::release_command);
}

/// Releases an InReport and its packet. Anything but an allocated one sets crInRepRelErr.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwInFactoryReleaseInRep(inRepInstance: FwSmDesc_t) {
    release(inRepInstance, crInRepRelErr, in_factory::release_report);
}

/// The number of InCommands in use.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwInFactoryGetNOfAllocatedInCmd() -> CrFwInFactoryPoolIndex_t {
    locked(|| InCommand::pool().allocated() as _)
}

/// The number of InReports in use.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwInFactoryGetNOfAllocatedInRep() -> CrFwInFactoryPoolIndex_t {
    locked(|| InReport::pool().allocated() as _)
}

/// The size of the pool of InCommands.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwInFactoryGetMaxNOfInCmd() -> CrFwInFactoryPoolIndex_t {
    CR_FW_INFACTORY_MAX_NOF_INCMD as _
}

/// The size of the pool of InReports.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwInFactoryGetMaxNOfInRep() -> CrFwInFactoryPoolIndex_t {
    CR_FW_INFACTORY_MAX_NOF_INREP as _
}

/// The OutFactory.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwOutFactoryMake() -> FwSmDesc_t {
    locked(|| out_factory::make().handle())
}

/// An OutComponent with a packet of `length` bytes, or of its kind's length for 0. The caller
/// must load it or release it. On failure it gives NULL, after an error report.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwOutFactoryMakeOutCmp(
    servType: CrFwServType_t,
    subType: CrFwServSubType_t,
    discriminant: CrFwDiscriminant_t,
    length: CrFwPcktLength_t,
) -> FwSmDesc_t {
    let kind = Kind::new(servType, subType, discriminant);
    locked(|| handle_of(out_factory::make_component(kind, length as usize)))
}

/// Releases an OutComponent and its packet. Anything but an allocated one sets crOutCmpRelErr.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwOutFactoryReleaseOutCmp(outCmpInstance: FwSmDesc_t) {
    release(outCmpInstance, crOutCmpRelErr, out_factory::release);
}

/// The number of OutComponents in use.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwOutFactoryGetNOfAllocatedOutCmp() -> CrFwOutFactoryPoolIndex_t {
    locked(|| OutComponent::pool().allocated() as _)
}

/// The size of the pool of OutComponents.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwOutFactoryGetMaxNOfOutCmp() -> CrFwOutFactoryPoolIndex_t {
    CR_FW_OUTFACTORY_MAX_NOF_OUTCMP as _
}

/// The number of instance ids that OutComponents go through before one comes again.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwOutFactoryGetNOfInstanceId() -> CrFwInstanceId_t {
    out_factory::INSTANCE_IDS as _
}
