//! What events mean to a menu, and how fast they move things.

use crate::Field;
use lcdtui_input::{Event, Key};

/// Detents that come closer together than this are a fast turn.
pub(crate) const FAST_MS: u32 = 80;

/// An event, whichever of an encoder, three buttons or five it came from.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Command {
    /// More of a value, or towards the first item of a list.
    Up,
    Down,
    Enter,
    Left,
    Back,
}

/// Speeds up a run of fast detents or of repeats.
pub(crate) struct Accelerator {
    streak: u8,
    up: bool,
    /// The steps of the last command.
    count: u8,
}

impl Accelerator {
    pub(crate) const NEW: Self = Self { streak: 0, up: false, count: 0 };

    /// The meaning of an event, which may have come fast after the last.
    pub(crate) fn command(
        &mut self,
        event: Event,
        editing: bool,
        is_fast: bool,
    ) -> Option<Command> {
        let streak = core::mem::take(&mut self.streak);
        let (up, count, fast) = match event {
            Event::Press(key @ (Key::Up | Key::Down)) => (key == Key::Up, 1, false),
            Event::Repeat(key @ (Key::Up | Key::Down)) => (key == Key::Up, 1, true),
            // Clockwise is more of a value, and further down a list.
            Event::Turn(detents) => ((detents > 0) == editing, detents.unsigned_abs(), is_fast),
            Event::Press(Key::Enter | Key::Right) => return Some(Command::Enter),
            Event::Press(Key::Left) => return Some(Command::Left),
            Event::Press(Key::Back) | Event::LongPress(Key::Enter) => return Some(Command::Back),
            _ => return None,
        };
        if fast && up == self.up {
            self.streak = streak.saturating_add(count);
        }
        (self.up, self.count) = (up, count);
        Some(if up { Command::Up } else { Command::Down })
    }

    /// Moves a position within a field. The step doubles with every fourth event of a run, up to a
    /// sixteenth of the range, so short ranges never skip.
    pub(crate) fn step(&self, position: &mut u32, field: &Field, up: bool) {
        let step = self.stride(field);
        for _ in 0..self.count {
            *position = field.moved(*position, step, up);
        }
    }

    fn stride(&self, field: &Field) -> u32 {
        let mut step = field.step;
        for _ in 0..self.streak / 4 {
            if step <= field.last / 32 {
                step *= 2;
            }
        }
        step
    }
}

impl Field {
    /// A position after one step, which stops at an end before it goes round.
    #[inline(never)]
    fn moved(&self, position: u32, step: u32, up: bool) -> u32 {
        let position = position.min(self.last);
        let (room, end, other_end) =
            if up { (self.last - position, self.last, 0) } else { (position, 0, self.last) };
        match room {
            0 if self.wraps => other_end,
            _ if room <= step => end,
            _ if up => position + step,
            _ => position - step,
        }
    }
}
