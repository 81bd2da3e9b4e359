//! The InManager, which runs the commands and reports that have been accepted.

use super::error::Reporter;
use super::in_command::Phase;
use super::manager::{self, Manager, Occupant};
use super::tracking::{self, IN_REGISTRY, TrackingIndex};
use super::{Done, InCommand, InReport, Lifecycle, SUCCESS, Status, Typed, in_factory, lifecycle};
use crate::config::*;
use crate::sys::{Component, Global, Role, Ticket, error_code};

pub struct InManager(pub Manager<{ manager::largest(&CR_FW_INMANAGER_PCRLSIZE) }>);

static ALL: Global<[InManager; CR_FW_NOF_INMANAGER]> =
    Global::new([const { InManager(Manager::new()) }; CR_FW_NOF_INMANAGER]);

impl InManager {
    #[inline]
    pub fn make(id: InstanceId) -> Option<&'static Self> {
        let manager = error_code::expect(ALL.get(id as usize), crInManagerIllId)?;
        manager.0.make(Role::InManager, id as usize);
        Some(manager)
    }

    /// Takes over an InCommand or an InReport. If it cannot, the caller keeps the component.
    pub fn load(&'static self, component: &'static Component) -> bool {
        let index = tracking::incoming_index(component).filter(|_| component.is_allocated());
        let index = error_code::expect(index, CR_FW_ERR_BAD_HANDLE);
        index.is_some_and(|index| self.load_as(component.ticket(), index))
    }

    /// As [`Self::load`], for a component that a callback may have released meanwhile.
    #[inline]
    pub(super) fn load_as(&'static self, ticket: Ticket, index: &TrackingIndex) -> bool {
        let Some(component) = ticket.redeem() else {
            return false;
        };
        if !self.0.seat(component) {
            Reporter(&self.0.base).plain(crInManagerPcrlFull);
            return false;
        }
        IN_REGISTRY.history.start(component, index);
        true
    }

    #[cfg_attr(not(for_size), inline(never))]
    fn pass(&self) {
        self.0.pass(|place, occupant| self.run(place, occupant));
    }

    #[inline]
    fn run(&self, place: usize, occupant: Occupant) {
        let Occupant::Live(base) = occupant else {
            self.0.vacate(place);
            return release(occupant);
        };
        let ticket = base.ticket();
        if let Some(command) = InCommand::of(base) {
            if lifecycle::count_execution(base) {
                command.work();
            }
            if ticket.is_valid() {
                command.terminate();
            }
            match command.phase().filter(|_| ticket.is_valid()) {
                Some(Phase::Terminated) => self.retire(place, command, tracking::IN_TERMINATED),
                Some(Phase::Aborted) => self.retire(place, command, tracking::IN_ABORTED),
                _ => {}
            }
        } else if let Some(report) = InReport::of(base) {
            if lifecycle::count_execution(base) {
                report.work();
            }
            if ticket.is_valid() {
                IN_REGISTRY.history.update(
                    base,
                    &report.data.tracking_index,
                    tracking::IN_TERMINATED,
                );
                self.0.vacate(place);
                in_factory::release_report(report);
            }
        }
    }

    #[cfg_attr(not(for_size), inline(always))]
    fn retire(&self, place: usize, command: &'static InCommand, state: u8) {
        IN_REGISTRY.history.update(command.base(), &command.data.tracking_index, state);
        self.0.vacate(place);
        in_factory::release_command(command);
    }

    /// Aborts and releases `target`, or every pending command if there is none.
    pub fn abort(&self, target: Option<&'static InCommand>) -> Done {
        let mut result = target.map_or(Ok(()), |_| Err(Status::crStatusUnknown));
        self.0.for_each(|place, occupant| {
            if let Occupant::Live(base) = occupant
                && let Some(command) = InCommand::of(base)
                && target.is_none_or(|target| core::ptr::eq(target, command))
            {
                let ticket = base.ticket();
                // One that is invalid, or has ended already, has nothing to abort but still goes.
                let _ = command.abort();
                let state = match command.phase() {
                    Some(Phase::Terminated) => tracking::IN_TERMINATED,
                    _ => tracking::IN_ABORTED,
                };
                if ticket.is_valid() {
                    self.retire(place, command, state);
                }
                result = Ok(());
            }
        });
        result
    }
}

fn release(occupant: Occupant) {
    match occupant {
        Occupant::Live(base) => match InCommand::of(base) {
            Some(command) => in_factory::release_command(command),
            None => InReport::of(base).map_or((), in_factory::release_report),
        },
        Occupant::Stale(Role::InCommand) => error_code::set(crInCmdRelErr),
        Occupant::Stale(_) => error_code::set(crInRepRelErr),
    }
}

impl Lifecycle for InManager {
    fn base(&'static self) -> &'static Component {
        &self.0.base
    }

    fn initialise(&'static self) {
        self.0.open(&CR_FW_INMANAGER_PCRLSIZE);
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

impl Typed for InManager {
    const ROLE: Role = Role::InManager;

    fn all() -> &'static [Self] {
        &*ALL
    }
}
