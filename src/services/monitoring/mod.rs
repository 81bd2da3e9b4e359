//! Service 12, on-board monitoring: checks data pool items, and tells of each change of status.
//!
//! A parameter monitor ([`monitor`]) samples one item ([`source`]) and judges it by its criteria
//! ([`check`]). The monitoring function ([`function`]) runs the enabled ones of their list
//! ([`parameter`]). A status that they establish goes into the transition list ([`transitions`]),
//! to the functional monitors ([`functional`]), and out as an event. Ground ([`commands`]) and the
//! application ([`application`]) change the lists through the same checked functions.
//!
//! The data pool's observables are only ever written here, so whatever the application puts in
//! them cannot disturb the service.

pub mod application;
mod check;
mod commands;
pub mod function;
mod functional;
mod monitor;
mod parameter;
mod source;
mod transitions;

use super::{Installer, ReportKind, Room, Service};
use crate::config::AppId;
use crate::datapool::{Item, Rules};
use crate::framework::application::{Duty, set_duty};
use crate::framework::{OutStream, Stream};
use crate::sys::Global;
use crate::sys::items::monitoring::{PARAMETERS, VARIABLES};
use crate::sys::variable::Variable;

const SERVICE_TYPE: u8 = 12;
const DEFINITION_REPORT: u8 = 9;
const OUT_OF_LIMITS_REPORT: u8 = 11;
const TRANSITION_REPORT: u8 = 12;
const STATUS_REPORT: u8 = 14;
const FUNCTIONAL_DEFINITION_REPORT: u8 = 26;
const FUNCTIONAL_STATUS_REPORT: u8 = 28;

/// The id of a monitor of either kind, from 1.
type MonitorId = u16;

static SERVICE: Global<Service<22, 6, 10>> = Global::new({
    let (parameters, variables) = (PARAMETERS.inner(), VARIABLES.inner());
    const fn state(id: u16, value: Variable) -> Item {
        Item::variable(id, value).kept()
    }
    Service {
        number: SERVICE_TYPE,
        requests: commands::REQUESTS,
        reports: [
            ReportKind::new(DEFINITION_REPORT, 4),
            ReportKind::new(OUT_OF_LIMITS_REPORT, 2),
            ReportKind::new(TRANSITION_REPORT, 2),
            ReportKind::new(STATUS_REPORT, 2),
            ReportKind::new(FUNCTIONAL_DEFINITION_REPORT, 2),
            ReportKind::new(FUNCTIONAL_STATUS_REPORT, 2),
        ],
        items: [
            Item::parameter(10, Variable::scalar(&parameters.delay))
                .with(&Rules::check(|_, delay| delay != 0)),
            Item::parameter(11, Variable::scalar(&parameters.user))
                .with(&Rules::check(|_, user| OutStream::index_for(user as AppId).is_some())),
            // ctlRepDelay is another name for maxRepDelay, so the two cannot disagree.
            state(43, Variable::scalar(&parameters.delay)),
            state(44, Variable::scalar(&variables.first_transition)),
            state(45, Variable::scalar(&variables.is_functional_enabled)),
            state(46, Variable::scalar(&variables.free_functionals)),
            state(47, Variable::scalar(&variables.free_monitors)),
            state(48, Variable::scalar(&variables.enabled_functionals)),
            state(49, Variable::scalar(&variables.enabled_monitors)),
            state(50, Variable::scalar(&variables.is_enabled)),
        ],
    }
});
static ROOM: Global<Room<22, 6, 10>> = Room::new();
static INSTALLER: Global<Installer> = Installer::new(&SERVICE, &ROOM);

/// Installs the service, with both functions disabled and no monitor.
pub fn install() {
    INSTALLER.install();
    set_duty(Duty::Monitoring, function::execute);
    function::stop();
    clear();
}

/// Deletes every monitor of both kinds, and the transitions not yet reported.
pub fn clear() {
    functional::delete_all();
    parameter::delete_all();
    transitions::clear();
}
