//! `FwSmCore.h`: running a state machine or a framework component.

use super::{code_of, with_machine};
use crate::ffi::convert::*;
use crate::framework::{lifecycle, machines};
use crate::profile::machine::EXECUTE;
use crate::sys::descriptor::Order;
use crate::sys::error_code;
use crate::sys::handle::AnyMachine::{self, Component, Described};
use crate::sys::profile_types::*;

#[inline(always)]
fn with_either<R: Default>(smDesc: FwSmDesc_t, body: impl FnOnce(AnyMachine) -> R) -> R {
    with_target(|| smDesc.resolve(), body)
}

/// Starts a stopped machine: it clears the counters and takes the initial transition.
#[unsafe(no_mangle)]
pub extern "C" fn FwSmStart(smDesc: FwSmDesc_t) {
    locked(|| machines::send(smDesc, Order::Start, lifecycle::start));
}

/// Stops a started machine: first the machine embedded in its state, then that state's exit action.
#[unsafe(no_mangle)]
pub extern "C" fn FwSmStop(smDesc: FwSmDesc_t) {
    locked(|| machines::send(smDesc, Order::Stop, lifecycle::stop));
}

/// Sends a trigger to a started machine. The embedded machine gets it first; then the first
/// transition that has this trigger and a true guard is taken.
#[unsafe(no_mangle)]
pub extern "C" fn FwSmMakeTrans(smDesc: FwSmDesc_t, transId: FwSmCounterU2_t) {
    locked(|| machines::send(smDesc, Order::Fire(transId), |base| lifecycle::fire(base, transId)));
}

/// Sends the trigger FW_TR_EXECUTE, which first counts and runs the state's do action.
#[unsafe(no_mangle)]
pub extern "C" fn FwSmExecute(smDesc: FwSmDesc_t) {
    locked(|| machines::send(smDesc, Order::Fire(EXECUTE), lifecycle::execute));
}

/// The machine embedded in the current state, or NULL.
#[unsafe(no_mangle)]
pub extern "C" fn FwSmGetEmbSmCur(smDesc: FwSmDesc_t) -> FwSmDesc_t {
    with_machine(smDesc, |machine| machine.embedded_in(machine.current.get()))
}

/// The machine embedded in state `i`, or NULL.
#[unsafe(no_mangle)]
pub extern "C" fn FwSmGetEmbSm(smDesc: FwSmDesc_t, i: FwSmCounterS1_t) -> FwSmDesc_t {
    with_machine(smDesc, |machine| {
        error_code::expect(machine.room_in(i), CR_FW_ERR_BAD_ARGUMENT).unwrap_or_default()
    })
}

/// The id of the current state, or 0 if the machine is stopped.
#[unsafe(no_mangle)]
pub extern "C" fn FwSmGetCurState(smDesc: FwSmDesc_t) -> FwSmCounterS1_t {
    with_either(smDesc, machines::state)
}

/// The current state of the machine embedded in the current state, or -1 if there is none.
/// For a framework component it is the sub-state of CONFIGURED.
#[unsafe(no_mangle)]
pub extern "C" fn FwSmGetCurStateEmb(smDesc: FwSmDesc_t) -> FwSmCounterS1_t {
    with_either(smDesc, machines::embedded_state).unwrap_or(-1)
}

/// Whether the machine is started.
#[unsafe(no_mangle)]
pub extern "C" fn FwSmIsStarted(smDesc: FwSmDesc_t) -> FwSmBool_t {
    with_either(smDesc, machines::is_started).into()
}

/// The last error of the machine, or smSuccess. Nothing clears it. A bad handle gives smConfigErr.
#[unsafe(no_mangle)]
pub extern "C" fn FwSmGetErrCode(smDesc: FwSmDesc_t) -> FwSmErrCode_t {
    code_of(|| smDesc.resolve().map(AnyMachine::descriptor), |machine| machine.error.get())
}

/// The executions since the machine was started.
#[unsafe(no_mangle)]
pub extern "C" fn FwSmGetExecCnt(smDesc: FwSmDesc_t) -> FwSmCounterU3_t {
    with_either(smDesc, |machine| match machine {
        Component(base) => base.executions.get(),
        Described(machine) => machine.executions.get(),
    })
}

/// The executions since the current state was entered.
#[unsafe(no_mangle)]
pub extern "C" fn FwSmGetStateExecCnt(smDesc: FwSmDesc_t) -> FwSmCounterU3_t {
    with_either(smDesc, |machine| match machine {
        Component(base) => base.executions_in_state.get(),
        Described(machine) => machine.executions_in_node.get(),
    })
}
