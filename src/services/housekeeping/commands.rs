//! The commands. Each function serves a housekeeping command and its diagnostic twin.

use super::define::{self, Proposal};
use super::list::{self, Definition, Items};
use super::structure::{self, read_ids};
use super::{Class, SID_SIZE, carrier, debug};
use crate::packet::failure::{VER_ENB_SID, VER_FACT_PRGR_FD, require};
use crate::packet::{Checked, Failure, Reader, Writer};
use crate::services::Call;

/// What a list command does with one entry.
pub type Step = fn(&mut Call) -> Checked;

/// The layout of (3,1) and (3,2): id, period, structure.
pub fn read_creation(data: &mut Reader) {
    data.skip(SID_SIZE + size_of::<u16>());
    structure::skip(data);
}

pub fn create(call: &mut Call, class: Class) -> Checked {
    let mut proposal = Proposal::new(0, class, call.source(), 0);
    proposal.read(&mut call.data);
    proposal.define().map(drop)
}

/// The layout of (3,29) and (3,30): id, structure.
pub fn read_addition(data: &mut Reader) {
    data.skip(SID_SIZE);
    structure::skip(data);
}

pub fn append(call: &mut Call) -> Checked {
    define::append(call.data.u16(), call.data)
}

/// The report that a step is about.
fn named(call: &mut Call) -> Checked<Definition> {
    list::find(call.data.u16())
}

pub fn check_sid(call: &mut Call) -> Checked {
    named(call).map(drop)
}

pub fn delete(call: &mut Call) -> Checked {
    let definition = named(call)?;
    require(!definition.is_enabled(), VER_ENB_SID, definition.sid())?;
    definition.delete();
    Ok(())
}

pub fn enable(call: &mut Call) -> Checked {
    let definition = named(call)?;
    definition.destination().set(call.source());
    definition.set_enabled(true);
    // An application that executes the managers itself may never run the service's duty.
    carrier::keep_running(definition);
    Ok(())
}

pub fn disable(call: &mut Call) -> Checked {
    named(call).map(|definition| definition.set_enabled(false))
}

pub fn set_period(call: &mut Call) -> Checked {
    named(call)?.period().set(call.data.u16());
    Ok(())
}

/// The extra report is apart from the carrier, so the enable flag and the phase play no part.
pub fn report_once(call: &mut Call) -> Checked {
    // Commands run before the cycle's refresh, and the last one may have changed an address.
    debug::refresh();
    let definition = named(call)?;
    let (sid, destination) = (definition.sid(), definition.destination().get());
    let report = carrier::make(sid, definition.class(), destination, definition.data_length());
    let report = report.map_err(|_| Failure::new(VER_FACT_PRGR_FD, sid))?;
    definition.write_values(&mut report.writer());
    call.hold(report);
    Ok(())
}

fn write_properties(definition: Definition, writer: &mut Writer) {
    writer.u16(definition.sid()).flag(definition.is_enabled()).u16(definition.period().get());
}

fn write_ids(items: Items, writer: &mut Writer) {
    writer.u8(items.len() as u8);
    list::ids(items).for_each(|id| _ = writer.u16(id));
}

/// (3,9) gives (3,10), and (3,11) gives (3,12).
pub fn report_structure(call: &mut Call) -> Checked {
    let definition = named(call)?;
    let failure = Failure::new(VER_FACT_PRGR_FD, definition.sid());
    call.reply(call.subtype().wrapping_add(1), &|writer| {
        write_properties(definition, writer);
        write_ids(definition.simple_items(), writer);
        writer.u8(definition.groups().len() as u8);
        definition.groups().for_each(|(samples, items)| write_ids(items, writer.u8(samples)));
    })
    .map_err(|_| failure)
}

/// (3,33) gives one (3,35), and (3,34) one (3,36), for the ids that are defined. The steps that
/// follow report the others.
pub fn report_properties(call: &mut Call) -> Checked {
    let sids = read_ids(&mut call.data);
    let defined = || sids.clone().filter_map(|sid| list::find(sid).ok());
    match defined().count() {
        0 => Ok(()),
        count => call.reply(call.subtype().wrapping_add(2), &|writer| {
            writer.u8(count as u8);
            defined().for_each(|definition| write_properties(definition, writer));
        }),
    }
}
