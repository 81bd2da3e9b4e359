//! `UtilityFunctions/CrFwUtilityFunctions.h`.

use crate::ffi::convert::*;
use crate::framework::SUCCESS;
use crate::sys::profile_types::{FwPrBool_t, FwSmBool_t};
use crate::sys::{bytes, crc, error_code};

/// A ready-made check or action, which does not look at its handle.
#[inline(always)]
fn constant<H, R>(_handle: H, mark: u8, result: R) -> R {
    keep_distinct(mark);
    result
}

fn has_outcome(smDesc: FwSmDesc_t, outcome: Outcome) -> FwSmBool_t {
    with_target(|| smDesc.component_data(), |data| (data.outcome.get() == outcome).into())
}

/// The position of `key` among ascending `keys`, or their number if it is not there.
///
/// # Safety
///
/// `keys` must be NULL or point to `length` keys.
unsafe fn find<K: Ord>(keys: *const K, length: usize, key: K) -> usize {
    // SAFETY: as the caller promises.
    let keys = unsafe { core::ptr::slice_from_raw_parts(keys, length).as_ref() };
    keys.and_then(|keys| keys.binary_search(&key).ok()).unwrap_or(length)
}

/// The application error code: the last one set. Reading does not clear it.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwGetAppErrCode() -> CrFwAppErrCode_t {
    locked(error_code::get)
}

/// Sets the application error code.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwSetAppErrCode(errCode: CrFwAppErrCode_t) {
    locked(|| error_code::set(errCode));
}

/// Sets the outcome of a component, from its action.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwSetSmOutcome(smDesc: FwSmDesc_t, outcome: CrFwOutcome_t) {
    with_target(|| smDesc.component_data(), |data| data.outcome.set(outcome));
}

/// The outcome of a component.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwGetSmOutcome(smDesc: FwSmDesc_t) -> CrFwOutcome_t {
    with_target(|| smDesc.component_data(), |data| data.outcome.get())
}

/// Sets the outcome of a component, from its hook or its validity check.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwSetPrOutcome(prDesc: FwPrDesc_t, outcome: CrFwOutcome_t) {
    with_target(|| prDesc.component_data(), |data| data.outcome.set(outcome));
}

/// A guard: whether the outcome is 0.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwIsSmOutcomeZero(smDesc: FwSmDesc_t) -> FwSmBool_t {
    has_outcome(smDesc, 0)
}

/// A guard: whether the outcome is 1.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwIsSmOutcomeOne(smDesc: FwSmDesc_t) -> FwSmBool_t {
    has_outcome(smDesc, 1)
}

/// A guard: whether the outcome is 2.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwIsSmOutcomeTwo(smDesc: FwSmDesc_t) -> FwSmBool_t {
    has_outcome(smDesc, 2)
}

/// A guard that gives the outcome itself, so any outcome but 0 is true.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwIsPrOutcomeOne(prDesc: FwPrDesc_t) -> FwPrBool_t {
    with_target(|| prDesc.component_data(), |data| data.outcome.get() as _)
}

/// A guard that holds a procedure at a node until its next execution.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwWaitOnePrCycle(prDesc: FwPrDesc_t) -> FwPrBool_t {
    with_target(|| prDesc.procedure(), |procedure| (procedure.executions_in_node.get() > 0).into())
}

/// A check that passes.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwSmCheckAlwaysTrue(smDesc: FwSmDesc_t) -> CrFwBool_t {
    constant(smDesc, 7, 1)
}

/// A check that passes.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwPrCheckAlwaysTrue(prDesc: FwPrDesc_t) -> CrFwBool_t {
    constant(prDesc, 8, 1)
}

/// A check that fails.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwSmCheckAlwaysFalse(smDesc: FwSmDesc_t) -> CrFwBool_t {
    constant(smDesc, 9, 0)
}

/// An action that does nothing.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwSmEmptyAction(smDesc: FwSmDesc_t) {
    constant(smDesc, 10, ());
}

/// An action that does nothing.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwPrEmptyAction(prDesc: FwPrDesc_t) {
    constant(prDesc, 11, ());
}

/// An action that sets outcome 1.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwSmSuccessAction(smDesc: FwSmDesc_t) {
    CrFwSetSmOutcome(smDesc, SUCCESS);
}

/// The position of `targetKey` in an ascending array, or `length` if it is not there.
#[cfg(not(api_1_0))]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn CrFwFindKeyIndex(
    keyValArray: *mut CrFwCounterU3_t,
    length: CrFwCounterU2_t,
    targetKey: CrFwCounterU3_t,
) -> CrFwCounterU2_t {
    // SAFETY: the caller gives `length` keys.
    unsafe { find(keyValArray, length as usize, targetKey) as _ }
}

/// The position of `targetKey` in an ascending array, or `length` if it is not there.
#[cfg(api_1_0)]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn CrFwFindCmdRepKindIndex(
    keyValArray: *mut CrFwCmdRepKindKey_t,
    length: CrFwCmdRepKindIndex_t,
    targetKey: CrFwCmdRepKindKey_t,
) -> CrFwCmdRepKindIndex_t {
    // SAFETY: the caller gives `length` keys.
    unsafe { find(keyValArray, length as usize, targetKey) as _ }
}

/// Continues the CRC-16 of PUS-C over `length` bytes. A packet's starts from 0xFFFF.
#[cfg(not(any(api_1_0, api_1_2)))]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn CrFwUpdateCrc(
    crc: CrFwCrc_t,
    data: *mut c_uchar,
    length: CrFwCounterU3_t,
) -> CrFwCrc_t {
    // SAFETY: the caller gives `length` bytes, which are only read.
    crc::update(crc as u16, unsafe { bytes::from_c(data, length as usize) }) as _
}
