//! The OutLoader, which puts an outgoing component into the manager chosen for it.

use super::error::Reporter;
use super::lifecycle::{self, act, check_then_act};
use super::{
    Done, Lifecycle, OutComponent, OutManager, Pooled, SUCCESS, Status, Typed, ensure, out_factory,
    out_kind,
};
use crate::config::*;
use crate::packet::{Kind, overhead};
use crate::sys::tables::{ACTIVATE_OUT_MANAGER, OUT_LOADER_HOOKS, SELECT_OUT_MANAGER};
use crate::sys::{Bytes, Component, Global, Role, bytes, error_code};

pub struct OutLoader(Component);

pub static LOADER: Global<OutLoader> = Global::new(OutLoader(Component::new()));

pub fn make() -> &'static Component {
    lifecycle::make_single(&LOADER.0, Role::OutLoader)
}

/// Loads a component. Whatever the result, the caller no longer owns it.
pub fn load(component: &'static OutComponent) -> bool {
    let base = component.base();
    if !base.is_allocated() {
        error_code::set(CR_FW_ERR_BAD_HANDLE);
        return false;
    }
    let manager = match SELECT_OUT_MANAGER {
        Some(select) => OutManager::expect(select(base.handle()).component()),
        None => OutManager::make(0),
    };
    let Some(manager) = manager else {
        Reporter(make()).plain(crOutManagerPoclFull);
        out_factory::release(component);
        return false;
    };
    let is_loaded = manager.load(component);
    if is_loaded {
        act(ACTIVATE_OUT_MANAGER, manager.base());
    }
    is_loaded
}

/// Makes a component of `kind` that carries `data`, and loads it.
pub fn send(kind: Kind, destination: AppId, data: &Bytes) -> Done {
    let known = out_kind::KINDS.find(kind).ok_or(Status::crStatusUnknown)?;
    let length = overhead(known.traits.direction).saturating_add(data.len());
    ensure(length <= CR_FW_MAX_PCKT_LENGTH, Status::crStatusBadArgument)?;
    ensure(out_factory::is_open(), Status::crStatusWrongState)?;

    let component = out_factory::make_component(kind, length).ok_or(Status::crStatusNoRoom)?;
    if let Some(packet) = component.packet() {
        packet.set_destination(destination);
        bytes::copy(packet.data(), data);
    }
    ensure(load(component), Status::crStatusNoRoom)
}

impl Lifecycle for OutLoader {
    fn base(&'static self) -> &'static Component {
        &self.0
    }

    fn initialise(&'static self) {
        let (base, hooks) = (&self.0, OUT_LOADER_HOOKS.of(0));
        let succeed = || base.set_outcome(SUCCESS);
        check_then_act(base, &base.init, hooks.init_check, hooks.init_action, &succeed);
    }

    fn configure(&'static self) {
        let (base, hooks) = (&self.0, OUT_LOADER_HOOKS.of(0));
        let succeed = || base.set_outcome(SUCCESS);
        check_then_act(base, &base.reset, hooks.config_check, hooks.config_action, &succeed);
    }

    fn shut_down(&'static self) {
        act(OUT_LOADER_HOOKS.of(0).shutdown_action, &self.0);
    }
}
