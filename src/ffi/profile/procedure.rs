//! `FwPrCore.h`: running a procedure.

use super::{code_of, with_procedure};
use crate::ffi::convert::*;
use crate::profile::procedure::{self, Order};
use crate::sys::handle::AnyProcedure;
use crate::sys::profile_types::*;

/// Starts a stopped procedure at its initial node, and clears the counters. No callback runs.
#[unsafe(no_mangle)]
pub extern "C" fn FwPrStart(prDesc: FwPrDesc_t) {
    locked(|| procedure::send(prDesc, Order::Start));
}

/// Stops a procedure. No callback runs.
#[unsafe(no_mangle)]
pub extern "C" fn FwPrStop(prDesc: FwPrDesc_t) {
    locked(|| procedure::send(prDesc, Order::Stop));
}

/// Has a started procedure go as far as its guards allow.
#[unsafe(no_mangle)]
pub extern "C" fn FwPrExecute(prDesc: FwPrDesc_t) {
    locked(|| procedure::send(prDesc, Order::Execute));
}

/// Starts a procedure, executes it once and stops it.
#[unsafe(no_mangle)]
pub extern "C" fn FwPrRun(prDesc: FwPrDesc_t) {
    locked(|| procedure::send(prDesc, Order::Run));
}

/// The action node last entered; -1 at the initial node; 0 if the procedure is stopped.
#[unsafe(no_mangle)]
pub extern "C" fn FwPrGetCurNode(prDesc: FwPrDesc_t) -> FwPrCounterS1_t {
    with_target(|| prDesc.resolve(), procedure::current_node)
}

/// Whether the procedure is started.
#[unsafe(no_mangle)]
pub extern "C" fn FwPrIsStarted(prDesc: FwPrDesc_t) -> FwPrBool_t {
    with_target(|| prDesc.resolve(), procedure::is_started).into()
}

/// The last error of the procedure, or prSuccess. Nothing clears it. A bad handle gives
/// prConfigErr.
#[unsafe(no_mangle)]
pub extern "C" fn FwPrGetErrCode(prDesc: FwPrDesc_t) -> FwPrErrCode_t {
    code_of(|| prDesc.resolve().map(AnyProcedure::descriptor), |procedure| procedure.error.get())
}

/// The executions since the procedure was started.
#[unsafe(no_mangle)]
pub extern "C" fn FwPrGetExecCnt(prDesc: FwPrDesc_t) -> FwPrCounterU3_t {
    with_procedure(prDesc, |procedure| procedure.executions.get())
}

/// The executions since the current node was entered.
#[unsafe(no_mangle)]
pub extern "C" fn FwPrGetNodeExecCnt(prDesc: FwPrDesc_t) -> FwPrCounterU3_t {
    with_procedure(prDesc, |procedure| procedure.executions_in_node.get())
}
