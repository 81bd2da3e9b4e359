//! The parameter monitoring function: enabling it, and one execution of it.

use core::cell::Cell;

use super::monitor::Monitor;
use super::{functional, parameter, transitions};
use crate::datapool::loading;
use crate::framework::clock;
use crate::packet::failure::{VER_MON_DIS, require};
use crate::packet::{Checked, Time};
use crate::services::events;
use crate::sys::Global;
use crate::sys::items::monitoring::VARIABLES;

static IS_ENABLED: Global<Cell<bool>> = Global::new(Cell::new(false));
/// Set during an execution: a callback cannot start another inside it.
static IS_BUSY: Global<Cell<bool>> = Global::new(Cell::new(false));

pub fn is_enabled() -> bool {
    IS_ENABLED.get()
}

fn set_enabled(is_enabled: bool) {
    IS_ENABLED.set(is_enabled);
    VARIABLES.is_enabled.set(is_enabled.into());
}

/// Enables the function, with every monitor unchecked.
pub fn start() {
    parameter::restart_all();
    set_enabled(true);
}

/// Disables the function, and with it functional monitoring, which cannot run alone.
#[inline(never)]
pub fn stop() {
    functional::set_function_enabled(false);
    set_enabled(false);
}

pub fn set_functional_enabled(is_functional_enabled: bool) -> Checked {
    require(is_enabled() || !is_functional_enabled, VER_MON_DIS, 0_u32)?;
    functional::set_function_enabled(is_functional_enabled);
    Ok(())
}

/// Any callback may change this.
fn may_check() -> bool {
    is_enabled() && loading::is_ready()
}

/// Runs `work` with the present time, unless this is a call from inside a callback of another.
fn exclusively(work: fn(Time)) {
    if !IS_BUSY.replace(true) {
        work(clock::now());
        IS_BUSY.set(false);
    }
}

/// Gives each enabled monitor its turn, and then reports the transitions if they are due.
pub fn execute() {
    if may_check() {
        exclusively(check_all);
    }
}

fn check_all(now: Time) {
    for monitor in parameter::chain() {
        if monitor.step() {
            examine(monitor, now);
            if !may_check() {
                break;
            }
        }
    }
    transitions::report_if_due(now);
}

/// Reports the transitions if they are due, even while the function is disabled.
pub fn report_transitions() {
    if loading::is_ready() {
        exclusively(transitions::report_if_due);
    }
}

/// Checks a monitor and, if that establishes a new status, makes it known. Each of those steps may
/// run a callback that changes the monitor, so they all work from a copy of the transition.
#[cfg_attr(not(for_size), inline(never))]
fn examine(monitor: &Monitor, now: Time) {
    let Some(sample) = monitor.examine().filter(|_| may_check()) else {
        return;
    };
    let (transition, event) = monitor.establish(sample, now);
    transitions::add(&transition);
    functional::notify(transition.id);
    transitions::report_if_due(now);
    if event != 0 {
        events::raise(event, &|writer| transition.emit_event(writer));
    }
}
