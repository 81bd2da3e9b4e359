//! The `DCreate` and `SCreate` headers: making and releasing descriptors.

use super::with_ready;
use crate::ffi::convert::*;
use crate::framework::machines::MACHINE;
use crate::profile::{configure, derive};
use crate::sys::descriptor::{Descriptor, Kind};
use crate::sys::profile_types::*;

fn initialise(descriptor: impl FnOnce() -> Option<&'static Descriptor>, kind: Kind) {
    with_target(
        || descriptor().filter(|it| !it.is_derived()),
        |it| configure::initialise(it, kind),
    );
}

fn initialise_derived<H>(derived: H, base: H, resolve: fn(H) -> Option<&'static Descriptor>) {
    let both = || resolve(derived).zip(resolve(base).filter(|base| base.is_ready()));
    with_target(both, |(derived, base)| derive::initialise(derived, base));
}

fn release(descriptor: impl FnOnce() -> Option<&'static Descriptor>, how: fn(&Descriptor)) {
    with_target(|| descriptor().filter(|it| it.is_on_heap()), how);
}

/// Makes a machine with malloc. The transitions include the initial one; actions and guards are
/// counted by address. NULL if a count is negative, there is no transition, or memory runs out.
#[unsafe(no_mangle)]
pub extern "C" fn FwSmCreate(
    nOfStates: FwSmCounterS1_t,
    nOfChoicePseudoStates: FwSmCounterS1_t,
    nOfTrans: FwSmCounterS1_t,
    nOfActions: FwSmCounterS1_t,
    nOfGuards: FwSmCounterS1_t,
) -> FwSmDesc_t {
    let counts = [nOfStates, nOfChoicePseudoStates, nOfTrans, nOfActions, nOfGuards];
    locked(|| configure::create(MACHINE, counts)).map_or(FwSmDesc_t::NULL, Descriptor::as_machine)
}

/// Derives a machine with malloc, and one from each embedded machine, which FwSmGetEmbSm gives.
/// NULL if memory runs out, or if one of them is not an FW Profile machine that can be run.
#[unsafe(no_mangle)]
pub extern "C" fn FwSmCreateDer(smDesc: FwSmDesc_t) -> FwSmDesc_t {
    with_ready(|| smDesc.machine(), derive::create).map_or(FwSmDesc_t::NULL, Descriptor::as_machine)
}

/// Frees a machine from FwSmCreate. Those derived from it can then be released, but not run.
#[unsafe(no_mangle)]
pub extern "C" fn FwSmRelease(smDesc: FwSmDesc_t) {
    release(|| smDesc.machine(), Descriptor::release);
}

/// Frees a machine from FwSmCreateDer.
#[unsafe(no_mangle)]
pub extern "C" fn FwSmReleaseDer(smDesc: FwSmDesc_t) {
    FwSmRelease(smDesc);
}

/// Frees a machine from FwSmCreate, and those embedded in it at every depth.
#[unsafe(no_mangle)]
pub extern "C" fn FwSmReleaseRec(smDesc: FwSmDesc_t) {
    release(|| smDesc.machine(), Descriptor::release_with_embedded);
}

/// Prepares a machine from FW_SM_INST or FW_SM_INST_NOCPS for its configuration. Call it once.
#[unsafe(no_mangle)]
pub extern "C" fn FwSmInit(smDesc: FwSmDesc_t) {
    initialise(|| smDesc.machine(), MACHINE);
}

/// Derives a machine from FW_SM_INST_DER from a base. It starts with no embedded machine.
#[unsafe(no_mangle)]
pub extern "C" fn FwSmInitDer(smDesc: FwSmDesc_t, smDescBase: FwSmDesc_t) {
    initialise_derived(smDesc, smDescBase, FwSmDesc_t::machine);
}

/// Makes a procedure with malloc. NULL unless it has at least two flows, from one action to as many
/// as action nodes, and no more guards than flows; or if memory runs out.
#[unsafe(no_mangle)]
pub extern "C" fn FwPrCreate(
    nOfANodes: FwPrCounterS1_t,
    nOfDNodes: FwPrCounterS1_t,
    nOfFlows: FwPrCounterS1_t,
    nOfActions: FwPrCounterS1_t,
    nOfGuards: FwPrCounterS1_t,
) -> FwPrDesc_t {
    let counts = [nOfANodes, nOfDNodes, nOfFlows, nOfActions, nOfGuards];
    locked(|| configure::create(Kind::Procedure, counts))
        .map(Descriptor::as_procedure)
        .unwrap_or_default()
}

/// Derives a procedure with malloc. NULL if memory runs out.
#[unsafe(no_mangle)]
pub extern "C" fn FwPrCreateDer(prDesc: FwPrDesc_t) -> FwPrDesc_t {
    with_ready(|| prDesc.procedure(), derive::create)
        .map(Descriptor::as_procedure)
        .unwrap_or_default()
}

/// Frees a procedure from FwPrCreate. Those derived from it can then be released, but not run.
#[unsafe(no_mangle)]
pub extern "C" fn FwPrRelease(prDesc: FwPrDesc_t) {
    release(|| prDesc.procedure(), Descriptor::release);
}

/// Frees a procedure from FwPrCreateDer.
#[unsafe(no_mangle)]
pub extern "C" fn FwPrReleaseDer(prDesc: FwPrDesc_t) {
    FwPrRelease(prDesc);
}

/// Prepares a procedure from FW_PR_INST or FW_PR_INST_NODEC for its configuration. Call it once.
#[unsafe(no_mangle)]
pub extern "C" fn FwPrInit(prDesc: FwPrDesc_t) {
    initialise(|| prDesc.procedure(), Kind::Procedure);
}

/// Derives a procedure from FW_PR_INST_DER from a base.
#[unsafe(no_mangle)]
pub extern "C" fn FwPrInitDer(prDesc: FwPrDesc_t, prDescBase: FwPrDesc_t) {
    initialise_derived(prDesc, prDescBase, FwPrDesc_t::procedure);
}
