//! What an application registers with the data pool.

use core::ffi::{c_uchar, c_uint, c_ushort, c_void};

use crate::sys::CrFwBool_t;

/// `unsigned char`.
pub const CR_PS_DP_U8: c_uchar = 1;
/// `unsigned short`.
pub const CR_PS_DP_U16: c_uchar = 2;
/// `unsigned int`.
pub const CR_PS_DP_U32: c_uchar = 3;
/// `unsigned long long`.
pub const CR_PS_DP_U64: c_uchar = 4;
/// `signed char`.
pub const CR_PS_DP_I8: c_uchar = 5;
/// `short`.
pub const CR_PS_DP_I16: c_uchar = 6;
/// `int`.
pub const CR_PS_DP_I32: c_uchar = 7;
/// `long long`.
pub const CR_PS_DP_I64: c_uchar = 8;
/// `float`.
pub const CR_PS_DP_F32: c_uchar = 9;
/// `double`.
pub const CR_PS_DP_F64: c_uchar = 10;
/// `CrFwBool_t`; one byte in a packet.
pub const CR_PS_DP_BOOL: c_uchar = 11;

/// The lowest id of an item of the application's.
pub const CR_PS_DP_FIRST_APP_ID: c_ushort = 256;

/// Says whether ground may set element `index` of item `id` to `value`, which points to one
/// element of the item's type.
pub type CrPsDpCheck_t =
    Option<extern "C" fn(id: c_ushort, index: c_uint, value: *const c_void) -> CrFwBool_t>;

/// A variable of the application's, to be bound as a data pool item.
#[repr(C)]
pub struct CrPsDpItem_t {
    /// From CR_PS_DP_FIRST_APP_ID.
    pub id: c_ushort,
    /// The type of each element: one of the CR_PS_DP_ types.
    pub elementType: c_uchar,
    /// The variable, which must outlive the library. It is not copied.
    pub address: *mut c_void,
    /// The length of an array; 0 or 1 for a scalar.
    pub nOfElements: c_ushort,
    /// Non-zero for a parameter, which ground may set. Otherwise ground may only read it.
    pub isParameter: CrFwBool_t,
    /// What a reset restores, which must outlive the library. If NULL, the value at binding.
    pub defaultValue: *const c_void,
    /// Optional: refuses values that ground must not set.
    pub check: CrPsDpCheck_t,
}

/// A step of loading the data pool, or of refreshing it.
pub type CrPsDpAction_t = Option<extern "C" fn(context: *mut c_void)>;

/// One execution of the loading procedure. Returns non-zero when the loading is over.
pub type CrPsDpLoadStep_t = Option<extern "C" fn(context: *mut c_void) -> CrFwBool_t>;
