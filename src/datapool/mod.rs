//! The data pool: typed items by id, wherever their memory is.
//!
//! The pool holds no values. An [`Item`] points to a service's variable or to one of the
//! application's, and once added it stays, so a reference to it can be kept in place of its id.

pub mod bound;
mod item;
pub mod loading;
mod permission;

use core::cell::Cell;

pub use item::{Access, Item, Rules};
pub use permission::Permission;

use crate::framework::{Done, Status};
use crate::sys::index::{self, Index};
use crate::sys::items::factory::VARIABLES;
use crate::sys::variable::Variable;
use crate::sys::{Global, Slot};

pub type ItemId = u16;

/// Room for one item.
pub type Room = index::Room<u32, &'static Item>;

static ITEMS: Global<Index<u32, &'static Item, 128>> = Global::new(Index::new());

const fn factory_counter(id: ItemId, counter: &'static Cell<u32>) -> Item {
    Item::variable(id, Variable::scalar(counter))
}

static FACTORY_ITEMS: Global<[Item; 9]> = Global::new({
    let counters = VARIABLES.inner();
    [
        factory_counter(24, &counters.allocated[0]).kept(),
        factory_counter(25, &counters.allocated[1]).kept(),
        factory_counter(26, &counters.allocated[2]).kept(),
        factory_counter(27, &counters.failed[0]),
        factory_counter(28, &counters.failed[1]),
        factory_counter(29, &counters.failed[2]),
        factory_counter(30, &counters.made[0]),
        factory_counter(31, &counters.made[1]),
        factory_counter(32, &counters.made[2]),
    ]
});
static FACTORY_ROOM: Global<[Room; 9]> = Global::new(Slot::empty());

/// The index, with the factories' observables in it: they belong to no service.
fn items() -> &'static Index<u32, &'static Item, 128> {
    if FACTORY_ROOM[0].get().is_none() {
        for item in FACTORY_ITEMS.inner() {
            ITEMS.insert(&*FACTORY_ROOM, item.id.into(), item);
        }
    }
    &ITEMS
}

pub fn find(id: ItemId) -> Option<&'static Item> {
    items().get(id.into()).copied()
}

pub fn add(room: &'static [Room], item: &'static Item) -> Done {
    if find(item.id).is_some() {
        return Err(Status::crStatusDuplicate);
    }
    items().insert(room, item.id.into(), item).map(drop).ok_or(Status::crStatusNoRoom)
}

/// Gives every item its default value.
pub fn reset() {
    items().iter().for_each(|(_, item)| item.reset());
}
