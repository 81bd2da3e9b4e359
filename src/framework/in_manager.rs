//! The InManager, which runs the commands and reports that have been accepted.

use super::error::Reporter;
use super::in_command::Phase;
use super::manager::{self, Manager, Occupant};
use super::tracking::{self, IN_REGISTRY};
use super::{Done, InCommand, InReport, Lifecycle, SUCCESS, Status, Typed, in_factory, lifecycle};
use crate::config::*;
use crate::sys::{Component, Global, Role, error_code};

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
        let tracking_index =
            tracking::incoming_index(component).filter(|_| component.is_allocated());
        let Some(tracking_index) = error_code::expect(tracking_index, CR_FW_ERR_BAD_HANDLE) else {
            return false;
        };
        if !self.0.seat(component) {
            Reporter(&self.0.base).plain(crInManagerPcrlFull);
            return false;
        }
        IN_REGISTRY.history.start(component, tracking_index);
        true
    }

    #[inline(never)]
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
        } else {
            lifecycle::execute(base);
        }
        if ticket.is_valid() {
            self.retire_if_finished(place, base);
        }
    }

    fn retire_if_finished(&self, place: usize, base: &'static Component) {
        let state = match InCommand::of(base).map(InCommand::phase) {
            None | Some(Some(Phase::Terminated)) => tracking::IN_TERMINATED,
            Some(Some(Phase::Aborted)) => tracking::IN_ABORTED,
            Some(_) => return,
        };
        if let Some(tracking_index) = tracking::incoming_index(base) {
            IN_REGISTRY.history.update(base, tracking_index, state);
        }
        self.0.vacate(place);
        release(Occupant::Live(base));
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
                let was_running = command.abort().is_ok();
                if ticket.is_valid() && (was_running || command.phase().is_some()) {
                    self.retire_if_finished(place, base);
                } else if ticket.is_valid() {
                    IN_REGISTRY.history.update(
                        base,
                        &command.data.tracking_index,
                        tracking::IN_ABORTED,
                    );
                    self.0.vacate(place);
                    release(occupant);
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
