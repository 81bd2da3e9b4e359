//! `Scd/CrPsScdConfig.h`: service 11, and its commands as calls for the application.

use crate::ffi::convert::*;
use crate::framework::ensure;
use crate::packet::{Checked, Time};
use crate::services::schedule::partition::{self, GROUPS, PartId};
use crate::services::schedule::{self, Plan};
use crate::sys::api::framework::CrFwClockTime_t;
use crate::sys::bytes;

fn serve(call: impl FnOnce() -> Checked) -> CrFwStatus_t {
    status(|| schedule::serve(call))
}

/// An id too large for the wire becomes 0, which names nothing either.
fn part(id: c_uint) -> PartId {
    id.try_into().unwrap_or(0)
}

/// Installs service 11. The schedule starts disabled, with no group, and with a timeMargin of 0.
/// Until this call, every other CrPsScd function gives crStatusWrongState.
#[unsafe(no_mangle)]
pub extern "C" fn CrPsScdConfigInit() {
    locked(schedule::install);
}

/// Releases the activities that are due. CrFwRunCycle and CrFwExecuteCmds do this; it is for an
/// application that executes the components itself. Gives crStatusWrongState inside itself.
#[unsafe(no_mangle)]
pub extern "C" fn CrPsScdExecute() -> CrFwStatus_t {
    status(schedule::execute)
}

/// Enables or disables the schedule, as (11,1) and (11,2) do. An activity that falls due while
/// the schedule, its sub-schedule or its group is disabled is deleted unreleased.
#[unsafe(no_mangle)]
pub extern "C" fn CrPsScdSetEnabled(isEnabled: CrFwBool_t) -> CrFwStatus_t {
    serve(|| schedule::set_enabled(isEnabled != 0))
}

/// Disables the schedule, deletes every activity and enables every group, as (11,3) does.
#[unsafe(no_mangle)]
pub extern "C" fn CrPsScdReset() -> CrFwStatus_t {
    serve(schedule::reset)
}

/// Creates a group. Gives crStatusUnknown unless `group` is from 1 to SCD_N_GROUP, and
/// crStatusDuplicate if it exists.
#[unsafe(no_mangle)]
pub extern "C" fn CrPsScdCreateGroup(group: c_uint, isEnabled: CrFwBool_t) -> CrFwStatus_t {
    serve(|| partition::create_group(part(group), (isEnabled != 0).into()))
}

/// Deletes a group. Gives crStatusUnknown if it does not exist, and crStatusWrongState if it has
/// activities.
#[unsafe(no_mangle)]
pub extern "C" fn CrPsScdDeleteGroup(group: c_uint) -> CrFwStatus_t {
    serve(|| partition::delete_group(part(group)))
}

/// Enables or disables a group. Gives crStatusUnknown if it does not exist.
#[unsafe(no_mangle)]
pub extern "C" fn CrPsScdSetGroupEnabled(group: c_uint, isEnabled: CrFwBool_t) -> CrFwStatus_t {
    serve(|| GROUPS.switch(part(group), isEnabled != 0))
}

/// Enables or disables a sub-schedule, even one that has no activity yet. It is disabled again
/// when its last activity goes, unless SCD_N_SUB_TBS is 1. Gives crStatusUnknown unless `subSched`
/// is from 1 to SCD_N_SUB_TBS.
#[unsafe(no_mangle)]
pub extern "C" fn CrPsScdSetSubSchedEnabled(
    subSched: c_uint,
    isEnabled: CrFwBool_t,
) -> CrFwStatus_t {
    serve(|| partition::preset_sub_schedule(part(subSched), isEnabled != 0))
}

/// Inserts an activity, as (11,4) does. `command` is a whole packet with its CRC, and is copied.
///
/// Gives crStatusUnknown for the sub-schedule or the group; crStatusNoRoom if the schedule is
/// full; crStatusBadArgument for NULL, or a time before now plus timeMargin; and crStatusRejected
/// if the command is malformed, of an unknown kind, or for another application.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn CrPsScdInsert(
    subSched: c_uint,
    group: c_uint,
    releaseTime: Option<&CrFwClockTime_t>,
    command: *const c_uchar,
    length: usize,
) -> CrFwStatus_t {
    status(|| {
        let time = required(releaseTime).map(|time| Time::new(time.seconds, time.fraction))?;
        ensure(!command.is_null(), CrFwStatus_t::crStatusBadArgument)?;
        // SAFETY: the caller gives `length` bytes, which are only read.
        let command = unsafe { bytes::from_c(command, length) };
        let plan = Plan { time, sub_schedule: part(subSched), group: part(group) };
        schedule::serve(|| schedule::insert(plan, command))
    })
}
