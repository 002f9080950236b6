//! Transfers that must be sent before the next stage of the start-up, or step of the planner.

use crate::{Action, Transfer};

/// A long pause is slept in parts, because a transfer's wait is a `u16` of microseconds.
const SLEEP_MS: u16 = 50;

/// What is left of a wire's [chores](crate::Wiring::CHORES), and of a pause that is slept.
#[derive(Clone, Copy)]
pub(crate) struct PendingWrites {
    chores: u8,
    sleep_ms: u16,
}

impl PendingWrites {
    pub(crate) const fn new(chores: u8) -> Self {
        Self { chores, sleep_ms: 0 }
    }

    pub(crate) const fn is_empty(self) -> bool {
        self.chores == 0 && self.sleep_ms == 0
    }

    pub(crate) const fn set_sleep_ms(&mut self, ms: u16) {
        self.sleep_ms = ms;
    }

    /// Notes a transfer of the start-up. After a release, all the wire's chores are due.
    pub(crate) fn note(&mut self, transfer: &Transfer, chores: u8) {
        if transfer.action == Action::Release {
            self.chores = chores;
        }
    }

    /// Fills in an idle transfer, and says whether there was anything for it.
    pub(crate) fn fill(&mut self, transfer: &mut Transfer) -> bool {
        if self.chores > 0 {
            self.chores -= 1;
            transfer.action = Action::Backlight;
        } else {
            let ms = self.sleep_ms.min(SLEEP_MS);
            self.sleep_ms -= ms;
            transfer.wait_us = ms * 1000;
        }
        !transfer.is_idle()
    }
}
