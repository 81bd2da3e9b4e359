//! The message type counters, one for each destination, type and subtype.
//!
//! If the mission has a `CR_FW_OUTSTREAM_SET_DTS` function, the keys it gives have a counter and
//! no others. Otherwise a counter is added when its first packet is sent.

use core::cell::Cell;

use super::out_kind::KINDS;
use super::stream::Stream;
use super::{OutStream, kinds};
use crate::config::*;
use crate::packet::Kind;
use crate::sys::index::{Index, Room};
use crate::sys::{Global, Slot, cells, error_code, tables};

/// The value that the next packet will carry.
pub type Counter = Cell<CrFwTypeCnt_t>;

const CAPACITY: usize =
    CR_FW_MAX_NOF_TYPE_COUNTERS + CR_FW_OUTREGISTRY_NSERV * CR_FW_OUTSTREAM_PAIRS.len();

static COUNTERS: Global<Index<u32, Counter, 256>> = Global::new(Index::new());
static ROOM: Global<[Room<u32, Counter>; CAPACITY]> = Global::new(Slot::empty());
static IS_SET_LOADED: Global<Cell<bool>> = Global::new(Cell::new(false));

/// The formula that applications use to make the keys of their set.
#[inline]
fn set_key(destination: AppId, kind: Kind) -> u32 {
    pack(destination, kind, CR_FW_MAX_SERV_SUBTYPE as u32, CR_FW_MAX_DEST as u32)
        as CrFwDestTypeKey_t as u32
}

/// Without a set nothing bounds the three numbers, so each gets the bits it has on the wire.
#[inline]
fn key(destination: AppId, kind: Kind) -> u32 {
    match HAS_TYPE_COUNTER_SET {
        true => set_key(destination, kind),
        false => pack(destination, kind, 1 << 8, 1 << 16),
    }
}

#[inline]
fn pack(destination: AppId, kind: Kind, subtypes: u32, destinations: u32) -> u32 {
    let message = (kind.service as u32).wrapping_mul(subtypes).wrapping_add(kind.subtype as u32);
    message.wrapping_mul(destinations).wrapping_add(destination as u32)
}

#[cold]
fn add(key: u32) -> Option<&'static Counter> {
    error_code::expect(COUNTERS.insert(&*ROOM, key, Cell::new(1)), CR_FW_ERR_NO_TYPE_COUNTER)
}

/// Asks the mission for its keys, the first time it is called.
pub fn load_set() {
    if HAS_TYPE_COUNTER_SET && !IS_SET_LOADED.replace(true) {
        for &key in tables::type_counter_keys() {
            add(key as u32);
        }
    }
}

#[cfg_attr(not(for_size), inline(always))]
pub fn counter(destination: AppId, kind: Kind) -> Option<&'static Counter> {
    let key = key(destination, kind);
    match COUNTERS.get(key) {
        None if !HAS_TYPE_COUNTER_SET => add(key),
        found => found,
    }
}

/// The value that the next such packet will carry, if it has a counter or would get one.
pub fn next_value(destination: AppId, kind: Kind) -> Option<CrFwTypeCnt_t> {
    let would_get_one = || {
        !HAS_TYPE_COUNTER_SET
            && OutStream::index_for(destination).is_some()
            && KINDS.find(kind).is_some()
    };
    COUNTERS.get(key(destination, kind)).map(Cell::get).or_else(|| would_get_one().then_some(1))
}

pub fn count() -> usize {
    CAPACITY - Slot::room(&*ROOM)
}

pub fn restart() {
    COUNTERS.iter().for_each(|(_, counter)| counter.set(1));
}

/// The keys of `CrFwOutStreamDefSetDTS`, ascending: each outgoing type and subtype, for
/// destination 1.
pub fn default_keys() -> &'static [Cell<CrFwDestTypeKey_t>] {
    static KEYS: Global<[Cell<CrFwDestTypeKey_t>; CAPACITY + CR_FW_OUTCMP_NKINDS]> =
        Global::new(cells(0));

    kinds::load_tables();
    let mut filled = 0;
    let mut floor = None;
    while let (Some(place), Some(key)) = (KEYS.get(filled), key_above(floor)) {
        place.set(key as _);
        (filled, floor) = (filled + 1, Some(key));
    }
    KEYS.get(..filled).unwrap_or_default()
}

/// The lowest default key above `floor`.
#[inline(never)]
fn key_above(floor: Option<u32>) -> Option<u32> {
    let mut lowest = None;
    for kind in KINDS.iter() {
        let key = set_key(1, kind);
        if Some(key) > floor && lowest.is_none_or(|lowest| key < lowest) {
            lowest = Some(key);
        }
    }
    lowest
}
