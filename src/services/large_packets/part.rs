//! A part of a down-transfer on its way to the link.
//!
//! A part gets one chance, in the OutManager's next pass, and never waits in a list or a queue.
//! So a transfer holds nothing that verification needs while commands run, a part that the link
//! has no room for blocks no shorter report, and a reset finds nothing of it to drop.

use core::cell::Cell;
use core::ptr;

use super::{Buffer, down};
use crate::config::LPT_N_BUF;
use crate::framework::kinds::Origin;
use crate::framework::out_kind::{KINDS, OutBehaviour, Plain};
use crate::framework::{Lifecycle, OutComponent, OutStream};
use crate::packet::{Kind, Packet};
use crate::services::Report;
use crate::sys::{Component, Global, Ticket, cells};

/// Each buffer's latest part. The ticket is void once that is released, whoever does it.
static LATEST: Global<[Cell<Option<Ticket>>; LPT_N_BUF]> = Global::new(cells(None));

fn on_its_way(buffer: Buffer) -> Option<&'static Component> {
    buffer.of(&LATEST).get()?.redeem()
}

pub fn is_on_its_way(buffer: Buffer) -> bool {
    on_its_way(buffer).is_some()
}

/// Keeps the buffer's part from being sent, and from counting as sent.
pub fn disown(buffer: Buffer) {
    buffer.of(&LATEST).set(None);
}

/// The memo of a part. An application's own report of such a kind has 0.
const MADE_BY_TRANSFER: u32 = 1;

pub fn load(buffer: Buffer, report: Report, kind: Kind) {
    let component = report.component();
    component.memo.set(MADE_BY_TRANSFER);
    buffer.of(&LATEST).set(Some(component.base().ticket()));
    // A kind that the application has defined itself does not behave as `Part`, and so cannot
    // tell when the link has it.
    let is_tracked = KINDS.find(kind).is_some_and(|known| known.origin == Origin::Service);
    if report.load().is_ok() && !is_tracked && buffer.of(&LATEST).get().is_some() {
        down::advance(buffer);
    }
}

/// The buffer whose transfer is waiting for this component.
fn owner(component: &'static OutComponent) -> Option<Buffer> {
    Buffer::all().find(|&buffer| on_its_way(buffer).is_some_and(|it| ptr::eq(it, component.base())))
}

/// The behaviour of (13,1), (13,2) and (13,3).
pub struct Part;

impl OutBehaviour for Part {
    fn is_enabled(&self, component: &'static OutComponent) -> bool {
        (component.memo.get() != MADE_BY_TRANSFER || owner(component).is_some())
            && Plain.is_enabled(component)
    }

    fn refused(
        &self,
        component: &'static OutComponent,
        stream: &'static OutStream,
        packet: Packet,
    ) {
        if component.memo.get() != MADE_BY_TRANSFER {
            Plain.refused(component, stream, packet);
        } else if let Some(buffer) = owner(component) {
            disown(buffer);
        }
    }

    /// This runs after the offer, so a part that still has an owner was taken.
    fn is_repeat(&self, component: &'static OutComponent) -> bool {
        if let Some(buffer) = owner(component) {
            down::advance(buffer);
        }
        false
    }
}
