//! A budget, counted in transfers.

use crate::Cost;

/// The rest of a resynchronisation: two pulses and the Function Set.
const RESYNC: u8 = 3;

/// How many more transfers one call may send.
///
/// Its methods are inlined so that a flush with no budget sheds them, and the wire's cost with them:
/// over a kilobyte on AVR.
#[derive(Clone, Copy)]
pub(crate) struct TransferBudget {
    left: u8,
    /// Whether the budget is too small for even one, so that it cannot be kept anyway.
    is_too_small: bool,
}

impl TransferBudget {
    pub(crate) fn new(budget_us: u32, cost: Cost) -> Self {
        let mut left_us = budget_us.saturating_sub(cost.send_us);
        // Counting is smaller than dividing on chips that cannot.
        let mut fit = 0;
        while left_us >= cost.transfer_us && fit < u8::MAX {
            (left_us, fit) = (left_us - cost.transfer_us, fit + 1);
        }
        Self { left: fit.max(1), is_too_small: fit == 0 }
    }

    /// Counts a transfer, if one is left.
    #[inline]
    pub(crate) fn take(&mut self) -> Option<()> {
        self.left = self.left.checked_sub(1)?;
        Some(())
    }

    /// Keeps the call from ending with the controller between two modes. Two pulses take the bus
    /// time of one instruction.
    #[inline]
    pub(crate) fn extend_for_resync(&mut self) {
        self.left = self.left.max(if self.is_too_small { RESYNC } else { 1 });
    }

    pub(crate) const fn end(&mut self) {
        self.left = 0;
    }
}
