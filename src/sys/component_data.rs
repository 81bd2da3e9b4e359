//! The structs that `cmpSpecificData` points to, as `cordet/structs.h` declares them.

use core::cell::Cell;
use core::ptr::null;

use super::queue::PacketQueue;
use super::tables::{HandOver, Poll};
use super::{Component, CrFwBool_t, Packet};
use crate::config::*;

/// Stands for a function pointer that the library does not keep up.
type Unused = Cell<usize>;

const fn unused<const N: usize>() -> [Unused; N] {
    super::cells(0)
}

#[repr(C)]
pub struct CommandData {
    pub pool_index: Cell<CrFwInFactoryPoolIndex_t>,
    pub tracking_index: Cell<CrFwTrackingIndex_t>,
    callbacks: [Unused; 6],
    pub step: Cell<CrFwProgressStepId_t>,
    pub is_completed: Cell<CrFwBool_t>,
    pub failed_steps: Cell<CrFwExecStepId_t>,
    pub packet: Cell<Option<Packet>>,
}

impl CommandData {
    pub const fn new() -> Self {
        Self {
            pool_index: Cell::new(0),
            tracking_index: Cell::new(0),
            callbacks: unused(),
            step: Cell::new(0),
            is_completed: Cell::new(0),
            failed_steps: Cell::new(0),
            packet: Cell::new(None),
        }
    }
}

#[repr(C)]
pub struct ReportData {
    pub pool_index: Cell<CrFwInFactoryPoolIndex_t>,
    pub tracking_index: Cell<CrFwTrackingIndex_t>,
    callbacks: [Unused; 2],
    pub packet: Cell<Option<Packet>>,
}

impl ReportData {
    pub const fn new() -> Self {
        Self {
            pool_index: Cell::new(0),
            tracking_index: Cell::new(0),
            callbacks: unused(),
            packet: Cell::new(None),
        }
    }
}

#[repr(C)]
pub struct OutgoingData {
    pub registry_index: Cell<u16>,
    pub pool_index: Cell<CrFwOutFactoryPoolIndex_t>,
    pub tracking_index: Cell<CrFwTrackingIndex_t>,
    callbacks: [Unused; 5],
    pub packet: Cell<Option<Packet>>,
}

impl OutgoingData {
    pub const fn new() -> Self {
        Self {
            registry_index: Cell::new(0),
            pool_index: Cell::new(0),
            tracking_index: Cell::new(0),
            callbacks: unused(),
            packet: Cell::new(None),
        }
    }
}

/// A slot of a manager. C sees a handle, or NULL.
pub type Seat = Cell<Option<&'static Component>>;

/// The data of either kind of manager. They differ only in unused fields at the end.
#[repr(C)]
pub struct ManagerData {
    pub seats: Cell<*const Seat>,
    pub loaded: Cell<CrFwCounterU2_t>,
    pub pending: Cell<CrFwCounterU1_t>,
    rest: [Unused; 3],
}

impl ManagerData {
    pub const fn new() -> Self {
        Self {
            seats: Cell::new(null()),
            loaded: Cell::new(0),
            pending: Cell::new(0),
            rest: unused(),
        }
    }
}

/// The functions through which an InStream polls its middleware.
#[derive(Clone, Copy)]
#[repr(C)]
pub struct Polling {
    pub collect: Option<Poll<Option<Packet>>>,
    pub is_available: Option<Poll<CrFwBool_t>>,
}

/// The data of a stream, whose function pointers are in an `M`.
#[repr(C)]
pub struct StreamData<M> {
    #[cfg(api_1_0)]
    peer: Cell<AppId>,
    pub queue: PacketQueue,
    #[cfg(api_1_0)]
    counters: Cell<*const Cell<SequenceCount>>,
    pub middleware: Cell<M>,
    pub packet: Cell<Option<Packet>>,
    /// These two are only in an OutStream of the current API; C does not look for them elsewhere.
    pub packets_handed_over: Cell<CrFwCounterU3_t>,
    pub bytes_handed_over: Cell<CrFwCounterU3_t>,
}

impl<M> StreamData<M> {
    pub const fn new(middleware: M) -> Self {
        Self {
            #[cfg(api_1_0)]
            peer: Cell::new(0),
            queue: PacketQueue::new(),
            #[cfg(api_1_0)]
            counters: Cell::new(null()),
            middleware: Cell::new(middleware),
            packet: Cell::new(None),
            packets_handed_over: Cell::new(0),
            bytes_handed_over: Cell::new(0),
        }
    }

    /// Fills in the fields that only API 1.0 has.
    pub fn describe(&self, _peers: &[AppId], _counters: Option<&'static [Cell<SequenceCount>]>) {
        #[cfg(api_1_0)]
        {
            self.peer.set(_peers.first().copied().unwrap_or(0));
            self.counters.set(_counters.map_or(null(), <[_]>::as_ptr));
        }
    }
}

const _: () = assert!(
    size_of::<CommandData>() == SIZE_OF_CrFwInCmdData_t
        && size_of::<ReportData>() == SIZE_OF_CrFwInRepData_t
        && size_of::<OutgoingData>() == SIZE_OF_CrFwOutCmpData_t
        && size_of::<ManagerData>() >= SIZE_OF_CrFwInManagerData_t
        && size_of::<ManagerData>() >= SIZE_OF_CrFwOutManagerData_t
        && core::mem::offset_of!(StreamData<Polling>, packets_handed_over)
            == SIZE_OF_CrFwInStreamData_t
        && size_of::<StreamData<HandOver>>() >= SIZE_OF_CrFwOutStreamData_t,
    "the C compiler lays out the structs of cordet/structs.h differently from Rust"
);
