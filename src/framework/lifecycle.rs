//! The life cycle that every component shares: CREATED, INITIALIZED, CONFIGURED.

use super::{
    InCommand, InManager, InReport, InStream, OutComponent, OutManager, OutStream, SUCCESS, bare,
    in_factory, in_loader, out_factory, out_loader, out_registry, tracking,
};
use crate::config::{CR_FW_ERR_BAD_HANDLE, CrFwAppErrCode_t};
use crate::sys::component::Stage;
use crate::sys::tables::{Action, ProcedureAction};
use crate::sys::{Component, Role, State, error_code};

/// The triggers of `FwSmMakeTrans` that every component knows.
pub mod trigger {
    pub const EXECUTE: u16 = 0;
    pub const INIT: u16 = 1;
    pub const RESET: u16 = 2;
    pub const SHUTDOWN: u16 = 3;
}

/// What a type of component adds to the life cycle.
pub trait Lifecycle {
    fn base(&'static self) -> &'static Component;

    /// The init check and the init action. Init succeeds if they leave the outcome at 1.
    fn initialise(&'static self) {
        self.base().set_outcome(SUCCESS);
    }

    /// The configuration check and action. Reset succeeds if they leave the outcome at 1.
    fn configure(&'static self) {
        self.base().set_outcome(SUCCESS);
    }

    fn enter_configured(&'static self) {}

    fn leave_configured(&'static self) {}

    fn shut_down(&'static self) {}

    /// The component's own work, done once in each Execute in CONFIGURED.
    fn work(&'static self) {}

    /// The id of the sub-state of CONFIGURED, if there is one.
    fn substate(&'static self) -> Option<u8> {
        None
    }

    /// Acts on a trigger of the component's own.
    fn trigger(&'static self, _trigger: u16) {}
}

/// A type of component of which there are several.
pub trait Typed: Lifecycle + Sized + 'static {
    const ROLE: Role;
    /// The error code for a handle that should be of this type and is not.
    const WRONG_HANDLE: CrFwAppErrCode_t = CR_FW_ERR_BAD_HANDLE;

    fn all() -> &'static [Self];

    /// The component that starts with `base`, if it is of this type.
    #[inline]
    fn of(base: &Component) -> Option<&'static Self> {
        if base.role() == Some(Self::ROLE) { Self::all().get(base.index()) } else { None }
    }

    /// As [`Self::of`], for a handle from the application: a wrong one sets the error code.
    #[inline]
    fn expect(base: Option<&Component>) -> Option<&'static Self> {
        error_code::expect(base.and_then(Self::of), Self::WRONG_HANDLE)
    }
}

#[inline]
fn lifecycle_of(base: &Component) -> Option<&'static dyn Lifecycle> {
    Some(match base.role()? {
        Role::OutStream => OutStream::of(base)?,
        Role::InStream => InStream::of(base)?,
        Role::OutComponent => OutComponent::of(base)?,
        Role::OutManager => OutManager::of(base)?,
        Role::InReport => InReport::of(base)?,
        Role::InCommand => InCommand::of(base)?,
        Role::InManager => InManager::of(base)?,
        Role::OutRegistry => &*out_registry::REGISTRY,
        Role::OutFactory => &*out_factory::FACTORY,
        Role::OutLoader => &*out_loader::LOADER,
        Role::InFactory => &*in_factory::FACTORY,
        Role::InRegistry => &*tracking::IN_REGISTRY,
        Role::InLoader => &*in_loader::LOADER,
    })
}

/// The one copy of [`lifecycle_of`] that all calls but Execute share.
#[inline(never)]
fn look_up(base: &Component) -> Option<&'static dyn Lifecycle> {
    lifecycle_of(base)
}

/// Makes a component unless it is made already, and says whether it did.
#[inline]
pub fn make(base: &'static Component, role: Role, index: usize, specific: *const ()) -> bool {
    let is_new = base.role().is_none();
    if is_new {
        create(base, role, index, specific);
    }
    is_new
}

/// Makes a component afresh.
#[cold]
pub fn create(base: &'static Component, role: Role, index: usize, specific: *const ()) {
    base.create(role, index, specific);
    if !matches!(role, Role::InLoader | Role::InManager | Role::InReport | Role::OutManager) {
        base.data.set_execution_handle(bare::dummy_procedure());
    }
}

/// Makes one of the components that have neither siblings nor specific data.
pub fn make_single(base: &'static Component, role: Role) -> &'static Component {
    make(base, role, 0, core::ptr::null());
    base
}

pub fn start(base: &Component) {
    if base.state.get() == State::Stopped {
        base.executions.set(0);
        move_to(base, State::Created);
    }
}

/// Stops the component where it is. It keeps what it holds, and no hook runs.
pub fn stop(base: &Component) {
    if let Some(component) = look_up(base) {
        leave(base, component);
        base.state.set(State::Stopped);
    }
}

pub fn init(base: &'static Component) {
    if let (State::Created, Some(component)) = (base.state.get(), look_up(base)) {
        run_hooks(base, &base.init, component, Lifecycle::initialise, |succeeded| {
            move_to(base, if succeeded { State::Initialized } else { State::Created });
        });
    }
}

pub fn reset(base: &'static Component) {
    let may_reset = matches!(base.state.get(), State::Initialized | State::Configured);
    if let (true, Some(component)) = (may_reset, look_up(base)) {
        run_hooks(base, &base.reset, component, Lifecycle::configure, |succeeded| {
            end_reset(base, succeeded);
            if succeeded {
                component.enter_configured();
            }
        });
    }
}

/// Gives the component the base state that a Reset ends in.
#[cfg_attr(for_size, inline(never))]
#[cfg_attr(not(for_size), inline)]
pub fn end_reset(base: &Component, succeeded: bool) {
    move_to(base, if succeeded { State::Configured } else { State::Initialized });
    base.execution.is_running.set(succeeded);
    if succeeded {
        bare::show_execution(base, true);
    }
}

pub fn shut_down(base: &'static Component) {
    if let (State::Configured, Some(component)) = (base.state.get(), look_up(base))
        && !base.is_in_transition.replace(true)
    {
        leave(base, component);
        component.shut_down();
        base.state.set(State::Stopped);
        base.is_in_transition.set(false);
    }
}

#[inline]
pub fn execute(base: &'static Component) {
    if !count_execution(base) {
        return;
    }
    // These three are executed in every cycle, so a build for speed spares them the dispatch.
    if cfg!(for_size) {
        if let Some(component) = look_up(base) {
            component.work();
        }
    } else if let Some(manager) = OutManager::of(base) {
        manager.work();
    } else if let Some(manager) = InManager::of(base) {
        manager.work();
    } else if base.role() == Some(Role::InLoader) {
        in_loader::LOADER.work();
    } else if let Some(component) = lifecycle_of(base) {
        component.work();
    }
}

/// Counts an Execute, and says whether the component is to do its own work in it.
#[cfg_attr(not(for_size), inline)]
#[cfg_attr(for_size, inline(never))]
pub fn count_execution(base: &Component) -> bool {
    let is_working = base.execution.is_running.get();
    if is_working || base.state.get() != State::Stopped {
        base.executions.update(|count| count.wrapping_add(1));
        base.executions_in_state.update(|count| count.wrapping_add(1));
    }
    is_working
}

pub fn substate(base: &Component) -> Option<u8> {
    look_up(base)?.substate()
}

pub fn fire(base: &'static Component, trigger: u16) {
    match trigger {
        trigger::EXECUTE => execute(base),
        trigger::INIT => init(base),
        trigger::RESET => reset(base),
        trigger::SHUTDOWN => shut_down(base),
        _ => look_up(base).map_or((), |component| component.trigger(trigger)),
    }
}

fn move_to(base: &Component, state: State) {
    base.state.set(state);
    base.executions_in_state.set(0);
}

fn leave(base: &Component, component: &'static dyn Lifecycle) {
    if base.execution.is_running.replace(false) {
        bare::show_execution(base, false);
    }
    component.leave_configured();
}

/// Runs the hooks of Init or Reset, then `finish` with their verdict.
///
/// A hook that asks for another transition of its own component is ignored, which bounds the
/// recursion. One that stops the component leaves it stopped.
fn run_hooks(
    base: &Component,
    stage: &Stage,
    component: &'static dyn Lifecycle,
    hooks: fn(&'static dyn Lifecycle),
    finish: impl FnOnce(bool),
) {
    if base.is_in_transition.replace(true) {
        return;
    }
    let state = base.state.get();
    leave(base, component);
    stage.is_running.set(true);
    hooks(component);
    stage.is_running.set(false);
    base.is_in_transition.set(false);
    if base.state.get() == state {
        finish(base.outcome() == SUCCESS);
    }
}

/// Runs a configured check, then the action unless the check left outcome 0.
pub fn check_then_act(
    base: &'static Component,
    stage: &'static Stage,
    check: ProcedureAction,
    action: ProcedureAction,
    default_action: &dyn Fn(),
) {
    match check {
        Some(check) => check(stage.handle()),
        None => base.set_outcome(SUCCESS),
    }
    match action {
        _ if base.outcome() == 0 => {}
        Some(action) => action(stage.handle()),
        None => default_action(),
    }
}

/// Runs an action that the application may have left NULL.
#[inline]
pub fn act(action: Action, base: &'static Component) {
    if let Some(action) = action {
        action(base.handle());
    }
}
