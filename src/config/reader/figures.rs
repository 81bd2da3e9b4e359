//! The mission's single figures: the range of each, and the rules between them.

use std::fmt::Write as _;

use super::probe::{Answers, Probe};
use super::{Result, Settings, types};

/// The largest value a figure may have.
#[derive(Clone, Copy)]
enum Limit {
    /// A capacity or a period; it becomes a `usize`.
    UpTo(i64),
    /// A capacity that is counted in this C type; it becomes a `usize`.
    CountedIn(&'static str),
    /// A value of this C type.
    Of(&'static str),
}
use Limit::{CountedIn, Of, UpTo};

/// A macro, its smallest value and its largest.
type Figure = (&'static str, i64, Limit);

const FRAMEWORK: &[Figure] = &[
    ("CR_FW_HOST_APP_ID", 0, Of("CrFwDestSrc_t")),
    ("CR_FW_NBITS_APP_ID", 0, UpTo(63)),
    ("CR_FW_MAX_SERV_TYPE", 0, UpTo(0x7FFF_FFFF)),
    ("CR_FW_MAX_SERV_SUBTYPE", 0, UpTo(0x7FFF_FFFF)),
    ("CR_FW_MAX_DISCRIMINANT", 0, UpTo(0xFFFF_FFFF)),
    ("CR_FW_MAX_DEST", 0, UpTo(0x7FFF_FFFF)),
    ("CR_FW_INFACTORY_MAX_NOF_INCMD", 0, CountedIn("CrFwInFactoryPoolIndex_t")),
    ("CR_FW_INFACTORY_MAX_NOF_INREP", 0, CountedIn("CrFwInFactoryPoolIndex_t")),
    ("CR_FW_OUTFACTORY_MAX_NOF_OUTCMP", 0, CountedIn("CrFwOutFactoryPoolIndex_t")),
    ("CR_FW_INCMD_NKINDS", 0, UpTo(16_000)),
    ("CR_FW_INREP_NKINDS", 0, UpTo(16_000)),
    ("CR_FW_OUTCMP_NKINDS", 0, UpTo(16_000)),
    ("CR_FW_OUTREGISTRY_NSERV", 0, UpTo(16_000)),
    ("CR_FW_INREGISTRY_N", 1, CountedIn("CrFwTrackingIndex_t")),
    ("CR_FW_OUTREGISTRY_N", 1, CountedIn("CrFwTrackingIndex_t")),
    ("CR_FW_NOF_INSTREAM", 1, UpTo(255)),
    ("CR_FW_NOF_OUTSTREAM", 1, UpTo(255)),
    ("CR_FW_NOF_INMANAGER", 1, UpTo(255)),
    ("CR_FW_NOF_OUTMANAGER", 1, UpTo(255)),
    ("CR_FW_MAX_NOF_APP_KINDS", 0, UpTo(16_000)),
    ("CR_FW_MAX_NOF_LINK_DEST", 0, UpTo(255)),
    ("CR_FW_MAX_NOF_TYPE_COUNTERS", 0, UpTo(32_000)),
    ("CR_FW_MAX_PCKT_LENGTH", 16, UpTo(0xFFFF)),
    ("CR_FW_TC_HEADER_LENGTH", 4, UpTo(255)),
    ("CR_FW_TM_HEADER_LENGTH", 4, UpTo(255)),
    ("CR_FW_PCKT_TRAILER_LENGTH", 0, UpTo(255)),
];

const BUILT_IN_PACKETS: &[Figure] =
    &[("CR_FW_MAX_NOF_PCKTS", 1, UpTo(0xFFFE)), ("CR_FW_MAX_NOF_LARGE_PCKTS", 1, UpTo(0xFFFE))];

const SERVICES: &[Figure] = &[
    ("DP_N_ITEMS", 0, UpTo(16_000)),
    ("DP_DEFAULTS_SIZE", 0, UpTo(0x7FFF_FFFF)),
    // Housekeeping
    ("HK_N_REP_DEF", 1, UpTo(255)),
    ("HK_MAX_SID", 1, UpTo(0xFFFF)),
    ("HK_MAX_N_ITEMS", 1, UpTo(0xFFFF)),
    ("HK_COLLECT_PER", 1, UpTo(0x7FFF_FFFF)),
    ("HK_MAX_N_SIMPLE", 1, UpTo(255)),
    ("HK_MAX_N_GR", 0, UpTo(255)),
    ("HK_MAX_REP", 0, UpTo(255)),
    ("HK_MAX_N_REP", 0, UpTo(255)),
    ("HK_N_SAMP_BUF", 0, UpTo(255)),
    ("HK_N_DEBUG_VAR", 1, UpTo(255)),
    ("HK_DEST", 0, Of("CrFwDestSrc_t")),
    // Events
    ("EVT_N_EID", 7, UpTo(0xFFFF)),
    ("EVT_MAX_N5S8", 1, UpTo(255)),
    ("EVT_DEST", 0, Of("CrFwDestSrc_t")),
    // Schedule
    ("SCD_N_TBA", 1, UpTo(0xFFFE)),
    ("SCD_STORE_SIZE", 13, UpTo(0x1000_0000)),
    ("SCD_N_SUB_TBS", 1, UpTo(255)),
    ("SCD_N_GROUP", 1, UpTo(255)),
    // Event-action
    ("EVA_N_DEF", 1, UpTo(0xFFFE)),
    ("EVA_STORE_SIZE", 13, UpTo(0x1000_0000)),
    // Monitoring
    ("MON_N_PMON", 1, UpTo(0xFFFE)),
    ("MON_N_LIM", 0, UpTo(0xFFFF)),
    ("MON_N_EXP", 0, UpTo(0xFFFF)),
    ("MON_N_DEL", 0, UpTo(0xFFFF)),
    ("MON_PER", 1, UpTo(0x7FFF_FFFF)),
    ("MON_N_CTL", 1, UpTo(0xFFFF)),
    ("MON_N_FMON", 0, UpTo(255)),
    ("MON_N_PFMON", 1, UpTo(255)),
    ("MON_NFPMON", 1, UpTo(255)),
    // Large packets
    ("LPT_N_BUF", 1, UpTo(255)),
    // Test
    ("TST_N_DEST", 1, UpTo(255)),
    // Control Framework
    ("CT_N_ACTIVITIES", 1, UpTo(1024)),
    ("CT_MAX_N_LINKS", 1, UpTo(1024)),
    ("CT_N_MODES", 1, UpTo(1024)),
    ("CT_N_MANAGERS", 1, UpTo(255)),
    ("CT_N_POOLS", 1, UpTo(255)),
    ("CT_SHADOW_SIZE", 0, UpTo(0x100_0000)),
];

fn figures(settings: &Settings) -> impl Iterator<Item = &'static Figure> {
    let unless_provided = |group, figures| match settings.provides(group) {
        true => &[][..],
        false => figures,
    };
    let packets = unless_provided("packets", BUILT_IN_PACKETS);
    let services = unless_provided("services", SERVICES);
    FRAMEWORK.iter().chain(packets).chain(services)
}

pub fn ask(probe: &mut Probe, settings: &Settings) {
    figures(settings).for_each(|figure| probe.number(figure.0));
    probe.defined("CORDET_DEFAULT_HK_N_REP_DEF");
}

/// Checks that `value`, which `name` gave, lies in a range.
pub fn check_range(name: &str, value: i64, smallest: i64, largest: i64) -> Result<()> {
    match (smallest..=largest).contains(&value) {
        true => Ok(()),
        false => Err(format!("{name} is {value}: it must be from {smallest} to {largest}")),
    }
}

pub fn emit(answers: &Answers, settings: &Settings) -> Result<String> {
    let mut out = String::new();
    for &(name, smallest, limit) in figures(settings) {
        let (largest, rust) = match limit {
            UpTo(largest) => (largest, "usize"),
            CountedIn(of_type) => (types::largest(answers, of_type)?.min(0xFFFF), "usize"),
            Of(of_type) => (types::largest(answers, of_type)?, of_type),
        };
        let value = answers.number(name)?;
        check_range(name, value, smallest, largest)?;
        let _ = writeln!(out, "pub const {name}: {rust} = {value};");
    }
    check_ids(answers, settings)?;
    check_room(answers, settings)?;
    Ok(out)
}

fn check_ids(answers: &Answers, settings: &Settings) -> Result<()> {
    let id_bits = 8 * answers.number("CrFwInstanceId_t")?;
    let app_bits = answers.number("CR_FW_NBITS_APP_ID")?;
    check_range("CR_FW_NBITS_APP_ID", app_bits, 0, id_bits)?;
    if settings.provides("packets") {
        return Ok(());
    }
    // The built-in layout leaves seven bits of the APID to the application, and fixes the rest.
    for (name, smallest, largest) in [
        ("CR_FW_HOST_APP_ID", 1, 127),
        ("CR_FW_MAX_PCKT_LENGTH", 64, types::largest(answers, "CrFwPcktLength_t")?),
        ("CR_FW_TC_HEADER_LENGTH", 11, 11),
        ("CR_FW_TM_HEADER_LENGTH", 19, 19),
        ("CR_FW_PCKT_TRAILER_LENGTH", 2, 2),
    ] {
        check_range(name, answers.number(name)?, smallest, largest)?;
    }
    Ok(())
}

/// Checks that a full list of housekeeping reports leaves room to receive and verify a command.
fn check_room(answers: &Answers, settings: &Settings) -> Result<()> {
    /// A command may need (1,1), (1,3), its reply and (1,7) at once.
    const REPORTS_PER_COMMAND: i64 = 4;

    // A mission with its own kind table that never sized service 3 does not use it.
    let has_own_kinds = answers.number("CR_FW_OUTCMP_NKINDS")? > 0;
    let is_unsized = answers.number("CORDET_DEFAULT_HK_N_REP_DEF")? == 1;
    if settings.provides("services") || (has_own_kinds && is_unsized) {
        return Ok(());
    }

    let at_least = |name: &str, have: i64, need: i64, reason: &str| match have >= need {
        true => Ok(()),
        false => Err(format!("{name} is {have}: it must be at least {need}, {reason}")),
    };
    let periodic = answers.number("HK_N_REP_DEF")?;
    let reason = "so that HK_N_REP_DEF reports leave room to verify a command";
    let reports = answers.number("CR_FW_OUTFACTORY_MAX_NOF_OUTCMP")?;
    let slots = answers.list("CR_FW_OUTMANAGER_POCLSIZE")?.iter().sum();
    let need = periodic + REPORTS_PER_COMMAND;
    at_least("CR_FW_OUTFACTORY_MAX_NOF_OUTCMP", reports, need, reason)?;
    at_least("CR_FW_OUTMANAGER_POCLSIZE", slots, need, reason)?;
    if settings.provides("packets") {
        return Ok(());
    }
    let packets = answers.number("CR_FW_MAX_NOF_PCKTS")?;
    let large = answers.number("CR_FW_MAX_NOF_LARGE_PCKTS")?;
    at_least("CR_FW_MAX_NOF_PCKTS", packets, need + 1, reason)?;
    at_least("CR_FW_MAX_NOF_LARGE_PCKTS", large, periodic + 2, reason)
}
