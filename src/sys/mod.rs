//! Memory shared with C, handles, and every call out to C, behind safe types.
//!
//! # Re-entry
//!
//! Any C callback may call any export, so the library can be entered again in the middle of
//! any of its functions. One rule makes that sound: **all state is in [`Cell`](core::cell::Cell)s
//! inside [`Global`] statics, and no `&mut` to it ever exists**. A value read before a callback
//! may be stale after it, but nothing dangles. Code that goes on after a callback therefore
//! asks whether what it was working on is still there; see [`Ticket`].
//!
//! # Trust
//!
//! A pointer from C is taken to be NULL or what its C type says. That is assumed once, where an
//! export or a table receives it, and the types here are then safe to use: a C callback is a
//! plain `extern "C" fn`, a handle resolves to a reference, and a packet gives its bytes.

pub mod api;
pub mod app_machine;
pub mod bytes;
pub mod component;
pub mod component_data;
pub mod crc;
pub mod defaults;
pub mod descriptor;
pub mod error_code;
pub mod handle;
pub mod index;
pub mod items;
pub mod lock;
pub mod packet;
pub mod printer;
pub mod profile_types;
pub mod queue;
pub mod tables;

#[cfg(app_errors)]
pub mod app_errors;
#[cfg(app_outcomes)]
pub mod app_outcomes;
#[cfg(app_packets)]
mod app_packets;
#[cfg(app_time)]
pub mod app_time;
#[cfg(not(app_services))]
pub mod service_types;
#[cfg(not(app_services))]
pub mod variable;

mod hint;
#[cfg(panic = "abort")]
mod panic;
mod place;
mod seconds;
mod statics;

pub use bytes::Bytes;
pub use component::{Component, Role, State, Ticket};
pub use handle::{FwPrDesc_t, FwSmDesc_t};
pub use hint::likely;
pub use packet::Packet;
pub use place::Place;
pub use seconds::Seconds;
pub use statics::{Global, Hook, Slot, cells, insert_at, numbered, prefix, push};

/// C's `CrFwBool_t`: any value but 0 is true.
#[allow(non_camel_case_types)]
pub type CrFwBool_t = core::ffi::c_int;

/// The pointer that an application registers with a callback, and gets back in each call.
pub type Context = *mut core::ffi::c_void;
