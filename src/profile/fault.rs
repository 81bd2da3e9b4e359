//! What can be wrong with a descriptor, and the error code that each kind has for it.

use core::ffi::CStr;

use super::Sort::{self, Branch, Station};
use crate::sys::descriptor::Descriptor;

#[derive(Clone, Copy)]
pub enum Fault {
    IllegalId(Sort),
    IdInUse(Sort),
    TooFewOutgoing(Sort),
    TooManyOutgoing,
    NullAction,
    IllegalSource,
    UndefinedSource,
    SourceIsFull,
    TooManyActions,
    TooManyGuards,

    /// The error code is set, or there is nothing that could be checked.
    Misconfigured,
    MissingNode(Sort),
    MissingEdge,
    IllegalTarget(Sort),
    TooFewActions,
    TooFewGuards,
    Unreachable(Sort),

    /// A run found no way on.
    Stuck,

    NotDerived,
    WrongActionCount,
    WrongGuardCount,
    UnknownAction,
    UnknownGuard,
    AlreadyEmbeds,
}

/// `smConfigErr` and `prConfigErr`.
pub const MISCONFIGURED: u8 = 16;

impl Fault {
    /// Its `FwSmErrCode_t` or `FwPrErrCode_t`.
    pub fn code(self, descriptor: &Descriptor) -> u8 {
        /// For a fault that one of the two kinds cannot have.
        const NEVER: u8 = MISCONFIGURED;

        let (of_machine, of_procedure) = match self {
            Self::IllegalId(Station) => (22, 5),
            Self::IllegalId(Branch) => (23, 7),
            Self::IdInUse(Station) => (26, 6),
            Self::IdInUse(Branch) => (27, 8),
            Self::TooFewOutgoing(Station) => (42, NEVER),
            Self::TooFewOutgoing(Branch) => (31, 13),
            Self::TooManyOutgoing => (37, 12),
            Self::NullAction => (NEVER, 11),
            Self::IllegalSource => (34, 15),
            Self::UndefinedSource => (28, 20),
            Self::SourceIsFull => (36, 14),
            Self::TooManyActions => (38, 9),
            Self::TooManyGuards => (39, 10),
            Self::Misconfigured => (MISCONFIGURED, MISCONFIGURED),
            Self::MissingNode(Station) => (9, 17),
            Self::MissingNode(Branch) => (10, 18),
            Self::MissingEdge => (11, 19),
            Self::IllegalTarget(Station) => (29, 21),
            Self::IllegalTarget(Branch) => (30, 22),
            Self::TooFewActions => (40, 23),
            Self::TooFewGuards => (41, 24),
            Self::Unreachable(Station) => (49, 29),
            Self::Unreachable(Branch) => (50, 30),
            Self::Stuck => (35, 25),
            Self::NotDerived => (46, 28),
            Self::WrongActionCount => (47, 3),
            Self::WrongGuardCount => (48, 4),
            Self::UnknownAction => (43, 26),
            Self::UnknownGuard => (44, 27),
            Self::AlreadyEmbeds => (45, NEVER),
        };
        if descriptor.is_machine() { of_machine } else { of_procedure }
    }
}

/// Fails with `fault` unless `condition` holds.
pub fn ensure(condition: bool, fault: Fault) -> Result<(), Fault> {
    if condition { Ok(()) } else { Err(fault) }
}

/// The name of a `FwSmErrCode_t`. FW Profile C has none for the two codes of unreachable nodes.
pub fn name(code: u32) -> Option<&'static CStr> {
    Some(match code {
        1 => c"success",
        2 => c"smOutOfMemory",
        9 => c"smNullPState",
        10 => c"smNullCState",
        11 => c"smNullTrans",
        16 => c"smConfigErr",
        22 => c"smIllStateId",
        23 => c"smIllChoiceId",
        26 => c"smStateIdInUse",
        27 => c"smChoiceIdInUse",
        28 => c"smUndefinedTransSrc",
        29 => c"smIllegalPDest",
        30 => c"smIllegalCDest",
        31 => c"smIllNOfOutTrans",
        34 => c"smIllTransSrc",
        35 => c"smTransErr",
        36 => c"smTooManyTrans",
        37 => c"smTooManyOutTrans",
        38 => c"smTooManyActions",
        39 => c"smTooManyGuards",
        40 => c"smTooFewActions",
        41 => c"smTooFewGuards",
        42 => c"smNegOutTrans",
        43 => c"smUndefAction",
        44 => c"smUndefGuard",
        45 => c"smEsmDefined",
        46 => c"smNotDerivedSM",
        47 => c"smWrongNOfActions",
        48 => c"smWrongNOfGuards",
        _ => return None,
    })
}
