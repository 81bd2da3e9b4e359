//! The InLoader, which reroutes an incoming packet or takes it through the acceptance check.

use core::cell::Cell;
use core::ptr;

use super::error::Reporter;
use super::in_command::Phase;
use super::outcome::{self, Verdict};
use super::{
    InCommand, InManager, InStream, Lifecycle, OutStream, Pooled, Stream, Typed, in_factory,
    lifecycle, links,
};
use crate::config::*;
use crate::packet::{Ack, Direction, Kind, Packet};
use crate::sys::tables::{REROUTE, SELECT_IN_MANAGER};
use crate::sys::{Component, Global, Role, State};

pub struct InLoader {
    base: Component,
    /// This alone is its `CrFwInLoaderData_t`.
    stream: Cell<Option<&'static Component>>,
}

pub static LOADER: Global<InLoader> =
    Global::new(InLoader { base: Component::new(), stream: Cell::new(None) });

pub fn make() -> &'static Component {
    lifecycle::make(&LOADER.base, Role::InLoader, 0, ptr::from_ref(&LOADER.stream).cast());
    &LOADER.base
}

pub fn set_stream(stream: &'static InStream) {
    LOADER.stream.set(Some(stream.base()));
}

impl Lifecycle for InLoader {
    fn base(&'static self) -> &'static Component {
        &self.base
    }

    #[inline(never)]
    fn work(&'static self) {
        if let Some(packet) = self.stream.get().and_then(InStream::of).and_then(InStream::take) {
            load(packet);
        }
    }
}

/// Deals with a packet from a link, and with it takes over the duty to release it.
#[inline]
pub fn load(packet: Packet) {
    match packet.destination() {
        HOST => accept(packet),
        destination => reroute(packet, destination),
    }
}

#[cold]
fn reroute(packet: Packet, destination: AppId) {
    let next_hop = REROUTE.map_or(destination, |reroute| reroute(destination));
    match OutStream::find(next_hop)
        .filter(|_| next_hop != 0 && links::may_forward(packet, next_hop))
    {
        Some(stream) => stream.send(packet),
        None => {
            Reporter(&LOADER.base).about_route(crInLoaderInvDest, packet);
            outcome::report_misrouted(packet);
        }
    }
    packet.release();
}

/// The acceptance check of a packet for this application, whether from a link or from a store.
/// The packet ends up owned by a manager, or released.
#[inline(never)]
pub fn accept(packet: Packet) {
    match packet.direction() {
        Direction::Command => accept_command(packet),
        Direction::Report => accept_report(packet),
    }
}

fn accept_command(packet: Packet) {
    let Some(command) = in_factory::make_command(packet) else {
        outcome::report_not_created(packet, 0);
        return packet.release();
    };
    let (base, ticket) = (command.base(), command.base().ticket());
    if !base.is_allocated() {
        return;
    } else if base.state.get() != State::Configured {
        outcome::report(Verdict::Invalid, command, command.rejection());
    } else if manager_for(command.kind(), Direction::Command)
        .is_some_and(|manager| manager.load_as(ticket, &command.data.tracking_index))
    {
        return command.acknowledge(Ack::Acceptance, Verdict::Accepted, 0);
    } else if ticket.is_valid() {
        outcome::report(Verdict::NotLoaded, command, 0);
    }
    if ticket.is_valid() {
        in_factory::release_command(command);
    }
}

#[cfg_attr(not(for_size), inline(never))]
fn accept_report(packet: Packet) {
    let Some(report) = in_factory::make_report(packet) else {
        Reporter(&LOADER.base).about_packet(crInLoaderCreFail, packet);
        return packet.release();
    };
    let (base, ticket) = (report.base(), report.base().ticket());
    let code = if !base.is_allocated() {
        return;
    } else if base.state.get() != State::Configured {
        crInLoaderAccFail
    } else if manager_for(packet.kind(), Direction::Report)
        .is_some_and(|manager| manager.load_as(ticket, &report.data.tracking_index))
    {
        return;
    } else if ticket.is_valid() {
        crInLoaderLdFail
    } else {
        return;
    };
    Reporter(&LOADER.base).about_component(code, base);
    if ticket.is_valid() {
        in_factory::release_report(report);
    }
}

/// Commands go to InManager 0 and reports to InManager 1.
pub fn default_manager(direction: Direction) -> InstanceId {
    (direction == Direction::Report) as InstanceId
}

/// Whether a command of this kind would now be refused for want of an InCommand or a seat, and
/// had better wait. Room soon comes in a burst, as most commands end in the cycle they start in;
/// but if all are in progress, there is no telling how late the command would be.
pub fn is_congested(kind: Kind) -> bool {
    let is_any = |phase| InCommand::all_in(phase).next().is_some();
    let is_full = InCommand::pool().is_exhausted()
        || manager_for(kind, Direction::Command).is_some_and(|manager| manager.0.is_full());
    is_full && (is_any(Phase::Accepted) || !is_any(Phase::Progress))
}

#[inline]
fn manager_for(kind: Kind, direction: Direction) -> Option<&'static InManager> {
    let id = match SELECT_IN_MANAGER {
        Some(select) => select(kind.service, kind.subtype, kind.discriminant, direction as _),
        None => default_manager(direction),
    };
    InManager::make(id)
}
