//! The whole framework at once: starting it, running a cycle, shutting it down.

use core::cell::Cell;

use super::stream::Stream;
use super::{
    Done, InManager, InStream, Lifecycle, OutManager, OutStream, Status, Typed, ensure, in_factory,
    in_loader, lifecycle, out_factory, out_loader, out_registry, tracking,
};
use crate::config::{CrFwTimeCyc_t, InstanceId};
use crate::sys::{Component, Global, Hook, State};

/// The periodic work of the services, in the order of a cycle. Each sets its own when it is
/// installed, so a cycle links and runs only those.
#[derive(Clone, Copy)]
pub enum Duty {
    // Before the commands run, so that a released command runs in the same cycle. Actions come
    // first, so that a backlog of activities cannot hold up a recovery.
    EventAction,
    Schedule,
    // After them, so that their effects are seen.
    DataPool,
    Housekeeping,
    Monitoring,
    LargePackets,
}

const DUTY_COUNT: usize = Duty::LargePackets as usize + 1;

type Work = Hook<fn()>;

static DUTIES: Global<[Work; DUTY_COUNT]> = Global::new([const { Hook::new() }; DUTY_COUNT]);
static CYCLES: Global<Cell<CrFwTimeCyc_t>> = Global::new(Cell::new(0));
/// Set while a call of this module runs: a callback cannot start another inside it.
static IS_BUSY: Global<Cell<bool>> = Global::new(Cell::new(false));

pub fn set_duty(duty: Duty, work: fn()) {
    DUTIES[duty as usize].set(work);
}

/// The number of cycles run.
pub fn cycles() -> CrFwTimeCyc_t {
    CYCLES.get()
}

/// Visits every component, making it if need be. Each comes before whatever it holds things of,
/// and the InStreams come last because they collect as soon as they are reset.
fn for_each_component(visit: &mut dyn FnMut(&'static Component)) {
    fn each<T: Typed>(
        make: fn(InstanceId) -> Option<&'static T>,
        visit: &mut dyn FnMut(&'static Component),
    ) {
        (0..T::all().len())
            .filter_map(|id| make(id as InstanceId))
            .for_each(|made| visit(made.base()));
    }
    each(InManager::make, visit);
    each(OutManager::make, visit);
    const SINGLES: &[fn() -> &'static Component] = &[
        in_factory::make,
        out_factory::make,
        tracking::make_in_registry,
        out_registry::make,
        out_loader::make,
        in_loader::make,
    ];
    SINGLES.iter().for_each(|make| visit(make()));
    each(OutStream::make_with_counters, visit);
    each(InStream::make, visit);
}

/// Brings every component to CONFIGURED. On a running framework this is a reset.
pub fn start() -> Done {
    let mut is_configured = true;
    for_each_component(&mut |component| {
        lifecycle::start(component);
        lifecycle::init(component);
        lifecycle::reset(component);
        is_configured &= component.state.get() == State::Configured;
    });
    if let Some(stream) = InStream::all().first() {
        in_loader::set_stream(stream);
    }
    ensure(is_configured, Status::crStatusRejected)
}

pub fn shut_down() {
    for_each_component(&mut lifecycle::shut_down);
}

/// Runs `steps`, if the framework is running and this is not a call from inside a callback.
#[inline]
pub fn run(steps: impl FnOnce()) -> Done {
    let is_running = in_loader::LOADER.inner().base().state.get() == State::Configured;
    ensure(is_running && !IS_BUSY.replace(true), Status::crStatusWrongState)?;
    steps();
    IS_BUSY.set(false);
    Ok(())
}

pub fn cycle() {
    load_packets();
    execute_commands();
    execute_services();
    send_reports();
    CYCLES.update(|count| count.wrapping_add(1));
}

/// Takes every waiting packet through the acceptance check.
pub fn load_packets() {
    for stream in InStream::all() {
        if stream.is_polled() {
            stream.poll();
        }
        for _ in 0..stream.queue().len() {
            if let Some(packet) = stream.take() {
                in_loader::load(packet);
            }
        }
    }
}

/// Releases the stored commands that are due, and runs the InManagers.
pub fn execute_commands() {
    run_duties(0..Duty::DataPool as usize);
    execute_all::<InManager>();
}

pub fn execute_services() {
    run_duties(Duty::DataPool as usize..DUTY_COUNT);
}

/// Offers the links what they refused before, and runs the OutManagers.
pub fn send_reports() {
    OutStream::all().iter().for_each(OutStream::flush);
    execute_all::<OutManager>();
}

#[inline]
fn run_duties(range: core::ops::Range<usize>) {
    DUTIES.get(range).unwrap_or_default().iter().filter_map(Hook::get).for_each(|work| work());
}

#[inline]
fn execute_all<T: Typed>() {
    for manager in T::all() {
        if lifecycle::count_execution(manager.base()) {
            manager.work();
        }
    }
}
