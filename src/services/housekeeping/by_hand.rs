//! CORDET C's way with a report: the application picks the slot, and makes and loads the carrier.

use super::define::Proposal;
use super::list::Definition;
use super::{Class, carrier};
use crate::datapool::loading;
use crate::framework::{Lifecycle, OutComponent, Pooled};
use crate::packet::{Packet, Reader, Writer};

/// Defines a report that `component` is to carry. As in CORDET C, the slot may be in use and an
/// item may occur twice.
///
/// The application is likely to load the component even if this fails, so it is first marked to
/// send nothing.
pub fn define(
    component: &'static OutComponent,
    slot: usize,
    proposal: &mut Proposal,
) -> Option<()> {
    let (packet, ticket) = (component.packet()?, component.base().ticket());
    proposal.class = Class::of(packet.kind())?;
    if carrier::carried_by(component).is_some() {
        return None;
    }
    carrier::detach(component);
    let admit = || proposal.admit(Definition::slot(slot)).ok();

    // The component takes over a new packet, so the length it was made with does not matter.
    let (group, data_length) = (packet.group(), admit()?.data_length);
    let donor =
        carrier::make(proposal.sid, proposal.class, proposal.destination, data_length).ok()?;
    if let Some(fitting) = donor.component().packet().filter(|_| ticket.is_valid()) {
        fitting.set_group(group);
        component.data.packet.swap(&donor.component().data.packet);
    }
    donor.discard();
    proposal.enter(admit()?, Some(ticket));
    Some(())
}

/// As [`define`], with the report that a (3,1) or (3,2) describes.
pub fn define_from(component: &'static OutComponent, slot: usize, command: Packet) -> Option<()> {
    let mut proposal = Proposal::new(0, Class::Housekeeping, command.source(), 0);
    let mut data = Reader::new(command.data());
    proposal.read(&mut data);
    if !data.is_at_end() {
        // No id is 0, so this fails as any other bad proposal does.
        proposal.sid = 0;
    }
    define(component, slot, &mut proposal)
}

/// Writes a report's id and values into `packet`, if they fit and may be read.
pub fn update(slot: usize, packet: Packet) -> Option<()> {
    let definition = Definition::at(slot)?;
    let data = packet.data().get(..definition.data_length())?;
    loading::is_ready().then(|| definition.write_values(&mut Writer::new(data)))
}
