//! `InRegistry/` and `OutRegistry/`.

use crate::ffi::convert::*;
use crate::framework::out_registry::{self, NO_ROW, REGISTRY, Row};
use crate::framework::tracking::{self, IN_REGISTRY, TrackingIndex};
use crate::framework::{Lifecycle, OutComponent};
use crate::packet::Kind;
use crate::sys::Component;

fn with_incoming(inCmp: FwSmDesc_t, body: impl FnOnce(&Component, &TrackingIndex)) {
    let resolve =
        || inCmp.component().and_then(|base| Some((base, tracking::incoming_index(base)?)));
    with_target(resolve, |(base, index)| body(base, index));
}

fn with_row<R: Default>(index: CrFwCmdRepIndex_t, body: impl FnOnce(Kind, &Row) -> R) -> R {
    locked(|| out_registry::row_at(index).map_or_else(R::default, |(kind, row)| body(kind, row)))
}

/// The InRegistry.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwInRegistryMake() -> FwSmDesc_t {
    locked(|| tracking::make_in_registry().handle())
}

/// Adds a pending entry for an InCommand or an InReport, in place of the oldest.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwInRegistryStartTracking(inCmp: FwSmDesc_t) {
    with_incoming(inCmp, |base, index| IN_REGISTRY.history.start(base, index));
}

/// Changes the state in the entry of an InCommand or an InReport, if it is still there.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwInRegistryUpdateState(
    inCmp: FwSmDesc_t,
    newState: CrFwInRegistryCmdRepState_t,
) {
    with_incoming(inCmp, |base, index| IN_REGISTRY.history.update(base, index, newState as u8));
}

/// The state in the newest entry with that instance id, or crInRegistryNotTracked.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwInRegistryGetState(
    cmdRepId: CrFwInstanceId_t,
) -> CrFwInRegistryCmdRepState_t {
    locked(|| IN_REGISTRY.history.state(cmdRepId).unwrap_or(tracking::IN_NOT_TRACKED) as _)
}

/// The OutRegistry.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwOutRegistryMake() -> FwSmDesc_t {
    locked(|| out_registry::make().handle())
}

/// Adds a pending entry for an OutComponent, in place of the oldest.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwOutRegistryStartTracking(outCmp: FwSmDesc_t) {
    with(outCmp, |tracked: &OutComponent| {
        REGISTRY.history.start(tracked.base(), &tracked.data.tracking_index)
    });
}

/// Changes the state in the entry of an OutComponent, if it is still there.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwOutRegistryUpdateState(
    outCmp: FwSmDesc_t,
    newState: CrFwOutRegistryCmdRepState_t,
) {
    with(outCmp, |tracked: &OutComponent| {
        REGISTRY.history.update(tracked.base(), &tracked.data.tracking_index, newState as u8);
    });
}

/// The state in the newest entry with that instance id, or crOutRegistryNotTracked.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwOutRegistryGetState(
    cmdRepId: CrFwInstanceId_t,
) -> CrFwOutRegistryCmdRepState_t {
    locked(|| REGISTRY.history.state(cmdRepId).unwrap_or(tracking::OUT_NOT_TRACKED) as _)
}

/// The row for a type and subtype, or CR_FW_OUTREGISTRY_NSERV if there is none. The rows of
/// registered kinds are numbered past that value.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwOutRegistryGetCmdRepIndex(
    servType: CrFwServType_t,
    servSubType: CrFwServSubType_t,
) -> CrFwCmdRepIndex_t {
    locked(|| {
        out_registry::row(Kind::new(servType, servSubType, 0)).map_or(NO_ROW, |row| row.index)
    })
}

/// The service type of a row.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwOutRegistryGetServType(cmdRepIndex: CrFwCmdRepIndex_t) -> CrFwServType_t {
    with_row(cmdRepIndex, |kind, _| kind.service)
}

/// The subtype of a row.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwOutRegistryGetServSubType(
    cmdRepIndex: CrFwCmdRepIndex_t,
) -> CrFwServSubType_t {
    with_row(cmdRepIndex, |kind, _| kind.subtype)
}

/// The lowest discriminant of a row.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwOutRegistryGetLowerDiscriminant(
    cmdRepIndex: CrFwCmdRepIndex_t,
) -> CrFwDiscriminant_t {
    with_row(cmdRepIndex, |_, row| row.discriminants.map_or(0, |range| range.lower))
}

/// The highest discriminant of a row.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwOutRegistryGetUpperDiscriminant(
    cmdRepIndex: CrFwCmdRepIndex_t,
) -> CrFwDiscriminant_t {
    with_row(cmdRepIndex, |_, row| row.discriminants.map_or(0, |range| range.upper))
}

/// The enable flag of one discriminant of a row, whatever those of its type and subtype are.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwOutRegistryIsDiscriminantEnabled(
    cmdRepIndex: CrFwCmdRepIndex_t,
    disc: CrFwDiscriminant_t,
) -> CrFwBool_t {
    with_row(cmdRepIndex, |_, row| out_registry::is_discriminant_enabled(row, disc)).into()
}

/// Enables or disables a type (subtype 0), a subtype (discriminant 0) or one discriminant. The
/// three levels are independent. An unknown one sets crIllServType, crIllServSubType or
/// crIllDiscriminant.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwOutRegistrySetEnable(
    servType: CrFwServType_t,
    servSubType: CrFwServSubType_t,
    discriminant: CrFwDiscriminant_t,
    isEnabled: CrFwBool_t,
) {
    locked(|| {
        out_registry::set_enabled(Kind::new(servType, servSubType, discriminant), isEnabled != 0)
    });
}

/// Whether the component's type, subtype and discriminant are all enabled.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwOutRegistryIsEnabled(outCmp: FwSmDesc_t) -> CrFwBool_t {
    super::out_component::CrFwOutCmpDefEnableCheck(outCmp)
}
