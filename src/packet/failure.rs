//! Why a command fails, as service 1 reports it.

use core::num::NonZeroU32;

pub use super::codes::*;

/// A failure code, and the data that goes with it.
///
/// No code is 0, so a [`Checked`] needs no tag of its own, and is returned in two registers.
#[derive(Clone, Copy, PartialEq, Debug)]
pub struct Failure {
    code: NonZeroU32,
    pub data: u32,
}

/// The result of a check.
pub type Checked<T = ()> = Result<T, Failure>;

impl Failure {
    #[inline(always)]
    pub fn new(code: u8, data: impl Into<u32>) -> Self {
        Self { data: data.into(), ..Self::of(code) }
    }

    /// A failure with no data.
    #[inline(always)]
    pub const fn of(code: u8) -> Self {
        match NonZeroU32::new(code as u32) {
            Some(code) => Self { code, data: 0 },
            None => Self { code: NonZeroU32::MAX, data: 0 },
        }
    }

    pub const fn code(self) -> u8 {
        self.code.get() as u8
    }
}

/// Fails unless `condition` holds.
#[inline(always)]
pub fn require(condition: bool, code: u8, data: impl Into<u32>) -> Checked {
    if condition { Ok(()) } else { Err(Failure::new(code, data)) }
}
