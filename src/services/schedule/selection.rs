//! The ways in which a command names activities: by request id, by filter, or all of them.

use super::partition::PartId;
use super::timeline::{self, Activity};
use crate::packet::failure::{VER_ILL_ACT_ID, VER_SCD_ILL_TW, require};
use crate::packet::layout::{APID, COMMAND_SOURCE, SEQUENCE_COUNT};
use crate::packet::{Checked, Reader, Time, Writer};
use crate::sys::Bytes;

/// The activities that a command means.
pub enum Selection<'a> {
    All,
    Id(RequestId),
    /// Those with any of the request ids that it has yet to read.
    AnyId(Reader<'a>),
    Filter(Filter<'a>),
}

impl Selection<'_> {
    #[inline(never)]
    pub fn includes(&self, activity: &Activity) -> bool {
        match self {
            Self::All => true,
            Self::Id(id) => *id == RequestId::of(activity),
            Self::AnyId(ids) => {
                let own = RequestId::of(activity);
                ids.entries(RequestId::parse).any(|id| id == own)
            }
            Self::Filter(filter) => filter.matches(activity),
        }
    }

    /// Earliest first. The one that was given last may be removed.
    pub fn activities(&self) -> impl Iterator<Item = &'static Activity> + Clone {
        timeline::activities().filter(|activity| self.includes(activity))
    }
}

/// What names the command of an activity. Sequence counts wrap, so several may have the same.
#[derive(Clone, Copy, PartialEq)]
pub struct RequestId {
    source: u16,
    apid: u16,
    sequence_count: u16,
}

impl RequestId {
    pub const SIZE: u16 = 6;

    #[inline(never)]
    pub fn of(activity: &Activity) -> Self {
        let head = activity.command().head();
        Self {
            source: COMMAND_SOURCE.get(head),
            apid: APID.get(head),
            sequence_count: SEQUENCE_COUNT.get(head),
        }
    }

    pub fn parse(data: &mut Reader) -> Self {
        Self { source: data.u16(), apid: data.u16(), sequence_count: data.u16() }
    }

    pub fn emit(self, writer: &mut Writer) {
        writer.u16(self.source).u16(self.apid).u16(self.sequence_count);
    }

    /// The activities that have this id, of which there must be one.
    pub fn select(self) -> Checked<Selection<'static>> {
        let selection = Selection::Id(self);
        require(selection.activities().next().is_some(), VER_ILL_ACT_ID, self.sequence_count)?;
        Ok(selection)
    }
}

/// A time window, both ends included, and the sub-schedules and groups that are meant.
pub struct Filter<'a> {
    from: Time,
    to: Time,
    sub_schedules: &'a Bytes,
    groups: &'a Bytes,
}

impl<'a> Filter<'a> {
    /// After an unknown window type the layout is unknown too, so such a filter takes all that is
    /// left. Its window is empty, for the start to name the fault.
    fn read(data: &mut Reader<'a>) -> Self {
        let (from, to) = match data.u8() {
            0 => (Time::ZERO, Time::MAX),
            1 => (data.time(), data.time()),
            2 => (data.time(), Time::MAX),
            3 => (Time::ZERO, data.time()),
            _ => {
                data.skip_rest();
                return Self { from: Time::MAX, to: Time::ZERO, sub_schedules: &[], groups: &[] };
            }
        };
        let mut ids = || data.list(size_of::<PartId>() as u16).rest();
        Self { from, to, sub_schedules: ids(), groups: ids() }
    }

    pub fn skip(data: &mut Reader) {
        Filter::read(data);
    }

    pub fn select(mut data: Reader<'a>) -> Checked<Selection<'a>> {
        let filter = Self::read(&mut data);
        require(!filter.to.is_before(filter.from), VER_SCD_ILL_TW, 0_u32)?;
        Ok(Selection::Filter(filter))
    }

    fn matches(&self, activity: &Activity) -> bool {
        let admits = |listed: &Bytes, id: PartId| {
            listed.is_empty() || listed.iter().any(|listed| listed.get() == id)
        };
        let plan = activity.plan();
        !(plan.time.is_before(self.from) || self.to.is_before(plan.time))
            && admits(self.sub_schedules, plan.sub_schedule)
            && admits(self.groups, plan.group)
    }
}
