//! What an application registers with service 13.

use core::ffi::{c_uchar, c_uint, c_ushort, c_void};

use crate::config::CrFwDestSrc_t;

/// lptFailCode: the latest up-transfer has not failed.
pub const NO_FAIL: c_ushort = 0;
/// lptFailCode: a part came out of sequence.
pub const PART_NMB_ERR: c_ushort = 1;
/// lptFailCode: no part came for longer than lptTimeOut.
pub const TIME_OUT: c_ushort = 2;
/// lptFailCode: a part did not fit the buffer.
pub const BUF_OVERFLOW: c_ushort = 3;

/// The link has taken every part of a down-transfer.
pub const CR_PS_LPT_DOWN_DONE: c_uchar = 1;
/// A down-transfer was aborted.
pub const CR_PS_LPT_DOWN_ABORTED: c_uchar = 2;
/// The buffer holds the whole packet of an up-transfer.
pub const CR_PS_LPT_UP_DONE: c_uchar = 3;
/// An up-transfer was aborted, for the reason in lptFailCode.
pub const CR_PS_LPT_UP_ABORTED: c_uchar = 4;

/// Returns the start of a buffer and writes its size in bytes to `size`, or returns NULL if it is
/// not available. It is asked again for every part, so the memory may move.
pub type CrPsLptBufferAccess_t =
    Option<extern "C" fn(buffer: c_uint, size: &mut usize, context: *mut c_void) -> *mut c_uchar>;

/// A transfer that has ended.
#[repr(C)]
pub struct CrPsLptEnd_t {
    /// Its buffer, from 0.
    pub buffer: c_uint,
    /// CR_PS_LPT_DOWN_DONE, CR_PS_LPT_DOWN_ABORTED, CR_PS_LPT_UP_DONE or CR_PS_LPT_UP_ABORTED.
    pub result: c_uchar,
    /// Its transaction id.
    pub transId: c_ushort,
    /// The destination of a down-transfer, or the source of an up-transfer.
    pub destSrc: CrFwDestSrc_t,
    /// The bytes that were sent or received.
    pub size: usize,
}

/// Is told that a transfer has ended. The buffer is inactive by then, and may start another.
pub type CrPsLptEndHandler_t = Option<extern "C" fn(end: &CrPsLptEnd_t, context: *mut c_void)>;
