//! `FwSmConfig.h`: configuring and checking a state machine.

use super::{code_of, with_machine, with_ready};
use crate::ffi::convert::*;
use crate::profile::Sort::{Branch, Station};
use crate::profile::configure::{self, Source, StateActions};
use crate::profile::{END, check, derive};
use crate::sys::descriptor::{Action, Edge, Guard};
use crate::sys::handle::AnyMachine;
use crate::sys::profile_types::*;

#[inline(never)]
fn add(smDesc: FwSmDesc_t, source: Source, edge: Edge, action: FwSmAction_t, guard: FwSmGuard_t) {
    let (action, guard) = (Action::of_machine(action), Guard::of_machine(guard));
    with_ready(|| smDesc.machine(), |it| configure::add_edge(it, source, edge, action, guard));
}

/// Gives the machine a pointer for its callbacks to use. A framework component keeps its own.
#[unsafe(no_mangle)]
pub extern "C" fn FwSmSetData(smDesc: FwSmDesc_t, smData: *mut c_void) {
    with_machine(smDesc, |machine| machine.data.set(smData));
}

/// The machine's data pointer. That of a framework component is its CrFwCmpData_t.
#[unsafe(no_mangle)]
pub extern "C" fn FwSmGetData(smDesc: FwSmDesc_t) -> *mut c_void {
    with_target(
        || smDesc.resolve(),
        |machine| match machine {
            AnyMachine::Component(base) => base.data.address(),
            AnyMachine::Described(machine) => machine.data.get(),
        },
    )
}

/// Adds a state, and reserves its outgoing transitions. Each action, and the embedded machine, may
/// be NULL. Note the order of the actions: entry, exit, do.
#[unsafe(no_mangle)]
pub extern "C" fn FwSmAddState(
    smDesc: FwSmDesc_t,
    stateId: FwSmCounterS1_t,
    nOfOutTrans: FwSmCounterS1_t,
    entryAction: FwSmAction_t,
    exitAction: FwSmAction_t,
    doAction: FwSmAction_t,
    esmDesc: FwSmDesc_t,
) {
    let actions = StateActions {
        on_entry: Action::of_machine(entryAction),
        on_execute: Action::of_machine(doAction),
        on_exit: Action::of_machine(exitAction),
    };
    with_ready(
        || smDesc.machine(),
        |machine| configure::add_state(machine, stateId, nOfOutTrans, &actions, esmDesc),
    );
}

/// Adds a choice pseudo-state, and reserves its outgoing transitions: at least one.
#[unsafe(no_mangle)]
pub extern "C" fn FwSmAddChoicePseudoState(
    smDesc: FwSmDesc_t,
    choiceId: FwSmCounterS1_t,
    nOfOutTrans: FwSmCounterS1_t,
) {
    with_ready(
        || smDesc.machine(),
        |machine| configure::add_branch(machine, choiceId, nOfOutTrans),
    );
}

/// Adds the initial transition, to a state.
#[unsafe(no_mangle)]
pub extern "C" fn FwSmAddTransIpsToSta(
    smDesc: FwSmDesc_t,
    destId: FwSmCounterS1_t,
    trAction: FwSmAction_t,
) {
    let transition = Edge::to(Station.target(destId));
    add(smDesc, Source::Initial, transition, trAction, None);
}

/// Adds the initial transition, to a choice.
#[unsafe(no_mangle)]
pub extern "C" fn FwSmAddTransIpsToCps(
    smDesc: FwSmDesc_t,
    destId: FwSmCounterS1_t,
    trAction: FwSmAction_t,
) {
    let transition = Edge::to(Branch.target(destId));
    add(smDesc, Source::Initial, transition, trAction, None);
}

/// Adds a transition from a state to a state. As for every transition, the source must have been
/// added, a NULL guard is true, and those added first have priority.
#[unsafe(no_mangle)]
pub extern "C" fn FwSmAddTransStaToSta(
    smDesc: FwSmDesc_t,
    transId: FwSmCounterU2_t,
    srcId: FwSmCounterS1_t,
    destId: FwSmCounterS1_t,
    trAction: FwSmAction_t,
    trGuard: FwSmGuard_t,
) {
    let transition = Edge::to(Station.target(destId)).on(transId);
    add(smDesc, Source::Node(Station, srcId), transition, trAction, trGuard);
}

/// Adds a transition from a state to a choice.
#[unsafe(no_mangle)]
pub extern "C" fn FwSmAddTransStaToCps(
    smDesc: FwSmDesc_t,
    transId: FwSmCounterU2_t,
    srcId: FwSmCounterS1_t,
    destId: FwSmCounterS1_t,
    trAction: FwSmAction_t,
    trGuard: FwSmGuard_t,
) {
    let transition = Edge::to(Branch.target(destId)).on(transId);
    add(smDesc, Source::Node(Station, srcId), transition, trAction, trGuard);
}

/// Adds a transition from a choice to a state.
#[unsafe(no_mangle)]
pub extern "C" fn FwSmAddTransCpsToSta(
    smDesc: FwSmDesc_t,
    srcId: FwSmCounterS1_t,
    destId: FwSmCounterS1_t,
    trAction: FwSmAction_t,
    trGuard: FwSmGuard_t,
) {
    let transition = Edge::to(Station.target(destId));
    add(smDesc, Source::Node(Branch, srcId), transition, trAction, trGuard);
}

/// Adds a transition from a state to the final pseudo-state.
#[unsafe(no_mangle)]
pub extern "C" fn FwSmAddTransStaToFps(
    smDesc: FwSmDesc_t,
    transId: FwSmCounterU2_t,
    srcId: FwSmCounterS1_t,
    trAction: FwSmAction_t,
    trGuard: FwSmGuard_t,
) {
    let transition = Edge::to(END).on(transId);
    add(smDesc, Source::Node(Station, srcId), transition, trAction, trGuard);
}

/// Adds a transition from a choice to the final pseudo-state.
#[unsafe(no_mangle)]
pub extern "C" fn FwSmAddTransCpsToFps(
    smDesc: FwSmDesc_t,
    srcId: FwSmCounterS1_t,
    trAction: FwSmAction_t,
    trGuard: FwSmGuard_t,
) {
    let transition = Edge::to(END);
    add(smDesc, Source::Node(Branch, srcId), transition, trAction, trGuard);
}

/// The first fault in the configuration, or smSuccess. It changes nothing, not even the error
/// code. A framework component gives smSuccess, a bad handle smConfigErr.
#[unsafe(no_mangle)]
pub extern "C" fn FwSmCheck(smDesc: FwSmDesc_t) -> FwSmErrCode_t {
    code_of(|| smDesc.resolve().map(AnyMachine::descriptor), check::check)
}

/// As FwSmCheck, for the embedded machines at every depth and then for this one.
#[unsafe(no_mangle)]
pub extern "C" fn FwSmCheckRec(smDesc: FwSmDesc_t) -> FwSmErrCode_t {
    code_of(|| smDesc.resolve().map(AnyMachine::descriptor), check::check_with_embedded)
}

/// Replaces an action wherever this derived machine uses it.
#[unsafe(no_mangle)]
pub extern "C" fn FwSmOverrideAction(
    smDesc: FwSmDesc_t,
    oldAction: FwSmAction_t,
    newAction: FwSmAction_t,
) {
    let (old, new) = (Action::of_machine(oldAction), Action::of_machine(newAction));
    with_machine(smDesc, |machine| derive::override_action(machine, old, new));
}

/// Replaces a guard wherever this derived machine uses it.
#[unsafe(no_mangle)]
pub extern "C" fn FwSmOverrideGuard(
    smDesc: FwSmDesc_t,
    oldGuard: FwSmGuard_t,
    newGuard: FwSmGuard_t,
) {
    let (old, new) = (Guard::of_machine(oldGuard), Guard::of_machine(newGuard));
    with_machine(smDesc, |machine| derive::override_guard(machine, old, new));
}

/// Embeds a machine in a state of a derived machine that has none there.
#[unsafe(no_mangle)]
pub extern "C" fn FwSmEmbed(smDesc: FwSmDesc_t, stateId: FwSmCounterS1_t, esmDesc: FwSmDesc_t) {
    with_machine(smDesc, |machine| derive::embed(machine, stateId, esmDesc));
}
