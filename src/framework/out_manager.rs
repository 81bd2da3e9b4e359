//! The OutManager, which runs outgoing components until they have been sent.

use super::error::Reporter;
use super::manager::{self, Manager, Occupant};
use super::out_component::Phase;
use super::out_registry::REGISTRY;
use super::{Lifecycle, OutComponent, Pooled, SUCCESS, Typed, lifecycle, out_factory, tracking};
use crate::config::*;
use crate::packet::Packet;
use crate::sys::{Component, Global, Role, error_code};

pub struct OutManager(pub Manager<{ manager::largest(&CR_FW_OUTMANAGER_POCLSIZE) }>);

static ALL: Global<[OutManager; CR_FW_NOF_OUTMANAGER]> =
    Global::new([const { OutManager(Manager::new()) }; CR_FW_NOF_OUTMANAGER]);

impl OutManager {
    #[inline]
    pub fn make(id: InstanceId) -> Option<&'static Self> {
        let manager = error_code::expect(ALL.get(id as usize), crOutManagerIllId)?;
        manager.0.make(Role::OutManager, id as usize);
        Some(manager)
    }

    /// Takes over a component. If it cannot, it releases the component.
    #[inline]
    pub fn load(&'static self, component: &'static OutComponent) -> bool {
        let base = component.base();
        if !base.is_allocated() {
            error_code::set(CR_FW_ERR_BAD_HANDLE);
            return false;
        }
        if !self.0.seat(base) {
            turn_away(&self.0.base, component);
            return false;
        }
        REGISTRY.history.start(base, &component.data.tracking_index);
        true
    }

    /// The bytes in the packets of the pending components.
    pub fn pending_bytes(&self) -> usize {
        let mut sum = 0_usize;
        self.0.for_each(|_, occupant| {
            let packet = live(occupant).and_then(OutComponent::packet);
            sum = sum.wrapping_add(packet.map_or(0, Packet::length));
        });
        sum
    }

    #[cfg_attr(not(for_size), inline(never))]
    fn pass(&self) {
        self.0.pass(|place, occupant| {
            if let Occupant::Live(base) = occupant
                && let Some(component) = OutComponent::of(base)
            {
                #[cfg(express)]
                if super::express::send(component, || {
                    self.retire(place, component, tracking::OUT_TERMINATED);
                }) {
                    return;
                }
                return self.run(place, component);
            }
            self.0.vacate(place);
            error_code::set(crOutCmpRelErr);
        });
    }

    // Inside the loop of the pass, this would run short of registers.
    #[cfg_attr(not(for_size), inline(never))]
    fn run(&self, place: usize, component: &'static OutComponent) {
        let (base, ticket) = (component.base(), component.base().ticket());
        if lifecycle::count_execution(base) {
            component.work();
        }
        if ticket.is_valid() {
            component.terminate();
        }
        let state = match component.phase() {
            _ if !ticket.is_valid() => return,
            Some(Phase::Pending) => return,
            Some(Phase::Aborted) => tracking::OUT_ABORTED,
            _ => tracking::OUT_TERMINATED,
        };
        self.retire(place, component, state);
    }

    #[inline(always)]
    fn retire(&self, place: usize, component: &'static OutComponent, state: u8) {
        REGISTRY.history.update(component.base(), &component.data.tracking_index, state);
        self.0.vacate(place);
        out_factory::release(component);
    }
}

/// Has `reporter` report that there is no seat for the component, and releases that.
#[cold]
pub(super) fn turn_away(reporter: &Component, component: &'static OutComponent) {
    let ticket = component.base().ticket();
    Reporter(reporter).plain(crOutManagerPoclFull);
    if ticket.is_valid() {
        out_factory::release(component);
    }
}

#[inline]
fn live(occupant: Occupant) -> Option<&'static OutComponent> {
    match occupant {
        Occupant::Live(base) => OutComponent::of(base),
        Occupant::Stale(_) => None,
    }
}

fn release(occupant: Occupant) {
    match live(occupant) {
        Some(component) => out_factory::release(component),
        None => error_code::set(crOutCmpRelErr),
    }
}

impl Lifecycle for OutManager {
    fn base(&'static self) -> &'static Component {
        &self.0.base
    }

    fn initialise(&'static self) {
        self.0.open(&CR_FW_OUTMANAGER_POCLSIZE);
        self.0.base.set_outcome(SUCCESS);
    }

    fn configure(&'static self) {
        self.0.clear(release);
        self.0.data.loaded.set(0);
        self.0.base.set_outcome(SUCCESS);
    }

    fn shut_down(&'static self) {
        self.0.clear(release);
        self.0.close();
    }

    #[inline]
    fn work(&'static self) {
        if !self.0.is_idle() {
            self.pass();
        }
    }
}

impl Typed for OutManager {
    const ROLE: Role = Role::OutManager;

    fn all() -> &'static [Self] {
        &*ALL
    }
}
