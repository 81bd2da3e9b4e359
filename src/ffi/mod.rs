//! Every export. An export takes the lock, converts its arguments, calls and returns.
//!
//! The doc comments of the exports are the text of the generated headers, so they are written
//! for a C programmer. These rules hold for all of them, and `cordet.h` repeats them:
//!
//! - A handle that is NULL, of the wrong kind, or released where its packet is needed, changes
//!   nothing, sets the application error code, and gives 0, NULL or `crStatusBadHandle`.
//! - A pointer argument is NULL, which is refused, or valid for what its type says.
//! - Any export may be called from any callback.

#![allow(non_snake_case, clippy::missing_safety_doc)]

mod convert;
mod framework;
mod from_glue;
mod profile;
mod time_stamp;

#[cfg(not(app_services))]
mod control;
#[cfg(not(app_services))]
mod services;
