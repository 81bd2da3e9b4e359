//! The typedefs of `CrPsTypes.h` that exports name. Unlike the framework's, their widths are fixed.

#![allow(non_camel_case_types)]

/// A C enum, which is only ever returned, and so may be wider here than it is in C.
pub type CrPsDpItemSignedness_t = u32;
pub type CrPsCycleCnt_t = u16;
pub type CrPsNPar_t = u8;
pub type CrPsSID_t = u16;
pub type CrPsEightBit_t = u8;
pub type CrPsEvtId_t = u16;
pub type CrPsParId_t = u16;
