//! A short ordered list that needs no `&mut`.

use core::cell::Cell;

use crate::framework::{Done, Status, ensure};
use crate::sys::cells;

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
        let length = self.iter().count();
        ensure(length < N, Status::crStatusNoRoom)?;
        let mut carried = Some(value);
        for place in self.0.iter().skip(index.min(length)) {
            carried = place.replace(carried);
        }
        Ok(())
    }

    pub fn push(&self, value: T) -> Done {
        self.insert(N, value)
    }

    pub fn retain(&self, is_kept: impl Fn(&T) -> bool) {
        let mut kept = self.iter().filter(is_kept).fuse();
        self.0.iter().for_each(|place| place.set(kept.next()));
    }

    pub fn clear(&self) {
        self.0.iter().for_each(|place| place.set(None));
    }
}
