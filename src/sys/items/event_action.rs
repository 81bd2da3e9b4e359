//! Service 19's observables.

use core::cell::Cell;

use crate::sys::{CrFwBool_t, Global};

#[repr(C)]
pub struct Variables {
    pub is_enabled: Cell<CrFwBool_t>,
    pub definitions: Cell<u16>,
}

#[unsafe(export_name = "dpEvaVars")]
pub static VARIABLES: Global<Variables> =
    Global::new(Variables { is_enabled: Cell::new(1), definitions: Cell::new(0) });
