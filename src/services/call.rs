//! What the function that carries out a command has to work with.

use super::Report;
use crate::config::AppId;
use crate::framework::outcome::{self, Verdict};
use crate::framework::{InCommand, Lifecycle};
use crate::packet::failure::VER_REP_CR_FD;
use crate::packet::{Checked, Failure, Kind, MAX_REPORT_DATA, Packet, Reader, Writer};
use crate::sys::Ticket;

pub struct Call<'a> {
    /// The command's data, whose layout acceptance has checked; in a step, that step's entry.
    pub data: Reader<'a>,
    pub command: &'static InCommand,
    packet: Packet,
    ticket: Ticket,
}

impl Call<'_> {
    pub(super) fn new(command: &'static InCommand, packet: Packet) -> Self {
        Self { data: Reader::new(packet.data()), command, packet, ticket: command.base().ticket() }
    }

    pub fn source(&self) -> AppId {
        self.packet.source()
    }

    pub fn subtype(&self) -> u8 {
        self.command.kind().subtype as u8
    }

    /// Keeps `report`, to be loaded if the command succeeds and released if it does not.
    pub fn hold(&self, report: Report) {
        match self.ticket.is_valid() {
            true => self.command.outbox.push(report.component()),
            false => report.discard(),
        }
    }

    /// Composes a reply of this service to the command's source. `fill` runs twice.
    pub fn reply(&self, subtype: u8, fill: &dyn Fn(&mut Writer)) -> Checked {
        let kind = Kind::pus(self.command.kind().service as u8, subtype);
        Report::compose(kind, self.source(), fill).map(|report| self.hold(report))
    }

    /// Replies with `head`, a count of 16 bits and the entries, in as many packets as they need.
    /// With no entry there is one packet.
    pub fn reply_list<T>(
        &self,
        subtype: u8,
        head: &dyn Fn(&mut Writer),
        mut entries: impl Iterator<Item = T> + Clone,
        emit: impl Fn(T, &mut Writer),
    ) -> Checked {
        let room = MAX_REPORT_DATA.saturating_sub(Writer::measure(head) + size_of::<u16>());
        // Each round takes an entry or ends, so the loop is as bounded as the list.
        loop {
            let (part, mut count, mut used, mut is_last) = (entries.clone(), 0_u16, 0_usize, true);
            let mut ahead = entries.clone();
            while let Some(entry) = ahead.next() {
                used = used.saturating_add(Writer::measure(|writer| emit(entry, writer)));
                is_last = used <= room;
                if !is_last {
                    break;
                }
                (entries, count) = (ahead.clone(), count.wrapping_add(1));
            }
            if count == 0 && !is_last {
                return Err(Failure::of(VER_REP_CR_FD));
            }
            self.reply(subtype, &|writer| {
                head(writer);
                writer.u16(count);
                part.clone().take(count.into()).for_each(|entry| emit(entry, writer));
            })?;
            if is_last {
                return Ok(());
            }
        }
    }

    /// The instruction loop of services 11, 12 and 19.
    ///
    /// `carry_out` checks an instruction and, if it passes, carries it out, so later ones see its
    /// effect. Each one that it refuses gives a (1,4). If none passes, the start fails with
    /// `summary`.
    pub fn instructions<T>(
        &self,
        instructions: impl Iterator<Item = T>,
        summary: u8,
        mut carry_out: impl FnMut(T) -> Checked,
    ) -> Checked {
        let mut result = Err(Failure::of(summary));
        for instruction in instructions {
            match carry_out(instruction) {
                Ok(()) => result = Ok(()),
                Err(failure) => self.reject(failure),
            }
        }
        result
    }

    /// Reports a rejected instruction. The command goes on.
    pub fn reject(&self, failure: Failure) {
        if self.ticket.is_valid() {
            outcome::report(Verdict::StartFailed, self.command, outcome::note(failure));
        }
    }
}
