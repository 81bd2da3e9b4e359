//! The reports that a command has made and not loaded yet.
//!
//! A command makes its replies while it can still fail its start, and loads them once the start
//! has been acknowledged. Whichever way it ends, what it still holds is released with it.

use core::cell::Cell;

use super::{Lifecycle, OutComponent, Typed, out_factory};
use crate::sys::Ticket;

/// A queue of reports, linked through the reports themselves.
pub struct Outbox {
    first: Cell<Option<Ticket>>,
    last: Cell<Option<Ticket>>,
}

/// A reset of the OutFactory invalidates every ticket, and so empties every outbox.
fn redeem(ticket: Option<Ticket>) -> Option<&'static OutComponent> {
    OutComponent::of(ticket?.redeem()?)
}

impl Outbox {
    pub const fn new() -> Self {
        Self { first: Cell::new(None), last: Cell::new(None) }
    }

    pub fn push(&self, report: &'static OutComponent) {
        let ticket = Some(report.base().ticket());
        report.next.set(None);
        match redeem(self.last.replace(ticket)) {
            Some(last) => last.next.set(ticket),
            None => self.first.set(ticket),
        }
    }

    pub fn peek(&self) -> Option<&'static OutComponent> {
        redeem(self.first.get())
    }

    pub fn pop(&self) -> Option<&'static OutComponent> {
        let report = redeem(self.first.take());
        self.first.set(report.and_then(|report| report.next.take()));
        if self.first.get().is_none() {
            self.last.set(None);
        }
        report
    }

    #[inline]
    pub fn is_empty(&self) -> bool {
        self.first.get().is_none()
    }

    /// Releases every report.
    #[inline]
    pub fn discard(&self) {
        if !self.is_empty() {
            self.release_all();
        }
    }

    #[cold]
    fn release_all(&self) {
        while let Some(report) = self.pop() {
            out_factory::release(report);
        }
    }
}
