//! What the application gives its state machine, as `ffi/glue/application_machine.c` gathers it.

use core::ffi::c_int;

use super::{FwPrDesc_t, FwSmDesc_t};

#[repr(C)]
pub struct Parts {
    /// Evaluates the `CR_FW_APPSM_..._ESM` expression of a state.
    pub embedded_in: extern "C" fn(state: c_int) -> FwSmDesc_t,
    pub start_up_procedure: extern "C" fn() -> FwPrDesc_t,
    pub reset_procedure: extern "C" fn() -> FwPrDesc_t,
    pub shutdown_procedure: extern "C" fn() -> FwPrDesc_t,
}
