//! `InCmd/CrFwInCmd.h`.

use crate::ffi::convert::*;
use crate::framework::in_command::Phase;
use crate::framework::{InCommand, Lifecycle, SUCCESS, ensure};
use crate::packet::{Ack, Packet};
use crate::sys::items::verification::VARIABLES;

fn is_in(smDesc: FwSmDesc_t, phase: Phase) -> CrFwBool_t {
    with(smDesc, |command: &InCommand| (command.phase() == Some(phase)).into())
}

#[inline(always)]
fn read<R: Default>(smDesc: FwSmDesc_t, field: impl FnOnce(Packet) -> R) -> R {
    with_packet::<InCommand, _>(smDesc, field)
}

/// In PROGRESS with the completed flag set, runs the termination action and ends the command.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwInCmdTerminate(smDesc: FwSmDesc_t) {
    with(smDesc, InCommand::terminate);
}

/// Aborts a command in ACCEPTED or PROGRESS: its source gets (1,4) or (1,8) with VER_CMD_ABORTED,
/// and its abort action runs. Its manager releases it in its next pass.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwInCmdAbort(smDesc: FwSmDesc_t) -> CrFwStatus_t {
    status(|| typed::<InCommand>(smDesc)?.abort())
}

/// From an action of the command, makes that action fail: service 1 reports `code`, which must
/// not be 1, and `data`.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwInCmdFail(
    smDesc: FwSmDesc_t,
    code: CrFwOutcome_t,
    data: c_uint,
) -> CrFwStatus_t {
    status(|| {
        let command = typed::<InCommand>(smDesc)?;
        packet_of(command).ok_or(CrFwStatus_t::crStatusBadHandle)?;
        ensure(code != SUCCESS, CrFwStatus_t::crStatusBadArgument)?;
        command.base().set_outcome(code);
        VARIABLES.failure_data.set(data);
        Ok(())
    })
}

/// Whether the command is waiting to start.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwInCmdIsInAccepted(smDesc: FwSmDesc_t) -> CrFwBool_t {
    is_in(smDesc, Phase::Accepted)
}

/// Whether the command has started and not ended.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwInCmdIsInProgress(smDesc: FwSmDesc_t) -> CrFwBool_t {
    is_in(smDesc, Phase::Progress)
}

/// Whether the command has ended in success.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwInCmdIsInTerminated(smDesc: FwSmDesc_t) -> CrFwBool_t {
    is_in(smDesc, Phase::Terminated)
}

/// Whether the command has ended in failure.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwInCmdIsInAborted(smDesc: FwSmDesc_t) -> CrFwBool_t {
    is_in(smDesc, Phase::Aborted)
}

/// The id of the command's progress step; 0 at first.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwInCmdGetProgressStepId(smDesc: FwSmDesc_t) -> CrFwProgressStepId_t {
    with(smDesc, |command: &InCommand| command.data.step.get())
}

/// Sets the step id. A progress action that changes it has its success reported.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwInCmdSetProgressStepId(smDesc: FwSmDesc_t, stepId: CrFwProgressStepId_t) {
    with(smDesc, |command: &InCommand| command.data.step.set(stepId));
}

/// The completed flag; 1 at first.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwInCmdIsProgressActionCompleted(smDesc: FwSmDesc_t) -> CrFwBool_t {
    with(smDesc, |command: &InCommand| command.data.is_completed.get())
}

/// Sets the completed flag. While it is 0 the progress action runs again in each cycle.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwInCmdSetProgressActionCompleted(
    smDesc: FwSmDesc_t,
    progressActionCompleted: CrFwBool_t,
) {
    with(smDesc, |command: &InCommand| command.data.is_completed.set(progressActionCompleted));
}

/// The number of times that the progress action has failed.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwInCmdGetNOfProgressFailure(smDesc: FwSmDesc_t) -> CrFwProgressStepId_t {
    with(smDesc, |command: &InCommand| command.data.failed_steps.get() as _)
}

/// The command's source.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwInCmdGetSrc(smDesc: FwSmDesc_t) -> CrFwDestSrc_t {
    read(smDesc, Packet::source)
}

/// The command's group.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwInCmdGetGroup(smDesc: FwSmDesc_t) -> CrFwGroup_t {
    read(smDesc, Packet::group)
}

/// The command's service type.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwInCmdGetServType(smDesc: FwSmDesc_t) -> CrFwServType_t {
    read(smDesc, Packet::service)
}

/// The command's subtype.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwInCmdGetServSubType(smDesc: FwSmDesc_t) -> CrFwServType_t {
    read(smDesc, Packet::subtype) as _
}

/// The command's discriminant.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwInCmdGetDiscriminant(smDesc: FwSmDesc_t) -> CrFwDiscriminant_t {
    read(smDesc, Packet::discriminant)
}

/// The command's sequence count.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwInCmdGetSeqCnt(smDesc: FwSmDesc_t) -> CrFwSeqCnt_t {
    read(smDesc, Packet::sequence_count)
}

/// Whether the command asks to have its acceptance acknowledged.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwInCmdIsAcceptAck(smDesc: FwSmDesc_t) -> CrFwBool_t {
    read(smDesc, |packet| packet.ack_flag(Ack::Acceptance))
}

/// Whether the command asks to have its start acknowledged.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwInCmdIsStartAck(smDesc: FwSmDesc_t) -> CrFwBool_t {
    read(smDesc, |packet| packet.ack_flag(Ack::Start))
}

/// Whether the command asks to have its progress acknowledged.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwInCmdIsProgressAck(smDesc: FwSmDesc_t) -> CrFwBool_t {
    read(smDesc, |packet| packet.ack_flag(Ack::Progress))
}

/// Whether the command asks to have its termination acknowledged.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwInCmdIsTermAck(smDesc: FwSmDesc_t) -> CrFwBool_t {
    read(smDesc, |packet| packet.ack_flag(Ack::Completion))
}

/// The first byte of the command's data.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwInCmdGetParStart(smDesc: FwSmDesc_t) -> CrFwPckt_t {
    read(smDesc, Packet::parameter_start)
}

/// What CrFwPcktGetParLength gives for the command's packet.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwInCmdGetParLength(smDesc: FwSmDesc_t) -> CrFwPcktLength_t {
    read(smDesc, Packet::parameter_length)
}

/// The bytes of the command's data, without the CRC.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwInCmdGetDataLength(smDesc: FwSmDesc_t) -> CrFwPcktLength_t {
    read(smDesc, |packet| packet.data().len() as _)
}

/// The command's packet, which the command goes on owning.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwInCmdGetPckt(smDesc: FwSmDesc_t) -> CrFwPckt_t {
    read(smDesc, Some)
}

/// The packet of the command whose validity check was given `prDesc`.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwInCmdGetPcktFromPrDesc(prDesc: FwPrDesc_t) -> CrFwPckt_t {
    with_owner(prDesc, packet_of::<InCommand>)
}

/// The default validity check: whether the packet's CRC is right.
#[unsafe(no_mangle)]
pub extern "C" fn CrFwInCmdDefValidityCheck(prDesc: FwPrDesc_t) -> CrFwBool_t {
    with_owner(prDesc, |command: &InCommand| {
        packet_of(command).is_some_and(|packet| packet.check_crc().is_ok()).into()
    })
}
