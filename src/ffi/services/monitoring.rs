//! `Mon/CrPsMonConfig.h`: service 12.

use core::ptr::null_mut;

use crate::ffi::convert::*;
use crate::framework::Done;
use crate::services::monitoring::{self, application, function};
use crate::sys::Global;
use crate::sys::api::monitoring::*;
use crate::sys::handle::{Routine, Steps};
use crate::sys::service_types::*;

/// The monitoring function, which is started while it is enabled.
struct Function;

impl Steps for Function {
    fn is_started(&self, _: &Routine) -> bool {
        function::is_enabled()
    }

    fn set_started(&self, _: &Routine, is_started: bool) {
        if is_started { function::start() } else { function::stop() }
    }

    fn execute(&self, _: &Routine) {
        function::execute();
    }
}

/// The processing of the transition list, which ends in one execution.
struct Transitions;

impl Steps for Transitions {
    fn execute(&self, routine: &Routine) {
        routine.set_started(false);
        function::report_transitions();
    }
}

static FUNCTION: Global<Routine> = Global::new(Routine::new(&Function));
static TRANSITIONS: Global<Routine> = Global::new(Routine::new(&Transitions));

/// Installs service 12, with no monitor and both its functions disabled. Then set servUser and
/// maxRepDelay, and enable parameter monitoring with FwPrStart(CrPsConfigGetParMonPr()).
#[unsafe(no_mangle)]
pub extern "C" fn CrPsMonConfigInit() {
    locked(monitoring::install);
}

/// Deletes every parameter monitor, and with them the functional monitors, protected or not, and
/// the transitions not yet reported.
#[unsafe(no_mangle)]
pub extern "C" fn CrPsMonConfigInitPMDL() {
    locked(monitoring::clear);
}

/// The parameter monitoring function. FwPrStart enables it. FwPrStop disables it, and functional
/// monitoring too. FwPrExecute runs it, for an application that calls neither CrFwRunCycle nor
/// CrFwExecuteServices, which do so themselves.
#[unsafe(no_mangle)]
pub extern "C" fn CrPsConfigGetParMonPr() -> FwPrDesc_t {
    FUNCTION.inner().handle()
}

/// As CrPsConfigGetParMonPr, and sets its data pointer.
#[unsafe(no_mangle)]
pub extern "C" fn CrPsMonFncPrCreate(prData: *mut c_void) -> FwPrDesc_t {
    locked(|| FUNCTION.inner().with_data(Some(prData), null_mut()))
}

/// Gives the procedure that reports the transition list if it is due, and sets its data pointer.
/// The monitoring function does as much in each execution; FwPrRun does it at any other time.
#[unsafe(no_mangle)]
pub extern "C" fn CrPsProcCTLCreate(prData: *mut c_void) -> FwPrDesc_t {
    locked(|| TRANSITIONS.inner().with_data(Some(prData), null_mut()))
}

/// Defines a parameter monitor, disabled, as (12,5) does. Gives crStatusDuplicate for an id that
/// is taken, crStatusNoRoom if no more monitors can have that check, crStatusWrongState before
/// CrPsMonConfigInit, and crStatusBadArgument for any other fault.
#[unsafe(no_mangle)]
pub extern "C" fn CrPsMonDefineParMon(def: Option<&CrPsParMonDef_t>) -> CrFwStatus_t {
    status(|| application::define(required(def)?, false))
}

/// CORDET C's form of CrPsMonDefineParMon. lim1 and lim2 point to the bits of the low and the high
/// limit, or to the mask and the expected value, whose event is lim1Eid. A delta check takes the
/// plain difference. A monitor that has the id already is replaced, unless it is protected, and
/// keeps its enable status. On a fault it changes nothing and sets the application error code: to
/// CrPsIllRMonParSize, CrPsIllSIMonParSize or CrPsIllUIMonParSize if the item does not suit
/// monPrType, else to CR_FW_ERR_BAD_ARGUMENT.
#[unsafe(no_mangle)]
pub extern "C" fn CrPsMonConfigInitParMon(
    parMonId: CrPsParMonId_t,
    parId: CrPsParId_t,
    monPrType: CrPsMonPrType_t,
    per: CrPsMonPer_t,
    repNmb: CrPsMonPer_t,
    valDataItemId: CrPsParId_t,
    valExpVal: CrPsValMask_t,
    valMask: CrPsValMask_t,
    lim1: Option<&CrPsThirtytwoBit_t>,
    lim1Eid: CrPsEvtId_t,
    lim2: Option<&CrPsThirtytwoBit_t>,
    lim2Eid: CrPsEvtId_t,
) {
    with_argument(lim1.zip(lim2).zip(repNmb.try_into().ok()), |((&lim1, &lim2), repNmb)| {
        application::define_or_set_error(&CrPsParMonDef_t {
            parMonId,
            parId,
            monPrType,
            per,
            repNmb,
            nOfDeltas: 1,
            lowEid: lim1Eid,
            highEid: lim2Eid,
            unexpectedEid: lim1Eid,
            low: lim1,
            high: lim2,
            mask: lim1,
            expected: lim2,
            validity: CrPsMonValidity_t {
                parId: valDataItemId,
                mask: valMask,
                expected: valExpVal,
            },
        });
    });
}

/// Gives a parameter monitor's definition, with any change that ground has made to it. Like each
/// call that takes a monitor's id, it gives crStatusUnknown if there is no such monitor.
#[unsafe(no_mangle)]
pub extern "C" fn CrPsMonGetParMonDef(
    parMonId: CrPsParMonId_t,
    def: Option<&mut CrPsParMonDef_t>,
) -> CrFwStatus_t {
    status(|| fetch(def, application::definition(parMonId)))
}

/// Stores a result where the caller wants it.
fn fetch<T>(place: Option<&mut T>, result: Done<T>) -> Done {
    *required(place)? = result?;
    Ok(())
}

/// Enables or disables a parameter monitor, as (12,1) and (12,2) do. Gives crStatusWrongState for
/// a member of a protected functional monitor.
#[unsafe(no_mangle)]
pub extern "C" fn CrPsMonSetParMonEnabled(
    parMonId: CrPsParMonId_t,
    isEnabled: CrFwBool_t,
) -> CrFwStatus_t {
    status(|| application::set_enabled(parMonId, isEnabled != 0))
}

/// Has a parameter monitor run `procedure` in place of its check, or with NULL its check again;
/// either way it becomes unchecked. Gives crStatusWrongState for a member of a protected
/// functional monitor.
///
/// The procedure returns MON_VALID; MON_BELOW or MON_DEL_BELOW for a violation of the low limit;
/// MON_INVALID, which acts as a false validity condition; or MON_UNCHECKED to skip this check.
/// Any other value violates the high limit. In an expected-value monitor every violation is
/// MON_NOT_EXP.
#[unsafe(no_mangle)]
pub extern "C" fn CrPsMonSetParMonProc(
    parMonId: CrPsParMonId_t,
    procedure: CrPsMonPrFnc_t,
) -> CrFwStatus_t {
    status(|| application::set_procedure(parMonId, procedure))
}

/// Gives a parameter monitor's established status: MON_UNCHECKED, MON_VALID and so on.
#[unsafe(no_mangle)]
pub extern "C" fn CrPsMonGetParMonStatus(
    parMonId: CrPsParMonId_t,
    checkStatus: Option<&mut CrPsParMonCheckStatus_t>,
) -> CrFwStatus_t {
    status(|| fetch(checkStatus, application::checking_status(parMonId)))
}

/// Deletes a parameter monitor, as (12,6) does. Gives crStatusWrongState if it is enabled or a
/// member of a functional monitor.
#[unsafe(no_mangle)]
pub extern "C" fn CrPsMonDeleteParMon(parMonId: CrPsParMonId_t) -> CrFwStatus_t {
    status(|| application::delete(parMonId))
}

/// Defines a functional monitor, disabled and unprotected, as (12,23) does. Gives
/// crStatusDuplicate for an id that is taken, crStatusUnknown for a member that is not defined or
/// is listed twice, crStatusNoRoom beyond MON_N_PFMON or MON_NFPMON, crStatusWrongState before
/// CrPsMonConfigInit, and crStatusBadArgument for any other fault.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn CrPsMonDefineFuncMon(def: Option<&CrPsFuncMonDef_t>) -> CrFwStatus_t {
    status(|| {
        let def = required(def.filter(|def| !def.parMonIds.is_null()))?;
        // SAFETY: the caller gives that many ids.
        let ids = unsafe { core::slice::from_raw_parts(def.parMonIds, def.nOfParMons.into()) };
        application::define_functional(def, ids)
    })
}

/// Enables or disables a functional monitor, as (12,19) and (12,20) do.
#[unsafe(no_mangle)]
pub extern "C" fn CrPsMonSetFuncMonEnabled(
    funcMonId: CrPsFuncMonId_t,
    isEnabled: CrFwBool_t,
) -> CrFwStatus_t {
    status(|| application::set_functional_enabled(funcMonId, isEnabled != 0))
}

/// Protects or unprotects a functional monitor, as (12,21) and (12,22) do. Enable its members
/// first.
#[unsafe(no_mangle)]
pub extern "C" fn CrPsMonSetFuncMonProtected(
    funcMonId: CrPsFuncMonId_t,
    isProtected: CrFwBool_t,
) -> CrFwStatus_t {
    status(|| application::set_functional_protected(funcMonId, isProtected != 0))
}

/// Gives a functional monitor's status: FMON_UNCHECKED, FMON_INVALID, MON_RUNNING or MON_FAILED.
#[unsafe(no_mangle)]
pub extern "C" fn CrPsMonGetFuncMonStatus(
    funcMonId: CrPsFuncMonId_t,
    checkStatus: Option<&mut CrPsFunctMonCheckStatus_t>,
) -> CrFwStatus_t {
    status(|| fetch(checkStatus, application::functional_status(funcMonId)))
}

/// Deletes a functional monitor, as (12,24) does. Gives crStatusWrongState if it is enabled or
/// protected.
#[unsafe(no_mangle)]
pub extern "C" fn CrPsMonDeleteFuncMon(funcMonId: CrPsFuncMonId_t) -> CrFwStatus_t {
    status(|| application::delete_functional(funcMonId))
}

/// Enables or disables the functional monitoring function, as (12,17) and (12,18) do. Enabling
/// gives crStatusWrongState while parameter monitoring is disabled.
#[unsafe(no_mangle)]
pub extern "C" fn CrPsMonSetFuncMonitoring(isEnabled: CrFwBool_t) -> CrFwStatus_t {
    status(|| application::set_functional_function(isEnabled != 0))
}

/// The limit check of a monitor of a real item. Like each of the built-in procedures, it judges
/// the present value and leaves the monitor's status alone. For any other monitor, or an id that
/// has none, it sets CrPsIllRMonParSize and gives MON_VALID.
#[unsafe(no_mangle)]
pub extern "C" fn CrPsMonConfigOutOfLimitCheckR(
    parMonId: CrPsParMonId_t,
) -> CrPsParMonCheckStatus_t {
    locked(|| application::check(parMonId, MON_PR_OOL_R))
}

/// The limit check of a monitor of a signed item. If it has no such check of an integer, it sets
/// CrPsIllSIMonParSize and gives MON_VALID.
#[unsafe(no_mangle)]
pub extern "C" fn CrPsMonConfigOutOfLimitCheckSI(
    parMonId: CrPsParMonId_t,
) -> CrPsParMonCheckStatus_t {
    locked(|| application::check(parMonId, MON_PR_OOL_SI))
}

/// The limit check of a monitor of an unsigned item. If it has no such check of an integer, it sets
/// CrPsIllUIMonParSize and gives MON_VALID.
#[unsafe(no_mangle)]
pub extern "C" fn CrPsMonConfigOutOfLimitCheckUI(
    parMonId: CrPsParMonId_t,
) -> CrPsParMonCheckStatus_t {
    locked(|| application::check(parMonId, MON_PR_OOL_UI))
}

/// The expected-value check of a monitor. For any other monitor, or an id that has none, this and
/// CrPsMonConfigDeltaCheck set CR_FW_ERR_BAD_ARGUMENT and give MON_UNCHECKED.
#[unsafe(no_mangle)]
pub extern "C" fn CrPsMonConfigExpValCheck(parMonId: CrPsParMonId_t) -> CrPsParMonCheckStatus_t {
    locked(|| application::check(parMonId, MON_PR_EXP))
}

/// The delta check of a monitor. Each call takes a sample into the average, so it is only for the
/// procedure that runs in place of that check.
#[unsafe(no_mangle)]
pub extern "C" fn CrPsMonConfigDeltaCheck(parMonId: CrPsParMonId_t) -> CrPsParMonCheckStatus_t {
    locked(|| application::check(parMonId, MON_PR_DEL_R))
}

/// The value of an item, in 32 bits as a packet has it, AND `mask`. For an item that cannot be
/// monitored it sets CR_FW_ERR_BAD_ARGUMENT and gives 0.
#[unsafe(no_mangle)]
pub extern "C" fn CrPsMonConfigMaskParVal(
    parToBeMasked: CrPsParId_t,
    mask: CrPsValMask_t,
) -> CrPsValMask_t {
    locked(|| application::masked_value(parToBeMasked, mask))
}

/// Sets nothing: gives the procedure of the monitor with id `i` + 1, which is the application's
/// own or a built-in one. If there is no such monitor it sets CR_FW_ERR_BAD_ARGUMENT and gives
/// NULL.
#[unsafe(no_mangle)]
pub extern "C" fn CrPsMonConfigSetMonPrFnc(i: CrPsParMonId_t) -> CrPsMonPrFnc_t {
    let (own, procedure_type) = locked(|| application::procedure(i.wrapping_add(1)))?;
    own.or(Some(match procedure_type {
        MON_PR_OOL_R => CrPsMonConfigOutOfLimitCheckR,
        MON_PR_OOL_SI => CrPsMonConfigOutOfLimitCheckSI,
        MON_PR_OOL_UI => CrPsMonConfigOutOfLimitCheckUI,
        MON_PR_EXP => CrPsMonConfigExpValCheck,
        _ => CrPsMonConfigDeltaCheck,
    }))
}
