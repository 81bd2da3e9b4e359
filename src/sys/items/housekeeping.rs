//! Service 3's parameters and observables. All but the debug variables have one element for each
//! slot of the report definition list.

use core::cell::Cell;

use crate::config::{AppId, HK_N_DEBUG_VAR, HK_N_REP_DEF};
use crate::sys::{CrFwBool_t, Global, cells};

#[repr(C)]
pub struct Parameters {
    pub debug_addresses: [Cell<u32>; HK_N_DEBUG_VAR],
    pub is_enabled: [Cell<CrFwBool_t>; HK_N_REP_DEF],
    pub destinations: [Cell<AppId>; HK_N_REP_DEF],
    pub periods: [Cell<u16>; HK_N_REP_DEF],
    pub sids: [Cell<u16>; HK_N_REP_DEF],
    pub simple_counts: [Cell<u8>; HK_N_REP_DEF],
}

#[repr(C)]
pub struct Variables {
    pub debug_values: [Cell<u32>; HK_N_DEBUG_VAR],
    pub cycle_counts: [Cell<u16>; HK_N_REP_DEF],
    pub buffer_ids: [Cell<u8>; HK_N_REP_DEF],
}

#[unsafe(export_name = "dpHkParams")]
pub static PARAMETERS: Global<Parameters> = Global::new(Parameters {
    debug_addresses: cells(0),
    is_enabled: cells(0),
    destinations: cells(0),
    periods: cells(0),
    sids: cells(0),
    simple_counts: cells(0),
});

#[unsafe(export_name = "dpHkVars")]
pub static VARIABLES: Global<Variables> =
    Global::new(Variables { debug_values: cells(0), cycle_counts: cells(0), buffer_ids: cells(0) });
