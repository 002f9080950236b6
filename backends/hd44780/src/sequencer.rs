//! From the planner's steps to transfers. No I/O: every kind of flush goes through here.

use crate::startup::{Shape, Startup};
use crate::{Action, Instruction, Register, Timing, Transfer, Wiring};
use lcdtui::{Cursor, Geometry, Step, Steps};

/// The transfers of one call of `send`.
pub(crate) struct Sequencer<'a, 'b> {
    steps: &'a mut Steps<'b>,
    timing: &'a Timing,
    eight_bit: bool,
    /// How many more transfers fit the budget, if there is one.
    allowance: Option<u8>,
    pub(crate) startup: Option<Startup>,
}

impl<'a, 'b> Sequencer<'a, 'b> {
    #[inline]
    pub(crate) fn new<W: Wiring>(
        wire: &W,
        timing: &'a Timing,
        startup: Option<Startup>,
        steps: &'a mut Steps<'b>,
    ) -> Self {
        steps.set_rewrites_gaps(wire.rewrites_gaps(timing.data));
        let allowance = steps.budget_us().map(|budget_us| {
            let cost = wire.cost(timing.longest_short());
            let mut left_us = budget_us.saturating_sub(cost.send_us);
            // Counting is smaller than dividing on chips that cannot.
            let mut allowance = 0;
            while left_us >= cost.transfer_us && allowance < u8::MAX {
                (left_us, allowance) = (left_us - cost.transfer_us, allowance + 1);
            }
            allowance.max(1)
        });
        Self { steps, timing, eight_bit: W::EIGHT_BIT, allowance, startup }
    }

    fn next_transfer(&mut self) -> Option<Transfer> {
        let backlight = self.steps.backlight();
        loop {
            if let Some(startup) = &mut self.startup {
                let geometry = self.steps.geometry();
                let Some(mut transfer) =
                    start_up(startup, geometry, self.eight_bit, self.timing, backlight)
                else {
                    self.startup = None;
                    continue;
                };
                if transfer.action == Action::Wait {
                    transfer.wait_us = self.steps.wait(transfer.wait_us)?;
                }
                startup.phase += 1;
                if transfer.action == Action::Wait && transfer.wait_us == 0 {
                    continue;
                }
                return Some(transfer);
            }
            let instruction = match self.steps.next()? {
                Step::Reset(reset) => {
                    self.startup = Some(Startup::new(reset));
                    continue;
                }
                Step::Backlight(_) => return Some(lines(Action::Backlight, 0, 0, backlight)),
                Step::Seek(address) => Instruction::seek(address),
                Step::Write { value, .. } => Instruction::WriteData(value),
                Step::Mode { visible, cursor } => Instruction::DisplayControl {
                    display: visible,
                    cursor: cursor == Cursor::Underline,
                    blink: cursor == Cursor::Blink,
                },
                _ => continue,
            };
            return Some(write(instruction, self.steps.controller(), self.timing, backlight));
        }
    }
}

impl Iterator for Sequencer<'_, '_> {
    type Item = Transfer;

    #[inline]
    fn next(&mut self) -> Option<Transfer> {
        if let Some(allowance) = &mut self.allowance {
            *allowance = allowance.checked_sub(1)?;
        }
        let transfer = self.next_transfer();
        if transfer.is_none() {
            self.allowance = Some(0);
        }
        transfer
    }
}

/// The transfer that a start-up has reached, for all controllers at once.
#[inline]
pub(crate) fn start_up(
    startup: &mut Startup,
    geometry: &Geometry,
    eight_bit: bool,
    timing: &Timing,
    backlight: bool,
) -> Option<Transfer> {
    let shape = Shape { eight_bit, two_lines: geometry.is_two_line() };
    let (action, wait_us) = startup.current(shape, timing)?;
    Some(lines(action, wait_us, if geometry.controllers() > 1 { 0b11 } else { 0b01 }, backlight))
}

#[inline]
const fn lines(action: Action, wait_us: u16, enables: u8, backlight: bool) -> Transfer {
    let register = Register::Instruction;
    Transfer { action, register, enables, backlight, may_poll: false, wait_us }
}

#[inline]
pub(crate) const fn write(
    instruction: Instruction,
    controller: u8,
    timing: &Timing,
    backlight: bool,
) -> Transfer {
    let (register, byte) = instruction.encode();
    let (action, wait_us) = (Action::Byte(byte), timing.after(register, byte));
    Transfer { action, register, enables: enable(controller), backlight, may_poll: true, wait_us }
}

#[inline]
pub(crate) const fn enable(controller: u8) -> u8 {
    if controller == 0 { 0b01 } else { 0b10 }
}
