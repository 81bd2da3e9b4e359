//! A hash index whose entries live in their owners' memory.
//!
//! Whoever adds an entry brings the [`Slot`] for it, so an entry that is never added costs
//! nothing, and a look-up costs the same however many there are.

use core::cell::Cell;
use core::iter::from_fn;

use super::{Slot, cells, push};

pub trait Key: Copy + PartialEq {
    /// A number whose low bits differ between the keys that occur together.
    fn spread(self) -> usize;
}

impl Key for u32 {
    fn spread(self) -> usize {
        // Fibonacci hashing: the top bits of the product depend on every bit of the key.
        (self.wrapping_mul(0x9E37_79B1) >> 24) as usize
    }
}

pub struct Entry<K: 'static, V: 'static> {
    key: K,
    next: Option<&'static Self>,
    value: V,
}

/// Room for entries of an [`Index`].
pub type Room<K, V> = Slot<Entry<K, V>>;

pub struct Index<K: 'static, V: 'static, const BUCKETS: usize> {
    chains: [Cell<Option<&'static Entry<K, V>>>; BUCKETS],
}

impl<K: Key, V, const BUCKETS: usize> Index<K, V, BUCKETS> {
    pub const fn new() -> Self {
        Self { chains: cells(None) }
    }

    fn chain(&self, key: K) -> &Cell<Option<&'static Entry<K, V>>> {
        &self.chains[key.spread() % BUCKETS]
    }

    #[inline]
    pub fn get(&self, key: K) -> Option<&'static V> {
        let mut entry = self.chain(key).get()?;
        while !super::likely(entry.key == key) {
            entry = entry.next?;
        }
        Some(&entry.value)
    }

    /// Adds an entry, which hides any older one with that key. Fails if `room` is full.
    pub fn insert(&self, room: &'static [Room<K, V>], key: K, value: V) -> Option<&'static V> {
        let chain = self.chain(key);
        let entry = push(room, Entry { key, next: chain.get(), value })?;
        chain.set(Some(entry));
        Some(&entry.value)
    }

    /// Every entry, hidden ones included, in no particular order.
    pub fn iter(&self) -> impl Iterator<Item = (K, &'static V)> {
        let (mut chains, mut next) = (self.chains.iter(), None);
        from_fn(move || {
            while next.is_none() {
                next = chains.next()?.get();
            }
            let entry: &Entry<K, V> = next?;
            next = entry.next;
            Some((entry.key, &entry.value))
        })
    }
}
