//! The parameter monitors: their list, the checks on a change to it, and one monitor's turn.

use core::cell::Cell;

use super::check::{self, Check, Criteria, History, Range, Status};
use super::source::{Sample, Source, Validity};
use super::transitions::Transition;
use super::{MonitorId, functional};
use crate::config::{MON_N_DEL, MON_N_EXP, MON_N_LIM, MON_N_PMON};
use crate::datapool::ItemId;
use crate::packet::failure::*;
use crate::packet::{Reader, Time, Writer};
use crate::services::events::EventId;
use crate::sys::api::monitoring::*;
use crate::sys::items::monitoring::VARIABLES;
use crate::sys::{Global, cells};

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

    /// An instruction of (12,5).
    pub fn parse(data: &mut Reader) -> Checked<Self> {
        let (id, item) = (data.u16()?, data.u16()?);
        let (validity, period) = (Validity::parse(data)?, data.u16()?);
        Self { id, item, validity, period, ..Self::NONE }.with_check(data)
    }

    /// An instruction of (12,7), which has neither a validity condition nor a period.
    pub fn parse_change(data: &mut Reader) -> Checked<Self> {
        Self { id: data.u16()?, item: data.u16()?, ..Self::NONE }.with_check(data)
    }

    fn with_check(self, data: &mut Reader) -> Checked<Self> {
        Ok(Self { repetitions: data.u8()?, criteria: Criteria::parse(data)?, ..self })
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
    /// The next monitor that was enabled when the chain was last made.
    next: Cell<Option<&'static Monitor>>,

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

struct List {
    monitors: [Monitor; MON_N_PMON],
    /// How many are defined, by [`Check::code`].
    defined: [Cell<u16>; QUOTAS.len()],
    enabled: Cell<u16>,
    /// The enabled monitors are chained in the order of their ids, so that a cycle visits no
    /// other. The chain is only remade between cycles, so a callback cannot break a walk of it.
    first: Cell<Option<&'static Monitor>>,
    is_chain_stale: Cell<bool>,
}

/// How many monitors may have each check, by [`Check::code`].
const QUOTAS: [usize; 3] = [MON_N_EXP, MON_N_LIM, MON_N_DEL];

static LIST: Global<List> = Global::new(List {
    monitors: [const { Monitor::new() }; MON_N_PMON],
    defined: cells(0),
    enabled: Cell::new(0),
    first: Cell::new(None),
    is_chain_stale: Cell::new(false),
});

fn slot(id: MonitorId) -> Option<&'static Monitor> {
    LIST.inner().monitors.get(usize::from(id).wrapping_sub(1))
}

#[inline(never)]
pub fn find(id: MonitorId) -> Checked<&'static Monitor> {
    slot(id).filter(|monitor| monitor.source.get().is_some()).ok_or(Failure::new(VER_ILL_MON, id))
}

/// A monitor that no protected functional monitor has among its members.
fn find_unprotected(id: MonitorId) -> Checked<&'static Monitor> {
    let monitor = find(id)?;
    require(!functional::protects(id), VER_MON_PROT, id).map(|()| monitor)
}

fn free() -> u16 {
    LIST.defined.iter().fold(MON_N_PMON as u16, |free, used| free.wrapping_sub(used.get()))
}

#[inline(never)]
fn publish() {
    VARIABLES.free_monitors.set(free());
    VARIABLES.enabled_monitors.set(LIST.enabled.get());
}

/// Adds a monitor, disabled.
pub fn add(definition: &Definition) -> Checked {
    let id = definition.id;
    require(free() > 0, VER_PMDL_FULL, id)?;
    let monitor = slot(id).filter(|_| find(id).is_err()).ok_or(Failure::new(VER_ILL_MON, id))?;
    let source = Source::find(definition.item).ok_or(Failure::new(VER_MON_ILL_DI, id))?;
    monitor.define(definition, source)
}

/// Replaces the repetition number and the criteria of a monitor.
pub fn modify(change: &Definition) -> Checked {
    let id = change.id;
    let monitor = find(id)?;
    let Definition { item, validity, period, .. } = monitor.definition();
    let source = monitor.source.get().filter(|_| change.item == item);
    let source = source.ok_or(Failure::new(VER_MON_ILL_DI, id))?;
    find_unprotected(id)?.define(&Definition { validity, period, ..*change }, source)
}

pub fn set_enabled(id: MonitorId, is_enabled: bool) -> Checked {
    find_unprotected(id).map(|monitor| monitor.set_enabled(is_enabled))
}

pub fn set_procedure(id: MonitorId, procedure: CrPsMonPrFnc_t) -> Checked {
    let monitor = find_unprotected(id)?;
    monitor.procedure.set(procedure);
    monitor.restart();
    Ok(())
}

pub fn delete(id: MonitorId) -> Checked {
    let monitor = find(id)?;
    require(!monitor.is_enabled(), VER_MON_ENB, id)?;
    require(functional::uses_of(id) == 0, VER_MON_USE, id).map(|()| monitor.delete())
}

pub fn delete_all() {
    LIST.monitors.iter().for_each(Monitor::delete);
}

pub fn restart_all() {
    LIST.monitors.iter().for_each(Monitor::restart);
}

/// The enabled monitors by id, and those of them that are disabled during the walk. Only one
/// walk may be under way.
#[inline]
pub fn chain() -> impl Iterator<Item = &'static Monitor> {
    if LIST.is_chain_stale.replace(false) {
        LIST.first.set(None);
        for monitor in LIST.inner().monitors.iter().rev().filter(|monitor| monitor.is_enabled()) {
            monitor.next.set(LIST.first.replace(Some(monitor)));
        }
    }
    core::iter::successors(LIST.first.get(), |monitor| monitor.next.get())
}

impl Monitor {
    const fn new() -> Self {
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

    /// The counter that this monitor is counted in, if it is defined.
    fn counter(&self) -> Option<&'static Cell<u16>> {
        self.source.get()?;
        LIST.inner().defined.get(usize::from(self.definition().criteria.check.code()))
    }

    /// Makes the checks that adding and modifying share and, if they pass, takes `definition`.
    fn define(&self, definition: &Definition, source: Source) -> Checked {
        let Definition { id, validity, period, repetitions, criteria, .. } = *definition;
        let validity_source = validity.resolve(id)?;
        require(period > 0 && repetitions > 0 && criteria.is_legal(), VER_MON_ILL_PR, id)?;
        let range = criteria.range(source).ok_or(Failure::new(VER_ILL_LIM, id))?;

        let old = self.counter();
        let counters = LIST.defined.iter().zip(&QUOTAS);
        let (new, &quota) =
            { counters }.nth(criteria.check.code().into()).ok_or(Failure::MALFORMED)?;
        let is_counted = old.is_some_and(|old| core::ptr::eq(old, new));
        require(is_counted || usize::from(new.get()) < quota, VER_PMDL_FULL, id)?;

        old.inspect(|old| old.update(|count| count.wrapping_sub(1)));
        new.update(|count| count.wrapping_add(1));
        self.definition.set(*definition);
        self.source.set(Some(source));
        self.validity_source.set(validity_source);
        self.range.set(range);
        self.restart();
        publish();
        Ok(())
    }

    fn delete(&self) {
        self.counter().inspect(|counter| counter.update(|count| count.wrapping_sub(1)));
        self.source.set(None);
        self.procedure.set(None);
        self.set_enabled(false);
    }

    fn set_enabled(&self, is_enabled: bool) {
        // Enabling an enabled monitor only resets its repetition counter (PUS-C 6.12.3.6.1g).
        self.streak.set(0);
        if self.is_enabled.replace(is_enabled) != is_enabled {
            LIST.enabled.update(|count| count.wrapping_add_signed(if is_enabled { 1 } else { -1 }));
            LIST.is_chain_stale.set(true);
            self.restart();
        }
        publish();
    }

    /// Forgets every check made so far.
    #[inline(never)]
    fn restart(&self) {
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
        let is_expected = matches!(self.definition().criteria.check, Check::Expected { .. });
        (verdict != MON_UNCHECKED && self.run.get() == run).then_some(match verdict {
            MON_VALID => Status::Valid,
            MON_INVALID => Status::Invalid,
            _ if is_expected => Status::Below,
            MON_BELOW | MON_DEL_BELOW => Status::Below,
            _ => Status::Above,
        })
    }

    /// The monitor's turn in an execution, as far as it can go without a callback. Returns whether
    /// [`Self::examine`] must follow, which is rare for a limit check.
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

        if self.definition().criteria.check != Check::Limit || self.procedure.get().is_some() {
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
