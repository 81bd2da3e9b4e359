//! The CORDET Framework and its ECSS PUS-C services, behind CORDET's C API.
//!
//! The crate is meant to be linked into a C program as `libcordet.a`; it has no Rust API. Each
//! module below uses only those declared before it. `docs/architecture.md` is the guided tour.

#![no_std]
#![deny(unsafe_code)]
// What a build leaves out for the application to provide would have used the rest.
#![cfg_attr(
    any(app_packets, app_time, app_errors, app_outcomes, app_services, api_1_0, api_1_2),
    allow(dead_code, unused_imports, unused_variables)
)]
// A conversion that is idle with the default type widths is needed with others.
#![allow(clippy::unnecessary_cast, clippy::useless_conversion)]

// Only `cargo test` unwinds, and needs the standard library to do so.
#[cfg(panic = "unwind")]
extern crate std;

#[forbid(unsafe_code)]
mod config;

#[allow(unsafe_code)]
mod sys;

#[forbid(unsafe_code)]
mod packet;

#[forbid(unsafe_code)]
mod profile;

#[forbid(unsafe_code)]
mod framework;

#[cfg(not(app_services))]
#[forbid(unsafe_code)]
mod datapool;

#[cfg(not(app_services))]
#[forbid(unsafe_code)]
mod services;

#[cfg(not(app_services))]
#[forbid(unsafe_code)]
mod control;

#[allow(unsafe_code)]
mod ffi;
