//! `Tst/CrPsTstConfig.h`: service 17, and its two procedures for an application's own (17,3).

use core::cell::Cell;

use crate::ffi::convert::*;
use crate::framework::in_kind::CommandBehaviour;
use crate::framework::{InCommand, Lifecycle, SUCCESS, Typed};
use crate::services::test::{self, CONNECTION_TEST};
use crate::sys::Global;
use crate::sys::handle::{Routine, Steps};

/// The data of the two procedures of (17,3).
#[repr(C)]
pub struct CrPsTstData_t {
    /// The command; set it before each FwPrRun.
    pub cmd17s3: Cell<FwSmDesc_t>,
    /// The (17,4) that the command holds, or NULL.
    pub rep17s4: Cell<FwSmDesc_t>,
    /// 0 if the test failed to start or timed out, so that there is to be no (17,4).
    pub isRep17s4Alive: Cell<CrFwBool_t>,
}

static DATA: Global<CrPsTstData_t> = Global::new(CrPsTstData_t {
    cmd17s3: Cell::new(FwSmDesc_t::NULL),
    rep17s4: Cell::new(FwSmDesc_t::NULL),
    isRep17s4Alive: Cell::new(0),
});

/// One of the command's actions.
struct Action(fn(&'static InCommand));

impl Steps for Action {
    fn execute(&self, routine: &Routine) {
        routine.set_started(false);
        // SAFETY: the data pointer of these procedures is NULL or to a `CrPsTstData_t`.
        let data = unsafe { routine.data.get().cast::<CrPsTstData_t>().as_ref() };
        if let Some(data) = data
            && let Some(command) = InCommand::expect(data.cmd17s3.get().component())
        {
            self.0(command);
            data.rep17s4.set(handle_of(command.outbox.peek()));
            let has_failed =
                command.base().outcome() != SUCCESS || command.deferred.get().is_some();
            data.isRep17s4Alive.set((!has_failed).into());
        }
    }
}

static START: Global<Routine> =
    Global::new(Routine::new(&Action(|command| CONNECTION_TEST.start(command))));
static PROGRESS: Global<Routine> =
    Global::new(Routine::new(&Action(|command| CONNECTION_TEST.progress(command))));

fn procedure(routine: &'static Routine, data: Option<*mut c_void>) -> FwPrDesc_t {
    locked(|| routine.with_data(data, core::ptr::from_ref(&*DATA).cast_mut().cast()))
}

/// Installs service 17. For (17,3), also set areYouAliveTimeOut and onBoardConnectDestLst.
#[unsafe(no_mangle)]
pub extern "C" fn CrPsTstConfigInit() {
    locked(test::install);
}

/// The start action of (17,3) as a procedure, whose data is a CrPsTstData_t.
#[unsafe(no_mangle)]
pub extern "C" fn CrPsTstConfigGetStart17s3() -> FwPrDesc_t {
    procedure(&START, None)
}

/// The progress action of (17,3) as a procedure, whose data is a CrPsTstData_t.
#[unsafe(no_mangle)]
pub extern "C" fn CrPsTstConfigGetPrgr17s3() -> FwPrDesc_t {
    procedure(&PROGRESS, None)
}

/// As CrPsTstConfigGetStart17s3, and sets its data pointer.
#[unsafe(no_mangle)]
pub extern "C" fn CrPsCmd17s3StartCreate(prData: *mut c_void) -> FwPrDesc_t {
    procedure(&START, Some(prData))
}

/// As CrPsTstConfigGetPrgr17s3, and sets its data pointer.
#[unsafe(no_mangle)]
pub extern "C" fn CrPsCmd17s3PrgrCreate(prData: *mut c_void) -> FwPrDesc_t {
    procedure(&PROGRESS, Some(prData))
}
