//! The activities, in a doubly linked list in the order of their release.
//!
//! That order is by release time and, for equal times, by insertion; a shift changes an activity's
//! time but not its rank among equals. Nothing here calls out, so no callback sees the list while
//! it is being changed.

use core::cell::Cell;
use core::iter::successors;

use super::partition::{self, PartId};
use crate::config::{SCD_N_TBA, SCD_STORE_SIZE};
use crate::packet::Time;
use crate::services::stored::{Block, Ledger, Store, Stored};
use crate::sys::items::schedule::VARIABLES;
use crate::sys::{Bytes, Global};

/// When an activity is released, and what it belongs to.
#[derive(Clone, Copy)]
pub struct Plan {
    pub time: Time,
    pub sub_schedule: PartId,
    pub group: PartId,
}

/// An activity's place in the order. No two activities ever have the same.
#[derive(Clone, Copy, PartialEq)]
pub struct Rank {
    time: Time,
    /// The number of insertions before this one.
    serial: u64,
}

impl Rank {
    fn is_before(self, other: Self) -> bool {
        if self.time == other.time {
            self.serial < other.serial
        } else {
            self.time.is_before(other.time)
        }
    }
}

type Link = Option<&'static Activity>;

pub struct Activity {
    rank: Cell<Rank>,
    command: Cell<Stored>,
    previous: Cell<Link>,
    /// In an activity that is not in the list, the next of whichever chain it is in.
    next: Cell<Link>,
    /// Its place in [`SLOTS`], from 1.
    number: Cell<u16>,
    sub_schedule: Cell<PartId>,
    group: Cell<PartId>,
}

struct Timeline {
    first: Cell<Link>,
    last: Cell<Link>,
    count: Cell<usize>,
    insertions: Cell<u64>,
    /// The slots that were given back. While there are none, the first `count` are all in use.
    free: Cell<Link>,
}

static TIMELINE: Global<Timeline> = Global::new(Timeline {
    first: Cell::new(None),
    last: Cell::new(None),
    count: Cell::new(0),
    insertions: Cell::new(0),
    free: Cell::new(None),
});
static SLOTS: Global<[Activity; SCD_N_TBA]> = Global::new([const { Activity::new() }; SCD_N_TBA]);

const BLOCK_COUNT: usize = Block::needed_for(SCD_N_TBA, SCD_STORE_SIZE);
static BLOCKS: Global<[Block; BLOCK_COUNT]> = Global::new([const { Block::new() }; BLOCK_COUNT]);
static LEDGER: Global<Ledger> = Global::new(Ledger::new());
static STORE: Global<Store> =
    Global::new(Store { capacity: SCD_STORE_SIZE, blocks: BLOCKS.inner(), ledger: LEDGER.inner() });

impl Activity {
    const fn new() -> Self {
        Self {
            rank: Cell::new(Rank { time: Time::ZERO, serial: 0 }),
            command: Cell::new(Stored::NONE),
            previous: Cell::new(None),
            next: Cell::new(None),
            number: Cell::new(0),
            sub_schedule: Cell::new(0),
            group: Cell::new(0),
        }
    }

    pub fn rank(&self) -> Rank {
        self.rank.get()
    }

    pub fn plan(&self) -> Plan {
        let (sub_schedule, group) = (self.sub_schedule.get(), self.group.get());
        Plan { time: self.rank().time, sub_schedule, group }
    }

    pub fn command(&self) -> Stored {
        self.command.get()
    }

    /// Puts the activity in its place, which is searched for backwards from `latest`.
    fn link(&'static self, latest: Link) {
        let previous = successors(latest, |other| other.previous.get())
            .find(|other| other.rank().is_before(self.rank()));
        let next = previous.map_or(&TIMELINE.first, |previous| &previous.next).get();
        adjoin(previous, Some(self));
        adjoin(Some(self), next);
    }

    fn unlink(&self) {
        adjoin(self.previous.get(), self.next.get());
    }
}

/// Makes two activities neighbours; `None` is an end of the list.
#[inline(never)]
fn adjoin(earlier: Link, later: Link) {
    earlier.map_or(&TIMELINE.first, |earlier| &earlier.next).set(later);
    later.map_or(&TIMELINE.last, |later| &later.previous).set(earlier);
    VARIABLES.first.set(first().map_or(0, |first| first.number.get()));
}

fn set_count(count: usize) {
    TIMELINE.count.set(count);
    VARIABLES.activities.set(count as u16);
}

pub fn count() -> usize {
    TIMELINE.count.get()
}

pub fn first() -> Link {
    TIMELINE.first.get()
}

/// Every activity, earliest first. The one that was given last may be removed.
pub fn activities() -> impl Iterator<Item = &'static Activity> + Clone {
    successors(first(), |activity| activity.next.get()).take(count())
}

pub fn has_room_for(command: &Bytes) -> bool {
    count() < SCD_N_TBA && command.len() <= STORE.room()
}

fn take_slot() -> Link {
    match TIMELINE.free.get() {
        Some(slot) => TIMELINE.free.replace(slot.next.get()),
        None => SLOTS.get(count()).inspect(|slot| slot.number.set(count() as u16 + 1)),
    }
}

/// Adds an activity, for which there must be room. It costs a step for each later activity.
pub fn insert(plan: Plan, command: &Bytes) {
    let Some(activity) = take_slot() else {
        return;
    };
    let serial = TIMELINE.insertions.replace(TIMELINE.insertions.get().wrapping_add(1));
    activity.rank.set(Rank { time: plan.time, serial });
    activity.command.set(STORE.save(command));
    activity.sub_schedule.set(plan.sub_schedule);
    activity.group.set(plan.group);
    activity.link(TIMELINE.last.get());
    partition::join(plan.sub_schedule, plan.group);
    set_count(count().wrapping_add(1));
}

/// Deletes an activity that is in the list.
pub fn remove(activity: &'static Activity) {
    activity.unlink();
    activity.next.set(TIMELINE.free.replace(Some(activity)));
    STORE.free(activity.command.replace(Stored::NONE));
    partition::leave(activity.sub_schedule.get(), activity.group.get());
    set_count(count().wrapping_sub(1));
}

/// Moves each activity for which `new_time` gives a time, which must not change their order among
/// themselves. They can then be merged back in one pass, so a shift is linear however many move.
pub fn shift(new_time: impl Fn(&Activity) -> Option<Time>) {
    let mut latest_moved = None;
    for activity in activities() {
        if let Some(time) = new_time(activity) {
            activity.unlink();
            activity.rank.update(|rank| Rank { time, ..rank });
            activity.next.set(latest_moved.replace(activity));
        }
    }
    let mut latest = TIMELINE.last.get();
    for activity in successors(latest_moved, |activity| activity.next.get()) {
        activity.link(latest);
        latest = activity.previous.get();
    }
}
