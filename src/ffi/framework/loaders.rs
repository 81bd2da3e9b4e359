//! `InLoader/` and `OutLoader/`.

use crate::ffi::convert::*;
use crate::framework::{OutManager, in_loader, out_loader};
use crate::packet::Direction;

/// The InLoader. Each Execute takes one packet from its InStream.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwInLoaderMake() -> FwSmDesc_t {
    locked(|| in_loader::make().handle())
}

/// Chooses the InStream that the InLoader reads.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwInLoaderSetInStream(inStream: FwSmDesc_t) {
    with(inStream, in_loader::set_stream);
}

/// A rerouting function: a packet for another application goes to that one's OutStream.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwInLoaderDefGetReroutingDestination(pcktDest: CrFwDestSrc_t) -> CrFwDestSrc_t {
    pcktDest
}

/// A rerouting function: a packet for another application has an invalid destination.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwInLoaderDefNoRerouting(pcktDest: CrFwDestSrc_t) -> CrFwDestSrc_t {
    let _ = pcktDest;
    0
}

/// A choice of InManager: 0 for commands, 1 for reports.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwInLoaderDefGetInManager(
    servType: CrFwServType_t,
    servSubType: CrFwServSubType_t,
    discriminant: CrFwDiscriminant_t,
    cmdRepFlag: CrFwCmdRepType_t,
) -> CrFwInstanceId_t {
    let _ = (servType, servSubType, discriminant);
    in_loader::default_manager(Direction::from_c(cmdRepFlag))
}

/// The OutLoader.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwOutLoaderMake() -> FwSmDesc_t {
    locked(|| out_loader::make().handle())
}

/// Loads an OutComponent into its OutManager, and returns whether that had room. Either way the
/// caller no longer owns the component.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwOutLoaderLoad(outCmp: FwSmDesc_t) -> CrFwBool_t {
    with(outCmp, out_loader::load).into()
}

/// A choice of OutManager: always 0.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwOutLoaderDefOutManagerSelect(outCmp: FwSmDesc_t) -> FwSmDesc_t {
    let _ = outCmp;
    locked(|| handle_of(OutManager::make(0)))
}

/// An activation of an OutManager that does nothing.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwOutLoadDefOutManagerActivate(outManager: FwSmDesc_t) {
    let _ = outManager;
    keep_distinct(6);
}
