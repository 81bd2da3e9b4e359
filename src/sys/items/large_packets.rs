//! Service 13's parameters and observables.

use core::cell::Cell;

use crate::config::{AppId, LPT_N_BUF};
use crate::sys::{Global, cells};

#[repr(C)]
pub struct Parameters {
    pub time_out: [Cell<u32>; LPT_N_BUF],
    pub destination: [Cell<AppId>; LPT_N_BUF],
    pub part_size: [Cell<u16>; LPT_N_BUF],
}

#[repr(C)]
pub struct Variables {
    pub remaining: [Cell<u32>; LPT_N_BUF],
    pub size: [Cell<u32>; LPT_N_BUF],
    pub time: [Cell<u32>; LPT_N_BUF],
    pub source: [Cell<AppId>; LPT_N_BUF],
    pub part_number: [Cell<u16>; LPT_N_BUF],
    pub transaction: [Cell<u16>; LPT_N_BUF],
    pub fail_reason: [Cell<u16>; LPT_N_BUF],
    pub downlinks: Cell<u8>,
    pub uplinks: Cell<u8>,
}

#[unsafe(export_name = "dpLptParams")]
pub static PARAMETERS: Global<Parameters> =
    Global::new(Parameters { time_out: cells(0), destination: cells(0), part_size: cells(0) });

#[unsafe(export_name = "dpLptVars")]
pub static VARIABLES: Global<Variables> = Global::new(Variables {
    remaining: cells(0),
    size: cells(0),
    time: cells(0),
    source: cells(0),
    part_number: cells(0),
    transaction: cells(0),
    fail_reason: cells(0),
    downlinks: Cell::new(0),
    uplinks: Cell::new(0),
});
