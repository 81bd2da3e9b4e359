//! Service 12's parameters and observables.

use core::cell::Cell;

use crate::config::AppId;
use crate::sys::{Global, Seconds};

#[repr(C)]
pub struct Parameters {
    pub delay: Cell<u16>,
    pub user: Cell<AppId>,
}

#[repr(C)]
pub struct Variables {
    pub first_transition: Cell<Seconds>,
    pub free_monitors: Cell<u16>,
    pub enabled_monitors: Cell<u16>,
    pub free_functionals: Cell<u8>,
    pub enabled_functionals: Cell<u8>,
    pub is_enabled: Cell<u8>,
    pub is_functional_enabled: Cell<u8>,
}

#[unsafe(export_name = "dpMonParams")]
pub static PARAMETERS: Global<Parameters> =
    Global::new(Parameters { delay: Cell::new(0), user: Cell::new(0) });

#[unsafe(export_name = "dpMonVars")]
pub static VARIABLES: Global<Variables> = Global::new(Variables {
    first_transition: Cell::new(Seconds::ZERO),
    free_monitors: Cell::new(0),
    enabled_monitors: Cell::new(0),
    free_functionals: Cell::new(0),
    enabled_functionals: Cell::new(0),
    is_enabled: Cell::new(0),
    is_functional_enabled: Cell::new(0),
});
