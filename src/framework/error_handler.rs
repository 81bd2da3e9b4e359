//! The `CrFwRepErr` functions of an application that has none: each calls its one handler.

use core::cell::Cell;
use core::ptr::null_mut;

use crate::config::{CrFwRepErrCode_t as Code, CrFwTypeId_t as TypeId, *};
use crate::packet::Packet;
use crate::sys::api::framework::{CrFwErrHandler_t, CrFwErrReport_t};
use crate::sys::{Context, FwSmDesc_t, Global};

/// A handler that raises an event can cause an error report itself, when the pools are empty.
/// That one is delivered; any that it causes in turn is dropped.
const DEEPEST: u8 = 2;

static HANDLER: Global<Cell<(CrFwErrHandler_t, Context)>> =
    Global::new(Cell::new((None, null_mut())));
static DEPTH: Global<Cell<u8>> = Global::new(Cell::new(0));

pub fn register(handler: CrFwErrHandler_t, context: Context) {
    HANDLER.set((handler, context));
}

fn deliver(code: Code, type_id: TypeId, id: InstanceId, describe: &dyn Fn(&mut CrFwErrReport_t)) {
    let depth = DEPTH.get();
    if let (Some(handler), context) = HANDLER.get()
        && depth < DEEPEST
    {
        let mut report = CrFwErrReport_t {
            errCode: code as _,
            typeId: type_id,
            instanceId: id,
            ..Default::default()
        };
        describe(&mut report);
        DEPTH.set(depth + 1);
        handler(&report, context);
        DEPTH.set(depth);
    }
}

pub fn plain(code: Code, type_id: TypeId, id: InstanceId) {
    about_packet(code, type_id, id, None);
}

pub fn about_peer(code: Code, type_id: TypeId, id: InstanceId, peer: AppId) {
    about_route(code, type_id, id, 0, peer, None);
}

pub fn about_group(code: Code, type_id: TypeId, id: InstanceId, group: Group) {
    deliver(code, type_id, id, &|report| report.group = group);
}

pub fn about_packet(code: Code, type_id: TypeId, id: InstanceId, packet: Option<Packet>) {
    about_route(code, type_id, id, 0, 0, packet);
}

pub fn about_component(code: Code, type_id: TypeId, id: InstanceId, component: FwSmDesc_t) {
    deliver(code, type_id, id, &|report| report.cmp = component);
}

pub fn about_gap(
    code: Code,
    type_id: TypeId,
    id: InstanceId,
    expected: SequenceCount,
    actual: SequenceCount,
    packet: Option<Packet>,
) {
    deliver(code, type_id, id, &|report| {
        (report.expSeqCnt, report.actSeqCnt, report.pckt) = (expected, actual, packet);
    });
}

pub fn about_route(
    code: Code,
    type_id: TypeId,
    id: InstanceId,
    _packet_id: InstanceId,
    destination: AppId,
    packet: Option<Packet>,
) {
    deliver(code, type_id, id, &|report| (report.destSrc, report.pckt) = (destination, packet));
}

pub fn about_kind(
    code: Code,
    type_id: TypeId,
    id: InstanceId,
    kind: (ServiceType, Subtype, Discriminant),
    length: CrFwPcktLength_t,
) {
    deliver(code, type_id, id, &|report| {
        (report.servType, report.servSubType, report.discriminant) = kind;
        report.length = length;
    });
}
