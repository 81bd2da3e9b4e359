//! Bytes that C may also read and write.

use core::cell::Cell;
use core::{ptr, slice};

/// A packet, or any other memory that a callback could change under a plain `&[u8]`.
pub type Bytes = [Cell<u8>];

/// Views the application's memory. NULL gives no bytes.
///
/// # Safety
///
/// Unless it is NULL, `start` must point to `length` bytes that outlive `'a`. They must be
/// writable if the view is written to.
pub unsafe fn from_c<'a>(start: *const u8, length: usize) -> &'a Bytes {
    if start.is_null() {
        return &[];
    }
    // SAFETY: as the caller promises; `Cell<u8>` has the representation of `u8`.
    unsafe { slice::from_raw_parts(start.cast(), length) }
}

/// Copies as many bytes as both have. They may overlap.
pub fn copy(to: &Bytes, from: &Bytes) {
    let length = to.len().min(from.len());
    // SAFETY: both hold `length` bytes, and cells may be written through a shared reference.
    unsafe { ptr::copy(from.as_ptr(), to.as_ptr().cast_mut(), length) }
}

pub fn clear(bytes: &Bytes) {
    // SAFETY: cells may be written through a shared reference.
    unsafe { ptr::write_bytes(bytes.as_ptr().cast_mut(), 0, bytes.len()) }
}

/// The `N` bytes at `offset`, if they are all there.
#[inline(always)]
pub fn load<const N: usize>(bytes: &Bytes, offset: usize) -> Option<[u8; N]> {
    let field: &[Cell<u8>; N] = bytes.get(offset..)?.first_chunk()?;
    // SAFETY: `field` is `N` readable bytes, and an array of bytes needs no alignment.
    Some(unsafe { field.as_ptr().cast::<[u8; N]>().read() })
}

/// Writes `value` at `offset`, unless it would not fit.
#[inline(always)]
pub fn store<const N: usize>(bytes: &Bytes, offset: usize, value: [u8; N]) {
    if let Some(field) = bytes.get(offset..).and_then(<[_]>::first_chunk::<N>) {
        // SAFETY: `field` is `N` cells, which may be written through a shared reference.
        unsafe { field.as_ptr().cast::<[u8; N]>().cast_mut().write(value) }
    }
}
