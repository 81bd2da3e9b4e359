//! The one way that a report's data is encoded.

use super::Time;
use crate::sys::{Bytes, bytes};

/// Appends big-endian fields to some bytes. A field that does not fit is counted, not written,
/// so the code that fills a report can also be run first to find its size.
pub struct Writer<'a> {
    bytes: &'a Bytes,
    length: usize,
}

impl<'a> Writer<'a> {
    pub fn new(bytes: &'a Bytes) -> Self {
        Self { bytes, length: 0 }
    }

    /// The number of bytes that `fill` writes.
    pub fn measure(fill: impl FnOnce(&mut Writer)) -> usize {
        let mut writer = Writer::new(&[]);
        fill(&mut writer);
        writer.length
    }

    /// The number of bytes written so far.
    pub fn length(&self) -> usize {
        self.length
    }

    /// Passes over `length` bytes, and gives them to be filled in; none if they do not fit.
    #[inline]
    pub fn reserve(&mut self, length: usize) -> &'a Bytes {
        let start = self.length;
        self.length = start.saturating_add(length);
        self.bytes.get(start..self.length).unwrap_or_default()
    }

    #[inline]
    pub fn array<const N: usize>(&mut self, value: [u8; N]) -> &mut Self {
        bytes::store(self.reserve(N), 0, value);
        self
    }

    #[cfg_attr(for_size, inline(never))]
    pub fn u8(&mut self, value: u8) -> &mut Self {
        self.array([value])
    }

    #[cfg_attr(for_size, inline(never))]
    pub fn u16(&mut self, value: u16) -> &mut Self {
        self.array(value.to_be_bytes())
    }

    #[cfg_attr(for_size, inline(never))]
    pub fn u32(&mut self, value: u32) -> &mut Self {
        self.array(value.to_be_bytes())
    }

    pub fn u64(&mut self, value: u64) -> &mut Self {
        self.u32((value >> 32) as u32).u32(value as u32)
    }

    pub fn flag(&mut self, value: bool) -> &mut Self {
        self.u8(value.into())
    }

    #[cfg_attr(for_size, inline(never))]
    pub fn time(&mut self, value: Time) -> &mut Self {
        self.array(value.to_code())
    }

    pub fn bytes(&mut self, value: &Bytes) -> &mut Self {
        bytes::copy(self.reserve(value.len()), value);
        self
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use core::cell::Cell;

    fn fill(writer: &mut Writer) {
        writer.u8(1).u16(0x0203).u32(0x0405_0607);
    }

    #[test]
    fn measuring_counts_every_field() {
        assert_eq!(Writer::measure(fill), 7);
    }

    #[test]
    fn a_field_that_does_not_fit_is_left_out_whole() {
        let bytes = [9; 6].map(Cell::new);
        fill(&mut Writer::new(&bytes));
        assert_eq!(bytes.map(Cell::into_inner), [1, 2, 3, 9, 9, 9]);
    }
}
