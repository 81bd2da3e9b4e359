//! The callbacks of `FwSmPrivate.h` and `FwPrPrivate.h`. Only those headers declare them, since
//! an application that does not include one may use the names itself.

use crate::ffi::convert::*;
use crate::sys::profile_types::*;

#[unsafe(no_mangle)]
extern "C" fn SmDummyAction(_: FwSmDesc_t) {
    keep_distinct(13);
}

#[unsafe(no_mangle)]
extern "C" fn SmDummyGuard(_: FwSmDesc_t) -> FwSmBool_t {
    keep_distinct(14);
    1
}

#[unsafe(no_mangle)]
extern "C" fn PrDummyGuard(_: FwPrDesc_t) -> FwPrBool_t {
    keep_distinct(15);
    1
}
