//! `Lpt/CrPsLptConfig.h`: service 13.

use core::cell::Cell;
use core::ptr::null_mut;

use crate::ffi::convert::*;
use crate::services::large_packets::{self, Buffer, down};
use crate::sys::api::large_packets::*;
use crate::sys::{Bytes, Context, Global, bytes};

static ACCESS: Global<Cell<(CrPsLptBufferAccess_t, Context)>> =
    Global::new(Cell::new((None, null_mut())));

fn memory_of(buffer: usize) -> Option<&'static Bytes> {
    let ((access, context), mut size) = (ACCESS.get(), 0);
    let start = access?(buffer as c_uint, &mut size, context);
    let size = size.min(isize::MAX as usize);
    // SAFETY: the callback gives that many writable bytes. They are used for one part, at once.
    (!start.is_null()).then(|| unsafe { bytes::from_c(start, size) })
}

fn numbered(buffer: c_uint) -> Result<Buffer, CrFwStatus_t> {
    required(Buffer::numbered(buffer as usize))
}

/// Installs service 13. Also call CrPsLptRegisterBuffers, and set each buffer's partSize,
/// lptTimeOut and lptDest.
#[unsafe(no_mangle)]
pub extern "C" fn CrPsLptConfigInit() {
    locked(large_packets::install);
}

/// Sets the function through which the service reaches the LPT_N_BUF buffers.
#[unsafe(no_mangle)]
pub extern "C" fn CrPsLptRegisterBuffers(
    access: CrPsLptBufferAccess_t,
    context: *mut c_void,
) -> CrFwStatus_t {
    status(|| {
        ACCESS.set((Some(required(access)?), context));
        large_packets::register_access(memory_of);
        Ok(())
    })
}

/// Sets the function that is told when a transfer ends, or with NULL removes it.
#[unsafe(no_mangle)]
pub extern "C" fn CrPsLptRegisterEndHandler(
    handler: CrPsLptEndHandler_t,
    context: *mut c_void,
) -> CrFwStatus_t {
    status(|| {
        large_packets::register_end_handler(handler, context);
        Ok(())
    })
}

/// Starts sending the first `size` bytes of a buffer to its lptDest, and sets its lptSize.
///
/// Gives crStatusWrongState if the buffer is busy or the service is not installed, and
/// crStatusUnknown if lptDest has no route. Gives crStatusBadArgument if the buffer is missing or
/// smaller, if partSize is 0 or too large for a packet, or if there would be over 65,535 parts.
#[unsafe(no_mangle)]
pub extern "C" fn CrPsLptStartDownTransfer(buffer: c_uint, size: usize) -> CrFwStatus_t {
    status(|| down::start(numbered(buffer)?, size))
}

/// Aborts a buffer's down-transfer, with EVT_DOWN_ABORT. Gives crStatusWrongState if it has none.
#[unsafe(no_mangle)]
pub extern "C" fn CrPsLptAbortDownTransfer(buffer: c_uint) -> CrFwStatus_t {
    status(|| down::abort(numbered(buffer)?))
}

/// Loads the next part of each down-transfer, and aborts the up-transfers that have failed or
/// timed out. CrFwExecuteServices calls it.
#[unsafe(no_mangle)]
pub extern "C" fn CrPsLptExecute() {
    locked(large_packets::execute);
}
