//! The two constraints of the execution model, checked before each operation that could break one.
//!
//! - Data integrity: no two activities of one activity set write the same data.
//! - Activity exclusion: no activity is in the current modes of two managers.

use core::ptr;

use super::activity::Activity;
use super::link::Link;
use super::mode::Mode;
use super::{Id, Registered};
use crate::framework::{Done, Status, ensure};

/// Whether `activity` may have `link` in that set of `mode`.
fn check_integrity(mode: &Mode, set: u8, activity: &Activity, link: &Link) -> Done {
    let mut others = mode.activities_in(set).filter(|&other| !ptr::eq(other, activity));
    let collides = others.any(|other| other.links().any(|theirs| theirs.collides_with(link)));
    ensure(!collides, Status::crStatusDataIntegrity)
}

/// Whether `manager` may execute `activity`.
fn check_exclusion(activity: &Activity, manager: Option<Id>) -> Done {
    let mut others =
        Mode::all().filter(|mode| mode.is_claimed.get() && mode.manager.get() != manager);
    let is_taken = others.any(|mode| mode.set_of(activity).is_some());
    ensure(!is_taken, Status::crStatusActivityExclusion)
}

/// Before an activity gets a link.
pub fn admit_link(activity: &Activity, link: &Link) -> Done {
    Mode::all().try_for_each(|mode| {
        mode.set_of(activity).map_or(Ok(()), |set| check_integrity(mode, set, activity, link))
    })
}

/// Before an activity is loaded in a mode.
pub fn admit_member(mode: &Mode, activity: &Activity, set: u8) -> Done {
    activity.links().try_for_each(|link| check_integrity(mode, set, activity, &link))?;
    if mode.is_claimed.get() { check_exclusion(activity, mode.manager.get()) } else { Ok(()) }
}

/// Before a manager gets a mode. Two that shared one would share all its activities.
pub fn admit_owner(mode: &Mode) -> Done {
    ensure(mode.manager.get().is_none(), Status::crStatusActivityExclusion)
}

/// Before a mode becomes current.
pub fn admit_current(mode: &Mode, manager: Id) -> Done {
    mode.members().try_for_each(|member| check_exclusion(member.activity, Some(manager)))
}
