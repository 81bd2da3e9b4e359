//! The C types of the calls that CORDET C does not have.
//!
//! They are defined here alone: each file goes into the generated header of the same name.

#![allow(non_camel_case_types, non_snake_case, non_upper_case_globals, clippy::enum_variant_names)]

pub mod framework;

#[cfg(not(app_services))]
pub mod control;
#[cfg(not(app_services))]
pub mod datapool;
#[cfg(not(app_services))]
pub mod events;
#[cfg(not(app_services))]
pub mod housekeeping;
#[cfg(not(app_services))]
pub mod large_packets;
#[cfg(not(app_services))]
pub mod monitoring;
