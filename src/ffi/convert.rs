//! From C's arguments to the library's types, and back.

pub use crate::config::*;
pub use crate::sys::api::framework::CrFwStatus_t;
pub use crate::sys::lock::locked;
pub use crate::sys::packet::CrFwPckt_t;
pub use crate::sys::{CrFwBool_t, FwPrDesc_t, FwSmDesc_t};
pub use core::ffi::{c_int, c_uchar, c_uint, c_void};

use crate::framework::{Done, Lifecycle, Pooled, Typed};
use crate::packet::Packet;
use crate::sys::{Component, error_code};

/// Runs `body` on `value` under the lock. If there is none, it sets the error code and gives 0.
#[inline(always)]
fn given<T, R: Default>(
    value: impl FnOnce() -> Option<T>,
    code: CrFwAppErrCode_t,
    body: impl FnOnce(T) -> R,
) -> R {
    locked(|| error_code::expect(value(), code).map_or_else(R::default, body))
}

/// For an argument that may be NULL.
#[inline(always)]
pub fn with_argument<T, R: Default>(argument: Option<T>, body: impl FnOnce(T) -> R) -> R {
    given(|| argument, CR_FW_ERR_BAD_ARGUMENT, body)
}

/// For whatever `resolve` finds behind a handle.
#[inline(always)]
pub fn with_target<T, R: Default>(
    resolve: impl FnOnce() -> Option<T>,
    body: impl FnOnce(T) -> R,
) -> R {
    given(resolve, CR_FW_ERR_BAD_HANDLE, body)
}

/// For a handle that may be of any framework component.
#[inline(always)]
pub fn with_any<R: Default>(handle: FwSmDesc_t, body: impl FnOnce(&'static Component) -> R) -> R {
    with_target(|| handle.component(), body)
}

/// For a handle that must be of a `T`.
#[inline(always)]
pub fn with<T: Typed, R: Default>(handle: FwSmDesc_t, body: impl FnOnce(&'static T) -> R) -> R {
    locked(|| behind(handle).map_or_else(R::default, body))
}

/// The `T` that a handle leads to. If there is none, it sets the error code.
#[cfg_attr(for_size, inline(never))]
#[cfg_attr(not(for_size), inline(always))]
fn behind<T: Typed>(handle: FwSmDesc_t) -> Option<&'static T> {
    T::expect(handle.component())
}

/// The same for its packet.
#[cfg_attr(for_size, inline(never))]
#[cfg_attr(not(for_size), inline(always))]
fn packet_behind<T: Pooled>(handle: FwSmDesc_t) -> CrFwPckt_t {
    packet_of(behind::<T>(handle)?)
}

/// For the procedure handle that a hook or a check of a `T` was given.
#[inline(always)]
pub fn with_owner<T: Typed, R: Default>(
    handle: FwPrDesc_t,
    body: impl FnOnce(&'static T) -> R,
) -> R {
    given(|| handle.owner().and_then(T::of), T::WRONG_HANDLE, body)
}

/// The packet of a component. A released one has none, which sets the error code.
#[inline(always)]
pub fn packet_of<T: Pooled>(component: &'static T) -> CrFwPckt_t {
    error_code::expect(component.packet(), CR_FW_ERR_BAD_HANDLE)
}

/// For the packet of a `T`.
#[inline(always)]
pub fn with_packet<T: Pooled, R: Default>(handle: FwSmDesc_t, body: impl FnOnce(Packet) -> R) -> R {
    locked(|| packet_behind::<T>(handle).map_or_else(R::default, body))
}

/// For a call that gives a status.
#[inline(always)]
pub fn status(body: impl FnOnce() -> Done) -> CrFwStatus_t {
    locked(body).err().unwrap_or(CrFwStatus_t::crStatusOk)
}

/// In such a call, a handle that must be of a `T`.
pub fn typed<T: Typed>(handle: FwSmDesc_t) -> Done<&'static T> {
    behind(handle).ok_or(CrFwStatus_t::crStatusBadHandle)
}

/// In such a call, an argument that must not be NULL.
pub fn required<T>(argument: Option<T>) -> Done<T> {
    argument.ok_or(CrFwStatus_t::crStatusBadArgument)
}

pub fn handle_of<T: Lifecycle>(component: Option<&'static T>) -> FwSmDesc_t {
    component.map_or(FwSmDesc_t::NULL, |component| component.base().handle())
}

/// Gives a callback code of its own, so that it is not merged with another that does the same.
/// The FW Profile tells actions and guards apart by their addresses.
#[inline(always)]
pub fn keep_distinct(mark: u8) {
    core::hint::black_box(mark);
}
