//! Up-transfers: (13,9) to (13,11), and their abort with (13,16).
//!
//! A part is checked and stored by its command's start action, so any number may come in a cycle.

use super::buffer::{Buffer, Progress, State};
use super::{ABORT_DATA, SERVICE_TYPE, UP_ABORTED, has_room_for};
use crate::framework::clock;
use crate::packet::failure::{VER_LPT_ILL_SIZE, VER_LPT_ILL_STATE, VER_LPT_PART_NMB, require};
use crate::packet::{Checked, Failure, Kind, Time};
use crate::services::{Call, Report};
use crate::sys::api::large_packets::*;
use crate::sys::items::large_packets::{PARAMETERS, VARIABLES};
use crate::sys::{Bytes, bytes};

#[derive(Clone, Copy)]
pub struct Transfer {
    progress: Progress,
    /// When the latest part came. `lptTime` shows only its seconds.
    latest: Time,
    /// Once this is not `NO_FAIL`, the transfer takes no part and waits to be aborted.
    fail_reason: u16,
}

impl Transfer {
    /// The transfer that a command belongs to, if it is still taking parts.
    fn of(call: &Call, transaction: u16) -> Checked<Self> {
        match Buffer::of_transaction(transaction).state() {
            State::Up(transfer)
                if transfer.progress.transaction == transaction
                    && transfer.progress.peer == call.source()
                    && transfer.fail_reason == NO_FAIL =>
            {
                Ok(transfer)
            }
            _ => Err(Failure::new(VER_LPT_ILL_STATE, transaction)),
        }
    }

    fn buffer(&self) -> Buffer {
        Buffer::of_transaction(self.progress.transaction)
    }

    /// Copies a part after those before it, if it fits both the memory and `lptSize`.
    fn append(&mut self, memory: Option<&Bytes>, part: &Bytes, now: Time) -> Checked {
        let end = self.progress.bytes.checked_add(part.len());
        let end = end.filter(|&end| u32::try_from(end).is_ok());
        let place = memory.zip(end).and_then(|(memory, end)| memory.get(self.progress.bytes..end));
        bytes::copy(place.ok_or(Failure::new(VER_LPT_ILL_SIZE, self.progress.transaction))?, part);
        self.progress.add_part(part.len());
        self.latest = now;
        Ok(())
    }

    /// Makes it its buffer's state, and shows it in the data pool.
    fn store(&self) {
        let buffer = self.buffer();
        buffer.set_state(State::Up(*self));
        buffer.of(&VARIABLES.transaction).set(self.progress.transaction);
        buffer.of(&VARIABLES.source).set(self.progress.peer);
        buffer.of(&VARIABLES.part_number).set(self.progress.parts);
        buffer.of(&VARIABLES.size).set(self.progress.bytes as u32);
        buffer.of(&VARIABLES.time).set(self.latest.seconds());
        buffer.of(&VARIABLES.fail_reason).set(self.fail_reason);
    }
}

pub fn first_part(call: &mut Call) -> Checked {
    let (transaction, number) = (call.data.u16(), call.data.u16());
    let buffer = Buffer::of_transaction(transaction);
    let (now, memory) = (clock::now(), buffer.memory());
    require(buffer.is_inactive(), VER_LPT_ILL_STATE, transaction)?;
    require(number == 1, VER_LPT_PART_NMB, number)?;

    let progress = Progress::new(transaction, call.source());
    let mut transfer = Transfer { progress, latest: now, fail_reason: NO_FAIL };
    transfer.append(memory, call.data.rest(), now)?;
    transfer.store();
    Ok(())
}

/// A part of the transfer that cannot be stored dooms the transfer (figure 13.2).
pub fn next_part(call: &mut Call) -> Checked {
    let (transaction, number) = (call.data.u16(), call.data.u16());
    let (now, memory) = (clock::now(), Buffer::of_transaction(transaction).memory());
    let mut transfer = Transfer::of(call, transaction)?;

    let result = if transfer.progress.parts.checked_add(1) == Some(number) {
        let result = transfer.append(memory, call.data.rest(), now);
        result.inspect_err(|_| transfer.fail_reason = BUF_OVERFLOW)
    } else {
        transfer.fail_reason = PART_NMB_ERR;
        Err(Failure::new(VER_LPT_PART_NMB, number))
    };
    transfer.store();
    result
}

/// Ends the transfer whose last part the command has stored.
pub fn complete(call: &mut Call) -> Checked {
    let transaction = call.data.u16();
    let transfer = Transfer::of(call, transaction)?;
    transfer.buffer().release(&transfer.progress);
    transfer.buffer().announce(&transfer.progress, CR_PS_LPT_UP_DONE);
    Ok(())
}

/// Checks the time-out, and aborts a failed transfer as soon as its source can be told.
pub fn execute(buffer: Buffer) {
    let now = clock::now();
    let State::Up(mut transfer) = buffer.state() else {
        return;
    };
    // A clock that was set back must not hold the buffer until it has caught up.
    if now.is_before(transfer.latest) {
        transfer.latest = now;
        transfer.store();
    }
    let time_out = Time::new(buffer.of(&PARAMETERS.time_out).get(), 0);
    if transfer.fail_reason == NO_FAIL && time_out.is_before(now.since(transfer.latest)) {
        transfer.fail_reason = TIME_OUT;
        transfer.store();
    }
    if transfer.fail_reason != NO_FAIL && has_room_for(ABORT_DATA) {
        abort(buffer, &transfer);
    }
}

fn abort(buffer: Buffer, Transfer { progress, fail_reason, .. }: &Transfer) {
    // What came is discarded, so that it is not taken for a whole packet (PUS-C 6.13.4.3.2i).
    buffer.of(&VARIABLES.size).set(0);
    buffer.release(progress);
    // A failure raises an error report.
    if let Ok(report) = Report::make(Kind::pus(SERVICE_TYPE, UP_ABORTED), progress.peer, ABORT_DATA)
    {
        report.writer().u16(progress.transaction).u16(*fail_reason);
        let _ = report.load();
    }
    buffer.announce(progress, CR_PS_LPT_UP_ABORTED);
}
