//! An activity: an algorithm that reads its inputs, propagates, and writes its outputs.

use core::cell::Cell;

use super::link::{self, Link};
use super::list::List;
use super::{Id, Registered, constraints, ensure_idle, passes, run, sealed, with_flag};
use crate::config::{CT_MAX_N_LINKS, CT_N_ACTIVITIES};
use crate::datapool::{ItemId, Permission};
use crate::framework::{Done, Status, ensure};
use crate::sys::api::control::{CrCtAction_t, CrCtActivity_t, CrCtCheck_t};
use crate::sys::{Bytes, Global, Slot, bytes};

type Links = List<Link, CT_MAX_N_LINKS>;

/// An activity's internal state, and what it is reset to: all zero if that is empty.
pub struct State {
    pub current: &'static Bytes,
    pub initial: &'static Bytes,
}

/// An activity exists only once it has been initialised, so no operation can reach it before.
pub struct Activity {
    pub given: CrCtActivity_t,
    state: State,
    links: &'static Links,
    is_enabled: Cell<bool>,
    is_held: Cell<bool>,
    /// Set during its initialisation action, and from its propagation check to its last output.
    is_busy: Cell<bool>,
}

static ACTIVITIES: Global<[Slot<Activity>; CT_N_ACTIVITIES]> = Global::new(Slot::empty());
static LINKS: Global<[Links; CT_N_ACTIVITIES]> =
    Global::new([const { List::new() }; CT_N_ACTIVITIES]);

impl Registered for Activity {
    fn table() -> &'static [Slot<Self>] {
        &*ACTIVITIES
    }

    fn id(&self) -> Id {
        self.given.id
    }
}

impl Activity {
    pub fn initialise(
        given: &CrCtActivity_t,
        state: State,
        links: impl Iterator<Item = Done<Link>>,
    ) -> Done {
        let activity = Self {
            given: *given,
            state,
            links: LINKS.get(Self::next_place(given.id)?).ok_or(Status::crStatusNoRoom)?,
            is_enabled: Cell::new(true),
            is_held: Cell::new(false),
            is_busy: Cell::new(false),
        };
        // One that was refused may have left some.
        activity.links.clear();
        for link in links {
            let link = link?;
            let is_repeated = activity.links().any(|other| other.has_variable_of(&link));
            ensure(!is_repeated, Status::crStatusDuplicate)?;
            activity.put(link)?;
        }

        activity.attach();
        activity.copy_in();
        ensure(sealed(|| activity.ask(activity.given.initCheck)), Status::crStatusRejected)?;

        let activity = activity.register()?;
        with_flag(&activity.is_busy, || activity.act(activity.given.initAction));
        Ok(())
    }

    pub fn ensure_idle(&self) -> Done {
        ensure_idle(&self.is_busy)
    }

    pub fn is_enabled(&self) -> bool {
        self.is_enabled.get()
    }

    pub fn is_held(&self) -> bool {
        self.is_held.get()
    }

    pub fn set_held(&self, is_held: bool) -> Done {
        self.ensure_idle().map(|()| self.is_held.set(is_held))
    }

    pub fn enable(&self) -> Done {
        self.ensure_idle()?;
        if !self.is_enabled.replace(true) {
            self.start();
        }
        Ok(())
    }

    pub fn disable(&self) -> Done {
        self.ensure_idle()?;
        if self.is_enabled.replace(false) {
            self.end();
            bytes::clear(self.state.current);
            bytes::copy(self.state.current, self.state.initial);
            // The pointers may be part of the state.
            self.attach();
        }
        Ok(())
    }

    pub(super) fn links(&self) -> impl Iterator<Item = Link> + Clone {
        self.links.iter()
    }

    /// Adds a link, in place of the one that has the same variable if there is one.
    pub fn link(&self, link: Link) -> Done {
        self.ensure_idle()?;
        constraints::admit_link(self, &link)?;
        self.put(link).map(|()| link.attach())
    }

    fn put(&self, link: Link) -> Done {
        let stays = |other: &Link| !other.has_variable_of(&link);
        let needs_shadow = self.given.startAction.or(self.given.endAction).is_some();
        let fits = !needs_shadow || link::fit_shadow(&link, self.links().filter(stays));
        ensure(fits, Status::crStatusNoRoom)?;
        self.links.retain(stays);
        self.links.push(link)
    }

    /// Removes its links to an item.
    pub fn unlink(&self, item: ItemId) -> Done {
        self.ensure_idle()?;
        ensure(self.links().any(|link| link.item == item), Status::crStatusUnknown)?;
        self.links().filter(|link| link.item == item).for_each(|link| link.detach());
        self.links.retain(|link| link.item != item);
        Ok(())
    }

    fn attach(&self) {
        self.links().for_each(|link| link.attach());
    }

    fn copy_in(&self) {
        self.links().for_each(|link| link.copy_in());
    }

    fn ask(&self, check: CrCtCheck_t) -> bool {
        Permission::Variables.during(|| passes(check, self.given.context))
    }

    #[cfg_attr(for_size, inline(never))]
    fn act(&self, action: CrCtAction_t) {
        Permission::Variables.during(|| run(action, self.given.context));
    }

    pub(super) fn start(&self) {
        self.act_privately(self.given.startAction);
    }

    pub(super) fn end(&self) {
        self.act_privately(self.given.endAction);
    }

    /// Runs an action that sees the present inputs, and can change only the activity's own state.
    fn act_privately(&self, action: CrCtAction_t) {
        if action.is_some() {
            self.copy_in();
            link::attach_to_shadow(self.links());
            sealed(|| Permission::Nothing.during(|| run(action, self.given.context)));
            self.attach();
        }
    }

    /// The first half of an execution: the propagation check, and the reading of the inputs.
    pub(super) fn begin_execution(&self) {
        if !self.is_enabled() || self.is_held() {
            return;
        }
        self.is_busy.set(true);
        self.attach();
        if self.ask(self.given.propagationCheck) {
            self.copy_in();
            self.act(self.given.inputReadAction);
        } else {
            self.is_busy.set(false);
        }
    }

    /// The second half, if the first went ahead.
    pub(super) fn finish_execution(&self) {
        if self.is_busy.get() {
            self.act(self.given.propagationAction);
            self.act(self.given.outputWriteAction);
            self.links().for_each(|link| link.copy_out());
            self.is_busy.set(false);
        }
    }
}
