//! The codes of service 12 in C, and what an application defines its monitors with.

// The check types and the protection statuses are there for C alone.
#![allow(dead_code)]

use crate::sys::service_types::*;

/// A check type. A packet has 0 for it.
pub const EXP_VAL_CHECK: CrPsMonCheckType_t = 1;
/// A check type. A packet has 1 for it.
pub const LIM_CHECK: CrPsMonCheckType_t = 2;
/// A check type. A packet has 2 for it.
pub const DEL_CHECK: CrPsMonCheckType_t = 3;

/// A limit check on a `float` or a `double`.
pub const MON_PR_OOL_R: CrPsMonPrType_t = 1;
/// A limit check on a signed integer.
pub const MON_PR_OOL_SI: CrPsMonPrType_t = 2;
/// A limit check on an unsigned integer or a `CrFwBool_t`.
pub const MON_PR_OOL_UI: CrPsMonPrType_t = 3;
/// An expected-value check.
pub const MON_PR_EXP: CrPsMonPrType_t = 4;
/// A delta check on a `float` or a `double`.
pub const MON_PR_DEL_R: CrPsMonPrType_t = 5;
/// A delta check on a signed integer.
pub const MON_PR_DEL_SI: CrPsMonPrType_t = 6;
/// A delta check on an unsigned integer. Its thresholds are signed all the same.
pub const MON_PR_DEL_UI: CrPsMonPrType_t = 7;

/// The parameter monitor has no status yet. Packets have other numbers for these statuses.
pub const MON_UNCHECKED: CrPsParMonCheckStatus_t = 0;
/// The item is within its limits, or has its expected value.
pub const MON_VALID: CrPsParMonCheckStatus_t = 1;
/// The item does not have its expected value.
pub const MON_NOT_EXP: CrPsParMonCheckStatus_t = 2;
/// The item is above its high limit.
pub const MON_ABOVE: CrPsParMonCheckStatus_t = 3;
/// The item is below its low limit.
pub const MON_BELOW: CrPsParMonCheckStatus_t = 4;
/// The item's change is above the high threshold.
pub const MON_DEL_ABOVE: CrPsParMonCheckStatus_t = 5;
/// The item's change is below the low threshold.
pub const MON_DEL_BELOW: CrPsParMonCheckStatus_t = 6;
/// The parameter monitor's validity condition does not hold.
pub const MON_INVALID: CrPsParMonCheckStatus_t = 7;

/// No member of the functional monitor has changed its status yet.
pub const FMON_UNCHECKED: CrPsFunctMonCheckStatus_t = 1;
/// The functional monitor's validity condition did not hold at the last change.
pub const FMON_INVALID: CrPsFunctMonCheckStatus_t = 2;
/// Too few members are in violation for the functional monitor to fail.
pub const MON_RUNNING: CrPsFunctMonCheckStatus_t = 3;
/// The functional monitor has failed.
pub const MON_FAILED: CrPsFunctMonCheckStatus_t = 4;

/// The functional monitor can be deleted, and its members changed.
pub const UNPROTECTED: CrPsProtStatus_t = 0;
/// The functional monitor cannot be deleted, nor its members changed.
pub const PROTECTED: CrPsProtStatus_t = 1;

/// A monitor procedure: checks the item of a parameter monitor, and returns a MON_ status.
pub type CrPsMonPrFnc_t =
    Option<extern "C" fn(parMonId: CrPsParMonId_t) -> CrPsParMonCheckStatus_t>;

/// A monitor is only checked while the value of an item, under a mask, is the expected one.
#[derive(Default)]
#[repr(C)]
pub struct CrPsMonValidity_t {
    /// The item, or 0 for a monitor that is always valid.
    pub parId: CrPsParId_t,
    /// The bits that count.
    pub mask: CrPsValMask_t,
    /// What they must be.
    pub expected: CrPsValMask_t,
}

/// A parameter monitor. The fields that its check does not use are ignored. An event id of 0
/// raises no event.
#[derive(Default)]
#[repr(C)]
pub struct CrPsParMonDef_t {
    /// From 1 to MON_N_PMON.
    pub parMonId: CrPsParMonId_t,
    /// The item: one real, or one integer of at most 32 bits.
    pub parId: CrPsParId_t,
    /// The check: one of the MON_PR_ types, which must suit the item.
    pub monPrType: CrPsMonPrType_t,
    /// The item is checked in one execution out of this many; at least 1.
    pub per: CrPsMonPer_t,
    /// A status is established by this many checks in a row; at least 1.
    pub repNmb: CrPsRepNumber_t,
    /// Delta check: the span of the moving average; at least 1, which is the plain difference.
    pub nOfDeltas: CrPsEightBit_t,
    /// Limit or delta check: the event for falling below `low`.
    pub lowEid: CrPsEvtId_t,
    /// Limit or delta check: the event for rising above `high`.
    pub highEid: CrPsEvtId_t,
    /// Expected-value check: the event for any other value.
    pub unexpectedEid: CrPsEvtId_t,
    /// Limit or delta check: the lowest value that is within limits.
    pub low: CrPsMonValue_t,
    /// Limit or delta check: the highest value that is within limits.
    pub high: CrPsMonValue_t,
    /// Expected-value check: the bits that count.
    pub mask: CrPsValMask_t,
    /// Expected-value check: what they must be.
    pub expected: CrPsMonValue_t,
    /// When the monitor is checked at all.
    pub validity: CrPsMonValidity_t,
}

/// A functional monitor.
#[repr(C)]
pub struct CrPsFuncMonDef_t {
    /// From 1 to MON_N_FMON.
    pub funcMonId: CrPsFuncMonId_t,
    /// It fails when this many members are in violation; from 1 to nOfParMons.
    pub minFailNmb: CrPsMinFailNmb_t,
    /// The event that it raises when it fails, such as EVT_FMON_FAIL, or 0.
    pub evtId: CrPsEvtId_t,
    /// Its members, which are copied: different parameter monitors, all defined.
    pub parMonIds: *const CrPsParMonId_t,
    /// How many; at most MON_N_PFMON.
    pub nOfParMons: CrPsNParMon_t,
    /// When it can fail at all.
    pub validity: CrPsMonValidity_t,
}
