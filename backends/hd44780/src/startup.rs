//! The start-up sequence, which also resynchronises a running controller.
//!
//! This is Hitachi's sequence, on every chip: Samsung's cannot reach a controller that is between
//! two nibbles. Three 3s lead to 8-bit mode from any state. If a high nibble X was pending, the first
//! completes the stray instruction X3, which can be Home but never Clear.

use crate::{Action, Direction, Instruction, Timing, Transfer};
use lcdtui::{Geometry, Reset};

/// How far a start-up has come.
#[derive(Clone, Copy)]
pub(crate) struct Startup {
    reset: Reset,
    pub(crate) phase: u8,
}

impl Startup {
    pub(crate) const OVER: Self = Self { reset: Reset::Start, phase: 13 };

    pub(crate) const fn new(reset: Reset) -> Self {
        Self { reset, phase: 0 }
    }

    pub(crate) const fn is_over(self) -> bool {
        self.phase >= Self::OVER.phase
    }

    /// Fills in an idle transfer for the current phase, for all controllers at once. A long wait is
    /// an action alone, and a phase that does not apply is a wait of zero.
    #[inline(never)]
    pub(crate) fn fill(
        self,
        transfer: &mut Transfer,
        geometry: &Geometry,
        eight_bit: bool,
        timing: &Timing,
    ) {
        let byte = |instruction: Instruction| Action::Byte(instruction.encode().1);
        let two_lines = geometry.is_two_line();
        let function = Instruction::FunctionSet { eight_bit, two_lines, tall_font: false };
        let off = Instruction::DisplayControl { display: false, cursor: false, blink: false };
        let entry = Instruction::EntryMode { direction: Direction::Right, shift: false };
        let cold = self.reset == Reset::Start;
        transfer.enables = if geometry.controllers() > 1 { 0b11 } else { 0b01 };
        (transfer.action, transfer.wait_us) = match self.phase {
            // Where R/W is grounded, lowering E is a write.
            0 if cold => (Action::Wait, timing.power_on),
            1 => (Action::Release, 0),
            // A stray Clear may be running. Or the module was plugged in a moment ago.
            2 if self.reset == Reset::Repair => (Action::Wait, timing.clear),
            2 => (Action::Wait, timing.power_on),
            3 => (Action::Pulse(0x30), 0),
            4 => (Action::Wait, timing.first_sync.max(timing.clear)),
            5 => (Action::Pulse(0x30), timing.second_sync),
            6 => (Action::Pulse(0x30), timing.command),
            7 if !eight_bit => (Action::Pulse(0x20), timing.command),
            8 => (byte(function), timing.command),
            9 if cold => (byte(off), timing.command),
            10 if cold => (byte(Instruction::Clear), 0),
            10 => (byte(Instruction::Home), 0),
            11 => (Action::Wait, timing.clear),
            12 => (byte(entry), timing.command),
            _ => return,
        };
    }
}
