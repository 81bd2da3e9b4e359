//! The one way that a command's data is decoded.

use core::iter::from_fn;

use super::{Time, layout};
use crate::sys::Bytes;

/// Takes big-endian fields off the front of some bytes.
///
/// A field that is not all there reads as 0 or as no bytes, and so does every later one. So lengths
/// are checked once: acceptance reads a command through, and asks [`Self::is_at_end`].
#[derive(Clone, Copy)]
pub struct Reader<'a> {
    /// `None` once a field has been missing.
    rest: Option<&'a Bytes>,
}

impl<'a> Reader<'a> {
    pub fn new(bytes: &'a Bytes) -> Self {
        Self { rest: Some(bytes) }
    }

    /// What has not been read yet.
    pub fn rest(&self) -> &'a Bytes {
        self.rest.unwrap_or_default()
    }

    /// Whether a field has been missing.
    pub fn is_overrun(&self) -> bool {
        self.rest.is_none()
    }

    /// Whether every field has been there, and nothing is left.
    pub fn is_at_end(&self) -> bool {
        self.rest.is_some_and(<[_]>::is_empty)
    }

    #[cfg_attr(for_size, inline(never))]
    pub fn bytes(&mut self, length: usize) -> &'a Bytes {
        match self.rest.take().and_then(|rest| rest.split_at_checked(length)) {
            Some((field, rest)) => {
                self.rest = Some(rest);
                field
            }
            None => &[],
        }
    }

    /// Passes over `length` bytes.
    pub fn skip(&mut self, length: usize) {
        self.bytes(length);
    }

    /// Passes over all that is left.
    pub fn skip_rest(&mut self) {
        self.rest = self.rest.and(Some(&[]));
    }

    fn number(&mut self, width: usize) -> u32 {
        self.bytes(width).iter().fold(0, |number, byte| number << 8 | u32::from(byte.get()))
    }

    pub fn u8(&mut self) -> u8 {
        self.number(1) as u8
    }

    pub fn u16(&mut self) -> u16 {
        self.number(2) as u16
    }

    pub fn u32(&mut self) -> u32 {
        self.number(4)
    }

    pub fn time(&mut self) -> Time {
        Time::new(self.u32(), self.u16())
    }

    /// A whole packet, sized by its own length field.
    pub fn packet(&mut self) -> &'a Bytes {
        self.bytes(layout::claimed_length(self.rest()))
    }

    /// The entries, each of `size` bytes, that follow a count of 16 bits.
    pub fn list(&mut self, size: u16) -> Self {
        let count = self.u16();
        Self::new(self.bytes(usize::from(count) * usize::from(size)))
    }

    /// Passes over a count of 16 bits, then that many entries of any size.
    pub fn skip_list(&mut self, skip_entry: fn(&mut Self)) {
        for _ in 0..usize::from(self.u16()) {
            if self.is_overrun() {
                return;
            }
            skip_entry(self);
        }
    }

    /// What is left, as the entries that `parse` reads. It must take at least a byte.
    pub fn entries<T>(
        mut self,
        parse: impl Fn(&mut Self) -> T + Clone,
    ) -> impl Iterator<Item = T> + Clone {
        from_fn(move || (!self.rest().is_empty()).then(|| parse(&mut self)))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::packet::seeded;
    use core::cell::Cell;
    use proptest::prelude::*;

    #[test]
    fn fields_are_big_endian() {
        let bytes = [1, 2, 3, 4, 5, 6, 7].map(Cell::new);
        let mut reader = Reader::new(&bytes);
        assert_eq!((reader.u8(), reader.u16(), reader.is_at_end()), (1, 0x0203, false));
        assert_eq!((reader.u32(), reader.is_at_end()), (0x0405_0607, true));
    }

    #[test]
    fn nothing_makes_up_for_a_missing_field() {
        let bytes = [1, 2, 3].map(Cell::new);
        let mut reader = Reader::new(&bytes);
        assert_eq!((reader.u32(), reader.u8()), (0, 0));
        reader.skip(0);
        reader.skip_rest();
        assert!(reader.is_overrun() && !reader.is_at_end());
    }

    proptest! {
        #![proptest_config(seeded())]

        #[test]
        fn a_packet_is_given_only_if_all_of_it_is_there(claimed in 0_u8..40, have in 0_usize..60) {
            let bytes: [Cell<u8>; 60] = crate::sys::cells(0);
            bytes[5].set(claimed);
            let (length, mut reader) = (usize::from(claimed) + 7, Reader::new(&bytes[..have]));
            prop_assert_eq!(reader.packet().len(), if length <= have { length } else { 0 });
            prop_assert_eq!(reader.is_overrun(), length > have);
        }
    }
}
