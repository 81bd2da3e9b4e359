//! The factories' observables. Each array is: InCommands, InReports, OutComponents.

use core::cell::Cell;

use crate::sys::{Global, cells};

#[repr(C)]
pub struct Variables {
    pub allocated: [Cell<u32>; 3],
    pub failed: [Cell<u32>; 3],
    pub made: [Cell<u32>; 3],
}

#[cfg_attr(not(app_services), unsafe(export_name = "dpFctVars"))]
pub static VARIABLES: Global<Variables> =
    Global::new(Variables { allocated: cells(0), failed: cells(0), made: cells(0) });
