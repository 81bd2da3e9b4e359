//! The commands of service 12, and the reports that answer them.

use core::ops::Range;

use super::check::Check;
use super::monitor::Definition;
use super::*;
use crate::config::{MON_N_FMON, MON_N_PMON};
use crate::packet::failure::*;
use crate::packet::{Reader, Writer};
use crate::services::{Call, Count, Layout, Request};

const NO_DATA: &Layout = &Layout::Fixed(0);
const PARAMETER_IDS: &Layout = &Layout::List(Count::Word, 2);
const FUNCTIONAL_IDS: &Layout = &Layout::List(Count::Word, 1);

/// Some commands use the data pool. All wait while it is loading, which keeps them in order.
const fn request(subtype: u8, layout: &'static Layout, run: fn(&mut Call) -> Checked) -> Request {
    Request::new(subtype, layout, run).using_data_pool()
}

pub const REQUESTS: [Request; 22] = [
    request(1, PARAMETER_IDS, switch_parameters),
    request(2, PARAMETER_IDS, switch_parameters),
    request(3, &Layout::Fixed(2), change_delay),
    request(4, NO_DATA, delete_all),
    request(5, &Layout::Custom(|data| _ = scan_definitions(data, false)), |call| {
        each_definition(call, false)
    }),
    request(6, PARAMETER_IDS, |call| PARAMETER.each(call, parameter::delete)),
    request(7, &Layout::Custom(|data| _ = scan_definitions(data, true)), |call| {
        each_definition(call, true)
    }),
    request(8, PARAMETER_IDS, |call| PARAMETER.report_definitions(call)),
    request(10, NO_DATA, report_out_of_limits),
    request(13, NO_DATA, report_statuses),
    request(15, NO_DATA, enable_function),
    request(16, NO_DATA, disable_function),
    request(17, NO_DATA, switch_functional_function),
    request(18, NO_DATA, switch_functional_function),
    request(19, FUNCTIONAL_IDS, switch_functionals),
    request(20, FUNCTIONAL_IDS, switch_functionals),
    request(21, FUNCTIONAL_IDS, switch_protection),
    request(22, FUNCTIONAL_IDS, switch_protection),
    request(
        23,
        &Layout::Custom(|data| data.skip_list(|data| _ = functional::Definition::parse(data))),
        add_functionals,
    ),
    request(24, FUNCTIONAL_IDS, |call| FUNCTIONAL.each(call, functional::delete)),
    request(25, FUNCTIONAL_IDS, |call| FUNCTIONAL.report_definitions(call)),
    request(27, NO_DATA, report_functional_statuses),
];

/// Writes a monitor's entry in a report, or nothing if it has none.
type Entry = fn(MonitorId, &mut Writer);

/// What differs between the two lists of monitors, in the commands that they have alike.
struct Table {
    /// One past the greatest id.
    end: MonitorId,
    parse_id: fn(&mut Reader) -> MonitorId,
    check_defined: fn(MonitorId) -> Checked,
    definition_report: u8,
    /// What that report has before its count.
    head: fn(&mut Writer),
    definition: Entry,
}

static PARAMETER: Table = Table {
    end: MON_N_PMON as u16 + 1,
    parse_id: |data| data.u16(),
    check_defined: |id| parameter::find(id).map(drop),
    definition_report: DEFINITION_REPORT,
    head: |writer| _ = writer.u16(PARAMETERS.delay.get()),
    definition: |id, writer| _ = parameter::find(id).map(|found| found.emit_definition(writer)),
};

static FUNCTIONAL: Table = Table {
    end: MON_N_FMON as u16 + 1,
    parse_id: |data| data.u8().into(),
    check_defined: |id| functional::find(id).map(drop),
    definition_report: FUNCTIONAL_DEFINITION_REPORT,
    head: |_| {},
    definition: |id, writer| _ = functional::find(id).map(|found| found.emit_definition(writer)),
};

impl Table {
    /// Every id that a monitor can have.
    fn ids(&self) -> Range<MonitorId> {
        1..self.end
    }

    /// Takes each id of the command as an instruction.
    #[inline(never)]
    fn each(&self, call: &Call, carry_out: fn(MonitorId) -> Checked) -> Checked {
        call.instructions(VER_MON_START_FD, &mut |data| carry_out((self.parse_id)(data)))
    }

    /// The same for a command that turns something on or off.
    fn switch(&self, call: &Call, set: fn(MonitorId, bool) -> Checked) -> Checked {
        let is_on = turns_on(call);
        call.instructions(VER_MON_START_FD, &mut |data| set((self.parse_id)(data), is_on))
    }

    /// Reports the monitors that the command lists, or all if it lists none.
    #[inline(never)]
    fn report_definitions(&self, call: &Call) -> Checked {
        let mut selection = Selection { table: self, listed: call.data, unlisted: self.ids() };
        if selection.listed.u16() != 0 {
            self.each(call, self.check_defined)?;
            selection.unlisted = 0..0;
        }
        call.reply_list(self.definition_report, &self.head, selection, self.definition)
            .map_err(|_| Failure::of(VER_MON_START_FD))
    }

    /// Replies with a count and every entry, in one packet.
    #[inline(never)]
    fn report_all(&self, call: &Call, subtype: u8, entry: Entry) -> Checked {
        call.reply(subtype, &|writer| {
            let has_entry = |&id: &MonitorId| Writer::measure(|writer| entry(id, writer)) > 0;
            writer.u16(self.ids().filter(has_entry).count() as u16);
            self.ids().for_each(|id| entry(id, writer));
        })
    }
}

/// The monitors that are defined, among those of a command's list and those of a range.
#[derive(Clone)]
struct Selection<'a> {
    table: &'a Table,
    listed: Reader<'a>,
    unlisted: Range<MonitorId>,
}

impl Iterator for Selection<'_> {
    type Item = MonitorId;

    fn next(&mut self) -> Option<MonitorId> {
        loop {
            let id = match self.listed.rest() {
                [] => self.unlisted.next()?,
                _ => (self.table.parse_id)(&mut self.listed),
            };
            if (self.table.check_defined)(id).is_ok() {
                return Some(id);
            }
        }
    }
}

/// Of each pair of commands, the one with the odd subtype enables or protects.
fn turns_on(call: &Call) -> bool {
    call.subtype() % 2 == 1
}

fn switch_parameters(call: &mut Call) -> Checked {
    PARAMETER.switch(call, parameter::set_enabled)
}

fn switch_functionals(call: &mut Call) -> Checked {
    FUNCTIONAL.switch(call, functional::set_enabled)
}

fn switch_protection(call: &mut Call) -> Checked {
    FUNCTIONAL.switch(call, functional::set_protected)
}

fn switch_functional_function(call: &mut Call) -> Checked {
    function::set_functional_enabled(turns_on(call))
}

/// Goes through the instructions of (12,5) or (12,7). An unknown check type hides where the next
/// instruction starts, so unless it is in the last one it is a failure of the whole command. That
/// is for the start to report: acceptance is about lengths alone.
fn scan_definitions(data: &mut Reader, is_change: bool) -> Checked {
    let mut remaining = data.u16();
    while remaining > 0 && !data.is_overrun() {
        let Definition { id, criteria, .. } = Definition::parse(data, is_change);
        remaining -= 1;
        require(!matches!(criteria.check, Check::Unknown) || remaining == 0, VER_MON_ILL_PR, id)?;
    }
    Ok(())
}

#[inline(never)]
fn each_definition(call: &Call, is_change: bool) -> Checked {
    scan_definitions(&mut { call.data }, is_change)?;
    let carry_out = if is_change { parameter::modify } else { parameter::add };
    call.instructions(VER_MON_START_FD, &mut |data| carry_out(&Definition::parse(data, is_change)))
}

fn add_functionals(call: &mut Call) -> Checked {
    call.instructions(VER_MON_START_FD, &mut |data| {
        functional::add(&functional::Definition::parse(data))
    })
}

fn change_delay(call: &mut Call) -> Checked {
    let delay = call.data.u16();
    require(delay > 0, VER_MON_ILL_DELAY, 0_u32).map(|()| PARAMETERS.delay.set(delay))
}

fn delete_all(_: &mut Call) -> Checked {
    require(!function::is_enabled(), VER_MON_ENB, 0_u32)?;
    for id in PARAMETER.ids() {
        require(functional::uses_of(id) == 0, VER_MON_USE, id)?;
    }
    parameter::delete_all();
    transitions::clear();
    Ok(())
}

fn enable_function(call: &mut Call) -> Checked {
    require(!function::is_enabled(), VER_MON_ENB, 0_u32)?;
    PARAMETERS.user.set(call.source());
    function::start();
    Ok(())
}

fn disable_function(_: &mut Call) -> Checked {
    require(!functional::is_function_enabled(), VER_MON_ENB, 0_u32).map(|()| function::stop())
}

fn report_out_of_limits(call: &mut Call) -> Checked {
    let entry: Entry = |id, writer| match parameter::find(id) {
        Ok(monitor) if monitor.status().is_violation() => monitor.emit_transition(writer),
        _ => {}
    };
    PARAMETER
        .report_all(call, OUT_OF_LIMITS_REPORT, entry)
        .map_err(|_| Failure::of(VER_MON_START_FD))
}

fn report_statuses(call: &mut Call) -> Checked {
    PARAMETER.report_all(call, STATUS_REPORT, |id, writer| {
        _ = parameter::find(id).map(|found| found.emit_status(writer));
    })
}

fn report_functional_statuses(call: &mut Call) -> Checked {
    FUNCTIONAL.report_all(call, FUNCTIONAL_STATUS_REPORT, |id, writer| {
        _ = functional::find(id).map(|found| found.emit_status(writer));
    })
}
