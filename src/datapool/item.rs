//! One item of the data pool, and its form in a packet.

use super::ItemId;
use crate::packet::{Reader, Time, Writer};
use crate::sys::api::datapool::CrPsDpCheck_t;
use crate::sys::variable::{Form, Variable, Width};
use crate::sys::{Bytes, bytes};

#[derive(Clone, Copy, PartialEq)]
pub enum Access {
    /// Ground may set it.
    Parameter,
    /// It is numbered among the parameters, but only its service's own commands change it.
    FixedParameter,
    Variable,
}

/// What decides whether ground may give an element a value.
#[derive(Clone, Copy)]
pub(super) enum Check {
    Library(fn(index: usize, bits: u64) -> bool),
    Application(CrPsDpCheck_t),
}

/// An item's default and check. Most of the library's have neither, so their tables omit both.
pub struct Rules {
    /// The value after a reset: all zero if this is empty.
    pub(super) default: &'static Bytes,
    pub(super) check: Check,
}

impl Rules {
    /// Has `check` decide which values ground may set.
    pub const fn check(check: fn(index: usize, bits: u64) -> bool) -> Self {
        Self { default: &[], check: Check::Library(check) }
    }
}

pub struct Item {
    pub id: ItemId,
    pub access: Access,
    /// False if it shows the state of a service, which a reset would corrupt.
    pub is_resettable: bool,
    pub value: Variable,
    pub(super) rules: Option<&'static Rules>,
}

impl Item {
    /// An item of the library's that only its service writes. Its default is 0.
    pub const fn variable(id: ItemId, value: Variable) -> Self {
        Self { id, access: Access::Variable, is_resettable: true, value, rules: None }
    }

    /// An item of the library's that ground may set to any value. Its default is 0.
    pub const fn parameter(id: ItemId, value: Variable) -> Self {
        Self { access: Access::Parameter, ..Self::variable(id, value) }
    }

    /// A parameter that ground cannot set, and that a reset leaves alone.
    pub const fn fixed_parameter(id: ItemId, value: Variable) -> Self {
        Self { access: Access::FixedParameter, ..Self::variable(id, value).kept() }
    }

    /// A parameter in seconds, which must be a time that the time code can hold.
    pub const fn duration(id: ItemId, value: Variable) -> Self {
        const DURATION: &Rules = &Rules::check(|_, bits| Time::from_seconds_bits(bits).is_some());
        Self::parameter(id, value).with(DURATION)
    }

    /// Has a reset leave the item alone.
    pub const fn kept(self) -> Self {
        Self { is_resettable: false, ..self }
    }

    pub const fn with(self, rules: &'static Rules) -> Self {
        Self { rules: Some(rules), ..self }
    }

    pub fn reset(&self) {
        match self.rules.map(|rules| rules.default) {
            _ if !self.is_resettable => {}
            None | Some([]) => bytes::clear(self.value.bytes()),
            Some(default) => bytes::copy(self.value.bytes(), default),
        }
    }

    /// Whether ground may set element `index` to `bits`.
    pub fn accepts(&self, index: usize, bits: u64) -> bool {
        match self.rules.map_or(Check::Application(None), |rules| rules.check) {
            _ if self.value.form == Form::Boolean && bits > 1 => false,
            Check::Library(check) => check(index, bits),
            Check::Application(None) => true,
            Check::Application(Some(check)) => {
                // The element is at the start of this word, whatever the byte order.
                let spare_bits = 64 - 8 * self.value.width() as u32;
                let word = if cfg!(target_endian = "big") { bits << spare_bits } else { bits };
                check(self.id, index as _, (&raw const word).cast()) != 0
            }
        }
    }

    fn wire_width(&self) -> Width {
        if self.value.form == Form::Boolean { Width::One } else { self.value.width() }
    }

    /// The bytes that the whole item takes in a packet.
    pub fn wire_size(&self) -> usize {
        self.value.count() * self.wire_width() as usize
    }

    /// Appends every element.
    #[inline]
    pub fn emit(&self, writer: &mut Writer) {
        // Most items are scalars, and setting up a loop costs more than writing one.
        match self.value.count() {
            1 => self.emit_element(0, writer),
            _ => self.emit_array(writer),
        }
    }

    #[cfg_attr(not(for_size), inline(never))]
    fn emit_array(&self, writer: &mut Writer) {
        let emit_all = |writer: &mut Writer| {
            (0..self.value.count()).for_each(|index| self.emit_element(index, writer));
        };
        if cfg!(for_size) {
            return emit_all(writer);
        }
        // A writer that only measures gives no room, and then no element need be read.
        let room = writer.reserve(self.wire_size());
        if !room.is_empty() {
            emit_all(&mut Writer::new(room));
        }
    }

    #[cfg_attr(not(for_size), inline(always))]
    fn emit_element(&self, index: usize, writer: &mut Writer) {
        let bits = || self.value.get(index);
        match self.value.width() {
            Width::One => writer.u8(bits() as u8),
            Width::Two => writer.u16(bits() as u16),
            Width::Four if self.value.form == Form::Boolean => writer.flag(bits() != 0),
            Width::Four => writer.u32(bits() as u32),
            Width::Eight => writer.u64(bits()),
        };
    }

    /// Reads one element, as the bits that [`Variable::set`] takes.
    pub fn parse_element(&self, reader: &mut Reader) -> u64 {
        let field = reader.bytes(self.wire_width() as usize);
        field.iter().fold(0, |bits, byte| bits << 8 | u64::from(byte.get()))
    }
}
