//! What a new application needs: registration, start-up and the cycle.

use crate::ffi::convert::*;
use crate::framework::links::{self, Link};
use crate::framework::{self, application, ensure, in_kind, out_kind, out_loader};
use crate::packet::Kind;
use crate::sys::api::framework::*;
use crate::sys::{bytes, lock};
use CrFwStatus_t::*;

/// Sets the clock. Until there is one the time is 0. Gives crStatusUnsupported if the
/// application provides the time functions itself.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwRegisterClock(clock: CrFwClock_t, context: *mut c_void) -> CrFwStatus_t {
    status(|| {
        ensure(cfg!(not(app_time)), crStatusUnsupported)?;
        required(clock)?;
        #[cfg(not(app_time))]
        framework::clock::register(clock, context);
        Ok(())
    })
}

/// Sends the packets for application `dest` over `link`. Destinations that are given the same
/// link and context share an OutStream; each other link takes one of its own.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwRegisterLink(
    dest: CrFwDestSrc_t,
    link: CrFwLink_t,
    context: *mut c_void,
) -> CrFwStatus_t {
    status(|| links::register(dest, Link { send: required(link)?, context }))
}

/// Sets the receiver of error reports, or with NULL removes it. Gives crStatusUnsupported if the
/// application provides the CrFwRepErr functions itself.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwRegisterErrHandler(
    handler: CrFwErrHandler_t,
    context: *mut c_void,
) -> CrFwStatus_t {
    status(|| {
        #[cfg(not(app_errors))]
        framework::error_handler::register(handler, context);
        ensure(cfg!(not(app_errors)), crStatusUnsupported)
    })
}

/// Sets a receiver of command outcomes, besides service 1, or with NULL removes it. It gets every
/// failure, and the successes that a command asks to have acknowledged. Gives
/// crStatusUnsupported if the application provides the outcome functions itself.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwRegisterOutcomeHandler(
    handler: CrFwOutcomeHandler_t,
    context: *mut c_void,
) -> CrFwStatus_t {
    status(|| {
        #[cfg(not(app_outcomes))]
        framework::outcome_handler::register(handler, context);
        ensure(cfg!(not(app_outcomes)), crStatusUnsupported)
    })
}

/// Sets the recursive lock that every call of the library then holds. Call it once, before a
/// second task uses the library. Gives crStatusUnsupported unless CORDET_LOCKING is on.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwRegisterLock(
    take: CrFwLockAction_t,
    give: CrFwLockAction_t,
    context: *mut c_void,
) -> CrFwStatus_t {
    // Not through `status`, which would give a lock that it had not taken.
    match (take, give) {
        _ if cfg!(not(locking)) => crStatusUnsupported,
        (Some(take), Some(give)) if lock::register(lock::Lock { take, give, context }) => {
            crStatusOk
        }
        (Some(_), Some(_)) => crStatusDuplicate,
        _ => crStatusBadArgument,
    }
}

/// Takes the registered lock, if there is one: to keep a component, or a data pool variable, to
/// one task over several calls.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwLock() {
    lock::take();
}

/// Gives back what CrFwLock took.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwUnlock() {
    lock::give();
}

/// Adds a kind of incoming command, which takes the place of a service's. `kind` is copied.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwRegisterInCmd(kind: Option<&CrFwInCmdKind_t>) -> CrFwStatus_t {
    status(|| in_kind::register_command(required(kind)?))
}

/// Adds a kind of incoming report, which takes the place of a service's. `kind` is copied.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwRegisterInRep(kind: Option<&CrFwInRepKind_t>) -> CrFwStatus_t {
    status(|| in_kind::register_report(required(kind)?))
}

/// Adds a kind of outgoing report or command, which takes the place of a service's. `kind` is
/// copied.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwRegisterOutCmp(kind: Option<&CrFwOutCmpKind_t>) -> CrFwStatus_t {
    status(|| out_kind::register(required(kind)?))
}

/// Makes, starts, initialises and resets every component. On a running framework it drops
/// whatever is pending and enables every report. Gives crStatusRejected if a hook of the
/// mission's leaves a component unconfigured.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwStart() -> CrFwStatus_t {
    status(application::start)
}

/// Shuts every component down, and releases whatever is pending. CrFwStart starts them again.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwShutdown() {
    locked(application::shut_down);
}

/// Runs one cycle: CrFwLoadPckts, CrFwExecuteCmds, CrFwExecuteServices, CrFwSendReports. Like
/// each of those, it gives crStatusWrongState before CrFwStart or from inside one of them.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwRunCycle() -> CrFwStatus_t {
    status(|| application::run(application::cycle))
}

/// Step 1 of a cycle: takes every waiting packet through the acceptance check.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwLoadPckts() -> CrFwStatus_t {
    status(|| application::run(application::load_packets))
}

/// Step 2 of a cycle: releases the stored commands that are due, and executes the InManagers.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwExecuteCmds() -> CrFwStatus_t {
    status(|| application::run(application::execute_commands))
}

/// Step 3 of a cycle: the periodic work of the data pool and of the installed services.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwExecuteServices() -> CrFwStatus_t {
    status(|| application::run(application::execute_services))
}

/// Step 4 of a cycle: offers the links what they refused before, and executes the OutManagers.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwSendReports() -> CrFwStatus_t {
    status(|| application::run(application::send_reports))
}

/// Takes in one packet from a link; the bytes are copied, and may be anything.
///
/// A malformed packet gives crStatusRejected, and a (1,2) or an error report. crStatusNoRoom
/// means that it can be offered again after the next cycle. Gives crStatusUnsupported if the
/// application provides its own packets.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn CrFwReceive(bytes: *const c_uchar, length: usize) -> CrFwStatus_t {
    status(|| {
        ensure(!bytes.is_null() || length == 0, crStatusBadArgument)?;
        #[cfg(app_packets)]
        return Err(crStatusUnsupported);
        // SAFETY: the caller gives `length` bytes, which are only read.
        #[cfg(not(app_packets))]
        framework::intake::receive(unsafe { bytes::from_c(bytes, length) })
    })
}

/// Makes a report or command of a known kind with `length` bytes of `data`, and loads it.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn CrFwSend(
    servType: CrFwServType_t,
    servSubType: CrFwServSubType_t,
    dest: CrFwDestSrc_t,
    data: *const c_void,
    length: usize,
) -> CrFwStatus_t {
    status(|| {
        ensure(!data.is_null() || length == 0, crStatusBadArgument)?;
        ensure(length <= CR_FW_MAX_PCKT_LENGTH, crStatusBadArgument)?;
        // SAFETY: the caller gives `length` bytes, which are only read.
        let data = unsafe { bytes::from_c(data.cast(), length) };
        out_loader::send(Kind::new(servType, servSubType, 0), dest, data)
    })
}
