//! The component that stays in an OutManager and sends a report each period.
//!
//! A carrier names its slot in its memo, and the slot holds a ticket for it. A carrier that its
//! slot no longer names ends at its next execution. A slot whose carrier is gone, as after a
//! reset of the framework, is given a new one.

use super::list::Definition;
use super::{Class, Sid};
use crate::config::{AppId, Discriminant};
use crate::datapool::loading;
use crate::framework::kinds::Origin;
use crate::framework::out_kind::{KINDS, OutBehaviour};
use crate::framework::{Lifecycle, OutComponent, Pooled, Typed, out_registry};
use crate::packet::{Checked, Writer};
use crate::services::Report;
use crate::sys::Ticket;

/// The memo of a (3,25) or (3,26) that is no carrier: it is sent once, as it was filled.
const SINGLE: u32 = 0;
/// The memo of a carrier without a slot. That of any other is the index of its slot, plus 1.
const UNATTACHED: u32 = u32::MAX;

/// A report with room for `data_length` bytes, which start with the id.
pub fn make(sid: Sid, class: Class, destination: AppId, data_length: usize) -> Checked<Report> {
    let report = Report::make(class.kind().with(sid as Discriminant), destination, data_length)?;
    report.writer().u16(sid);
    Ok(report)
}

/// Makes and loads a carrier, which sends nothing until it is attached.
pub fn launch(sid: Sid, class: Class, destination: AppId, data_length: usize) -> Checked<Ticket> {
    let report = make(sid, class, destination, data_length)?;
    detach(report.component());
    let ticket = report.component().base().ticket();
    report.load().map(|()| ticket)
}

pub fn attach(ticket: Ticket, definition: Definition) {
    definition.carrier().set(Some(ticket));
    if let Some(component) = ticket.redeem().and_then(OutComponent::of) {
        component.memo.set(definition.index() as u32 + 1);
    }
}

pub fn detach(component: &OutComponent) {
    component.memo.set(UNATTACHED);
}

/// The report that `component` is the carrier of.
#[inline]
pub fn carried_by(component: &'static OutComponent) -> Option<Definition> {
    let definition = Definition::slot(component.memo.get().wrapping_sub(1) as usize)?;
    let carrier = definition.carrier().get()?.redeem()?;
    core::ptr::eq(carrier, component.base()).then_some(definition)
}

/// Gives a report a new carrier if it has none.
#[inline]
pub fn keep_running(definition: Definition) {
    if !definition.carrier().get().is_some_and(Ticket::is_valid) {
        relaunch(definition);
    }
}

#[cold]
fn relaunch(definition: Definition) {
    let identity = || (definition.sid(), definition.class(), definition.data_length());
    let (sid, class, data_length) = identity();
    // If the application has taken the kind over, it also decides when the component ends.
    let known = KINDS.find(class.kind().with(sid as Discriminant));
    if known.is_some_and(|known| known.origin == Origin::Service)
        && let Ok(ticket) = launch(sid, class, definition.destination().get(), data_length)
        && identity() == (sid, class, data_length)
    {
        attach(ticket, definition);
    }
}

/// Counts an execution, and says whether a period starts with it.
fn count_cycle(definition: Definition) -> bool {
    let (count, period) = (definition.cycle_count(), definition.period().get());
    if period == 0 {
        return false;
    }
    // A count can be past a period that has just been shortened.
    let elapsed = if count.get() >= period { 0 } else { count.get() };
    count.set(elapsed + 1);
    elapsed == 0
}

/// (3,25) and (3,26).
pub struct Values;

impl OutBehaviour for Values {
    fn is_enabled(&self, component: &'static OutComponent) -> bool {
        match component.memo.get() {
            SINGLE => out_registry::is_enabled(component),
            _ => carried_by(component).is_some(),
        }
    }

    /// A carrier asks the OutRegistry here, because failing its enable check would end it.
    fn is_ready(&self, component: &'static OutComponent) -> bool {
        carried_by(component).is_none_or(|definition| {
            count_cycle(definition)
                && definition.is_enabled()
                && loading::is_ready()
                && out_registry::is_enabled(component)
        })
    }

    fn update(&self, component: &'static OutComponent) {
        if let (Some(definition), Some(packet)) = (carried_by(component), component.packet()) {
            packet.set_destination(definition.destination().get());
            definition.write_values(&mut Writer::new(packet.data()));
        }
    }

    fn is_repeat(&self, component: &'static OutComponent) -> bool {
        carried_by(component).is_some()
    }
}
