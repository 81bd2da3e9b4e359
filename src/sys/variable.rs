//! A scalar or an array in memory that the data pool reaches by address.

use core::cell::Cell;
use core::slice;

use super::Bytes;

/// A number that C and Rust lay out alike, and of which every bit pattern is a value.
pub trait Number: Copy + 'static {
    const FORM: Form;
}

/// How the bits of an element are read.
#[derive(Clone, Copy, PartialEq)]
pub enum Form {
    Unsigned,
    Signed,
    Real,
    /// A `CrFwBool_t`: an `int` in memory, and one byte in a packet.
    Boolean,
}

macro_rules! numbers {
    ($form:ident: $($number:ty),*) => {
        $(impl Number for $number { const FORM: Form = Form::$form; })*
    };
}
numbers!(Unsigned: u8, u16, u32, u64);
numbers!(Signed: i8, i16, i32, i64);
numbers!(Real: f32, f64);

impl Number for super::Seconds {
    const FORM: Form = crate::config::CrFwTime_t::FORM;
}

/// The width of an element. The value is its size in bytes.
#[derive(Clone, Copy, PartialEq)]
#[repr(u8)]
pub enum Width {
    One = 1,
    Two = 2,
    Four = 4,
    Eight = 8,
}

impl Width {
    pub const fn of(size: usize) -> Option<Self> {
        match size {
            1 => Some(Self::One),
            2 => Some(Self::Two),
            4 => Some(Self::Four),
            8 => Some(Self::Eight),
            _ => None,
        }
    }
}

/// One element of a [`Variable`].
#[derive(Clone, Copy)]
pub struct Element<T>(*const T);

impl<T: Number> Element<T> {
    /// Reads it in one access, as [`Variable::get`] does.
    #[inline(always)]
    pub fn get(self) -> T {
        // SAFETY: the element is aligned and lives for ever, and any bits are a `T`.
        unsafe { self.0.read_volatile() }
    }
}

/// `count` elements of one width, aligned to that width or to a word, that live for ever.
#[derive(Clone, Copy)]
pub struct Variable {
    start: *const u8,
    count: u16,
    width: Width,
    pub form: Form,
}

impl Variable {
    pub const fn scalar<T: Number>(cell: &'static Cell<T>) -> Self {
        Self::array(core::array::from_ref(cell))
    }

    pub const fn array<T: Number, const N: usize>(cells: &'static [Cell<T>; N]) -> Self {
        Self {
            start: cells.as_ptr().cast(),
            count: const {
                assert!(N <= u16::MAX as usize);
                N as u16
            },
            width: const { Width::of(size_of::<T>()).expect("a number has such a size") },
            form: T::FORM,
        }
    }

    /// Marks `int` elements as `CrFwBool_t`s.
    pub const fn boolean(self) -> Self {
        Self { form: Form::Boolean, ..self }
    }

    /// The application's memory, unless `start` is NULL or misaligned.
    ///
    /// # Safety
    ///
    /// `start` must point to `count` writable elements of that width, which live for ever.
    pub unsafe fn from_c(start: *const u8, count: u16, width: Width, form: Form) -> Option<Self> {
        let alignment = (width as usize).min(align_of::<u64>());
        let is_usable = !start.is_null() && start.addr() & (alignment - 1) == 0;
        is_usable.then_some(Self { start, count, width, form })
    }

    pub fn count(&self) -> usize {
        self.count.into()
    }

    pub fn width(&self) -> Width {
        self.width
    }

    /// All the elements, in the machine's byte order.
    pub fn bytes(&self) -> &'static Bytes {
        // SAFETY: that many bytes live for ever.
        unsafe { slice::from_raw_parts(self.start.cast(), self.count() * self.width as usize) }
    }

    /// The bits of an element, extended with zeros; 0 for one that is not there.
    #[inline]
    pub fn get(&self, index: usize) -> u64 {
        if index >= self.count() {
            return 0;
        }
        // SAFETY: the element exists and is aligned. It is read in one access where the machine
        // can, so that another task's write is seen whole or not at all.
        unsafe {
            match self.width {
                Width::One => self.start.add(index).read_volatile().into(),
                Width::Two => self.start.cast::<u16>().add(index).read_volatile().into(),
                Width::Four => self.start.cast::<u32>().add(index).read_volatile().into(),
                Width::Eight => self.start.cast::<u64>().add(index).read_volatile(),
            }
        }
    }

    /// The only element, if it has the size of a `T`. Reading that takes no further check.
    #[inline(always)]
    pub fn only<T: Number>(&self) -> Option<Element<T>> {
        let is_one = self.count == 1 && self.width as usize == size_of::<T>();
        is_one.then_some(Element(self.start.cast()))
    }

    /// Sets an element to the low bits of `bits`, if it is there.
    pub fn set(&self, index: usize, bits: u64) {
        if index >= self.count() {
            return;
        }
        let start = self.start.cast_mut();
        // SAFETY: the element exists, is aligned and is writable.
        unsafe {
            match self.width {
                Width::One => start.add(index).write_volatile(bits as u8),
                Width::Two => start.cast::<u16>().add(index).write_volatile(bits as u16),
                Width::Four => start.cast::<u32>().add(index).write_volatile(bits as u32),
                Width::Eight => start.cast::<u64>().add(index).write_volatile(bits),
            }
        }
    }
}
