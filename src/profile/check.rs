//! Whether a descriptor is completely configured. A check changes nothing.

use super::configure::position;
use super::fault::{Fault, MISCONFIGURED, ensure};
use super::{MAX_NESTING, Sort, index_of};
use crate::sys::FwSmDesc_t;
use crate::sys::descriptor::{Descriptor, Edge, NO_ERROR};

/// The code of the first fault, or that of success.
pub fn check(descriptor: &Descriptor) -> u8 {
    first_fault(descriptor).map_or_else(|fault| fault.code(descriptor), |()| NO_ERROR)
}

/// As [`check`], but for the embedded machines first.
pub fn check_with_embedded(machine: &Descriptor) -> u8 {
    check_nested(machine, 1)
}

fn check_nested(machine: &Descriptor, depth: u8) -> u8 {
    let check_embedded = |handle: FwSmDesc_t| match handle.machine() {
        Some(embedded) if depth < MAX_NESTING => check_nested(embedded, depth + 1),
        None if handle == FwSmDesc_t::NULL || handle.component().is_some() => NO_ERROR,
        _ => MISCONFIGURED,
    };
    let mut codes = machine.tables.embedded.iter().map(check_embedded);
    codes.find(|&code| code != NO_ERROR).unwrap_or_else(|| check(machine))
}

fn first_fault(descriptor: &Descriptor) -> Result<(), Fault> {
    let tables = &descriptor.tables;
    ensure(descriptor.error.get() == NO_ERROR && descriptor.is_ready(), Fault::Misconfigured)?;
    for sort in Sort::BOTH {
        let are_added = descriptor.nodes(sort).iter().all(|node| node.is_added());
        ensure(are_added, sort.pick(Fault::MissingStation, Fault::MissingBranch))?;
    }
    ensure(tables.edges.iter().all(|edge| edge.is_added), Fault::MissingEdge)?;

    let destinations = || tables.edges.iter().filter_map(Edge::destination);
    for (sort, id) in destinations() {
        let fault = sort.pick(Fault::IllegalStationTarget, Fault::IllegalBranchTarget);
        ensure(descriptor.node(sort, id).is_some(), fault)?;
    }
    ensure(position(&tables.actions, 0).is_none(), Fault::TooFewActions)?;
    ensure(position(&tables.guards, 0).is_none(), Fault::TooFewGuards)?;

    for sort in Sort::BOTH {
        let is_reached = |index| destinations().any(|(to, id)| to == sort && index_of(id) == index);
        let fault = sort.pick(Fault::UnreachableStation, Fault::UnreachableBranch);
        ensure((0..descriptor.nodes(sort).len()).all(is_reached), fault)?;
    }
    Ok(())
}
