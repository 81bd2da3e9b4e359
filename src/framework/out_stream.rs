//! The OutStream, which stamps packets, hands them to a link, and queues those it refuses.

use core::cell::Cell;

use super::error::Reporter;
use super::stream::{self, Stream};
use super::{Lifecycle, SUCCESS, Typed, links, type_counters};
use crate::config::*;
use crate::packet::layout::LAST_SEQUENCE_COUNT;
use crate::packet::{Direction, Kind, Packet};
use crate::sys::component_data::StreamData;
use crate::sys::queue::Place;
use crate::sys::tables::{HAND_OVER, HandOver, Hooks, OUT_STREAM_HOOKS};
use crate::sys::{Component, Global, Role, cells, likely};

const TRIGGER_SEND: u16 = 4;
const TRIGGER_CONNECTION_AVAILABLE: u16 = 5;

#[derive(Clone, Copy, PartialEq)]
#[repr(u8)]
pub enum Phase {
    Ready = 1,
    Buffering,
}

pub struct OutStream {
    base: Component,
    data: StreamData<HandOver>,
    /// `None` outside CONFIGURED.
    phase: Cell<Option<Phase>>,
    is_flushing: Cell<bool>,
}

/// The counters that a packet was stamped from; they advance once the link has taken it.
#[derive(Default)]
pub(super) struct Stamped {
    pub sequence: Option<&'static Cell<SequenceCount>>,
    pub message_type: Option<&'static type_counters::Counter>,
}

static ALL: Global<[OutStream; CR_FW_NOF_OUTSTREAM]> =
    Global::new([const { OutStream::new() }; CR_FW_NOF_OUTSTREAM]);
static PLACES: Global<[Place; CR_FW_OUTSTREAM_QUEUE_TOTAL]> = Global::new(cells(None));
/// The count that the next packet of each group will carry.
static COUNTERS: Global<[Cell<SequenceCount>; CR_FW_OUTSTREAM_GROUP_TOTAL]> = Global::new(cells(0));

impl OutStream {
    const fn new() -> Self {
        Self {
            base: Component::new(),
            data: StreamData::new(None),
            phase: Cell::new(None),
            is_flushing: Cell::new(false),
        }
    }

    /// As [`Stream::make`]; the first one also sets up the type counters.
    pub fn make_with_counters(id: InstanceId) -> Option<&'static Self> {
        Self::make(id).inspect(|_| type_counters::load_set())
    }

    /// Any stream: from API 1.2 on they share their counters.
    pub fn any() -> &'static Self {
        &ALL[0]
    }

    pub fn phase(&self) -> Option<Phase> {
        self.phase.get()
    }

    /// Its destinations: the configured ones, then the registered ones.
    pub fn destinations(&'static self) -> impl Iterator<Item = AppId> {
        let added = links::added_to(self.base.index()).filter(|_| self.queue().has_storage());
        self.peers().iter().copied().chain(added)
    }

    /// Sends the packet, or queues a copy of it. The caller keeps the packet.
    #[cfg_attr(not(for_size), inline(always))]
    pub fn send(&'static self, packet: Packet) {
        if !self.offer(packet) {
            self.queue_copy(packet);
        }
    }

    /// Sends the packet if none is queued before it and the link takes it now.
    #[cfg_attr(not(for_size), inline(always))]
    pub fn offer(&'static self, packet: Packet) -> bool {
        self.phase() == Some(Phase::Ready) && self.hand_over(packet)
    }

    #[cold]
    pub(super) fn queue_copy(&'static self, packet: Packet) {
        // The stream may not be running, or the link's callback may have shut it down.
        if self.phase().is_none() {
            return;
        }
        let Some(copy) = Packet::holding(packet.bytes()) else {
            return Reporter(&self.base).plain(crOutStreamNoMorePckt);
        };
        if self.queue().push(copy) {
            self.phase.set(Some(Phase::Buffering));
        } else {
            Reporter(&self.base).plain(crOutStreamPQFull);
            copy.release();
        }
    }

    /// Offers the queued packets to the link again, until it refuses one.
    #[inline]
    pub fn flush(&'static self) {
        if self.phase() == Some(Phase::Buffering) && !self.is_flushing.replace(true) {
            self.drain();
            self.is_flushing.set(false);
        }
    }

    #[cold]
    fn drain(&'static self) {
        for _ in 0..stream::MOST_IN_ONE_CALL {
            let Some(packet) = self.queue().peek().filter(|&packet| self.hand_over(packet)) else {
                break;
            };
            // A reset from inside the link's callback has released it already.
            if self.queue().peek() == Some(packet) {
                self.queue().pop();
                packet.release();
            }
        }
        if self.phase().is_some() && self.queue().is_empty() {
            self.phase.set(Some(Phase::Ready));
        }
    }

    #[cfg_attr(not(for_size), inline(always))]
    fn hand_over(&'static self, packet: Packet) -> bool {
        let configured = self.data.middleware.get();
        let stamped = match packet.source() {
            HOST => self.stamp(packet, configured.is_none()),
            _ => Stamped::default(),
        };
        let length = packet.length();
        let is_taken = match configured {
            Some(hand_over) => hand_over(packet) == 1,
            None => {
                links::of_stream(self.base.index()).is_some_and(|link| link.offer(packet, length))
            }
        };
        if likely(is_taken) {
            self.count_handed_over(stamped, length);
        }
        is_taken
    }

    #[inline]
    pub(super) fn count_handed_over(&self, stamped: Stamped, length: usize) {
        stamped.advance();
        self.data.packets_handed_over.update(|count| count.wrapping_add(1));
        self.data.bytes_handed_over.update(|count| count.wrapping_add(length as _));
    }

    #[cfg_attr(not(for_size), inline(always))]
    fn stamp(&'static self, packet: Packet, is_registered: bool) -> Stamped {
        let group = packet.group();
        let mut sequence = self.counter(group);
        if is_registered
            && packet.direction() == Direction::Command
            && let Some(route) = links::route(packet.destination())
        {
            sequence = Some(&route.command_count);
        }
        if sequence.is_none() {
            Reporter(&self.base).about_group(crOutStreamIllGroup, group);
            if policy::ILLEGAL_GROUP_LEAVES_UNSTAMPED {
                return Stamped::default();
            }
        }
        packet.set_sequence_count(sequence.map_or(0, Cell::get));

        let mut message_type = None;
        if policy::HAS_TYPE_COUNTERS {
            let kind = Kind::new(packet.service(), packet.subtype(), 0);
            message_type = type_counters::counter(packet.destination(), kind);
            packet.set_type_count(message_type.map_or(0, Cell::get));
        }
        packet.seal();
        Stamped { sequence, message_type }
    }

    fn clear(&'static self) {
        self.queue().release_all();
        self.data.packets_handed_over.set(0);
        self.data.bytes_handed_over.set(0);
    }
}

impl Stamped {
    #[inline]
    fn advance(self) {
        let mask = if cfg!(app_packets) { !0 } else { LAST_SEQUENCE_COUNT as SequenceCount };
        if let Some(counter) = self.sequence {
            counter.update(|count| count.wrapping_add(1) & mask);
        }
        if let Some(counter) = self.message_type {
            counter.update(|count| count.wrapping_add(1));
        }
    }
}

impl Stream for OutStream {
    type Middleware = HandOver;

    const ILLEGAL_ID: CrFwAppErrCode_t = crOutStreamIllId;
    const UNKNOWN_PEER: CrFwAppErrCode_t = crOutStreamUndefDest;

    fn data(&'static self) -> &'static StreamData<HandOver> {
        &self.data
    }

    fn middleware(index: usize) -> Option<HandOver> {
        HAND_OVER.get(index).copied()
    }

    fn layouts() -> &'static [StreamLayout] {
        &CR_FW_OUTSTREAM_LAYOUTS
    }

    fn all_places() -> &'static [Place] {
        &*PLACES
    }

    fn all_counters() -> &'static [Cell<SequenceCount>] {
        &*COUNTERS
    }

    fn hooks(&'static self) -> Hooks {
        OUT_STREAM_HOOKS.of(self.base.index())
    }

    #[cfg_attr(not(for_size), inline(always))]
    fn index_for(destination: AppId) -> Option<usize> {
        match stream::paired(CR_FW_OUTSTREAM_PAIRS, destination) {
            None => links::stream_for(destination),
            paired => paired,
        }
    }

    fn default_init(&'static self) {
        self.open();
        self.base.set_outcome(SUCCESS);
    }

    fn default_configure(&'static self) {
        self.clear();
        self.base.set_outcome(SUCCESS);
    }

    fn default_shut_down(&'static self) {
        self.clear();
        self.close();
    }
}

impl Lifecycle for OutStream {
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
        self.counters().iter().for_each(|counter| counter.set(1));
        type_counters::restart();
        links::restart_counts();
        self.phase.set(Some(Phase::Ready));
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
        match (trigger, self.data.packet.get()) {
            (TRIGGER_SEND, Some(packet)) => self.send(packet),
            (TRIGGER_CONNECTION_AVAILABLE, _) => self.flush(),
            _ => {}
        }
    }
}

impl Typed for OutStream {
    const ROLE: Role = Role::OutStream;
    const WRONG_HANDLE: CrFwAppErrCode_t = crNotOutStream;

    fn all() -> &'static [Self] {
        &*ALL
    }
}
