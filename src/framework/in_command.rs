//! An incoming command on its way from acceptance to termination.

use core::cell::Cell;
use core::ptr;

use super::in_kind::{self, CommandBehaviour, CommandKind};
use super::kinds::Known;
use super::outbox::Outbox;
use super::outcome::{self, Verdict};
use super::pool::{Pool, Pooled};
use super::{Done, Lifecycle, SUCCESS, Status, Typed};
use crate::config::*;
use crate::packet::failure::VER_CMD_ABORTED;
use crate::packet::{Ack, Failure, Kind, Packet};
use crate::sys::component_data::CommandData;
use crate::sys::{Component, Global, Role, Ticket, error_code, likely};

const TRIGGER_TERMINATE: u16 = 40;

#[derive(Clone, Copy, PartialEq)]
#[repr(u8)]
pub enum Phase {
    Accepted = 1,
    Progress,
    Terminated,
    Aborted,
}

#[repr(C)]
pub struct InCommand {
    base: Component,
    pub data: CommandData,
    /// `None` outside CONFIGURED.
    phase: Cell<Option<Phase>>,
    kind: Cell<Kind>,
    known: Cell<Option<&'static Known<CommandKind>>>,
    /// The failure code of its validity check, or 0.
    rejection: Cell<Outcome>,
    /// Whether [`Self::lend`] is running.
    is_lent: Cell<bool>,
    /// The reports that it has made and not loaded yet.
    pub outbox: Outbox,
    /// For a service to keep a number in between the command's actions.
    pub memo: Cell<u64>,
    /// The failure that a service has found, for the termination to report.
    pub deferred: Cell<Option<Failure>>,
}

static POOL: Global<Pool> = Global::new(Pool::new());
static ALL: Global<[InCommand; CR_FW_INFACTORY_MAX_NOF_INCMD]> =
    Global::new([const { InCommand::new() }; CR_FW_INFACTORY_MAX_NOF_INCMD]);

impl InCommand {
    const fn new() -> Self {
        Self {
            base: Component::new(),
            data: CommandData::new(),
            phase: Cell::new(None),
            kind: Cell::new(Kind::new(0, 0, 0)),
            known: Cell::new(None),
            rejection: Cell::new(0),
            is_lent: Cell::new(false),
            outbox: Outbox::new(),
            memo: Cell::new(0),
            deferred: Cell::new(None),
        }
    }

    #[inline]
    pub(super) fn adopt(&self, packet: Packet, kind: Kind, known: &'static Known<CommandKind>) {
        self.base.data.instance_id.set(packet.id());
        self.data.packet.set(Some(packet));
        self.data.step.set(0);
        self.data.is_completed.set(1);
        self.data.failed_steps.set(0);
        self.kind.set(kind);
        self.known.set(Some(known));
    }

    pub fn kind(&self) -> Kind {
        self.kind.get()
    }

    pub fn phase(&self) -> Option<Phase> {
        self.phase.get()
    }

    /// The commands that are in use, and in that phase.
    pub fn all_in(phase: Phase) -> impl Iterator<Item = &'static Self> {
        Self::all().iter().filter(move |one| one.base.is_allocated() && one.phase() == Some(phase))
    }

    pub fn rejection(&self) -> Outcome {
        self.rejection.get()
    }

    /// Makes the running action fail.
    pub fn fail(&self, failure: Failure) {
        self.base.set_outcome(outcome::note(failure));
    }

    /// Keeps the packet alive while `body` runs, even if a callback releases the command.
    pub fn lend<R>(&'static self, body: impl FnOnce(Packet) -> R) -> Option<R> {
        let (packet, ticket) = (self.packet()?, self.base.ticket());
        let was_lent = self.is_lent.replace(true);
        let result = body(packet);
        if ticket.is_valid() {
            self.is_lent.set(was_lent);
        } else if !was_lent {
            packet.release();
        }
        Some(result)
    }

    /// Its checks and actions. A released command has none, and using it is an error.
    #[inline]
    fn behaviour(&self) -> Option<&'static dyn CommandBehaviour> {
        let known = error_code::expect(self.known.get(), CR_FW_ERR_BAD_HANDLE)?;
        Some(known.traits.behaviour)
    }

    /// Whether no callback has released, reset or aborted the command meanwhile.
    #[inline]
    fn is_still(&self, ticket: Ticket, phase: Phase) -> bool {
        ticket.is_valid() && likely(self.phase() == Some(phase))
    }

    fn has_succeeded(&self) -> bool {
        likely(self.base.outcome() == SUCCESS)
    }

    /// Reports a success, if the command asks for it.
    #[cfg_attr(not(for_size), inline(always))]
    pub(super) fn acknowledge(&'static self, stage: Ack, verdict: Verdict, code: Outcome) {
        if self.packet().is_some_and(|packet| packet.asks_for(stage)) {
            outcome::report(verdict, self, code);
        }
    }

    /// Says whether the command has come to PROGRESS.
    #[cfg_attr(not(for_size), inline(always))]
    fn start(&'static self, behaviour: &dyn CommandBehaviour, ticket: Ticket) -> bool {
        let is_waiting = || self.is_still(ticket, Phase::Accepted);
        if !behaviour.is_ready(self) || !is_waiting() {
            return false;
        }
        behaviour.start(self);
        if !is_waiting() {
            return false;
        }
        if !self.has_succeeded() {
            self.end_in_failure(behaviour, Verdict::StartFailed, Phase::Accepted);
            return false;
        }
        self.acknowledge(Ack::Start, Verdict::Started, SUCCESS);
        if !is_waiting() {
            return false;
        }
        self.phase.set(Some(Phase::Progress));
        true
    }

    #[cfg_attr(not(for_size), inline(always))]
    fn step(&'static self, behaviour: &dyn CommandBehaviour, ticket: Ticket) {
        let step = self.data.step.get();
        behaviour.progress(self);
        if !self.is_still(ticket, Phase::Progress) {
            return;
        }
        if !self.has_succeeded() {
            outcome::report(Verdict::StepFailed, self, self.base.outcome());
            if ticket.is_valid() {
                self.data.failed_steps.update(|count| count.wrapping_add(1));
            }
        } else if self.data.step.get() != step {
            self.acknowledge(Ack::Progress, Verdict::Stepped, SUCCESS);
        }
    }

    /// Ends the command if its progress is completed.
    #[cfg_attr(not(for_size), inline(always))]
    pub fn terminate(&'static self) {
        if self.phase() != Some(Phase::Progress) || self.data.is_completed.get() == 0 {
            return;
        }
        let (Some(behaviour), ticket) = (self.behaviour(), self.base.ticket()) else {
            return;
        };
        behaviour.terminate(self);
        if !self.is_still(ticket, Phase::Progress) {
            return;
        }
        if !self.has_succeeded() {
            return self.end_in_failure(behaviour, Verdict::TerminationFailed, Phase::Progress);
        }
        self.acknowledge(Ack::Completion, Verdict::Terminated, SUCCESS);
        if self.is_still(ticket, Phase::Progress) {
            self.phase.set(Some(Phase::Terminated));
        }
    }

    #[cold]
    fn end_in_failure(
        &'static self,
        behaviour: &dyn CommandBehaviour,
        verdict: Verdict,
        phase: Phase,
    ) {
        let ticket = self.base.ticket();
        outcome::report(verdict, self, self.base.outcome());
        if self.is_still(ticket, phase) {
            self.phase.set(Some(Phase::Aborted));
            behaviour.abort(self);
        }
    }

    /// Aborts the command from outside. Its source is told that the start or the termination
    /// failed, and its abort action runs.
    pub fn abort(&'static self) -> Done {
        let behaviour = self.behaviour().ok_or(Status::crStatusBadHandle)?;
        let verdict = match self.phase() {
            Some(Phase::Accepted) => Verdict::StartFailed,
            Some(Phase::Progress) => Verdict::TerminationFailed,
            _ => return Err(Status::crStatusWrongState),
        };
        self.phase.set(Some(Phase::Aborted));
        self.fail(Failure::of(VER_CMD_ABORTED));
        self.end_in_failure(behaviour, verdict, Phase::Aborted);
        Ok(())
    }
}

impl Lifecycle for InCommand {
    fn base(&'static self) -> &'static Component {
        &self.base
    }

    #[cfg_attr(not(for_size), inline(always))]
    #[cfg_attr(for_size, inline(never))]
    fn configure(&'static self) {
        let (Some(known), Some(packet)) = (self.known.get(), self.packet()) else {
            self.base.set_outcome(0);
            return error_code::set(CR_FW_ERR_BAD_HANDLE);
        };
        let check = || known.traits.behaviour.is_valid(self);
        self.rejection.set(in_kind::validate(&self.base, known.precheck(packet), check));
    }

    fn enter_configured(&'static self) {
        self.phase.set(Some(Phase::Accepted));
    }

    fn leave_configured(&'static self) {
        self.phase.set(None);
    }

    #[cfg_attr(not(for_size), inline(always))]
    fn work(&'static self) {
        let ticket = self.base.ticket();
        let is_new = self.phase() == Some(Phase::Accepted);
        if (is_new || self.phase() == Some(Phase::Progress))
            && let Some(behaviour) = self.behaviour()
            && (!is_new || self.start(behaviour, ticket))
        {
            self.step(behaviour, ticket);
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

impl Typed for InCommand {
    const ROLE: Role = Role::InCommand;

    fn all() -> &'static [Self] {
        &*ALL
    }
}

impl Pooled for InCommand {
    const COUNTERS: usize = 0;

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
        self.known.set(None);
        // A lent packet is released by the lender.
        let packet = self.data.packet.take().filter(|_| !self.is_lent.take());
        self.outbox.discard();
        packet
    }
}
