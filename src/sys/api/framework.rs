//! The status enum, and what an application registers with the framework.

use core::ffi::{c_uchar, c_uint, c_ushort, c_void};

use crate::config::*;
use crate::sys::packet::CrFwPckt_t;
use crate::sys::{CrFwBool_t, FwPrDesc_t, FwSmDesc_t};

/// The result of every call that CORDET C does not have. Unless it is crStatusOk, the call
/// changed nothing. The numbers are fixed.
#[derive(Clone, Copy, PartialEq, Debug)]
#[repr(C)]
pub enum CrFwStatus_t {
    /// Done.
    crStatusOk = 0,
    /// A pointer is NULL, or a value is out of range.
    crStatusBadArgument = 1,
    /// A handle is NULL, released or of the wrong kind.
    crStatusBadHandle = 2,
    /// Nothing has that id, or that kind.
    crStatusUnknown = 3,
    /// That id, kind or destination is taken.
    crStatusDuplicate = 4,
    /// A pool, queue or table is full.
    crStatusNoRoom = 5,
    /// The call is not possible in the present state, such as before CrFwStart.
    crStatusWrongState = 6,
    /// A check refused it: a malformed packet, or a check of the application's.
    crStatusRejected = 7,
    /// The item cannot be written that way.
    crStatusReadOnly = 8,
    /// The library was built without this option.
    crStatusUnsupported = 9,
    /// Two activities of one activity set would write the same data item.
    crStatusDataIntegrity = 10,
    /// Two activity managers would execute the same activity.
    crStatusActivityExclusion = 11,
}

/// The time since the mission's epoch.
#[derive(Clone, Copy, Default)]
#[repr(C)]
pub struct CrFwClockTime_t {
    /// Whole seconds.
    pub seconds: c_uint,
    /// The rest, in units of 1/65536 s.
    pub fraction: c_ushort,
}

/// Writes the current time to `now`.
pub type CrFwClock_t = Option<extern "C" fn(now: &mut CrFwClockTime_t, context: *mut c_void)>;

/// Offers a packet to a link. Returns non-zero if the link took it, or 0 to be offered it again
/// in a later cycle. The bytes are only valid during the call.
pub type CrFwLink_t =
    Option<extern "C" fn(bytes: *const c_uchar, length: usize, context: *mut c_void) -> CrFwBool_t>;

/// Takes or gives a recursive lock.
pub type CrFwLockAction_t = Option<extern "C" fn(context: *mut c_void)>;

/// An error report. The fields that do not apply to its code are 0.
#[derive(Clone, Copy, Default)]
#[repr(C)]
pub struct CrFwErrReport_t {
    /// A CrFwRepErrCode_t, or one of the CR_FW_ERR_... codes of error reports.
    pub errCode: c_uint,
    /// The type id of the reporting component.
    pub typeId: CrFwTypeId_t,
    /// Its instance id.
    pub instanceId: CrFwInstanceId_t,
    /// The destination that has no route.
    pub destSrc: CrFwDestSrc_t,
    /// The illegal group.
    pub group: CrFwGroup_t,
    /// The sequence count that was expected.
    pub expSeqCnt: CrFwSeqCnt_t,
    /// The sequence count that came.
    pub actSeqCnt: CrFwSeqCnt_t,
    /// The type of the component that could not be made.
    pub servType: CrFwServType_t,
    /// Its subtype.
    pub servSubType: CrFwServSubType_t,
    /// Its discriminant.
    pub discriminant: CrFwDiscriminant_t,
    /// The length that was asked for it.
    pub length: CrFwPcktLength_t,
    /// The packet concerned; only valid during the call.
    pub pckt: CrFwPckt_t,
    /// The command or report concerned; only valid during the call.
    pub cmp: FwSmDesc_t,
}

/// Receives an error report.
pub type CrFwErrHandler_t = Option<extern "C" fn(report: &CrFwErrReport_t, context: *mut c_void)>;

/// What happened to an incoming command.
#[derive(Clone, Copy)]
#[repr(C)]
pub struct CrFwOutcomeReport_t {
    /// A CrFwRepInCmdOutcome_t.
    pub outcome: c_uint,
    /// For a failure, the code that service 1 reports; otherwise 1.
    pub failCode: CrFwOutcome_t,
    /// The command's type.
    pub servType: CrFwServType_t,
    /// Its subtype.
    pub servSubType: CrFwServSubType_t,
    /// Its discriminant.
    pub discriminant: CrFwDiscriminant_t,
    /// Its packet; only valid during the call.
    pub pckt: CrFwPckt_t,
    /// The command, or NULL if none could be made; only valid during the call.
    pub inCmd: FwSmDesc_t,
}

/// Receives the outcome of a command.
pub type CrFwOutcomeHandler_t =
    Option<extern "C" fn(report: &CrFwOutcomeReport_t, context: *mut c_void)>;

/// A kind of incoming command. Any callback may be NULL: a check then passes, and an action
/// leaves the outcome as it is, which at first is success.
#[repr(C)]
pub struct CrFwInCmdKind_t {
    /// The service type.
    pub servType: CrFwServType_t,
    /// The subtype.
    pub servSubType: CrFwServSubType_t,
    /// The discriminant; 0 matches any.
    pub discriminant: CrFwDiscriminant_t,
    /// The bytes between header and CRC. A command with more or fewer gets VER_ILL_LEN.
    pub dataLength: CrFwPcktLength_t,
    /// If non-zero, dataLength is only the least.
    pub isLengthVariable: CrFwBool_t,
    /// Checks the content, after the library has checked the CRC and the length. To give a
    /// failure code of its own it calls CrFwSetPrOutcome before it returns 0.
    pub isValid: Option<extern "C" fn(prDesc: FwPrDesc_t) -> CrFwBool_t>,
    /// Holds the command back for as long as it returns 0.
    pub isReady: Option<extern "C" fn(inCmd: FwSmDesc_t) -> CrFwBool_t>,
    /// Runs once. A failure, given with CrFwInCmdFail, aborts the command.
    pub startAction: Option<extern "C" fn(inCmd: FwSmDesc_t)>,
    /// Does the work: once, or in each cycle while it leaves the completed flag clear.
    pub progressAction: Option<extern "C" fn(inCmd: FwSmDesc_t)>,
    /// Runs when the progress is completed, and decides whether the command succeeded.
    pub terminationAction: Option<extern "C" fn(inCmd: FwSmDesc_t)>,
    /// Runs when the start or the termination fails, or the command is aborted from outside.
    pub abortAction: Option<extern "C" fn(inCmd: FwSmDesc_t)>,
}

/// A kind of incoming report. Either callback may be NULL.
#[repr(C)]
pub struct CrFwInRepKind_t {
    /// The service type.
    pub servType: CrFwServType_t,
    /// The subtype.
    pub servSubType: CrFwServSubType_t,
    /// The discriminant; 0 matches any.
    pub discriminant: CrFwDiscriminant_t,
    /// The bytes between header and CRC. A report with more or fewer is invalid.
    pub dataLength: CrFwPcktLength_t,
    /// If non-zero, dataLength is only the least.
    pub isLengthVariable: CrFwBool_t,
    /// Checks the content, after the library has checked the CRC and the length.
    pub isValid: Option<extern "C" fn(prDesc: FwPrDesc_t) -> CrFwBool_t>,
    /// Takes the report in; CrFwInRepGetPcktFromPrDesc gives its packet.
    pub updateAction: Option<extern "C" fn(prDesc: FwPrDesc_t)>,
}

/// A kind of outgoing report or command. With every callback NULL it is sent once, at once,
/// unless the OutRegistry has it disabled.
#[repr(C)]
pub struct CrFwOutCmpKind_t {
    /// The service type.
    pub servType: CrFwServType_t,
    /// The subtype.
    pub servSubType: CrFwServSubType_t,
    /// The discriminant; 0 matches any.
    pub discriminant: CrFwDiscriminant_t,
    /// The bytes between header and CRC, when it is made with length 0.
    pub dataLength: CrFwPcktLength_t,
    /// Non-zero for a command to another application.
    pub isCommand: CrFwBool_t,
    /// Aborts the component if it returns 0.
    pub isEnabled: Option<extern "C" fn(outCmp: FwSmDesc_t) -> CrFwBool_t>,
    /// Holds the component back for as long as it returns 0.
    pub isReady: Option<extern "C" fn(outCmp: FwSmDesc_t) -> CrFwBool_t>,
    /// After each send, keeps the component for another if it returns non-zero.
    pub isRepeat: Option<extern "C" fn(outCmp: FwSmDesc_t) -> CrFwBool_t>,
    /// Runs before each send.
    pub updateAction: Option<extern "C" fn(outCmp: FwSmDesc_t)>,
    /// Runs before each send, after the packet has its time stamp.
    pub serializeAction: Option<extern "C" fn(outCmp: FwSmDesc_t)>,
    /// Runs once, after the last send. An aborted component does not run it.
    pub terminationAction: Option<extern "C" fn(outCmp: FwSmDesc_t)>,
}
