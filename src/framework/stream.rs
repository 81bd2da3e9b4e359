//! What the InStream and the OutStream share: a queue, peers, sequence counters and hooks.

use core::cell::Cell;
use core::ptr;

use super::lifecycle::{self, check_then_act};
use super::{Lifecycle, Typed};
use crate::config::{
    AppId, CrFwAppErrCode_t, Group, InstanceId, SequenceCount, StreamLayout, policy,
};
use crate::sys::component_data::StreamData;
use crate::sys::queue::{PacketQueue, Place};
use crate::sys::tables::Hooks;
use crate::sys::{Component, error_code};

/// The most packets that one call collects or hands over, in case a middleware never runs dry.
pub const MOST_IN_ONE_CALL: usize = 0xFFFF;

/// A stream of one direction.
pub trait Stream: Typed {
    /// The mission's functions through which it reaches the middleware.
    type Middleware: Copy;

    const ILLEGAL_ID: CrFwAppErrCode_t;
    const UNKNOWN_PEER: CrFwAppErrCode_t;

    fn data(&'static self) -> &'static StreamData<Self::Middleware>;
    fn middleware(index: usize) -> Option<Self::Middleware>;
    fn layouts() -> &'static [StreamLayout];
    fn all_places() -> &'static [Place];
    fn all_counters() -> &'static [Cell<SequenceCount>];
    fn hooks(&'static self) -> Hooks;

    /// The index of the stream that serves `peer`.
    fn index_for(peer: AppId) -> Option<usize>;

    fn default_init(&'static self);
    fn default_configure(&'static self);
    fn default_shut_down(&'static self);

    fn make(id: InstanceId) -> Option<&'static Self> {
        let stream = error_code::expect(Self::all().get(id as usize), Self::ILLEGAL_ID)?;
        if lifecycle::make(
            stream.base(),
            Self::ROLE,
            id as usize,
            ptr::from_ref(stream.data()).cast(),
        ) {
            stream.data().describe(stream.configured_peers(), None);
            if let Some(middleware) = Self::middleware(id as usize) {
                stream.data().middleware.set(middleware);
            }
        }
        Some(stream)
    }

    /// The stream that serves `peer`, if it has been made.
    #[cfg_attr(not(for_size), inline(always))]
    fn find(peer: AppId) -> Option<&'static Self> {
        Self::all().get(Self::index_for(peer)?).filter(|stream| stream.base().role().is_some())
    }

    /// As [`Self::find`], but an unknown peer sets the error code.
    #[cfg_attr(not(for_size), inline(always))]
    fn serving(peer: AppId) -> Option<&'static Self> {
        let stream = Self::find(peer);
        if stream.is_none() {
            Self::note_miss(peer);
        }
        stream
    }

    #[cold]
    fn note_miss(peer: AppId) {
        if policy::UNMADE_STREAM_IS_ERROR || Self::index_for(peer).is_none() {
            error_code::set(Self::UNKNOWN_PEER);
        }
    }

    #[inline]
    fn layout(&'static self) -> Option<&'static StreamLayout> {
        Self::layouts().get(self.base().index())
    }

    #[inline]
    fn queue(&'static self) -> &'static PacketQueue {
        &self.data().queue
    }

    #[inline]
    fn configured_peers(&'static self) -> &'static [AppId] {
        self.layout().map_or(&[], |layout| layout.peers)
    }

    /// The peers that it has now: none before the init action or after the shutdown action.
    #[inline]
    fn peers(&'static self) -> &'static [AppId] {
        let is_known = policy::PEERS_KNOWN_FROM_MAKE || self.queue().has_storage();
        if is_known { self.configured_peers() } else { &[] }
    }

    /// The place of a group's counter among [`Self::all_counters`], if the group is legal.
    #[inline]
    fn counter_index(&'static self, group: Group) -> Option<usize> {
        if !policy::COUNTERS_PER_STREAM {
            return Some(group as usize);
        }
        let span = self.layout()?.groups;
        ((group as usize) < span.length).then(|| span.start + group as usize)
    }

    #[inline]
    fn counter(&'static self, group: Group) -> Option<&'static Cell<SequenceCount>> {
        Self::all_counters().get(self.counter_index(group)?)
    }

    /// The sequence counters that it uses, by group.
    fn counters(&'static self) -> &'static [Cell<SequenceCount>] {
        self.layout().map_or(&[], |layout| layout.groups.of(Self::all_counters()))
    }

    /// Sets up the queue, unless it is there from before a Stop.
    #[inline(never)]
    fn open(&'static self) {
        if let (false, Some(layout)) = (self.queue().has_storage(), self.layout()) {
            self.queue().attach(layout.queue.of(Self::all_places()));
            self.data().describe(layout.peers, Some(self.counters()));
        }
    }

    #[inline(never)]
    fn close(&'static self) {
        self.queue().release_all();
        self.queue().detach();
        self.data().describe(self.configured_peers(), None);
    }

    fn run_init_hooks(&'static self) {
        let (base, hooks): (&Component, _) = (Lifecycle::base(self), self.hooks());
        check_then_act(base, &base.init, hooks.init_check, hooks.init_action, &|| {
            self.default_init()
        });
    }

    fn run_config_hooks(&'static self) {
        let (base, hooks) = (self.base(), self.hooks());
        let default = || self.default_configure();
        check_then_act(base, &base.reset, hooks.config_check, hooks.config_action, &default);
    }

    fn run_shutdown_hook(&'static self) {
        match self.hooks().shutdown_action {
            Some(action) => action(self.base().handle()),
            None => self.default_shut_down(),
        }
    }
}

/// The index of the stream in the first of the configured `pairs` that names `peer`.
#[inline]
pub fn paired(pairs: &[(AppId, usize)], peer: AppId) -> Option<usize> {
    pairs.iter().find(|pair| pair.0 == peer).map(|pair| pair.1)
}
