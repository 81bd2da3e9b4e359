//! What an application gives to service 3.

use core::ffi::{c_uint, c_void};

use crate::config::CrFwDestSrc_t;
use crate::sys::CrFwBool_t;
use crate::sys::service_types::{CrPsCycleCnt_t, CrPsParId_t, CrPsSID_t};

/// Items that are sampled together, several times for each report.
#[repr(C)]
pub struct CrPsHkGroup_t {
    /// The samples in one report: from 1 to HK_MAX_REP.
    pub nOfSamples: c_uint,
    /// The ids of the items.
    pub items: *const CrPsParId_t,
    /// From 1 to HK_MAX_N_REP.
    pub nOfItems: c_uint,
}

/// A report that the application defines.
#[repr(C)]
pub struct CrPsHkReport_t {
    /// From 1 to HK_MAX_SID.
    pub sid: CrPsSID_t,
    /// In cycles. With 0 the report is only sent when ground asks for it.
    pub period: CrPsCycleCnt_t,
    /// Non-zero to send it from the next cycle on, without waiting for ground to enable it.
    pub isEnabled: CrFwBool_t,
    /// Non-zero for (3,26) in place of (3,25).
    pub isDiagnostic: CrFwBool_t,
    /// Where it goes; 0 for HK_DEST.
    pub dest: CrFwDestSrc_t,
    /// The ids of the items that appear once.
    pub items: *const CrPsParId_t,
    /// From 1 to HK_MAX_N_SIMPLE.
    pub nOfItems: c_uint,
    /// The super-commutated groups; may be NULL if there are none.
    pub groups: *const CrPsHkGroup_t,
    /// Up to HK_MAX_N_GR.
    pub nOfGroups: c_uint,
}

/// Reads the word that `address` names into `value` and returns non-zero, or returns 0 to refuse.
/// Ground chooses the address, so it may be anything but 0.
pub type CrPsHkDebugReader_t =
    Option<extern "C" fn(address: c_uint, value: *mut c_uint, context: *mut c_void) -> CrFwBool_t>;
