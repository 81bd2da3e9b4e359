//! The application's calls: from C's definitions and codes to those of the service, and back.

use super::check::{Bound, Check, Criteria, Status as Checking};
use super::functional::{self, Members};
use super::monitor::{Definition, Monitor};
use super::source::{Source, Validity};
use super::{MonitorId, ROOM, function, parameter};
use crate::config::*;
use crate::datapool::ItemId;
use crate::framework::{Done, Status, ensure};
use crate::packet::failure::*;
use crate::sys::api::monitoring::*;
use crate::sys::error_code;
use crate::sys::variable::Form;

/// The status of a call that a command would have failed in this way.
#[inline(never)]
fn status_of(failure: Failure) -> Status {
    match failure.code() {
        VER_ILL_MON => Status::crStatusUnknown,
        VER_PMDL_FULL | VER_FMDL_FULL | VER_MON_TMP => Status::crStatusNoRoom,
        VER_MON_PROT | VER_MON_ENB | VER_MON_USE | VER_MON_DIS => Status::crStatusWrongState,
        _ => Status::crStatusBadArgument,
    }
}

/// Tells apart the causes that a command has one code for.
fn check_new_id(id: MonitorId, capacity: usize, is_taken: bool) -> Done {
    ROOM.check_installed()?;
    ensure(id != 0 && usize::from(id) <= capacity, Status::crStatusBadArgument)?;
    ensure(!is_taken, Status::crStatusDuplicate)
}

fn validity_of(from: &CrPsMonValidity_t) -> Validity {
    Validity { item: from.parId, mask: from.mask, expected: from.expected }
}

/// Whether the item gives the limits the meaning that the procedure type does. A signed and an
/// unsigned type agree on those that are below 2^31.
fn suits(from: &CrPsParMonDef_t, form: Form) -> bool {
    let is_signless = (from.low | from.high) >> 31 == 0;
    match from.monPrType {
        MON_PR_OOL_R | MON_PR_DEL_R => form == Form::Real,
        MON_PR_OOL_SI | MON_PR_OOL_UI | MON_PR_DEL_SI | MON_PR_DEL_UI if form == Form::Real => {
            false
        }
        MON_PR_OOL_SI => form == Form::Signed || is_signless,
        MON_PR_OOL_UI => form != Form::Signed || is_signless,
        _ => true,
    }
}

fn has_suitable_item(from: &CrPsParMonDef_t) -> bool {
    Source::find(from.parId).is_some_and(|source| suits(from, source.form()))
}

pub fn define(from: &CrPsParMonDef_t, may_replace: bool) -> Done {
    let id = from.parMonId;
    let is_taken = parameter::find(id).is_ok();
    check_new_id(id, MON_N_PMON, is_taken && !may_replace)?;
    ensure(has_suitable_item(from), Status::crStatusBadArgument)?;
    let bounded = |check| Criteria {
        check,
        low: Bound { value: from.low, event: from.lowEid },
        high: Bound { value: from.high, event: from.highEid },
    };
    let criteria = match from.monPrType {
        MON_PR_EXP => {
            Criteria::expected(from.mask, Bound { value: from.expected, event: from.unexpectedEid })
        }
        MON_PR_OOL_R..=MON_PR_OOL_UI => bounded(Check::Limit),
        MON_PR_DEL_R..=MON_PR_DEL_UI => bounded(Check::Delta { span: from.nOfDeltas }),
        _ => bounded(Check::Unknown),
    };
    let (item, validity) = (from.parId, validity_of(&from.validity));
    let (period, repetitions) = (from.per, from.repNmb);
    let put = if is_taken { parameter::replace } else { parameter::add };
    put(&Definition { id, item, validity, period, repetitions, criteria }).map_err(status_of)
}

/// The application error code for an item that does not suit a procedure type.
fn mismatch_code(procedure_type: u16) -> CrFwAppErrCode_t {
    match procedure_type {
        MON_PR_OOL_R | MON_PR_DEL_R => CrPsIllRMonParSize,
        MON_PR_OOL_SI | MON_PR_DEL_SI => CrPsIllSIMonParSize,
        _ => CrPsIllUIMonParSize,
    }
}

/// As [`define`], for CORDET C's call, which can only tell of a failure by the error code.
pub fn define_or_set_error(from: &CrPsParMonDef_t) {
    if define(from, true).is_err() {
        let is_mismatch = crate::datapool::find(from.parId).is_some() && !has_suitable_item(from);
        error_code::set(match is_mismatch {
            true => mismatch_code(from.monPrType),
            false => CR_FW_ERR_BAD_ARGUMENT,
        });
    }
}

/// The procedure type that goes with a monitor's check and item.
#[inline(never)]
fn procedure_type(monitor: &Monitor) -> u16 {
    let (real, signed, unsigned) = match monitor.definition().criteria.check {
        Check::Limit => (MON_PR_OOL_R, MON_PR_OOL_SI, MON_PR_OOL_UI),
        Check::Delta { .. } => (MON_PR_DEL_R, MON_PR_DEL_SI, MON_PR_DEL_UI),
        Check::Expected { .. } | Check::Unknown => return MON_PR_EXP,
    };
    match monitor.source().map(Source::form) {
        Some(Form::Real) => real,
        Some(Form::Signed) => signed,
        _ => unsigned,
    }
}

pub fn definition(id: MonitorId) -> Done<CrPsParMonDef_t> {
    let monitor = parameter::find(id).map_err(status_of)?;
    let Definition { item, validity, period, repetitions, criteria, .. } = monitor.definition();
    let Validity { item: validity_item, mask, expected } = validity;
    let mut to = CrPsParMonDef_t {
        parMonId: id,
        parId: item,
        monPrType: procedure_type(monitor),
        validity: CrPsMonValidity_t { parId: validity_item, mask, expected },
        per: period,
        repNmb: repetitions,
        ..Default::default()
    };
    let Criteria { check, low, high } = criteria;
    if let Check::Expected { mask } = check {
        (to.mask, to.expected, to.unexpectedEid) = (mask, low.value, low.event);
    } else {
        (to.low, to.lowEid, to.high, to.highEid) = (low.value, low.event, high.value, high.event);
    }
    if let Check::Delta { span } = check {
        to.nOfDeltas = span;
    }
    Ok(to)
}

pub fn set_enabled(id: MonitorId, is_enabled: bool) -> Done {
    parameter::set_enabled(id, is_enabled).map_err(status_of)
}

pub fn set_procedure(id: MonitorId, procedure: CrPsMonPrFnc_t) -> Done {
    parameter::set_procedure(id, procedure).map_err(status_of)
}

pub fn delete(id: MonitorId) -> Done {
    parameter::delete(id).map_err(status_of)
}

/// The `CrPsParMonCheckStatus_t` that `status` is for this monitor.
#[inline(never)]
fn status_code(monitor: &Monitor, status: Checking) -> u16 {
    match (status, monitor.definition().criteria.check) {
        (Checking::Unchecked, _) => MON_UNCHECKED,
        (Checking::Valid, _) => MON_VALID,
        (Checking::Invalid, _) => MON_INVALID,
        (_, Check::Expected { .. }) => MON_NOT_EXP,
        (Checking::Below, Check::Delta { .. }) => MON_DEL_BELOW,
        (Checking::Above, Check::Delta { .. }) => MON_DEL_ABOVE,
        (Checking::Below, _) => MON_BELOW,
        (Checking::Above, _) => MON_ABOVE,
    }
}

pub fn checking_status(id: MonitorId) -> Done<u16> {
    parameter::find(id).map(|monitor| status_code(monitor, monitor.status())).map_err(status_of)
}

/// A monitor's own procedure, if it has one, and its procedure type.
pub fn procedure(id: MonitorId) -> Option<(CrPsMonPrFnc_t, u16)> {
    let monitor = error_code::expect(parameter::find(id).ok(), CR_FW_ERR_BAD_ARGUMENT)?;
    Some((monitor.procedure(), procedure_type(monitor)))
}

/// Runs a monitor's check for one of the built-in procedures, whose type is `wanted`.
pub fn check(id: MonitorId, wanted: u16) -> u16 {
    if let Ok(monitor) = parameter::find(id)
        && let Some(source) = monitor.source()
        && let (MON_PR_OOL_R, MON_PR_OOL_R)
        | (MON_PR_OOL_SI | MON_PR_OOL_UI, MON_PR_OOL_SI | MON_PR_OOL_UI)
        | (MON_PR_EXP, MON_PR_EXP)
        | (MON_PR_DEL_R.., MON_PR_DEL_R..) = (wanted, procedure_type(monitor))
    {
        return status_code(monitor, monitor.check(source.sample()));
    }
    // CORDET C's limit checks pass whatever they cannot read.
    let (code, result) = match wanted {
        ..=MON_PR_OOL_UI => (mismatch_code(wanted), MON_VALID),
        _ => (CR_FW_ERR_BAD_ARGUMENT, MON_UNCHECKED),
    };
    error_code::set(code);
    result
}

pub fn masked_value(item: ItemId, mask: u32) -> u32 {
    let source = error_code::expect(Source::find(item), CR_FW_ERR_BAD_ARGUMENT);
    source.map_or(0, |source| source.sample().value() & mask)
}

/// `ids` is the list that `from` points to.
pub fn define_functional(from: &CrPsFuncMonDef_t, ids: &[MonitorId]) -> Done {
    let id = from.funcMonId;
    check_new_id(id.into(), MON_N_FMON, functional::find(id.into()).is_ok())?;
    let mut members = Members::NONE;
    ids.iter().for_each(|&member| members.push(member));
    let (validity, event, minimum) = (validity_of(&from.validity), from.evtId, from.minFailNmb);
    functional::add(&functional::Definition { id, validity, event, minimum, members })
        .map_err(status_of)
}

pub fn set_functional_enabled(id: u8, is_enabled: bool) -> Done {
    functional::set_enabled(id.into(), is_enabled).map_err(status_of)
}

pub fn set_functional_protected(id: u8, is_protected: bool) -> Done {
    functional::set_protected(id.into(), is_protected).map_err(status_of)
}

pub fn delete_functional(id: u8) -> Done {
    functional::delete(id.into()).map_err(status_of)
}

pub fn functional_status(id: u8) -> Done<u8> {
    Ok(match functional::find(id.into()).map_err(status_of)?.status() {
        functional::Status::Unchecked => FMON_UNCHECKED,
        functional::Status::Running => MON_RUNNING,
        functional::Status::Invalid => FMON_INVALID,
        functional::Status::Failed => MON_FAILED,
    })
}

pub fn set_functional_function(is_enabled: bool) -> Done {
    function::set_functional_enabled(is_enabled).map_err(status_of)
}
