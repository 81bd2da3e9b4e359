//! The report definition list.
//!
//! A report's destination, enable flag, period and cycle count are data pool items, where any
//! value is harmless. What fixes its layout is private, and the items only show it.

use core::cell::Cell;

use super::structure::{Constraint, Group, Structure};
use super::{Class, Sid, sampling};
use crate::config::{AppId, HK_MAX_N_GR, HK_MAX_N_ITEMS, HK_N_REP_DEF, HK_N_SAMP_BUF};
use crate::datapool::{self, Item, ItemId};
use crate::packet::failure::VER_ILL_SID;
use crate::packet::{Checked, Failure, Writer};
use crate::sys::items::housekeeping::{PARAMETERS, VARIABLES};
use crate::sys::{Global, Place, Ticket, bytes, cells, prefix};

/// Items of a definition. None of them is `None`.
pub type Items = &'static [Cell<Option<&'static Item>>];

struct Entry {
    /// 0 in a free slot.
    sid: Cell<Sid>,
    class: Cell<Class>,
    items: [Cell<Option<&'static Item>>; HK_MAX_N_ITEMS],
    simple_count: Cell<u8>,
    groups: [Cell<Group>; HK_MAX_N_GR],
    group_count: Cell<u8>,
    /// 0 without groups.
    buffer_id: Cell<u8>,
    data_length: Cell<u16>,
    carrier: Cell<Option<Ticket>>,
}

static ENTRIES: Global<[Entry; HK_N_REP_DEF]> = Global::new(
    [const {
        Entry {
            sid: Cell::new(0),
            class: Cell::new(Class::Housekeeping),
            items: cells(None),
            simple_count: Cell::new(0),
            groups: cells(Group { samples: 0, length: 0 }),
            group_count: Cell::new(0),
            buffer_id: Cell::new(0),
            data_length: Cell::new(0),
            carrier: Cell::new(None),
        }
    }; HK_N_REP_DEF],
);

/// Every slot from this one on is free, so that a cycle need not look at them.
static END: Global<Cell<usize>> = Global::new(Cell::new(0));

/// A slot of the list.
#[derive(Clone, Copy, PartialEq)]
pub struct Definition(Place<HK_N_REP_DEF>);

pub fn defined() -> impl Iterator<Item = Definition> {
    (0..END.get()).filter_map(Definition::at)
}

#[inline(never)]
pub fn find(sid: Sid) -> Checked<Definition> {
    defined().find(|definition| definition.sid() == sid).ok_or(Failure::new(VER_ILL_SID, sid))
}

/// The lowest free slot.
pub fn free_slot() -> Option<Definition> {
    Place::all().map(Definition).find(|slot| slot.sid() == 0)
}

pub fn clear() {
    Place::all().map(Definition).for_each(Definition::delete);
}

pub fn ids(items: Items) -> impl Iterator<Item = ItemId> {
    items.iter().filter_map(Cell::get).map(|item| item.id)
}

/// Appends the present value of each item.
pub fn emit(items: Items, writer: &mut Writer) {
    items.iter().filter_map(Cell::get).for_each(|item| item.emit(writer));
}

impl Definition {
    /// That slot, free or not.
    pub fn slot(index: usize) -> Option<Self> {
        Place::new(index).map(Self)
    }

    /// That slot, if it holds a report.
    pub fn at(index: usize) -> Option<Self> {
        Self::slot(index).filter(|slot| slot.sid() != 0)
    }

    pub fn index(self) -> usize {
        self.0.index()
    }

    fn entry(self) -> &'static Entry {
        self.0.of(ENTRIES.inner())
    }

    pub fn sid(self) -> Sid {
        self.entry().sid.get()
    }

    pub fn class(self) -> Class {
        self.entry().class.get()
    }

    /// The bytes of the report's data.
    pub fn data_length(self) -> usize {
        self.entry().data_length.get().into()
    }

    pub fn carrier(self) -> &'static Cell<Option<Ticket>> {
        &self.entry().carrier
    }

    pub fn destination(self) -> &'static Cell<AppId> {
        self.0.of(&PARAMETERS.inner().destinations)
    }

    pub fn period(self) -> &'static Cell<u16> {
        self.0.of(&PARAMETERS.inner().periods)
    }

    pub fn cycle_count(self) -> &'static Cell<u16> {
        self.0.of(&VARIABLES.inner().cycle_counts)
    }

    pub fn is_enabled(self) -> bool {
        self.0.of(&PARAMETERS.is_enabled).get() != 0
    }

    pub fn set_enabled(self, is_enabled: bool) {
        self.0.of(&PARAMETERS.is_enabled).set(is_enabled.into());
    }

    pub fn simple_items(self) -> Items {
        prefix(&self.entry().items, self.entry().simple_count.get().into())
    }

    /// The number of samples and the items of each group.
    pub fn groups(self) -> impl ExactSizeIterator<Item = (u8, Items)> {
        let entry = self.entry();
        let mut rest = entry.items.get(entry.simple_count.get().into()..).unwrap_or_default();
        prefix(&entry.groups, entry.group_count.get().into()).iter().map(move |group| {
            let Group { samples, length } = group.get();
            let items;
            (items, rest) = rest.split_at_checked(length.into()).unwrap_or_default();
            (samples, items)
        })
    }

    /// The id of an item, counting the simply commutated ones and then those of each group.
    pub fn item_id(self, position: usize) -> Option<ItemId> {
        Some(self.entry().items.get(position)?.get()?.id)
    }

    pub fn buffer_id(self) -> u8 {
        self.entry().buffer_id.get()
    }

    /// The sampling buffer that this slot would have with `structure` in it; 0 for none.
    pub fn buffer_for(self, structure: &Structure) -> Checked<u8> {
        if structure.groups.is_empty() {
            return Ok(0);
        }
        if self.buffer_id() != 0 {
            return Ok(self.buffer_id());
        }
        let is_free = |&id: &u8| defined().all(|other| other.buffer_id() != id);
        (0..HK_N_SAMP_BUF as u8)
            .map(|index| index + 1)
            .find(is_free)
            .ok_or(Constraint::SamplingBuffer.broken())
    }

    /// Makes the slot a report that is disabled and has no items yet.
    pub fn open(self, sid: Sid, class: Class, destination: AppId, period: u16) {
        self.entry().sid.set(sid);
        self.entry().class.set(class);
        self.entry().carrier.set(None);
        self.fill(&Structure::new(), 0, 0);
        self.0.of(&PARAMETERS.sids).set(sid);
        self.destination().set(destination);
        self.period().set(period);
        self.cycle_count().set(0);
        self.set_enabled(false);
        END.set(ENTRIES.iter().rposition(|entry| entry.sid.get() != 0).map_or(0, |last| last + 1));
    }

    /// Gives the report a structure that has passed its checks, with what they found.
    pub fn fill(self, structure: &Structure, data_length: usize, buffer_id: u8) {
        let (entry, mut ids) = (self.entry(), structure.ids.iter());
        entry.items.iter().for_each(|item| item.set(ids.next().and_then(|&id| datapool::find(id))));
        entry.groups.iter().zip(&structure.groups).for_each(|(place, &group)| place.set(group));
        entry.simple_count.set(structure.simple_count as u8);
        entry.group_count.set(structure.groups.len() as u8);
        entry.data_length.set(data_length as u16);
        if entry.buffer_id.replace(buffer_id) != buffer_id {
            bytes::clear(sampling::buffer(buffer_id));
        }
        self.0.of(&PARAMETERS.simple_counts).set(entry.simple_count.get());
        self.0.of(&VARIABLES.buffer_ids).set(buffer_id);
    }

    /// Frees the slot. Its carrier ends when it is next executed.
    pub fn delete(self) {
        self.open(0, Class::Housekeeping, 0, 0);
    }

    /// Writes the data of a (3,25) or (3,26).
    pub fn write_values(self, writer: &mut Writer) {
        emit(self.simple_items(), writer.u16(self.sid()));
        let length = self.data_length().saturating_sub(writer.length());
        if let Some(samples) = sampling::buffer(self.buffer_id()).get(..length) {
            writer.bytes(samples);
        }
    }
}
