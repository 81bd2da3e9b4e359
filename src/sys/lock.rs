//! The application's recursive lock, which every export holds when `CORDET_LOCKING` is on.

use core::cell::Cell;

use super::{Context, Global};

#[derive(Clone, Copy)]
pub struct Lock {
    pub take: extern "C" fn(Context),
    pub give: extern "C" fn(Context),
    pub context: Context,
}

/// Written once, before a second task uses the library.
static LOCK: Global<Cell<Option<Lock>>> = Global::new(Cell::new(None));

/// Fails if there is a lock already: another task may be holding it.
pub fn register(lock: Lock) -> bool {
    let is_first = LOCK.get().is_none();
    if is_first {
        LOCK.set(Some(lock));
    }
    is_first
}

fn registered() -> Option<Lock> {
    if cfg!(locking) { LOCK.get() } else { None }
}

pub fn take() {
    if let Some(lock) = registered() {
        (lock.take)(lock.context);
    }
}

pub fn give() {
    if let Some(lock) = registered() {
        (lock.give)(lock.context);
    }
}

/// Runs the body of an export. Without `CORDET_LOCKING` this compiles to the body alone.
#[inline(always)]
pub fn locked<R>(body: impl FnOnce() -> R) -> R {
    take();
    let result = body();
    give();
    result
}
