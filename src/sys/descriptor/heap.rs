//! Descriptors on the C heap, each in one block with its tables.
//!
//! Two things keep a release from leaving the library with a dangling pointer:
//!
//! - The descriptors that use a structure on the heap are linked in a ring with its owner.
//!   Releasing the owner takes the structure away from the others, which can then not be run.
//! - A call that runs callbacks *holds* its descriptor. If one of them releases it, it loses its
//!   tag and its tables at once, and its memory when the last such call ends.
//!
//! As with `free`, the application must not use a released handle, nor run a machine that still
//! embeds one.

use core::ptr;

use super::{Action, Descriptor, Edge, Guard, Kind, Node, Table, Tables};
use crate::sys::FwSmDesc_t;
use crate::sys::queue::{free, malloc};

/// The lengths of a descriptor's tables.
#[derive(Clone, Copy, Default)]
pub struct Counts {
    pub stations: u8,
    pub branches: u8,
    pub edges: u8,
    pub actions: u8,
    pub guards: u8,
    pub embedded: u8,
}

/// Makes an empty descriptor, or gives `None` if the heap is exhausted.
pub fn allocate(kind: Kind, counts: Counts) -> Option<&'static Descriptor> {
    allocate_block(kind, counts, false)
}

/// Makes a descriptor with room to be derived from `base`.
pub fn allocate_derived(base: &Descriptor) -> Option<&'static Descriptor> {
    let kind = base.interpreter().map_or(Kind::Procedure, Kind::Machine);
    let counts = Counts {
        actions: base.tables.actions.len(),
        guards: base.tables.guards.len(),
        embedded: if base.is_machine() { base.tables.stations.len() } else { 0 },
        ..Counts::default()
    };
    allocate_block(kind, counts, true)
}

fn allocate_block(kind: Kind, counts: Counts, is_derived: bool) -> Option<&'static Descriptor> {
    /// Takes a table from the front of `rest`, which must have room for it.
    unsafe fn take<T: Copy>(rest: &mut *mut u8, length: u8) -> Table<T> {
        let start = rest.cast::<T>();
        // SAFETY: as the caller promises.
        unsafe {
            *rest = start.add(length.into()).cast();
            Table::at(start, length, true)
        }
    }

    let size = size_of::<Descriptor>()
        + size_of::<Action>() * usize::from(counts.actions)
        + size_of::<Guard>() * usize::from(counts.guards)
        + size_of::<FwSmDesc_t>() * usize::from(counts.embedded)
        + size_of::<Edge>() * usize::from(counts.edges)
        + size_of::<Node>() * (usize::from(counts.stations) + usize::from(counts.branches));
    let block = ptr::NonNull::new(malloc(size))?.cast::<Descriptor>().as_ptr();
    // SAFETY: the tables fill the block exactly, in order of falling alignment, and all zero is
    // an empty item of each. The volatile write keeps `malloc` from being turned into `calloc`,
    // which a small C library may lack.
    unsafe {
        (0..size).for_each(|offset| block.cast::<u8>().add(offset).write_volatile(0));
        let rest = &mut block.add(1).cast();
        let tables = Tables {
            actions: take(rest, counts.actions),
            guards: take(rest, counts.guards),
            embedded: take(rest, counts.embedded),
            edges: take(rest, counts.edges),
            stations: take(rest, counts.stations),
            branches: take(rest, counts.branches),
        };
        block.write(Descriptor {
            is_derived,
            dispose: Some(free),
            ..Descriptor::new(kind, tables)
        });
        Some(&*block)
    }
}

impl Descriptor {
    pub fn is_on_heap(&self) -> bool {
        self.dispose.is_some()
    }

    /// Runs `body`, which may call the application. Do not use the descriptor afterwards.
    #[inline]
    pub fn holding(&self, body: impl FnOnce()) {
        self.holds.update(|holds| holds.wrapping_add(1));
        body();
        self.holds.update(|holds| holds.wrapping_sub(1));
        self.free_if_unused();
    }

    /// Makes a derived descriptor use the structure of `base`, which must be ready.
    pub fn borrow_structure(&self, base: &Self) {
        if ptr::eq(self, base) || !self.is_derived {
            return;
        }
        self.leave_ring();
        if base.next().is_some() || (base.is_on_heap() && !base.is_derived) {
            self.next.set(base.next().unwrap_or(base));
            base.next.set(self);
        }
        // SAFETY: the structure is static, or the descriptor is now in the ring of its owner.
        unsafe {
            self.tables.stations.share(&base.tables.stations);
            self.tables.branches.share(&base.tables.branches);
            self.tables.edges.share(&base.tables.edges);
        }
        self.interpreter.set(base.interpreter.get());
        self.is_ready.set(true);
    }

    /// Releases a descriptor if it is on the heap. Do not use it afterwards.
    pub fn release(&self) {
        if self.retire() {
            self.discard();
        }
    }

    /// As [`Self::release`], with the machines embedded in it at every depth.
    ///
    /// They are all retired, and queued through `next`, before one is freed. So this needs no
    /// recursion, and a machine that is embedded twice is released once.
    pub fn release_with_embedded(&self) {
        if !self.retire() {
            return;
        }
        let (mut last, mut pending) = (self, Some(self));
        while let Some(container) = pending {
            for handle in container.tables.embedded.iter() {
                if let Some(machine) = handle.machine().filter(|machine| machine.retire()) {
                    last.next.set(machine);
                    last = machine;
                }
            }
            pending = container.next();
        }
        pending = Some(self);
        while let Some(machine) = pending {
            pending = machine.next();
            machine.discard();
        }
    }

    fn next(&self) -> Option<&'static Self> {
        // SAFETY: a descriptor leaves its ring before it is freed.
        unsafe { self.next.get().as_ref() }
    }

    fn leave_ring(&self) {
        let Some(next) = self.next() else { return };
        let mut previous = next;
        while let Some(member) = previous.next().filter(|&member| !ptr::eq(member, self)) {
            previous = member;
        }
        previous.next.set(next);
        self.next.set(ptr::null());
    }

    fn lose_structure(&self) {
        self.is_ready.set(false);
        self.tables.stations.detach();
        self.tables.branches.detach();
        self.tables.edges.detach();
    }

    /// Makes the handle invalid and cuts the ties to other descriptors, unless it is a static.
    fn retire(&self) -> bool {
        if !self.is_on_heap() {
            return false;
        }
        self.tag.set(0);
        if self.is_derived {
            self.leave_ring();
        }
        let mut member = Some(self);
        while let Some(user) = member {
            user.lose_structure();
            member = user.next();
            user.next.set(ptr::null());
        }
        true
    }

    fn discard(&self) {
        self.tables.actions.detach();
        self.tables.guards.detach();
        self.tables.embedded.detach();
        self.free_if_unused();
    }

    #[inline(never)]
    fn free_if_unused(&self) {
        if let (0, 0, Some(dispose)) = (self.tag.get(), self.holds.get(), self.dispose) {
            // SAFETY: the block is from `malloc`; it is released, and no call is running it.
            unsafe { dispose(ptr::from_ref(self).cast_mut().cast()) }
        }
    }
}
