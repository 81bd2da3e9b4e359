//! `Evt/CrPsEvtConfig.h` and `Evt/CrPsEvtGenPreDefEvt.h`: service 5.

use core::cell::Cell;
use core::ptr::null_mut;

use crate::ffi::convert::*;
use crate::framework::ensure;
use crate::services::events;
use crate::services::events::catalogue::{self, Event, Severity};
use crate::sys::service_types::{CrPsEightBit_t, CrPsEvtId_t};
use crate::sys::{Bytes, bytes, error_code};

/// Sets the error code if there is no such severity.
fn severity_of(level: c_uint) -> Option<Severity> {
    error_code::expect(Severity::of_level(level as usize), CrPsEvtIllSevLevel)
}

fn level_of(event: Option<Event>) -> c_uint {
    event.map_or(0, |event| event.severity.level().into())
}

fn generate(id: CrPsEvtId_t, severities: [Severity; 2], parameters: &Bytes) {
    locked(|| {
        let event = catalogue::find(id).filter(|event| severities.contains(&event.severity));
        if error_code::expect(event, crPsEvtIllEvtId).is_some() {
            events::raise(id, &|writer| _ = writer.bytes(parameters));
        }
    });
}

/// Installs service 5, with the pre-defined events.
#[unsafe(no_mangle)]
pub extern "C" fn CrPsEvtConfigInit() {
    locked(events::install);
}

/// Adds an event, enabled, after CrPsEvtConfigInit. The id must not be 0; the severity is from 1
/// (informative) to 4 (high), and each has room for EVT_N_EID events.
#[unsafe(no_mangle)]
pub extern "C" fn CrPsEvtDeclare(evtId: CrPsEvtId_t, severityLevel: c_uint) -> CrFwStatus_t {
    status(|| events::declare(evtId, required(Severity::of_level(severityLevel as usize))?))
}

/// Raises a declared event. Its parameters are the `length` bytes at `data`, which are copied as
/// they are; `data` may be NULL if there are none.
///
/// A disabled event gives crStatusOk and no report. With crStatusNoRoom the report is lost. In
/// both cases the event counts as detected, and its action in service 19 is released.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn CrPsEvtRaise(
    evtId: CrPsEvtId_t,
    data: *const c_void,
    length: usize,
) -> CrFwStatus_t {
    status(|| {
        let is_possible = length <= CR_FW_MAX_PCKT_LENGTH && (length == 0 || !data.is_null());
        ensure(is_possible, CrFwStatus_t::crStatusBadArgument)?;
        // SAFETY: the caller gives that many bytes, which are only read.
        events::raise_with_bytes(evtId, unsafe { bytes::from_c(data.cast(), length) })
    })
}

/// Raises an event of severity 2 or 4 without parameters. Any other id sets crPsEvtIllEvtId.
#[unsafe(no_mangle)]
pub extern "C" fn CrPsEvtGenPreDefEvtNoPar(evtId: CrPsEvtId_t) {
    generate(evtId, [Severity::Low, Severity::High], &[]);
}

/// Raises an event of severity 1 or 3 with one byte. Any other id sets crPsEvtIllEvtId.
#[unsafe(no_mangle)]
pub extern "C" fn CrPsEvtGenPreDefEvtDummyPar(evtId: CrPsEvtId_t, dummyPar: CrPsEightBit_t) {
    generate(evtId, [Severity::Informative, Severity::Medium], &[Cell::new(dummyPar)]);
}

/// The severity of an event, or 0 for an unknown one.
#[unsafe(no_mangle)]
pub extern "C" fn CrPsEvtConfigGetSevLevel(evtId: CrPsEvtId_t) -> c_uint {
    locked(|| level_of(catalogue::find(evtId)))
}

/// The index of an event in the list of that severity, or -1 if it is not there.
#[unsafe(no_mangle)]
pub extern "C" fn CrPsEvtConfigGetEidPos(evtId: CrPsEvtId_t, severityLevel: c_uint) -> c_int {
    let event = locked(|| severity_of(severityLevel)?.find(evtId));
    event.map_or(-1, |event| event.position as c_int)
}

/// Enables or disables the reporting of an event, and updates nOfDisabledEid. Returns its
/// severity, or 0 for an unknown event.
#[unsafe(no_mangle)]
pub extern "C" fn CrPsEvtConfigSetEidEnableStatus(
    evtId: CrPsEvtId_t,
    enableStatus: CrFwBool_t,
) -> c_uint {
    locked(|| {
        level_of(catalogue::find(evtId).inspect(|event| event.set_enabled(enableStatus != 0)))
    })
}

/// 1 if the event is enabled; 0 if it is disabled or unknown.
#[unsafe(no_mangle)]
pub extern "C" fn CrPsEvtConfigGetEidEnableStatus(evtId: CrPsEvtId_t) -> CrFwBool_t {
    locked(|| catalogue::find(evtId).is_some_and(Event::is_enabled)).into()
}

/// The events of a severity, to be read only: in ascending order, and followed by 0. A bad
/// severity gives NULL and sets CrPsEvtIllSevLevel.
#[unsafe(no_mangle)]
pub extern "C" fn CrPsEvtConfigGetListOfEid(severityLevel: c_uint) -> *mut CrPsEvtId_t {
    let severity = locked(|| severity_of(severityLevel));
    severity.map_or(null_mut(), |severity| severity.list().ids.as_ptr().cast_mut().cast())
}

/// The flags that go with CrPsEvtConfigGetListOfEid, to be read only: 1 for a disabled event.
#[unsafe(no_mangle)]
pub extern "C" fn CrPsEvtConfigGetListOfDisabledEid(severityLevel: c_uint) -> *mut CrFwBool_t {
    let severity = locked(|| severity_of(severityLevel));
    severity.map_or(null_mut(), |severity| severity.list().is_disabled.as_ptr().cast_mut().cast())
}

/// Makes CrPsEvtConfigIter start again.
#[unsafe(no_mangle)]
pub extern "C" fn CrPsEvtConfigResetIter() {
    locked(catalogue::restart_walk);
}

/// Writes the next disabled event to `eid`, by severity and then by id, or 0 after the last.
#[unsafe(no_mangle)]
pub extern "C" fn CrPsEvtConfigIter(eid: Option<&mut CrPsEvtId_t>) {
    with_argument(eid, |eid| *eid = catalogue::next_disabled().unwrap_or(0));
}
