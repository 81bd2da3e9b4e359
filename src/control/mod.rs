//! The Control Framework: activities, grouped in modes, executed by activity managers.
//!
//! All of it is the application's callbacks, any of which may call the framework again. Two rules
//! keep that simple. Whatever is in the middle of an operation is busy, and refuses another. And
//! while a callback runs that is to have no effect on the framework, the whole of it is sealed, so
//! what was checked before such a callback still holds after it.

pub mod activity;
mod constraints;
pub mod link;
mod list;
pub mod manager;
pub mod mode;
pub mod pool;

use core::cell::Cell;

use crate::framework::{Done, Status, ensure};
use crate::sys::api::control::{CrCtAction_t, CrCtCheck_t, CrCtId_t as Id};
use crate::sys::{Context, Global, Slot};

static IS_SEALED: Global<Cell<bool>> = Global::new(Cell::new(false));

/// Runs `body` with `flag` set.
fn with_flag<R>(flag: &Cell<bool>, body: impl FnOnce() -> R) -> R {
    let was_set = flag.replace(true);
    let result = body();
    flag.set(was_set);
    result
}

/// Runs a callback that may look at the framework but not change it.
fn sealed<R>(body: impl FnOnce() -> R) -> R {
    with_flag(&IS_SEALED, body)
}

/// Every operation on an activity, a mode or a manager starts with this.
fn ensure_unsealed() -> Done {
    ensure(!IS_SEALED.get(), Status::crStatusWrongState)
}

fn ensure_idle(is_busy: &Cell<bool>) -> Done {
    ensure_unsealed()?;
    ensure(!is_busy.get(), Status::crStatusWrongState)
}

#[cfg_attr(for_size, inline(never))]
fn passes(check: CrCtCheck_t, context: Context) -> bool {
    check.is_none_or(|check| check(context) != 0)
}

fn run(action: CrCtAction_t, context: Context) {
    if let Some(action) = action {
        action(context);
    }
}

/// An activity, a mode, a manager or a pool. Once added, it stays for ever.
pub trait Registered: Sized + 'static {
    fn table() -> &'static [Slot<Self>];

    fn id(&self) -> Id;

    fn all() -> impl Iterator<Item = &'static Self> {
        Self::table().iter().map_while(Slot::get)
    }

    fn find(id: Id) -> Done<&'static Self> {
        Self::all().find(|entry| entry.id() == id).ok_or(Status::crStatusUnknown)
    }

    /// The place in the table that a new one with this id would get.
    fn next_place(id: Id) -> Done<usize> {
        ensure_unsealed()?;
        ensure(Self::find(id).is_err(), Status::crStatusDuplicate)?;
        Self::table().iter().position(|slot| slot.get().is_none()).ok_or(Status::crStatusNoRoom)
    }

    fn register(self) -> Done<&'static Self> {
        crate::sys::push(Self::table(), self).ok_or(Status::crStatusNoRoom)
    }
}
