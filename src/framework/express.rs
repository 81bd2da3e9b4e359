//! The short way out for the commonest report: one with no callback of its own, for a registered
//! link that is ready. Four of them answer each command.
//!
//! The result is exactly that of executing and terminating the component, with the header read
//! once and no step that has nothing to do. Any other report is left as it was found, to go the
//! ordinary way; so are all reports in a build for size, which the same tests run on.

use core::cell::Cell;

use super::links::{self, Link};
use super::out_component::Phase;
use super::out_stream::{self, Stamped};
use super::type_counters::{self, Counter};
use super::{Lifecycle, OutComponent, OutStream, Pooled, Stream, clock, out_registry};
use crate::config::{HOST, SequenceCount};
use crate::packet::layout::{self, CRC, REPORT_HEADER, SEQUENCE_COUNT, TIME, TYPE_COUNT};
use crate::packet::{Direction, Packet};
use crate::sys::{Bytes, Ticket, bytes};

/// The words of a header that decide its way: APID, type and subtype, destination.
type Address = (u16, u16, u16);

fn address(header: &Bytes) -> Address {
    let word = |offset| bytes::load(header, offset).map_or(0, u16::from_ne_bytes);
    (word(0), word(7), word(11))
}

/// Where the last report of a kind went. A link or a counter, once there, never changes.
#[derive(Clone, Copy)]
pub struct Way {
    address: Address,
    stream: &'static OutStream,
    link: Link,
    sequence: &'static Cell<SequenceCount>,
    message_type: &'static Counter,
}

#[cold]
fn find_way(packet: Packet) -> Option<Way> {
    let is_own_report = packet.direction() == Direction::Report && packet.source() == HOST;
    let stream = OutStream::find(packet.destination()).filter(|_| is_own_report)?;
    Some(Way {
        address: address(packet.head()),
        stream,
        link: links::of_stream(stream.base().index())?,
        sequence: stream.counter(packet.group())?,
        message_type: type_counters::counter(packet.destination(), packet.kind().with(0))?,
    })
}

/// Sends such a report, then has its manager `retire` it. Returns whether there is no more to
/// do, which is also so if the clock or the link has released the component.
#[inline(always)]
pub fn send(component: &'static OutComponent, retire: impl FnOnce()) -> bool {
    let ticket = component.base().ticket();
    let is_sent = try_send(component, ticket).is_some();
    if is_sent && ticket.is_valid() {
        retire();
        return true;
    }
    !ticket.is_valid()
}

#[inline(always)]
fn try_send(component: &'static OutComponent, ticket: Ticket) -> Option<()> {
    let kind =
        component.traits().filter(|kind| kind.behaviour.is_plain && kind.termination.is_none())?;
    if component.phase() != Some(Phase::Loaded) || !out_registry::is_enabled(component) {
        return None;
    }
    let now = clock::now();
    let packet = component.packet().filter(|_| ticket.is_valid())?;
    let whole = packet.bytes();
    let header: &Bytes = whole.first_chunk::<{ REPORT_HEADER + CRC }>()?;

    if kind.last_way.get().is_none_or(|way| way.address != address(header)) {
        kind.last_way.set(find_way(packet));
    }
    let way =
        kind.last_way.get().filter(|way| way.stream.phase() == Some(out_stream::Phase::Ready))?;

    SEQUENCE_COUNT.set(header, way.sequence.get() as u16);
    TYPE_COUNT.set(header, way.message_type.get() as u16);
    bytes::store(header, TIME, now.to_code());
    layout::seal(whole);
    component.end_as_sent();

    if way.link.offer(packet, whole.len()) {
        let stamped =
            Stamped { sequence: Some(way.sequence), message_type: Some(way.message_type) };
        way.stream.count_handed_over(stamped, whole.len());
    } else if ticket.is_valid() {
        way.stream.queue_copy(packet);
    }
    Some(())
}
