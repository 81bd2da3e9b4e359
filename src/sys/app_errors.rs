//! The application's own `CrFwRepErr` functions. `framework::error_handler` has the same ones.

use super::{FwSmDesc_t, Packet};
use crate::config::{CrFwRepErrCode_t as Code, CrFwTypeId_t as TypeId, *};

unsafe extern "C" {
    #[link_name = "CrFwRepErr"]
    pub safe fn plain(code: Code, type_id: TypeId, id: InstanceId);
    #[link_name = "CrFwRepErrDestSrc"]
    pub safe fn about_peer(code: Code, type_id: TypeId, id: InstanceId, peer: AppId);
    #[link_name = "CrFwRepErrGroup"]
    pub safe fn about_group(code: Code, type_id: TypeId, id: InstanceId, group: Group);
    #[link_name = "CrFwRepErrPckt"]
    pub safe fn about_packet(code: Code, type_id: TypeId, id: InstanceId, packet: Option<Packet>);
    #[link_name = "CrFwRepErrRep"]
    pub safe fn about_component(code: Code, type_id: TypeId, id: InstanceId, report: FwSmDesc_t);
    #[link_name = "CrFwRepErrSeqCnt"]
    pub safe fn about_gap(
        code: Code,
        type_id: TypeId,
        id: InstanceId,
        expected: SequenceCount,
        actual: SequenceCount,
        packet: Option<Packet>,
    );
    #[link_name = "CrFwRepErrInstanceIdAndDest"]
    pub safe fn about_route(
        code: Code,
        type_id: TypeId,
        id: InstanceId,
        packet_id: InstanceId,
        destination: AppId,
        packet: Option<Packet>,
    );
    safe fn CrFwRepErrKind(
        code: Code,
        type_id: TypeId,
        id: InstanceId,
        service: ServiceType,
        subtype: Subtype,
        discriminant: Discriminant,
        #[cfg(not(any(api_1_0, api_1_2)))] length: CrFwPcktLength_t,
    );
}

pub fn about_kind(
    code: Code,
    type_id: TypeId,
    id: InstanceId,
    (service, subtype, discriminant): (ServiceType, Subtype, Discriminant),
    _length: CrFwPcktLength_t,
) {
    CrFwRepErrKind(
        code,
        type_id,
        id,
        service,
        subtype,
        discriminant,
        #[cfg(not(any(api_1_0, api_1_2)))]
        _length,
    );
}
