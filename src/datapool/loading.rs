//! The data pool's state machine: it is READY, or LOADING its values from the application.

use core::cell::Cell;
use core::ptr::null_mut;

use crate::framework::application::{self, Duty};
use crate::framework::{Done, Status, ensure};
use crate::sys::api::datapool::{CrPsDpAction_t, CrPsDpLoadStep_t};
use crate::sys::{Context, Global, Hook};

#[derive(Clone, Copy, PartialEq)]
enum State {
    Ready,
    Loading,
}

struct Machine {
    state: Cell<State>,
    loader: Cell<(CrPsDpAction_t, CrPsDpLoadStep_t, Context)>,
    /// What a refresh runs: service 3's reading of the debug variables, then the application's.
    library_refresh: Hook<fn()>,
    application_refresh: Cell<(CrPsDpAction_t, Context)>,
}

static MACHINE: Global<Machine> = Global::new(Machine {
    state: Cell::new(State::Ready),
    loader: Cell::new((None, None, null_mut())),
    library_refresh: Hook::new(),
    application_refresh: Cell::new((None, null_mut())),
});

/// Has each cycle drive the machine.
fn join_cycle() {
    application::set_duty(Duty::DataPool, || {
        execute();
        let _ = refresh();
    });
}

pub fn register_loader(start: CrPsDpAction_t, step: CrPsDpLoadStep_t, context: Context) -> Done {
    ensure(is_ready(), Status::crStatusWrongState)?;
    MACHINE.loader.set((start, step, context));
    Ok(())
}

pub fn register_refresh(action: CrPsDpAction_t, context: Context) {
    MACHINE.application_refresh.set((action, context));
    join_cycle();
}

pub fn set_library_refresh(action: fn()) {
    MACHINE.library_refresh.set(action);
    join_cycle();
}

/// Whether the values may be used. Services 3, 12 and 20 wait while they may not.
pub fn is_ready() -> bool {
    MACHINE.state.get() == State::Ready
}

pub fn load() -> Done {
    ensure(is_ready(), Status::crStatusWrongState)?;
    MACHINE.state.set(State::Loading);
    join_cycle();
    if let (Some(start), _, context) = MACHINE.loader.get() {
        start(context);
    }
    Ok(())
}

pub fn execute() {
    let (_, step, context) = MACHINE.loader.get();
    if !is_ready() && step.is_none_or(|step| step(context) != 0) {
        MACHINE.state.set(State::Ready);
    }
}

pub fn refresh() -> Done {
    ensure(is_ready(), Status::crStatusWrongState)?;
    if let Some(action) = MACHINE.library_refresh.get() {
        action();
    }
    if let (Some(action), context) = MACHINE.application_refresh.get() {
        action(context);
    }
    Ok(())
}
