//! `OutStream/CrFwOutStream.h`.

use crate::ffi::convert::*;
use crate::framework::out_stream::Phase;
use crate::framework::{OutStream, Stream};

fn is_in(smDesc: FwSmDesc_t, phase: Phase) -> CrFwBool_t {
    with(smDesc, |stream: &OutStream| (stream.phase() == Some(phase)).into())
}

fn get_count(stream: &'static OutStream, group: CrFwGroup_t) -> CrFwSeqCnt_t {
    with_argument(stream.counter(group), |counter| counter.get())
}

fn set_count(stream: &'static OutStream, group: CrFwGroup_t, count: CrFwSeqCnt_t) {
    with_argument(stream.counter(group), |counter| counter.set(count));
}

/// The OutStream of that id. An id out of range gives NULL and sets crOutStreamIllId.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwOutStreamMake(outStreamId: CrFwInstanceId_t) -> FwSmDesc_t {
    locked(|| handle_of(OutStream::make_with_counters(outStreamId)))
}

/// The OutStream that serves `dest`, or NULL. An unknown destination sets crOutStreamUndefDest.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwOutStreamGet(dest: CrFwDestSrc_t) -> FwSmDesc_t {
    locked(|| handle_of(OutStream::serving(dest)))
}

/// Hands a packet to the link, or queues a copy of it. The caller keeps the packet. One of this
/// application's gets its sequence count, type counter and CRC first.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwOutStreamSend(smDesc: FwSmDesc_t, pckt: CrFwPckt_t) {
    with(smDesc, |stream: &OutStream| with_argument(pckt, |packet| stream.send(packet)));
}

/// Offers the queued packets to the link again, until it refuses one.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwOutStreamConnectionAvail(smDesc: FwSmDesc_t) {
    with(smDesc, OutStream::flush);
}

/// Whether the stream is configured and its queue is empty.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwOutStreamIsInReady(smDesc: FwSmDesc_t) -> CrFwBool_t {
    is_in(smDesc, Phase::Ready)
}

/// Whether the stream is configured and has packets queued.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwOutStreamIsInBuffering(smDesc: FwSmDesc_t) -> CrFwBool_t {
    is_in(smDesc, Phase::Buffering)
}

/// The default init action: sets up the queue and the list of destinations.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwOutStreamDefInitAction(prDesc: FwPrDesc_t) {
    with_owner(prDesc, OutStream::default_init);
}

/// The default configuration action: empties the queue and zeroes the handed-over counts.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwOutStreamDefConfigAction(prDesc: FwPrDesc_t) {
    with_owner(prDesc, OutStream::default_configure);
}

/// The default shutdown action: empties the queue and drops it.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwOutStreamDefShutdownAction(smDesc: FwSmDesc_t) {
    with(smDesc, OutStream::default_shut_down);
}

/// The number of queued packets.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwOutStreamGetNOfPendingPckts(smDesc: FwSmDesc_t) -> CrFwCounterU1_t {
    with(smDesc, |stream: &OutStream| stream.queue().len() as _)
}

/// The capacity of the queue.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwOutStreamGetPcktQueueSize(smDesc: FwSmDesc_t) -> CrFwCounterU1_t {
    with(smDesc, |stream: &OutStream| stream.queue().capacity())
}

#[cfg(not(api_1_0))]
mod shared_counters {
    use super::*;
    use crate::framework::type_counters;
    use crate::packet::Kind;

    /// The sequence count that the next packet of a group will carry.
    #[unsafe(no_mangle)]
    pub extern "C" fn CrFwOutStreamGetSeqCnt(group: CrFwGroup_t) -> CrFwSeqCnt_t {
        get_count(OutStream::any(), group)
    }

    /// Sets the sequence count that the next packet of a group will carry.
    #[unsafe(no_mangle)]
    pub extern "C" fn CrFwOutStreamSetSeqCnt(group: CrFwGroup_t, seqCnt: CrFwSeqCnt_t) {
        set_count(OutStream::any(), group, seqCnt);
    }

    /// The number of outgoing groups.
    #[unsafe(no_mangle)]
    pub extern "C" fn CrFwOutStreamGetNOfGroups() -> CrFwGroup_t {
        CR_FW_OUTSTREAM_GROUP_TOTAL as _
    }

    /// The number of the stream's destinations.
    #[unsafe(no_mangle)]
    pub extern "C" fn CrFwOutStreamGetNOfDest(outStream: FwSmDesc_t) -> CrFwCounterU1_t {
        with(outStream, |stream: &OutStream| stream.destinations().count() as _)
    }

    /// The stream's i-th destination, counting from 1.
    #[unsafe(no_mangle)]
    pub extern "C" fn CrFwOutStreamGetDest(
        outStream: FwSmDesc_t,
        i: CrFwCounterU1_t,
    ) -> CrFwDestSrc_t {
        with(outStream, |stream: &OutStream| {
            with_argument(stream.destinations().nth((i as usize).wrapping_sub(1)), |dest| dest)
        })
    }

    /// The number of packets that the link has taken since the last Reset.
    #[unsafe(no_mangle)]
    pub extern "C" fn CrFwOutStreamGetNOfHandedOverPckts(smDesc: FwSmDesc_t) -> CrFwCounterU3_t {
        with(smDesc, |stream: &OutStream| stream.data().packets_handed_over.get())
    }

    /// The number of bytes that the link has taken since the last Reset.
    #[unsafe(no_mangle)]
    pub extern "C" fn CrFwOutStreamGetNOfHandedOverBytes(smDesc: FwSmDesc_t) -> CrFwCounterU3_t {
        with(smDesc, |stream: &OutStream| stream.data().bytes_handed_over.get())
    }

    /// The number of message type counters.
    #[unsafe(no_mangle)]
    pub extern "C" fn CrFwOutStreamGetNOfTypeCounters() -> CrFwCounterU2_t {
        locked(|| type_counters::count() as _)
    }

    /// The type counter that the next such packet will carry, or 0 if it has none.
    #[unsafe(no_mangle)]
    pub extern "C" fn CrFwOutStreamGetTypeCounter(
        dest: CrFwDestSrc_t,
        servType: CrFwServType_t,
        servSubType: CrFwServSubType_t,
    ) -> CrFwTypeCnt_t {
        locked(|| type_counters::next_value(dest, Kind::new(servType, servSubType, 0)).unwrap_or(0))
    }

    /// Whether such packets have a type counter.
    #[unsafe(no_mangle)]
    pub extern "C" fn CrFwOutStreamIsInDtsSet(
        dest: CrFwDestSrc_t,
        servType: CrFwServType_t,
        servSubType: CrFwServSubType_t,
    ) -> CrFwBool_t {
        locked(|| {
            type_counters::next_value(dest, Kind::new(servType, servSubType, 0)).is_some().into()
        })
    }

    /// A function for CR_FW_OUTSTREAM_SET_DTS: every outgoing type and subtype, for destination 1
    /// only.
    #[unsafe(no_mangle)]
    pub extern "C" fn CrFwOutStreamDefSetDTS(
        pNofTypeCounter: Option<&mut CrFwCounterU2_t>,
        destTypeKey: Option<&mut *mut CrFwDestTypeKey_t>,
    ) {
        with_argument(pNofTypeCounter.zip(destTypeKey), |(count, keys)| {
            let default = type_counters::default_keys();
            (*count, *keys) = (default.len() as _, default.as_ptr().cast_mut().cast());
        });
    }
}

#[cfg(api_1_0)]
mod own_counters {
    use super::*;

    /// The sequence count that the next packet of a group of the stream will carry.
    #[unsafe(no_mangle)]
    pub extern "C" fn CrFwOutStreamGetSeqCnt(
        smDesc: FwSmDesc_t,
        group: CrFwGroup_t,
    ) -> CrFwSeqCnt_t {
        with(smDesc, |stream| get_count(stream, group))
    }

    /// Sets the sequence count that the next packet of a group of the stream will carry.
    #[unsafe(no_mangle)]
    pub extern "C" fn CrFwOutStreamSetSeqCnt(
        smDesc: FwSmDesc_t,
        group: CrFwGroup_t,
        seqCnt: CrFwSeqCnt_t,
    ) {
        with(smDesc, |stream| set_count(stream, group, seqCnt));
    }

    /// The number of the stream's groups.
    #[unsafe(no_mangle)]
    pub extern "C" fn CrFwOutStreamGetNOfGroups(smDesc: FwSmDesc_t) -> CrFwGroup_t {
        with(smDesc, |stream: &OutStream| stream.counters().len() as _)
    }

    /// The stream's destination.
    #[unsafe(no_mangle)]
    pub extern "C" fn CrFwOutStreamGetDest(outStream: FwSmDesc_t) -> CrFwDestSrc_t {
        with(outStream, |stream: &OutStream| stream.destinations().next().unwrap_or(0))
    }
}
