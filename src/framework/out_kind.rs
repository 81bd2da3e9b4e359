//! The kinds of outgoing report and command: the mission's table rows, and registration.

use super::kinds::{self, Kinds, Origin, Room};
use super::lifecycle::act;
use super::out_registry::{self, Discriminants, Row};
use super::{Done, Lifecycle, OutComponent, OutStream, Status, ensure};
use crate::config::*;
use crate::packet::{Direction, Kind, Packet, overhead};
use crate::sys::api::framework::CrFwOutCmpKind_t;
use crate::sys::tables::{self, Action, OutgoingCallbacks};
use crate::sys::{Global, Slot, push};

/// The checks and actions of a kind of OutComponent. By default it is sent once, at once.
pub trait OutBehaviour {
    fn is_enabled(&self, component: &'static OutComponent) -> bool {
        out_registry::is_enabled(component)
    }

    fn is_ready(&self, _component: &'static OutComponent) -> bool {
        true
    }

    fn update(&self, _component: &'static OutComponent) {}

    fn serialize(&self, component: &'static OutComponent) {
        component.write_id();
    }

    fn is_repeat(&self, _component: &'static OutComponent) -> bool {
        false
    }

    /// Runs if the stream could not send the packet at once.
    fn refused(&self, _: &'static OutComponent, stream: &'static OutStream, packet: Packet) {
        stream.queue_copy(packet);
    }

    /// Which of the checks and actions above may differ from their defaults.
    fn overrides(&self) -> Overrides {
        Overrides::every(true)
    }
}

#[derive(Clone, Copy, PartialEq)]
pub struct Overrides {
    is_enabled: bool,
    is_ready: bool,
    update: bool,
    serialize: bool,
    is_repeat: bool,
}

impl Overrides {
    fn every(flag: bool) -> Self {
        Self { is_enabled: flag, is_ready: flag, update: flag, serialize: flag, is_repeat: flag }
    }
}

/// The behaviour with every default.
pub struct Plain;

impl OutBehaviour for Plain {
    fn overrides(&self) -> Overrides {
        Overrides::every(false)
    }
}

/// A behaviour whose defaults run in line. Most kinds override little, and a call costs more than
/// most defaults do. A build for size always calls.
#[derive(Clone, Copy)]
pub struct Behaviour {
    given: &'static dyn OutBehaviour,
    own: Overrides,
    /// Whether it overrides nothing.
    #[cfg(express)]
    pub is_plain: bool,
}

#[inline(always)]
fn calls(is_own: bool) -> bool {
    cfg!(for_size) || is_own
}

impl Behaviour {
    pub fn new(given: &'static dyn OutBehaviour) -> Self {
        let own = given.overrides();
        Self {
            given,
            own,
            #[cfg(express)]
            is_plain: own == Overrides::every(false),
        }
    }

    #[cfg_attr(not(for_size), inline(always))]
    pub fn is_enabled(&self, it: &'static OutComponent) -> bool {
        if calls(self.own.is_enabled) {
            self.given.is_enabled(it)
        } else {
            out_registry::is_enabled(it)
        }
    }

    #[inline]
    pub fn is_ready(&self, it: &'static OutComponent) -> bool {
        if calls(self.own.is_ready) { self.given.is_ready(it) } else { Plain.is_ready(it) }
    }

    #[inline]
    pub fn update(&self, it: &'static OutComponent) {
        if calls(self.own.update) { self.given.update(it) } else { Plain.update(it) }
    }

    #[inline]
    pub fn serialize(&self, it: &'static OutComponent) {
        if calls(self.own.serialize) { self.given.serialize(it) } else { Plain.serialize(it) }
    }

    #[inline]
    pub fn is_repeat(&self, it: &'static OutComponent) -> bool {
        if calls(self.own.is_repeat) { self.given.is_repeat(it) } else { Plain.is_repeat(it) }
    }

    #[inline]
    pub fn refused(&self, it: &'static OutComponent, stream: &'static OutStream, packet: Packet) {
        self.given.refused(it, stream, packet);
    }
}

pub struct OutKind {
    pub behaviour: Behaviour,
    pub direction: Direction,
    /// The length of its packets, unless the maker gives another.
    pub length: usize,
    pub row: Option<&'static Row>,
    pub termination: Action,
    #[cfg(express)]
    pub(super) last_way: core::cell::Cell<Option<super::express::Way>>,
}

impl OutKind {
    /// A kind with no row in the OutRegistry and no termination action.
    pub fn new(behaviour: &'static dyn OutBehaviour, direction: Direction, length: usize) -> Self {
        Self {
            behaviour: Behaviour::new(behaviour),
            direction,
            length,
            row: None,
            termination: None,
            #[cfg(express)]
            last_way: Default::default(),
        }
    }
}

pub static KINDS: Global<Kinds<OutKind, { kinds::buckets(CR_FW_OUTCMP_NKINDS) }>> =
    Global::new(Kinds::new());

impl OutBehaviour for OutgoingCallbacks {
    fn is_enabled(&self, component: &'static OutComponent) -> bool {
        match self.is_enabled {
            Some(check) => check(component.base().handle()) != 0,
            None => Plain.is_enabled(component),
        }
    }

    fn is_ready(&self, component: &'static OutComponent) -> bool {
        self.is_ready.is_none_or(|check| check(component.base().handle()) != 0)
    }

    fn update(&self, component: &'static OutComponent) {
        act(self.update, component.base());
    }

    fn serialize(&self, component: &'static OutComponent) {
        match self.serialize {
            Some(action) => action(component.base().handle()),
            None => Plain.serialize(component),
        }
    }

    fn is_repeat(&self, component: &'static OutComponent) -> bool {
        self.is_repeat.is_some_and(|check| check(component.base().handle()) != 0)
    }

    fn overrides(&self) -> Overrides {
        let own = self.without_defaults();
        Overrides {
            is_enabled: own.is_enabled.is_some(),
            is_ready: own.is_ready.is_some(),
            update: own.update.is_some(),
            serialize: own.serialize.is_some(),
            is_repeat: own.is_repeat.is_some(),
        }
    }
}

static TABLE_ROWS: Global<[Room<OutKind>; CR_FW_OUTCMP_NKINDS]> = Global::new(Slot::empty());

/// Enters the mission's table. Of two rows for one kind, the first stands.
pub(super) fn load_table() {
    for row in tables::outgoing_rows() {
        let kind = Kind::new(row.service, row.subtype, row.discriminant);
        let plain =
            OutKind::new(&row.callbacks, Direction::from_c(row.direction), row.length as usize);
        let traits = OutKind { row: out_registry::row(kind), ..plain };
        let _ = KINDS.add(&*TABLE_ROWS, kind, Origin::Table, traits);
    }
}

/// Room for `N` registered kinds and their rows in the OutRegistry.
pub struct OutRoom<const N: usize> {
    kinds: [Room<OutKind>; N],
    rows: [out_registry::Room; N],
}

impl<const N: usize> OutRoom<N> {
    pub const fn new() -> Self {
        Self { kinds: Slot::empty(), rows: Slot::empty() }
    }

    pub const fn slots(&'static self) -> OutSlots {
        (&self.kinds, &self.rows)
    }
}

/// An [`OutRoom`] of any size.
pub type OutSlots = (&'static [Room<OutKind>], &'static [out_registry::Room]);

/// Adds a kind, and a row for it if the OutRegistry has none.
pub fn add(
    (kinds, rows): OutSlots,
    kind: Kind,
    origin: Origin,
    traits: OutKind,
    discriminants: Option<Discriminants>,
) -> Done {
    KINDS.admits(kind, origin)?;
    let row = out_registry::row(kind).or_else(|| out_registry::add_row(rows, kind, discriminants));
    KINDS.add(kinds, kind, origin, OutKind { row, ..traits })
}

static REGISTERED: Global<OutRoom<CR_FW_MAX_NOF_APP_KINDS>> = Global::new(OutRoom::new());
static REGISTERED_CALLBACKS: Global<[Slot<OutgoingCallbacks>; CR_FW_MAX_NOF_APP_KINDS]> =
    Global::new(Slot::empty());

pub fn register(given: &CrFwOutCmpKind_t) -> Done {
    let kind = Kind::new(given.servType, given.servSubType, given.discriminant);
    let direction = if given.isCommand != 0 { Direction::Command } else { Direction::Report };
    let length = overhead(direction).saturating_add(given.dataLength as usize);
    ensure(length <= CR_FW_MAX_PCKT_LENGTH, Status::crStatusBadArgument)?;
    KINDS.admits(kind, Origin::Application)?;

    let callbacks = OutgoingCallbacks {
        is_enabled: given.isEnabled,
        is_ready: given.isReady,
        is_repeat: given.isRepeat,
        update: given.updateAction,
        serialize: given.serializeAction,
    };
    let callbacks = push(&*REGISTERED_CALLBACKS, callbacks).ok_or(Status::crStatusNoRoom)?;
    let traits = OutKind {
        termination: given.terminationAction,
        ..OutKind::new(callbacks, direction, length)
    };
    add(REGISTERED.inner().slots(), kind, Origin::Application, traits, None)
}
