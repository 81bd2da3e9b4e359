//! `Hk/CrPsHkConfig.h`: service 3.

use core::ffi::c_short;
use core::slice;

use crate::ffi::convert::*;
use crate::framework::{Done, InCommand, OutComponent, ensure};
use crate::services::housekeeping::define::Proposal;
use crate::services::housekeeping::list::{self, Definition};
use crate::services::housekeeping::{self, Class, by_hand, debug, sampling};
use crate::sys::api::housekeeping::*;
use crate::sys::error_code;
use crate::sys::service_types::{CrPsCycleCnt_t, CrPsNPar_t, CrPsParId_t, CrPsSID_t};

/// An array of the application's. No list of a report is longer than its count of one byte.
///
/// # Safety
///
/// Unless it is NULL, `start` must point to `count` elements that do not change during `'a`.
unsafe fn array<'a, T>(start: *const T, count: c_uint) -> Done<&'a [T]> {
    if count == 0 {
        return Ok(&[]);
    }
    ensure(!start.is_null() && count <= u8::MAX.into(), CrFwStatus_t::crStatusBadArgument)?;
    // SAFETY: as the caller promises.
    Ok(unsafe { slice::from_raw_parts(start, count as usize) })
}

/// Sets the error code if the call was refused.
fn or_bad_argument<T: Default>(result: Option<T>) -> T {
    error_code::expect(result, CR_FW_ERR_BAD_ARGUMENT).unwrap_or_default()
}

fn slot_number(slot: Option<Definition>) -> c_short {
    slot.map_or(-1, |slot| slot.index() as c_short)
}

/// Installs service 3, and deletes every report.
#[unsafe(no_mangle)]
pub extern "C" fn CrPsHkConfigInit() {
    locked(housekeeping::install);
}

/// Defines a report, before or after CrFwStart. Nothing of `report` is used after the call.
///
/// Gives crStatusWrongState before CrPsHkConfigInit; crStatusUnknown for an id that is no item yet;
/// crStatusDuplicate for a SID in use; crStatusNoRoom if no slot, sampling buffer or OutComponent
/// is free; and crStatusBadArgument for a repeated item, or anything else that is out of range.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn CrPsHkDefineReport(report: Option<&CrPsHkReport_t>) -> CrFwStatus_t {
    status(|| {
        let report = required(report)?;
        let class = if report.isDiagnostic != 0 { Class::Diagnostic } else { Class::Housekeeping };
        let destination = if report.dest == 0 { HK_DEST } else { report.dest };
        let mut proposal = Proposal::new(report.sid, class, destination, report.period);
        // SAFETY: each array has the length that stands beside it, and is copied at once.
        unsafe {
            let structure = &mut proposal.structure;
            structure.add_simple(&mut array(report.items, report.nOfItems)?.iter().copied());
            for group in array(report.groups, report.nOfGroups)? {
                let mut ids = array(group.items, group.nOfItems)?.iter().copied();
                structure.add_group(group.nOfSamples as usize, &mut ids);
            }
        }
        proposal.predefine(report.isEnabled != 0)
    })
}

/// Gives the number of samples and the number of items of a report's super-commutated group,
/// counted from 0. Gives crStatusUnknown for the SID, and crStatusBadArgument for NULL or a group
/// that the report does not have.
#[unsafe(no_mangle)]
pub extern "C" fn CrPsHkGetGroupSize(
    sid: CrPsSID_t,
    group: c_uint,
    nOfSamples: Option<&mut c_uint>,
    nOfItems: Option<&mut c_uint>,
) -> CrFwStatus_t {
    status(|| {
        let (nOfSamples, nOfItems) = (required(nOfSamples)?, required(nOfItems)?);
        let (samples, items) = sampling::group_size(sid, group as usize)?;
        (*nOfSamples, *nOfItems) = (samples.into(), items as c_uint);
        Ok(())
    })
}

/// Takes one sample of a report's super-commutated group, counted from 0. The report carries the
/// latest samples, oldest first. While the data pool is loading this gives crStatusWrongState.
#[unsafe(no_mangle)]
pub extern "C" fn CrPsHkSampleGroup(sid: CrPsSID_t, group: c_uint) -> CrFwStatus_t {
    status(|| sampling::sample_group(sid, group as usize))
}

/// Samples every group of every report whose turn it is. Called once before each cycle, it spreads
/// a group's samples evenly over its report's period, with the last in the report's own cycle.
/// While the data pool is loading this gives crStatusWrongState.
#[unsafe(no_mangle)]
pub extern "C" fn CrPsHkSampleDueGroups() -> CrFwStatus_t {
    status(sampling::sample_due)
}

/// Sets the function that reads the debug variables in each refresh of the data pool, or with NULL
/// removes it. A variable is 0 unless that function has read it.
#[unsafe(no_mangle)]
pub extern "C" fn CrPsHkRegisterDebugReader(
    reader: CrPsHkDebugReader_t,
    context: *mut c_void,
) -> CrFwStatus_t {
    status(|| {
        debug::register(reader, context);
        Ok(())
    })
}

/// The lowest free slot of the report definition list, or -1.
#[unsafe(no_mangle)]
pub extern "C" fn CrPsHkConfigGetFreeRdlSlot() -> c_short {
    locked(|| slot_number(list::free_slot()))
}

/// The slot of a report, or -1 if it is not defined.
#[unsafe(no_mangle)]
pub extern "C" fn CrPsHkConfigGetRdlSlot(sid: CrPsSID_t) -> c_short {
    locked(|| slot_number(list::find(sid).ok()))
}

/// Defines a disabled report in a slot, in place of any that is there. `rep` is a new (3,25) or
/// (3,26) of any length: it is given a packet that fits, and is for the caller to load.
///
/// A definition that breaks a limit sets CR_FW_ERR_BAD_ARGUMENT, and `rep` then sends nothing.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn CrPsHkConfigHkRep(
    rep: FwSmDesc_t,
    rdlPos: c_short,
    sid: CrPsSID_t,
    nOfItems: CrPsNPar_t,
    dest: CrFwDestSrc_t,
    collectionInt: CrPsCycleCnt_t,
    parId: *mut CrPsParId_t,
) {
    with(rep, |component: &OutComponent| {
        let mut proposal = Proposal::new(sid, Class::Housekeeping, dest, collectionInt);
        // SAFETY: the caller gives that many ids, which are copied at once.
        let ids = unsafe { array(parId, nOfItems.into()) }.unwrap_or_default();
        proposal.structure.add_simple(&mut ids.iter().copied());
        or_bad_argument(by_hand::define(component, rdlPos as usize, &mut proposal));
    });
}

/// As CrPsHkConfigHkRep, with the report that a (3,1) or (3,2) describes, sent to its source.
#[unsafe(no_mangle)]
pub extern "C" fn CrPsHkConfigHkRepOnBoard(
    rep: FwSmDesc_t,
    rdlPos: c_short,
    createCmd: FwSmDesc_t,
) {
    with(rep, |component: &OutComponent| {
        with_packet::<InCommand, ()>(createCmd, |command| {
            or_bad_argument(by_hand::define_from(component, rdlPos as usize, command));
        });
    });
}

/// Deletes a report, enabled or not. One that is not defined sets CR_FW_ERR_BAD_ARGUMENT.
#[unsafe(no_mangle)]
pub extern "C" fn CrPsHkConfigClearSid(sid: CrPsSID_t) {
    locked(|| or_bad_argument(list::find(sid).ok().map(Definition::delete)));
}

/// Writes the SID and the present values of a slot's report into `hkRep`. A free slot, a packet
/// that is too short or a data pool that is loading sets CR_FW_ERR_BAD_ARGUMENT instead.
#[unsafe(no_mangle)]
pub extern "C" fn CrPsHkConfigUpdateRep(rdlSlot: c_short, hkRep: FwSmDesc_t) {
    with_packet::<OutComponent, ()>(hkRep, |packet| {
        or_bad_argument(by_hand::update(rdlSlot as usize, packet));
    });
}

/// The id of item `i` of a slot, counted from 0 over the simply commutated items and then those of
/// each group. If there is none, gives 0 and sets CR_FW_ERR_BAD_ARGUMENT.
#[unsafe(no_mangle)]
pub extern "C" fn CrPsHkConfigGetParamId(rdlSlot: c_short, i: CrPsNPar_t) -> CrPsParId_t {
    locked(|| or_bad_argument(Definition::at(rdlSlot as usize).and_then(|at| at.item_id(i.into()))))
}
