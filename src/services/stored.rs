//! A command that service 11 or 19 keeps for later: its checks, its bytes and its release.
//!
//! The bytes are in a chain of equal blocks, so any free block serves any command: a store never
//! fragments, and freeing a command costs its own length, however many others there are.

use core::cell::Cell;
use core::iter::successors;

use crate::config::{CR_FW_ERR_CMD_DELAYED, HOST};
use crate::framework::error::Reporter;
use crate::framework::in_kind::COMMANDS;
use crate::framework::in_loader;
use crate::packet::layout::{self, APPLICATION, COMMAND_HEADER};
use crate::packet::{Direction, Packet, Writer};
use crate::sys::{Bytes, bytes, cells};

/// Whether an APID is one of this application's, whatever its group.
pub fn is_own(apid: u16) -> bool {
    u64::from(apid >> 4) == HOST as u64
}

/// The application that a command is for, unless it is this one.
pub fn foreign_destination(command: &Bytes) -> Option<u16> {
    (!is_own(layout::APID.get(command))).then(|| APPLICATION.get(command))
}

/// Whether these bytes are one whole command of a known kind, with the right CRC. Its content is
/// for acceptance to check, at the release.
pub fn is_well_formed(command: &Bytes) -> bool {
    layout::direction(command) == Direction::Command
        && layout::check_frame(command).is_ok()
        && layout::check_crc(command).is_ok()
        && COMMANDS.find(layout::command_kind(command)).is_some()
}

const BLOCK_SIZE: usize = 32;
const _: () = assert!(BLOCK_SIZE >= COMMAND_HEADER, "a header is read from the first block alone");

type Link = Option<&'static Block>;

pub struct Block {
    next: Cell<Link>,
    bytes: [Cell<u8>; BLOCK_SIZE],
}

impl Block {
    pub const fn new() -> Self {
        Self { next: Cell::new(None), bytes: cells(0) }
    }

    /// How many hold any `commands` commands of `capacity` bytes in all. At worst each command
    /// leaves all but one byte of its last block unused.
    pub const fn needed_for(commands: usize, capacity: usize) -> usize {
        (capacity + commands * (BLOCK_SIZE - 1)) / BLOCK_SIZE
    }
}

/// Names a command in a [`Store`]. A copy of this is no copy of the command.
#[derive(Clone, Copy)]
pub struct Stored {
    first: Link,
    length: usize,
}

impl Stored {
    /// No command. It has no bytes, and freeing it does nothing.
    pub const NONE: Self = Self { first: None, length: 0 };

    pub fn length(self) -> usize {
        self.length
    }

    /// The command's header, and whatever follows it in the first block.
    pub fn head(self) -> &'static Bytes {
        self.first.map_or(&[], |block| &block.bytes)
    }

    /// The link of a block is read before the block is given, so the caller may change it.
    fn blocks(self) -> impl Iterator<Item = &'static Block> {
        successors(self.first, |block| block.next.get()).take(self.length().div_ceil(BLOCK_SIZE))
    }

    fn copy_to(self, target: &Bytes) {
        for (part, block) in target.chunks(BLOCK_SIZE).zip(self.blocks()) {
            bytes::copy(part, &block.bytes);
        }
    }

    pub fn emit(self, writer: &mut Writer) {
        self.copy_to(writer.reserve(self.length()));
    }

    /// Takes a copy of the command through acceptance, like one from ground.
    ///
    /// Without a packet, or while the InLoader is congested, it raises an error report instead and
    /// gives false: the owner keeps the command, and those behind it, for the next cycle.
    ///
    /// Otherwise `claim` runs first, to bring the owner's tables up to date. It withholds the copy
    /// by giving false, which it must if a callback of the mission's has withdrawn the command.
    pub fn release(self, claim: &dyn Fn() -> bool) -> bool {
        let kind = layout::command_kind(self.head());
        match Packet::filled(self.length(), |packet| self.copy_to(packet)) {
            Some(packet) if !in_loader::is_congested(packet.kind()) => {
                match claim() {
                    true => in_loader::accept(packet),
                    false => packet.release(),
                }
                true
            }
            unused => {
                unused.into_iter().for_each(Packet::release);
                Reporter(in_loader::make()).about_kind(CR_FW_ERR_CMD_DELAYED, kind, self.length());
                false
            }
        }
    }
}

/// What a store has given out.
pub struct Ledger {
    /// The lengths of its commands, added up.
    used: Cell<usize>,
    /// The blocks that were given back.
    free: Cell<Link>,
    /// No block from this one on was ever given out.
    fresh: Cell<usize>,
}

impl Ledger {
    pub const fn new() -> Self {
        Self { used: Cell::new(0), free: Cell::new(None), fresh: Cell::new(0) }
    }
}

/// Room for commands whose lengths add up to `capacity`. The owner limits their number, and
/// brings the blocks that [`Block::needed_for`] gives.
pub struct Store {
    pub capacity: usize,
    pub blocks: &'static [Block],
    pub ledger: &'static Ledger,
}

impl Store {
    /// The length of the longest command that still fits.
    pub fn room(&self) -> usize {
        self.capacity.wrapping_sub(self.ledger.used.get())
    }

    /// Keeps a copy of a well-formed command, for which there must be room.
    pub fn save(&self, command: &Bytes) -> Stored {
        let mut first = None;
        for part in command.chunks(BLOCK_SIZE).rev() {
            if let Some(block) = self.take_block() {
                bytes::copy(&block.bytes, part);
                block.next.set(first.replace(block));
            }
        }
        self.ledger.used.update(|used| used.wrapping_add(command.len()));
        Stored { first, length: command.len() }
    }

    pub fn free(&self, command: Stored) {
        for block in command.blocks() {
            block.next.set(self.ledger.free.replace(Some(block)));
        }
        self.ledger.used.update(|used| used.wrapping_sub(command.length()));
    }

    fn take_block(&self) -> Link {
        let Ledger { free, fresh, .. } = self.ledger;
        match free.get() {
            Some(block) => free.replace(block.next.get()),
            None => self.blocks.get(fresh.replace(fresh.get().wrapping_add(1))),
        }
    }
}
