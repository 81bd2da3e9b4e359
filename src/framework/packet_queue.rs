//! The bounded first-in, first-out queue of packets that streams and applications use.

use crate::config::CrFwCounterU1_t;
use crate::packet::Packet;
use crate::sys::queue::PacketQueue;

impl PacketQueue {
    #[inline]
    fn after(&self, place: CrFwCounterU1_t) -> CrFwCounterU1_t {
        let next = place.wrapping_add(1);
        if next < self.capacity() { next } else { 0 }
    }

    #[inline]
    pub fn is_empty(&self) -> bool {
        self.is_empty.get() != 0 || !self.has_storage()
    }

    pub fn len(&self) -> usize {
        if self.is_empty() {
            return 0;
        }
        let (oldest, next_free) = (self.oldest.get() as usize, self.next_free.get() as usize);
        match next_free.checked_sub(oldest) {
            Some(length @ 1..) => length,
            _ => self.places().len().wrapping_sub(oldest).wrapping_add(next_free),
        }
    }

    #[inline]
    pub fn has_room(&self) -> bool {
        let is_full = self.is_empty.get() == 0 && self.next_free.get() == self.oldest.get();
        !is_full && !self.places().is_empty()
    }

    /// Returns false if the queue is full; the packet then stays with the caller.
    #[inline]
    pub fn push(&self, packet: Packet) -> bool {
        let next_free = self.next_free.get();
        let Some(place) = self.places().get(next_free as usize).filter(|_| self.has_room()) else {
            return false;
        };
        place.set(Some(packet));
        self.next_free.set(self.after(next_free));
        self.is_empty.set(0);
        true
    }

    #[inline]
    pub fn peek(&self) -> Option<Packet> {
        if self.is_empty() { None } else { self.places().get(self.oldest.get() as usize)?.get() }
    }

    #[cfg_attr(not(for_size), inline)]
    #[cfg_attr(for_size, inline(never))]
    pub fn pop(&self) -> Option<Packet> {
        let packet = self.peek()?;
        self.oldest.set(self.after(self.oldest.get()));
        self.is_empty.set((self.oldest.get() == self.next_free.get()).into());
        Some(packet)
    }

    /// Releases every packet, oldest first.
    #[inline(never)]
    pub fn release_all(&self) {
        for _ in 0..self.places().len() {
            let Some(packet) = self.pop() else { break };
            packet.release();
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::packet::seeded;
    use core::cell::Cell;
    use proptest::prelude::*;
    use std::collections::VecDeque;
    use std::vec;

    proptest! {
        #![proptest_config(seeded())]

        #[test]
        fn it_agrees_with_a_bounded_deque(capacity in 1_usize..6, pushes in prop::collection::vec(any::<bool>(), 0..60)) {
            let memory = vec![Cell::new(0); pushes.len()];
            let queue = PacketQueue::new();
            queue.attach(vec![Cell::new(None); capacity].leak());
            let mut model = VecDeque::new();
            for (index, is_push) in pushes.into_iter().enumerate() {
                let packet = Packet::pointing_to(&memory[index..]).unwrap();
                if is_push {
                    let has_room = model.len() < capacity;
                    prop_assert_eq!(queue.push(packet), has_room);
                    model.extend(has_room.then_some(packet));
                } else {
                    prop_assert!(queue.pop() == model.pop_front());
                }
                prop_assert_eq!((queue.len(), queue.has_room()), (model.len(), model.len() < capacity));
            }
        }
    }
}
