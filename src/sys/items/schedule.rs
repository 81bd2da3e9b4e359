//! Service 11's parameters and observables.

use core::cell::Cell;

use crate::config::{SCD_N_GROUP, SCD_N_SUB_TBS};
use crate::sys::{CrFwBool_t, Global, Seconds, cells};

#[repr(C)]
pub struct Parameters {
    pub margin: Cell<Seconds>,
    pub is_enabled: Cell<CrFwBool_t>,
    pub is_sub_schedule_enabled: [Cell<CrFwBool_t>; SCD_N_SUB_TBS],
    pub sub_schedule_sizes: [Cell<u16>; SCD_N_SUB_TBS],
    pub group_sizes: [Cell<u16>; SCD_N_GROUP],
}

#[repr(C)]
pub struct Variables {
    pub is_group_enabled: [Cell<CrFwBool_t>; SCD_N_GROUP],
    pub is_group_in_use: [Cell<CrFwBool_t>; SCD_N_GROUP],
    pub first: Cell<u16>,
    pub activities: Cell<u16>,
    pub occupied_groups: Cell<u8>,
    pub occupied_sub_schedules: Cell<u8>,
}

#[unsafe(export_name = "dpScdParams")]
pub static PARAMETERS: Global<Parameters> = Global::new(Parameters {
    margin: Cell::new(Seconds::ZERO),
    is_enabled: Cell::new(0),
    is_sub_schedule_enabled: cells(0),
    sub_schedule_sizes: cells(0),
    group_sizes: cells(0),
});

#[unsafe(export_name = "dpScdVars")]
pub static VARIABLES: Global<Variables> = Global::new(Variables {
    is_group_enabled: cells(0),
    is_group_in_use: cells(0),
    first: Cell::new(0),
    activities: Cell::new(0),
    occupied_groups: Cell::new(0),
    occupied_sub_schedules: Cell::new(0),
});
