//! The mission's lists: one entry for each stream, manager and OutRegistry row.

use std::fmt::Write as _;

use super::figures::check_range;
use super::probe::{Answers, Probe};
use super::settings::Api;
use super::{Result, Settings, types};

/// The macro names of one direction's streams.
struct Streams {
    prefix: &'static str,
    count: &'static str,
    pair_count: &'static str,
    /// `SRC` or `DEST`.
    peer: &'static str,
}

const STREAMS: [Streams; 2] = [
    Streams {
        prefix: "CR_FW_INSTREAM",
        count: "CR_FW_NOF_INSTREAM",
        pair_count: "CR_FW_INSTREAM_NOF_SRCS",
        peer: "SRC",
    },
    Streams {
        prefix: "CR_FW_OUTSTREAM",
        count: "CR_FW_NOF_OUTSTREAM",
        pair_count: "CR_FW_OUTSTREAM_NOF_DEST",
        peer: "DEST",
    },
];

/// The list of sizes and the count of each direction's managers.
const MANAGERS: [[&str; 2]; 2] = [
    ["CR_FW_INMANAGER_PCRLSIZE", "CR_FW_NOF_INMANAGER"],
    ["CR_FW_OUTMANAGER_POCLSIZE", "CR_FW_NOF_OUTMANAGER"],
];

const ROWS: &str = "CR_FW_OUTREGISTRY_INIT_SERV_DESC";
/// The number of 64-bit words in the `ProbeRow` of `mission.h`.
const ROW_WORDS: usize = 8;

pub fn ask(probe: &mut Probe, settings: &Settings) {
    for Streams { prefix, count, pair_count, peer } in STREAMS {
        let [queues, groups] = ["PQSIZE", "NOF_GROUPS"].map(|name| format!("{prefix}_{name}"));
        probe.table(&queues, "long long", count, &queues);
        if settings.api == Api::V1_0 {
            let peers = format!("{prefix}_{peer}");
            probe.table(&groups, "long long", count, &groups);
            probe.table(&peers, "long long", count, &peers);
        } else {
            let pairs = format!("{prefix}_{peer}_PAIRS");
            probe.number(&groups);
            probe.table(&pairs, "ProbePair", pair_count, &pairs);
        }
    }
    for [sizes, count] in MANAGERS {
        probe.table(sizes, "long long", count, sizes);
    }
    probe.table(ROWS, "ProbeRow", "CR_FW_OUTREGISTRY_NSERV", ROWS);
    probe.defined("CR_FW_OUTSTREAM_SET_DTS");
}

pub fn emit(answers: &Answers, settings: &Settings) -> Result<String> {
    let mut out = String::new();
    for streams in &STREAMS {
        out += &emit_streams(streams, answers, settings)?;
    }
    for [name, count] in MANAGERS {
        let _ = writeln!(out, "pub const {name}: [usize; {count}] = {:?};", sizes(name, answers)?);
    }

    let (mut rows, mut flags) = (String::new(), 0);
    for row in answers.list(ROWS)?.chunks_exact(ROW_WORDS) {
        let (service, subtype, lower, upper) = (row[0], row[1], row[2], row[3]);
        let _ = write!(
            rows,
            "RegistryRow {{ service: {service}, subtype: {subtype}, lower: {lower}, upper: {upper} }},"
        );
        flags += (upper - lower + 1).max(0);
    }
    let has_key_set = answers.number("CR_FW_OUTSTREAM_SET_DTS")? == 1;
    Ok(format!(
        "{out}pub static REGISTRY_ROWS: [RegistryRow; CR_FW_OUTREGISTRY_NSERV] = [{rows}];\n\
         pub const REGISTRY_FLAGS: usize = {flags};\n\
         pub const HAS_TYPE_COUNTER_SET: bool = {has_key_set};\n"
    ))
}

/// A list of sizes, each of which is counted in a `CrFwCounterU1_t`.
fn sizes<'a>(name: &str, answers: &'a Answers) -> Result<&'a [i64]> {
    let largest = types::largest(answers, "CrFwCounterU1_t")?.min(0xFFFF);
    let sizes = answers.list(name)?;
    for (index, &size) in sizes.iter().enumerate() {
        check_range(&format!("entry {index} of {name}"), size, 1, largest)?;
    }
    Ok(sizes)
}

/// Lays the sizes in a list end to end; gives each one's `Span` and their sum.
fn spans(name: &str, answers: &Answers) -> Result<(Vec<String>, i64)> {
    let (mut spans, mut start) = (Vec::new(), 0);
    for length in sizes(name, answers)? {
        spans.push(format!("Span {{ start: {start}, length: {length} }}"));
        start += length;
    }
    Ok((spans, start))
}

fn emit_streams(streams: &Streams, answers: &Answers, settings: &Settings) -> Result<String> {
    let Streams { prefix, count, peer, .. } = streams;
    let (queues, queue_total) = spans(&format!("{prefix}_PQSIZE"), answers)?;
    let groups_name = format!("{prefix}_NOF_GROUPS");

    let (pairs_name, pairs, groups, group_total): (_, Vec<(i64, i64)>, _, _);
    if settings.api == Api::V1_0 {
        pairs_name = format!("{prefix}_{peer}");
        pairs = answers.list(&pairs_name)?.iter().copied().zip(0..).collect();
        (groups, group_total) = spans(&groups_name, answers)?;
    } else {
        pairs_name = format!("{prefix}_{peer}_PAIRS");
        pairs = answers.list(&pairs_name)?.chunks_exact(2).map(|p| (p[0], p[1])).collect();
        group_total = answers.number(&groups_name)?;
        check_range(&groups_name, group_total, 1, types::largest(answers, "CrFwGroup_t")?)?;
        groups = vec![format!("Span {{ start: 0, length: {group_total} }}"); queues.len()];
    }
    let largest_peer = types::largest(answers, "CrFwDestSrc_t")?;
    let last_stream = answers.number(count)? - 1;
    for &(peer, stream) in &pairs {
        check_range(&format!("an application in {pairs_name}"), peer, 0, largest_peer)?;
        check_range(&format!("a stream in {pairs_name}"), stream, 0, last_stream)?;
    }

    let mut layouts = String::new();
    for ((queue, groups), id) in queues.iter().zip(groups).zip(0..) {
        let peers: Vec<i64> = pairs.iter().filter(|p| p.1 == id).map(|p| p.0).collect();
        let _ = write!(
            layouts,
            "StreamLayout {{ queue: {queue}, groups: {groups}, peers: &{peers:?} }},"
        );
    }
    Ok(format!(
        "pub static {prefix}_LAYOUTS: [StreamLayout; {count}] = [{layouts}];\n\
         pub const {prefix}_PAIRS: &[(CrFwDestSrc_t, usize)] = &{pairs:?};\n\
         pub const {prefix}_QUEUE_TOTAL: usize = {queue_total};\n\
         pub const {prefix}_GROUP_TOTAL: usize = {group_total};\n"
    ))
}
