//! Service 19, event-action: releases a copy of a stored command when its event is detected.
//!
//! A detection may come from anywhere, a callback included, so it only queues the event. The copy
//! is released by the next [`execute`], which also keeps an action that raises its own event from
//! spinning. Only events with an enabled definition are in the queue, and each at most once.

use core::cell::Cell;

use super::events::{self, EventId};
use super::stored::{self, Block, Ledger, Store, Stored};
use super::{Call, Count, Installer, Layout, ReportKind, Request, Room, Service};
use crate::config::{EVA_N_DEF, EVA_STORE_SIZE, HOST};
use crate::datapool::Item;
use crate::framework::application::{self, Duty};
use crate::framework::{Done, Status, ensure};
use crate::packet::failure::*;
use crate::packet::{Reader, Writer};
use crate::sys::items::event_action::VARIABLES;
use crate::sys::variable::Variable;
use crate::sys::{Bytes, Global, cells, insert_at, prefix};

const SERVICE_TYPE: u8 = 19;
const STATUS_REPORT: u8 = 7;
const DEFINITION_REPORT: u8 = 11;

const NOTHING: &Layout = &Layout::Fixed(0);
const ADDITIONS: &Layout = &Layout::Custom(|data| {
    data.skip_list(|data| {
        data.skip(Event::SIZE.into());
        data.packet();
    });
});
const EVENTS: &Layout = &Layout::List(Count::Word, Event::SIZE);

static SERVICE: Global<Service<9, 2, 2>> = Global::new(Service {
    number: SERVICE_TYPE,
    requests: [
        Request::new(1, ADDITIONS, add_listed),
        Request::new(2, EVENTS, |call| for_listed(call, &delete)),
        Request::new(3, NOTHING, |_| delete_all()),
        Request::new(4, EVENTS, |call| switch_listed(call, true)),
        Request::new(5, EVENTS, |call| switch_listed(call, false)),
        Request::new(6, NOTHING, |call| report_all(call, STATUS_REPORT)),
        Request::new(8, NOTHING, |_| set_enabled(true)),
        Request::new(9, NOTHING, |_| set_enabled(false)),
        Request::new(10, EVENTS, report_listed),
    ],
    reports: [ReportKind::new(STATUS_REPORT, 2), ReportKind::new(DEFINITION_REPORT, 2)],
    items: [
        Item::variable(80, Variable::scalar(&VARIABLES.inner().is_enabled).boolean()).kept(),
        Item::variable(81, Variable::scalar(&VARIABLES.inner().definitions)).kept(),
    ],
});
static ROOM: Global<Room<9, 2, 2>> = Room::new();
static INSTALLER: Global<Installer> = Installer::new(&SERVICE, &ROOM);

/// An event as a packet names it.
#[derive(Clone, Copy)]
pub struct Event {
    apid: u16,
    id: EventId,
}

impl Event {
    const SIZE: u16 = 4;

    pub const fn own(id: EventId) -> Self {
        Self { apid: (HOST as u16) << 4, id }
    }

    fn parse(data: &mut Reader) -> Self {
        Self { apid: data.u16(), id: data.u16() }
    }
}

#[derive(Clone, Copy)]
struct Definition {
    event: Event,
    is_enabled: bool,
    action: Stored,
}

/// Up to `EVA_N_DEF` values, end to end.
struct Row<T> {
    length: Cell<usize>,
    values: [Cell<T>; EVA_N_DEF],
}

impl<T: Copy> Row<T> {
    const fn new(blank: T) -> Global<Self> {
        Global::new(Self { length: Cell::new(0), values: cells(blank) })
    }

    fn all(&self) -> &[Cell<T>] {
        prefix(&self.values, self.length.get())
    }

    /// Puts `value` at `index`. There must be room for it.
    fn insert(&self, index: usize, value: T) {
        self.length.update(|length| length.wrapping_add(1));
        insert_at(self.all(), index, value);
    }

    fn remove(&self, mut index: usize) {
        while let Some([place, next, ..]) = self.all().get(index..) {
            place.set(next.get());
            index += 1;
        }
        self.length.update(|length| length.wrapping_sub(1));
    }
}

/// In ascending order of event id.
static DEFINITIONS: Global<Row<Definition>> = Row::new(Definition {
    event: Event { apid: 0, id: 0 },
    is_enabled: false,
    action: Stored::NONE,
});
/// The events whose actions are yet to be released, in the order of their detection.
static QUEUE: Global<Row<EventId>> = Row::new(0);
/// How many of them were there when the running [`execute`] began. The rest wait for the next.
static DUE: Global<Cell<usize>> = Global::new(Cell::new(0));

const BLOCK_COUNT: usize = Block::needed_for(EVA_N_DEF, EVA_STORE_SIZE);
static BLOCKS: Global<[Block; BLOCK_COUNT]> = Global::new([const { Block::new() }; BLOCK_COUNT]);
static LEDGER: Global<Ledger> = Global::new(Ledger::new());
static STORE: Global<Store> =
    Global::new(Store { capacity: EVA_STORE_SIZE, blocks: BLOCKS.inner(), ledger: LEDGER.inner() });

pub fn install() {
    INSTALLER.install();
    events::set_listener(detect);
    application::set_duty(Duty::EventAction, || _ = execute());
}

/// Runs a call of the application's, and gives its failure as a status.
pub fn serve(call: impl FnOnce() -> Checked) -> Done {
    ROOM.check_installed()?;
    call().map_err(status_of)
}

#[inline(never)]
fn status_of(failure: Failure) -> Status {
    match failure.code() {
        VER_EVA_FULL => Status::crStatusNoRoom,
        VER_ILL_EID | VER_EVA_UNDEF => Status::crStatusUnknown,
        VER_EVA_ENB => Status::crStatusWrongState,
        _ => Status::crStatusRejected,
    }
}

/// Where the definition of an event is, or would go.
fn index_of(id: EventId) -> usize {
    DEFINITIONS.all().partition_point(|definition| definition.get().event.id < id)
}

fn find(event: Event) -> Checked<&'static Cell<Definition>> {
    let candidate = DEFINITIONS.inner().all().get(index_of(event.id));
    candidate
        .filter(|definition| definition.get().event.id == event.id && stored::is_own(event.apid))
        .ok_or(Failure::new(VER_EVA_UNDEF, event.id))
}

fn publish_count() {
    VARIABLES.definitions.set(DEFINITIONS.all().len() as u16);
}

/// Adds a definition, disabled, or replaces one that is disabled.
pub fn add(event: Event, action: &Bytes) -> Checked {
    require(stored::is_own(event.apid) && events::is_known(event.id), VER_ILL_EID, event.id)?;
    let old = find(event).ok().map(Cell::get);
    require(!old.is_some_and(|old| old.is_enabled), VER_EVA_ENB, event.id)?;
    let is_usable = stored::foreign_destination(action).is_none() && stored::is_well_formed(action);
    require(is_usable, VER_EVA_ILL_TC, event.id)?;

    let has_place = old.is_some() || DEFINITIONS.all().len() < EVA_N_DEF;
    let room = STORE.room() + old.map_or(0, |old| old.action.length());
    require(has_place && action.len() <= room, VER_EVA_FULL, event.id)?;

    if old.is_some() {
        delete(event)?;
    }
    let definition = Definition { event, is_enabled: false, action: STORE.save(action) };
    DEFINITIONS.insert(index_of(event.id), definition);
    publish_count();
    Ok(())
}

fn add_listed(call: &mut Call) -> Checked {
    call.instructions(VER_EVA_ST_FD, &mut |data| add(Event::parse(data), data.packet()))
}

fn for_listed(call: &Call, action: &dyn Fn(Event) -> Checked) -> Checked {
    call.instructions(VER_EVA_ST_FD, &mut |data| action(Event::parse(data)))
}

pub fn delete(event: Event) -> Checked {
    let definition = find(event)?.get();
    require(!definition.is_enabled, VER_EVA_ENB, event.id)?;
    STORE.free(definition.action);
    DEFINITIONS.remove(index_of(event.id));
    publish_count();
    Ok(())
}

fn delete_all() -> Checked {
    DEFINITIONS.all().iter().for_each(|definition| STORE.free(definition.get().action));
    DEFINITIONS.length.set(0);
    publish_count();
    set_enabled(false)
}

/// Enables or disables a definition. Disabling withdraws an action that is yet to be released.
pub fn switch(event: Event, is_enabled: bool) -> Checked {
    find(event)?.update(|definition| Definition { is_enabled, ..definition });
    if !is_enabled {
        dequeue(event.id);
    }
    Ok(())
}

fn switch_listed(call: &mut Call, is_enabled: bool) -> Checked {
    if call.lists_nothing() {
        return DEFINITIONS.all().iter().try_for_each(|one| switch(one.get().event, is_enabled));
    }
    for_listed(call, &|event| switch(event, is_enabled))
}

/// Enables or disables the function. Disabling withdraws every action that is yet to be released.
pub fn set_enabled(is_enabled: bool) -> Checked {
    VARIABLES.is_enabled.set(is_enabled.into());
    if !is_enabled {
        QUEUE.length.set(0);
        DUE.set(0);
    }
    Ok(())
}

fn emit(definition: &Cell<Definition>, subtype: u8, writer: &mut Writer) {
    let Definition { event, is_enabled, action } = definition.get();
    writer.u16(event.apid).u16(event.id).flag(is_enabled);
    if subtype == DEFINITION_REPORT {
        action.emit(writer);
    }
}

fn report_all(call: &Call, subtype: u8) -> Checked {
    let all = DEFINITIONS.all().iter();
    call.reply_list(subtype, &|_| {}, all, |one, writer| emit(one, subtype, writer))
}

fn report_listed(call: &mut Call) -> Checked {
    let subtype = DEFINITION_REPORT;
    if call.lists_nothing() {
        return report_all(call, subtype);
    }
    for_listed(call, &|event| find(event).map(drop))?;
    let events = call.data.list(Event::SIZE).entries(Event::parse);
    let named = events.filter_map(|event| find(event).ok());
    call.reply_list(subtype, &|_| {}, named, |one, writer| emit(one, subtype, writer))
}

fn place_in_queue(id: EventId) -> Option<usize> {
    QUEUE.all().iter().position(|queued| queued.get() == id)
}

/// Takes an event out of the queue, if it is there.
fn dequeue(id: EventId) {
    if let Some(place) = place_in_queue(id) {
        QUEUE.remove(place);
        DUE.update(|due| if place < due { due - 1 } else { due });
    }
}

/// The event whose action the running [`execute`] is to release next.
fn next_due() -> Option<EventId> {
    QUEUE.all().first().map(Cell::get).filter(|_| DUE.get() > 0)
}

fn detect(id: EventId) {
    let is_armed = VARIABLES.is_enabled.get() != 0
        && find(Event::own(id)).is_ok_and(|definition| definition.get().is_enabled);
    if is_armed && place_in_queue(id).is_none() {
        QUEUE.insert(QUEUE.all().len(), id);
    }
}

/// Releases the queued actions, until one has to wait for room. A callback cannot start this
/// again inside itself.
pub fn execute() -> Done {
    static IS_RUNNING: Global<Cell<bool>> = Global::new(Cell::new(false));

    ROOM.check_installed()?;
    ensure(!IS_RUNNING.replace(true), Status::crStatusWrongState)?;
    DUE.set(QUEUE.all().len());
    // A round that does not end the loop leaves fewer events due.
    while let Some(id) = next_due() {
        let action = find(Event::own(id)).map_or(Stored::NONE, |found| found.get().action);
        let claim = || next_due().filter(|&next| next == id).map(dequeue).is_some();
        if !action.release(&claim) {
            break;
        }
    }
    IS_RUNNING.set(false);
    Ok(())
}
