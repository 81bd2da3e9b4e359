//! Service 17's parameters and observables.

use core::cell::Cell;

use crate::config::{AppId, TST_N_DEST};
use crate::sys::{Global, Seconds, cells};

#[repr(C)]
pub struct Parameters {
    pub time_out: Cell<Seconds>,
    pub targets: [Cell<AppId>; TST_N_DEST],
}

#[repr(C)]
pub struct Variables {
    pub start: Cell<Seconds>,
    pub answered_by: Cell<AppId>,
    pub target: Cell<AppId>,
}

#[unsafe(export_name = "dpTstParams")]
pub static PARAMETERS: Global<Parameters> =
    Global::new(Parameters { time_out: Cell::new(Seconds::ZERO), targets: cells(0) });

#[unsafe(export_name = "dpTstVars")]
pub static VARIABLES: Global<Variables> = Global::new(Variables {
    start: Cell::new(Seconds::ZERO),
    answered_by: Cell::new(0),
    target: Cell::new(0),
});
