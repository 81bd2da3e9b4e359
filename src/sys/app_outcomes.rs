//! The application's own outcome functions.

use super::{FwSmDesc_t, Packet};
use crate::config::*;

unsafe extern "C" {
    #[link_name = "CrFwRepInCmdOutcome"]
    pub safe fn of_command(
        verdict: CrFwRepInCmdOutcome_t,
        id: InstanceId,
        service: ServiceType,
        subtype: Subtype,
        discriminant: Discriminant,
        code: Outcome,
        command: FwSmDesc_t,
    );
    #[link_name = "CrFwRepInCmdOutcomeCreFail"]
    pub safe fn of_packet(verdict: CrFwRepInCmdOutcome_t, code: Outcome, packet: Packet);
}
