//! An operational mode: activities in ordered sets.

use core::cell::Cell;
use core::ptr;

use super::activity::Activity;
use super::list::List;
use super::{Id, Registered, constraints, ensure_idle, passes, run, with_flag};
use crate::config::{CT_N_ACTIVITIES, CT_N_MODES};
use crate::framework::{Done, Status, ensure};
use crate::sys::api::control::{CrCtMember_t, CrCtMode_t};
use crate::sys::{Global, Slot};

#[derive(Clone, Copy)]
pub struct Member {
    pub activity: &'static Activity,
    pub set: u8,
}

/// In the order of their sets. An activity is in a mode at most once.
type Members = List<Member, CT_N_ACTIVITIES>;

pub struct Mode {
    given: CrCtMode_t,
    members: &'static Members,
    pub(super) manager: Cell<Option<Id>>,
    /// Whether its manager has the sole use of its activities: from the moment that a change to it
    /// is decided, until it has been left.
    pub(super) is_claimed: Cell<bool>,
    /// Set while it is executed, entered or left.
    is_busy: Cell<bool>,
}

static MODES: Global<[Slot<Mode>; CT_N_MODES]> = Global::new(Slot::empty());
static MEMBERS: Global<[Members; CT_N_MODES]> = Global::new([const { List::new() }; CT_N_MODES]);

impl Registered for Mode {
    fn table() -> &'static [Slot<Self>] {
        &*MODES
    }

    fn id(&self) -> Id {
        self.given.id
    }
}

impl Mode {
    pub fn add(given: &CrCtMode_t, members: &[CrCtMember_t]) -> Done {
        let mode = Self {
            given: *given,
            members: MEMBERS.get(Self::next_place(given.id)?).ok_or(Status::crStatusNoRoom)?,
            manager: Cell::new(None),
            is_claimed: Cell::new(false),
            is_busy: Cell::new(false),
        };
        // One that was refused may have left some.
        mode.members.clear();
        for member in members {
            mode.load(Activity::find(member.activity)?, member.set)?;
        }
        mode.register().map(drop)
    }

    pub fn members(&self) -> impl Iterator<Item = Member> + Clone {
        self.members.iter()
    }

    /// The set that an activity is in.
    pub(super) fn set_of(&self, activity: &Activity) -> Option<u8> {
        self.members().find(|member| ptr::eq(member.activity, activity)).map(|member| member.set)
    }

    pub fn any_has(activity: &Activity) -> bool {
        Self::all().any(|mode| mode.set_of(activity).is_some())
    }

    pub(super) fn activities_in(&self, set: u8) -> impl Iterator<Item = &'static Activity> {
        self.members().filter(move |member| member.set == set).map(|member| member.activity)
    }

    pub fn load(&self, activity: &'static Activity, set: u8) -> Done {
        ensure_idle(&self.is_busy).and(activity.ensure_idle())?;
        ensure(self.set_of(activity).is_none(), Status::crStatusDuplicate)?;
        let is_below = |count: usize, limit: u32| limit == 0 || count < limit as usize;
        ensure(is_below(set.into(), self.given.maxNOfSets), Status::crStatusBadArgument)?;
        let set_size = self.activities_in(set).count();
        ensure(is_below(set_size, self.given.maxSetSize), Status::crStatusNoRoom)?;
        constraints::admit_member(self, activity, set)?;

        self.members.insert(Member { activity, set }, |member| member.set > set)?;
        if self.is_claimed.get() {
            activity.start();
        }
        Ok(())
    }

    pub fn unload(&self, activity: &Activity) -> Done {
        ensure_idle(&self.is_busy).and(activity.ensure_idle())?;
        ensure(self.set_of(activity).is_some(), Status::crStatusUnknown)?;
        self.members.retain(|member| !ptr::eq(member.activity, activity));
        if self.is_claimed.get() {
            activity.end();
        }
        Ok(())
    }

    pub(super) fn may_be_entered(&self) -> bool {
        passes(self.given.entryCheck, self.given.context)
    }

    pub(super) fn may_be_left(&self) -> bool {
        passes(self.given.exitCheck, self.given.context)
    }

    /// Claims it and runs `make_current`, then its entry action and the start actions.
    pub(super) fn enter(&self, make_current: impl FnOnce()) {
        self.is_claimed.set(true);
        with_flag(&self.is_busy, || {
            make_current();
            run(self.given.entryAction, self.given.context);
            self.members().for_each(|member| member.activity.start());
        });
    }

    pub(super) fn leave(&self) {
        with_flag(&self.is_busy, || {
            self.members().for_each(|member| member.activity.end());
            run(self.given.exitAction, self.given.context);
        });
        self.is_claimed.set(false);
    }

    /// All the activities of a set read their inputs before any writes its outputs. That makes the
    /// result independent of their order, as the execution model asks.
    pub(super) fn execute(&self) {
        with_flag(&self.is_busy, || {
            let mut rest = self.members();
            while let Some(first) = rest.clone().next() {
                let set = rest.clone().take_while(|member| member.set == first.set);
                set.clone().for_each(|member| member.activity.begin_execution());
                for member in set {
                    member.activity.finish_execution();
                    rest.next();
                }
            }
        });
    }
}
