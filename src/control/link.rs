//! A link between a variable of an activity's and some elements of a data pool item.

use core::cell::Cell;
use core::ptr;

use crate::config::CT_SHADOW_SIZE;
use crate::datapool::{self, Access, ItemId};
use crate::framework::{Done, Status, ensure};
use crate::sys::api::control::{CR_CT_IN, CR_CT_IN_OUT, CR_CT_OUT, CrCtLink_t};
use crate::sys::api::datapool::CR_PS_DP_FIRST_APP_ID;
use crate::sys::{Bytes, Global, bytes, cells};

/// The activity's end of a link: the bytes of its copy, or of its pointer.
#[derive(Clone, Copy)]
pub enum End {
    Copy(&'static Bytes),
    Pointer(&'static Bytes),
}

/// Joins the direction in a link's flags. An enum would keep the tables of links out of `.bss`.
const POINTER: u8 = 4;

#[derive(Clone, Copy)]
pub struct Link {
    pub item: ItemId,
    flags: u8,
    shared: &'static Bytes,
    own: &'static Bytes,
}

impl Link {
    pub fn new(given: &CrCtLink_t, end: End) -> Done<Self> {
        ensure(matches!(given.direction, CR_CT_IN..=CR_CT_IN_OUT), Status::crStatusBadArgument)?;
        let item = datapool::find(given.item).ok_or(Status::crStatusUnknown)?;
        let width = item.value.width() as usize;
        let rest = item.value.bytes().get(usize::from(given.firstElement) * width..);
        let shared = match usize::from(given.nOfElements) {
            0 => rest.filter(|rest| !rest.is_empty()),
            count => rest.and_then(|rest| rest.get(..count * width)),
        };
        let shared = shared.ok_or(Status::crStatusBadArgument)?;

        let (flags, own) = match end {
            End::Copy(own) => (given.direction, own),
            End::Pointer(own) => (given.direction | POINTER, own),
        };
        let link = Self { item: item.id, flags, shared, own };
        let is_sized = given.size == shared.len() || link.is_pointer() && given.size == width;
        ensure(is_sized, Status::crStatusBadArgument)?;
        // Nothing could stop a write through a pointer, so what is read-only is only ever copied.
        let is_read_only = item.access != Access::Variable || item.id < CR_PS_DP_FIRST_APP_ID;
        ensure(!is_read_only || flags == CR_CT_IN, Status::crStatusReadOnly)?;
        Ok(link)
    }

    fn is_pointer(&self) -> bool {
        self.flags & POINTER != 0
    }

    fn is_output(&self) -> bool {
        self.flags & CR_CT_OUT != 0
    }

    pub fn has_variable_of(&self, other: &Self) -> bool {
        ptr::addr_eq(self.own, other.own)
    }

    /// Whether both write one byte. Memory is compared, since two items may share some.
    pub fn collides_with(&self, other: &Self) -> bool {
        let (ours, theirs) = (self.shared.as_ptr_range(), other.shared.as_ptr_range());
        self.is_output() && other.is_output() && ours.start < theirs.end && theirs.start < ours.end
    }

    pub fn copy_in(&self) {
        if self.flags & (CR_CT_IN | POINTER) == CR_CT_IN {
            bytes::copy(self.own, self.shared);
        }
    }

    pub fn copy_out(&self) {
        if self.flags & (CR_CT_OUT | POINTER) == CR_CT_OUT {
            bytes::copy(self.shared, self.own);
        }
    }

    fn point_to(&self, target: *const Cell<u8>) {
        if self.is_pointer() {
            bytes::store(self.own, 0, target.expose_provenance().to_ne_bytes());
        }
    }

    /// Points a pointer link to its item.
    pub fn attach(&self) {
        self.point_to(self.shared.as_ptr());
    }

    pub fn detach(&self) {
        self.point_to(ptr::null());
    }

    /// The room that it takes in the shadow, which keeps the next one aligned.
    fn shadow_size(&self) -> usize {
        if self.is_pointer() { self.shared.len().next_multiple_of(align_of::<Shadow>()) } else { 0 }
    }
}

/// Stands in for the items behind pointer links while a start or an end action runs. The action
/// reads their values, and what it writes is thrown away.
#[repr(align(8))]
struct Shadow([Cell<u8>; CT_SHADOW_SIZE]);

static SHADOW: Global<Shadow> = Global::new(Shadow(cells(0)));

/// Whether the shadow has room for `new` beside `links`.
pub fn fit_shadow(new: &Link, links: impl Iterator<Item = Link>) -> bool {
    // No item has more than 2^19 bytes, and those of `links` do fit, so the sum cannot overflow.
    links.fold(new.shadow_size(), |sum, link| sum + link.shadow_size()) <= CT_SHADOW_SIZE
}

/// Points the pointer links to copies of their items, until they are attached again.
pub fn attach_to_shadow(links: impl Iterator<Item = Link>) {
    let mut free: &Bytes = &SHADOW.0;
    for link in links {
        let (copy, rest) = free.split_at_checked(link.shadow_size()).unwrap_or_default();
        bytes::copy(copy, link.shared);
        link.point_to(copy.as_ptr());
        free = rest;
    }
}
