//! The PUS services, one module each, and what they share.
//!
//! A service is a constant [`Service`] that lists its commands, reports and data pool items.
//! Installing it enters them in the tables that the application's own kinds and items go into.
//! Nothing else refers to it, so the linker drops a service that is never installed.

mod call;
mod report;
mod request;
mod service;
mod stored;

pub mod event_action;
pub mod events;
pub mod housekeeping;
pub mod large_packets;
pub mod monitoring;
pub mod parameters;
pub mod schedule;
pub mod test;
pub mod verification;

pub use call::Call;
pub use report::Report;
pub use request::{Count, Layout, Request};
pub use service::{Installer, ReportKind, Room, Service};
