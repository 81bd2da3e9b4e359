//! C's `struct CrFwPcktQueue`, whose storage is a static of ours or a block of the C heap.

use core::cell::Cell;
use core::ffi::c_void;
use core::{ptr, slice};

use super::{CrFwBool_t, Packet};
use crate::config::{CrFwCounterU1_t, policy};

pub type Place = Cell<Option<Packet>>;

#[allow(non_camel_case_types)]
pub type CrFwPcktQueue_t<'a> = Option<&'a PacketQueue>;

#[repr(C)]
pub struct PacketQueue {
    /// NULL, or `size` places.
    places: Cell<*const Place>,
    size: Cell<CrFwCounterU1_t>,
    pub oldest: Cell<CrFwCounterU1_t>,
    pub next_free: Cell<CrFwCounterU1_t>,
    pub is_empty: Cell<CrFwBool_t>,
}

unsafe extern "C" {
    pub safe fn malloc(size: usize) -> *mut c_void;
    pub fn free(block: *mut c_void);
}

impl PacketQueue {
    pub const fn new() -> Self {
        Self {
            places: Cell::new(ptr::null()),
            size: Cell::new(0),
            oldest: Cell::new(0),
            next_free: Cell::new(0),
            is_empty: Cell::new(0),
        }
    }

    /// The storage. A callback may free it, so do not keep it across one.
    #[inline]
    pub fn places(&self) -> &[Place] {
        if self.places.get().is_null() {
            return &[];
        }
        // SAFETY: `attach` is the only writer of the pointer, and it sets the size to match.
        unsafe { slice::from_raw_parts(self.places.get(), self.size.get() as usize) }
    }

    pub fn has_storage(&self) -> bool {
        !self.places.get().is_null()
    }

    pub fn capacity(&self) -> CrFwCounterU1_t {
        self.size.get()
    }

    /// Makes this an empty queue over `places`.
    pub fn attach(&self, places: &'static [Place]) {
        self.places.set(places.as_ptr());
        self.size.set(places.len() as CrFwCounterU1_t);
        self.oldest.set(0);
        self.next_free.set(0);
        self.is_empty.set(1);
    }

    pub fn detach(&self) {
        self.places.set(ptr::null());
        if !policy::QUEUE_KEEPS_CAPACITY {
            self.size.set(0);
        }
    }

    /// Makes this an empty queue on the C heap; one of no capacity if the heap is exhausted.
    pub fn attach_heap(&self, capacity: usize) {
        let places = malloc(capacity.max(1) * size_of::<Place>()).cast::<Place>();
        if places.is_null() {
            self.attach(&[]);
            return self.detach();
        }
        // SAFETY: the block holds `capacity` places, and all zero is a place with no packet.
        self.attach(unsafe {
            places.write_bytes(0, capacity);
            slice::from_raw_parts(places, capacity)
        });
    }

    /// # Safety
    ///
    /// The queue's storage, if it has any, must come from [`Self::attach_heap`].
    pub unsafe fn free_heap(&self) {
        let block = self.places.get();
        self.detach();
        // SAFETY: the block is NULL or from `malloc`, and the queue no longer points to it.
        unsafe { free(block.cast_mut().cast()) }
    }
}
