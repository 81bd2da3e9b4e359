//! The items that monitors read, and the validity condition that both kinds of monitor have.

use crate::datapool::{self, ItemId};
use crate::packet::failure::VER_ILL_VAL_DI;
use crate::packet::{Checked, Failure, Reader, Writer};
use crate::sys::variable::{Element, Form, Width};

/// What an item holds at one moment.
#[derive(Clone, Copy)]
pub enum Sample {
    Integer(i64),
    /// The bits of a `float`.
    Single(u32),
    /// The bits of a `double`.
    Double(u64),
}

/// The rank of the largest finite `float`, and that of the largest finite `double`.
const SINGLE_MAX: i64 = f32::MAX.to_bits() as i64;
const DOUBLE_MAX: i64 = f64::MAX.to_bits() as i64;

/// The rank of every NaN, which puts it above any limit.
pub const NAN_RANK: i64 = i64::MAX;

impl Sample {
    /// A number that orders the samples of one variant as their values are ordered. Limits are
    /// checked on ranks, so one comparison of integers serves every type of item.
    #[cfg_attr(not(for_size), inline(always))]
    #[cfg_attr(for_size, inline(never))]
    pub fn rank(self) -> i64 {
        // IEEE 754 orders magnitudes as their bits. Infinity follows the largest, then the NaNs.
        let signed = |is_negative: bool, magnitude: i64, largest: i64| match is_negative {
            _ if magnitude > largest + 1 => NAN_RANK,
            true => -magnitude,
            false => magnitude,
        };
        match self {
            Self::Integer(value) => value,
            Self::Single(bits) => signed(bits >> 31 == 1, (bits << 1 >> 1).into(), SINGLE_MAX),
            Self::Double(bits) => signed(bits >> 63 == 1, (bits << 1 >> 1) as i64, DOUBLE_MAX),
        }
    }

    /// The 32 bits that stand for the sample in a packet, and under a mask.
    #[cfg_attr(not(for_size), inline(always))]
    #[cfg_attr(for_size, inline(never))]
    pub fn value(self) -> u32 {
        match self {
            Self::Integer(value) => value as u32,
            Self::Single(bits) => bits,
            Self::Double(bits) => narrow(bits),
        }
    }
}

// Floating-point code is never inlined, so that the compiler cannot move any of it onto the path
// of an integer item: the task that runs the cycle may have no floating-point context.

/// The bits of the `float` nearest to a `double`.
#[inline(never)]
fn narrow(bits: u64) -> u32 {
    (f64::from_bits(bits) as f32).to_bits()
}

/// The bits of the `double` that equals a `float`.
#[inline(never)]
pub fn widen(bits: u32) -> u64 {
    f64::from(f32::from_bits(bits)).to_bits()
}

/// An item that can be monitored: one real, or one integer of at most 32 bits.
#[derive(Clone, Copy)]
#[repr(u8)]
pub enum Source {
    // 0 is left for `None`, so that an empty list of monitors is all zero.
    U8(Element<u8>) = 1,
    U16(Element<u16>),
    U32(Element<u32>),
    Boolean(Element<u32>),
    I8(Element<i8>),
    I16(Element<i16>),
    I32(Element<i32>),
    Single(Element<u32>),
    Double(Element<u64>),
}

impl Source {
    pub fn find(id: ItemId) -> Option<Self> {
        let variable = &datapool::find(id).filter(|item| item.value.count() == 1)?.value;
        match (variable.form, variable.width()) {
            (Form::Unsigned, Width::One) => variable.only().map(Self::U8),
            (Form::Unsigned, Width::Two) => variable.only().map(Self::U16),
            (Form::Unsigned, Width::Four) => variable.only().map(Self::U32),
            (Form::Boolean, Width::Four) => variable.only().map(Self::Boolean),
            (Form::Signed, Width::One) => variable.only().map(Self::I8),
            (Form::Signed, Width::Two) => variable.only().map(Self::I16),
            (Form::Signed, Width::Four) => variable.only().map(Self::I32),
            (Form::Real, Width::Four) => variable.only().map(Self::Single),
            (Form::Real, Width::Eight) => variable.only().map(Self::Double),
            _ => None,
        }
    }

    /// How its limits are read. Those of a boolean are unsigned.
    pub fn form(self) -> Form {
        match self {
            Self::U8(_) | Self::U16(_) | Self::U32(_) | Self::Boolean(_) => Form::Unsigned,
            Self::I8(_) | Self::I16(_) | Self::I32(_) => Form::Signed,
            Self::Single(_) | Self::Double(_) => Form::Real,
        }
    }

    /// In line, each type has its own short way from here to a verdict.
    #[cfg_attr(not(for_size), inline(always))]
    #[cfg_attr(for_size, inline(never))]
    pub fn sample(self) -> Sample {
        match self {
            Self::U8(item) => Sample::Integer(item.get().into()),
            Self::U16(item) => Sample::Integer(item.get().into()),
            Self::U32(item) => Sample::Integer(item.get().into()),
            Self::Boolean(item) => Sample::Integer((item.get() != 0).into()),
            Self::I8(item) => Sample::Integer(item.get().into()),
            Self::I16(item) => Sample::Integer(item.get().into()),
            Self::I32(item) => Sample::Integer(item.get().into()),
            Self::Single(item) => Sample::Single(item.get()),
            Self::Double(item) => Sample::Double(item.get()),
        }
    }
}

/// A monitor is valid while the masked value of this item is the expected one.
#[derive(Clone, Copy)]
pub struct Validity {
    /// 0 for a monitor that is always valid.
    pub item: ItemId,
    pub mask: u32,
    pub expected: u32,
}

impl Validity {
    pub const ALWAYS: Self = Self { item: 0, mask: 0, expected: 0 };

    pub fn parse(data: &mut Reader) -> Self {
        Self { item: data.u16(), mask: data.u32(), expected: data.u32() }
    }

    pub fn emit(self, writer: &mut Writer) {
        writer.u16(self.item).u32(self.mask).u32(self.expected);
    }

    /// The item to give [`Self::holds`]. `monitor` is the data of the failure.
    pub fn resolve(self, monitor: u16) -> Checked<Option<Source>> {
        match self.item {
            0 => Ok(None),
            id => Source::find(id).map(Some).ok_or(Failure::new(VER_ILL_VAL_DI, monitor)),
        }
    }

    #[inline(always)]
    pub fn holds(self, item: Option<Source>) -> bool {
        item.is_none_or(|item| item.sample().value() & self.mask == self.expected)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::packet::seeded;
    use proptest::num::{f32, f64};
    use proptest::prelude::*;

    proptest! {
        #![proptest_config(seeded())]

        #[test]
        fn ranks_order_floats_as_the_processor_does(a in f32::ANY, b in f32::ANY) {
            let [x, y] = [a, b].map(|real| Sample::Single(real.to_bits()).rank());
            prop_assert_eq!(x == NAN_RANK, a.is_nan());
            prop_assert!(a.partial_cmp(&b).is_none_or(|order| order == x.cmp(&y)));
        }

        #[test]
        fn ranks_order_doubles_as_the_processor_does(a in f64::ANY, b in f64::ANY) {
            let [x, y] = [a, b].map(|real| Sample::Double(real.to_bits()).rank());
            prop_assert_eq!(x == NAN_RANK, a.is_nan());
            prop_assert!(a.partial_cmp(&b).is_none_or(|order| order == x.cmp(&y)));
        }
    }
}
