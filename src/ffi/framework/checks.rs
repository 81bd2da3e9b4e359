//! `UtilityFunctions/CrFwAux.h`: the checks of the mission's tables. They read only constants.

use crate::ffi::convert::*;
use crate::framework::consistency;

/// Applies the checks below in order. Gives the first that fails, or crConsistencyCheckSuccess.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwAuxConfigCheck() -> CrFwConfigCheckOutcome_t {
    consistency::first_failure()
}

/// Whether the OutRegistry's rows are sorted, and each has a kind and an ordered range.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwAuxOutRegistryConfigCheck() -> CrFwBool_t {
    consistency::out_registry().into()
}

/// Whether the outgoing kinds are sorted, and have a pool, lengths and OutRegistry rows.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwAuxOutFactoryConfigCheck() -> CrFwBool_t {
    consistency::out_factory().into()
}

/// Whether the incoming command kinds are sorted, have a pool, and keep to the CR_FW_MAX_
/// figures.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwAuxInFactoryInCmdConfigCheck() -> CrFwBool_t {
    consistency::in_commands().into()
}

/// Whether the incoming report kinds are sorted, have a pool, and keep to the CR_FW_MAX_ figures.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwAuxInFactoryInRepConfigCheck() -> CrFwBool_t {
    consistency::in_reports().into()
}

/// Whether the OutStreams have destinations, none of them 0.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwAuxOutStreamConfigCheck() -> CrFwBool_t {
    consistency::out_streams().into()
}

/// Whether the InStreams have sources, none of them 0.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwAuxInStreamConfigCheck() -> CrFwBool_t {
    consistency::in_streams().into()
}

/// Always 1: the library does not build with an InRegistry of no depth.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwAuxInRegistryConfigCheck() -> CrFwBool_t {
    1
}

/// Always 1: the library does not build with no InManager, or one of size 0.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwAuxInManagerConfigCheck() -> CrFwBool_t {
    1
}

/// Always 1: the library does not build with no OutManager, or one of size 0.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwAuxOutManagerConfigCheck() -> CrFwBool_t {
    1
}
