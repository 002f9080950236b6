//! From the planner's steps to transfers. No I/O: every kind of flush goes through here.

use crate::{Action, AnyFamily, Instruction, Lighting, Timing, Transfer, Wiring};
use crate::{
    init_cursor::InitCursor, pending_writes::PendingWrites, stage::Occasions,
    transfer_budget::TransferBudget,
};
use core::{marker::PhantomData, mem};
use lcdtui::{Address, Cursor, Step, Steps};

/// The transfers of one call of `send`.
pub(crate) struct Sequencer<'a, 'b, W, F> {
    steps: &'a mut Steps<'b>,
    family: &'a mut F,
    timing: &'a Timing,
    budget: Option<TransferBudget>,
    init: InitCursor,
    pending: PendingWrites,
    /// The chores of a missing light. They come after the steps, so that they never hold up the text.
    late_chores: u8,
    has_taken_all_steps: bool,
    wire: PhantomData<fn(W)>,
}

impl<'a, 'b, W: Wiring, F: AnyFamily> Sequencer<'a, 'b, W, F> {
    /// Tells the planner what the hardware can do, and the wire what the backlight is to be.
    pub(crate) fn new(
        wire: &mut W,
        family: &'a mut F,
        timing: &'a Timing,
        init: InitCursor,
        steps: &'a mut Steps<'b>,
    ) -> Self {
        steps.set_rewrites_gaps(wire.rewrites_gaps(timing.data));
        if !wire.switches_backlight() {
            steps.set_switches_backlight(false);
        }
        if wire.dims_backlight() {
            steps.set_dims(true);
        }
        if let Some(family) = family.as_family() {
            family.describe_to(steps);
        }
        let chores = if W::CHORES > 0 { wire.set_lighting(Lighting::of(steps)) } else { 0 };
        let fit = |budget_us| TransferBudget::new(budget_us, wire.cost(timing.longest_short()));
        let (chores, late_chores) = if wire.is_light_missing() { (0, chores) } else { (chores, 0) };
        Self {
            budget: steps.budget_us().map(fit),
            steps,
            family,
            timing,
            init,
            pending: PendingWrites::new(chores),
            late_chores,
            has_taken_all_steps: false,
            wire: PhantomData,
        }
    }

    /// This is known at compile time. A plain HD44780 on a plain wire links no code for them.
    fn can_have_pending_writes(&self) -> bool {
        W::CHORES > 0 || self.family.as_family().is_some()
    }

    pub(crate) const fn has_taken_all_steps(&self) -> bool {
        self.has_taken_all_steps
    }

    /// Gives the position in the start-up, for the next call to go on from.
    pub(crate) fn end(self) -> InitCursor {
        // A plain HD44780 needs no check: the planner always has more steps after its start-up.
        if self.can_have_pending_writes()
            && !(self.init.is_done(self.family) && self.pending.is_empty() && self.late_chores == 0)
        {
            self.steps.set_pending();
        }
        self.init
    }

    /// Gives the family the application's contrast, and says whether that changes anything.
    fn adjust_contrast(&mut self) -> bool {
        let family = self.family.as_family_mut();
        family.is_some_and(|family| {
            family.adjust_contrast(self.steps.contrast(), self.steps.brightness())
        })
    }

    /// Goes one position on in the start-up. Gives `None` where the caller must do a long wait.
    fn advance_init(&mut self, transfer: &mut Transfer) -> Option<()> {
        let Self { steps, family, timing, init, pending, .. } = self;
        if let Some(ms) = init.fill(transfer, *family, steps.geometry(), W::EIGHT_BIT, timing) {
            pending.set_sleep_ms(steps.wait_ms(ms)?);
        } else if transfer.action == Action::Wait && transfer.wait_us > 0 {
            transfer.wait_us = steps.wait(transfer.wait_us)?;
        } else if W::CHORES > 0 {
            transfer.is_repair = init.is_repair();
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
            let Some(step) = self.steps.next() else {
                if W::CHORES == 0 {
                    return None;
                }
                self.has_taken_all_steps = true;
                self.pending = PendingWrites::new(mem::take(&mut self.late_chores));
                return self.pending.fill(transfer).then_some(());
            };
            let encoded = match step {
                Step::Write { value, .. } => {
                    // Data is the commonest step. With a call of its own, its wait is a constant.
                    let data = Instruction::WriteData(value).encode();
                    transfer.set_instruction(data, self.steps.controller(), self.timing);
                    return Some(());
                }
                // These do not call `Instruction::seek`, which takes more flash and time on AVR.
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
                    self.adjust_contrast();
                    if let Some(family) = self.family.as_family_mut() {
                        family.distrust_contrast();
                    }
                    self.init = InitCursor::new(Occasions::of(reset));
                    continue;
                }
                Step::Contrast(_) | Step::Brightness(_) if self.adjust_contrast() => {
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
