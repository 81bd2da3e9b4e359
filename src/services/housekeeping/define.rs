//! Entering a report in the list, for ground or for the application.
//!
//! Whatever can fail comes first, and the list changes last. Making and loading a carrier can run
//! the application's callbacks, so the checks that depend on the list are made again after that.

use super::list::{self, Definition};
use super::structure::{Constraint, Structure, read_ids};
use super::{Class, ROOM, Sid, carrier};
use crate::config::{AppId, HK_MAX_SID};
use crate::framework::{Done, Status, out_factory};
use crate::packet::failure::*;
use crate::packet::{Checked, Reader};
use crate::sys::Ticket;

/// A report that is to be defined.
pub struct Proposal {
    pub sid: Sid,
    pub class: Class,
    pub destination: AppId,
    pub period: u16,
    pub structure: Structure,
}

/// A proposal's place in the list, as its checks found it.
pub(super) struct Admission {
    slot: Definition,
    pub data_length: usize,
    buffer_id: u8,
}

impl Proposal {
    pub const fn new(sid: Sid, class: Class, destination: AppId, period: u16) -> Self {
        Self { sid, class, destination, period, structure: Structure::new() }
    }

    /// Takes the id, the period and the structure from the data of a (3,1) or (3,2).
    pub fn read(&mut self, data: &mut Reader) {
        (self.sid, self.period) = (data.u16(), data.u16());
        self.structure.add_simple(&mut read_ids(data));
        self.structure.read_groups(data);
    }

    /// The checks of the specification's figure 9.1, but for the one on repeated items.
    pub(super) fn admit(&self, slot: Option<Definition>) -> Checked<Admission> {
        let slot = slot.ok_or(Failure::of(VER_FULL_RDL))?;
        require(self.sid != 0 && usize::from(self.sid) <= HK_MAX_SID, VER_ILL_SID, self.sid)?;
        let (data_length, buffer_id) = (self.structure.check()?, slot.buffer_for(&self.structure)?);
        let is_taken = list::find(self.sid).is_ok_and(|other| other != slot);
        require(!is_taken, VER_SID_IN_USE, self.sid)?;
        Ok(Admission { slot, data_length, buffer_id })
    }

    pub(super) fn enter(&self, admission: Admission, carrier: Option<Ticket>) -> Definition {
        let Admission { slot, data_length, buffer_id } = admission;
        slot.open(self.sid, self.class, self.destination, self.period);
        slot.fill(&self.structure, data_length, buffer_id);
        if let Some(carrier) = carrier {
            carrier::attach(carrier, slot);
        }
        slot
    }

    /// Defines the report, disabled, in the lowest free slot. Before the framework is started it
    /// has no carrier, and gets one in the first cycle.
    pub fn define(&self) -> Checked<Definition> {
        let Admission { data_length, .. } = self.admit(list::free_slot())?;
        self.structure.check_distinct()?;
        let launch = || carrier::launch(self.sid, self.class, self.destination, data_length);
        let carrier = out_factory::is_open().then(launch).transpose()?;
        Ok(self.enter(self.admit(list::free_slot())?, carrier))
    }

    /// As [`Self::define`], for the application.
    pub fn predefine(&self, is_enabled: bool) -> Done {
        ROOM.check_installed()?;
        self.define().map(|definition| definition.set_enabled(is_enabled)).map_err(status_of)
    }
}

fn status_of(failure: Failure) -> Status {
    match failure.code() {
        VER_FULL_RDL | VER_REP_CR_FD | VER_OUTLOADER_FD => Status::crStatusNoRoom,
        _ if failure == Constraint::SamplingBuffer.broken() => Status::crStatusNoRoom,
        VER_SID_IN_USE => Status::crStatusDuplicate,
        VER_ILL_DI_ID => Status::crStatusUnknown,
        _ => Status::crStatusBadArgument,
    }
}

/// Adds items and groups to a disabled report, which gets a carrier of the new size.
pub fn append(sid: Sid, addition: Reader) -> Checked {
    let mut structure = Structure::new();
    let Admission { slot, data_length, .. } = admit_addition(sid, addition, &mut structure)?;
    let class = slot.class();
    let carrier = carrier::launch(sid, class, slot.destination().get(), data_length)?;

    let admission = admit_addition(sid, addition, &mut structure)?;
    let slot = admission.slot;
    require((slot.class(), admission.data_length) == (class, data_length), VER_REP_CR_FD, 0_u8)?;
    slot.fill(&structure, data_length, admission.buffer_id);
    carrier::attach(carrier, slot);
    Ok(())
}

/// Makes `structure` what the report would become, and checks it.
fn admit_addition(sid: Sid, mut addition: Reader, structure: &mut Structure) -> Checked<Admission> {
    let slot = list::find(sid)?;
    require(!slot.is_enabled(), VER_ENB_SID, sid)?;

    *structure = Structure::new();
    structure.add_simple(&mut list::ids(slot.simple_items()));
    structure.add_simple(&mut read_ids(&mut addition));
    for (samples, items) in slot.groups() {
        structure.add_group(samples.into(), &mut list::ids(items));
    }
    structure.read_groups(&mut addition);

    let (data_length, buffer_id) = (structure.check()?, slot.buffer_for(structure)?);
    structure.check_distinct()?;
    Ok(Admission { slot, data_length, buffer_id })
}
