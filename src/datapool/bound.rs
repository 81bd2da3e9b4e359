//! The application's own variables as items.

use core::cell::Cell;

use super::item::Check;
use super::{Access, Item, ItemId, Room, Rules};
use crate::config::{DP_DEFAULTS_SIZE, DP_N_ITEMS};
use crate::framework::{Done, Status, ensure};
use crate::sys::api::datapool::*;
use crate::sys::variable::{Form, Variable, Width};
use crate::sys::{Bytes, Global, Slot, bytes, cells, push};

static ITEMS: Global<[Slot<Item>; DP_N_ITEMS]> = Global::new(Slot::empty());
static RULES: Global<[Slot<Rules>; DP_N_ITEMS]> = Global::new(Slot::empty());
static ROOM: Global<[Room; DP_N_ITEMS]> = Global::new(Slot::empty());

/// The values that items had when they were bound, end to end.
static DEFAULTS: Global<[Cell<u8>; DP_DEFAULTS_SIZE]> = Global::new(cells(0));
static DEFAULTS_USED: Global<Cell<usize>> = Global::new(Cell::new(0));

/// The width and the form of a `CR_PS_DP_` type.
pub fn element_type(code: u8) -> Option<(Width, Form)> {
    const TYPES: [(u8, Width, Form); 11] = [
        (CR_PS_DP_U8, Width::One, Form::Unsigned),
        (CR_PS_DP_U16, Width::Two, Form::Unsigned),
        (CR_PS_DP_U32, Width::Four, Form::Unsigned),
        (CR_PS_DP_U64, Width::Eight, Form::Unsigned),
        (CR_PS_DP_I8, Width::One, Form::Signed),
        (CR_PS_DP_I16, Width::Two, Form::Signed),
        (CR_PS_DP_I32, Width::Four, Form::Signed),
        (CR_PS_DP_I64, Width::Eight, Form::Signed),
        (CR_PS_DP_F32, Width::Four, Form::Real),
        (CR_PS_DP_F64, Width::Eight, Form::Real),
        (CR_PS_DP_BOOL, Width::Four, Form::Boolean),
    ];
    TYPES.iter().find(|row| row.0 == code).map(|&(_, width, form)| (width, form))
}

/// A variable that is to become an item.
pub struct Binding {
    pub id: ItemId,
    pub access: Access,
    pub value: Variable,
    /// Without one, its present value is its default.
    pub default: Option<&'static Bytes>,
    pub check: CrPsDpCheck_t,
}

impl Binding {
    /// The present value, if a copy of it must be kept. One that is all zero needs none.
    fn value_to_keep(&self) -> &'static Bytes {
        let value = self.value.bytes();
        let is_needed = self.default.is_none() && value.iter().any(|byte| byte.get() != 0);
        if is_needed { value } else { &[] }
    }

    fn add(&self) -> Done {
        let (value, free) = (self.value_to_keep(), DEFAULTS.get(DEFAULTS_USED.get()..));
        let copy = free.and_then(|free| free.get(..value.len())).ok_or(Status::crStatusNoRoom)?;
        bytes::copy(copy, value);
        DEFAULTS_USED.update(|used| used + copy.len());
        let default = self.default.unwrap_or(copy);
        let rules = push(&*RULES, Rules { default, check: Check::Application(self.check) });
        let item = Item { access: self.access, rules, ..Item::variable(self.id, self.value) };
        super::add(&*ROOM, push(&*ITEMS, item).ok_or(Status::crStatusNoRoom)?)
    }
}

/// Adds the `count` items that `binding` gives, or none of them.
pub fn bind(count: usize, binding: &dyn Fn(usize) -> Done<Binding>) -> Done<&'static [Slot<Item>]> {
    let mut defaults_used = DEFAULTS_USED.get();
    for index in 0..count {
        let new = binding(index)?;
        ensure(new.id >= CR_PS_DP_FIRST_APP_ID, Status::crStatusBadArgument)?;
        let is_repeated = (0..index).any(|earlier| binding(earlier).is_ok_and(|b| b.id == new.id));
        ensure(!is_repeated && super::find(new.id).is_none(), Status::crStatusDuplicate)?;
        defaults_used = defaults_used.saturating_add(new.value_to_keep().len());
    }
    ensure((..=DP_DEFAULTS_SIZE).contains(&defaults_used), Status::crStatusNoRoom)?;
    let free = ITEMS.get(DP_N_ITEMS.saturating_sub(Slot::room(&*ITEMS))..);
    let slots = free.and_then(|free| free.get(..count)).ok_or(Status::crStatusNoRoom)?;

    (0..count).try_for_each(|index| binding(index)?.add())?;
    Ok(slots)
}
