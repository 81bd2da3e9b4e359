//! Down-transfers: their start and abort, and the making of (13,1) to (13,3).
//!
//! A transfer has at most one part on its way, and moves on only when the link has taken that
//! part. If it is lost anywhere before, the next step makes it again from the buffer.

use super::buffer::{Buffer, Progress, State};
use super::{FIRST_DOWN, INTERMEDIATE_DOWN, LAST_DOWN, PART_HEADER, SERVICE_TYPE};
use super::{has_room_for, part};
use crate::config::AppId;
use crate::framework::out_stream::Phase;
use crate::framework::{Done, OutStream, Status, Stream, ensure};
use crate::packet::failure::{VER_LPT_ILL_SIZE, VER_LPT_ILL_STATE};
use crate::packet::{Checked, Failure, Kind, MAX_REPORT_DATA};
use crate::services::{Call, Report};
use crate::sys::api::large_packets::{CR_PS_LPT_DOWN_ABORTED, CR_PS_LPT_DOWN_DONE};
use crate::sys::items::large_packets::{PARAMETERS, VARIABLES};

const LARGEST_PART: usize = MAX_REPORT_DATA.saturating_sub(PART_HEADER);

#[derive(Clone, Copy)]
pub struct Transfer {
    progress: Progress,
    size: usize,
    part_size: usize,
}

impl Transfer {
    fn of(buffer: Buffer) -> Option<Self> {
        match buffer.state() {
            State::Down(transfer) => Some(transfer),
            _ => None,
        }
    }

    fn remaining(&self) -> usize {
        self.size.wrapping_sub(self.progress.bytes)
    }

    fn next_number(&self) -> u16 {
        self.progress.parts.wrapping_add(1)
    }

    fn next_length(&self) -> usize {
        self.remaining().min(self.part_size)
    }

    /// Every transfer has a first part and a last one, which may be empty.
    fn next_subtype(&self) -> u8 {
        match self.progress.parts {
            0 => FIRST_DOWN,
            _ if self.remaining() > self.part_size => INTERMEDIATE_DOWN,
            _ => LAST_DOWN,
        }
    }

    /// Makes it the buffer's state, and shows it in the data pool.
    fn store(&self, buffer: Buffer) {
        buffer.set_state(State::Down(*self));
        buffer.of(&VARIABLES.transaction).set(self.progress.transaction);
        buffer.of(&VARIABLES.part_number).set(self.next_number());
        buffer.of(&VARIABLES.remaining).set(self.remaining() as u32);
    }
}

fn begin(buffer: Buffer, size: usize, destination: AppId) -> Done {
    let memory = buffer.memory();
    ensure(buffer.is_inactive(), Status::crStatusWrongState)?;
    let part_size = usize::from(buffer.of(&PARAMETERS.part_size).get());
    let can_be_sent = memory.is_some_and(|memory| size <= memory.len())
        && part_size != 0
        && part_size <= LARGEST_PART
        // Part numbers do not wrap around.
        && size <= part_size * usize::from(u16::MAX);
    ensure(can_be_sent, Status::crStatusBadArgument)?;
    ensure(OutStream::index_for(destination).is_some(), Status::crStatusUnknown)?;

    buffer.of(&PARAMETERS.destination).set(destination);
    buffer.of(&VARIABLES.size).set(size as u32);
    let progress = Progress::new(buffer.next_transaction(), destination);
    Transfer { progress, size, part_size }.store(buffer);
    Ok(())
}

/// Starts sending the first `size` bytes of the buffer to its `lptDest`.
pub fn start(buffer: Buffer, size: usize) -> Done {
    super::ROOM.check_installed()?;
    begin(buffer, size, buffer.of(&PARAMETERS.destination).get())
}

pub fn start_by_command(call: &mut Call) -> Checked {
    let transaction = call.data.u16();
    let buffer = Buffer::of_transaction(transaction);
    let size = buffer.of(&VARIABLES.size).get() as usize;
    begin(buffer, size, call.source()).map_err(|status| match status {
        Status::crStatusBadArgument => Failure::new(VER_LPT_ILL_SIZE, transaction),
        _ => Failure::new(VER_LPT_ILL_STATE, transaction),
    })
}

pub fn abort(buffer: Buffer) -> Done {
    let transfer = Transfer::of(buffer).ok_or(Status::crStatusWrongState)?;
    end(buffer, &transfer, CR_PS_LPT_DOWN_ABORTED);
    Ok(())
}

/// The buffer whose down-transfer (13,130) names.
fn named_by(call: &mut Call) -> Checked<Buffer> {
    let transaction = call.data.u16();
    let buffer = Buffer::of_transaction(transaction);
    match Transfer::of(buffer) {
        Some(transfer) if transfer.progress.transaction == transaction => Ok(buffer),
        _ => Err(Failure::new(VER_LPT_ILL_STATE, transaction)),
    }
}

pub fn check_abort(call: &mut Call) -> Checked {
    named_by(call).map(drop)
}

pub fn abort_by_command(call: &mut Call) -> Checked {
    named_by(call).map(|buffer| _ = abort(buffer))
}

fn end(buffer: Buffer, transfer: &Transfer, result: u8) {
    part::disown(buffer);
    buffer.of(&VARIABLES.remaining).set(0);
    buffer.release(&transfer.progress);
    buffer.announce(&transfer.progress, result);
}

/// Makes and loads the next part, unless it has to wait.
pub(super) fn execute(buffer: Buffer) {
    let memory = buffer.memory();
    let Some(transfer) = Transfer::of(buffer).filter(|_| !part::is_on_its_way(buffer)) else {
        return;
    };
    let rest = memory.and_then(|memory| memory.get(transfer.progress.bytes..transfer.size));
    let Some(content) = rest.and_then(|rest| rest.get(..transfer.next_length())) else {
        return end(buffer, &transfer, CR_PS_LPT_DOWN_ABORTED);
    };

    let Progress { transaction, peer, .. } = transfer.progress;
    let length = PART_HEADER + content.len();
    if OutStream::find(peer).and_then(OutStream::phase) != Some(Phase::Ready)
        || !has_room_for(length)
    {
        return;
    }
    let kind = Kind::pus(SERVICE_TYPE, transfer.next_subtype());
    if let Ok(report) = Report::make(kind, peer, length) {
        report.writer().u16(transaction).u16(transfer.next_number()).bytes(content);
        part::load(buffer, report, kind);
    }
}

/// Moves on from the part that was on its way.
pub(super) fn advance(buffer: Buffer) {
    let Some(mut transfer) = Transfer::of(buffer) else {
        return;
    };
    let was_last = transfer.next_subtype() == LAST_DOWN;
    transfer.progress.add_part(transfer.next_length());
    match was_last {
        true => end(buffer, &transfer, CR_PS_LPT_DOWN_DONE),
        false => transfer.store(buffer),
    }
}
