//! `Eva/CrPsEvaConfig.h`: service 19, and its commands as calls for the application.

use crate::ffi::convert::*;
use crate::framework::ensure;
use crate::packet::Checked;
use crate::services::event_action::{self, Event};
use crate::sys::bytes;
use crate::sys::service_types::CrPsEvtId_t;

fn serve(call: impl FnOnce() -> Checked) -> CrFwStatus_t {
    status(|| event_action::serve(call))
}

/// Installs service 19, with its function enabled and no definition. Its events are those of
/// service 5. Until this call, every other CrPsEva function gives crStatusWrongState.
#[unsafe(no_mangle)]
pub extern "C" fn CrPsEvaConfigInit() {
    locked(event_action::install);
}

/// Releases the actions of the events that were detected since it last ran. CrFwRunCycle and
/// CrFwExecuteCmds do this; it is for an application that executes the components itself. Gives
/// crStatusWrongState inside itself.
#[unsafe(no_mangle)]
pub extern "C" fn CrPsEvaExecute() -> CrFwStatus_t {
    status(event_action::execute)
}

/// Enables or disables the function, as (19,8) and (19,9) do. Disabling withdraws the actions that
/// are yet to be released.
#[unsafe(no_mangle)]
pub extern "C" fn CrPsEvaSetEnabled(isEnabled: CrFwBool_t) -> CrFwStatus_t {
    serve(|| event_action::set_enabled(isEnabled != 0))
}

/// Adds a definition, disabled, or replaces a disabled one, as (19,1) does. `command` is a whole
/// packet with its CRC, and is copied.
///
/// Gives crStatusBadArgument for NULL; crStatusUnknown if service 5 does not know the event;
/// crStatusWrongState if its definition is enabled; crStatusRejected if the command is malformed,
/// of an unknown kind, or for another application; and crStatusNoRoom.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn CrPsEvaAddDef(
    evtId: CrPsEvtId_t,
    command: *const c_uchar,
    length: usize,
) -> CrFwStatus_t {
    status(|| {
        ensure(!command.is_null(), CrFwStatus_t::crStatusBadArgument)?;
        // SAFETY: the caller gives `length` bytes, which are only read.
        let command = unsafe { bytes::from_c(command, length) };
        event_action::serve(|| event_action::add(Event::own(evtId), command))
    })
}

/// Deletes a definition, as (19,2) does. Gives crStatusUnknown if the event has none, and
/// crStatusWrongState if it is enabled.
#[unsafe(no_mangle)]
pub extern "C" fn CrPsEvaDeleteDef(evtId: CrPsEvtId_t) -> CrFwStatus_t {
    serve(|| event_action::delete(Event::own(evtId)))
}

/// Enables or disables a definition, as (19,4) and (19,5) do. Disabling withdraws its action if
/// that is yet to be released. Gives crStatusUnknown if the event has no definition.
#[unsafe(no_mangle)]
pub extern "C" fn CrPsEvaSetDefEnabled(evtId: CrPsEvtId_t, isEnabled: CrFwBool_t) -> CrFwStatus_t {
    serve(|| event_action::switch(Event::own(evtId), isEnabled != 0))
}
