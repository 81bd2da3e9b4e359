//! The OutFactory, which gives out OutComponents with their packets.

use core::cell::Cell;

use super::error::Reporter;
use super::out_kind::KINDS;
use super::pool::{self, Pooled};
use super::{Lifecycle, OutComponent, SUCCESS, kinds, lifecycle};
use crate::config::*;
use crate::packet::{Kind, Packet, overhead};
use crate::sys::{Component, Global, Role, error_code};

/// The low bits of an instance id count the components made; the rest name this application.
const COUNT_BITS: u32 = InstanceId::BITS - CR_FW_NBITS_APP_ID as u32;
pub const INSTANCE_IDS: u128 = 1 << COUNT_BITS;
const ID_PREFIX: InstanceId = ((HOST as u128) << COUNT_BITS) as InstanceId;

pub struct OutFactory {
    base: Component,
    made: Cell<InstanceId>,
}

pub static FACTORY: Global<OutFactory> =
    Global::new(OutFactory { base: Component::new(), made: Cell::new(0) });

pub fn make() -> &'static Component {
    kinds::load_tables();
    lifecycle::make_single(&FACTORY.base, Role::OutFactory)
}

impl Lifecycle for OutFactory {
    fn base(&'static self) -> &'static Component {
        &self.base
    }

    fn initialise(&'static self) {
        pool::initialise::<OutComponent>();
        self.base.set_outcome(SUCCESS);
    }

    fn configure(&'static self) {
        pool::reset::<OutComponent>();
        self.made.set(0);
        self.base.set_outcome(SUCCESS);
    }

    fn shut_down(&'static self) {
        pool::shut_down::<OutComponent>();
    }
}

#[derive(Clone, Copy)]
enum Refusal {
    Exhausted,
    UnknownKind,
    NoPacket,
}

/// A component in LOADED with a packet of `length` bytes, or of the kind's own length for 0.
pub fn make_component(kind: Kind, length: usize) -> Option<&'static OutComponent> {
    make_in_line(kind, length)
}

/// As [`make_component`], for a caller whose arguments are constants that should fold away.
#[cfg_attr(express, inline(always))]
pub fn make_in_line(kind: Kind, length: usize) -> Option<&'static OutComponent> {
    try_make(kind, length).map_err(|refusal| refuse(refusal, kind, length)).ok()
}

#[cfg_attr(express, inline(always))]
#[cfg_attr(not(express), inline)]
fn try_make(kind: Kind, length: usize) -> Result<&'static OutComponent, Refusal> {
    if !crate::sys::likely(!OutComponent::pool().is_exhausted()) {
        return Err(Refusal::Exhausted);
    }
    let traits = &KINDS.find(kind).ok_or(Refusal::UnknownKind)?.traits;
    let length = if length == 0 { traits.length } else { length };
    if cfg!(not(app_packets)) && length < overhead(traits.direction) {
        return Err(Refusal::NoPacket);
    }
    let packet = Packet::make(length).ok_or(Refusal::NoPacket)?;

    // The place of a field may depend on those before it.
    packet.set_direction(traits.direction);
    packet.set_source(HOST);
    packet.set_group(0);
    packet.set_service(kind.service);
    packet.set_subtype(kind.subtype);
    // A built-in packet starts cleared.
    if cfg!(app_packets) || kind.discriminant != 0 {
        packet.set_discriminant(kind.discriminant);
    }
    packet.set_sequence_count(0);

    let Some(component) = pool::allocate::<OutComponent>() else {
        packet.release();
        return Err(Refusal::Exhausted);
    };
    FACTORY.made.update(|count| count.wrapping_add(1));
    let count = FACTORY.made.get() & (INSTANCE_IDS - 1) as InstanceId;
    component.adopt(packet, traits, ID_PREFIX.wrapping_add(count));
    Ok(component)
}

#[cold]
fn refuse(refusal: Refusal, _kind: Kind, _length: usize) {
    pool::count_failure::<OutComponent>();

    #[cfg(not(any(api_1_0, api_1_2)))]
    Reporter(make()).about_kind(
        match refusal {
            Refusal::Exhausted => crOutFactNoRes,
            Refusal::UnknownKind => crOutCmpIllKind,
            Refusal::NoPacket => crOutCmpAllocationFail,
        },
        _kind,
        _length,
    );

    #[cfg(any(api_1_0, api_1_2))]
    error_code::set(match refusal {
        Refusal::Exhausted | Refusal::NoPacket => crOutCmpAllocationFail,
        Refusal::UnknownKind => crIllOutCmpKind,
    });
}

#[inline]
pub fn release(component: &'static OutComponent) {
    if !pool::release(component) {
        error_code::set(crOutCmpRelErr);
    }
}

/// Whether the factory is between Init and Shutdown.
pub fn is_open() -> bool {
    OutComponent::pool().is_open()
}
