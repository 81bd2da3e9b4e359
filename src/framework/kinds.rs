//! The tables that say what each kind of command or report does.
//!
//! A kind comes from the mission's configuration, from a registration call or from a service.
//! All three go through [`Kinds::add`], and an application's kind wins over a service's.

use core::cell::Cell;

use super::{Done, Status, in_kind, out_kind, out_registry};
use crate::config::policy::TABLE_ROWS_MATCH_ANY_DISCRIMINANT;
use crate::packet::Kind;
use crate::sys::Global;
use crate::sys::index::{self, Index};

#[derive(Clone, Copy, PartialEq)]
pub enum Origin {
    /// A row of one of the mission's tables.
    Table,
    /// A registration call of the application's.
    Application,
    Service,
}

pub struct Known<T> {
    pub origin: Origin,
    pub traits: T,
}

/// Room for one kind.
pub type Room<T> = index::Room<Kind, Known<T>>;

/// Enough buckets to keep the chains short with `rows` table rows and every service.
pub const fn buckets(rows: usize) -> usize {
    (rows + 48).next_power_of_two()
}

pub struct Kinds<T: 'static, const BUCKETS: usize>(Index<Kind, Known<T>, BUCKETS>);

impl<T, const BUCKETS: usize> Kinds<T, BUCKETS> {
    pub const fn new() -> Self {
        Self(Index::new())
    }

    /// The entry for exactly this kind, or else the one for any discriminant.
    #[inline]
    pub fn find(&self, kind: Kind) -> Option<&'static Known<T>> {
        match self.0.get(kind) {
            None if kind.discriminant != 0 => self
                .0
                .get(kind.with(0))
                .filter(|known| TABLE_ROWS_MATCH_ANY_DISCRIMINANT || known.origin != Origin::Table),
            found => found,
        }
    }

    /// Whether [`Self::add`] would take this kind, given room.
    #[inline(never)]
    pub fn admits(&self, kind: Kind, origin: Origin) -> Done {
        load_tables();
        match self.0.get(kind) {
            Some(known) if known.origin != Origin::Service || origin == Origin::Service => {
                Err(Status::crStatusDuplicate)
            }
            _ => Ok(()),
        }
    }

    pub fn add(&self, room: &'static [Room<T>], kind: Kind, origin: Origin, traits: T) -> Done {
        self.admits(kind, origin)?;
        let added = self.0.insert(room, kind, Known { origin, traits });
        added.map(drop).ok_or(Status::crStatusNoRoom)
    }

    pub fn iter(&self) -> impl Iterator<Item = Kind> {
        self.0.iter().map(|(kind, _)| kind)
    }
}

static ARE_TABLES_LOADED: Global<Cell<bool>> = Global::new(Cell::new(false));

/// Enters the mission's tables, the first time it is called.
#[inline(never)]
pub fn load_tables() {
    if !ARE_TABLES_LOADED.replace(true) {
        in_kind::load_tables();
        out_registry::load_table();
        out_kind::load_table();
    }
}
