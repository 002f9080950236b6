//! A budgeted flush's bus time, counted in transfers.

use crate::Cost;

/// The transfers that end a resynchronisation: two pulses and the Function Set.
const RESYNC_TRANSFERS: u8 = 3;

/// How many more transfers one call may send.
#[derive(Clone, Copy)]
pub(crate) struct TransferBudget {
    left: u8,
    /// Whether even one transfer takes longer than the budget. One is sent all the same.
    is_too_small: bool,
}

impl TransferBudget {
    pub(crate) fn new(budget_us: u32, cost: Cost) -> Self {
        let mut left_us = budget_us.saturating_sub(cost.send_us);
        // A loop, because AVR and Cortex-M0 have no instruction to divide, and the routine is large.
        let mut fit = 0;
        while left_us >= cost.transfer_us && fit < u8::MAX {
            left_us -= cost.transfer_us;
            fit += 1;
        }
        Self { left: fit.max(1), is_too_small: fit == 0 }
    }

    /// Counts a transfer, if one is left.
    pub(crate) fn take(&mut self) -> Option<()> {
        self.left = self.left.checked_sub(1)?;
        Some(())
    }

    /// Allows one more transfer, so that the call does not return while a resynchronisation has the
    /// controller in one-line mode. The budget still holds, because two single pulses take the bus
    /// time of one instruction. A budget that cannot be kept anyway gets the whole rest.
    pub(crate) fn extend_for_resync(&mut self) {
        self.left = self.left.max(if self.is_too_small { RESYNC_TRANSFERS } else { 1 });
    }

    pub(crate) const fn end(&mut self) {
        self.left = 0;
    }
}
