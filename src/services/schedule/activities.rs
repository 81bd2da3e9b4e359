//! The commands that insert, delete, shift and report activities.
//!
//! Deleting, shifting and reporting are each one function of a [`Selection`], which the commands
//! by request id, by filter and for all activities share.

use super::partition::{GROUPS, PartId, SUB_SCHEDULES};
use super::selection::{Filter, RequestId, Selection};
use super::timeline::{self, Activity, Plan};
use super::{DETAIL_REPORT, SUMMARY_REPORT};
use crate::framework::clock;
use crate::packet::failure::*;
use crate::packet::{Reader, Time};
use crate::services::{Call, stored};
use crate::sys::Bytes;
use crate::sys::items::schedule::PARAMETERS;

/// The earliest time that an activity may be given now, in ticks. It may be past the end of time.
#[derive(Clone, Copy)]
pub struct Earliest(i64);

impl Earliest {
    pub fn now() -> Self {
        let ticks = clock::now().ticks() + Time::from_seconds(PARAMETERS.margin.get()).ticks();
        // Time 0 is the specification's mark of a free slot, and never a release time.
        Self(ticks.max(1) as i64)
    }

    /// The release time that is `offset` ticks after `time`, if an activity may have it.
    #[inline(never)]
    fn admit(self, time: Time, offset: i64) -> Checked<Time> {
        // None of these has more than 49 bits, so nothing overflows.
        let ticks = time.ticks() as i64 + offset;
        let new = if ticks < 0 { Some(Time::ZERO) } else { Time::from_ticks(ticks as u64) };
        match new {
            Some(time) if ticks.wrapping_sub(self.0) >= 0 => Ok(time),
            refused => Err(Failure::new(VER_SCD_ILL_RT, refused.unwrap_or(Time::MAX).seconds())),
        }
    }
}

/// Checks an activity for a sub-schedule that is in range, and adds it. `position` is its place in
/// its command, from 1.
pub fn insert_one(plan: Plan, command: &Bytes, earliest: Earliest, position: u32) -> Checked {
    require(timeline::has_room_for(command), VER_FULL_TBS, position)?;
    GROUPS.check_exists(plan.group)?;
    earliest.admit(plan.time, 0)?;
    if let Some(destination) = stored::foreign_destination(command) {
        return Err(Failure::new(VER_SCD_ILL_DS, destination));
    }
    require(stored::is_well_formed(command), VER_SCD_CRFAIL, position)?;
    timeline::insert(plan, command);
    Ok(())
}

/// The group, the release time and the command of one activity.
fn parse_insertion<'a>(data: &mut Reader<'a>) -> (PartId, Time, &'a Bytes) {
    (data.u8(), data.time(), data.packet())
}

/// The layout of a (11,4): a sub-schedule, and a list of activities.
pub fn skip_insertions(data: &mut Reader) {
    data.skip(size_of::<PartId>());
    data.skip_list(|data| _ = parse_insertion(data));
}

pub fn insert(call: &mut Call) -> Checked {
    let sub_schedule = call.data.u8();
    SUB_SCHEDULES.check_range(sub_schedule)?;
    let (earliest, mut position) = (Earliest::now(), 0_u32);
    call.instructions(VER_SCD_ST_FD, &mut |data| {
        let (group, time, command) = parse_insertion(data);
        position = position.wrapping_add(1);
        insert_one(Plan { time, sub_schedule, group }, command, earliest, position)
    })
}

/// A signed number of ticks to add to release times.
#[derive(Clone, Copy)]
pub struct Shift {
    offset: i64,
    earliest: Earliest,
}

impl Shift {
    pub const OFFSET_SIZE: u16 = 6;

    fn parse(data: &mut Reader) -> Self {
        // An offset is a time code in two's complement: extend its sign from 48 bits.
        let offset = (data.time().ticks() << 16) as i64 >> 16;
        Self { offset, earliest: Earliest::now() }
    }

    /// Moves all of the activities, or none.
    fn apply(self, selection: &Selection) -> Checked {
        let new_time = |activity: &Activity| self.earliest.admit(activity.plan().time, self.offset);
        selection.activities().try_for_each(|activity| new_time(activity).map(drop))?;
        timeline::shift(|activity| {
            selection.includes(activity).then(|| new_time(activity).ok())?
        });
        Ok(())
    }
}

/// What a command does to the activities that it means.
#[derive(Clone, Copy)]
pub enum Change {
    Delete,
    Shift(Shift),
}

impl Change {
    /// The shift by the offset that the command starts with.
    pub fn shift(call: &mut Call) -> Self {
        Self::Shift(Shift::parse(&mut call.data))
    }

    #[inline(never)]
    pub fn apply(&self, selection: &Selection) -> Checked {
        // Ground that changes an empty schedule is mistaken about it, and is told so.
        require(timeline::count() > 0, VER_SCD_ST_FD, 0_u32)?;
        match self {
            Self::Delete => selection.activities().for_each(timeline::remove),
            Self::Shift(shift) => shift.apply(selection)?,
        }
        Ok(())
    }

    /// Each id is an instruction, for all the activities that have it.
    pub fn by_id(&self, call: &Call) -> Checked {
        call.instructions(VER_SCD_ST_FD, &mut |data| self.apply(&RequestId::parse(data).select()?))
    }

    pub fn by_filter(&self, call: &Call) -> Checked {
        self.apply(&Filter::select(call.data)?)
    }
}

/// How much a report says of an activity's command. The value is the report's subtype.
#[derive(Clone, Copy)]
#[repr(u8)]
pub enum Listing {
    Detail = DETAIL_REPORT,
    Summary = SUMMARY_REPORT,
}

impl Listing {
    #[inline(never)]
    pub fn report(self, call: &Call, selection: &Selection) -> Checked {
        call.reply_list(self as u8, &|_| {}, selection.activities(), |activity, writer| {
            let plan = activity.plan();
            writer.u8(plan.sub_schedule).u8(plan.group).time(plan.time);
            match self {
                Self::Detail => activity.command().emit(writer),
                Self::Summary => RequestId::of(activity).emit(writer),
            }
        })
    }

    /// One list answers all the instructions, so it is in release order and has no repeats.
    pub fn report_by_id(self, call: &Call) -> Checked {
        call.instructions(VER_SCD_ST_FD, &mut |data| RequestId::parse(data).select().map(drop))?;
        self.report(call, &Selection::AnyId({ call.data }.list(RequestId::SIZE)))
    }

    pub fn report_by_filter(self, call: &Call) -> Checked {
        self.report(call, &Filter::select(call.data)?)
    }
}
