//! The InStream, which queues the packets that arrive and watches their sequence counts.

use core::cell::Cell;

use super::error::Reporter;
use super::stream::{self, Stream};
use super::{Lifecycle, SUCCESS, Typed};
use crate::config::*;
use crate::packet::Packet;
use crate::packet::layout::LAST_SEQUENCE_COUNT;
use crate::sys::component_data::{Polling, StreamData};
use crate::sys::queue::Place;
use crate::sys::tables::{COLLECT, Hooks, IN_STREAM_HOOKS, IS_AVAILABLE};
use crate::sys::{Component, Global, Role, cells};

const TRIGGER_GET_PACKET: u16 = 8;
const TRIGGER_PACKET_AVAILABLE: u16 = 9;

#[derive(Clone, Copy, PartialEq)]
#[repr(u8)]
pub enum Phase {
    Waiting = 1,
    PacketAvailable,
}

pub struct InStream {
    base: Component,
    data: StreamData<Polling>,
    /// `None` outside CONFIGURED.
    phase: Cell<Option<Phase>>,
}

static ALL: Global<[InStream; CR_FW_NOF_INSTREAM]> =
    Global::new([const { InStream::new() }; CR_FW_NOF_INSTREAM]);
static PLACES: Global<[Place; CR_FW_INSTREAM_QUEUE_TOTAL]> = Global::new(cells(None));
/// The last count of each group. 0 means that none has come, unless the group has wrapped.
static COUNTERS: Global<[Cell<SequenceCount>; CR_FW_INSTREAM_GROUP_TOTAL]> = Global::new(cells(0));
static HAS_WRAPPED: Global<[Cell<bool>; CR_FW_INSTREAM_GROUP_TOTAL]> = Global::new(cells(false));

impl InStream {
    const fn new() -> Self {
        Self {
            base: Component::new(),
            data: StreamData::new(Polling { collect: None, is_available: None }),
            phase: Cell::new(None),
        }
    }

    /// Any stream: from API 1.2 on they share their counters.
    pub fn any() -> &'static Self {
        &ALL[0]
    }

    pub fn phase(&self) -> Option<Phase> {
        self.phase.get()
    }

    /// Whether it has a middleware to poll, and is not only fed by `intake`.
    pub fn is_polled(&self) -> bool {
        self.data.middleware.get().collect.is_some()
    }

    /// Collects whatever the middleware has.
    pub fn poll(&'static self) {
        if self.phase().is_some() {
            self.collect();
            self.note_arrivals();
        }
    }

    pub(super) fn note_arrivals(&'static self) {
        if self.phase().is_some() && !self.queue().is_empty() {
            self.phase.set(Some(Phase::PacketAvailable));
        }
    }

    /// The oldest packet, which the caller must release.
    #[inline]
    pub fn take(&'static self) -> Option<Packet> {
        if self.phase() != Some(Phase::PacketAvailable) {
            return None;
        }
        let packet = self.queue().pop();
        if self.queue().is_empty() {
            self.phase.set(Some(Phase::Waiting));
        }
        packet
    }

    #[inline]
    fn is_available(&'static self) -> bool {
        let check = self.data.middleware.get().is_available;
        check.is_some_and(|check| check.call(self.peers()) != 0)
    }

    #[inline]
    fn collect(&'static self) {
        let Polling { collect: Some(collect), is_available: Some(check) } =
            self.data.middleware.get()
        else {
            return;
        };
        let sources = self.peers();
        for _ in 0..stream::MOST_IN_ONE_CALL {
            let Some(packet) = (check.call(sources) != 0).then(|| collect.call(sources)).flatten()
            else {
                return;
            };
            #[cfg(not(app_packets))]
            if !super::intake::is_whole(self, packet) {
                packet.release();
                continue;
            }
            self.check_sequence(packet);
            self.enqueue(packet);
        }
    }

    /// Takes over the packet, and says whether there was room for it.
    #[inline]
    pub(super) fn enqueue(&'static self, packet: Packet) -> bool {
        let is_queued = self.queue().push(packet);
        if !is_queued {
            Reporter(&self.base).plain(crInStreamPQFull);
            packet.release();
        }
        is_queued
    }

    #[inline]
    pub(super) fn check_sequence(&'static self, packet: Packet) {
        if packet.destination() != HOST {
            return;
        }
        let group = packet.group();
        let index = self.counter_index(group).unwrap_or(usize::MAX);
        let (Some(counter), Some(has_wrapped)) = (COUNTERS.get(index), HAS_WRAPPED.get(index))
        else {
            return Reporter(&self.base).about_group(crInStreamIllGroup, group);
        };
        let (last, actual) = (counter.get(), packet.sequence_count());
        // The count of an application's own packets may have 14 bits too, or more.
        let is_at_end = last as u64 == u64::from(LAST_SEQUENCE_COUNT);
        let wraps = is_at_end && actual == 0;
        let expected = if is_at_end && cfg!(not(app_packets)) { 0 } else { last.wrapping_add(1) };
        if actual != expected && !wraps && (last != 0 || has_wrapped.get()) {
            Reporter(&self.base).about_gap(crInStreamSCErr, expected, actual, packet);
        }
        counter.set(actual);
        has_wrapped.set(wraps);
    }

    /// Sets the last count of a group; 0 lets any count come next. Returns false for no group.
    pub fn set_counter(&'static self, group: Group, count: SequenceCount) -> bool {
        let has_wrapped = self.counter_index(group).and_then(|index| HAS_WRAPPED.get(index));
        if let Some(has_wrapped) = has_wrapped {
            has_wrapped.set(false);
        }
        self.counter(group).map(|counter| counter.set(count)).is_some()
    }
}

impl Stream for InStream {
    type Middleware = Polling;

    const ILLEGAL_ID: CrFwAppErrCode_t = crInStreamIllId;
    const UNKNOWN_PEER: CrFwAppErrCode_t = crInStreamUndefDest;

    fn data(&'static self) -> &'static StreamData<Polling> {
        &self.data
    }

    fn middleware(index: usize) -> Option<Polling> {
        Some(Polling { collect: *COLLECT.get(index)?, is_available: *IS_AVAILABLE.get(index)? })
    }

    fn layouts() -> &'static [StreamLayout] {
        &CR_FW_INSTREAM_LAYOUTS
    }

    fn all_places() -> &'static [Place] {
        &*PLACES
    }

    fn all_counters() -> &'static [Cell<SequenceCount>] {
        &*COUNTERS
    }

    fn hooks(&'static self) -> Hooks {
        IN_STREAM_HOOKS.of(self.base.index())
    }

    fn index_for(source: AppId) -> Option<usize> {
        stream::paired(CR_FW_INSTREAM_PAIRS, source)
    }

    fn default_init(&'static self) {
        self.open();
    }

    fn default_configure(&'static self) {
        self.queue().release_all();
        for group in 0..self.counters().len() {
            self.set_counter(group as Group, 0);
        }
        self.base.set_outcome(SUCCESS);
    }

    fn default_shut_down(&'static self) {
        self.close();
    }
}

impl Lifecycle for InStream {
    fn base(&'static self) -> &'static Component {
        &self.base
    }

    fn initialise(&'static self) {
        self.run_init_hooks();
    }

    fn configure(&'static self) {
        self.run_config_hooks();
    }

    fn enter_configured(&'static self) {
        let has_packets = self.is_available();
        if has_packets {
            self.collect();
        }
        if self.base.execution.is_running.get() {
            self.phase.set(Some(if has_packets { Phase::PacketAvailable } else { Phase::Waiting }));
        }
    }

    fn leave_configured(&'static self) {
        self.phase.set(None);
    }

    fn shut_down(&'static self) {
        self.run_shutdown_hook();
    }

    fn substate(&'static self) -> Option<u8> {
        self.phase().map(|phase| phase as u8)
    }

    fn trigger(&'static self, trigger: u16) {
        match trigger {
            TRIGGER_GET_PACKET => self.data.packet.set(self.take()),
            TRIGGER_PACKET_AVAILABLE => self.poll(),
            _ => {}
        }
    }
}

impl Typed for InStream {
    const ROLE: Role = Role::InStream;
    const WRONG_HANDLE: CrFwAppErrCode_t = crNotInStream;

    fn all() -> &'static [Self] {
        &*ALL
    }
}
