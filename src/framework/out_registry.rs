//! The OutRegistry, which knows which outgoing kinds are enabled.
//!
//! It has a row for each type and subtype, and three independent levels of flags: for the type,
//! for the subtype, and for each discriminant in the row's range.

use core::cell::Cell;

use super::tracking::History;
use super::{Lifecycle, OutComponent, Pooled, SUCCESS, kinds, lifecycle};
use crate::config::*;
use crate::packet::{Kind, Packet};
use crate::sys::index::{self, Index};
use crate::sys::{Component, Global, Role, Slot, cells, error_code};

/// The index that stands for "no row". Rows that are added at run time are numbered past it.
pub const NO_ROW: u16 = CR_FW_OUTREGISTRY_NSERV as u16;

/// A store of enable flags, which all start enabled.
pub trait Switches {
    /// `None` if there is no such flag.
    fn get(&self, index: usize) -> Option<bool>;
    fn set(&self, index: usize, is_enabled: bool);
    fn enable_all(&self);
}

/// `8 * BYTES` flags. A set bit is a disabled one.
pub struct Bitmap<const BYTES: usize>([Cell<u8>; BYTES]);

impl<const BYTES: usize> Bitmap<BYTES> {
    pub const fn new() -> Global<Self> {
        Global::new(Self(cells(0)))
    }
}

impl<const BYTES: usize> Switches for Bitmap<BYTES> {
    fn get(&self, index: usize) -> Option<bool> {
        Some(self.0.get(index / 8)?.get() >> (index % 8) & 1 == 0)
    }

    fn set(&self, index: usize, is_enabled: bool) {
        if let Some(byte) = self.0.get(index / 8) {
            let bit = 1 << (index % 8);
            byte.update(|byte| if is_enabled { byte & !bit } else { byte | bit });
        }
    }

    fn enable_all(&self) {
        crate::sys::bytes::clear(&self.0);
    }
}

/// The discriminants of a row, and where their flags are.
#[derive(Clone, Copy)]
pub struct Discriminants {
    pub lower: Discriminant,
    pub upper: Discriminant,
    pub switches: &'static dyn Switches,
    /// The index in `switches` of the flag for `lower`.
    pub first: usize,
}

impl Discriminants {
    /// Those from 1 to `last`, or to the greatest that the mission's type holds.
    pub const fn up_to(last: usize, switches: &'static dyn Switches, first: usize) -> Self {
        let upper = if last as u64 > Discriminant::MAX as u64 { !0 } else { last as _ };
        Self { lower: 1, upper, switches, first }
    }
}

pub struct Row {
    pub index: u16,
    is_type_enabled: Cell<bool>,
    is_subtype_enabled: Cell<bool>,
    pub discriminants: Option<Discriminants>,
    /// Flags of a service, indexed by discriminant, that stand in for any of the row's own.
    shared: Cell<Option<&'static dyn Switches>>,
    has_flags: Cell<bool>,
}

impl Row {
    /// Lets a service keep the only flag of a discriminant, even in a row that the mission made.
    pub fn share(&self, switches: &'static dyn Switches) {
        self.shared.set(Some(switches));
        self.has_flags.set(true);
    }

    #[inline]
    fn switch(&self, discriminant: Discriminant) -> Option<(&'static dyn Switches, usize)> {
        match self.shared.get() {
            Some(shared) if shared.get(discriminant as usize).is_some() => {
                Some((shared, discriminant as usize))
            }
            _ => self.own_switch(discriminant),
        }
    }

    #[inline]
    fn own_switch(&self, discriminant: Discriminant) -> Option<(&'static dyn Switches, usize)> {
        let range = self.discriminants.as_ref()?;
        let offset = discriminant.wrapping_sub(range.lower) as usize;
        let is_in_range = (range.lower..=range.upper).contains(&discriminant);
        is_in_range.then_some((range.switches, range.first.wrapping_add(offset)))
    }

    /// The third level alone; `None` if the discriminant has no flag.
    #[inline]
    pub fn flag(&self, discriminant: Discriminant) -> Option<bool> {
        if self.shared.get().is_some() {
            return self.shared_flag(discriminant);
        }
        let (switches, index) = self.own_switch(discriminant)?;
        switches.get(index)
    }

    /// Out of line, so that rows without shared flags do not pay for them.
    #[cfg_attr(not(for_size), inline(never))]
    fn shared_flag(&self, discriminant: Discriminant) -> Option<bool> {
        let (switches, index) = self.switch(discriminant)?;
        switches.get(index)
    }

    /// Returns false if the discriminant has no flag.
    pub fn set_flag(&self, discriminant: Discriminant, is_enabled: bool) -> bool {
        let switch = self.switch(discriminant).filter(|_| self.flag(discriminant).is_some());
        switch.map(|(switches, index)| switches.set(index, is_enabled)).is_some()
    }
}

/// Room for one row.
pub type Room = index::Room<Kind, Row>;

pub struct OutRegistry {
    base: Component,
    pub history: History<CR_FW_OUTREGISTRY_N>,
    rows: Index<Kind, Row, { kinds::buckets(CR_FW_OUTREGISTRY_NSERV) }>,
    added_rows: Cell<u16>,
    /// Everything is disabled until the first Reset.
    was_reset: Cell<bool>,
}

pub static REGISTRY: Global<OutRegistry> = Global::new(OutRegistry {
    base: Component::new(),
    history: History::new(),
    rows: Index::new(),
    added_rows: Cell::new(0),
    was_reset: Cell::new(false),
});

static TABLE_ROWS: Global<[Room; CR_FW_OUTREGISTRY_NSERV]> = Global::new(Slot::empty());
static TABLE_FLAGS: Global<Bitmap<{ REGISTRY_FLAGS.div_ceil(8) }>> = Bitmap::new();

pub fn make() -> &'static Component {
    kinds::load_tables();
    lifecycle::make_single(&REGISTRY.base, Role::OutRegistry)
}

/// Enters the mission's table, last row first so that of two equal rows the first is found.
pub(super) fn load_table() {
    let mut first = 0;
    for (index, given) in REGISTRY_ROWS.iter().enumerate().rev() {
        let &RegistryRow { service, subtype, lower, upper } = given;
        let discriminants = Discriminants { lower, upper, switches: &*TABLE_FLAGS, first };
        let has_range = (lower, upper) != (0, 0);
        insert(
            &*TABLE_ROWS,
            Kind::new(service, subtype, 0),
            index as u16,
            has_range.then_some(discriminants),
        );
        first += (upper as usize).wrapping_add(1).saturating_sub(lower as usize);
    }
}

pub fn add_row(
    room: &'static [Room],
    kind: Kind,
    flags: Option<Discriminants>,
) -> Option<&'static Row> {
    REGISTRY.added_rows.update(|count| count.wrapping_add(1));
    insert(room, kind.with(0), NO_ROW.wrapping_add(REGISTRY.added_rows.get()), flags)
}

fn insert(
    room: &'static [Room],
    kind: Kind,
    index: u16,
    discriminants: Option<Discriminants>,
) -> Option<&'static Row> {
    let was_reset = REGISTRY.was_reset.get();
    let sibling = rows_of(kind.service).next();
    let row = Row {
        index,
        is_type_enabled: Cell::new(sibling.map_or(was_reset, |row| row.is_type_enabled.get())),
        is_subtype_enabled: Cell::new(was_reset),
        discriminants,
        shared: Cell::new(None),
        has_flags: Cell::new(discriminants.is_some()),
    };
    REGISTRY.rows.insert(room, kind, row)
}

fn rows_of(service: ServiceType) -> impl Iterator<Item = &'static Row> {
    REGISTRY.rows.iter().filter(move |(kind, _)| kind.service == service).map(|(_, row)| row)
}

/// The row for the type and subtype of `kind`.
pub fn row(kind: Kind) -> Option<&'static Row> {
    kinds::load_tables();
    REGISTRY.rows.get(kind.with(0))
}

pub fn row_at(index: u16) -> Option<(Kind, &'static Row)> {
    kinds::load_tables();
    let row = REGISTRY.rows.iter().find(|(_, row)| row.index == index);
    error_code::expect(row, CR_FW_ERR_BAD_ARGUMENT)
}

pub fn is_discriminant_enabled(row: &Row, discriminant: Discriminant) -> bool {
    // Discriminant 0 has no flag to write, and so stays enabled.
    REGISTRY.was_reset.get() && row.flag(discriminant).unwrap_or(discriminant == 0)
}

/// Writes the flag of the most specific level that `kind` names.
pub fn set_enabled(kind: Kind, is_enabled: bool) {
    let row = row(kind);
    if rows_of(kind.service).next().is_none() {
        error_code::set(crIllServType);
    } else if kind.subtype == 0 {
        rows_of(kind.service).for_each(|row| row.is_type_enabled.set(is_enabled));
    } else if let Some(row) = error_code::expect(row, crIllServSubType) {
        if kind.discriminant == 0 {
            row.is_subtype_enabled.set(is_enabled);
        } else if !row.set_flag(kind.discriminant, is_enabled) {
            error_code::set(crIllDiscriminant);
        }
    }
}

/// Whether all three levels allow the component. A flag that does not exist allows it.
#[cfg_attr(not(for_size), inline(always))]
pub fn is_enabled(component: &OutComponent) -> bool {
    let Some(row) = component.row() else {
        return is_enabled_without_row(component);
    };
    row.is_type_enabled.get()
        && row.is_subtype_enabled.get()
        && (!row.has_flags.get() || is_discriminant_allowed(row, component))
}

#[inline(never)]
fn is_discriminant_allowed(row: &Row, component: &OutComponent) -> bool {
    match component.packet().map(Packet::discriminant) {
        None | Some(0) => true,
        Some(discriminant) => row.flag(discriminant) != Some(false),
    }
}

/// Of the three flags, a kind with no row can have only that of its type.
#[cold]
fn is_enabled_without_row(component: &OutComponent) -> bool {
    let sibling = component.packet().and_then(|packet| rows_of(packet.service()).next());
    sibling.map_or(REGISTRY.was_reset.get(), |row| row.is_type_enabled.get())
}

impl OutRegistry {
    fn enable_all_and_forget(&self) {
        for (_, row) in self.rows.iter() {
            row.is_type_enabled.set(true);
            row.is_subtype_enabled.set(true);
            if let (Some(range), true) = (row.discriminants, row.index > NO_ROW) {
                range.switches.enable_all();
            }
            // What the application told a service before the first Reset is its configuration.
            if let (Some(shared), true) = (row.shared.get(), self.was_reset.get()) {
                shared.enable_all();
            }
        }
        TABLE_FLAGS.enable_all();
        self.was_reset.set(true);
        self.history.forget();
    }
}

impl Lifecycle for OutRegistry {
    fn base(&'static self) -> &'static Component {
        &self.base
    }

    fn configure(&'static self) {
        self.enable_all_and_forget();
        self.base.set_outcome(SUCCESS);
    }

    fn shut_down(&'static self) {
        self.enable_all_and_forget();
    }
}
