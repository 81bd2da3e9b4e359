//! An outgoing report or command on its way to an OutStream.

use core::cell::Cell;
use core::ptr;

use super::error::Reporter;
use super::out_kind::{Behaviour, OutKind};
use super::out_registry::{NO_ROW, Row};
use super::pool::{Pool, Pooled};
use super::{Lifecycle, OutStream, Stream, Typed, clock, lifecycle};
use crate::config::*;
use crate::packet::Packet;
use crate::sys::component_data::OutgoingData;
use crate::sys::{Component, Global, Role, Ticket, error_code};

const TRIGGER_TERMINATE: u16 = 12;

// An Execute leaves its verdict in the outcome, and Terminate acts on it.
const ABORT: Outcome = 0;
const GO_ON: Outcome = 1;
const DONE: Outcome = 2;

#[derive(Clone, Copy, PartialEq)]
#[repr(u8)]
pub enum Phase {
    Loaded = 1,
    Aborted,
    Pending,
    Terminated,
}

pub struct OutComponent {
    base: Component,
    pub data: OutgoingData,
    /// `None` outside CONFIGURED.
    phase: Cell<Option<Phase>>,
    traits: Cell<Option<&'static OutKind>>,
    /// The next report in the same outbox.
    pub(super) next: Cell<Option<Ticket>>,
    /// For the service that made it to keep a number in. It starts at 0.
    pub memo: Cell<u32>,
}

static POOL: Global<Pool> = Global::new(Pool::new());
static ALL: Global<[OutComponent; CR_FW_OUTFACTORY_MAX_NOF_OUTCMP]> =
    Global::new([const { OutComponent::new() }; CR_FW_OUTFACTORY_MAX_NOF_OUTCMP]);

impl OutComponent {
    const fn new() -> Self {
        Self {
            base: Component::new(),
            data: OutgoingData::new(),
            phase: Cell::new(None),
            traits: Cell::new(None),
            next: Cell::new(None),
            memo: Cell::new(0),
        }
    }

    #[inline]
    pub(super) fn adopt(&self, packet: Packet, traits: &'static OutKind, id: InstanceId) {
        self.base.data.instance_id.set(id);
        self.base.set_outcome(GO_ON);
        self.data.packet.set(Some(packet));
        self.data.registry_index.set(traits.row.map_or(NO_ROW, |row| row.index));
        self.traits.set(Some(traits));
        self.memo.set(0);
        lifecycle::end_reset(&self.base, true);
        self.phase.set(Some(Phase::Loaded));
    }

    pub fn phase(&self) -> Option<Phase> {
        self.phase.get()
    }

    /// Its row in the OutRegistry.
    pub fn row(&self) -> Option<&'static Row> {
        self.traits.get()?.row
    }

    /// `None` once it is released.
    #[cfg(express)]
    pub(super) fn traits(&self) -> Option<&'static OutKind> {
        self.traits.get()
    }

    /// Leaves it as the Execute of its last send, and Terminate, do.
    #[cfg(express)]
    #[inline]
    pub(super) fn end_as_sent(&self) {
        lifecycle::count_execution(&self.base);
        self.base.set_outcome(DONE);
        self.phase.set(Some(Phase::Terminated));
    }

    /// The default serialize action.
    pub fn write_id(&self) {
        if let Some(packet) = self.packet() {
            packet.set_id(self.base.data.instance_id.get());
        }
    }

    /// One Execute. It gives `None` if the component has ended, or a callback released it.
    #[cfg_attr(not(for_size), inline(always))]
    fn advance(&'static self) -> Option<Outcome> {
        let is_new = self.phase() == Some(Phase::Loaded);
        if !is_new && self.phase() != Some(Phase::Pending) {
            return None;
        }
        let behaviour = &error_code::expect(self.traits.get(), CR_FW_ERR_BAD_HANDLE)?.behaviour;
        let ticket = self.base.ticket();
        let checked = |answer: bool| ticket.is_valid().then_some(answer);
        let is_ready;
        if is_new {
            if !checked(behaviour.is_enabled(self))? {
                self.phase.set(Some(Phase::Aborted));
                return Some(ABORT);
            }
            self.base.set_outcome(GO_ON);
            self.phase.set(Some(Phase::Pending));
            is_ready = checked(behaviour.is_ready(self))?;
        } else {
            is_ready = checked(behaviour.is_ready(self))?;
            if !checked(behaviour.is_enabled(self))? {
                return Some(ABORT);
            }
        }
        if is_ready { self.send(behaviour, ticket) } else { Some(GO_ON) }
    }

    #[cfg_attr(not(for_size), inline(always))]
    fn send(&'static self, behaviour: &Behaviour, ticket: Ticket) -> Option<Outcome> {
        let still_here = || ticket.is_valid().then_some(());
        behaviour.update(self);
        still_here()?;
        let packet = self.packet()?;
        let destination = packet.destination();
        let Some(stream) = OutStream::serving(destination) else {
            Reporter(&self.base).about_peer(crOutCmpSendPcktInvDest, destination);
            return still_here().map(|()| DONE);
        };
        let stamp = clock::stamp();
        still_here()?;
        packet.set_stamp(stamp);
        behaviour.serialize(self);
        still_here()?;
        if !stream.offer(packet) {
            still_here()?;
            behaviour.refused(self, stream, packet);
        }
        still_here()?;
        let verdict = if behaviour.is_repeat(self) { GO_ON } else { DONE };
        still_here().map(|()| verdict)
    }

    /// Ends a pending component if its last Execute said so.
    #[inline]
    pub fn terminate(&'static self) {
        if self.phase() != Some(Phase::Pending) {
            return;
        }
        if self.base.outcome() == DONE {
            self.phase.set(Some(Phase::Terminated));
            lifecycle::act(self.traits.get().and_then(|traits| traits.termination), &self.base);
        } else if self.base.outcome() == ABORT {
            self.phase.set(Some(Phase::Aborted));
        }
    }
}

impl Lifecycle for OutComponent {
    fn base(&'static self) -> &'static Component {
        &self.base
    }

    fn enter_configured(&'static self) {
        self.phase.set(Some(Phase::Loaded));
    }

    fn leave_configured(&'static self) {
        self.phase.set(None);
    }

    #[cfg_attr(not(for_size), inline(always))]
    fn work(&'static self) {
        if let Some(verdict) = self.advance() {
            self.base.set_outcome(verdict);
        }
    }

    fn substate(&'static self) -> Option<u8> {
        self.phase().map(|phase| phase as u8)
    }

    fn trigger(&'static self, trigger: u16) {
        if trigger == TRIGGER_TERMINATE {
            self.terminate();
        }
    }
}

impl Typed for OutComponent {
    const ROLE: Role = Role::OutComponent;
    const WRONG_HANDLE: CrFwAppErrCode_t = crNotOutCmp;

    fn all() -> &'static [Self] {
        &*ALL
    }
}

impl Pooled for OutComponent {
    const COUNTERS: usize = 2;

    fn pool() -> &'static Pool {
        &POOL
    }

    fn describe(&'static self, index: usize) -> *const () {
        self.data.pool_index.set(index as _);
        ptr::from_ref(&self.data).cast()
    }

    fn packet(&self) -> Option<Packet> {
        self.data.packet.get()
    }

    fn empty(&'static self) -> Option<Packet> {
        self.traits.set(None);
        self.data.packet.take()
    }
}
