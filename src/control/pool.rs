//! Data pools and parameter databases: groups of the library's one set of items.

use super::{Id, Registered};
use crate::config::CT_N_POOLS;
use crate::datapool::bound::{self, Binding};
use crate::datapool::{Item, ItemId};
use crate::framework::{Done, Status, ensure};
use crate::sys::{Bytes, Global, Slot, bytes};

/// Which of the two it is shows only in the access of its items.
pub struct Pool {
    id: Id,
    items: &'static [Slot<Item>],
}

static POOLS: Global<[Slot<Pool>; CT_N_POOLS]> = Global::new(Slot::empty());

impl Registered for Pool {
    fn table() -> &'static [Slot<Self>] {
        &*POOLS
    }

    fn id(&self) -> Id {
        self.id
    }
}

impl Pool {
    pub fn add(id: Id, count: usize, binding: &dyn Fn(usize) -> Done<Binding>) -> Done {
        Self::next_place(id)?;
        Self { id, items: bound::bind(count, binding)? }.register().map(drop)
    }

    fn items(&self) -> impl Iterator<Item = &'static Item> {
        self.items.iter().filter_map(Slot::get)
    }

    fn item(&self, id: ItemId) -> Done<&'static Item> {
        self.items().find(|item| item.id == id).ok_or(Status::crStatusUnknown)
    }

    pub fn reset(&self) -> Done {
        ensure(self.items().all(Item::is_writable), Status::crStatusReadOnly)?;
        self.items().for_each(Item::reset);
        Ok(())
    }

    pub fn reset_item(&self, id: ItemId) -> Done {
        let item = self.item(id)?;
        ensure(item.is_writable(), Status::crStatusReadOnly).map(|()| item.reset())
    }

    pub fn read(&self, id: ItemId, copy: &Bytes) -> Done {
        let value = self.item(id)?.value.bytes();
        ensure(copy.len() == value.len(), Status::crStatusBadArgument)?;
        bytes::copy(copy, value);
        Ok(())
    }
}
