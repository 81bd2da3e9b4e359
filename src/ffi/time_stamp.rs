//! What `glue/time_stamp.c` calls. These symbols are not part of the API.

use super::convert::*;
use crate::framework::OutComponent;
use crate::packet::{Packet, Stamp};

type StampBytes = [u8; TIME_STAMP_SIZE];

fn read(packet: Packet) -> Option<Stamp> {
    Some(packet.stamp())
}

#[unsafe(no_mangle)]
extern "C" fn cordet_out_component_get_stamp(smDesc: FwSmDesc_t, stamp: *mut StampBytes) {
    let value = with_packet::<OutComponent, _>(smDesc, read).unwrap_or(Stamp::ZERO);
    // SAFETY: the glue passes the address of a local time stamp.
    unsafe { stamp.write(value.0) }
}

#[unsafe(no_mangle)]
extern "C" fn cordet_out_component_set_stamp(smDesc: FwSmDesc_t, stamp: &StampBytes) {
    with_packet::<OutComponent, _>(smDesc, |packet| packet.set_stamp(Stamp(*stamp)));
}

#[cfg(not(app_packets))]
#[unsafe(no_mangle)]
extern "C" fn cordet_packet_get_stamp(pckt: CrFwPckt_t, stamp: *mut StampBytes) {
    let value = with_argument(pckt, read).unwrap_or(Stamp::ZERO);
    // SAFETY: the glue passes the address of a local time stamp.
    unsafe { stamp.write(value.0) }
}

#[cfg(not(app_packets))]
#[unsafe(no_mangle)]
extern "C" fn cordet_packet_set_stamp(pckt: CrFwPckt_t, stamp: &StampBytes) {
    with_argument(pckt, |packet| packet.set_stamp(Stamp(*stamp)));
}

#[cfg(not(app_time))]
mod clock {
    use super::*;
    use crate::framework::clock;
    use crate::packet::Time;
    use crate::sys::Seconds;

    #[unsafe(no_mangle)]
    extern "C" fn cordet_clock_get_stamp(stamp: *mut StampBytes) {
        // SAFETY: the glue passes the address of a local time stamp.
        unsafe { stamp.write(locked(clock::stamp).0) }
    }

    #[unsafe(no_mangle)]
    extern "C" fn cordet_seconds_to_stamp(seconds: CrFwTime_t, stamp: *mut StampBytes) {
        // SAFETY: the glue passes the address of a local time stamp.
        unsafe { stamp.write(Time::from_seconds(Seconds::from_c(seconds)).to_stamp().0) }
    }

    #[unsafe(no_mangle)]
    extern "C" fn cordet_stamp_to_seconds(stamp: &StampBytes) -> CrFwTime_t {
        Time::from_stamp(Stamp(*stamp)).to_seconds().to_c()
    }
}
