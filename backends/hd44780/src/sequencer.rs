//! From the planner's steps to transfers. No I/O: every kind of flush goes through here.

use crate::{Action, AnyFamily, Instruction, Lighting, Timing, Transfer, Wiring};
use crate::{
    init_cursor::InitCursor, pending_writes::PendingWrites, stage::Occasions,
    transfer_budget::TransferBudget,
};
use core::marker::PhantomData;
use lcdtui::{Address, Cursor, Step, Steps};

/// The transfers of one call of `send`.
pub(crate) struct Sequencer<'a, 'b, W, F> {
    steps: &'a mut Steps<'b>,
    family: &'a mut F,
    timing: &'a Timing,
    budget: Option<TransferBudget>,
    init: InitCursor,
    pending: PendingWrites,
    wire: PhantomData<fn(W)>,
}

impl<'a, 'b, W: Wiring, F: AnyFamily> Sequencer<'a, 'b, W, F> {
    /// Tells the planner what the hardware can do, and the wire what the backlight is to be.
    #[inline]
    pub(crate) fn new(
        wire: &mut W,
        family: &'a mut F,
        timing: &'a Timing,
        init: InitCursor,
        steps: &'a mut Steps<'b>,
    ) -> Self {
        steps.set_rewrites_gaps(wire.rewrites_gaps(timing.data));
        if let Some(family) = family.as_family() {
            steps.set_slots(family.slots());
            steps.set_joins_lines(family.joins_lines());
        }
        if !wire.switches_backlight() || family.as_family().is_some_and(|it| !it.has_backlight()) {
            steps.set_switches_backlight(false);
        }
        let chores = if W::CHORES > 0 { wire.set_lighting(Lighting::of(steps)) } else { 0 };
        let fit = |budget_us| TransferBudget::new(budget_us, wire.cost(timing.longest_short()));
        let (budget, pending) = (steps.budget_us().map(fit), PendingWrites::new(chores));
        Self { steps, family, timing, budget, init, pending, wire: PhantomData }
    }

    /// Whether it may ever have a pending. This is known at compile time, and sheds the code if not.
    fn can_have_pending_writes(&self) -> bool {
        W::CHORES > 0 || self.family.as_family().is_some()
    }

    /// Gives the init for the next call to go on with.
    pub(crate) fn end(self) -> InitCursor {
        // A plain start-up always has steps of the planner's after it.
        if self.can_have_pending_writes()
            && !(self.init.is_done(self.family) && self.pending.is_empty())
        {
            self.steps.set_pending();
        }
        self.init
    }

    /// Gives the family the application's contrast, and says whether that changes anything.
    fn adjust(&mut self) -> bool {
        let family = self.family.as_family_mut();
        family.is_some_and(|family| family.adjust(self.steps.contrast(), self.steps.brightness()))
    }

    /// Takes the init one place on, unless it must wait for the caller.
    fn advance_init(&mut self, transfer: &mut Transfer) -> Option<()> {
        let Self { steps, family, timing, init, pending, .. } = self;
        if let Some(ms) = init.fill(transfer, *family, steps.geometry(), W::EIGHT_BIT, timing) {
            pending.sleep_ms(steps.wait_ms(ms)?);
        } else if transfer.action == Action::Wait && transfer.wait_us > 0 {
            transfer.wait_us = steps.wait(transfer.wait_us)?;
        } else if W::CHORES > 0 {
            pending.note(transfer, W::CHORES);
        }
        if let Some(budget) = &mut self.budget
            && init.is_between_modes(*family)
            && !(W::EIGHT_BIT || transfer.is_idle())
        {
            budget.extend_for_resync();
        }
        init.advance();
        Some(())
    }

    /// Fills in an idle transfer, if there is anything to send.
    #[inline]
    fn fill(&mut self, transfer: &mut Transfer) -> Option<()> {
        loop {
            if self.can_have_pending_writes() && self.pending.fill(transfer) {
                return Some(());
            }
            if !self.init.is_done(self.family) {
                self.advance_init(transfer)?;
                if transfer.is_idle() {
                    continue;
                }
                return Some(());
            }
            let encoded = match self.steps.next()? {
                Step::Write { value, .. } => {
                    // On a path of its own, the commonest step skips the search for its wait.
                    let data = Instruction::WriteData(value).encode();
                    transfer.set_instruction(data, self.steps.controller(), self.timing);
                    return Some(());
                }
                // Spelled out: through `Instruction::seek`, these take more flash and more cycles.
                Step::Seek(Address::Ddram(at)) => Instruction::SetDdramAddress(at).encode(),
                Step::Seek(Address::Cgram(at)) => Instruction::SetCgramAddress(at).encode(),
                Step::Mode { visible, cursor } => {
                    let (cursor, blink) = (cursor == Cursor::Underline, cursor == Cursor::Blink);
                    Instruction::DisplayControl { display: visible, cursor, blink }.encode()
                }
                Step::Backlight(_) => {
                    transfer.action = Action::Backlight;
                    return Some(());
                }
                Step::Reset(reset) => {
                    self.adjust();
                    self.init = InitCursor::new(Occasions::of(reset));
                    continue;
                }
                Step::Contrast(_) | Step::Brightness(_) if self.adjust() => {
                    self.init = InitCursor::new(Occasions::CONTRAST);
                    continue;
                }
                _ => continue,
            };
            transfer.set_instruction(encoded, self.steps.controller(), self.timing);
            return Some(());
        }
    }
}

impl<W: Wiring, F: AnyFamily> Iterator for Sequencer<'_, '_, W, F> {
    type Item = Transfer;

    #[inline]
    fn next(&mut self) -> Option<Transfer> {
        if let Some(budget) = &mut self.budget {
            budget.take()?;
        }
        // Filled in place, because 8-bit chips return a struct of this size very slowly.
        let mut transfer = Transfer::idle(self.steps.backlight());
        if self.fill(&mut transfer).is_none() {
            self.budget.as_mut().map(TransferBudget::end);
            return None;
        }
        Some(transfer)
    }
}
