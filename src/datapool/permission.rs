//! What the application's code that is running now may write through the data pool's calls.

use core::cell::Cell;

use super::{Access, Item};
use crate::sys::Global;

#[derive(Clone, Copy, PartialEq)]
pub enum Permission {
    Everything,
    /// While an activity runs.
    Variables,
    /// While an activity's start or end action runs.
    Nothing,
}

static CURRENT: Global<Cell<Permission>> = Global::new(Cell::new(Permission::Everything));

impl Permission {
    pub fn current() -> Self {
        CURRENT.get()
    }

    /// Runs `body` with this permission.
    pub fn during<R>(self, body: impl FnOnce() -> R) -> R {
        let outer = CURRENT.replace(self);
        let result = body();
        CURRENT.set(outer);
        result
    }
}

impl Item {
    pub fn is_writable(&self) -> bool {
        match Permission::current() {
            Permission::Everything => true,
            Permission::Variables => self.access == Access::Variable,
            Permission::Nothing => false,
        }
    }
}
