//! The check transition list, which gathers changes of status for (12,12).

use core::cell::Cell;

use super::check::{Check, Status};
use super::{MonitorId, SERVICE_TYPE, TRANSITION_REPORT};
use crate::config::{MON_N_CTL, MON_PER};
use crate::datapool::ItemId;
use crate::packet::{Checked, Kind, MAX_REPORT_DATA, Time, Writer};
use crate::services::Report;
use crate::services::events::{self, EVT_CLST_FULL};
use crate::sys::items::monitoring::{PARAMETERS, VARIABLES};
use crate::sys::{Global, cells, prefix};

/// A change of a parameter monitor's status.
#[derive(Clone, Copy)]
pub struct Transition {
    pub id: MonitorId,
    pub item: ItemId,
    pub check: Check,
    pub value: u32,
    /// The limit crossed, or on a return to within limits the one last violated.
    pub limit: u32,
    pub previous: Status,
    pub status: Status,
    pub time: Time,
}

impl Transition {
    pub const NONE: Self = Self {
        id: 0,
        item: 0,
        check: Check::Expected { mask: 0 },
        value: 0,
        limit: 0,
        previous: Status::Unchecked,
        status: Status::Unchecked,
        time: Time::ZERO,
    };

    /// The bytes of one with a mask.
    const LARGEST: usize = 25;

    pub fn emit(&self, writer: &mut Writer) {
        writer.u16(self.id).u16(self.item).u8(self.check.code());
        if let Check::Expected { mask } = self.check {
            writer.u32(mask);
        }
        writer.u32(self.value).u32(self.limit);
        writer.u8(self.previous.code()).u8(self.status.code()).time(self.time);
    }

    /// The parameters of the event that it raises.
    #[inline(never)]
    pub fn emit_event(&self, writer: &mut Writer) {
        writer.u16(self.id).u16(self.item).u8(self.status.code()).u32(self.value);
    }
}

/// The transitions that are sure to fit in one report.
const PER_REPORT: usize = match MAX_REPORT_DATA.saturating_sub(2) / Transition::LARGEST {
    0 => 1,
    count => count,
};

static ENTRIES: Global<[Cell<Transition>; MON_N_CTL]> = Global::new(cells(Transition::NONE));
static LENGTH: Global<Cell<usize>> = Global::new(Cell::new(0));

/// The transitions not yet reported, oldest first.
fn pending() -> &'static [Cell<Transition>] {
    prefix(ENTRIES.inner(), LENGTH.get())
}

#[inline(never)]
fn set_length(length: usize) {
    LENGTH.set(length);
    let first = pending().first().map_or(Time::MAX, |first| first.get().time);
    VARIABLES.first_transition.set(first.to_seconds());
}

pub fn clear() {
    set_length(0);
}

/// Appends a transition. The list is only still full if its report could not be sent.
pub fn add(transition: &Transition) {
    if LENGTH.get() == MON_N_CTL {
        let _ = report();
    }
    match ENTRIES.get(LENGTH.get()) {
        Some(entry) => {
            entry.set(*transition);
            set_length(LENGTH.get() + 1);
        }
        None => events::raise(EVT_CLST_FULL, &|_| {}),
    }
}

/// Reports the list if it is full, or if its oldest entry has waited longer than the delay.
pub fn report_if_due(now: Time) {
    let Some(first) = pending().first().map(|first| first.get().time) else {
        return;
    };
    // Both sides are in thousandths of a tick, and neither product can overflow.
    let delay = u64::from(PARAMETERS.delay.get()) * MON_PER as u64 * Time::new(1, 0).ticks();
    let is_late = now.since(first).ticks().wrapping_mul(1000) > delay;
    // A clock that was set back must not hold the list until it has caught up.
    if LENGTH.get() == MON_N_CTL || is_late || now.is_before(first) {
        let _ = report();
    }
}

/// Sends the list in as many reports as it needs. Entries leave it once their report is loaded.
fn report() -> Checked {
    // No callback can add an entry, so each round shortens the list.
    while let Some(part) = pending().chunks(PER_REPORT).next() {
        let kind = Kind::pus(SERVICE_TYPE, TRANSITION_REPORT);
        let report = Report::compose(kind, PARAMETERS.user.get(), &|writer| {
            writer.u16(part.len() as u16);
            part.iter().for_each(|entry| entry.get().emit(writer));
        });
        report?.load()?;

        let rest = pending().get(part.len()..).unwrap_or_default();
        ENTRIES.iter().zip(rest).for_each(|(to, from)| to.set(from.get()));
        set_length(rest.len());
    }
    Ok(())
}
