//! `InStream/CrFwInStream.h`.

use crate::ffi::convert::*;
use crate::framework::in_stream::Phase;
use crate::framework::{InStream, Stream};
use crate::sys::numbered;

fn is_in(smDesc: FwSmDesc_t, phase: Phase) -> CrFwBool_t {
    with(smDesc, |stream: &InStream| (stream.phase() == Some(phase)).into())
}

fn get_count(stream: &'static InStream, group: CrFwGroup_t) -> CrFwSeqCnt_t {
    with_argument(stream.counter(group), |counter| counter.get())
}

fn set_count(stream: &'static InStream, group: CrFwGroup_t, count: CrFwSeqCnt_t) {
    with_argument(stream.counter(group), |_| stream.set_counter(group, count));
}

/// The InStream of that id. An id out of range gives NULL and sets crInStreamIllId.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwInStreamMake(inStreamId: CrFwInstanceId_t) -> FwSmDesc_t {
    locked(|| handle_of(InStream::make(inStreamId)))
}

/// The InStream that serves `src`, or NULL. An unknown source sets crInStreamUndefDest.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwInStreamGet(src: CrFwDestSrc_t) -> FwSmDesc_t {
    locked(|| handle_of(InStream::serving(src)))
}

/// The oldest queued packet, which the caller must release, or NULL.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwInStreamGetPckt(smDesc: FwSmDesc_t) -> CrFwPckt_t {
    with(smDesc, InStream::take)
}

/// Has the stream collect every packet that its middleware has.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwInStreamPcktAvail(smDesc: FwSmDesc_t) {
    with(smDesc, InStream::poll);
}

/// Whether the stream is configured and has no packet.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwInStreamIsInWaiting(smDesc: FwSmDesc_t) -> CrFwBool_t {
    is_in(smDesc, Phase::Waiting)
}

/// Whether the stream is configured and has a packet.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwInStreamIsInPcktAvail(smDesc: FwSmDesc_t) -> CrFwBool_t {
    is_in(smDesc, Phase::PacketAvailable)
}

/// The default init action: sets up the queue and the list of sources.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwInStreamDefInitAction(prDesc: FwPrDesc_t) {
    with_owner(prDesc, InStream::default_init);
}

/// The default configuration action: empties the queue and zeroes the sequence counters.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwInStreamDefConfigAction(prDesc: FwPrDesc_t) {
    with_owner(prDesc, InStream::default_configure);
}

/// The default shutdown action: empties the queue and drops it.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwInStreamDefShutdownAction(smDesc: FwSmDesc_t) {
    with(smDesc, InStream::default_shut_down);
}

/// The number of queued packets.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwInStreamGetNOfPendingPckts(smDesc: FwSmDesc_t) -> CrFwCounterU1_t {
    with(smDesc, |stream: &InStream| stream.queue().len() as _)
}

/// The capacity of the queue.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwInStreamGetPcktQueueSize(smDesc: FwSmDesc_t) -> CrFwCounterU1_t {
    with(smDesc, |stream: &InStream| stream.queue().capacity())
}

#[cfg(not(api_1_0))]
mod shared_counters {
    use super::*;

    /// The last sequence count that came in a group.
    #[unsafe(no_mangle)]
    pub extern "C" fn CrFwInStreamGetSeqCnt(group: CrFwGroup_t) -> CrFwSeqCnt_t {
        get_count(InStream::any(), group)
    }

    /// Sets the last sequence count of a group; after 0, any count may come.
    #[unsafe(no_mangle)]
    pub extern "C" fn CrFwInStreamSetSeqCnt(group: CrFwGroup_t, seqCnt: CrFwSeqCnt_t) {
        set_count(InStream::any(), group, seqCnt);
    }

    /// The number of incoming groups.
    #[unsafe(no_mangle)]
    pub extern "C" fn CrFwInStreamGetNOfGroups() -> CrFwGroup_t {
        CR_FW_INSTREAM_GROUP_TOTAL as _
    }

    /// The number of the stream's sources.
    #[unsafe(no_mangle)]
    pub extern "C" fn CrFwInStreamGetNOfSrc(smDesc: FwSmDesc_t) -> CrFwCounterU1_t {
        with(smDesc, |stream: &InStream| stream.peers().len() as _)
    }

    /// The stream's i-th source, counting from 1.
    #[unsafe(no_mangle)]
    pub extern "C" fn CrFwInStreamGetSrc(smDesc: FwSmDesc_t, i: CrFwCounterU1_t) -> CrFwDestSrc_t {
        with(smDesc, |stream: &InStream| {
            with_argument(numbered(stream.peers(), i as usize), |&source| source)
        })
    }
}

#[cfg(api_1_0)]
mod own_counters {
    use super::*;

    /// The last sequence count that came in a group of the stream.
    #[unsafe(no_mangle)]
    pub extern "C" fn CrFwInStreamGetSeqCnt(
        smDesc: FwSmDesc_t,
        group: CrFwGroup_t,
    ) -> CrFwSeqCnt_t {
        with(smDesc, |stream| get_count(stream, group))
    }

    /// Sets the last sequence count of a group of the stream; after 0, any count may come.
    #[unsafe(no_mangle)]
    pub extern "C" fn CrFwInStreamSetSeqCnt(
        smDesc: FwSmDesc_t,
        group: CrFwGroup_t,
        seqCnt: CrFwSeqCnt_t,
    ) {
        with(smDesc, |stream| set_count(stream, group, seqCnt));
    }

    /// The number of the stream's groups.
    #[unsafe(no_mangle)]
    pub extern "C" fn CrFwInStreamGetNOfGroups(smDesc: FwSmDesc_t) -> CrFwGroup_t {
        with(smDesc, |stream: &InStream| stream.counters().len() as _)
    }

    /// The stream's source.
    #[unsafe(no_mangle)]
    pub extern "C" fn CrFwInStreamGetSrc(smDesc: FwSmDesc_t) -> CrFwDestSrc_t {
        with(smDesc, |stream: &InStream| stream.peers().first().copied().unwrap_or(0))
    }
}
