//! Transfers that must come before the next stage or step.

use crate::{Action, Transfer};

/// The longest part of a pause that is slept in one transfer.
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

    pub(crate) const fn sleep_ms(&mut self, ms: u16) {
        self.sleep_ms = ms;
    }

    /// Notes a transfer of the start-up. A release gives the wire all its chores.
    pub(crate) fn note(&mut self, transfer: &Transfer, chores: u8) {
        if transfer.action == Action::Release {
            self.chores = chores;
        }
    }

    /// Fills in an idle transfer, and says whether there was anything for it.
    pub(crate) fn fill(&mut self, transfer: &mut Transfer) -> bool {
        if self.chores > 0 {
            (self.chores, transfer.action) = (self.chores - 1, Action::Backlight);
        } else {
            let ms = self.sleep_ms.min(SLEEP_MS);
            (self.sleep_ms, transfer.wait_us) = (self.sleep_ms - ms, ms * 1000);
        }
        !transfer.is_idle()
    }
}
