//! Derived descriptors: the structure of a base, with callbacks and embedded machines of their own.

use super::configure::position;
use super::fault::{Fault, ensure};
use super::{MAX_NESTING, STOPPED, index_of};
use crate::sys::FwSmDesc_t;
use crate::sys::descriptor::{Action, Callback, Descriptor, Guard, Table, heap};

/// Derives a descriptor on the heap from `base`, and one from each machine embedded in it.
///
/// `None` if the heap is exhausted, or if one of them cannot be derived from. Nothing is then
/// left allocated.
pub fn create(base: &Descriptor) -> Option<&'static Descriptor> {
    create_nested(base, 1)
}

fn create_nested(base: &Descriptor, depth: u8) -> Option<&'static Descriptor> {
    if !base.is_ready() || depth > MAX_NESTING {
        return None;
    }
    let derived = heap::allocate_derived(base)?;
    inherit(derived, base);
    for index in 0..derived.tables.embedded.len() {
        let handle = base.tables.embedded.get(index).unwrap_or_default();
        if handle == FwSmDesc_t::NULL {
            continue;
        }
        let Some(embedded) = handle.machine().and_then(|it| create_nested(it, depth + 1)) else {
            derived.release_with_embedded();
            return None;
        };
        derived.tables.embedded.set(index, embedded.as_machine());
    }
    Some(derived)
}

/// Derives a static descriptor from `base`, which must be ready. It embeds no machine.
pub fn initialise(derived: &Descriptor, base: &Descriptor) {
    let (own, inherited) = (&derived.tables, &base.tables);
    let fits = ensure(derived.is_derived(), Fault::NotDerived)
        .and(ensure(own.actions.len() == inherited.actions.len(), Fault::WrongActionCount))
        .and(ensure(own.guards.len() == inherited.guards.len(), Fault::WrongGuardCount));
    derived.record(fits.map(|()| inherit(derived, base)));
}

fn inherit(derived: &Descriptor, base: &Descriptor) {
    let (own, inherited) = (&derived.tables, &base.tables);
    derived.borrow_structure(base);
    own.actions.copy_from(&inherited.actions);
    own.guards.copy_from(&inherited.guards);
    own.clear_embedded();
    // The edges are the base's to give out.
    derived.reserved.set(inherited.edges.len());
    derived.error.set(base.error.get());
    derived.current.set(STOPPED);
    derived.clear_counters();
}

pub fn override_action(derived: &Descriptor, old: Action, new: Action) {
    replace(derived, &derived.tables.actions, [old, new], Fault::UnknownAction);
}

pub fn override_guard(derived: &Descriptor, old: Guard, new: Guard) {
    replace(derived, &derived.tables.guards, [old, new], Fault::UnknownGuard);
}

#[inline(never)]
fn replace<R>(
    derived: &Descriptor,
    table: &Table<Callback<R>>,
    [old, new]: [Callback<R>; 2],
    unknown: Fault,
) {
    let index = position(table, old.address()).filter(|_| old.address() != 0);
    let index = ensure(derived.is_derived(), Fault::NotDerived).and(index.ok_or(unknown));
    derived.record(index.map(|index| table.set(index, new)));
}

/// Puts a machine into state `id` of a derived one.
pub fn embed(derived: &Descriptor, id: i8, embedded: FwSmDesc_t) {
    let (tables, index) = (&derived.tables, index_of(id));
    // A static descriptor may have room for more or fewer states than its base has.
    let occupant = tables.stations.get(index).and(tables.embedded.get(index));
    let is_free = ensure(derived.is_derived(), Fault::NotDerived)
        .and(occupant.ok_or(Fault::IllegalStationId))
        .and_then(|occupant| ensure(occupant == FwSmDesc_t::NULL, Fault::AlreadyEmbeds));
    derived.record(is_free.map(|()| tables.embedded.set(index, embedded)));
}
