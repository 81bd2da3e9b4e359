//! A short ordered list that needs no `&mut`.

use core::cell::Cell;

use crate::framework::{Done, Status, ensure};
use crate::sys::{cells, insert_at};

/// The entries come first, and the free places after them.
pub struct List<T, const N: usize>([Cell<Option<T>>; N]);

impl<T: Copy, const N: usize> List<T, N> {
    pub const fn new() -> Self {
        Self(cells(None))
    }

    pub fn iter(&self) -> impl Iterator<Item = T> + Clone {
        self.0.iter().map_while(Cell::get)
    }

    /// Inserts `value` before the first entry that `is_later` picks, or else at the end.
    pub fn insert(&self, value: T, is_later: impl Fn(&T) -> bool) -> Done {
        ensure(self.0.last().is_some_and(|last| last.get().is_none()), Status::crStatusNoRoom)?;
        insert_at(&self.0, self.iter().take_while(|entry| !is_later(entry)).count(), Some(value));
        Ok(())
    }

    pub fn push(&self, value: T) -> Done {
        let free = self.0.iter().find(|place| place.get().is_none());
        free.map(|place| place.set(Some(value))).ok_or(Status::crStatusNoRoom)
    }

    pub fn retain(&self, is_kept: impl Fn(&T) -> bool) {
        let mut free = self.0.iter();
        for place in &self.0 {
            if let Some(kept) = place.take().filter(&is_kept)
                && let Some(first_free) = free.next()
            {
                first_free.set(Some(kept));
            }
        }
    }

    pub fn clear(&self) {
        self.0.iter().for_each(|place| place.set(None));
    }
}
