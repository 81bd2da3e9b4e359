//! An activity manager: it owns some modes, changes between them, and executes the current one.

use core::cell::Cell;
use core::ptr;

use super::mode::Mode;
use super::{Id, Registered, constraints, ensure_idle, sealed, with_flag};
use crate::config::CT_N_MANAGERS;
use crate::datapool::{Permission, loading};
use crate::framework::{Done, Status, ensure};
use crate::sys::api::control::{CrCtManager_t, CrCtManagerStatus_t};
use crate::sys::{Global, Slot};

pub struct Manager {
    given: CrCtManager_t,
    current: Cell<&'static Mode>,
    /// What came of the latest change that the update check asked for.
    update_status: Cell<Status>,
    refused_updates: Cell<u32>,
    /// Set during an activation or a change of mode.
    is_busy: Cell<bool>,
}

static MANAGERS: Global<[Slot<Manager>; CT_N_MANAGERS]> = Global::new(Slot::empty());

impl Registered for Manager {
    fn table() -> &'static [Slot<Self>] {
        &*MANAGERS
    }

    fn id(&self) -> Id {
        self.given.id
    }
}

impl Manager {
    pub fn add(given: &CrCtManager_t, modes: &[Id]) -> Done {
        Self::next_place(given.id)?;
        modes.iter().try_for_each(|&id| constraints::admit_owner(Mode::find(id)?))?;
        let initial = Mode::find(given.initialMode)?;
        constraints::admit_owner(initial)?;
        constraints::admit_current(initial, given.id)?;
        ensure(sealed(|| initial.may_be_entered()), Status::crStatusRejected)?;

        let manager = Self {
            given: *given,
            current: Cell::new(initial),
            update_status: Cell::new(Status::crStatusOk),
            refused_updates: Cell::new(0),
            is_busy: Cell::new(false),
        };
        let manager = manager.register()?;
        let claim = |mode: &Mode| mode.manager.set(Some(given.id));
        modes.iter().filter_map(|&id| Mode::find(id).ok()).for_each(claim);
        claim(initial);
        manager.operate(|| initial.enter(|| ()))
    }

    pub fn add_mode(&self, mode: &Mode) -> Done {
        ensure_idle(&self.is_busy)?;
        ensure(!self.owns(mode), Status::crStatusDuplicate)?;
        constraints::admit_owner(mode).map(|()| mode.manager.set(Some(self.id())))
    }

    fn owns(&self, mode: &Mode) -> bool {
        mode.manager.get() == Some(self.id())
    }

    pub fn status(&self) -> CrCtManagerStatus_t {
        CrCtManagerStatus_t {
            mode: self.current.get().id(),
            updateStatus: self.update_status.get() as _,
            nOfRefusedUpdates: self.refused_updates.get(),
        }
    }

    /// Runs `body` as busy. A mode's actions may write any item, even if it was an activity of
    /// another manager's that asked for the change.
    fn operate<R>(&self, body: impl FnOnce() -> R) -> Done<R> {
        ensure_idle(&self.is_busy)?;
        Ok(with_flag(&self.is_busy, || Permission::Everything.during(body)))
    }

    pub fn request_mode(&self, target: Id) -> Done {
        self.operate(|| self.change_to(target))?
    }

    pub fn activate(&self) -> Done {
        ensure(loading::is_ready(), Status::crStatusWrongState)?;
        self.operate(|| {
            self.update_mode();
            self.current.get().execute();
        })
    }

    fn update_mode(&self) {
        let current = self.current.get().id();
        let mut next = current;
        if let Some(check) = self.given.updateCheck
            && sealed(|| check(current, &mut next, self.given.context) != 0)
        {
            let result = self.change_to(next);
            self.update_status.set(result.err().unwrap_or(Status::crStatusOk));
            self.refused_updates.update(|count| count.wrapping_add(result.is_err().into()));
        }
    }

    fn change_to(&self, target: Id) -> Done {
        let (from, to, context) = (self.current.get(), Mode::find(target)?, self.given.context);
        ensure(self.owns(to), Status::crStatusUnknown)?;
        if ptr::eq(from, to) {
            return Ok(());
        }
        constraints::admit_current(to, self.id())?;
        let is_legal = || {
            self.given.transitionCheck.is_none_or(|check| check(from.id(), target, context) != 0)
        };
        let is_allowed = sealed(|| from.may_be_left() && to.may_be_entered() && is_legal());
        ensure(is_allowed, Status::crStatusRejected)?;

        // The new mode is claimed first, so that the old one's exit action cannot give its
        // activities to another manager.
        to.enter(|| {
            from.leave();
            self.current.set(to);
        });
        if let Some(action) = self.given.updateAction {
            action(from.id(), target, context);
        }
        Ok(())
    }
}
