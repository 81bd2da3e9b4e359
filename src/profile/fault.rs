//! What can be wrong with a descriptor, and the error code that each kind has for it.

use core::ffi::CStr;

use crate::sys::descriptor::Descriptor;

/// `smConfigErr` and `prConfigErr`.
pub const MISCONFIGURED: u8 = 16;

/// For a fault that one of the two kinds cannot have.
const NEVER: u8 = MISCONFIGURED;

const fn codes(of_machine: u8, of_procedure: u8) -> u16 {
    u16::from_be_bytes([of_machine, of_procedure])
}

/// The value is its `FwSmErrCode_t` and its `FwPrErrCode_t`.
#[derive(Clone, Copy)]
#[repr(u16)]
pub enum Fault {
    IllegalStationId = codes(22, 5),
    IllegalBranchId = codes(23, 7),
    StationIdInUse = codes(26, 6),
    BranchIdInUse = codes(27, 8),
    NegativeOutgoing = codes(42, NEVER),
    TooFewOutgoing = codes(31, 13),
    TooManyOutgoing = codes(37, 12),
    NullAction = codes(NEVER, 11),
    IllegalSource = codes(34, 15),
    UndefinedSource = codes(28, 20),
    SourceIsFull = codes(36, 14),
    TooManyActions = codes(38, 9),
    TooManyGuards = codes(39, 10),

    /// The error code is set, or there is nothing that could be checked.
    Misconfigured = codes(MISCONFIGURED, MISCONFIGURED),
    MissingStation = codes(9, 17),
    MissingBranch = codes(10, 18),
    MissingEdge = codes(11, 19),
    IllegalStationTarget = codes(29, 21),
    IllegalBranchTarget = codes(30, 22),
    TooFewActions = codes(40, 23),
    TooFewGuards = codes(41, 24),
    UnreachableStation = codes(49, 29),
    UnreachableBranch = codes(50, 30),

    /// A run found no way on.
    Stuck = codes(35, 25),

    NotDerived = codes(46, 28),
    WrongActionCount = codes(47, 3),
    WrongGuardCount = codes(48, 4),
    UnknownAction = codes(43, 26),
    UnknownGuard = codes(44, 27),
    AlreadyEmbeds = codes(45, NEVER),
}

impl Fault {
    pub fn code(self, descriptor: &Descriptor) -> u8 {
        let [of_machine, of_procedure] = (self as u16).to_be_bytes();
        if descriptor.is_machine() { of_machine } else { of_procedure }
    }
}

/// Fails with `fault` unless `condition` holds.
pub fn ensure(condition: bool, fault: Fault) -> Result<(), Fault> {
    if condition { Ok(()) } else { Err(fault) }
}

/// The name of a `FwSmErrCode_t`. FW Profile C has none for the two codes of unreachable nodes.
#[inline(never)]
pub fn name(code: u32) -> Option<&'static CStr> {
    static NAMES: &[(u32, &CStr)] = &[
        (1, c"success"),
        (2, c"smOutOfMemory"),
        (9, c"smNullPState"),
        (10, c"smNullCState"),
        (11, c"smNullTrans"),
        (16, c"smConfigErr"),
        (22, c"smIllStateId"),
        (23, c"smIllChoiceId"),
        (26, c"smStateIdInUse"),
        (27, c"smChoiceIdInUse"),
        (28, c"smUndefinedTransSrc"),
        (29, c"smIllegalPDest"),
        (30, c"smIllegalCDest"),
        (31, c"smIllNOfOutTrans"),
        (34, c"smIllTransSrc"),
        (35, c"smTransErr"),
        (36, c"smTooManyTrans"),
        (37, c"smTooManyOutTrans"),
        (38, c"smTooManyActions"),
        (39, c"smTooManyGuards"),
        (40, c"smTooFewActions"),
        (41, c"smTooFewGuards"),
        (42, c"smNegOutTrans"),
        (43, c"smUndefAction"),
        (44, c"smUndefGuard"),
        (45, c"smEsmDefined"),
        (46, c"smNotDerivedSM"),
        (47, c"smWrongNOfActions"),
        (48, c"smWrongNOfGuards"),
    ];
    NAMES.iter().find(|entry| entry.0 == code).map(|entry| entry.1)
}
