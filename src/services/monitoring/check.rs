//! The three checks: their criteria, and the status that each gives a sample.

use core::cell::Cell;

use super::source::{NAN_RANK, Sample, Source, widen};
use crate::packet::{Reader, Writer};
use crate::services::events::{self, EventId};
use crate::sys::variable::Form;

/// The checking status of a parameter monitor.
#[derive(Clone, Copy, PartialEq)]
pub enum Status {
    Unchecked,
    Valid,
    /// The validity condition does not hold.
    Invalid,
    /// Below the low limit. An expected-value check has this one violation, for "unexpected".
    Below,
    Above,
}

impl Status {
    pub fn is_violation(self) -> bool {
        matches!(self, Self::Below | Self::Above)
    }

    /// Its number in a packet.
    pub fn code(self) -> u8 {
        match self {
            Self::Valid => 0,
            Self::Unchecked => 1,
            Self::Invalid => 2,
            Self::Below => 3,
            Self::Above => 4,
        }
    }
}

#[derive(Clone, Copy)]
#[repr(u32)]
pub enum Check {
    Expected {
        mask: u32,
    },
    Limit,
    /// The differences between samples are averaged over about `span` of them.
    Delta {
        span: u8,
    },
    /// A check type that a command named, and that no monitor can have.
    Unknown,
}

impl Check {
    /// Its number in a packet.
    pub fn code(self) -> u8 {
        match self {
            Self::Expected { .. } => 0,
            Self::Limit => 1,
            Self::Delta { .. } => 2,
            Self::Unknown => 3,
        }
    }
}

/// A limit, a threshold or an expected value, and the event for violating it, or 0.
#[derive(Clone, Copy)]
pub struct Bound {
    pub value: u32,
    pub event: EventId,
}

impl Bound {
    const NONE: Self = Self { value: 0, event: 0 };

    fn parse(data: &mut Reader) -> Self {
        Self { value: data.u32(), event: data.u16() }
    }
}

/// Whether a monitor may name `event`.
pub fn is_usable_event(event: EventId) -> bool {
    event == 0 || events::is_known(event)
}

#[derive(Clone, Copy)]
pub struct Criteria {
    pub check: Check,
    pub low: Bound,
    pub high: Bound,
}

impl Criteria {
    pub const NONE: Self = Self::expected(0, Bound::NONE);

    pub const fn expected(mask: u32, value: Bound) -> Self {
        Self { check: Check::Expected { mask }, low: value, high: value }
    }

    /// Reads a check type and its criteria. Those of an unknown type have no known length, so
    /// they take all that is left.
    pub fn parse(data: &mut Reader) -> Self {
        let code = data.u8();
        if code >= Check::Unknown.code() {
            data.skip_rest();
            return Self { check: Check::Unknown, ..Self::NONE };
        }
        // A mask and its spare field take the place of a low limit and its event.
        let (low, high) = (Bound::parse(data), Bound::parse(data));
        match code {
            0 => Self::expected(low.value, high),
            1 => Self { check: Check::Limit, low, high },
            _ => Self { check: Check::Delta { span: data.u8() }, low, high },
        }
    }

    pub fn emit(&self, writer: &mut Writer) {
        let first = match self.check {
            Check::Expected { mask } => Bound { value: mask, event: 0 },
            _ => self.low,
        };
        writer.u8(self.check.code()).u32(first.value).u16(first.event);
        writer.u32(self.high.value).u16(self.high.event);
        if let Check::Delta { span } = self.check {
            writer.u8(span);
        }
    }

    pub fn is_legal(&self) -> bool {
        !matches!(self.check, Check::Unknown | Check::Delta { span: 0 })
            && is_usable_event(self.low.event)
            && is_usable_event(self.high.event)
    }

    /// The bound that `status` violates.
    pub fn violated(&self, status: Status) -> Option<Bound> {
        status.is_violation().then_some(if status == Status::Below { self.low } else { self.high })
    }

    /// The bounds, ready to be compared with. `None` if they are crossed or one is not a number.
    pub fn range(&self, source: Source) -> Option<Range> {
        let (low, high) = (self.rank(self.low.value, source), self.rank(self.high.value, source));
        // An infinite bound is drawn in by one rank, which leaves infinite samples outside.
        let is_infinite = |bound: Bound, infinity: f32| {
            i64::from(source.form() == Form::Real && bound.value == infinity.to_bits())
        };
        (low <= high && high != NAN_RANK).then(|| Range {
            low: low.wrapping_add(is_infinite(self.low, f32::NEG_INFINITY)),
            high: high.wrapping_sub(is_infinite(self.high, f32::INFINITY)),
        })
    }

    /// The rank of a bound among the samples that the check judges.
    #[inline(never)]
    fn rank(&self, bound: u32, source: Source) -> i64 {
        let sample = match (self.check, source.form()) {
            (Check::Expected { .. } | Check::Unknown, _) => Sample::Integer(0),
            (Check::Limit, _) if matches!(source, Source::Single(_)) => Sample::Single(bound),
            (_, Form::Real) => Sample::Double(widen(bound)),
            (Check::Limit, Form::Signed) => Sample::Integer((bound as i32).into()),
            (Check::Limit, _) => Sample::Integer(bound.into()),
            (Check::Delta { .. }, _) => Sample::Integer(i64::from(bound as i32) << FRACTION),
        };
        sample.rank()
    }
}

/// The ranks that are within limits.
#[derive(Clone, Copy)]
pub struct Range {
    low: i64,
    high: i64,
}

impl Range {
    pub const ZERO: Self = Self { low: 0, high: 0 };

    #[cfg_attr(not(for_size), inline(always))]
    #[cfg_attr(for_size, inline(never))]
    pub fn judge(self, sample: Sample) -> Status {
        match sample.rank() {
            rank if rank < self.low => Status::Below,
            rank if rank > self.high => Status::Above,
            _ => Status::Valid,
        }
    }
}

/// The expected-value check. A real that is no finite `float` is unexpected under any mask.
pub fn judge_expected(sample: Sample, mask: u32, expected: u32) -> Status {
    const EXPONENT: u32 = f32::INFINITY.to_bits();
    let value = sample.value();
    let is_finite = matches!(sample, Sample::Integer(_)) || value & EXPONENT != EXPONENT;
    if is_finite && value & mask == expected { Status::Valid } else { Status::Below }
}

/// The binary places of the average of an integer's differences. A difference takes 33 bits.
const FRACTION: u32 = 24;

/// What a delta check remembers. Its numbers are the bits of `i64`s or of `f64`s, as its item is.
#[derive(Clone, Copy)]
#[repr(u32)]
pub enum History {
    Empty,
    Sampled { previous: u64 },
    Averaged { previous: u64, average: u64 },
}

impl History {
    fn parts(self) -> (Option<u64>, Option<u64>) {
        match self {
            Self::Empty => (None, None),
            Self::Sampled { previous } => (Some(previous), None),
            Self::Averaged { previous, average } => (Some(previous), Some(average)),
        }
    }
}

/// The delta check: takes `sample` into the moving average of differences, and judges that.
#[cfg_attr(not(for_size), inline(never))]
pub fn judge_delta(sample: Sample, span: u8, range: Range, history: &Cell<History>) -> Status {
    let (is_real, now) = match sample {
        Sample::Integer(value) => (false, value as u64),
        Sample::Single(bits) => (true, widen(bits)),
        Sample::Double(bits) => (true, bits),
    };
    let is_unusable = |bits: u64| {
        const EXPONENT: u64 = f64::INFINITY.to_bits();
        is_real && bits & EXPONENT == EXPONENT
    };
    let average = match history.get().parts() {
        _ if is_unusable(now) => now,
        (None, _) => {
            history.set(History::Sampled { previous: now });
            return Status::Valid;
        }
        (Some(previous), average) if is_real => average_reals(now, previous, average, span),
        (Some(previous), average) => average_integers(now, previous, average, span),
    };
    // A NaN or an infinity would stay in the average for ever.
    history.set(match is_unusable(average) {
        true => History::Empty,
        false => History::Averaged { previous: now, average },
    });
    range.judge(if is_real { Sample::Double(average) } else { Sample::Integer(average as i64) })
}

/// Moves the average 1/`span` of the way to the new difference. The step is rounded away from
/// zero, so the average reaches a steady difference exactly, from either side.
fn average_integers(now: u64, previous: u64, average: Option<u64>, span: u8) -> u64 {
    let difference = now.wrapping_sub(previous) << FRACTION;
    let average = average.unwrap_or(difference);
    let gap = difference.wrapping_sub(average) as i64;
    let step = divide_up(gap.unsigned_abs(), span);
    if gap < 0 { average.wrapping_sub(step) } else { average.wrapping_add(step) }
}

/// The quotient, rounded up. It is a long division in digits of 16 bits, since a processor of 32
/// bits would otherwise link a kilobyte of general routines.
fn divide_up(dividend: u64, divisor: u8) -> u64 {
    let divisor = u32::from(divisor.max(1));
    let (mut undivided, mut quotient, mut remainder) = (dividend, 0, 0);
    for _ in 0..4 {
        let part = remainder << 16 | (undivided >> 48) as u32;
        undivided <<= 16;
        quotient = quotient << 16 | u64::from(part / divisor);
        remainder = part % divisor;
    }
    quotient + u64::from(remainder != 0)
}

/// The same for reals: the last step, which rounding would swallow, is taken whole.
#[inline(never)]
fn average_reals(now: u64, previous: u64, average: Option<u64>, span: u8) -> u64 {
    let difference = f64::from_bits(now) - f64::from_bits(previous);
    let Some(average) = average.filter(|_| span > 1).map(f64::from_bits) else {
        return difference.to_bits();
    };
    let moved = average + (difference - average) / f64::from(span);
    (if moved == average { difference } else { moved }).to_bits()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::packet::seeded;
    use proptest::prelude::*;

    proptest! {
        #![proptest_config(seeded())]

        #[test]
        fn long_division_gives_the_processors_quotient(n: u64, shift in 0..64, divisor in 1_u8..) {
            let dividend: u64 = n >> shift;
            prop_assert_eq!(divide_up(dividend, divisor), dividend.div_ceil(divisor.into()));
        }
    }
}
