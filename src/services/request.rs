//! How the framework's checks and actions run a command of a service.
//!
//! Most commands are one function, run as the start action: it makes its checks, has its effect
//! and composes its replies. The replies wait in the command's outbox, and are loaded by the
//! progress action so that they follow (1,3). A function that fails must have changed nothing.

use super::{Call, Report};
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
#[derive(Clone, Copy)]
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
    fn admits(self, mut data: Reader) -> bool {
        match self {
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

#[derive(Clone, Copy)]
enum Progress {
    /// One step, which loads the replies.
    Reply,
    /// One step, which runs the action and loads the replies.
    Once(Action),
    /// One step for each entry of the list; the code is for a termination after failed steps.
    Steps(Action, u8),
    /// As many executions as it takes the function to give the command's result.
    Waiting(fn(&mut Call) -> Option<Checked>),
}

/// A command of a service.
pub struct Request {
    pub(super) subtype: u8,
    layout: Layout,
    is_ready: Option<fn() -> bool>,
    start: Action,
    progress: Progress,
}

fn nothing(_: &mut Call) -> Checked {
    Ok(())
}

impl Request {
    /// A command that `run` carries out whole. If it fails, the start has failed.
    pub const fn new(subtype: u8, layout: Layout, run: Action) -> Self {
        Self { subtype, layout, is_ready: None, start: run, progress: Progress::Reply }
    }

    /// A list of one entry or more, each of which `step` carries out in a cycle of its own. A
    /// failed step gives (1,6), and the command then ends with `summary` and their number.
    pub const fn steps(subtype: u8, count: Count, entry: u16, step: Action, summary: u8) -> Self {
        let request = Self::new(subtype, Layout::FullList(count, entry), nothing);
        Self { progress: Progress::Steps(step, summary), ..request }
    }

    /// Gives a list a start action. Its replies are loaded before the first step.
    pub const fn starting(self, start: Action) -> Self {
        Self { start, ..self }
    }

    /// Adds an effect that must come after (1,3), because it sends reports of its own.
    pub const fn then(self, effect: Action) -> Self {
        Self { progress: Progress::Once(effect), ..self }
    }

    /// Keeps the command in progress until `poll` gives a result. Its replies are loaded only
    /// if that is a success.
    pub const fn waiting(self, poll: fn(&mut Call) -> Option<Checked>) -> Self {
        Self { progress: Progress::Waiting(poll), ..self }
    }

    /// Holds back the start, and each step of a list, while `is_ready` is false.
    pub const fn when(self, is_ready: fn() -> bool) -> Self {
        Self { is_ready: Some(is_ready), ..self }
    }

    /// Runs the next step of a list.
    fn step(&self, call: &mut Call, step: Action) -> Checked {
        let Layout::FullList(count, entry) = self.layout else {
            return Ok(());
        };
        let command = call.command;
        if !self.is_ready(command) {
            command.data.is_completed.set(0);
            return Ok(());
        }
        // No list has more entries than 16 bits can count.
        let done = command.memo.replace(command.memo.get().wrapping_add(1)) as u16;
        call.data.skip(count as usize + usize::from(done) * usize::from(entry));
        let entry = call.data.bytes(entry.into());
        command.data.step.update(|step| step.wrapping_add(1));
        command.data.is_completed.set(call.data.rest().is_empty().into());
        call.data = Reader::new(entry);
        load_replies(command)?;
        step(call)?;
        load_replies(command)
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
        self.is_ready.is_none_or(|is_ready| is_ready())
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
            Progress::Reply => load_replies(command),
            Progress::Once(effect) => effect(call).and_then(|()| load_replies(command)),
            Progress::Steps(step, _) => self.step(call, step),
            Progress::Waiting(poll) => {
                let result = poll(call);
                command.data.is_completed.set(result.is_some().into());
                match result {
                    Some(Ok(())) => return load_replies(command),
                    Some(Err(failure)) => {
                        command.outbox.discard();
                        command.deferred.set(Some(failure));
                    }
                    None => {}
                }
                Ok(())
            }
        });
    }

    fn terminate(&self, command: &'static InCommand) {
        match (command.deferred.get(), self.progress) {
            (None, _) => command.base().set_outcome(SUCCESS),
            (Some(_), Progress::Steps(_, summary)) => {
                command.fail(Failure::new(summary, command.data.failed_steps.get() as u32));
            }
            (Some(failure), _) => command.fail(failure),
        }
    }
}
