//! The exports of the FW Profile. `cordet/api/profile.h` is generated from these modules.

mod create;
/// cbindgen:ignore
mod dummies;
mod machine;
mod machine_config;
mod names;
mod procedure;
mod procedure_config;

use super::convert::*;
use crate::profile::fault::MISCONFIGURED;
use crate::sys::descriptor::{Descriptor, NO_ERROR};

/// For a call that only an FW Profile machine can take.
#[inline(always)]
fn with_machine<R: Default>(handle: FwSmDesc_t, body: impl FnOnce(&Descriptor) -> R) -> R {
    with_target(|| handle.machine(), body)
}

/// For a call that only an FW Profile procedure can take.
#[inline(always)]
fn with_procedure<R: Default>(handle: FwPrDesc_t, body: impl FnOnce(&Descriptor) -> R) -> R {
    with_target(|| handle.procedure(), body)
}

/// For a call that needs the descriptor's structure.
#[inline(always)]
fn with_ready<R: Default>(
    descriptor: impl FnOnce() -> Option<&'static Descriptor>,
    body: impl FnOnce(&Descriptor) -> R,
) -> R {
    with_target(|| descriptor().filter(|it| it.is_ready()), body)
}

/// For a call that gives an error code. A valid handle that has no descriptor leads to Rust code,
/// which cannot be misconfigured.
#[inline(always)]
fn code_of(
    resolve: impl FnOnce() -> Option<Option<&'static Descriptor>>,
    code: impl FnOnce(&Descriptor) -> u8,
) -> c_uint {
    with_target(resolve, |it| Some(it.map_or(NO_ERROR, code))).unwrap_or(MISCONFIGURED).into()
}
