//! `CrFwTime.h`, unless the application provides it. The rest is in `glue/time_stamp.c`.

use crate::ffi::convert::*;
use crate::framework::{application, clock};

/// The current time, in seconds.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwGetCurrentTime() -> CrFwTime_t {
    locked(clock::now).to_seconds().to_c()
}

/// The current cycle. The library's own version counts the calls of CrFwRunCycle.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwGetCurrentCycTime() -> CrFwTimeCyc_t {
    locked(application::cycles)
}
