//! The description of a service, and its installation.

use core::cell::Cell;

use super::Request;
use crate::datapool::{self, Item};
use crate::framework::in_kind::{COMMANDS, CommandKind, Length};
use crate::framework::kinds::{self, Origin};
use crate::framework::out_kind::{self, OutBehaviour, OutKind, OutRoom, OutSlots, Plain};
use crate::framework::out_registry::Discriminants;
use crate::framework::{Done, Status, ensure};
use crate::packet::{Direction, Kind, overhead};
use crate::sys::{Global, Slot};

/// A kind of packet that a service sends.
pub struct ReportKind {
    subtype: u8,
    direction: Direction,
    /// The data of a packet that the application makes with length 0.
    data_length: u16,
    behaviour: &'static dyn OutBehaviour,
    discriminants: Option<&'static Discriminants>,
}

impl ReportKind {
    /// A report that is sent once, at once, unless the OutRegistry has it disabled.
    pub const fn new(subtype: u8, data_length: usize) -> Self {
        Self {
            subtype,
            direction: Direction::Report,
            data_length: data_length as u16,
            behaviour: &Plain,
            discriminants: None,
        }
    }

    /// Makes it a command to another application.
    pub const fn command(self) -> Self {
        Self { direction: Direction::Command, ..self }
    }

    pub const fn behaving(self, behaviour: &'static dyn OutBehaviour) -> Self {
        Self { behaviour, ..self }
    }

    /// Lets the OutRegistry switch each of these discriminants.
    pub const fn switched(self, discriminants: &'static Discriminants) -> Self {
        Self { discriminants: Some(discriminants), ..self }
    }
}

/// A service with `C` commands, `R` reports and `I` data pool items. It lives in flash.
pub struct Service<const C: usize, const R: usize, const I: usize> {
    pub number: u8,
    pub requests: [Request; C],
    pub reports: [ReportKind; R],
    pub items: [Item; I],
}

/// The RAM that installing a service takes.
pub struct Room<const C: usize, const R: usize, const I: usize> {
    is_installed: Cell<bool>,
    commands: [kinds::Room<CommandKind>; C],
    reports: OutRoom<R>,
    items: [datapool::Room; I],
}

impl<const C: usize, const R: usize, const I: usize> Room<C, R, I> {
    pub const fn new() -> Global<Self> {
        Global::new(Self {
            is_installed: Cell::new(false),
            commands: Slot::empty(),
            reports: OutRoom::new(),
            items: Slot::empty(),
        })
    }

    /// What a call of the application's asks first.
    pub fn check_installed(&self) -> Done {
        ensure(self.is_installed.get(), Status::crStatusWrongState)
    }
}

/// A service and its room, without their sizes in the type, so that all share one [`Self::install`].
pub struct Installer {
    number: u8,
    is_installed: &'static Cell<bool>,
    requests: (&'static [Request], &'static [kinds::Room<CommandKind>]),
    reports: (&'static [ReportKind], OutSlots),
    items: (&'static [Item], &'static [datapool::Room]),
}

impl Installer {
    pub const fn new<const C: usize, const R: usize, const I: usize>(
        service: &'static Global<Service<C, R, I>>,
        room: &'static Global<Room<C, R, I>>,
    ) -> Global<Self> {
        let (service, room) = (service.inner(), room.inner());
        Global::new(Self {
            number: service.number,
            is_installed: &room.is_installed,
            requests: (&service.requests, &room.commands),
            reports: (&service.reports, room.reports.slots()),
            items: (&service.items, &room.items),
        })
    }

    /// Installs the service, the first time it is called. A kind that the application has
    /// already keeps the application's behaviour.
    #[inline(never)]
    pub fn install(&self) {
        if self.is_installed.replace(true) {
            return;
        }
        let (requests, room) = self.requests;
        for request in requests {
            let kind = Kind::pus(self.number, request.subtype);
            let traits = CommandKind { behaviour: request, length: Length::Any };
            let _ = COMMANDS.add(room, kind, Origin::Service, traits);
        }
        let (reports, room) = self.reports;
        for report in reports {
            let kind = Kind::pus(self.number, report.subtype);
            let length = overhead(report.direction).wrapping_add(report.data_length.into());
            let traits = OutKind::new(report.behaviour, report.direction, length);
            let _ =
                out_kind::add(room, kind, Origin::Service, traits, report.discriminants.copied());
        }
        let (items, room) = self.items;
        for item in items {
            let _ = datapool::add(room, item);
        }
    }
}
