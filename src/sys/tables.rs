//! The mission's callbacks, as `ffi/glue/tables.c` expands them from its headers.
//!
//! Any callback may be NULL, which selects the default.

use core::cell::Cell;
use core::{ptr, slice};

use super::{CrFwBool_t, FwPrDesc_t, FwSmDesc_t, Packet};
use crate::config::*;

pub type Action = Option<extern "C" fn(FwSmDesc_t)>;
pub type Check = Option<extern "C" fn(FwSmDesc_t) -> CrFwBool_t>;
pub type HandOver = Option<extern "C" fn(Packet) -> CrFwBool_t>;
pub type ProcedureAction = Option<extern "C" fn(FwPrDesc_t)>;
pub type ProcedureCheck = Option<extern "C" fn(FwPrDesc_t) -> CrFwBool_t>;

#[repr(C)]
pub struct CommandCallbacks {
    pub is_valid: ProcedureCheck,
    pub is_ready: Check,
    pub start: Action,
    pub progress: Action,
    pub terminate: Action,
    pub abort: Action,
}

#[repr(C)]
pub struct ReportCallbacks {
    pub update: ProcedureAction,
    pub is_valid: ProcedureCheck,
}

#[repr(C)]
pub struct OutgoingCallbacks {
    pub is_enabled: Check,
    pub is_ready: Check,
    pub is_repeat: Check,
    pub update: Action,
    pub serialize: Action,
}

impl OutgoingCallbacks {
    /// Replaces each of the library's own defaults with NULL, which means the same and costs no
    /// call.
    pub fn without_defaults(&self) -> Self {
        Self {
            is_enabled: unless(self.is_enabled, CrFwOutCmpDefEnableCheck),
            is_ready: unless(self.is_ready, CrFwSmCheckAlwaysTrue),
            is_repeat: unless(self.is_repeat, CrFwSmCheckAlwaysFalse),
            update: unless(self.update, CrFwSmEmptyAction),
            serialize: unless(self.serialize, CrFwOutCmpDefSerialize),
        }
    }
}

type Callback<R> = extern "C" fn(FwSmDesc_t) -> R;

#[inline]
fn unless<R>(given: Option<Callback<R>>, default: Callback<R>) -> Option<Callback<R>> {
    let address = given.map_or(0, |given| given as usize);
    if address == default as usize { None } else { given }
}

// Exports that tables name as defaults. Only their addresses are used here.
unsafe extern "C" {
    safe fn CrFwOutCmpDefEnableCheck(component: FwSmDesc_t) -> CrFwBool_t;
    safe fn CrFwOutCmpDefSerialize(component: FwSmDesc_t);
    safe fn CrFwOutLoadDefOutManagerActivate(manager: FwSmDesc_t);
    safe fn CrFwOutLoaderDefOutManagerSelect(component: FwSmDesc_t) -> FwSmDesc_t;
    safe fn CrFwSmCheckAlwaysFalse(component: FwSmDesc_t) -> CrFwBool_t;
    safe fn CrFwSmCheckAlwaysTrue(component: FwSmDesc_t) -> CrFwBool_t;
    safe fn CrFwSmEmptyAction(component: FwSmDesc_t);
}

/// A `CrFwInCmdKindDesc_t` or a `CrFwInRepKindDesc_t`.
#[repr(C)]
pub struct IncomingRow<C> {
    pub service: ServiceType,
    pub subtype: Subtype,
    pub discriminant: Discriminant,
    #[cfg(not(any(api_1_0, api_1_2)))]
    length: CrFwPcktLength_t,
    pub callbacks: C,
}

impl<C> IncomingRow<C> {
    /// The length that the row's packets must have, or 0 for any.
    pub fn length(&self) -> usize {
        #[cfg(not(any(api_1_0, api_1_2)))]
        return self.length as usize;
        #[cfg(any(api_1_0, api_1_2))]
        return 0;
    }
}

/// A `CrFwOutCmpKindDesc_t`.
#[repr(C)]
pub struct OutgoingRow {
    pub service: ServiceType,
    pub subtype: Subtype,
    pub discriminant: Discriminant,
    pub direction: CrFwCmdRepType_t,
    pub length: CrFwPcktLength_t,
    pub callbacks: OutgoingCallbacks,
}

const _: () = assert!(
    size_of::<IncomingRow<CommandCallbacks>>() == SIZE_OF_CrFwInCmdKindDesc_t
        && size_of::<IncomingRow<ReportCallbacks>>() == SIZE_OF_CrFwInRepKindDesc_t
        && size_of::<OutgoingRow>() == SIZE_OF_CrFwOutCmpKindDesc_t,
    "the C compiler lays out the kind tables differently from Rust"
);

/// The life-cycle hooks of one component.
#[derive(Clone, Copy, Default)]
pub struct Hooks {
    pub init_check: ProcedureAction,
    pub init_action: ProcedureAction,
    pub config_check: ProcedureAction,
    pub config_action: ProcedureAction,
    pub shutdown_action: Action,
}

/// The hooks of `N` components.
#[repr(C)]
pub struct HookLists<const N: usize> {
    init_check: [ProcedureAction; N],
    init_action: [ProcedureAction; N],
    config_check: [ProcedureAction; N],
    config_action: [ProcedureAction; N],
    shutdown_action: [Action; N],
}

impl<const N: usize> HookLists<N> {
    pub fn of(&self, index: usize) -> Hooks {
        if index >= N {
            return Hooks::default();
        }
        Hooks {
            init_check: self.init_check[index],
            init_action: self.init_action[index],
            config_check: self.config_check[index],
            config_action: self.config_action[index],
            shutdown_action: self.shutdown_action[index],
        }
    }
}

/// A collect function or an availability check, which is told the stream's sources.
#[derive(Clone, Copy)]
#[repr(transparent)]
pub struct Poll<R>(
    #[cfg(api_1_0)] extern "C" fn(AppId) -> R,
    #[cfg(not(api_1_0))] extern "C" fn(AppId, *const AppId) -> R,
);

impl<R> Poll<R> {
    pub fn call(self, sources: &'static [AppId]) -> R {
        #[cfg(api_1_0)]
        return self.0(sources.first().copied().unwrap_or(0));
        #[cfg(not(api_1_0))]
        return self.0(sources.len() as AppId, sources.as_ptr());
    }
}

type KeySetter = extern "C" fn(&Cell<CrFwCounterU2_t>, &Cell<*const CrFwDestTypeKey_t>);
type InManagerSelector =
    extern "C" fn(ServiceType, Subtype, Discriminant, CrFwCmdRepType_t) -> InstanceId;

unsafe extern "C" {
    // A table with no rows does not exist in C; see `rows`.
    safe static cordet_command_rows: [IncomingRow<CommandCallbacks>; CR_FW_INCMD_NKINDS];
    safe static cordet_report_rows: [IncomingRow<ReportCallbacks>; CR_FW_INREP_NKINDS];
    safe static cordet_outgoing_rows: [OutgoingRow; CR_FW_OUTCMP_NKINDS];
    safe static cordet_type_counter_set: Option<KeySetter>;
    safe static cordet_select_out_manager: Option<Callback<FwSmDesc_t>>;
    safe static cordet_activate_out_manager: Action;

    #[link_name = "cordet_reroute"]
    pub safe static REROUTE: Option<extern "C" fn(AppId) -> AppId>;
    #[link_name = "cordet_select_in_manager"]
    pub safe static SELECT_IN_MANAGER: Option<InManagerSelector>;

    #[link_name = "cordet_collect"]
    pub safe static COLLECT: [Option<Poll<Option<Packet>>>; CR_FW_NOF_INSTREAM];
    #[link_name = "cordet_is_available"]
    pub safe static IS_AVAILABLE: [Option<Poll<CrFwBool_t>>; CR_FW_NOF_INSTREAM];
    #[link_name = "cordet_hand_over"]
    pub safe static HAND_OVER: [HandOver; CR_FW_NOF_OUTSTREAM];

    #[link_name = "cordet_in_stream_hooks"]
    pub safe static IN_STREAM_HOOKS: HookLists<CR_FW_NOF_INSTREAM>;
    #[link_name = "cordet_out_stream_hooks"]
    pub safe static OUT_STREAM_HOOKS: HookLists<CR_FW_NOF_OUTSTREAM>;
    #[link_name = "cordet_out_loader_hooks"]
    pub safe static OUT_LOADER_HOOKS: HookLists<1>;
}

/// The mission's choice of OutManager, unless it is the default one.
#[inline]
pub fn out_manager_selector() -> Option<Callback<FwSmDesc_t>> {
    unless(cordet_select_out_manager, CrFwOutLoaderDefOutManagerSelect)
}

/// The mission's activation of an OutManager, unless it is the default one.
#[inline]
pub fn out_manager_activator() -> Action {
    unless(cordet_activate_out_manager, CrFwOutLoadDefOutManagerActivate)
}

pub fn command_rows() -> &'static [IncomingRow<CommandCallbacks>] {
    if const { CR_FW_INCMD_NKINDS == 0 } { &[] } else { &cordet_command_rows }
}

pub fn report_rows() -> &'static [IncomingRow<ReportCallbacks>] {
    if const { CR_FW_INREP_NKINDS == 0 } { &[] } else { &cordet_report_rows }
}

pub fn outgoing_rows() -> &'static [OutgoingRow] {
    if const { CR_FW_OUTCMP_NKINDS == 0 } { &[] } else { &cordet_outgoing_rows }
}

/// Asks the mission's `CR_FW_OUTSTREAM_SET_DTS` function for the keys that have a type counter.
pub fn type_counter_keys() -> &'static [CrFwDestTypeKey_t] {
    let (count, keys) = (Cell::new(0), Cell::new(ptr::null()));
    if let Some(set) = cordet_type_counter_set {
        set(&count, &keys);
    }
    if keys.get().is_null() {
        return &[];
    }
    // SAFETY: the function gives that many keys, which stay valid.
    unsafe { slice::from_raw_parts(keys.get(), count.get() as usize) }
}
