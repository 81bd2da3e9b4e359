//! The history of recent commands and reports that each registry keeps, and the InRegistry,
//! which is nothing more.

use core::cell::Cell;

use super::{InCommand, InReport, Lifecycle, SUCCESS, Typed, lifecycle};
use crate::config::{CR_FW_INREGISTRY_N, CrFwTrackingIndex_t, InstanceId};
use crate::sys::{Component, Global, Role, cells};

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
    ids: [Cell<InstanceId>; N],
    states: [Cell<u8>; N],
    next: Cell<usize>,
}

impl<const N: usize> History<N> {
    pub const fn new() -> Self {
        Self { ids: cells(0), states: cells(NO_ENTRY), next: Cell::new(0) }
    }

    #[inline]
    pub fn start(&self, component: &Component, index: &TrackingIndex) {
        let place = if self.next.get() < N { self.next.get() } else { 0 };
        self.ids[place].set(component.data.instance_id.get());
        self.states[place].set(PENDING);
        index.set(place as CrFwTrackingIndex_t);
        self.next.set(place + 1);
    }

    /// Changes the component's entry, unless it has been displaced or forgotten.
    #[inline]
    pub fn update(&self, component: &Component, index: &TrackingIndex, state: u8) {
        let place = index.get() as usize;
        if place < N && self.holds(place, component.data.instance_id.get()) {
            self.states[place].set(state);
        }
    }

    #[inline]
    fn holds(&self, place: usize, id: InstanceId) -> bool {
        place < N && self.ids[place].get() == id && self.states[place].get() != NO_ENTRY
    }

    /// The state of the newest entry with that id.
    pub fn state(&self, id: InstanceId) -> Option<u8> {
        let next = self.next.get().min(N);
        let mut newest_first = (0..next).rev().chain((next..N).rev());
        let place = newest_first.find(|&place| self.holds(place, id))?;
        self.states.get(place).map(Cell::get)
    }

    pub fn forget(&self) {
        self.states.iter().for_each(|state| state.set(NO_ENTRY));
        self.next.set(0);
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
