//! Service 1's observables. Each array is: acceptance, start, progress, termination, rerouting.

use core::cell::Cell;

use crate::config::{AppId, CrFwProgressStepId_t, Outcome};
use crate::sys::{Global, cells};

#[repr(C)]
pub struct Variables {
    /// The data of the next failure report. Whoever finds the failure writes it.
    pub failure_data: Cell<u32>,
    pub failures: [Cell<u16>; 5],
    pub packet_ids: [Cell<u16>; 5],
    pub failed_step: Cell<CrFwProgressStepId_t>,
    pub invalid_destination: Cell<AppId>,
    pub failure_codes: [Cell<Outcome>; 4],
    pub last_failure_code: Cell<Outcome>,
}

#[cfg_attr(not(app_services), unsafe(export_name = "dpVerVars"))]
pub static VARIABLES: Global<Variables> = Global::new(Variables {
    failure_data: Cell::new(0),
    failures: cells(0),
    packet_ids: cells(0),
    failed_step: Cell::new(0),
    invalid_destination: Cell::new(0),
    failure_codes: cells(0),
    last_failure_code: Cell::new(0),
});
