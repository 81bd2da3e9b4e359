//! The typedefs of `FwSmConstants.h` and `FwPrConstants.h`.

#![allow(non_camel_case_types)]

use core::ffi::{c_int, c_schar, c_uint, c_ushort};

pub type FwSmBool_t = c_int;
pub type FwSmCounterS1_t = c_schar;
pub type FwSmCounterU2_t = c_ushort;
pub type FwSmCounterU3_t = c_uint;

pub type FwPrBool_t = c_int;
