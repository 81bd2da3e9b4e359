//! `Pckt/CrFwPcktQueue.h`: a queue of the application's own.

use crate::ffi::convert::*;
use crate::sys::queue::{CrFwPcktQueue_t, PacketQueue};

/// Makes an empty queue with room for `size` packets, unless its `pckt` field is not NULL. The
/// storage comes from malloc; if there is none, the capacity is 0.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwPcktQueueInit(pcktQueue: CrFwPcktQueue_t, size: CrFwCounterU1_t) {
    with_argument(pcktQueue, |queue| {
        if !queue.has_storage() {
            queue.attach_heap(size as usize);
        }
    });
}

/// Appends a packet and returns 1, or returns 0 if the queue is full.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwPcktQueuePush(pcktQueue: CrFwPcktQueue_t, pckt: CrFwPckt_t) -> CrFwBool_t {
    with_argument(pcktQueue.zip(pckt), |(queue, packet)| queue.push(packet).into())
}

/// Removes the oldest packet and gives it to the caller, or gives NULL.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwPcktQueuePop(pcktQueue: CrFwPcktQueue_t) -> CrFwPckt_t {
    with_argument(pcktQueue, PacketQueue::pop)
}

/// The oldest packet, which stays in the queue, or NULL.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwPcktQueueGetOldest(pcktQueue: CrFwPcktQueue_t) -> CrFwPckt_t {
    with_argument(pcktQueue, PacketQueue::peek)
}

/// Releases every packet in the queue.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwPcktQueueReset(pcktQueue: CrFwPcktQueue_t) {
    with_argument(pcktQueue, PacketQueue::release_all);
}

/// Releases every packet in a queue that CrFwPcktQueueInit made, and frees its storage.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn CrFwPcktQueueShutdown(pcktQueue: CrFwPcktQueue_t) {
    with_argument(pcktQueue, |queue| {
        queue.release_all();
        // SAFETY: the caller's queue has its storage from `CrFwPcktQueueInit`.
        unsafe { queue.free_heap() }
    });
}

/// Whether the queue holds no packet.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwPcktQueueIsEmpty(pcktQueue: CrFwPcktQueue_t) -> CrFwBool_t {
    with_argument(pcktQueue, PacketQueue::is_empty).into()
}

/// The number of packets in the queue.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwPcktQueueGetNOfPckts(pcktQueue: CrFwPcktQueue_t) -> CrFwCounterU1_t {
    with_argument(pcktQueue, PacketQueue::len) as _
}

/// The capacity of the queue.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwPcktQueueGetSize(pcktQueue: CrFwPcktQueue_t) -> CrFwCounterU1_t {
    with_argument(pcktQueue, PacketQueue::capacity)
}
