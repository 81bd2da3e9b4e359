//! The `CrFwAux` checks of the mission's tables.
//!
//! Counts, sizes and stream ids are checked when the library is built, so only what is in the
//! tables is left. The library itself needs no table to be sorted.

use crate::config::*;
use crate::sys::tables::{self, IncomingRow};

pub fn out_registry() -> bool {
    let has_kind = |row: &RegistryRow| {
        tables::outgoing_rows()
            .iter()
            .any(|kind| (kind.service, kind.subtype) == (row.service, row.subtype))
    };
    REGISTRY_ROWS.is_sorted_by_key(|row| (row.service, row.subtype))
        && REGISTRY_ROWS.iter().all(|row| has_kind(row) && row.lower <= row.upper)
}

/// This is as lenient as CORDET C's check, since applications refuse to start if it fails: the
/// last row may have length 0, and the range of an earlier row can stand in for a kind's own.
pub fn out_factory() -> bool {
    let kinds = tables::outgoing_rows();
    let is_registered = |kind: &tables::OutgoingRow| {
        let through = REGISTRY_ROWS.iter().take_while(|row| row.service <= kind.service).count();
        REGISTRY_ROWS.iter().take(through + 1).any(|row| {
            let is_own = (row.service, row.subtype) == (kind.service, kind.subtype);
            (is_own && kind.discriminant == 0)
                || (row.lower..=row.upper).contains(&kind.discriminant)
        })
    };
    (kinds.is_empty() || const { CR_FW_OUTFACTORY_MAX_NOF_OUTCMP != 0 })
        && kinds.is_sorted_by_key(|kind| (kind.service, kind.subtype, kind.discriminant))
        && kinds.iter().rev().skip(1).all(|kind| kind.length != 0)
        && kinds.iter().all(is_registered)
}

pub fn in_commands() -> bool {
    incoming(tables::command_rows(), CR_FW_INFACTORY_MAX_NOF_INCMD)
}

pub fn in_reports() -> bool {
    incoming(tables::report_rows(), CR_FW_INFACTORY_MAX_NOF_INREP)
}

fn incoming<C>(kinds: &[IncomingRow<C>], pool: usize) -> bool {
    let limits = [CR_FW_MAX_SERV_TYPE, CR_FW_MAX_SERV_SUBTYPE, CR_FW_MAX_DISCRIMINANT];
    let numbers = |kind: &IncomingRow<C>| {
        [kind.service as usize, kind.subtype as usize, kind.discriminant as usize]
    };
    (kinds.is_empty() || pool != 0)
        && kinds.is_sorted_by_key(numbers)
        && kinds
            .iter()
            .all(|kind| numbers(kind).iter().zip(&limits).all(|(number, limit)| number <= limit))
}

pub fn out_streams() -> bool {
    has_legal_peers(CR_FW_OUTSTREAM_PAIRS)
}

pub fn in_streams() -> bool {
    has_legal_peers(CR_FW_INSTREAM_PAIRS)
}

fn has_legal_peers(pairs: &[(AppId, usize)]) -> bool {
    !pairs.is_empty() && pairs.iter().all(|pair| pair.0 != 0)
}

/// The `CrFwConfigCheckOutcome_t` of the first check that fails, or success.
pub fn first_failure() -> CrFwConfigCheckOutcome_t {
    let checks = [out_registry, out_factory, in_commands, in_reports, out_streams, in_streams];
    let failed = checks.iter().take(policy::CONFIGURATION_CHECKS).position(|check| !check());
    failed.map_or(1, |index| index as CrFwConfigCheckOutcome_t + 2)
}
