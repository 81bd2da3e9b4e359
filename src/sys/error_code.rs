//! The application error code: one value, where the last write wins.

use core::cell::Cell;

use super::Global;
use crate::config::{CrFwAppErrCode_t, crNoAppErr};

static CODE: Global<Cell<CrFwAppErrCode_t>> = Global::new(Cell::new(crNoAppErr));

pub fn get() -> CrFwAppErrCode_t {
    CODE.get()
}

#[cold]
#[inline]
pub fn set(code: CrFwAppErrCode_t) {
    CODE.set(code);
}

/// Passes `value` on, and sets the error code if there is none.
#[inline]
pub fn expect<T>(value: Option<T>, code: CrFwAppErrCode_t) -> Option<T> {
    if value.is_none() {
        set(code);
    }
    value
}
