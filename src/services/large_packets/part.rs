//! A part of a down-transfer on its way to the link.
//!
//! A part gets one chance, in the OutManager's next pass, and never waits in a list or a queue.
//! So a transfer holds nothing that verification needs while commands run, a part that the link
//! has no room for blocks no shorter report, and a reset finds nothing of it to drop.

use core::cell::Cell;
use core::ptr;

use super::{Buffer, down};
use crate::config::{AppId, CrFwCounterU3_t, LPT_N_BUF};
use crate::framework::kinds::Origin;
use crate::framework::out_kind::{KINDS, OutBehaviour, Plain};
use crate::framework::out_stream::Phase;
use crate::framework::{Lifecycle, OutComponent, OutStream, Pooled, Stream};
use crate::packet::{Kind, Packet};
use crate::services::Report;
use crate::sys::{Component, Global, Ticket, cells};

/// Each buffer's latest part. The ticket is void once that is released, whoever does it.
static LATEST: Global<[Cell<Option<Ticket>>; LPT_N_BUF]> = Global::new(cells(None));
/// The bytes that the stream had handed over just before it was given that part.
static HANDED_OVER: Global<[Cell<CrFwCounterU3_t>; LPT_N_BUF]> = Global::new(cells(0));

fn on_its_way(buffer: Buffer) -> Option<&'static Component> {
    buffer.of(&LATEST).get()?.redeem()
}

pub fn is_on_its_way(buffer: Buffer) -> bool {
    on_its_way(buffer).is_some()
}

/// Keeps the buffer's part from being sent.
pub fn disown(buffer: Buffer) {
    buffer.of(&LATEST).set(None);
}

/// The stream to `destination`, unless it is buffering or not running.
pub fn ready_stream(destination: AppId) -> Option<&'static OutStream> {
    OutStream::find(destination).filter(|stream| stream.phase() == Some(Phase::Ready))
}

/// The memo of a part. An application's own report of such a kind has 0.
const MADE_BY_TRANSFER: u32 = 1;

pub fn load(buffer: Buffer, report: Report, kind: Kind) {
    let component = report.component();
    component.memo.set(MADE_BY_TRANSFER);
    buffer.of(&LATEST).set(Some(component.base().ticket()));
    // A kind that the application has defined itself does not behave as `Part`, and so cannot
    // tell when the link has it.
    let is_tracked = KINDS.find(kind).is_some_and(|known| known.origin == Origin::Service);
    if report.load().is_ok() && !is_tracked && buffer.of(&LATEST).get().is_some() {
        down::advance(buffer);
    }
}

/// The buffer whose transfer is waiting for this component.
fn owner(component: &'static OutComponent) -> Option<Buffer> {
    Buffer::all().find(|&buffer| on_its_way(buffer).is_some_and(|it| ptr::eq(it, component.base())))
}

fn stream_of(component: &'static OutComponent) -> Option<&'static OutStream> {
    OutStream::find(component.packet()?.destination())
}

/// Takes back the copy that a stream queues of a refused packet. Returns whether there was one.
fn withdraw(stream: &'static OutStream, packet: Packet) -> bool {
    let (queue, mut was_queued) = (stream.queue(), false);
    for queued in (0..queue.len()).filter_map(|_| queue.pop()) {
        if queued.bytes() == packet.bytes() {
            queued.release();
            was_queued = true;
        } else {
            queue.push(queued);
        }
    }
    if was_queued {
        // With its queue empty, this only returns the stream to READY.
        stream.flush();
    }
    was_queued
}

/// The behaviour of (13,1), (13,2) and (13,3).
pub struct Part;

impl OutBehaviour for Part {
    fn is_enabled(&self, component: &'static OutComponent) -> bool {
        let is_due = || {
            let destination = component.packet().map(Packet::destination);
            owner(component).is_some() && destination.and_then(ready_stream).is_some()
        };
        (component.memo.get() != MADE_BY_TRANSFER || is_due()) && Plain.is_enabled(component)
    }

    /// The last thing to run before the stream is given the packet.
    fn serialize(&self, component: &'static OutComponent) {
        Plain.serialize(component);
        if let (Some(buffer), Some(stream)) = (owner(component), stream_of(component)) {
            buffer.of(&HANDED_OVER).set(stream.data().bytes_handed_over.get());
        }
    }

    /// The first thing to run after.
    fn is_repeat(&self, component: &'static OutComponent) -> bool {
        if component.memo.get() == MADE_BY_TRANSFER
            && let (Some(stream), Some(packet)) = (stream_of(component), component.packet())
            && !withdraw(stream, packet)
            && let Some(buffer) = owner(component)
        {
            let before = buffer.of(&HANDED_OVER).get();
            let taken = stream.data().bytes_handed_over.get().wrapping_sub(before);
            if taken >= packet.length() as CrFwCounterU3_t {
                down::advance(buffer);
            }
        }
        false
    }
}
