//! Operational modes and activity managers.

use super::{array, with_id};
use crate::control::Registered;
use crate::control::activity::Activity;
use crate::control::manager::Manager;
use crate::control::mode::Mode;
use crate::ffi::convert::*;
use crate::framework::ensure;
use crate::sys::api::control::*;

/// Adds a mode, and loads its members as CrCtLoadActivity does. `mode` is copied.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn CrCtAddMode(mode: Option<&CrCtMode_t>) -> CrFwStatus_t {
    status(|| {
        let given = required(mode)?;
        // SAFETY: the caller gives that many members.
        Mode::add(given, unsafe { array(given.members, given.nOfMembers) }?)
    })
}

/// Loads an activity in a set of a mode. If the mode is current, the activity's start action runs.
///
/// Gives crStatusDataIntegrity if another activity of the set writes the same data, and
/// crStatusActivityExclusion if the mode is current and another manager is executing the activity.
#[unsafe(no_mangle)]
pub extern "C" fn CrCtLoadActivity(
    mode: CrCtId_t,
    activity: CrCtId_t,
    set: c_uchar,
) -> CrFwStatus_t {
    with_id(mode, |mode: &Mode| mode.load(Activity::find(activity)?, set))
}

/// Unloads an activity from a mode. If the mode is current, the activity's end action runs.
#[unsafe(no_mangle)]
pub extern "C" fn CrCtUnloadActivity(mode: CrCtId_t, activity: CrCtId_t) -> CrFwStatus_t {
    with_id(mode, |mode: &Mode| mode.unload(Activity::find(activity)?))
}

/// Writes the number of a mode's activities to `count`, and as many of them as `capacity` allows
/// to `members`, in the order of their sets. CT_N_ACTIVITIES is always enough.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn CrCtGetModeActivities(
    mode: CrCtId_t,
    members: *mut CrCtMember_t,
    capacity: c_uint,
    count: Option<&mut c_uint>,
) -> CrFwStatus_t {
    with_id(mode, |mode: &Mode| {
        ensure(capacity == 0 || !members.is_null(), CrFwStatus_t::crStatusBadArgument)?;
        *required(count)? = mode.members().count() as c_uint;
        for (index, member) in (0..capacity as usize).zip(mode.members()) {
            let member = CrCtMember_t { activity: member.activity.id(), set: member.set };
            // SAFETY: the caller gives room for `capacity` members.
            unsafe { members.add(index).write(member) };
        }
        Ok(())
    })
}

/// Adds an activity manager and enters its initial mode, with that mode's entry check, its entry
/// action and the start actions. `manager` is copied.
///
/// Gives crStatusRejected if the check fails, and crStatusActivityExclusion if another manager has
/// one of the modes or is executing an activity of the initial one.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn CrCtAddManager(manager: Option<&CrCtManager_t>) -> CrFwStatus_t {
    status(|| {
        let given = *required(manager)?;
        // SAFETY: the caller gives that many ids.
        Manager::add(&given, unsafe { array(given.modes, given.nOfModes) }?)
    })
}

/// Gives a manager one more mode. Gives crStatusActivityExclusion if another manager has it.
#[unsafe(no_mangle)]
pub extern "C" fn CrCtAddModeToManager(manager: CrCtId_t, mode: CrCtId_t) -> CrFwStatus_t {
    with_id(manager, |manager: &Manager| manager.add_mode(Mode::find(mode)?))
}

/// Runs a manager's update check, makes the change of mode that it asks for if that is allowed,
/// and executes the current mode. Gives crStatusWrongState while the data pool is loading.
#[unsafe(no_mangle)]
pub extern "C" fn CrCtActivate(manager: CrCtId_t) -> CrFwStatus_t {
    with_id(manager, Manager::activate)
}

/// Changes a manager's mode at once. A request for the current mode succeeds and does nothing.
///
/// Gives crStatusUnknown for a mode that is not the manager's, crStatusActivityExclusion if another
/// manager is executing one of its activities, and crStatusRejected if the exit, entry or
/// transition check fails.
#[unsafe(no_mangle)]
pub extern "C" fn CrCtRequestMode(manager: CrCtId_t, mode: CrCtId_t) -> CrFwStatus_t {
    with_id(manager, |manager: &Manager| manager.request_mode(mode))
}

/// Writes a manager's present state to `result`.
#[unsafe(no_mangle)]
pub extern "C" fn CrCtGetManagerStatus(
    manager: CrCtId_t,
    result: Option<&mut CrCtManagerStatus_t>,
) -> CrFwStatus_t {
    with_id(manager, |manager: &Manager| required(result).map(|result| *result = manager.status()))
}
