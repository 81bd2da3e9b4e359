//! `FwPrCore.h` and `FwPrConfig.h`.

use crate::ffi::convert::*;
use crate::sys::handle::{AnyProcedure, Routine};
use crate::sys::profile_types::*;

fn drive(prDesc: FwPrDesc_t, body: impl FnOnce(&Routine)) {
    let routine = || match prDesc.resolve()? {
        AnyProcedure::Routine(routine) => Some(routine),
        AnyProcedure::Stage(_) => None,
    };
    with_target(routine, body);
}

/// Starts a stopped procedure.
#[unsafe(no_mangle)]
pub extern "C" fn FwPrStart(prDesc: FwPrDesc_t) {
    drive(prDesc, |routine| routine.set_started(true));
}

/// Stops a procedure.
#[unsafe(no_mangle)]
pub extern "C" fn FwPrStop(prDesc: FwPrDesc_t) {
    drive(prDesc, |routine| routine.set_started(false));
}

/// Has a started procedure go as far as its guards allow.
#[unsafe(no_mangle)]
pub extern "C" fn FwPrExecute(prDesc: FwPrDesc_t) {
    drive(prDesc, Routine::execute);
}

/// Starts a procedure, executes it once and stops it.
#[unsafe(no_mangle)]
pub extern "C" fn FwPrRun(prDesc: FwPrDesc_t) {
    drive(prDesc, |routine| {
        routine.set_started(true);
        routine.execute();
        routine.set_started(false);
    });
}

/// Whether the procedure is started.
#[unsafe(no_mangle)]
pub extern "C" fn FwPrIsStarted(prDesc: FwPrDesc_t) -> FwPrBool_t {
    with_target(
        || prDesc.resolve(),
        |procedure| match procedure {
            AnyProcedure::Stage(stage) => stage.is_running.get(),
            AnyProcedure::Routine(routine) => routine.is_started(),
        },
    )
    .into()
}

/// The procedure's data pointer. That of a component's procedure is its CrFwCmpData_t.
#[unsafe(no_mangle)]
pub extern "C" fn FwPrGetData(prDesc: FwPrDesc_t) -> *mut c_void {
    with_target(
        || prDesc.resolve(),
        |procedure| match procedure {
            AnyProcedure::Stage(_) => prDesc
                .component_data()
                .map_or(core::ptr::null_mut(), |data| core::ptr::from_ref(data).cast_mut().cast()),
            AnyProcedure::Routine(routine) => routine.data.get(),
        },
    )
}
