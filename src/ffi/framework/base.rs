//! `BaseCmp/`: the life cycle of any component, and the default hooks.

use crate::ffi::convert::*;
use crate::framework::lifecycle::{self, trigger};
use crate::framework::{SUCCESS, bare, machines};
use crate::sys::State;
use crate::sys::descriptor::Order;

fn is_in(smDesc: FwSmDesc_t, state: State) -> CrFwBool_t {
    with_target(|| smDesc.resolve(), |machine| (machines::state(machine) == state as i8).into())
}

fn with_data<R: Default>(smDesc: FwSmDesc_t, body: impl FnOnce(&ComponentData) -> R) -> R {
    with_target(|| smDesc.component_data(), body)
}

#[inline(always)]
fn succeed(prDesc: FwPrDesc_t, mark: u8) {
    keep_distinct(mark);
    with_target(|| prDesc.component_data(), |data| data.outcome.set(SUCCESS));
}

/// The bare base component: an FW Profile machine that is stopped and has no data at first. Give
/// it a CrFwCmpData_t with three procedures, or derive a component of your own from it.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwBaseCmpMake() -> FwSmDesc_t {
    bare::component()
}

/// The init procedure of the bare base component: the default check, then the default action.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwCmpGetInitProc() -> FwPrDesc_t {
    bare::init_procedure()
}

/// The reset procedure of the bare base component: the default check, then the default action.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwCmpGetResetProc() -> FwPrDesc_t {
    bare::reset_procedure()
}

/// The procedure that runs CwFwBaseCmpDummyExecAction once in each execution, and never ends.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwBaseCmpGetDummyExecProc() -> FwPrDesc_t {
    bare::dummy_procedure()
}

/// In CREATED, runs the init check and action; outcome 1 leads to INITIALIZED.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwCmpInit(smDesc: FwSmDesc_t) {
    locked(|| machines::send(smDesc, Order::Fire(trigger::INIT), lifecycle::init));
}

/// In INITIALIZED or CONFIGURED, runs the configuration check and action; outcome 1 leads to
/// CONFIGURED, any other to INITIALIZED.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwCmpReset(smDesc: FwSmDesc_t) {
    locked(|| machines::send(smDesc, Order::Fire(trigger::RESET), lifecycle::reset));
}

/// In CONFIGURED, runs the shutdown action and stops the component.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwCmpShutdown(smDesc: FwSmDesc_t) {
    locked(|| machines::send(smDesc, Order::Fire(trigger::SHUTDOWN), lifecycle::shut_down));
}

/// In CONFIGURED, has the component do one step of its work.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwCmpExecute(smDesc: FwSmDesc_t) {
    locked(|| machines::send(smDesc, Order::Fire(trigger::EXECUTE), lifecycle::execute));
}

/// Whether the component is in any state but stopped.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwCmpIsStarted(smDesc: FwSmDesc_t) -> CrFwBool_t {
    with_target(|| smDesc.resolve(), |machine| machines::is_started(machine).into())
}

/// Whether the component is in CREATED.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwCmpIsInCreated(smDesc: FwSmDesc_t) -> CrFwBool_t {
    is_in(smDesc, State::Created)
}

/// Whether the component is in INITIALIZED.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwCmpIsInInitialized(smDesc: FwSmDesc_t) -> CrFwBool_t {
    is_in(smDesc, State::Initialized)
}

/// Whether the component is in CONFIGURED.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwCmpIsInConfigured(smDesc: FwSmDesc_t) -> CrFwBool_t {
    is_in(smDesc, State::Configured)
}

/// The component's instance id.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwCmpGetInstanceId(smDesc: FwSmDesc_t) -> CrFwInstanceId_t {
    with_data(smDesc, |data| data.instance_id.get())
}

/// The component's type id, such as CR_FW_INSTREAM_TYPE.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwCmpGetTypeId(smDesc: FwSmDesc_t) -> CrFwTypeId_t {
    with_data(smDesc, |data| data.type_id.get())
}

/// The procedure that the component's init hooks are given.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwCmpGetInitPr(smDesc: FwSmDesc_t) -> FwPrDesc_t {
    with_data(smDesc, ComponentData::init_handle)
}

/// The procedure that the component's configuration hooks are given.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwCmpGetResetPr(smDesc: FwSmDesc_t) -> FwPrDesc_t {
    with_data(smDesc, ComponentData::reset_handle)
}

/// The procedure that runs while the component is in CONFIGURED. It is the dummy one, except for
/// the InLoader, a manager and an InReport.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwCmpGetExecPr(smDesc: FwSmDesc_t) -> FwPrDesc_t {
    with_data(smDesc, ComponentData::execution_handle)
}

/// The default init check: sets outcome 1.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwBaseCmpDefInitCheck(prDesc: FwPrDesc_t) {
    succeed(prDesc, 1);
}

/// The default init action: sets outcome 1.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwBaseCmpDefInitAction(prDesc: FwPrDesc_t) {
    succeed(prDesc, 2);
}

/// The default configuration check: sets outcome 1.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwBaseCmpDefConfigCheck(prDesc: FwPrDesc_t) {
    succeed(prDesc, 3);
}

/// The default configuration action: sets outcome 1.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwBaseCmpDefConfigAction(prDesc: FwPrDesc_t) {
    succeed(prDesc, 4);
}

/// The default shutdown action: does nothing.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwBaseCmpDefShutdownAction(smDesc: FwSmDesc_t) {
    let _ = smDesc;
    keep_distinct(5);
}

/// The action of the dummy execution procedure: does nothing. CORDET C spells it Cw.
#[unsafe(no_mangle)]
pub extern "C" fn CwFwBaseCmpDummyExecAction(prDesc: FwPrDesc_t) {
    let _ = prDesc;
    keep_distinct(12);
}
