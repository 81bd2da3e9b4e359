//! The default callbacks that the library's own machines hold.
//!
//! They are exports. An application overrides one by giving its address, so the machines must
//! hold the very function that C knows by that name.

use super::{CrFwBool_t, FwPrDesc_t, FwSmDesc_t};

unsafe extern "C" {
    pub safe fn CrFwBaseCmpDefInitCheck(procedure: FwPrDesc_t);
    pub safe fn CrFwBaseCmpDefInitAction(procedure: FwPrDesc_t);
    pub safe fn CrFwBaseCmpDefConfigCheck(procedure: FwPrDesc_t);
    pub safe fn CrFwBaseCmpDefConfigAction(procedure: FwPrDesc_t);
    pub safe fn CrFwBaseCmpDefShutdownAction(machine: FwSmDesc_t);
    pub safe fn CwFwBaseCmpDummyExecAction(procedure: FwPrDesc_t);
    pub safe fn CrFwIsSmOutcomeOne(machine: FwSmDesc_t) -> CrFwBool_t;
    pub safe fn CrFwIsPrOutcomeOne(procedure: FwPrDesc_t) -> CrFwBool_t;
    pub safe fn CrFwWaitOnePrCycle(procedure: FwPrDesc_t) -> CrFwBool_t;
}
