//! Service 5's observables. Each has one element for each severity.

use core::cell::Cell;

use crate::sys::{Global, Seconds, cells};

#[repr(C)]
pub struct Variables {
    pub last_time: [Cell<Seconds>; 4],
    pub last_id: [Cell<u16>; 4],
    pub detected: [Cell<u16>; 4],
    pub disabled: [Cell<u16>; 4],
    pub generated: [Cell<u16>; 4],
}

#[unsafe(export_name = "dpEvtVars")]
pub static VARIABLES: Global<Variables> = Global::new(Variables {
    last_time: cells(Seconds::ZERO),
    last_id: cells(0),
    detected: cells(0),
    disabled: cells(0),
    generated: cells(0),
});
