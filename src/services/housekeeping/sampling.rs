//! The sampling buffers, which keep the samples of super-commutated groups.
//!
//! A buffer has the layout of the end of its report, so it holds items of any size and is copied
//! whole. Each group's part is a window on its latest samples, oldest first.

use core::cell::Cell;

use super::list::{self, Definition, Items};
use super::{SID_SIZE, Sid};
use crate::config::{HK_MAX_N_GR, HK_N_SAMP_BUF};
use crate::datapool::loading;
use crate::framework::{Done, Status, ensure};
use crate::packet::{MAX_REPORT_DATA, Writer};
use crate::sys::{Bytes, Global, bytes, cells, numbered};

const SIZE: usize = if HK_MAX_N_GR == 0 { 0 } else { MAX_REPORT_DATA - SID_SIZE };

static BUFFERS: Global<[[Cell<u8>; SIZE]; HK_N_SAMP_BUF]> =
    Global::new([const { cells(0) }; HK_N_SAMP_BUF]);

/// Ids count from 1; 0 gives no bytes.
pub(super) fn buffer(id: u8) -> &'static Bytes {
    numbered(BUFFERS.inner(), id.into()).map_or(&[], |buffer| buffer)
}

fn sample_size(items: Items) -> usize {
    items.iter().filter_map(Cell::get).map(|item| item.wire_size()).sum()
}

/// Samples the groups that `is_wanted` picks, by their index and their number of samples.
fn sample(definition: Definition, is_wanted: &dyn Fn(usize, u8) -> bool) {
    let mut parts = Writer::new(buffer(definition.buffer_id()));
    for (index, (samples, items)) in definition.groups().enumerate() {
        let size = sample_size(items);
        let window = parts.reserve(size * usize::from(samples));
        if is_wanted(index, samples) {
            let mut writer = Writer::new(window);
            let kept = window.get(size..).unwrap_or_default();
            bytes::copy(writer.reserve(kept.len()), kept);
            list::emit(items, &mut writer);
        }
    }
}

/// The number of samples and the number of items of a group.
pub fn group_size(sid: Sid, group: usize) -> Done<(u8, usize)> {
    let definition = list::find(sid).map_err(|_| Status::crStatusUnknown)?;
    let (samples, items) = definition.groups().nth(group).ok_or(Status::crStatusBadArgument)?;
    Ok((samples, items.len()))
}

pub fn sample_group(sid: Sid, group: usize) -> Done {
    let definition = list::find(sid).map_err(|_| Status::crStatusUnknown)?;
    ensure(group < definition.groups().len(), Status::crStatusBadArgument)?;
    ensure(loading::is_ready(), Status::crStatusWrongState)?;
    sample(definition, &|index, _| index == group);
    Ok(())
}

/// Samples each group whose turn it is in this cycle.
pub fn sample_due() -> Done {
    ensure(loading::is_ready(), Status::crStatusWrongState)?;
    for definition in list::defined() {
        let (count, period) = (definition.cycle_count().get(), definition.period().get());
        sample(definition, &|_, samples| is_due(count, period, samples));
    }
    Ok(())
}

/// Spreads the samples as evenly over the period as whole cycles allow, with the last one in the
/// cycle of the report. A period that is too short for that has a sample in every cycle.
fn is_due(cycle_count: u16, period: u16, samples: u8) -> bool {
    // The report goes out in the cycle that finds the count at the period, or at 0.
    let elapsed = u32::from(cycle_count.min(period));
    let phase = (elapsed * u32::from(samples)).checked_rem(period.into());
    phase.is_none_or(|phase| phase < samples.into())
}
