//! A buffer: its memory, its state, and what both kinds of transfer do as they begin and end.

use core::cell::Cell;
use core::ptr::null_mut;

use super::{down, up};
use crate::config::{AppId, LPT_N_BUF};
use crate::services::events::{self, EVT_DOWN_ABORT, EVT_UP_ABORT};
use crate::sys::api::large_packets::*;
use crate::sys::items::large_packets::VARIABLES;
use crate::sys::{Bytes, Context, Global, Place, cells};

#[derive(Clone, Copy)]
#[repr(u32)]
pub enum State {
    Inactive,
    Up(up::Transfer),
    Down(down::Transfer),
}

/// What a transfer has done so far, in either direction.
#[derive(Clone, Copy)]
pub struct Progress {
    pub transaction: u16,
    pub peer: AppId,
    pub parts: u16,
    pub bytes: usize,
}

impl Progress {
    pub fn new(transaction: u16, peer: AppId) -> Self {
        Self { transaction, peer, parts: 0, bytes: 0 }
    }

    pub fn add_part(&mut self, length: usize) {
        self.parts = self.parts.saturating_add(1);
        self.bytes = self.bytes.wrapping_add(length);
    }
}

/// Gives the memory of the buffer of that number.
pub type Access = fn(usize) -> Option<&'static Bytes>;

static STATES: Global<[Cell<State>; LPT_N_BUF]> = Global::new(cells(State::Inactive));
static ACCESS: Global<Cell<Option<Access>>> = Global::new(Cell::new(None));
static END_HANDLER: Global<Cell<(CrPsLptEndHandler_t, Context)>> =
    Global::new(Cell::new((None, null_mut())));

pub fn register_access(access: Access) {
    ACCESS.set(Some(access));
}

pub fn register_end_handler(handler: CrPsLptEndHandler_t, context: Context) {
    END_HANDLER.set((handler, context));
}

/// The number of a buffer.
#[derive(Clone, Copy, PartialEq)]
pub struct Buffer(Place<LPT_N_BUF>);

impl Buffer {
    pub fn numbered(number: usize) -> Option<Self> {
        Place::new(number).map(Self)
    }

    pub(super) fn all() -> impl Iterator<Item = Self> {
        Place::all().map(Self)
    }

    pub(super) fn of_transaction(transaction: u16) -> Self {
        Self(Place::wrapping(transaction.into()))
    }

    fn number(self) -> u8 {
        self.0.index() as u8
    }

    /// Its element of an array.
    pub(super) fn of<T>(self, array: &[T; LPT_N_BUF]) -> &T {
        self.0.of(array)
    }

    pub(super) fn state(self) -> State {
        self.of(&STATES).get()
    }

    pub(super) fn is_inactive(self) -> bool {
        matches!(self.state(), State::Inactive)
    }

    /// Asks the application, which may start or end a transfer meanwhile: read the state after.
    pub(super) fn memory(self) -> Option<&'static Bytes> {
        ACCESS.get()?(self.number().into())
    }

    /// The id of its next down-transfer: `largeMsgTransId`, if that is one of this buffer's.
    pub(super) fn next_transaction(self) -> u16 {
        let id = self.of(&VARIABLES.transaction).get();
        if Self::of_transaction(id) == self { id } else { self.number().into() }
    }

    pub(super) fn set_state(self, state: State) {
        self.of(&STATES).set(state);
        let (mut uplinks, mut downlinks) = (0_u8, 0_u8);
        for state in STATES.iter() {
            match state.get() {
                State::Inactive => {}
                State::Up(_) => uplinks = uplinks.wrapping_add(1),
                State::Down(_) => downlinks = downlinks.wrapping_add(1),
            }
        }
        VARIABLES.uplinks.set(uplinks);
        VARIABLES.downlinks.set(downlinks);
    }

    /// Makes it inactive, and moves on to its next transaction id.
    pub(super) fn release(self, ended: &Progress) {
        // Wrapping around would give another buffer's id unless LPT_N_BUF is a power of 2.
        let next = ended.transaction.checked_add(LPT_N_BUF as u16).unwrap_or(self.number().into());
        self.of(&VARIABLES.transaction).set(next);
        self.set_state(State::Inactive);
    }

    /// Tells ground of an abort, and the application of any end.
    pub(super) fn announce(self, ended: &Progress, result: u8) {
        let event = match result {
            CR_PS_LPT_DOWN_ABORTED => Some(EVT_DOWN_ABORT),
            CR_PS_LPT_UP_ABORTED => Some(EVT_UP_ABORT),
            _ => None,
        };
        if let Some(event) = event {
            events::raise(event, &|writer| _ = writer.u8(self.number()));
        }
        if let (Some(handler), context) = END_HANDLER.get() {
            let end = CrPsLptEnd_t {
                buffer: self.number().into(),
                result,
                transId: ended.transaction,
                destSrc: ended.peer,
                size: ended.bytes,
            };
            handler(&end, context);
        }
    }
}
