//! Bytes that C may also read and write.

use core::cell::Cell;
use core::{ptr, slice};

use crc::{CRC_16_IBM_3740, Crc, Table};

/// A packet, or any other memory that a callback could change under a plain `&[u8]`.
pub type Bytes = [Cell<u8>];

/// The value that a packet's CRC starts from.
pub const CRC_START: u16 = 0xFFFF;

/// Polynomial 0x1021, no reflection, no final XOR: the CRC of ECSS-E-ST-70-41C, annex B.
static CRC: Crc<u16, CrcTable> = Crc::<u16, CrcTable>::new(&CRC_16_IBM_3740);

/// A table of 512 bytes for a byte at a time, or one of 8 KiB for 16 bytes at a time.
type CrcTable = Table<{ if cfg!(for_size) { 1 } else { 16 } }>;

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

/// Continues a CRC over `bytes`.
pub fn crc(so_far: u16, bytes: &Bytes) -> u16 {
    // SAFETY: nothing writes to the bytes while this borrow lives, as no callback runs.
    let plain = unsafe { slice::from_raw_parts(bytes.as_ptr().cast::<u8>(), bytes.len()) };
    let mut digest = CRC.digest_with_initial(so_far);
    // Only with the length of a block known can the compiler drop the crate's bounds checks. The
    // small table has no use for blocks.
    let (blocks, rest) = if cfg!(for_size) { (&[][..], plain) } else { plain.as_chunks::<16>() };
    blocks.iter().for_each(|block| digest.update(block));
    digest.update(rest);
    digest.finalize()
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
