//! The exports of the framework. `cordet/api/framework.h` is generated from these modules.

mod application;
mod application_machine;
mod base;
mod checks;
mod factories;
mod in_command;
mod in_report;
mod in_stream;
mod loaders;
mod managers;
mod out_component;
mod out_stream;
mod packet_queue;
mod registries;
mod utilities;

#[cfg(not(app_errors))]
mod errors;
#[cfg(not(app_outcomes))]
mod outcomes;
#[cfg(not(app_packets))]
mod packets;
#[cfg(not(app_time))]
mod time;
