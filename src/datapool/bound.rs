//! The application's own variables as items.

use core::cell::Cell;

use super::item::{Check, Initial};
use super::{Access, Item, ItemId, Room};
use crate::config::{DP_DEFAULTS_SIZE, DP_N_ITEMS};
use crate::framework::{Done, Status, ensure};
use crate::sys::api::datapool::*;
use crate::sys::variable::{Form, Variable, Width};
use crate::sys::{Bytes, Global, Slot, bytes, cells, push};

static ITEMS: Global<[Slot<Item>; DP_N_ITEMS]> = Global::new(Slot::empty());
static ROOM: Global<[Room; DP_N_ITEMS]> = Global::new(Slot::empty());

/// The values that items had when they were bound, end to end.
static DEFAULTS: Global<[Cell<u8>; DP_DEFAULTS_SIZE]> = Global::new(cells(0));
static DEFAULTS_USED: Global<Cell<usize>> = Global::new(Cell::new(0));

/// The width and the form of a `CR_PS_DP_` type.
pub fn element_type(code: u8) -> Option<(Width, Form)> {
    Some(match code {
        CR_PS_DP_U8 => (Width::One, Form::Unsigned),
        CR_PS_DP_U16 => (Width::Two, Form::Unsigned),
        CR_PS_DP_U32 => (Width::Four, Form::Unsigned),
        CR_PS_DP_U64 => (Width::Eight, Form::Unsigned),
        CR_PS_DP_I8 => (Width::One, Form::Signed),
        CR_PS_DP_I16 => (Width::Two, Form::Signed),
        CR_PS_DP_I32 => (Width::Four, Form::Signed),
        CR_PS_DP_I64 => (Width::Eight, Form::Signed),
        CR_PS_DP_F32 => (Width::Four, Form::Real),
        CR_PS_DP_F64 => (Width::Eight, Form::Real),
        CR_PS_DP_BOOL => (Width::Four, Form::Boolean),
        _ => return None,
    })
}

/// Keeps a copy of the value, unless it is all zero.
fn snapshot(value: &Bytes) -> Option<Initial> {
    if value.iter().all(|byte| byte.get() == 0) {
        return Some(Initial::Zero);
    }
    let copy = DEFAULTS.get(DEFAULTS_USED.get()..)?.get(..value.len())?;
    bytes::copy(copy, value);
    DEFAULTS_USED.update(|used| used + value.len());
    Some(Initial::Value(copy))
}

/// Adds an item. Without a `default`, its present value is its default.
pub fn bind(
    id: ItemId,
    access: Access,
    value: Variable,
    default: Option<&'static Bytes>,
    check: CrPsDpCheck_t,
) -> Done {
    ensure(id >= CR_PS_DP_FIRST_APP_ID, Status::crStatusBadArgument)?;
    ensure(super::find(id).is_none(), Status::crStatusDuplicate)?;
    ensure(Slot::room(&*ITEMS) > 0, Status::crStatusNoRoom)?;
    let initial = default.map(Initial::Value).or_else(|| snapshot(value.bytes()));
    let initial = initial.ok_or(Status::crStatusNoRoom)?;
    let item = Item { id, access, value, initial, check: Check::Application(check) };
    super::add(&*ROOM, push(&*ITEMS, item).ok_or(Status::crStatusNoRoom)?)
}
