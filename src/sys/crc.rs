//! The CRC of ECSS-E-ST-70-41C, annex B: polynomial 0x1021, no reflection, no final XOR.

use crc::{CRC_16_IBM_3740, Crc, Table};

use super::Bytes;

/// The value that a packet's CRC starts from.
pub const START: u16 = 0xFFFF;

/// A table of 8 KiB takes sixteen bytes in a step. A build for size has the one of 512 bytes.
const ROWS: usize = if cfg!(for_size) { 1 } else { 16 };

static CRC: Crc<u16, Table<ROWS>> = Crc::<u16, Table<ROWS>>::new(&CRC_16_IBM_3740);

/// Continues a CRC over `bytes`.
///
/// The crate's own loop takes whatever is short of sixteen bytes one at a time, and that is
/// most of a verification report. So only its table is used, in ever smaller steps.
pub fn update(mut crc: u16, mut bytes: &Bytes) -> u16 {
    if ROWS > 1 {
        while step::<16>(&mut crc, &mut bytes) {}
        step::<8>(&mut crc, &mut bytes);
        step::<4>(&mut crc, &mut bytes);
        step::<2>(&mut crc, &mut bytes);
        step::<1>(&mut crc, &mut bytes);
    } else {
        while step::<1>(&mut crc, &mut bytes) {}
    }
    crc
}

/// Takes `N` bytes off the front, if there are that many.
///
/// Row `k` of the table holds the CRC of each byte with `k` zeros after it. The CRC so far counts
/// as added to the first two bytes.
#[inline(always)]
fn step<const N: usize>(crc: &mut u16, bytes: &mut &Bytes) -> bool {
    let (Some((block, rest)), Some(rows)) =
        (bytes.split_first_chunk::<N>(), CRC.table().first_chunk::<N>())
    else {
        return false;
    };
    let [high, low] = crc.to_be_bytes();
    let term =
        |index: usize, carried: u8| rows[N - 1 - index][usize::from(block[index].get() ^ carried)];
    let mut sum = term(0, high) ^ if N > 1 { term(1, low) } else { *crc << 8 };
    for index in 2..N {
        sum ^= term(index, 0);
    }
    (*crc, *bytes) = (sum, rest);
    true
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::packet::seeded;
    use core::cell::Cell;
    use proptest::prelude::*;

    proptest! {
        #![proptest_config(seeded())]

        #[test]
        fn it_agrees_with_the_crate_s_loop(start: u16, mut data in prop::collection::vec(any::<u8>(), 0..80)) {
            let mut digest = CRC.digest_with_initial(start);
            digest.update(&data);
            let cells = Cell::from_mut(&mut data[..]).as_slice_of_cells();
            prop_assert_eq!(update(start, cells), digest.finalize());
        }
    }
}
