//! The current time: from the application's own functions, or from the clock it registered.

#[cfg(app_time)]
pub use linked::*;
#[cfg(not(app_time))]
pub use registered::*;

#[cfg(app_time)]
mod linked {
    use crate::packet::Time;
    use crate::sys::{Seconds, app_time};

    pub use app_time::stamp;

    pub fn now() -> Time {
        Time::from_seconds(Seconds::from_c(app_time::seconds()))
    }
}

#[cfg(not(app_time))]
mod registered {
    use core::cell::Cell;
    use core::ptr::null_mut;

    use crate::packet::{Stamp, Time};
    use crate::sys::api::framework::{CrFwClock_t, CrFwClockTime_t};
    use crate::sys::{Context, Global};

    static CLOCK: Global<Cell<(CrFwClock_t, Context)>> = Global::new(Cell::new((None, null_mut())));

    pub fn register(clock: CrFwClock_t, context: Context) {
        CLOCK.set((clock, context));
    }

    /// Zero while no clock is registered.
    pub fn now() -> Time {
        let mut now = CrFwClockTime_t::default();
        if let (Some(clock), context) = CLOCK.get() {
            clock(&mut now, context);
        }
        Time::new(now.seconds, now.fraction)
    }

    #[inline]
    pub fn stamp() -> Stamp {
        now().to_stamp()
    }
}
