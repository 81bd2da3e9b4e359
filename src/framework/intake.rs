//! The one door through which bytes from a link become a packet.

use super::error::Reporter;
use super::stream::Stream;
use super::{Done, InStream, Lifecycle, Status, Typed, ensure, outcome};
use crate::config::{AppId, CR_FW_ERR_BAD_PCKT, CR_FW_ERR_NO_PCKT, crInStreamPQFull};
use crate::packet::failure::VER_ILL_LEN;
use crate::packet::layout::{self, APPLICATION, COMMAND_HEADER, COMMAND_SOURCE};
use crate::packet::{Direction, Failure, Packet, pool};
use crate::sys::Bytes;

/// Checks `received` and queues a copy of it.
pub fn receive(received: &Bytes) -> Done {
    let direction = layout::direction(received);
    let source = match direction {
        Direction::Command => COMMAND_SOURCE.get(received),
        Direction::Report => APPLICATION.get(received),
    };
    let stream = InStream::find(source as AppId).or(InStream::all().first());
    let stream =
        stream.filter(|stream| stream.phase().is_some()).ok_or(Status::crStatusWrongState)?;

    if let Err(failure) = layout::check_frame(received) {
        refuse(stream, received, failure);
        return Err(Status::crStatusRejected);
    }
    let has_room = stream.queue().has_room();
    let Some(packet) = has_room.then(|| Packet::holding(received)).flatten() else {
        Reporter(stream.base()).plain(if has_room { CR_FW_ERR_NO_PCKT } else { crInStreamPQFull });
        return Err(Status::crStatusNoRoom);
    };

    // A report's count is its sender's, which also counts what that one sends elsewhere.
    if direction == Direction::Command {
        stream.check_sequence(packet);
    }
    let is_queued = stream.enqueue(packet);
    stream.note_arrivals();
    ensure(is_queued, Status::crStatusNoRoom)
}

/// Checks a packet that a collect function filled: it must not claim more bytes than it was
/// made with, nor fewer than its header. One that fails is answered as in [`receive`].
pub fn is_whole(stream: &'static InStream, packet: Packet) -> bool {
    let head = packet.head();
    let claimed = layout::claimed_length(head);
    let made = pool::made_length(packet).unwrap_or(claimed);
    let is_whole = (layout::header_length(head) + layout::CRC..=made).contains(&claimed);
    if !is_whole {
        refuse(stream, head, Failure::new(VER_ILL_LEN, made as u32));
    }
    is_whole
}

/// A command that names its source is answered; anything else gives an error report.
#[cold]
fn refuse(stream: &'static InStream, received: &Bytes, failure: Failure) {
    if received.len() >= COMMAND_HEADER && layout::direction(received) == Direction::Command {
        Packet::with_stand_in(received, |packet| {
            outcome::report_not_created(packet, outcome::note(failure))
        });
    } else {
        Reporter(stream.base()).plain(CR_FW_ERR_BAD_PCKT);
    }
}
