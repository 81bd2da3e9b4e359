//! `Par/CrPsParConfig.h`: service 20.

use crate::ffi::convert::*;
use crate::services::parameters;

/// Installs service 20. Ground can then read every data pool item, and set the parameters.
#[unsafe(no_mangle)]
pub extern "C" fn CrPsParConfigInit() {
    locked(parameters::install);
}
