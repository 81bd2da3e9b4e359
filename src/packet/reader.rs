//! The one way that a command's data is decoded.

use super::{Checked, Failure, Time, layout};
use crate::sys::Bytes;

/// Takes big-endian fields off the front of some bytes. Reading past the end is a failure.
#[derive(Clone, Copy)]
pub struct Reader<'a> {
    rest: &'a Bytes,
}

impl<'a> Reader<'a> {
    pub fn new(bytes: &'a Bytes) -> Self {
        Self { rest: bytes }
    }

    /// What has not been read yet.
    pub fn rest(&self) -> &'a Bytes {
        self.rest
    }

    // These two give an `Option`, which is returned in registers. The methods below are inlined,
    // so a failure is only built on the path that needs it.
    #[cfg_attr(for_size, inline(never))]
    fn take(&mut self, length: usize) -> Option<&'a Bytes> {
        let (field, rest) = self.rest.split_at_checked(length)?;
        self.rest = rest;
        Some(field)
    }

    #[cfg_attr(for_size, inline(never))]
    fn number(&mut self, width: usize) -> Option<u32> {
        Some(self.take(width)?.iter().fold(0, |number, byte| number << 8 | u32::from(byte.get())))
    }

    #[inline(always)]
    pub fn bytes(&mut self, length: usize) -> Checked<&'a Bytes> {
        self.take(length).ok_or(Failure::MALFORMED)
    }

    /// Passes over `length` bytes.
    pub fn skip(&mut self, length: usize) -> Checked {
        self.bytes(length).map(drop)
    }

    /// Passes over all that is left.
    pub fn skip_rest(&mut self) -> Checked {
        self.skip(self.rest.len())
    }

    #[inline(always)]
    pub fn u8(&mut self) -> Checked<u8> {
        Ok(self.number(1).ok_or(Failure::MALFORMED)? as u8)
    }

    #[inline(always)]
    pub fn u16(&mut self) -> Checked<u16> {
        Ok(self.number(2).ok_or(Failure::MALFORMED)? as u16)
    }

    #[inline(always)]
    pub fn u32(&mut self) -> Checked<u32> {
        self.number(4).ok_or(Failure::MALFORMED)
    }

    pub fn time(&mut self) -> Checked<Time> {
        Ok(Time::new(self.u32()?, self.u16()?))
    }

    /// A whole packet, sized by its own length field.
    pub fn packet(&mut self) -> Checked<&'a Bytes> {
        self.bytes(layout::claimed_length(self.rest))
    }

    /// A count of 16 bits, then that many entries.
    pub fn list<T>(&mut self, parse: Parse<'a, T>) -> Checked<List<'a, T>> {
        let count = self.u16()?;
        self.entries(count.into(), parse)
    }

    /// Passes over a count of 16 bits, then that many entries.
    pub fn skip_list(&mut self, skip_entry: Parse<'a, ()>) -> Checked {
        (0..usize::from(self.u16()?)).try_for_each(|_| skip_entry(self))
    }

    /// `count` entries. They are all parsed here, so going through the list cannot fail.
    pub fn entries<T>(&mut self, count: usize, parse: Parse<'a, T>) -> Checked<List<'a, T>> {
        let list = List { reader: *self, count, parse };
        (0..count).try_for_each(|_| parse(self).map(drop))?;
        Ok(list)
    }

    /// Fails if anything is left.
    pub fn end(&self) -> Checked {
        if self.rest.is_empty() { Ok(()) } else { Err(Failure::MALFORMED) }
    }
}

/// Reads one entry of a list.
pub type Parse<'a, T> = fn(&mut Reader<'a>) -> Checked<T>;

/// Entries of a command that are known to be whole.
pub struct List<'a, T> {
    reader: Reader<'a>,
    count: usize,
    parse: Parse<'a, T>,
}

impl<T> Clone for List<'_, T> {
    fn clone(&self) -> Self {
        Self { ..*self }
    }
}

impl<T> List<'_, T> {
    /// The entries that are left.
    pub fn len(&self) -> usize {
        self.count
    }

    pub fn is_empty(&self) -> bool {
        self.count == 0
    }
}

impl<T> Iterator for List<'_, T> {
    type Item = T;

    fn next(&mut self) -> Option<T> {
        self.count = self.count.checked_sub(1)?;
        (self.parse)(&mut self.reader).ok()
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
        assert_eq!((reader.u8(), reader.u16()), (Ok(1), Ok(0x0203)));
        assert_eq!(reader.end(), Err(Failure::MALFORMED));
        assert_eq!((reader.u32(), reader.end()), (Ok(0x0405_0607), Ok(())));
    }

    proptest! {
        #![proptest_config(seeded())]

        #[test]
        fn a_packet_is_given_only_if_all_of_it_is_there(claimed in 0_u8..40, have in 0_usize..60) {
            let bytes: [Cell<u8>; 60] = crate::sys::cells(0);
            bytes[5].set(claimed);
            let length = usize::from(claimed) + 7;
            let packet = Reader::new(&bytes[..have]).packet().map(<[_]>::len);
            prop_assert_eq!(packet.ok(), (length <= have).then_some(length));
        }
    }
}
