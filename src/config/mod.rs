//! The mission's capacities, type widths and codes.
//!
//! `build.rs` reads them from the mission's C headers, so each figure stands once, in C. They
//! keep their C names here. Every integer type may have any width, which is why values of
//! these types are converted with `as` throughout the crate.

pub mod policy;

pub use generated::*;

#[allow(non_camel_case_types, non_upper_case_globals, dead_code, clippy::all)]
mod generated {
    use super::{RegistryRow, Span, StreamLayout};
    use core::{cell::Cell, ptr::null};

    include!(concat!(env!("OUT_DIR"), "/config.rs"));
}

/// The source or the destination of a packet.
pub type AppId = CrFwDestSrc_t;
/// A PUS service type.
pub type ServiceType = CrFwServType_t;
/// A PUS message subtype.
pub type Subtype = CrFwServSubType_t;
/// What tells apart the messages of one type and subtype, such as an event id.
pub type Discriminant = CrFwDiscriminant_t;
/// The set of packets that share a sequence counter.
pub type Group = CrFwGroup_t;
/// A packet's sequence count.
pub type SequenceCount = CrFwSeqCnt_t;
/// The id of a component among those of its type.
pub type InstanceId = CrFwInstanceId_t;
/// The result that a callback leaves in a component: 1 is success.
pub type Outcome = CrFwOutcome_t;

/// This application.
pub const HOST: AppId = CR_FW_HOST_APP_ID;

/// One component's share of an array that all components of its type divide between them.
#[derive(Clone, Copy)]
pub struct Span {
    pub start: usize,
    pub length: usize,
}

impl Span {
    pub fn of<T>(self, whole: &[T]) -> &[T] {
        let share = whole.get(self.start..self.start.wrapping_add(self.length));
        share.unwrap_or_default()
    }
}

/// What the configuration says of one stream.
pub struct StreamLayout {
    pub queue: Span,
    /// Its sequence counters. From API 1.2 on, every stream has the same span.
    pub groups: Span,
    /// Its sources or its destinations, in configuration order.
    pub peers: &'static [AppId],
}

/// A row of the mission's OutRegistry table.
pub struct RegistryRow {
    pub service: ServiceType,
    pub subtype: Subtype,
    pub lower: Discriminant,
    pub upper: Discriminant,
}
