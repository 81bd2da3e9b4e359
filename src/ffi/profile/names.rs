//! The part of `FwSmAux.h` that needs no stdio. The rest is in `glue/print.c`.

use core::ffi::c_char;

use crate::profile::fault;
use crate::sys::profile_types::FwSmErrCode_t;

/// The name of an error code, which must not be changed or freed. As in FW Profile C, the two
/// codes of unreachable states give "invalid error code".
#[unsafe(no_mangle)]
pub extern "C" fn FwSmPrintErrCode(errCode: FwSmErrCode_t) -> *mut c_char {
    fault::name(errCode).unwrap_or(c"invalid error code").as_ptr().cast_mut()
}
