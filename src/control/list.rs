//! A short ordered list that needs no `&mut`.

use core::cell::Cell;

use crate::framework::{Done, Status};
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

    /// Inserts `value` before entry `index`, or at the end if there is no such entry.
    pub fn insert(&self, index: usize, value: T) -> Done {
        let length = self.0.iter().position(|place| place.get().is_none());
        let length = length.ok_or(Status::crStatusNoRoom)?;
        insert_at(&self.0, index.min(length), Some(value));
        Ok(())
    }

    pub fn push(&self, value: T) -> Done {
        self.insert(N, value)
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
