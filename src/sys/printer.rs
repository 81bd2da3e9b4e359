//! A C stream. `ffi/glue/print.c` brings `fprintf`, so nothing else links stdio.

use core::ffi::{CStr, c_char, c_int, c_uint, c_void};

#[repr(C)]
pub struct Printer {
    fprintf: unsafe extern "C" fn(*mut c_void, *const c_char, ...) -> c_int,
    stream: *mut c_void,
}

impl Printer {
    pub fn has_stream(&self) -> bool {
        !self.stream.is_null()
    }

    #[inline(never)]
    pub fn text(&self, text: &CStr) {
        // SAFETY: the stream is the application's, and the argument is what the format says.
        unsafe { (self.fprintf)(self.stream, c"%s".as_ptr(), text.as_ptr()) };
    }

    /// Prints `label`, then `value` in decimal.
    pub fn number(&self, label: &CStr, value: impl Into<c_uint>) {
        self.unsigned(label.as_ptr(), value.into());
    }

    #[inline(never)]
    fn unsigned(&self, label: *const c_char, value: c_uint) {
        // SAFETY: the stream is the application's, and the arguments are what the format says.
        unsafe { (self.fprintf)(self.stream, c"%s%u".as_ptr(), label, value) };
    }
}
