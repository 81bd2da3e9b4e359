//! How the framework's checks and actions run a command of a service.
//!
//! Most commands are one function, run as the start action: it makes its checks, has its effect
//! and composes its replies. The replies wait in the command's outbox, and are loaded by the
//! progress action so that they follow (1,3). A function that fails must have changed nothing.

use super::{Call, Report};
use crate::datapool::loading;
use crate::framework::in_kind::{CommandBehaviour, wrong_length};
use crate::framework::{InCommand, Lifecycle, Pooled, SUCCESS};
use crate::packet::{Checked, Failure, Reader};

type Action = fn(&mut Call) -> Checked;

/// The width of the count before a list.
#[derive(Clone, Copy)]
pub enum Count {
    Byte = 1,
    Word = 2,
}

/// What a command's data must look like to be accepted. Nothing may be left over.
pub enum Layout {
    /// That many bytes.
    Fixed(u16),
    /// A count, which may be 0, then as many entries of that many bytes.
    List(Count, u16),
    /// As `List`, with one entry at least.
    FullList(Count, u16),
    /// Whatever the function reads.
    Custom(fn(&mut Reader)),
}

impl Layout {
    fn admits(&self, mut data: Reader) -> bool {
        match *self {
            Self::Fixed(length) => data.skip(length.into()),
            Self::List(width, entry) | Self::FullList(width, entry) => {
                let count = match width {
                    Count::Byte => data.u8().into(),
                    Count::Word => data.u16(),
                };
                if count == 0 && matches!(self, Self::FullList(..)) {
                    return false;
                }
                data.skip(usize::from(count) * usize::from(entry));
            }
            Self::Custom(read) => read(&mut data),
        }
        data.is_at_end()
    }
}

/// What a command does after its start.
#[derive(Clone, Copy)]
enum Progress {
    /// One step, which loads the replies.
    Reply,
    /// One step, which runs the action and loads the replies.
    Once,
    /// One step for each entry of the list; the code is for a termination after failed steps.
    Steps(u8),
    /// As many executions as it takes the action to give the command's result.
    Waiting,
}

/// A command of a service.
pub struct Request {
    pub(super) subtype: u8,
    uses_data_pool: bool,
    progress: Progress,
    layout: &'static Layout,
    start: Action,
    action: Action,
}

fn nothing(_: &mut Call) -> Checked {
    Ok(())
}

impl Request {
    /// A command that `run` carries out whole. If it fails, the start has failed.
    pub const fn new(subtype: u8, layout: &'static Layout, run: Action) -> Self {
        let progress = Progress::Reply;
        Self { subtype, uses_data_pool: false, progress, layout, start: run, action: nothing }
    }

    /// A [`Layout::FullList`], each entry of which `step` carries out in a cycle of its own. A
    /// failed step gives (1,6), and the command then ends with `summary` and their number.
    pub const fn steps(subtype: u8, list: &'static Layout, step: Action, summary: u8) -> Self {
        assert!(matches!(list, Layout::FullList(..)), "steps need a list with an entry");
        let request = Self::new(subtype, list, nothing);
        Self { progress: Progress::Steps(summary), action: step, ..request }
    }

    /// Gives a list a start action. Its replies are loaded before the first step.
    pub const fn starting(self, start: Action) -> Self {
        Self { start, ..self }
    }

    /// Adds an effect that must come after (1,3), because it sends reports of its own.
    pub const fn then(self, effect: Action) -> Self {
        Self { progress: Progress::Once, action: effect, ..self }
    }

    /// Keeps the command in progress while `poll` ends with [`Call::wait`]. Its replies are loaded
    /// only if that ends in a success.
    pub const fn waiting(self, poll: Action) -> Self {
        Self { progress: Progress::Waiting, action: poll, ..self }
    }

    /// Holds back the start, and each step of a list, while the data pool is loading.
    pub const fn using_data_pool(self) -> Self {
        Self { uses_data_pool: true, ..self }
    }

    /// Runs the next step of a list.
    fn step(&self, call: &mut Call) -> Checked {
        let Layout::FullList(count, entry) = *self.layout else {
            return Ok(());
        };
        let command = call.command;
        if !self.is_ready(command) {
            return call.wait();
        }
        // No list has more entries than 16 bits can count.
        let done = command.memo.replace(command.memo.get().wrapping_add(1)) as u16;
        call.data.skip(count as usize + usize::from(done) * usize::from(entry));
        let entry = call.data.bytes(entry.into());
        command.data.step.update(|step| step.wrapping_add(1));
        command.data.is_completed.set(call.data.rest().is_empty().into());
        call.data = Reader::new(entry);
        load_replies(command)?;
        (self.action)(call)?;
        load_replies(command)
    }

    /// Asks for the result of a command that waits. A failure is for its termination to report.
    fn poll(&self, call: &mut Call) -> Checked {
        let command = call.command;
        command.data.is_completed.set(1);
        match (self.action)(call) {
            Ok(()) if command.data.is_completed.get() == 0 => {}
            Ok(()) => load_replies(command)?,
            Err(failure) => {
                command.outbox.discard();
                command.deferred.set(Some(failure));
            }
        }
        Ok(())
    }
}

/// Runs `action` on the command, and leaves its result as the outcome.
#[cfg_attr(not(for_size), inline(always))]
fn perform(command: &'static InCommand, action: &dyn Fn(&mut Call) -> Checked) {
    let ticket = command.base().ticket();
    let result = command.lend(|packet| action(&mut Call::new(command, packet)));
    conclude(command, result.filter(|_| ticket.is_valid()));
}

/// Leaves the result of an action as the outcome. A command that is gone has none.
#[inline]
fn conclude(command: &'static InCommand, result: Option<Checked>) {
    match result {
        Some(Ok(())) => command.base().set_outcome(SUCCESS),
        Some(Err(failure)) => {
            command.outbox.discard();
            command.fail(failure);
            command.deferred.set(Some(failure));
        }
        None => {}
    }
}

#[inline]
fn load_replies(command: &InCommand) -> Checked {
    while !command.outbox.is_empty()
        && let Some(reply) = command.outbox.pop()
    {
        Report::from(reply).load()?;
    }
    Ok(())
}

impl CommandBehaviour for Request {
    fn is_valid(&self, command: &'static InCommand) -> bool {
        let Some(packet) = command.packet() else {
            return false;
        };
        let is_valid = self.layout.admits(Reader::new(packet.data()));
        if !is_valid {
            command.fail(wrong_length(packet));
        }
        is_valid
    }

    fn is_ready(&self, _: &'static InCommand) -> bool {
        !self.uses_data_pool || loading::is_ready()
    }

    fn start(&self, command: &'static InCommand) {
        command.memo.set(0);
        command.deferred.set(None);
        perform(command, &self.start);
    }

    fn progress(&self, command: &'static InCommand) {
        if let Progress::Reply = self.progress {
            let (ticket, result) = (command.base().ticket(), load_replies(command));
            return conclude(command, ticket.is_valid().then_some(result));
        }
        perform(command, &|call| match self.progress {
            Progress::Reply | Progress::Once => {
                (self.action)(call).and_then(|()| load_replies(command))
            }
            Progress::Steps(_) => self.step(call),
            Progress::Waiting => self.poll(call),
        });
    }

    fn terminate(&self, command: &'static InCommand) {
        match (command.deferred.get(), self.progress) {
            (None, _) => command.base().set_outcome(SUCCESS),
            (Some(_), Progress::Steps(summary)) => {
                command.fail(Failure::new(summary, command.data.failed_steps.get() as u32));
            }
            (Some(failure), _) => command.fail(failure),
        }
    }
}
