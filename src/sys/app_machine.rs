//! What the application gives its state machine: `CrFwAppSmParts_t`.

use core::ffi::c_int;

use super::{FwPrDesc_t, FwSmDesc_t};

#[repr(C)]
pub struct Parts {
    /// Evaluates the `CR_FW_APPSM_..._ESM` expression of a state.
    pub embedded_in: Option<extern "C" fn(state: c_int) -> FwSmDesc_t>,
    /// Those of START_UP, RESET and SHUTDOWN.
    pub procedures: [Option<extern "C" fn() -> FwPrDesc_t>; 3],
}

impl Parts {
    pub fn is_complete(&self) -> bool {
        self.embedded_in.is_some() && self.procedures.iter().all(Option::is_some)
    }
}
