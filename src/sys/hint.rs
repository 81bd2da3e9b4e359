//! What the compiler cannot guess about the usual path.

/// Passes on a condition that almost always holds.
///
/// The compiler takes any other to hold half of the time. After a row of checks it would then lay
/// out the usual path as a rare one, with few registers and nothing in line.
#[inline(always)]
pub fn likely(condition: bool) -> bool {
    #[cold]
    #[inline]
    fn rare() {}

    if !condition {
        rare();
    }
    condition
}
