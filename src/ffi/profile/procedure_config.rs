//! `FwPrConfig.h`: configuring and checking a procedure.

use super::{code_of, with_procedure, with_ready};
use crate::ffi::convert::*;
use crate::profile::Sort::{Branch, Station};
use crate::profile::configure::{self, Source};
use crate::profile::{END, check, derive};
use crate::sys::descriptor::{Action, Edge, Guard};
use crate::sys::handle::AnyProcedure;
use crate::sys::profile_types::*;

fn add(prDesc: FwPrDesc_t, source: Source, target: i8, guard: FwPrGuard_t) {
    let (flow, action, guard) = (Edge::to(target), Action::default(), Guard::of_procedure(guard));
    with_ready(|| prDesc.procedure(), |it| configure::add_edge(it, source, flow, action, guard));
}

/// Gives the procedure a pointer for its callbacks to use. The procedures that belong to one
/// framework component keep their own.
#[unsafe(no_mangle)]
pub extern "C" fn FwPrSetData(prDesc: FwPrDesc_t, prData: *mut c_void) {
    let place = || match prDesc.resolve()? {
        AnyProcedure::Stage(_) => None,
        AnyProcedure::Routine(routine) => Some(&routine.data),
        AnyProcedure::Described(procedure) => Some(&procedure.data),
    };
    with_target(place, |place| place.set(prData));
}

/// The procedure's data pointer. That of a component's procedure is its CrFwCmpData_t.
#[unsafe(no_mangle)]
pub extern "C" fn FwPrGetData(prDesc: FwPrDesc_t) -> *mut c_void {
    let data = || match prDesc.resolve()? {
        AnyProcedure::Stage(stage) => Some(stage.owner()?.data.address()),
        AnyProcedure::Routine(routine) => Some(routine.data.get()),
        AnyProcedure::Described(procedure) => Some(procedure.data.get()),
    };
    with_target(data, |data| data)
}

/// Adds an action node, and reserves its one outgoing flow. The action must not be NULL.
#[unsafe(no_mangle)]
pub extern "C" fn FwPrAddActionNode(
    prDesc: FwPrDesc_t,
    nodeId: FwPrCounterS1_t,
    action: FwPrAction_t,
) {
    let action = Action::of_procedure(action);
    with_ready(|| prDesc.procedure(), |it| configure::add_action_node(it, nodeId, action));
}

/// Adds a decision node, and reserves its outgoing flows: at least two.
#[unsafe(no_mangle)]
pub extern "C" fn FwPrAddDecisionNode(
    prDesc: FwPrDesc_t,
    nodeId: FwPrCounterS1_t,
    nOfOutFlows: FwPrCounterS1_t,
) {
    with_ready(|| prDesc.procedure(), |it| configure::add_branch(it, nodeId, nOfOutFlows));
}

/// Adds the initial flow, to an action node.
#[unsafe(no_mangle)]
pub extern "C" fn FwPrAddFlowIniToAct(
    prDesc: FwPrDesc_t,
    destId: FwPrCounterS1_t,
    cfGuard: FwPrGuard_t,
) {
    add(prDesc, Source::Initial, Station.target(destId), cfGuard);
}

/// Adds the initial flow, to a decision node.
#[unsafe(no_mangle)]
pub extern "C" fn FwPrAddFlowIniToDec(
    prDesc: FwPrDesc_t,
    destId: FwPrCounterS1_t,
    cfGuard: FwPrGuard_t,
) {
    add(prDesc, Source::Initial, Branch.target(destId), cfGuard);
}

/// Adds a flow from an action node to an action node. As for every flow, the source must have
/// been added, and a NULL guard is true.
#[unsafe(no_mangle)]
pub extern "C" fn FwPrAddFlowActToAct(
    prDesc: FwPrDesc_t,
    srcId: FwPrCounterS1_t,
    destId: FwPrCounterS1_t,
    cfGuard: FwPrGuard_t,
) {
    add(prDesc, Source::Node(Station, srcId), Station.target(destId), cfGuard);
}

/// Adds a flow from an action node to a decision node.
#[unsafe(no_mangle)]
pub extern "C" fn FwPrAddFlowActToDec(
    prDesc: FwPrDesc_t,
    srcId: FwPrCounterS1_t,
    destId: FwPrCounterS1_t,
    cfGuard: FwPrGuard_t,
) {
    add(prDesc, Source::Node(Station, srcId), Branch.target(destId), cfGuard);
}

/// Adds a flow from a decision node to an action node. Those added first have priority.
#[unsafe(no_mangle)]
pub extern "C" fn FwPrAddFlowDecToAct(
    prDesc: FwPrDesc_t,
    srcId: FwPrCounterS1_t,
    destId: FwPrCounterS1_t,
    cfGuard: FwPrGuard_t,
) {
    add(prDesc, Source::Node(Branch, srcId), Station.target(destId), cfGuard);
}

/// Adds a flow from a decision node to a decision node.
#[unsafe(no_mangle)]
pub extern "C" fn FwPrAddFlowDecToDec(
    prDesc: FwPrDesc_t,
    srcId: FwPrCounterS1_t,
    destId: FwPrCounterS1_t,
    cfGuard: FwPrGuard_t,
) {
    add(prDesc, Source::Node(Branch, srcId), Branch.target(destId), cfGuard);
}

/// Adds a flow from an action node to the final node.
#[unsafe(no_mangle)]
pub extern "C" fn FwPrAddFlowActToFin(
    prDesc: FwPrDesc_t,
    srcId: FwPrCounterS1_t,
    cfGuard: FwPrGuard_t,
) {
    add(prDesc, Source::Node(Station, srcId), END, cfGuard);
}

/// Adds a flow from a decision node to the final node.
#[unsafe(no_mangle)]
pub extern "C" fn FwPrAddFlowDecToFin(
    prDesc: FwPrDesc_t,
    srcId: FwPrCounterS1_t,
    cfGuard: FwPrGuard_t,
) {
    add(prDesc, Source::Node(Branch, srcId), END, cfGuard);
}

/// The first fault in the configuration, or prSuccess. It changes nothing, not even the error
/// code. The library's own procedures give prSuccess, a bad handle prConfigErr.
#[unsafe(no_mangle)]
pub extern "C" fn FwPrCheck(prDesc: FwPrDesc_t) -> FwPrErrCode_t {
    code_of(|| prDesc.resolve().map(AnyProcedure::descriptor), check::check)
}

/// Replaces an action wherever this derived procedure uses it.
#[unsafe(no_mangle)]
pub extern "C" fn FwPrOverrideAction(
    prDesc: FwPrDesc_t,
    oldAction: FwPrAction_t,
    newAction: FwPrAction_t,
) {
    let (old, new) = (Action::of_procedure(oldAction), Action::of_procedure(newAction));
    with_procedure(prDesc, |procedure| derive::override_action(procedure, old, new));
}

/// Replaces a guard wherever this derived procedure uses it.
#[unsafe(no_mangle)]
pub extern "C" fn FwPrOverrideGuard(
    prDesc: FwPrDesc_t,
    oldGuard: FwPrGuard_t,
    newGuard: FwPrGuard_t,
) {
    let (old, new) = (Guard::of_procedure(oldGuard), Guard::of_procedure(newGuard));
    with_procedure(prDesc, |procedure| derive::override_guard(procedure, old, new));
}
