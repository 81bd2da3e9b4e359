//! `InManager/` and `OutManager/`.

use crate::ffi::convert::*;
use crate::framework::{InCommand, InManager, OutManager};

/// The InManager of that id. An id out of range gives NULL and sets crInManagerIllId.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwInManagerMake(inManagerId: CrFwInstanceId_t) -> FwSmDesc_t {
    locked(|| handle_of(InManager::make(inManagerId)))
}

/// Hands an InCommand or an InReport to the manager. If that is full it returns 0, after an error
/// report, and the caller keeps the component.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwInManagerLoad(smDesc: FwSmDesc_t, inCmp: FwSmDesc_t) -> CrFwBool_t {
    with(smDesc, |manager: &InManager| with_any(inCmp, |component| manager.load(component))).into()
}

/// Aborts one of the manager's commands, as CrFwInCmdAbort does, and releases it at once. Gives
/// crStatusUnknown if the manager does not hold it.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwInManagerAbort(smDesc: FwSmDesc_t, inCmd: FwSmDesc_t) -> CrFwStatus_t {
    status(|| typed::<InManager>(smDesc)?.abort(Some(typed::<InCommand>(inCmd)?)))
}

/// Aborts and releases every command that the manager holds. Its reports stay.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwInManagerAbortAll(smDesc: FwSmDesc_t) -> CrFwStatus_t {
    status(|| typed::<InManager>(smDesc)?.abort(None))
}

/// The number of commands and reports that the manager holds.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwInManagerGetNOfPendingInCmp(smDesc: FwSmDesc_t) -> CrFwCounterU1_t {
    with(smDesc, |manager: &InManager| manager.0.data.pending.get())
}

/// The number of successful loads since the last Reset.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwInManagerGetNOfLoadedInCmp(smDesc: FwSmDesc_t) -> CrFwCounterU2_t {
    with(smDesc, |manager: &InManager| manager.0.data.loaded.get())
}

/// The number of commands and reports that the manager can hold.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwInManagerGetPCRLSize(smDesc: FwSmDesc_t) -> CrFwCounterU1_t {
    with(smDesc, |manager: &InManager| manager.0.configured_size(&CR_FW_INMANAGER_PCRLSIZE) as _)
}

/// The OutManager of that id. An id out of range gives NULL and sets crOutManagerIllId.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwOutManagerMake(outManagerId: CrFwInstanceId_t) -> FwSmDesc_t {
    locked(|| handle_of(OutManager::make(outManagerId)))
}

/// Hands an OutComponent to the manager. If that is full it returns 0, after an error report, and
/// releases the component.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwOutManagerLoad(smDesc: FwSmDesc_t, outCmp: FwSmDesc_t) -> CrFwBool_t {
    with(smDesc, |manager: &OutManager| with(outCmp, |component| manager.load(component))).into()
}

/// The number of components that the manager holds.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwOutManagerGetNOfPendingOutCmp(smDesc: FwSmDesc_t) -> CrFwCounterU1_t {
    with(smDesc, |manager: &OutManager| manager.0.data.pending.get())
}

/// The bytes in the packets of the components that the manager holds.
#[cfg(not(api_1_0))]
#[unsafe(no_mangle)]
pub extern "C" fn CrFwOutManagerGetSizeOfPendingOutCmp(smDesc: FwSmDesc_t) -> CrFwCounterU3_t {
    with(smDesc, |manager: &OutManager| manager.pending_bytes() as _)
}

/// The number of successful loads since the last Reset.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwOutManagerGetNOfLoadedOutCmp(smDesc: FwSmDesc_t) -> CrFwCounterU2_t {
    with(smDesc, |manager: &OutManager| manager.0.data.loaded.get())
}

/// The number of components that the manager can hold.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwOutManagerGetPOCLSize(smDesc: FwSmDesc_t) -> CrFwCounterU1_t {
    with(smDesc, |manager: &OutManager| manager.0.configured_size(&CR_FW_OUTMANAGER_POCLSIZE) as _)
}
