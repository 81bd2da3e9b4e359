//! The events that exist, and which of them are disabled.
//!
//! Each severity has a sorted list of ids and a parallel list of flags, in the form that C is
//! given pointers to. These flags are the only ones: the OutRegistry reaches them as [`Switches`].

use core::cell::Cell;

use super::EventId;
use crate::config::{Discriminant, EVT_N_EID};
use crate::framework::out_registry::Switches;
use crate::framework::{Done, Status, ensure};
use crate::sys::items::events::VARIABLES;
use crate::sys::{CrFwBool_t, Global, cells, insert_at, numbered, prefix};

/// The value is the index of a severity's list and observables.
#[derive(Clone, Copy, PartialEq)]
pub enum Severity {
    Informative,
    Low,
    Medium,
    High,
}

impl Severity {
    pub const ALL: [Self; 4] = [Self::Informative, Self::Low, Self::Medium, Self::High];

    pub fn of_level(level: usize) -> Option<Self> {
        numbered(&Self::ALL, level).copied()
    }

    /// From 1 to 4. It is also the subtype of the severity's reports.
    pub const fn level(self) -> u8 {
        self as u8 + 1
    }

    /// Its element of an array that has one for each severity.
    pub fn pick<T>(self, elements: &[T; 4]) -> &T {
        // The compiler does not always see that the index is in range.
        &elements[self as usize % 4]
    }

    pub fn list(self) -> &'static List {
        self.pick(LISTS.inner())
    }

    /// The event, if it has this severity.
    pub fn find(self, id: EventId) -> Option<Event> {
        let position = self.list().place_of(id);
        let is_there = self.list().declared().get(position)?.get() == id;
        is_there.then_some(Event { severity: self, position })
    }

    /// Counting afresh, rather than up and down, also mends a count that C has written to.
    fn count_disabled(self) {
        let flags = prefix(&self.list().is_disabled, self.list().length.get()).iter();
        self.pick(&VARIABLES.disabled).set(flags.filter(|flag| flag.get() != 0).count() as u16);
    }
}

pub struct List {
    length: Cell<usize>,
    /// In ascending order. There is always a 0 after the last.
    pub ids: [Cell<EventId>; EVT_N_EID + 1],
    pub is_disabled: [Cell<CrFwBool_t>; EVT_N_EID],
}

static LISTS: Global<[List; 4]> =
    Global::new([const { List { length: Cell::new(0), ids: cells(0), is_disabled: cells(0) } }; 4]);

impl List {
    fn declared(&self) -> &[Cell<EventId>] {
        prefix(&self.ids, self.length.get())
    }

    /// Where an id is, or would go.
    fn place_of(&self, id: EventId) -> usize {
        self.declared().partition_point(|other| other.get() < id)
    }
}

/// A declared event. A declaration may move it, so it is not kept across a callback.
#[derive(Clone, Copy)]
pub struct Event {
    pub severity: Severity,
    pub position: usize,
}

impl Event {
    pub fn id(self) -> EventId {
        self.severity.list().ids.get(self.position).map_or(0, Cell::get)
    }

    fn flag(self) -> Option<&'static Cell<CrFwBool_t>> {
        self.severity.list().is_disabled.get(self.position)
    }

    pub fn is_enabled(self) -> bool {
        self.flag().is_some_and(|is_disabled| is_disabled.get() == 0)
    }

    pub fn set_enabled(self, is_enabled: bool) {
        if let Some(is_disabled) = self.flag() {
            is_disabled.set((!is_enabled).into());
        }
        self.severity.count_disabled();
    }
}

pub fn find(id: EventId) -> Option<Event> {
    Severity::ALL.iter().find_map(|severity| severity.find(id))
}

/// Adds an event, enabled.
pub fn declare(id: EventId, severity: Severity) -> Done {
    // The id is its report's discriminant, where 0 stands for none.
    ensure(id != 0 && id as Discriminant as u64 == id.into(), Status::crStatusBadArgument)?;
    ensure(find(id).is_none(), Status::crStatusDuplicate)?;
    let list = severity.list();
    let length = list.length.get();
    ensure(length < EVT_N_EID, Status::crStatusNoRoom)?;

    let place = list.place_of(id);
    insert_at(prefix(&list.ids, length + 1), place, id);
    insert_at(prefix(&list.is_disabled, length + 1), place, 0);
    list.length.set(length + 1);
    Ok(())
}

/// A walk over the disabled events, by severity and then by id. It goes on from the last id that
/// it gave, so declarations do not disturb it.
#[derive(Clone, Copy)]
pub struct Disabled {
    /// The index of a severity; past the last when the walk is over.
    severity: usize,
    last: EventId,
}

impl Disabled {
    pub const ALL: Self = Self { severity: 0, last: 0 };
}

impl Iterator for Disabled {
    type Item = EventId;

    #[inline(never)]
    fn next(&mut self) -> Option<EventId> {
        loop {
            let list = LISTS.get(self.severity)?;
            for position in list.place_of(self.last)..list.declared().len() {
                let (id, is_disabled) = (list.ids.get(position)?, list.is_disabled.get(position)?);
                // The ids ascend even if C has disordered the list, so the walk always ends.
                if is_disabled.get() != 0 && id.get() > self.last {
                    self.last = id.get();
                    return Some(self.last);
                }
            }
            *self = Self { severity: self.severity + 1, last: 0 };
        }
    }
}

/// The walk that C takes.
static WALK: Global<Cell<Disabled>> = Global::new(Cell::new(Disabled::ALL));

pub fn restart_walk() {
    WALK.set(Disabled::ALL);
}

pub fn next_disabled() -> Option<EventId> {
    let mut walk = WALK.get();
    let id = walk.next();
    WALK.set(walk);
    id
}

/// The flags of one severity, indexed by event id.
impl Switches for Severity {
    fn get(&self, id: usize) -> Option<bool> {
        self.find(id.try_into().ok()?).map(Event::is_enabled)
    }

    fn set(&self, id: usize, is_enabled: bool) {
        if let Some(event) = id.try_into().ok().and_then(|id| self.find(id)) {
            event.set_enabled(is_enabled);
        }
    }

    fn enable_all(&self) {
        self.list().is_disabled.iter().for_each(|flag| flag.set(0));
        self.count_disabled();
    }
}
