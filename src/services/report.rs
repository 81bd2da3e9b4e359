//! A report of a service, from its making to its loading.

use core::cell::Cell;

use crate::config::{AppId, psOutFactoryFail};
use crate::framework::error::Reporter;
use crate::framework::{OutComponent, Pooled, out_factory, out_loader};
use crate::packet::failure::{VER_OUTLOADER_FD, VER_REP_CR_FD, require};
use crate::packet::{Checked, Direction, Failure, Kind, Packet, Writer, overhead};
use crate::sys::Global;

/// A component that has been made, and must now be loaded, held by a command, or discarded.
#[must_use]
pub struct Report(&'static OutComponent);

impl From<&'static OutComponent> for Report {
    fn from(component: &'static OutComponent) -> Self {
        Self(component)
    }
}

impl Report {
    /// A report with `data_length` bytes of data, yet to be written.
    pub fn make(kind: Kind, destination: AppId, data_length: usize) -> Checked<Self> {
        Self::make_as(Direction::Report, kind, destination, data_length)
    }

    /// As [`Self::make`], for a command to another application.
    pub fn make_command(kind: Kind, destination: AppId, data_length: usize) -> Checked<Self> {
        Self::make_as(Direction::Command, kind, destination, data_length)
    }

    #[inline]
    fn make_as(
        direction: Direction,
        kind: Kind,
        destination: AppId,
        data_length: usize,
    ) -> Checked<Self> {
        Self::addressed(make_component(direction, kind, data_length), kind, destination)
    }

    /// Makes and loads a report whose data is at hand: the quick way of an acknowledgement.
    #[inline(always)]
    pub fn send<const N: usize>(kind: Kind, destination: AppId, data: [u8; N]) {
        let made = match cfg!(express) {
            true => out_factory::make_in_line(kind, overhead(Direction::Report) + N),
            false => make_component(Direction::Report, kind, N),
        };
        if let Ok(report) = Self::addressed(made, kind, destination) {
            report.writer().array(data);
            out_loader::load(report.0);
        }
    }

    #[cfg_attr(express, inline(always))]
    fn addressed(
        made: Option<&'static OutComponent>,
        kind: Kind,
        destination: AppId,
    ) -> Checked<Self> {
        let Some(component) = made else {
            Reporter(out_factory::make()).about_kind(psOutFactoryFail, kind, 0);
            return Err(Failure::of(VER_REP_CR_FD));
        };
        if let Some(packet) = component.packet() {
            packet.set_destination(destination);
        }
        Ok(Self(component))
    }

    /// A report with the data that `fill` writes. `fill` runs twice, first to find the size.
    pub fn compose(kind: Kind, destination: AppId, fill: &dyn Fn(&mut Writer)) -> Checked<Self> {
        let report = Self::make(kind, destination, Writer::measure(fill))?;
        fill(&mut report.writer());
        Ok(report)
    }

    pub fn writer(&self) -> Writer<'static> {
        Writer::new(self.0.packet().map_or(&[], Packet::data))
    }

    pub fn component(&self) -> &'static OutComponent {
        self.0
    }

    #[inline(never)]
    pub fn load(self) -> Checked {
        require(out_loader::load(self.0), VER_OUTLOADER_FD, 0_u32)
    }

    pub fn discard(self) {
        out_factory::release(self.0);
    }
}

#[inline]
fn make_component(
    direction: Direction,
    kind: Kind,
    data_length: usize,
) -> Option<&'static OutComponent> {
    /// The overhead of the application's own commands and reports.
    static OVERHEADS: Global<[Cell<usize>; 2]> = Global::new([
        Cell::new(overhead(Direction::Command)),
        Cell::new(overhead(Direction::Report)),
    ]);

    let make =
        |overhead: usize| out_factory::make_component(kind, overhead.saturating_add(data_length));
    if cfg!(not(app_packets)) {
        return make(overhead(direction));
    }

    // If the configured header length is wrong, the first packet shows the right one.
    let known = &OVERHEADS[usize::from(direction == Direction::Report)];
    let component = make(known.get())?;
    let header = component.packet()?.header_length();
    let actual = header.saturating_add(crate::config::CR_FW_PCKT_TRAILER_LENGTH);
    if known.replace(actual) == actual {
        return Some(component);
    }
    out_factory::release(component);
    make(actual)
}
