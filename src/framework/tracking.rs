//! The history of recent commands and reports that each registry keeps, and the InRegistry,
//! which is nothing more.

use core::cell::Cell;

use super::{InCommand, InReport, Lifecycle, SUCCESS, Typed, lifecycle};
use crate::config::{CR_FW_INREGISTRY_N, CrFwTrackingIndex_t, InstanceId};
use crate::sys::{Component, Global, Role};

// The values of `CrFwInRegistryCmdRepState_t` and `CrFwOutRegistryCmdRepState_t`.
const NO_ENTRY: u8 = 0;
const PENDING: u8 = 1;
pub const IN_ABORTED: u8 = 3;
pub const IN_TERMINATED: u8 = 4;
pub const IN_NOT_TRACKED: u8 = 5;
pub const OUT_ABORTED: u8 = 2;
pub const OUT_TERMINATED: u8 = 3;
pub const OUT_NOT_TRACKED: u8 = 4;

/// Where a component keeps the place of its entry.
pub type TrackingIndex = Cell<CrFwTrackingIndex_t>;

/// The last `N` components that were tracked, as a ring.
pub struct History<const N: usize> {
    entries: [Entry; N],
    /// The entries before this one are the newest. It may be `N`.
    next: Cell<usize>,
    /// Whether those from `next` on are in use too.
    is_full: Cell<bool>,
}

struct Entry {
    id: Cell<InstanceId>,
    state: Cell<u8>,
}

impl<const N: usize> History<N> {
    pub const fn new() -> Self {
        Self {
            entries: [const { Entry { id: Cell::new(0), state: Cell::new(NO_ENTRY) } }; N],
            next: Cell::new(0),
            is_full: Cell::new(false),
        }
    }

    #[cfg_attr(not(for_size), inline)]
    #[cfg_attr(for_size, inline(never))]
    pub fn start(&self, component: &Component, index: &TrackingIndex) {
        let mut place = self.next.get();
        if place >= N {
            place = 0;
            self.is_full.set(true);
        }
        self.entries[place].id.set(component.data.instance_id.get());
        self.entries[place].state.set(PENDING);
        index.set(place as CrFwTrackingIndex_t);
        self.next.set(place + 1);
    }

    /// Changes the component's entry, unless one with another id has displaced it.
    #[inline]
    pub fn update(&self, component: &Component, index: &TrackingIndex, state: u8) {
        if let Some(entry) = self.entries.get(index.get() as usize)
            && entry.id.get() == component.data.instance_id.get()
        {
            entry.state.set(state);
        }
    }

    /// The state of the newest entry with that id.
    pub fn state(&self, id: InstanceId) -> Option<u8> {
        let (newer, older) = self.entries.split_at_checked(self.next.get())?;
        let older = if self.is_full.get() { older } else { &[] };
        let is_match = |entry: &&Entry| entry.id.get() == id && entry.state.get() != NO_ENTRY;
        older.iter().chain(newer).rfind(is_match).map(|entry| entry.state.get())
    }

    pub fn forget(&self) {
        self.next.set(0);
        self.is_full.set(false);
    }
}

/// The tracking index of an InCommand or an InReport.
#[inline]
pub fn incoming_index(component: &Component) -> Option<&'static TrackingIndex> {
    match InCommand::of(component) {
        Some(command) => Some(&command.data.tracking_index),
        None => InReport::of(component).map(|report| &report.data.tracking_index),
    }
}

pub struct InRegistry {
    base: Component,
    pub history: History<CR_FW_INREGISTRY_N>,
}

pub static IN_REGISTRY: Global<InRegistry> =
    Global::new(InRegistry { base: Component::new(), history: History::new() });

pub fn make_in_registry() -> &'static Component {
    lifecycle::make_single(&IN_REGISTRY.base, Role::InRegistry)
}

impl Lifecycle for InRegistry {
    fn base(&'static self) -> &'static Component {
        &self.base
    }

    fn configure(&'static self) {
        self.history.forget();
        self.base.set_outcome(SUCCESS);
    }

    fn shut_down(&'static self) {
        self.history.forget();
    }
}
