//! `FwSmCore.h` and `FwSmConfig.h`.

use crate::ffi::convert::*;
use crate::framework::lifecycle;
use crate::sys::State;
use crate::sys::profile_types::*;

/// Starts a stopped machine.
#[unsafe(no_mangle)]
pub extern "C" fn FwSmStart(smDesc: FwSmDesc_t) {
    with_any(smDesc, lifecycle::start);
}

/// Stops a started machine.
#[unsafe(no_mangle)]
pub extern "C" fn FwSmStop(smDesc: FwSmDesc_t) {
    with_any(smDesc, lifecycle::stop);
}

/// Sends a trigger to a started machine.
#[unsafe(no_mangle)]
pub extern "C" fn FwSmMakeTrans(smDesc: FwSmDesc_t, transId: FwSmCounterU2_t) {
    with_any(smDesc, |base| lifecycle::fire(base, transId));
}

/// Sends the trigger FW_TR_EXECUTE.
#[unsafe(no_mangle)]
pub extern "C" fn FwSmExecute(smDesc: FwSmDesc_t) {
    with_any(smDesc, lifecycle::execute);
}

/// The id of the current state, or 0 if the machine is stopped.
#[unsafe(no_mangle)]
pub extern "C" fn FwSmGetCurState(smDesc: FwSmDesc_t) -> FwSmCounterS1_t {
    with_any(smDesc, |base| base.state.get() as _)
}

/// The current state of the machine embedded in the current state, or -1 if there is none.
#[unsafe(no_mangle)]
pub extern "C" fn FwSmGetCurStateEmb(smDesc: FwSmDesc_t) -> FwSmCounterS1_t {
    with_any(smDesc, lifecycle::substate).map_or(-1, |id| id as _)
}

/// Whether the machine is started.
#[unsafe(no_mangle)]
pub extern "C" fn FwSmIsStarted(smDesc: FwSmDesc_t) -> FwSmBool_t {
    with_any(smDesc, |base| (base.state.get() != State::Stopped).into())
}

/// The executions since the machine was started.
#[unsafe(no_mangle)]
pub extern "C" fn FwSmGetExecCnt(smDesc: FwSmDesc_t) -> FwSmCounterU3_t {
    with_any(smDesc, |base| base.executions.get())
}

/// The executions since the current state was entered.
#[unsafe(no_mangle)]
pub extern "C" fn FwSmGetStateExecCnt(smDesc: FwSmDesc_t) -> FwSmCounterU3_t {
    with_any(smDesc, |base| base.executions_in_state.get())
}

/// The machine's data pointer. That of a framework component is its CrFwCmpData_t.
#[unsafe(no_mangle)]
pub extern "C" fn FwSmGetData(smDesc: FwSmDesc_t) -> *mut c_void {
    with_any(smDesc, |base| (&raw const base.data).cast_mut().cast())
}
