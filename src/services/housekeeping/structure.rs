//! The proposed content of a report, and the limits that it must keep.

use heapless::Vec;

use super::SID_SIZE;
use crate::config::{HK_MAX_N_GR, HK_MAX_N_ITEMS, HK_MAX_N_REP, HK_MAX_N_SIMPLE, HK_MAX_REP};
use crate::datapool::{self, ItemId};
use crate::packet::failure::{VER_DUPL_DI, VER_ILL_DI_ID, VER_ILL_NID, VER_RDL_CONSTR, require};
use crate::packet::{Checked, Failure, MAX_REPORT_DATA, Reader};
use crate::sys::prefix;

/// The data of VER_RDL_CONSTR: a row of the specification's table 9.1.
#[derive(Clone, Copy)]
pub enum Constraint {
    SimpleItems = 6,
    Repetitions = 7,
    GroupItems = 8,
    SamplingBuffer = 10,
}

impl Constraint {
    pub fn broken(self) -> Failure {
        Failure::new(VER_RDL_CONSTR, self as u8)
    }

    fn require(self, is_kept: bool) -> Checked {
        if is_kept { Ok(()) } else { Err(self.broken()) }
    }
}

/// A super-commutated group: that many samples of that many items.
#[derive(Clone, Copy)]
pub struct Group {
    pub samples: u8,
    pub length: u8,
}

pub type Ids<'a> = &'a mut dyn Iterator<Item = ItemId>;

/// The simply commutated items, then those of each group. What does not fit is counted, so that
/// [`Self::check`] can name the limit.
pub struct Structure {
    pub ids: Vec<ItemId, HK_MAX_N_ITEMS>,
    pub groups: Vec<Group, HK_MAX_N_GR>,
    pub simple_count: usize,
    item_count: usize,
    has_too_many_groups: bool,
}

impl Structure {
    pub const fn new() -> Self {
        Self {
            ids: Vec::new(),
            groups: Vec::new(),
            simple_count: 0,
            item_count: 0,
            has_too_many_groups: false,
        }
    }

    fn add_items(&mut self, ids: Ids) -> usize {
        let before = self.item_count;
        for id in ids {
            let _ = self.ids.push(id);
            self.item_count += 1;
        }
        self.item_count - before
    }

    /// All of these come before the first group.
    pub fn add_simple(&mut self, ids: Ids) {
        self.simple_count += self.add_items(ids);
    }

    pub fn add_group(&mut self, samples: usize, ids: Ids) {
        // 0 is out of range too, and stands for a number that a byte cannot hold.
        let narrow = |number| u8::try_from(number).unwrap_or(0);
        let group = Group { samples: narrow(samples), length: narrow(self.add_items(ids)) };
        self.has_too_many_groups |= self.groups.push(group).is_err();
    }

    /// Adds the groups that a command lists.
    pub fn read_groups(&mut self, data: &mut Reader) {
        for _ in 0..usize::from(data.u8()) {
            self.add_group(data.u8().into(), &mut read_ids(data));
        }
    }

    /// Checks the limits in the order of the specification's figure 9.1, and gives the length of
    /// the report's data.
    pub fn check(&self) -> Checked<usize> {
        require(self.simple_count <= HK_MAX_N_SIMPLE, VER_ILL_NID, self.simple_count as u32)?;
        require(self.item_count <= HK_MAX_N_ITEMS, VER_ILL_NID, self.item_count as u32)?;
        let length = self.data_length()?;

        let is_within = |number: u8, limit: usize| number != 0 && usize::from(number) <= limit;
        let have_samples = self.groups.iter().all(|group| is_within(group.samples, HK_MAX_REP));
        let have_items = self.groups.iter().all(|group| is_within(group.length, HK_MAX_N_REP));
        Constraint::SimpleItems.require(self.simple_count != 0)?;
        Constraint::Repetitions.require(have_samples && !self.has_too_many_groups)?;
        Constraint::GroupItems.require(have_items)?;

        require(length <= MAX_REPORT_DATA, VER_ILL_NID, self.item_count as u32)?;
        Ok(length)
    }

    /// Fails at the first id that is no item.
    fn data_length(&self) -> Checked<usize> {
        let (mut groups, mut group_end, mut samples) = (self.groups.iter(), self.simple_count, 1);
        let mut length = SID_SIZE;
        for (position, &id) in self.ids.iter().enumerate() {
            if position == group_end
                && let Some(group) = groups.next()
            {
                (group_end, samples) = (position + usize::from(group.length), group.samples);
            }
            let item = datapool::find(id).ok_or(Failure::new(VER_ILL_DI_ID, id))?;
            length = length.saturating_add(item.wire_size() * usize::from(samples));
        }
        Ok(length)
    }

    /// PUS-C 6.3.3.5.1d: an item occurs once in a report.
    pub fn check_distinct(&self) -> Checked {
        self.ids.iter().enumerate().try_for_each(|(position, &id)| {
            require(
                prefix(&self.ids, position).iter().all(|&earlier| earlier != id),
                VER_DUPL_DI,
                id,
            )
        })
    }
}

/// The ids that follow a count of one byte.
pub fn read_ids<'a>(data: &mut Reader<'a>) -> impl Iterator<Item = u16> + Clone + use<'a> {
    let count = usize::from(data.u8());
    Reader::new(data.bytes(count * size_of::<u16>())).entries(Reader::u16)
}

/// Passes over a structure as a command carries it.
pub fn skip(data: &mut Reader) {
    _ = read_ids(data);
    for _ in 0..usize::from(data.u8()) {
        data.u8();
        _ = read_ids(data);
    }
}
