//! Sub-schedules and groups: the two ways in which the activities are divided into parts.
//!
//! Their state is their data pool items. They differ in when a part exists: a group from its
//! creation to its deletion, a sub-schedule while it has activities.

use core::cell::Cell;

use crate::config::SCD_N_SUB_TBS;
use crate::packet::failure::*;
use crate::packet::{Checked, Failure};
use crate::sys::items::schedule::{PARAMETERS, VARIABLES};
use crate::sys::{CrFwBool_t, Global, numbered};

/// The number of a sub-schedule or a group, from 1.
pub type PartId = u8;

pub struct Partition {
    is_enabled: &'static [Cell<CrFwBool_t>],
    /// The number of activities in each part.
    sizes: &'static [Cell<u16>],
    /// The number of parts that have activities.
    occupied: &'static Cell<u8>,
    /// `None` if a part exists while it has activities.
    is_in_use: Option<&'static [Cell<CrFwBool_t>]>,
    /// The failure code for an id that names no part.
    unknown: u8,
}

pub static SUB_SCHEDULES: Global<Partition> = Global::new(Partition {
    is_enabled: &PARAMETERS.inner().is_sub_schedule_enabled,
    sizes: &PARAMETERS.inner().sub_schedule_sizes,
    occupied: &VARIABLES.inner().occupied_sub_schedules,
    is_in_use: None,
    unknown: VER_SCD_ILL_SS,
});

pub static GROUPS: Global<Partition> = Global::new(Partition {
    is_enabled: &VARIABLES.inner().is_group_enabled,
    sizes: &PARAMETERS.inner().group_sizes,
    occupied: &VARIABLES.inner().occupied_groups,
    is_in_use: Some(&VARIABLES.inner().is_group_in_use),
    unknown: VER_SCD_ILL_G,
});

fn flag(flags: &[Cell<CrFwBool_t>], id: PartId) -> bool {
    numbered(flags, id.into()).is_some_and(|flag| flag.get() != 0)
}

fn set_flag(flags: &[Cell<CrFwBool_t>], id: PartId, value: bool) {
    if let Some(flag) = numbered(flags, id.into()) {
        flag.set(value.into());
    }
}

impl Partition {
    pub fn check_range(&self, id: PartId) -> Checked {
        require(numbered(self.sizes, id.into()).is_some(), self.unknown, id)
    }

    pub fn check_exists(&self, id: PartId) -> Checked {
        require(self.exists(id), self.unknown, id)
    }

    fn exists(&self, id: PartId) -> bool {
        self.is_in_use.map_or_else(|| self.has_activities(id), |in_use| flag(in_use, id))
    }

    fn has_activities(&self, id: PartId) -> bool {
        numbered(self.sizes, id.into()).is_some_and(|size| size.get() != 0)
    }

    /// The parts that exist, in ascending order.
    pub fn ids(&self) -> impl Iterator<Item = PartId> + Clone {
        (0..self.sizes.len() as PartId).map(|index| index + 1).filter(|&id| self.exists(id))
    }

    pub fn is_enabled(&self, id: PartId) -> bool {
        flag(self.is_enabled, id)
    }

    /// Enables or disables a part that exists.
    pub fn switch(&self, id: PartId, is_enabled: bool) -> Checked {
        self.check_exists(id).map(|()| set_flag(self.is_enabled, id, is_enabled))
    }

    fn join(&self, id: PartId) {
        if !self.has_activities(id) {
            self.occupied.update(|count| count.saturating_add(1));
        }
        if let Some(size) = numbered(self.sizes, id.into()) {
            size.update(|size| size.saturating_add(1));
        }
    }

    fn leave(&self, id: PartId) {
        if let Some(size) = numbered(self.sizes, id.into()) {
            size.update(|size| size.saturating_sub(1));
        }
        if !self.has_activities(id) {
            self.occupied.update(|count| count.saturating_sub(1));
        }
    }
}

/// Counts a new activity.
pub fn join(sub_schedule: PartId, group: PartId) {
    SUB_SCHEDULES.join(sub_schedule);
    GROUPS.join(group);
}

/// Stops counting an activity.
pub fn leave(sub_schedule: PartId, group: PartId) {
    SUB_SCHEDULES.leave(sub_schedule);
    GROUPS.leave(group);
    if !SUB_SCHEDULES.exists(sub_schedule) {
        delete_sub_schedule(sub_schedule);
    }
}

/// A sub-schedule that comes back is disabled (PUS-C 6.11.4.5j). A mission with only one does not
/// use sub-schedules, and enables that one once and for all.
fn delete_sub_schedule(id: PartId) {
    if SCD_N_SUB_TBS > 1 {
        set_flag(SUB_SCHEDULES.is_enabled, id, false);
    }
}

/// Enables or disables a sub-schedule, which need not have activities yet.
pub fn preset_sub_schedule(id: PartId, is_enabled: bool) -> Checked {
    SUB_SCHEDULES.check_range(id).map(|()| set_flag(SUB_SCHEDULES.is_enabled, id, is_enabled))
}

/// `status` is 1 for a group that is to be enabled, and 0 for one that is not.
pub fn create_group(id: PartId, status: u8) -> Checked {
    GROUPS.check_range(id)?;
    require(!GROUPS.exists(id), VER_SCD_G_INU, id)?;
    require(status <= 1, VER_ILL_VALUE, id)?;
    set_flag(&VARIABLES.is_group_in_use, id, true);
    GROUPS.switch(id, status == 1)
}

pub fn delete_group(id: PartId) -> Checked {
    if GROUPS.has_activities(id) {
        return Err(Failure::new(VER_SCD_GA, id));
    }
    GROUPS.switch(id, false)?;
    set_flag(&VARIABLES.is_group_in_use, id, false);
    Ok(())
}

/// Deletes every sub-schedule and enables every group (PUS-C 6.11.4.4c).
pub fn reset() {
    (1..=SCD_N_SUB_TBS as PartId).for_each(delete_sub_schedule);
    GROUPS.ids().for_each(|id| set_flag(GROUPS.is_enabled, id, true));
}
