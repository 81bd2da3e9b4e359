//! The debug variables: words of memory that ground picks by address, and the application reads.

use core::cell::Cell;
use core::ptr::null_mut;

use crate::datapool::loading;
use crate::sys::api::housekeeping::CrPsHkDebugReader_t;
use crate::sys::items::housekeeping::{PARAMETERS, VARIABLES};
use crate::sys::{Context, Global};

static READER: Global<Cell<(CrPsHkDebugReader_t, Context)>> =
    Global::new(Cell::new((None, null_mut())));

pub fn register(reader: CrPsHkDebugReader_t, context: Context) {
    READER.set((reader, context));
    loading::set_library_refresh(refresh);
}

/// A variable that cannot be read shows 0, and never the value at an earlier address.
pub(super) fn refresh() {
    for (address, value) in PARAMETERS.debug_addresses.iter().zip(&VARIABLES.debug_values) {
        value.set(read(address.get()).unwrap_or(0));
    }
}

fn read(address: u32) -> Option<u32> {
    let ((reader, context), mut value) = (READER.get(), 0);
    (address != 0 && reader?(address, &mut value, context) != 0).then_some(value)
}
