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
pub type CrPsFuncMonId_t = u8;
pub type CrPsFunctMonCheckStatus_t = u8;
pub type CrPsMinFailNmb_t = u8;
pub type CrPsMonCheckType_t = u8;
pub type CrPsMonPer_t = u16;
pub type CrPsMonPrType_t = u16;
pub type CrPsNParMon_t = u16;
pub type CrPsParMonCheckStatus_t = u16;
pub type CrPsParMonId_t = u16;
pub type CrPsProtStatus_t = u8;
pub type CrPsRepNumber_t = u8;
pub type CrPsThirtytwoBit_t = u32;
pub type CrPsValMask_t = u32;
/// A union of three types of this size, which is only ever a field.
pub type CrPsMonValue_t = u32;
