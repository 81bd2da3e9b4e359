//! The application's own time functions.

use super::packet::Stamp;
use crate::config::CrFwTime_t;

unsafe extern "C" {
    #[link_name = "CrFwGetCurrentTime"]
    pub safe fn seconds() -> CrFwTime_t;

    // Defined in `ffi/glue/time_stamp.c`.
    safe fn cordet_app_get_clock_stamp(stamp: &mut Stamp);
}

pub fn stamp() -> Stamp {
    let mut stamp = Stamp::ZERO;
    cordet_app_get_clock_stamp(&mut stamp);
    stamp
}
