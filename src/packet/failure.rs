//! Why a command fails, as service 1 reports it.

pub use super::codes::*;

/// A failure code, and the data that goes with it.
#[derive(Clone, Copy, PartialEq, Debug)]
pub struct Failure {
    pub code: u8,
    pub data: u32,
}

/// The result of a check.
pub type Checked<T = ()> = Result<T, Failure>;

impl Failure {
    /// The content of a packet disagrees with its length. Acceptance fills in the data.
    pub const MALFORMED: Self = Self::of(VER_ILL_LEN);

    pub fn new(code: u8, data: impl Into<u32>) -> Self {
        Self { code, data: data.into() }
    }

    /// A failure with no data.
    pub const fn of(code: u8) -> Self {
        Self { code, data: 0 }
    }
}

/// Fails unless `condition` holds.
pub fn require(condition: bool, code: u8, data: impl Into<u32>) -> Checked {
    if condition { Ok(()) } else { Err(Failure::new(code, data)) }
}
