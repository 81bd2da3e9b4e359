//! The typedefs of `FwSmConstants.h` and `FwPrConstants.h`.

#![allow(non_camel_case_types)]

use core::ffi::{c_int, c_schar, c_uint, c_ushort};

use super::{FwPrDesc_t, FwSmDesc_t};

pub type MachineCallback<R> = Option<extern "C" fn(FwSmDesc_t) -> R>;
pub type ProcedureCallback<R> = Option<extern "C" fn(FwPrDesc_t) -> R>;

/// An enum of any width is widened to this when it is passed or returned.
type Enum = c_uint;

pub type FwSmAction_t = MachineCallback<()>;
pub type FwSmGuard_t = MachineCallback<FwSmBool_t>;
pub type FwSmBool_t = c_int;
pub type FwSmCounterS1_t = c_schar;
pub type FwSmCounterU2_t = c_ushort;
pub type FwSmCounterU3_t = c_uint;
pub type FwSmErrCode_t = Enum;

pub type FwPrAction_t = ProcedureCallback<()>;
pub type FwPrGuard_t = ProcedureCallback<FwPrBool_t>;
pub type FwPrBool_t = c_int;
pub type FwPrCounterS1_t = c_schar;
pub type FwPrCounterU3_t = c_uint;
pub type FwPrErrCode_t = Enum;
