//! One parameter monitor: its definition, and how its checks establish its status.

use core::cell::Cell;

use super::MonitorId;
use super::check::{self, Check, Criteria, History, Range, Status};
use super::source::{Sample, Source, Validity};
use super::transitions::Transition;
use crate::datapool::ItemId;
use crate::packet::{Reader, Time, Writer};
use crate::services::events::EventId;
use crate::sys::api::monitoring::*;

#[derive(Clone, Copy)]
pub struct Definition {
    pub id: MonitorId,
    pub item: ItemId,
    pub validity: Validity,
    /// The monitor is checked in one execution out of this many.
    pub period: u16,
    /// A status is established by this many checks in a row.
    pub repetitions: u8,
    pub criteria: Criteria,
}

impl Definition {
    const NONE: Self = Self {
        id: 0,
        item: 0,
        validity: Validity::ALWAYS,
        period: 0,
        repetitions: 0,
        criteria: Criteria::NONE,
    };

    /// An instruction of (12,5), or of (12,7), which has neither a validity condition nor a period.
    pub fn parse(data: &mut Reader, is_change: bool) -> Self {
        let (id, item) = (data.u16(), data.u16());
        let (validity, period) =
            if is_change { (Validity::ALWAYS, 0) } else { (Validity::parse(data), data.u16()) };
        Self { id, item, validity, period, repetitions: data.u8(), criteria: Criteria::parse(data) }
    }
}

pub struct Monitor {
    definition: Cell<Definition>,
    /// `None` while the monitor is not defined.
    source: Cell<Option<Source>>,
    validity_source: Cell<Option<Source>>,
    range: Cell<Range>,
    /// The application's own procedure, which runs in place of the check.
    procedure: Cell<CrPsMonPrFnc_t>,
    is_enabled: Cell<bool>,
    /// The list's link to the next enabled monitor.
    pub next: Cell<Option<&'static Monitor>>,

    /// Counts the restarts, and so shows whether a procedure has changed its own monitor.
    run: Cell<u16>,
    /// The executions since the last check.
    phase: Cell<u16>,
    status: Cell<Status>,
    /// The result of the last `streak` checks, while it is not the status.
    candidate: Cell<Status>,
    streak: Cell<u8>,
    history: Cell<History>,
    last_transition: Cell<Transition>,
}

impl Monitor {
    pub const fn new() -> Self {
        Self {
            definition: Cell::new(Definition::NONE),
            source: Cell::new(None),
            validity_source: Cell::new(None),
            range: Cell::new(Range::ZERO),
            procedure: Cell::new(None),
            is_enabled: Cell::new(false),
            next: Cell::new(None),
            run: Cell::new(0),
            phase: Cell::new(0),
            status: Cell::new(Status::Unchecked),
            candidate: Cell::new(Status::Unchecked),
            streak: Cell::new(0),
            history: Cell::new(History::Empty),
            last_transition: Cell::new(Transition::NONE),
        }
    }

    #[inline(always)]
    pub fn definition(&self) -> Definition {
        self.definition.get()
    }

    pub fn source(&self) -> Option<Source> {
        self.source.get()
    }

    pub fn procedure(&self) -> CrPsMonPrFnc_t {
        self.procedure.get()
    }

    pub fn is_enabled(&self) -> bool {
        self.is_enabled.get()
    }

    pub fn status(&self) -> Status {
        self.status.get()
    }

    /// Takes a definition that has been checked, and what was worked out from it.
    pub fn define(
        &self,
        definition: &Definition,
        source: Source,
        validity_source: Option<Source>,
        range: Range,
    ) {
        self.definition.set(*definition);
        self.source.set(Some(source));
        self.validity_source.set(validity_source);
        self.range.set(range);
        self.restart();
    }

    pub fn undefine(&self) {
        self.source.set(None);
        self.set_procedure(None);
    }

    pub fn set_procedure(&self, procedure: CrPsMonPrFnc_t) {
        self.procedure.set(procedure);
        self.restart();
    }

    /// Returns whether that is a change.
    pub fn set_enabled(&self, is_enabled: bool) -> bool {
        // Enabling an enabled monitor only resets its repetition counter (PUS-C 6.12.3.6.1g).
        self.streak.set(0);
        let is_change = self.is_enabled.replace(is_enabled) != is_enabled;
        if is_change {
            self.restart();
        }
        is_change
    }

    /// Forgets every check made so far.
    #[inline(never)]
    pub fn restart(&self) {
        self.run.update(|run| run.wrapping_add(1));
        self.phase.set(0);
        self.status.set(Status::Unchecked);
        self.streak.set(0);
        self.history.set(History::Empty);
        self.last_transition.set(Transition::NONE);
    }

    /// Runs the monitor's own check on `sample`.
    pub fn check(&self, sample: Sample) -> Status {
        let criteria = self.definition().criteria;
        match criteria.check {
            Check::Expected { mask } => check::judge_expected(sample, mask, criteria.low.value),
            Check::Delta { span } => {
                check::judge_delta(sample, span, self.range.get(), &self.history)
            }
            Check::Limit | Check::Unknown => self.range.get().judge(sample),
        }
    }

    /// Runs the application's procedure. A verdict on a monitor that it has changed is void.
    fn consult(&self, procedure: extern "C" fn(u16) -> u16) -> Option<Status> {
        let run = self.run.get();
        let verdict = procedure(self.definition().id);
        if self.run.get() != run {
            return None;
        }
        let is_expected = matches!(self.definition().criteria.check, Check::Expected { .. });
        Some(match verdict {
            MON_UNCHECKED => return None,
            MON_VALID => Status::Valid,
            MON_INVALID => Status::Invalid,
            _ if is_expected => Status::Below,
            MON_BELOW | MON_DEL_BELOW => Status::Below,
            _ => Status::Above,
        })
    }

    /// The monitor's turn in an execution, as far as it can go without a callback. Returns whether
    /// [`Self::examine`] must follow, which in a build for speed is rare for a limit check.
    #[inline(always)]
    pub fn step(&self) -> bool {
        let Some(source) = self.source.get().filter(|_| self.is_enabled()) else {
            return false;
        };
        self.phase.update(|phase| phase.wrapping_add(1));
        if self.phase.get() < self.definition().period {
            return false;
        }
        self.phase.set(0);

        let is_limit = matches!(self.definition().criteria.check, Check::Limit);
        if cfg!(for_size) || !is_limit || self.procedure.get().is_some() {
            return true;
        }
        let is_unchanged = match self.is_valid() {
            true => self.range.get().judge(source.sample()) == self.status.get(),
            false => self.status.get() == Status::Invalid,
        };
        if is_unchanged {
            self.streak.set(0);
        }
        !is_unchanged
    }

    #[inline(always)]
    fn is_valid(&self) -> bool {
        self.definition().validity.holds(self.validity_source.get())
    }

    /// Makes a check. Gives its sample if it has confirmed a new status, for [`Self::establish`].
    pub fn examine(&self) -> Option<Sample> {
        let sample = self.source.get()?.sample();
        let verdict = match self.procedure.get() {
            _ if !self.is_valid() => Status::Invalid,
            Some(procedure) => self.consult(procedure)?,
            None => self.check(sample),
        };
        // Becoming invalid needs no repetition, and is no transition.
        if verdict == Status::Invalid || verdict == self.status.get() {
            self.status.set(verdict);
            self.streak.set(0);
            return None;
        }
        let is_repeated = self.candidate.replace(verdict) == verdict;
        self.streak.update(|streak| if is_repeated { streak.saturating_add(1) } else { 1 });
        (self.streak.get() >= self.definition().repetitions).then_some(sample)
    }

    /// Takes the new status. Gives the transition, and the event that it raises, or 0.
    pub fn establish(&self, sample: Sample, time: Time) -> (Transition, EventId) {
        let Definition { id, item, criteria, .. } = self.definition();
        let status = self.candidate.get();
        let violated = criteria.violated(status);
        let limit = match (violated, criteria.check) {
            (Some(bound), _) => bound.value,
            (None, Check::Expected { .. }) => criteria.low.value,
            (None, _) => self.last_transition.get().limit,
        };
        let (check, value, previous) =
            (criteria.check, sample.value(), self.status.replace(status));
        let transition = Transition { id, item, check, value, limit, previous, status, time };
        self.streak.set(0);
        self.last_transition.set(transition);
        (transition, violated.map_or(0, |bound| bound.event))
    }

    /// An entry of (12,9).
    pub fn emit_definition(&self, writer: &mut Writer) {
        let Definition { id, item, validity, period, repetitions, criteria } = self.definition();
        validity.emit(writer.u16(id).u16(item));
        criteria.emit(writer.u16(period).flag(self.is_enabled()).u8(repetitions));
    }

    /// An entry of (12,11).
    pub fn emit_transition(&self, writer: &mut Writer) {
        self.last_transition.get().emit(writer);
    }

    /// An entry of (12,14).
    pub fn emit_status(&self, writer: &mut Writer) {
        writer.u16(self.definition().id).flag(self.is_enabled());
    }
}
