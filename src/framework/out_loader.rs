//! The OutLoader, which puts an outgoing component into the manager chosen for it.

use super::lifecycle::{self, act, check_then_act};
use super::{
    Done, Lifecycle, OutComponent, OutManager, Pooled, SUCCESS, Status, Typed, ensure, out_factory,
    out_kind, out_manager,
};
use crate::config::*;
use crate::packet::{Kind, overhead};
use crate::sys::tables::{self, OUT_LOADER_HOOKS};
use crate::sys::{Bytes, Component, FwSmDesc_t, Global, Role, bytes, error_code};

pub struct OutLoader(Component);

pub static LOADER: Global<OutLoader> = Global::new(OutLoader(Component::new()));

pub fn make() -> &'static Component {
    lifecycle::make_single(&LOADER.0, Role::OutLoader)
}

/// Loads a component. Whatever the result, the caller no longer owns it.
#[cfg_attr(not(for_size), inline(always))]
pub fn load(component: &'static OutComponent) -> bool {
    let manager = match tables::out_manager_selector() {
        Some(selector) => select(selector, component),
        None => OutManager::make(0),
    };
    let Some(manager) = manager.filter(|manager| manager.load(component)) else {
        return false;
    };
    act(tables::out_manager_activator(), manager.base());
    true
}

/// Asks the mission for the component's manager. If it names none, the load fails as if that were
/// full.
#[cfg_attr(not(for_size), inline(never))]
fn select(
    selector: extern "C" fn(FwSmDesc_t) -> FwSmDesc_t,
    component: &'static OutComponent,
) -> Option<&'static OutManager> {
    let (base, ticket) = (component.base(), component.base().ticket());
    let named = base.is_allocated().then(|| selector(base.handle()));
    let named = error_code::expect(named.filter(|_| ticket.is_valid()), CR_FW_ERR_BAD_HANDLE)?;
    let manager = OutManager::expect(named.component());
    if manager.is_none() {
        out_manager::turn_away(make(), component);
    }
    manager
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
