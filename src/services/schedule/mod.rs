//! Service 11, time-based scheduling: keeps commands, and releases each when its time has come.
//!
//! This file has the service's messages, the commands for sub-schedules and groups, and the
//! execution procedure. [`timeline`] holds the activities and [`activities`] has their commands.

mod activities;
pub mod partition;
mod selection;
mod timeline;

use core::cell::Cell;

use activities::Listing::{Detail, Summary};
use activities::{Change, Earliest, Shift};
use partition::{GROUPS, PartId, Partition, SUB_SCHEDULES};
use selection::{Filter, RequestId, Selection};
pub use timeline::Plan;

use super::{Call, Count, Installer, Layout, ReportKind, Request, Room, Service};
use crate::datapool::Item;
use crate::framework::application::{self, Duty};
use crate::framework::{Done, Status, clock, ensure};
use crate::packet::Time;
use crate::packet::failure::*;
use crate::sys::items::schedule::{PARAMETERS, VARIABLES};
use crate::sys::variable::Variable;
use crate::sys::{Bytes, Global};

const SERVICE_TYPE: u8 = 11;
const DETAIL_REPORT: u8 = 10;
const SUMMARY_REPORT: u8 = 13;
const SUB_SCHEDULE_REPORT: u8 = 19;
const GROUP_REPORT: u8 = 27;

const NOTHING: &Layout = &Layout::Fixed(0);
const INSERTIONS: &Layout = &Layout::Custom(activities::skip_insertions);
const IDS: &Layout = &Layout::List(Count::Word, RequestId::SIZE);
const FILTER: &Layout = &Layout::Custom(Filter::skip);
const OFFSET: &Layout = &Layout::Fixed(Shift::OFFSET_SIZE);
const OFFSET_AND_IDS: &Layout = &Layout::Custom(|data| {
    data.skip(Shift::OFFSET_SIZE.into());
    data.list(RequestId::SIZE);
});
const OFFSET_AND_FILTER: &Layout = &Layout::Custom(|data| {
    data.skip(Shift::OFFSET_SIZE.into());
    Filter::skip(data);
});
const PARTS: &Layout = &Layout::List(Count::Word, 1);
const PARTS_WITH_STATUS: &Layout = &Layout::List(Count::Word, 2);

static SERVICE: Global<Service<23, 4, 11>> = Global::new({
    let (parameters, variables) = (PARAMETERS.inner(), VARIABLES.inner());
    Service {
        number: SERVICE_TYPE,
        requests: [
            Request::new(1, NOTHING, |_| set_enabled(true)),
            Request::new(2, NOTHING, |_| set_enabled(false)),
            Request::new(3, NOTHING, |_| reset()),
            Request::new(4, INSERTIONS, activities::insert),
            Request::new(5, IDS, |call| Change::Delete.by_id(call)),
            Request::new(6, FILTER, |call| Change::Delete.by_filter(call)),
            Request::new(7, OFFSET_AND_IDS, |call| Change::shift(call).by_id(call)),
            Request::new(8, OFFSET_AND_FILTER, |call| Change::shift(call).by_filter(call)),
            Request::new(9, IDS, |call| Detail.report_by_id(call)),
            Request::new(11, FILTER, |call| Detail.report_by_filter(call)),
            Request::new(12, IDS, |call| Summary.report_by_id(call)),
            Request::new(14, FILTER, |call| Summary.report_by_filter(call)),
            Request::new(15, OFFSET, |call| Change::shift(call).apply(&Selection::All)),
            Request::new(16, NOTHING, |call| Detail.report(call, &Selection::All)),
            Request::new(17, NOTHING, |call| Summary.report(call, &Selection::All)),
            Request::new(18, NOTHING, |call| report(call, &SUB_SCHEDULES, SUB_SCHEDULE_REPORT)),
            Request::new(20, PARTS, |call| switch(call, &SUB_SCHEDULES, true)),
            Request::new(21, PARTS, |call| switch(call, &SUB_SCHEDULES, false)),
            Request::new(22, PARTS_WITH_STATUS, create_groups),
            Request::new(23, PARTS, |call| for_listed(call, &GROUPS, &partition::delete_group)),
            Request::new(24, PARTS, |call| switch(call, &GROUPS, true)),
            Request::new(25, PARTS, |call| switch(call, &GROUPS, false)),
            Request::new(26, NOTHING, |call| report(call, &GROUPS, GROUP_REPORT)),
        ],
        reports: [
            ReportKind::new(DETAIL_REPORT, 2),
            ReportKind::new(SUMMARY_REPORT, 2),
            ReportKind::new(SUB_SCHEDULE_REPORT, 2),
            ReportKind::new(GROUP_REPORT, 2),
        ],
        items: [
            Item::fixed_parameter(
                12,
                Variable::array(&parameters.is_sub_schedule_enabled).boolean(),
            ),
            Item::fixed_parameter(13, Variable::scalar(&parameters.is_enabled).boolean()),
            Item::fixed_parameter(14, Variable::array(&parameters.group_sizes)),
            Item::fixed_parameter(15, Variable::array(&parameters.sub_schedule_sizes)),
            Item::duration(16, Variable::scalar(&parameters.margin)),
            Item::variable(51, Variable::scalar(&variables.first)).kept(),
            Item::variable(52, Variable::array(&variables.is_group_enabled).boolean()).kept(),
            Item::variable(53, Variable::array(&variables.is_group_in_use).boolean()).kept(),
            Item::variable(54, Variable::scalar(&variables.occupied_groups)).kept(),
            Item::variable(55, Variable::scalar(&variables.occupied_sub_schedules)).kept(),
            Item::variable(56, Variable::scalar(&variables.activities)).kept(),
        ],
    }
});
static ROOM: Global<Room<23, 4, 11>> = Room::new();
static INSTALLER: Global<Installer> = Installer::new(&SERVICE, &ROOM);

pub fn install() {
    INSTALLER.install();
    application::set_duty(Duty::Schedule, || _ = execute());
}

/// Runs a call of the application's, and gives its failure as a status.
pub fn serve(call: impl FnOnce() -> Checked) -> Done {
    ROOM.check_installed()?;
    call().map_err(status_of)
}

#[inline(never)]
fn status_of(failure: Failure) -> Status {
    match failure.code() {
        VER_FULL_TBS => Status::crStatusNoRoom,
        VER_SCD_ILL_SS | VER_SCD_ILL_G => Status::crStatusUnknown,
        VER_SCD_G_INU => Status::crStatusDuplicate,
        VER_SCD_GA => Status::crStatusWrongState,
        VER_SCD_ILL_RT => Status::crStatusBadArgument,
        _ => Status::crStatusRejected,
    }
}

pub fn set_enabled(is_enabled: bool) -> Checked {
    PARAMETERS.is_enabled.set(is_enabled.into());
    Ok(())
}

pub fn reset() -> Checked {
    timeline::activities().for_each(timeline::remove);
    partition::reset();
    set_enabled(false)
}

/// Inserts an activity of the application's, with the checks of a (11,4).
pub fn insert(plan: Plan, command: &Bytes) -> Checked {
    SUB_SCHEDULES.check_range(plan.sub_schedule)?;
    activities::insert_one(plan, command, Earliest::now(), 1)
}

/// Applies `action` to each listed sub-schedule or group; an empty list means all that exist.
fn for_listed(call: &mut Call, parts: &Partition, action: &dyn Fn(PartId) -> Checked) -> Checked {
    match call.lists_nothing() {
        false => call.instructions(VER_SCD_ST_FD, &mut |data| action(data.u8())),
        true if parts.ids().next().is_none() => Ok(()),
        true => call.tally(VER_SCD_ST_FD, parts.ids().map(action)),
    }
}

fn switch(call: &mut Call, parts: &Partition, is_enabled: bool) -> Checked {
    for_listed(call, parts, &|id| parts.switch(id, is_enabled))
}

fn create_groups(call: &mut Call) -> Checked {
    call.instructions(VER_SCD_ST_FD, &mut |data| {
        let (id, status) = (data.u8(), data.u8());
        partition::create_group(id, status)
    })
}

fn report(call: &Call, parts: &Partition, subtype: u8) -> Checked {
    call.reply_list(subtype, &|_| {}, parts.ids(), |id, writer| {
        writer.u8(id).flag(parts.is_enabled(id));
    })
}

/// The execution procedure. A callback cannot start it again inside itself.
pub fn execute() -> Done {
    static IS_RUNNING: Global<Cell<bool>> = Global::new(Cell::new(false));

    ROOM.check_installed()?;
    ensure(!IS_RUNNING.replace(true), Status::crStatusWrongState)?;
    if timeline::count() > 0 {
        release_until(clock::now());
    }
    IS_RUNNING.set(false);
    Ok(())
}

/// Releases the activities that are due, until one has to wait for room. One that is disabled is
/// deleted unreleased (PUS-C 6.11.4.6), so that enabling it later cannot make it run late.
fn release_until(now: Time) {
    // The count bounds the loop even if callbacks keep inserting activities that are due.
    for _ in 0..timeline::count() {
        let Some(activity) = timeline::first().filter(|first| !now.is_before(first.plan().time))
        else {
            return;
        };
        let rank = activity.rank();
        let claim = || {
            let unchanged = timeline::first().filter(|first| first.rank() == rank);
            unchanged.map(timeline::remove).is_some()
        };
        if !is_enabled(activity.plan()) {
            timeline::remove(activity);
        } else if !activity.command().release(&claim) {
            return;
        }
    }
}

fn is_enabled(plan: Plan) -> bool {
    PARAMETERS.is_enabled.get() != 0
        && SUB_SCHEDULES.is_enabled(plan.sub_schedule)
        && GROUPS.is_enabled(plan.group)
}
