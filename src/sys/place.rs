//! An index that is known to be in range.

/// A number below `N`. Indexing an array of `N` elements with it takes no check, and cannot panic.
#[derive(Clone, Copy, PartialEq)]
pub struct Place<const N: usize>(usize);

impl<const N: usize> Place<N> {
    pub fn new(index: usize) -> Option<Self> {
        (index < N).then_some(Self(index))
    }

    /// The remainder of `number`, divided by `N`.
    pub fn wrapping(number: usize) -> Self {
        Self(number % N)
    }

    pub fn all() -> impl Iterator<Item = Self> {
        (0..N).map(Self)
    }

    pub fn index(self) -> usize {
        self.0
    }

    /// Its element of an array.
    pub fn of<T>(self, array: &[T; N]) -> &T {
        // SAFETY: the functions above make no place from `N` on.
        unsafe { array.get_unchecked(self.0) }
    }
}
