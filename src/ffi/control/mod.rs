//! `Ctrl/CrCt.h`: the Control Framework.

mod activities;
mod modes;
mod pools;

use core::slice;

use crate::control::Registered;
use crate::ffi::convert::*;
use crate::framework::Done;
use crate::sys::api::control::CrCtId_t;

/// For a call on the activity, mode, manager or pool of that id.
fn with_id<T: Registered>(id: CrCtId_t, body: impl FnOnce(&'static T) -> Done) -> CrFwStatus_t {
    status(|| body(T::find(id)?))
}

/// An array that the application gives for the length of a call. An empty one may be NULL.
///
/// # Safety
///
/// Unless it is NULL, `start` must point to `count` elements.
unsafe fn array<'a, T>(start: *const T, count: c_uint) -> Done<&'a [T]> {
    match count {
        0 => Ok(&[]),
        _ if start.is_null() => Err(CrFwStatus_t::crStatusBadArgument),
        // SAFETY: as the caller promises.
        _ => Ok(unsafe { slice::from_raw_parts(start, count as usize) }),
    }
}
