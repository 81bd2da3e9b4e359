//! What an application gives the Control Framework, and gets back from it.

use core::ffi::{c_uchar, c_uint, c_ushort, c_void};

use crate::sys::CrFwBool_t;

/// The id of an activity, a mode, an activity manager or a pool. Each of the four has its own ids,
/// and any value may be used.
pub type CrCtId_t = c_ushort;

/// A check of an activity or a mode. Returns non-zero to pass; NULL always passes.
pub type CrCtCheck_t = Option<extern "C" fn(context: *mut c_void) -> CrFwBool_t>;

/// An action of an activity or a mode. NULL does nothing.
pub type CrCtAction_t = Option<extern "C" fn(context: *mut c_void)>;

/// The activity reads the item.
pub const CR_CT_IN: c_uchar = 1;
/// The activity writes the item.
pub const CR_CT_OUT: c_uchar = 2;
/// The activity reads and writes the item.
pub const CR_CT_IN_OUT: c_uchar = 3;

/// A link between a variable of an activity's and a data pool item. Exactly one of `copy` and
/// `pointer` is set, and what it points to must outlive the link. CR_CT_COPY and CR_CT_POINTER
/// fill in the first five fields.
#[repr(C)]
pub struct CrCtLink_t {
    /// The item's id.
    pub item: c_ushort,
    /// CR_CT_IN, CR_CT_OUT or CR_CT_IN_OUT.
    pub direction: c_uchar,
    /// For a copy link: the variable that an input is copied to, and an output from.
    pub copy: *mut c_void,
    /// For a pointer link: the address of a pointer, which the library points to the item.
    pub pointer: *mut c_void,
    /// The size of the copy, which must be that of the linked elements. For a pointer link, the
    /// size of what it points to: one element, or all the linked ones.
    pub size: usize,
    /// The first linked element of an array.
    pub firstElement: c_ushort,
    /// How many are linked; 0 for all from firstElement on.
    pub nOfElements: c_ushort,
}

/// An activity. Everything but its id is optional.
#[derive(Clone, Copy)]
#[repr(C)]
pub struct CrCtActivity_t {
    /// Its id.
    pub id: CrCtId_t,
    /// Its type, which has a meaning only to the application.
    pub activityType: c_uchar,
    /// Its subtype, likewise.
    pub activitySubType: c_uchar,
    /// Its first links. The array is copied.
    pub links: *const CrCtLink_t,
    /// The length of `links`.
    pub nOfLinks: c_uint,
    /// Decides whether it can be initialised. Its inputs have been copied by then.
    pub initCheck: CrCtCheck_t,
    /// Runs once, when it has been initialised.
    pub initAction: CrCtAction_t,
    /// Decides whether an execution goes ahead. It runs before the inputs are copied.
    pub propagationCheck: CrCtCheck_t,
    /// Runs after the inputs have been copied.
    pub inputReadAction: CrCtAction_t,
    /// Computes the outputs and the next state.
    pub propagationAction: CrCtAction_t,
    /// Runs before the outputs are copied.
    pub outputWriteAction: CrCtAction_t,
    /// Runs when it is enabled, or comes into a current mode. It cannot change the data pool.
    pub startAction: CrCtAction_t,
    /// Runs when it is disabled, or leaves a current mode. It cannot change the data pool.
    pub endAction: CrCtAction_t,
    /// Its internal state, which disabling it resets. It must outlive the library.
    pub state: *mut c_void,
    /// What that state is reset to, which must outlive the library. If NULL, all zero.
    pub initialState: *const c_void,
    /// The size of each of the two.
    pub stateSize: usize,
    /// Is passed to each callback.
    pub context: *mut c_void,
}

/// What an activity is, and its present state.
#[repr(C)]
pub struct CrCtActivityStatus_t {
    /// Its type.
    pub activityType: c_uchar,
    /// Its subtype.
    pub activitySubType: c_uchar,
    /// Whether it is enabled.
    pub isEnabled: CrFwBool_t,
    /// Whether it is held.
    pub isHeld: CrFwBool_t,
    /// Whether it is loaded in any mode.
    pub isInUse: CrFwBool_t,
}

/// An activity's place in a mode.
#[derive(Clone, Copy)]
#[repr(C)]
pub struct CrCtMember_t {
    /// The activity's id.
    pub activity: CrCtId_t,
    /// Its activity set. Sets are executed in ascending order.
    pub set: c_uchar,
}

/// An operational mode. Everything but its id is optional.
#[derive(Clone, Copy)]
#[repr(C)]
pub struct CrCtMode_t {
    /// Its id.
    pub id: CrCtId_t,
    /// Its first activities. The array is copied.
    pub members: *const CrCtMember_t,
    /// The length of `members`.
    pub nOfMembers: c_uint,
    /// Unless it is 0, the sets are numbered below this.
    pub maxNOfSets: c_uint,
    /// Unless it is 0, the most activities in one set.
    pub maxSetSize: c_uint,
    /// Decides whether it can be entered.
    pub entryCheck: CrCtCheck_t,
    /// Decides whether it can be left.
    pub exitCheck: CrCtCheck_t,
    /// Runs when it has become current, before its activities' start actions.
    pub entryAction: CrCtAction_t,
    /// Runs as it is left, after its activities' end actions.
    pub exitAction: CrCtAction_t,
    /// Is passed to each callback.
    pub context: *mut c_void,
}

/// Returns non-zero to ask for a change to the mode that it has written to `next`.
pub type CrCtUpdateCheck_t = Option<
    extern "C" fn(current: CrCtId_t, next: &mut CrCtId_t, context: *mut c_void) -> CrFwBool_t,
>;

/// Returns non-zero if the change between these modes is legal.
pub type CrCtTransitionCheck_t =
    Option<extern "C" fn(from: CrCtId_t, to: CrCtId_t, context: *mut c_void) -> CrFwBool_t>;

/// Is told of a change of mode.
pub type CrCtUpdateAction_t =
    Option<extern "C" fn(from: CrCtId_t, to: CrCtId_t, context: *mut c_void)>;

/// An activity manager. Everything but its id and its initial mode is optional.
#[derive(Clone, Copy)]
#[repr(C)]
pub struct CrCtManager_t {
    /// Its id.
    pub id: CrCtId_t,
    /// The mode that it starts in.
    pub initialMode: CrCtId_t,
    /// Its other modes; the initial one may be listed too. The array is copied.
    pub modes: *const CrCtId_t,
    /// The length of `modes`.
    pub nOfModes: c_uint,
    /// Runs first in each activation. If NULL, the mode only changes on request.
    pub updateCheck: CrCtUpdateCheck_t,
    /// If NULL, every transition is legal.
    pub transitionCheck: CrCtTransitionCheck_t,
    /// Runs last in each change of mode.
    pub updateAction: CrCtUpdateAction_t,
    /// Is passed to each callback.
    pub context: *mut c_void,
}

/// The present state of an activity manager.
#[repr(C)]
pub struct CrCtManagerStatus_t {
    /// Its current mode.
    pub mode: CrCtId_t,
    /// The CrFwStatus_t of the latest change that its update check asked for; at first crStatusOk.
    pub updateStatus: c_uint,
    /// How many of those changes were refused.
    pub nOfRefusedUpdates: c_uint,
}
