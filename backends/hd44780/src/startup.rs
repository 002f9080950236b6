//! The start-up sequence, which also resynchronises a running controller.
//!
//! This is Hitachi's sequence, on every chip: Samsung's cannot reach a controller that is between
//! two nibbles. Three 3s lead to 8-bit mode from any state. If a high nibble X was pending, the first
//! completes the stray instruction X3, which can be Home but never Clear.

use crate::{Action, Direction, Instruction, Timing};
use lcdtui::Reset;

/// A start-up in progress.
#[derive(Clone, Copy)]
pub(crate) struct Startup {
    reset: Reset,
    pub(crate) phase: u8,
}

/// The shape of the module and its bus.
#[derive(Clone, Copy)]
pub(crate) struct Shape {
    pub(crate) eight_bit: bool,
    pub(crate) two_lines: bool,
}

impl Startup {
    pub(crate) const fn new(reset: Reset) -> Self {
        Self { reset, phase: 0 }
    }

    /// The first action from the current phase on, with its wait. A long wait is an action alone.
    #[inline]
    pub(crate) fn current(&mut self, shape: Shape, timing: &Timing) -> Option<(Action, u16)> {
        let Shape { eight_bit, two_lines } = shape;
        let byte = |instruction: Instruction| Action::Byte(instruction.encode().1);
        let function = Instruction::FunctionSet { eight_bit, two_lines, tall_font: false };
        let off = Instruction::DisplayControl { display: false, cursor: false, blink: false };
        let entry = Instruction::EntryMode { direction: Direction::Right, shift: false };
        let cold = self.reset == Reset::Start;
        loop {
            return Some(match self.phase {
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
                0 | 7 | 9 => {
                    self.phase += 1;
                    continue;
                }
                _ => return None,
            });
        }
    }
}
