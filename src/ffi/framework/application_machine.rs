//! `AppStartUp/CrFwAppSm.h`. `CrFwAppSmMake` is in `glue/application_machine.c`.

use crate::ffi::convert::*;
use crate::framework::application_machine::{self, Phase, RESET, SHUT_DOWN};
use crate::framework::machines;
use crate::profile::machine::EXECUTE;
use crate::sys::descriptor::Order;

fn send(order: Order) {
    with_target(application_machine::made, |machine| machines::interpret(machine, order));
}

fn is_in(phase: Phase) -> CrFwBool_t {
    with_target(application_machine::made, |machine| machine.current.get() == phase as i8).into()
}

fn embedded_in(phase: Phase) -> FwSmDesc_t {
    with_target(application_machine::made, |machine| machine.embedded_in(phase as i8))
}

/// Starts the application state machine in START_UP, which starts the start-up procedure.
/// CrFwAppSmMake must come before this and every other CrFwAppSm call.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwAppSmStart() {
    send(Order::Start);
}

/// Executes the embedded machine, and leaves START_UP, RESET or SHUTDOWN if the procedure of that
/// state has ended. It is the application that executes those procedures.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwAppSmExecute() {
    send(Order::Fire(EXECUTE));
}

/// In NORMAL, enters RESET, which starts the reset procedure.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwAppSmReset() {
    send(Order::Fire(RESET));
}

/// In NORMAL, enters SHUTDOWN, which starts the shutdown procedure.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwAppSmShutdown() {
    send(Order::Fire(SHUT_DOWN));
}

/// Whether the application state machine is started.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwAppSmIsStarted() -> CrFwBool_t {
    with_target(application_machine::made, |machine| machine.is_started().into())
}

/// Whether the application is in START_UP.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwAppSmIsInStartUp() -> CrFwBool_t {
    is_in(Phase::StartUp)
}

/// Whether the application is in NORMAL.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwAppSmIsInNormal() -> CrFwBool_t {
    is_in(Phase::Normal)
}

/// Whether the application is in RESET.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwAppSmIsInReset() -> CrFwBool_t {
    is_in(Phase::Reset)
}

/// Whether the application is in SHUTDOWN.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwAppSmIsInShutdown() -> CrFwBool_t {
    is_in(Phase::Shutdown)
}

/// The machine embedded in START_UP, or NULL.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwAppSmGetEsmStartUp() -> FwSmDesc_t {
    embedded_in(Phase::StartUp)
}

/// The machine embedded in NORMAL, or NULL.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwAppSmGetEsmNormal() -> FwSmDesc_t {
    embedded_in(Phase::Normal)
}

/// The machine embedded in RESET, or NULL.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwAppSmGetEsmReset() -> FwSmDesc_t {
    embedded_in(Phase::Reset)
}

/// The machine embedded in SHUTDOWN, or NULL.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwAppSmGetEsmShutdown() -> FwSmDesc_t {
    embedded_in(Phase::Shutdown)
}
