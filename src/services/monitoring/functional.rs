//! The functional monitors, each of which fails when enough of its members are in violation.

use core::cell::Cell;

use super::check::{self, is_usable_event};
use super::source::{Source, Validity};
use super::{MonitorId, parameter};
use crate::config::{MON_N_FMON, MON_N_PFMON, MON_NFPMON};
use crate::packet::failure::*;
use crate::packet::{Reader, Writer};
use crate::services::events::{self, EventId};
use crate::sys::items::monitoring::VARIABLES;
use crate::sys::{Global, numbered, prefix};

/// The checking status of a functional monitor. The value is its number in a packet.
#[derive(Clone, Copy, PartialEq)]
pub enum Status {
    Unchecked,
    Running,
    Invalid,
    /// Holds until the monitor is disabled, or its function is enabled again.
    Failed,
}

/// The parameter monitors of a functional monitor.
#[derive(Clone, Copy)]
pub struct Members {
    /// More than there is room for, in a definition that is to be refused.
    count: u16,
    ids: [MonitorId; MON_N_PFMON],
}

impl Members {
    pub const NONE: Self = Self { count: 0, ids: [0; MON_N_PFMON] };

    pub fn push(&mut self, id: MonitorId) {
        if let Some(place) = self.ids.get_mut(usize::from(self.count)) {
            *place = id;
        }
        self.count = self.count.saturating_add(1);
    }

    fn ids(&self) -> &[MonitorId] {
        prefix(&self.ids, self.count.into())
    }

    fn occurrences(&self, member: MonitorId) -> usize {
        self.ids().iter().filter(|&&id| id == member).count()
    }
}

#[derive(Clone, Copy)]
pub struct Definition {
    /// 0 in a free slot.
    pub id: u8,
    pub validity: Validity,
    pub event: EventId,
    /// The members in violation that make it fail.
    pub minimum: u8,
    pub members: Members,
}

impl Definition {
    const NONE: Self =
        Self { id: 0, validity: Validity::ALWAYS, event: 0, minimum: 0, members: Members::NONE };

    /// An instruction of (12,23).
    pub fn parse(data: &mut Reader) -> Self {
        let (id, validity) = (data.u8(), Validity::parse(data));
        let (event, minimum, mut members) = (data.u16(), data.u8(), Members::NONE);
        data.list(size_of::<MonitorId>() as u16)
            .entries(Reader::u16)
            .for_each(|id| members.push(id));
        Self { id, validity, event, minimum, members }
    }

    /// The parameters of the event that the monitor raises.
    #[inline(never)]
    fn emit_event(&self, writer: &mut Writer) {
        writer.u8(self.id).u16(self.members.count);
        for &member in self.members.ids() {
            writer.u16(member).u8(status_of(member).code());
        }
    }
}

pub struct Functional {
    definition: Cell<Definition>,
    validity_source: Cell<Option<Source>>,
    is_enabled: Cell<bool>,
    is_protected: Cell<bool>,
    status: Cell<Status>,
}

static LIST: Global<[Functional; MON_N_FMON]> =
    Global::new([const { Functional::new() }; MON_N_FMON]);
static IS_FUNCTION_ENABLED: Global<Cell<bool>> = Global::new(Cell::new(false));

fn slot(id: MonitorId) -> Option<&'static Functional> {
    numbered(LIST.inner(), id.into())
}

#[inline(never)]
pub fn find(id: MonitorId) -> Checked<&'static Functional> {
    slot(id).filter(|monitor| monitor.is_defined()).ok_or(Failure::new(VER_ILL_MON, id))
}

fn count(is_counted: fn(&Functional) -> bool) -> u8 {
    LIST.iter().filter(|monitor| is_counted(monitor)).count() as u8
}

#[inline(never)]
fn free() -> u8 {
    count(|monitor| !monitor.is_defined())
}

fn publish() {
    VARIABLES.free_functionals.set(free());
    VARIABLES.enabled_functionals.set(count(|monitor| monitor.is_enabled.get()));
}

/// The number of functional monitors that have a parameter monitor among their members.
#[inline(never)]
pub fn uses_of(member: MonitorId) -> usize {
    LIST.iter().filter(|monitor| monitor.has(member)).count()
}

/// Whether one of those is protected.
pub fn protects(member: MonitorId) -> bool {
    LIST.iter().any(|monitor| monitor.is_protected.get() && monitor.has(member))
}

/// Adds a monitor, disabled and unprotected.
pub fn add(definition: &Definition) -> Checked {
    let Definition { validity, event, minimum, ref members, .. } = *definition;
    let id = MonitorId::from(definition.id);
    require(free() > 0, VER_FMDL_FULL, id)?;
    let monitor = slot(id).filter(|_| find(id).is_err()).ok_or(Failure::new(VER_ILL_MON, id))?;
    require(usize::from(members.count) <= MON_N_PFMON, VER_MON_TMP, id)?;
    let validity_source = validity.resolve(id)?;
    require(minimum > 0, VER_MON_MFN, id)?;
    for &member in members.ids() {
        // A member that is listed twice would count twice towards the minimum.
        let is_usable = parameter::find(member).is_ok() && members.occurrences(member) == 1;
        require(is_usable, VER_ILL_MON, id)?;
    }
    require(members.ids().iter().all(|&member| uses_of(member) < MON_NFPMON), VER_MON_TMP, id)?;
    require(u16::from(minimum) <= members.count, VER_MON_MFN, id)?;
    require(is_usable_event(event), VER_MON_ILL_PR, id)?;

    monitor.definition.set(*definition);
    monitor.validity_source.set(validity_source);
    publish();
    Ok(())
}

pub fn set_enabled(id: MonitorId, is_enabled: bool) -> Checked {
    let monitor = find(id)?;
    monitor.is_enabled.set(is_enabled);
    if !is_enabled {
        monitor.status.set(Status::Unchecked);
    }
    publish();
    Ok(())
}

pub fn set_protected(id: MonitorId, is_protected: bool) -> Checked {
    find(id).map(|monitor| monitor.is_protected.set(is_protected))
}

pub fn delete(id: MonitorId) -> Checked {
    let monitor = find(id)?;
    require(!monitor.is_enabled.get(), VER_MON_ENB, id)?;
    require(!monitor.is_protected.get(), VER_MON_PROT, id)?;
    monitor.delete();
    publish();
    Ok(())
}

pub fn delete_all() {
    LIST.iter().for_each(Functional::delete);
    publish();
}

pub fn is_function_enabled() -> bool {
    IS_FUNCTION_ENABLED.get()
}

/// Enabling the function, even if it is enabled, clears every status (PUS-C 6.12.4.4.1e).
pub fn set_function_enabled(is_enabled: bool) {
    IS_FUNCTION_ENABLED.set(is_enabled);
    VARIABLES.is_functional_enabled.set(is_enabled.into());
    if is_enabled {
        LIST.iter().for_each(|monitor| monitor.status.set(Status::Unchecked));
    }
}

/// Tells the functional monitors of a parameter monitor that its status has changed.
pub fn notify(member: MonitorId) {
    for monitor in LIST.iter().take_while(|_| is_function_enabled()) {
        if monitor.is_enabled.get() && monitor.status() != Status::Failed && monitor.has(member) {
            monitor.evaluate();
        }
    }
}

#[inline(never)]
fn status_of(member: MonitorId) -> check::Status {
    parameter::find(member).map_or(check::Status::Unchecked, |monitor| monitor.status())
}

impl Functional {
    const fn new() -> Self {
        Self {
            definition: Cell::new(Definition::NONE),
            validity_source: Cell::new(None),
            is_enabled: Cell::new(false),
            is_protected: Cell::new(false),
            status: Cell::new(Status::Unchecked),
        }
    }

    pub fn status(&self) -> Status {
        self.status.get()
    }

    fn is_defined(&self) -> bool {
        self.definition.get().id != 0
    }

    fn has(&self, member: MonitorId) -> bool {
        self.definition.get().members.occurrences(member) > 0
    }

    fn delete(&self) {
        self.definition.set(Definition::NONE);
        self.is_enabled.set(false);
        self.is_protected.set(false);
        self.status.set(Status::Unchecked);
    }

    fn evaluate(&self) {
        let definition = self.definition.get();
        let Definition { validity, event, minimum, ref members, .. } = definition;
        let violations = members.ids().iter().filter(|&&id| status_of(id).is_violation()).count();
        self.status.set(match validity.holds(self.validity_source.get()) {
            false => Status::Invalid,
            true if violations < minimum.into() => Status::Running,
            true => Status::Failed,
        });
        if self.status() == Status::Failed && event != 0 {
            events::raise(event, &|writer| definition.emit_event(writer));
        }
    }

    /// An entry of (12,26).
    pub fn emit_definition(&self, writer: &mut Writer) {
        let Definition { id, validity, event, minimum, members } = self.definition.get();
        validity.emit(writer.u8(id));
        writer.flag(self.is_protected.get()).flag(self.is_enabled.get());
        writer.u16(event).u8(minimum).u16(members.count);
        members.ids().iter().for_each(|&member| _ = writer.u16(member));
    }

    /// An entry of (12,28).
    pub fn emit_status(&self, writer: &mut Writer) {
        writer.u8(self.definition.get().id).flag(self.is_protected.get());
        writer.flag(self.is_enabled.get()).u8(self.status() as u8);
    }
}
