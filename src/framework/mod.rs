//! The CORDET Framework: the components that move commands and reports.
//!
//! ```text
//! link -> InStream -> InLoader -> InFactory -> InManager  (InCommand, InReport)
//! link <- OutStream <- OutManager <- OutLoader <- OutFactory  (OutComponent)
//! ```
//!
//! Every component is a static struct that starts from a [`Component`](crate::sys::Component)
//! and follows the one life cycle of [`lifecycle`].

pub mod application;
pub mod application_machine;
pub mod bare;
pub mod clock;
pub mod consistency;
pub mod error;
pub mod in_command;
pub mod in_factory;
pub mod in_kind;
pub mod in_loader;
pub mod in_manager;
pub mod in_report;
pub mod in_stream;
pub mod kinds;
pub mod lifecycle;
pub mod links;
pub mod machines;
pub mod manager;
pub mod out_component;
pub mod out_factory;
pub mod out_kind;
pub mod out_loader;
pub mod out_manager;
pub mod out_registry;
pub mod out_stream;
pub mod outbox;
pub mod outcome;
pub mod packet_queue;
pub mod pool;
pub mod stream;
pub mod tracking;
pub mod type_counters;

#[cfg(express)]
mod express;

#[cfg(not(app_errors))]
pub mod error_handler;
#[cfg(not(app_packets))]
pub mod intake;
#[cfg(not(app_outcomes))]
pub mod outcome_handler;

pub use in_command::InCommand;
pub use in_manager::InManager;
pub use in_report::InReport;
pub use in_stream::InStream;
pub use lifecycle::{Lifecycle, Typed};
pub use out_component::OutComponent;
pub use out_manager::OutManager;
pub use out_stream::OutStream;
pub use pool::Pooled;
pub use stream::Stream;

pub use crate::sys::api::framework::CrFwStatus_t as Status;

use crate::config::Outcome;

/// The outcome of a check or an action that went well.
pub const SUCCESS: Outcome = 1;

/// The result of a call of the application's; `Err` is never [`Status::crStatusOk`].
pub type Done<T = ()> = Result<T, Status>;

/// Refuses a call with `status` unless `condition` holds.
pub fn ensure(condition: bool, status: Status) -> Done {
    if condition { Ok(()) } else { Err(status) }
}
