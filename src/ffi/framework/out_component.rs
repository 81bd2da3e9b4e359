//! `OutCmp/CrFwOutCmp.h`. The two time stamp functions are in `glue/time_stamp.c`.

use crate::ffi::convert::*;
use crate::framework::out_component::Phase;
use crate::framework::{OutComponent, out_registry};
use crate::packet::{Ack, Packet};

fn is_in(smDesc: FwSmDesc_t, phase: Phase) -> CrFwBool_t {
    with(smDesc, |component: &OutComponent| (component.phase() == Some(phase)).into())
}

#[inline(always)]
fn access<R: Default>(smDesc: FwSmDesc_t, field: impl FnOnce(Packet) -> R) -> R {
    with_packet::<OutComponent, _>(smDesc, field)
}

/// Ends a pending component that has been sent for the last time, or has been disabled.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwOutCmpTerminate(smDesc: FwSmDesc_t) {
    with(smDesc, OutComponent::terminate);
}

/// Whether the component has not been executed yet.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwOutCmpIsInLoaded(smDesc: FwSmDesc_t) -> CrFwBool_t {
    is_in(smDesc, Phase::Loaded)
}

/// Whether the component ended because it was disabled.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwOutCmpIsInAborted(smDesc: FwSmDesc_t) -> CrFwBool_t {
    is_in(smDesc, Phase::Aborted)
}

/// Whether the component has been executed and has not ended.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwOutCmpIsInPending(smDesc: FwSmDesc_t) -> CrFwBool_t {
    is_in(smDesc, Phase::Pending)
}

/// Whether the component ended after its last send.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwOutCmpIsInTerminated(smDesc: FwSmDesc_t) -> CrFwBool_t {
    is_in(smDesc, Phase::Terminated)
}

/// The default enable check: whether the OutRegistry has the component enabled.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwOutCmpDefEnableCheck(smDesc: FwSmDesc_t) -> CrFwBool_t {
    with(smDesc, |component: &OutComponent| {
        packet_of(component).is_some() && out_registry::is_enabled(component)
    })
    .into()
}

/// The default serialize action: writes the instance id to the packet.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwOutCmpDefSerialize(smDesc: FwSmDesc_t) {
    with(smDesc, |component: &OutComponent| {
        packet_of(component).map_or((), |_| component.write_id())
    });
}

/// The component's destination.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwOutCmpGetDest(smDesc: FwSmDesc_t) -> CrFwDestSrc_t {
    access(smDesc, Packet::destination)
}

/// Sets the component's destination. The APID of a built-in command has no room for one above 127,
/// which becomes 0 and has no route.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwOutCmpSetDest(smDesc: FwSmDesc_t, dest: CrFwDestSrc_t) {
    access(smDesc, |packet| packet.set_destination(dest));
}

/// The component's group.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwOutCmpGetGroup(smDesc: FwSmDesc_t) -> CrFwGroup_t {
    access(smDesc, Packet::group)
}

/// Sets the component's group.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwOutCmpSetGroup(smDesc: FwSmDesc_t, group: CrFwGroup_t) {
    access(smDesc, |packet| packet.set_group(group));
}

/// The component's source.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwOutCmpGetSrc(smDesc: FwSmDesc_t) -> CrFwDestSrc_t {
    access(smDesc, Packet::source)
}

/// The component's service type.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwOutCmpGetServType(smDesc: FwSmDesc_t) -> CrFwServType_t {
    access(smDesc, Packet::service)
}

/// The component's subtype.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwOutCmpGetServSubType(smDesc: FwSmDesc_t) -> CrFwServType_t {
    access(smDesc, Packet::subtype) as _
}

/// The component's discriminant.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwOutCmpGetDiscriminant(smDesc: FwSmDesc_t) -> CrFwDiscriminant_t {
    access(smDesc, Packet::discriminant)
}

/// Sets the component's discriminant.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwOutCmpSetDiscriminant(smDesc: FwSmDesc_t, discriminant: CrFwDiscriminant_t) {
    access(smDesc, |packet| packet.set_discriminant(discriminant));
}

/// Sets the stages that an outgoing command asks to have acknowledged.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwOutCmpSetAckLevel(
    smDesc: FwSmDesc_t,
    accept: CrFwBool_t,
    start: CrFwBool_t,
    progress: CrFwBool_t,
    term: CrFwBool_t,
) {
    access(smDesc, |packet| packet.set_acks([accept, start, progress, term]));
}

/// Whether it asks to have its acceptance acknowledged.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwOutCmpIsAcceptAck(smDesc: FwSmDesc_t) -> CrFwBool_t {
    access(smDesc, |packet| packet.ack_flag(Ack::Acceptance))
}

/// Whether it asks to have its start acknowledged.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwOutCmpIsStartAck(smDesc: FwSmDesc_t) -> CrFwBool_t {
    access(smDesc, |packet| packet.ack_flag(Ack::Start))
}

/// Whether it asks to have its progress acknowledged.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwOutCmpIsProgressAck(smDesc: FwSmDesc_t) -> CrFwBool_t {
    access(smDesc, |packet| packet.ack_flag(Ack::Progress))
}

/// Whether it asks to have its termination acknowledged.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwOutCmpIsTermAck(smDesc: FwSmDesc_t) -> CrFwBool_t {
    access(smDesc, |packet| packet.ack_flag(Ack::Completion))
}

/// The first byte of the component's data.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwOutCmpGetParStart(smDesc: FwSmDesc_t) -> CrFwPckt_t {
    access(smDesc, Packet::parameter_start)
}

/// What CrFwPcktGetParLength gives for the component's packet.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwOutCmpGetParLength(smDesc: FwSmDesc_t) -> CrFwPcktLength_t {
    access(smDesc, Packet::parameter_length)
}

/// The length of the component's packet.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwOutCmpGetLength(smDesc: FwSmDesc_t) -> CrFwPcktLength_t {
    access(smDesc, Packet::length) as _
}

/// The component's packet, which the component goes on owning.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwOutCmpGetPckt(smDesc: FwSmDesc_t) -> CrFwPckt_t {
    access(smDesc, Some)
}
