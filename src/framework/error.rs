//! Error reports, which go to the application's own functions or to the handler it registered.

#[cfg(not(app_errors))]
use super::error_handler as sink;
#[cfg(app_errors)]
use crate::sys::app_errors as sink;

use crate::config::{AppId, CrFwPcktLength_t, CrFwRepErrCode_t as Code, Group, SequenceCount};
use crate::packet::{Kind, Packet};
use crate::sys::Component;

/// The error reports of one component.
#[derive(Clone, Copy)]
pub struct Reporter<'a>(pub &'a Component);

impl Reporter<'_> {
    fn ids(self) -> (crate::config::CrFwTypeId_t, crate::config::InstanceId) {
        (self.0.data.type_id.get(), self.0.data.instance_id.get())
    }

    #[cold]
    pub fn plain(self, code: Code) {
        let (type_id, id) = self.ids();
        sink::plain(code, type_id, id);
    }

    #[cold]
    pub fn about_peer(self, code: Code, peer: AppId) {
        let (type_id, id) = self.ids();
        sink::about_peer(code, type_id, id, peer);
    }

    #[cold]
    pub fn about_group(self, code: Code, group: Group) {
        let (type_id, id) = self.ids();
        sink::about_group(code, type_id, id, group);
    }

    #[cold]
    pub fn about_packet(self, code: Code, packet: Packet) {
        let (type_id, id) = self.ids();
        sink::about_packet(code, type_id, id, Some(packet));
    }

    #[cold]
    pub fn about_component(self, code: Code, component: &'static Component) {
        let (type_id, id) = self.ids();
        sink::about_component(code, type_id, id, component.handle());
    }

    #[cold]
    pub fn about_gap(
        self,
        code: Code,
        expected: SequenceCount,
        actual: SequenceCount,
        packet: Packet,
    ) {
        let (type_id, id) = self.ids();
        sink::about_gap(code, type_id, id, expected, actual, Some(packet));
    }

    #[cold]
    pub fn about_route(self, code: Code, packet: Packet) {
        let (type_id, id) = self.ids();
        sink::about_route(code, type_id, id, packet.id(), packet.destination(), Some(packet));
    }

    #[cold]
    pub fn about_kind(self, code: Code, kind: Kind, length: usize) {
        let (type_id, id) = self.ids();
        let kind = (kind.service, kind.subtype, kind.discriminant);
        sink::about_kind(code, type_id, id, kind, length as CrFwPcktLength_t);
    }
}
