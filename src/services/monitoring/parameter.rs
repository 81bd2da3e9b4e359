//! The list of parameter monitors, and the checks on each change to it.

use core::cell::Cell;

use super::monitor::{Definition, Monitor};
use super::source::Source;
use super::{MonitorId, functional};
use crate::config::{MON_N_DEL, MON_N_EXP, MON_N_LIM, MON_N_PMON};
use crate::packet::failure::*;
use crate::sys::api::monitoring::CrPsMonPrFnc_t;
use crate::sys::items::monitoring::VARIABLES;
use crate::sys::{Global, cells, numbered};

/// The monitors come last, so that the other fields are within reach of a short offset.
#[repr(C)]
struct List {
    /// How many are defined, by the code of their check type.
    defined: [Cell<u16>; QUOTAS.len()],
    enabled: Cell<u16>,
    /// The enabled monitors are chained in the order of their ids, so that a cycle visits no
    /// other. The chain is only remade between cycles, so a callback cannot break a walk of it.
    first: Cell<Option<&'static Monitor>>,
    is_chain_stale: Cell<bool>,
    monitors: [Monitor; MON_N_PMON],
}

/// How many monitors may have each check type.
const QUOTAS: [usize; 3] = [MON_N_EXP, MON_N_LIM, MON_N_DEL];

static LIST: Global<List> = Global::new(List {
    monitors: [const { Monitor::new() }; MON_N_PMON],
    defined: cells(0),
    enabled: Cell::new(0),
    first: Cell::new(None),
    is_chain_stale: Cell::new(false),
});

fn slot(id: MonitorId) -> Option<&'static Monitor> {
    numbered(&LIST.inner().monitors, id.into())
}

#[inline(never)]
pub fn find(id: MonitorId) -> Checked<&'static Monitor> {
    slot(id).filter(|monitor| monitor.source().is_some()).ok_or(Failure::new(VER_ILL_MON, id))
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
    define(monitor, definition)
}

/// Replaces the whole definition of a monitor.
pub fn replace(definition: &Definition) -> Checked {
    define(find_unprotected(definition.id)?, definition)
}

/// Replaces the repetition number and the criteria of a monitor.
pub fn modify(change: &Definition) -> Checked {
    let id = change.id;
    let Definition { item, validity, period, .. } = find(id)?.definition();
    require(change.item == item, VER_MON_ILL_DI, id)?;
    replace(&Definition { validity, period, ..*change })
}

/// Makes the checks that adding and replacing share and, if they pass, defines the monitor.
fn define(monitor: &Monitor, definition: &Definition) -> Checked {
    let Definition { id, item, validity, period, repetitions, criteria } = *definition;
    let source = Source::find(item).ok_or(Failure::new(VER_MON_ILL_DI, id))?;
    let validity_source = validity.resolve(id)?;
    require(period > 0 && repetitions > 0 && criteria.is_legal(), VER_MON_ILL_PR, id)?;
    let range = criteria.range(source).ok_or(Failure::new(VER_ILL_LIM, id))?;
    let index = usize::from(criteria.check.code());
    let quota = LIST.defined.get(index).zip(QUOTAS.get(index));
    let has_room = quota.is_some_and(|(used, &most)| usize::from(used.get()) < most);
    require(has_room || quota_of(monitor) == Some(index), VER_PMDL_FULL, id)?;

    count(monitor, -1);
    monitor.define(definition, source, validity_source, range);
    count(monitor, 1);
    publish();
    Ok(())
}

/// The index of the quota that a monitor is counted in, if it is defined.
fn quota_of(monitor: &Monitor) -> Option<usize> {
    monitor.source().map(|_| monitor.definition().criteria.check.code().into())
}

#[inline(never)]
fn count(monitor: &Monitor, change: i16) {
    if let Some(used) = quota_of(monitor).and_then(|index| LIST.defined.get(index)) {
        used.update(|used| used.wrapping_add_signed(change));
    }
}

fn switch(monitor: &Monitor, is_enabled: bool) {
    if monitor.set_enabled(is_enabled) {
        LIST.enabled.update(|count| count.wrapping_add_signed(if is_enabled { 1 } else { -1 }));
        LIST.is_chain_stale.set(true);
    }
    publish();
}

fn remove(monitor: &Monitor) {
    count(monitor, -1);
    monitor.undefine();
    switch(monitor, false);
}

pub fn set_enabled(id: MonitorId, is_enabled: bool) -> Checked {
    find_unprotected(id).map(|monitor| switch(monitor, is_enabled))
}

pub fn set_procedure(id: MonitorId, procedure: CrPsMonPrFnc_t) -> Checked {
    find_unprotected(id).map(|monitor| monitor.set_procedure(procedure))
}

pub fn delete(id: MonitorId) -> Checked {
    let monitor = find(id)?;
    require(!monitor.is_enabled(), VER_MON_ENB, id)?;
    require(functional::uses_of(id) == 0, VER_MON_USE, id).map(|()| remove(monitor))
}

pub fn delete_all() {
    LIST.monitors.iter().for_each(remove);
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
