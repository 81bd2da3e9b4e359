//! What the function that carries out a command has to work with.

use super::Report;
use crate::config::AppId;
use crate::framework::outcome::{self, Verdict};
use crate::framework::{InCommand, Lifecycle};
use crate::packet::failure::VER_REP_CR_FD;
use crate::packet::{Checked, Failure, Kind, MAX_REPORT_DATA, Packet, Reader, Writer};
use crate::sys::Ticket;

/// The entries of a report. It hides their type, so that all lists share the code that splits them.
trait Entries {
    /// Writes the next entry; false if there is none.
    fn emit_next(&mut self, writer: &mut Writer) -> bool;
}

impl<I: Iterator, F: Fn(I::Item, &mut Writer)> Entries for (I, &F) {
    fn emit_next(&mut self, writer: &mut Writer) -> bool {
        self.0.next().map(|entry| self.1(entry, writer)).is_some()
    }
}

impl dyn Entries + '_ {
    fn measure_next(&mut self) -> Option<usize> {
        let mut exists = false;
        let size = Writer::measure(|writer| exists = self.emit_next(writer));
        exists.then_some(size)
    }
}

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

    /// Leaves the command in progress until the next cycle.
    pub fn wait(&self) -> Checked {
        self.command.data.is_completed.set(0);
        Ok(())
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
    #[inline]
    pub fn reply_list<T>(
        &self,
        subtype: u8,
        head: &dyn Fn(&mut Writer),
        entries: impl Iterator<Item = T> + Clone,
        emit: impl Fn(T, &mut Writer),
    ) -> Checked {
        self.reply_in_parts(subtype, head, &mut (entries.clone(), &emit), &mut (entries, &emit))
    }

    /// Goes through one list twice: `ahead` to size each packet, and `behind` to fill it.
    #[inline(never)]
    fn reply_in_parts(
        &self,
        subtype: u8,
        head: &dyn Fn(&mut Writer),
        ahead: &mut dyn Entries,
        behind: &mut dyn Entries,
    ) -> Checked {
        let kind = Kind::pus(self.command.kind().service as u8, subtype);
        let empty = Writer::measure(head) + size_of::<u16>();
        let mut next_size = ahead.measure_next();
        // Each round takes an entry or ends, so the loop is as bounded as the list.
        loop {
            let (mut count, mut length) = (0_usize, empty);
            while let Some(longer) = next_size.map(|size| length.wrapping_add(size))
                && longer <= MAX_REPORT_DATA
            {
                (count, length) = (count.wrapping_add(1), longer);
                next_size = ahead.measure_next();
            }
            if count == 0 && next_size.is_some() {
                return Err(Failure::of(VER_REP_CR_FD));
            }

            let report = Report::make(kind, self.source(), length)?;
            let writer = &mut report.writer();
            head(writer);
            writer.u16(count as u16);
            (0..count).for_each(|_| _ = behind.emit_next(writer));
            self.hold(report);
            if next_size.is_none() {
                return Ok(());
            }
        }
    }

    /// Whether the count of 16 bits that comes next is 0.
    pub fn lists_nothing(&self) -> bool {
        { self.data }.u16() == 0
    }

    /// The instruction loop of services 11, 12 and 19, over the count of 16 bits and the entries
    /// that come next.
    ///
    /// `carry_out` reads a whole instruction, checks it and, if it passes, carries it out, so later
    /// ones see its effect. Each one that it refuses gives a (1,4). If none passes, the start fails
    /// with `summary`.
    pub fn instructions(
        &self,
        summary: u8,
        carry_out: &mut dyn FnMut(&mut Reader) -> Checked,
    ) -> Checked {
        let mut data = self.data;
        let count = usize::from(data.u16());
        self.tally(summary, (0..count).map(|_| carry_out(&mut data)))
    }

    /// The same for instructions that are carried out as `results` is run through.
    pub fn tally(&self, summary: u8, results: impl Iterator<Item = Checked>) -> Checked {
        let mut overall = Err(Failure::of(summary));
        for result in results {
            match result {
                Ok(()) => overall = Ok(()),
                Err(failure) => self.reject(failure),
            }
        }
        overall
    }

    /// Reports a rejected instruction. The command goes on.
    #[inline(never)]
    pub fn reject(&self, failure: Failure) {
        if self.ticket.is_valid() {
            outcome::report(Verdict::StartFailed, self.command, outcome::note(failure));
        }
    }
}
