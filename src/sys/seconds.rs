//! A `CrFwTime_t`, held as its bits.

use crate::config::{CrFwTime_t, SecondsBits};

/// Merely moving a real can take a floating-point register, which traps in a task that has the
/// FPU off. So the library keeps seconds in this form, which C sees as a `CrFwTime_t`.
#[derive(Clone, Copy)]
#[repr(transparent)]
pub struct Seconds(pub SecondsBits);

impl Seconds {
    pub const ZERO: Self = Self(0);

    pub fn from_c(seconds: CrFwTime_t) -> Self {
        Self(SecondsBits::from_ne_bytes(seconds.to_ne_bytes()))
    }

    pub fn to_c(self) -> CrFwTime_t {
        CrFwTime_t::from_ne_bytes(self.0.to_ne_bytes())
    }
}
