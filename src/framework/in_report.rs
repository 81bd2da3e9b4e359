//! An incoming report, which is checked and then taken in once.

use core::cell::Cell;
use core::ptr;

use super::in_kind::{self, ReportKind};
use super::kinds::Known;
use super::pool::{Pool, Pooled};
use super::{Lifecycle, Typed};
use crate::config::{CR_FW_ERR_BAD_HANDLE, CR_FW_INFACTORY_MAX_NOF_INREP};
use crate::packet::Packet;
use crate::sys::component_data::ReportData;
use crate::sys::{Component, Global, Role, error_code};

pub struct InReport {
    base: Component,
    pub data: ReportData,
    known: Cell<Option<&'static Known<ReportKind>>>,
}

static POOL: Global<Pool> = Global::new(Pool::new());
static ALL: Global<[InReport; CR_FW_INFACTORY_MAX_NOF_INREP]> =
    Global::new([const { InReport::new() }; CR_FW_INFACTORY_MAX_NOF_INREP]);

impl InReport {
    const fn new() -> Self {
        Self { base: Component::new(), data: ReportData::new(), known: Cell::new(None) }
    }

    pub(super) fn adopt(&self, packet: Packet, known: &'static Known<ReportKind>) {
        self.base.data.instance_id.set(packet.id());
        self.data.packet.set(Some(packet));
        self.known.set(Some(known));
    }

    fn known(&self) -> Option<&'static Known<ReportKind>> {
        error_code::expect(self.known.get(), CR_FW_ERR_BAD_HANDLE)
    }
}

impl Lifecycle for InReport {
    fn base(&'static self) -> &'static Component {
        &self.base
    }

    #[inline(never)]
    fn configure(&'static self) {
        let (Some(known), Some(packet)) = (self.known(), self.packet()) else {
            return self.base.set_outcome(0);
        };
        let check = || known.traits.behaviour.is_valid(self);
        in_kind::validate(&self.base, known.precheck(packet), check);
    }

    fn work(&'static self) {
        if let Some(known) = self.known() {
            // Its execution procedure ends with the first Execute, so there is no second update.
            self.base.execution.is_running.set(false);
            known.traits.behaviour.update(self);
        }
    }
}

impl Typed for InReport {
    const ROLE: Role = Role::InReport;

    fn all() -> &'static [Self] {
        &*ALL
    }
}

impl Pooled for InReport {
    const COUNTERS: usize = 1;

    fn pool() -> &'static Pool {
        &POOL
    }

    fn describe(&'static self, index: usize) -> *const () {
        self.data.pool_index.set(index as _);
        ptr::from_ref(&self.data).cast()
    }

    fn packet(&self) -> Option<Packet> {
        self.data.packet.get()
    }

    fn empty(&'static self) -> Option<Packet> {
        self.known.set(None);
        self.data.packet.take()
    }
}
