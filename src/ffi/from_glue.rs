//! What `glue/print.c` and `glue/application_machine.c` call.
//!
//! Each of those files hands over what it needs from outside the library: `fprintf`, and the
//! application's procedures and machines. So only a program that calls it needs those symbols.

use super::convert::*;
use crate::framework::application_machine;
use crate::profile::print;
use crate::sys::app_machine::Parts;
use crate::sys::printer::Printer;

#[unsafe(no_mangle)]
extern "C" fn cordet_print_machine(out: &Printer, smDesc: FwSmDesc_t, with_embedded: c_int) {
    let out = out.has_stream().then_some(out);
    with_argument(out, |out| print::print(out, smDesc, with_embedded != 0));
}

/// Declared in `AppStartUp/CrFwAppSm.h`.
#[unsafe(no_mangle)]
extern "C" fn CrFwAppSmMakeFrom(parts: Option<&'static Parts>) -> FwSmDesc_t {
    with_argument(parts.filter(|parts| parts.is_complete()), application_machine::make)
}
