//! The 48-bit time code, and its conversions to the mission's two time types.
//!
//! The conversions work on the bits of a real, so that a cycle runs no floating-point code.

use super::Stamp;
use crate::config::{
    SECONDS_MANTISSA_BITS as MANTISSA, SecondsBits, TIME_STAMP_IS_INTEGER, TIME_STAMP_SIZE,
};
use crate::sys::Seconds;

const FRACTION: u32 = 16;

/// The exponent of 1.0, if `CrFwTime_t` is a real.
const BIAS: u64 = if MANTISSA == 52 { 1023 } else { 127 };

/// A time since the mission's epoch, or a duration, in units of 2^-16 s.
#[derive(Clone, Copy, PartialEq, Debug)]
pub struct Time(u64);

impl Time {
    pub const ZERO: Self = Self(0);
    pub const MAX: Self = Self((1 << 48) - 1);

    pub const fn new(seconds: u32, fraction: u16) -> Self {
        Self((seconds as u64) << FRACTION | fraction as u64)
    }

    /// `None` past the end of the time code.
    pub const fn from_ticks(ticks: u64) -> Option<Self> {
        if ticks <= Self::MAX.0 { Some(Self(ticks)) } else { None }
    }

    pub const fn ticks(self) -> u64 {
        self.0
    }

    pub const fn seconds(self) -> u32 {
        (self.0 >> FRACTION) as u32
    }

    /// Times have 48 bits, so the sign of their difference orders them. A processor of 32 bits
    /// finds that in two instructions, where a comparison takes ten.
    pub const fn is_before(self, other: Self) -> bool {
        (self.0.wrapping_sub(other.0) as i64) < 0
    }

    /// The time from `earlier` to this one; zero if the clock went back.
    pub const fn since(self, earlier: Self) -> Self {
        if self.is_before(earlier) { Self::ZERO } else { Self(self.0.wrapping_sub(earlier.0)) }
    }

    pub fn from_code([a, b, c, d, e, f]: [u8; 6]) -> Self {
        Self(u64::from_be_bytes([0, 0, a, b, c, d, e, f]))
    }

    pub fn to_code(self) -> [u8; 6] {
        let [_, _, code @ ..] = self.0.to_be_bytes();
        code
    }

    /// Where the low 32 bits of an integer time stamp are, and how many bytes they take.
    const STAMP_BYTES: usize = if TIME_STAMP_SIZE < 4 { TIME_STAMP_SIZE } else { 4 };

    /// The index in an integer time stamp of its `significance`-th byte.
    const fn stamp_index(significance: usize) -> usize {
        if cfg!(target_endian = "big") { TIME_STAMP_SIZE - 1 - significance } else { significance }
    }

    /// A struct holds the time code; an integer holds whole seconds.
    pub fn from_stamp(Stamp(bytes): Stamp) -> Self {
        if !TIME_STAMP_IS_INTEGER {
            return bytes.first_chunk().copied().map_or(Self::ZERO, Self::from_code);
        }
        let byte = |significance| u32::from(bytes[Self::stamp_index(significance)]);
        Self::new((0..Self::STAMP_BYTES).map(|i| byte(i) << (8 * i)).sum(), 0)
    }

    /// The time code for a stamp. A struct is one already.
    #[inline]
    pub fn code_of(stamp: Stamp) -> [u8; 6] {
        let held = stamp.0.first_chunk().copied().filter(|_| !TIME_STAMP_IS_INTEGER);
        held.unwrap_or_else(|| Self::from_stamp(stamp).to_code())
    }

    pub fn to_stamp(self) -> Stamp {
        let mut stamp = Stamp::ZERO;
        if TIME_STAMP_IS_INTEGER {
            for significance in 0..Self::STAMP_BYTES {
                stamp.0[Self::stamp_index(significance)] =
                    (self.seconds() >> (8 * significance)) as u8;
            }
        } else if let Some(code) = stamp.0.first_chunk_mut() {
            *code = self.to_code();
        }
        stamp
    }

    /// The time that these bits of a `CrFwTime_t` give, rounded down. `None` if it is negative,
    /// not a number, or past the end of the time code.
    pub fn from_seconds_bits(bits: u64) -> Option<Self> {
        if MANTISSA == 0 {
            return Some(Self::new(bits.try_into().ok()?, 0));
        }
        let sign = 1 << (SecondsBits::BITS - 1);
        if bits & !sign == 0 {
            return Some(Self::ZERO);
        }
        // With the sign bit set, the exponent reads as too large.
        let exponent = bits >> MANTISSA;
        if exponent >= BIAS + 32 {
            return None;
        }
        // The significand, with its leading 1 at bit 63, is worth 2^(exponent - BIAS).
        let significand = (bits << (63 - MANTISSA)) | 1 << 63;
        let shift = (BIAS + u64::from(63 - FRACTION) - exponent) as u32;
        Some(Self(significand.checked_shr(shift).unwrap_or(0)))
    }

    /// As [`Self::from_seconds_bits`], but a value out of range gives the nearer end of time.
    pub fn from_seconds(Seconds(bits): Seconds) -> Self {
        let is_negative = MANTISSA != 0 && bits >> (SecondsBits::BITS - 1) == 1;
        let nearer_end = if is_negative { Self::ZERO } else { Self::MAX };
        Self::from_seconds_bits(bits as u64).unwrap_or(nearer_end)
    }

    /// Exact for a `double`; rounded down for a `float` or an integer.
    pub fn to_seconds(self) -> Seconds {
        let bits = if MANTISSA == 0 || self == Self::ZERO {
            self.seconds().into()
        } else {
            let zeros = self.0.leading_zeros();
            let exponent = BIAS + u64::from(63 - FRACTION) - u64::from(zeros);
            let fraction = (self.0 << zeros) & !(1 << 63);
            exponent << MANTISSA | fraction >> (63 - MANTISSA)
        };
        Seconds(bits as SecondsBits)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::packet::seeded;
    use proptest::prelude::*;

    #[test]
    fn the_code_is_big_endian_seconds_then_fraction() {
        assert_eq!(Time::new(1000, 0x8000).to_code(), [0, 0, 0x03, 0xE8, 0x80, 0]);
    }

    #[test]
    fn values_that_are_no_time_are_told_apart() {
        for seconds in [-1.0, f64::NAN, f64::INFINITY, 4_294_967_296.0] {
            assert_eq!(Time::from_seconds_bits(seconds.to_bits()), None);
        }
        assert_eq!(Time::from_seconds(Seconds::from_c(-0.0)), Time::ZERO);
        assert_eq!(Time::from_seconds(Seconds::from_c(-3.0)), Time::ZERO);
        assert_eq!(Time::from_seconds(Seconds::from_c(1e30)), Time::MAX);
    }

    proptest! {
        #![proptest_config(seeded())]

        #[test]
        fn seconds_equal_the_floating_point_quotient(ticks in 0..=Time::MAX.0, shift in 0..48) {
            let ticks = ticks >> shift;
            prop_assert_eq!(Time(ticks).to_seconds().to_c(), ticks as f64 / 65536.0);
        }

        #[test]
        fn a_real_is_rounded_down_to_a_tick(seconds in 0.0..4_294_967_296.0_f64, shift in 0..60) {
            let seconds = seconds / (1_u64 << shift) as f64;
            prop_assert_eq!(Time::from_seconds(Seconds::from_c(seconds)), Time((seconds * 65536.0) as u64));
        }
    }
}
