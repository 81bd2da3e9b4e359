//! The exports of the data pool and the services. Each module gives the header of its name in
//! `cordet/api`.

pub(super) mod datapool;
mod event_action;
mod events;
mod housekeeping;
mod large_packets;
mod monitoring;
mod parameters;
mod schedule;
mod test;
mod verification;
