//! Activities and their links.

use super::{array, with_id};
use crate::control::activity::{Activity, State};
use crate::control::link::{End, Link};
use crate::control::mode::Mode;
use crate::ffi::convert::*;
use crate::framework::{Done, ensure};
use crate::sys::api::control::*;
use crate::sys::bytes;
use crate::sys::service_types::CrPsParId_t;

/// # Safety
///
/// The link's copy or pointer must be what `CrCtLink_t` asks for.
unsafe fn link_from(given: &CrCtLink_t) -> Done<Link> {
    let is_usable = given.copy.is_null() != given.pointer.is_null() && given.size as isize > 0;
    ensure(is_usable, CrFwStatus_t::crStatusBadArgument)?;
    // SAFETY: as the caller promises.
    let end = unsafe {
        match given.pointer.is_null() {
            true => End::Copy(bytes::from_c(given.copy.cast(), given.size)),
            false => End::Pointer(bytes::from_c(given.pointer.cast(), size_of::<*mut c_void>())),
        }
    };
    Link::new(given, end)
}

/// Adds an activity and initialises it: it is then enabled, not held, and in no mode. `activity`
/// is copied.
///
/// Gives crStatusRejected if its initialisation check fails, and otherwise what CrCtLink gives for
/// a bad link. The activity then does not exist, and the call may be tried again.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn CrCtInitActivity(activity: Option<&CrCtActivity_t>) -> CrFwStatus_t {
    status(|| {
        let given = required(activity)?;
        let has_state = !given.state.is_null();
        ensure(has_state == (given.stateSize as isize > 0), CrFwStatus_t::crStatusBadArgument)?;
        ensure(has_state || given.initialState.is_null(), CrFwStatus_t::crStatusBadArgument)?;
        // SAFETY: the caller gives what `CrCtActivity_t` asks for. The initial state is only read.
        unsafe {
            let state = State {
                current: bytes::from_c(given.state.cast(), given.stateSize),
                initial: bytes::from_c(given.initialState.cast(), given.stateSize),
            };
            let links = array(given.links, given.nOfLinks)?.iter().map(|link| link_from(link));
            Activity::initialise(given, state, links)
        }
    })
}

/// Links an activity to an item, in place of its link with the same variable if it has one.
///
/// Gives crStatusDataIntegrity if another activity in one of its sets writes the same data. A
/// parameter, or an item of the library's, can only be copied in: any other link to it gives
/// crStatusReadOnly.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn CrCtLink(activity: CrCtId_t, link: Option<&CrCtLink_t>) -> CrFwStatus_t {
    // SAFETY: the caller's promise is the same.
    with_id(activity, |activity: &Activity| activity.link(unsafe { link_from(required(link)?) }?))
}

/// Removes an activity's links to an item. The pointer of a pointer link becomes NULL.
#[unsafe(no_mangle)]
pub extern "C" fn CrCtUnlink(activity: CrCtId_t, item: CrPsParId_t) -> CrFwStatus_t {
    with_id(activity, |activity: &Activity| activity.unlink(item))
}

/// Enables an activity, if it is disabled, and runs its start action.
#[unsafe(no_mangle)]
pub extern "C" fn CrCtEnableActivity(activity: CrCtId_t) -> CrFwStatus_t {
    with_id(activity, Activity::enable)
}

/// Disables an activity, if it is enabled, runs its end action and resets its state.
#[unsafe(no_mangle)]
pub extern "C" fn CrCtDisableActivity(activity: CrCtId_t) -> CrFwStatus_t {
    with_id(activity, Activity::disable)
}

/// Keeps an activity from being executed, and leaves its state as it is.
#[unsafe(no_mangle)]
pub extern "C" fn CrCtHoldActivity(activity: CrCtId_t) -> CrFwStatus_t {
    with_id(activity, |activity: &Activity| activity.set_held(true))
}

/// Ends the hold on an activity.
#[unsafe(no_mangle)]
pub extern "C" fn CrCtResumeActivity(activity: CrCtId_t) -> CrFwStatus_t {
    with_id(activity, |activity: &Activity| activity.set_held(false))
}

/// Writes an activity's attributes and present state to `result`.
#[unsafe(no_mangle)]
pub extern "C" fn CrCtGetActivityStatus(
    activity: CrCtId_t,
    result: Option<&mut CrCtActivityStatus_t>,
) -> CrFwStatus_t {
    with_id(activity, |activity: &Activity| {
        *required(result)? = CrCtActivityStatus_t {
            activityType: activity.given.activityType,
            activitySubType: activity.given.activitySubType,
            isEnabled: activity.is_enabled().into(),
            isHeld: activity.is_held().into(),
            isInUse: Mode::any_has(activity).into(),
        };
        Ok(())
    })
}
