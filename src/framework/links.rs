//! The links that the application registers, and the destinations that each one serves.

use core::cell::Cell;

use super::stream::{self, Stream};
use super::{Done, OutStream, Status, Typed, ensure};
use crate::config::*;
use crate::packet::Packet;
use crate::sys::tables::HAND_OVER;
use crate::sys::{Context, CrFwBool_t, Global, Slot, cells, push};

#[derive(Clone, Copy)]
pub struct Link {
    pub send: extern "C" fn(*const u8, usize, Context) -> CrFwBool_t,
    pub context: Context,
}

impl Link {
    fn is(self, other: Self) -> bool {
        core::ptr::fn_addr_eq(self.send, other.send) && self.context == other.context
    }

    pub fn offer(self, packet: Packet, length: usize) -> bool {
        (self.send)(packet.as_ptr(), length, self.context) != 0
    }
}

pub struct Route {
    destination: AppId,
    stream: usize,
    /// The sequence count of the next command. PUS counts by APID, and a command has that of
    /// its destination, so sharing the reports' counter would show ground gaps that are none.
    pub command_count: Cell<SequenceCount>,
}

static ROUTES: Global<[Slot<Route>; CR_FW_MAX_NOF_LINK_DEST]> = Global::new(Slot::empty());
/// The link of each OutStream.
static LINKS: Global<[Cell<Option<Link>>; CR_FW_NOF_OUTSTREAM]> = Global::new(cells(None));

fn routes() -> impl Iterator<Item = &'static Route> {
    ROUTES.iter().map_while(Slot::get)
}

#[inline]
pub fn route(destination: AppId) -> Option<&'static Route> {
    routes().find(|route| route.destination == destination)
}

#[inline]
pub fn stream_for(destination: AppId) -> Option<usize> {
    route(destination).map(|route| route.stream)
}

#[inline]
pub fn of_stream(stream: usize) -> Option<Link> {
    LINKS.get(stream)?.get()
}

/// The destinations that registration added to a stream.
pub fn added_to(stream: usize) -> impl Iterator<Item = AppId> {
    let added = routes().filter(move |route| route.stream == stream).map(|route| route.destination);
    added.filter(|&destination| stream::paired(CR_FW_OUTSTREAM_PAIRS, destination).is_none())
}

pub fn restart_counts() {
    routes().for_each(|route| route.command_count.set(1));
}

/// Over a registered link, a packet is not sent back to its own source, which could loop, and
/// one that only claims to be ours is not passed on, which would give it our count and CRC.
pub fn may_forward(packet: Packet, next_hop: AppId) -> bool {
    route(next_hop).is_none() || ![next_hop, HOST].contains(&packet.source())
}

/// Routes `destination` over `link`. Its stream is the configured one, or else the one that has
/// this link already, or else one with no other use.
pub fn register(destination: AppId, link: Link) -> Done {
    ensure(destination != 0, Status::crStatusBadArgument)?;
    ensure(route(destination).is_none(), Status::crStatusDuplicate)?;

    let has_link = |&stream: &usize| of_stream(stream).is_some_and(|other| other.is(link));
    let is_unlinked = |&stream: &usize| {
        of_stream(stream).is_none() && HAND_OVER.get(stream).is_some_and(Option::is_none)
    };
    let is_spare = |stream: &usize| {
        is_unlinked(stream) && OutStream::layouts().get(*stream).is_some_and(|l| l.peers.is_empty())
    };
    let streams = || 0..OutStream::all().len();
    let stream = match stream::paired(CR_FW_OUTSTREAM_PAIRS, destination) {
        Some(stream) if has_link(&stream) || is_unlinked(&stream) => stream,
        Some(_) => return Err(Status::crStatusDuplicate),
        None => {
            let found = streams().find(has_link).or_else(|| streams().find(is_spare));
            found.ok_or(Status::crStatusNoRoom)?
        }
    };

    let route = Route { destination, stream, command_count: Cell::new(1) };
    push(&*ROUTES, route).ok_or(Status::crStatusNoRoom)?;
    if let Some(place) = LINKS.get(stream) {
        place.set(Some(link));
    }
    Ok(())
}
