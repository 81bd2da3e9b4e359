//! The storage of the library's data pool items, as `DataPool/CrPsDp<Srv>.h` declares it.
//!
//! The named accessors of those headers read and write it directly, so a service must stay
//! memory-safe whatever values it finds here.

pub mod factory;
pub mod verification;

#[cfg(not(app_services))]
pub mod event_action;
#[cfg(not(app_services))]
pub mod events;
#[cfg(not(app_services))]
pub mod housekeeping;
#[cfg(not(app_services))]
pub mod large_packets;
#[cfg(not(app_services))]
pub mod monitoring;
#[cfg(not(app_services))]
pub mod schedule;
#[cfg(not(app_services))]
pub mod test;
