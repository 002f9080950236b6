//! What events mean to a menu, and how fast they move things.

use crate::Field;
use lcdtui_input::{Event, Key};

/// Detents that come closer together than this are a fast turn.
const FAST_MS: u32 = 80;

/// An event, whichever of an encoder, three buttons or five it came from.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Command {
    /// Steps of a value, where up is more. In a list, up is towards the first item.
    Step {
        up: bool,
        count: u8,
    },
    Enter,
    Left,
    Back,
}

/// Speeds up a run of fast detents or of repeats.
pub(crate) struct Accelerator {
    streak: u8,
    up: bool,
}

impl Accelerator {
    pub(crate) const NEW: Self = Self { streak: 0, up: false };

    /// The meaning of an event that came so long after the last.
    pub(crate) fn command(
        &mut self,
        event: Event,
        editing: bool,
        after_ms: u32,
    ) -> Option<Command> {
        let streak = core::mem::take(&mut self.streak);
        let (up, count, fast) = match event {
            Event::Press(key @ (Key::Up | Key::Down)) => (key == Key::Up, 1, false),
            Event::Repeat(key @ (Key::Up | Key::Down)) => (key == Key::Up, 1, true),
            // Clockwise is more of a value, and further down a list.
            Event::Turn(detents) => {
                ((detents > 0) == editing, detents.unsigned_abs(), after_ms < FAST_MS)
            }
            Event::Press(Key::Enter | Key::Right) => return Some(Command::Enter),
            Event::Press(Key::Left) => return Some(Command::Left),
            Event::Press(Key::Back) | Event::LongPress(Key::Enter) => return Some(Command::Back),
            _ => return None,
        };
        if fast && up == self.up {
            self.streak = streak.saturating_add(count);
        }
        self.up = up;
        Some(Command::Step { up, count })
    }

    /// Moves a position within a field. The step doubles with every fourth event of a run, up to a
    /// sixteenth of the range, so short ranges never skip.
    #[inline(never)]
    pub(crate) fn step(&self, position: &mut u32, field: &Field, up: bool, count: u8) {
        let (last, mut step) = (field.last, field.step);
        for _ in 0..self.streak / 4 {
            if step <= last / 32 {
                step *= 2;
            }
        }
        // Counting down is counting up from the other end.
        let mirror = |position: u32| if up { position } else { last - position };
        let mut travelled = mirror((*position).min(last));
        for _ in 0..count {
            let room = last - travelled;
            travelled = if room == 0 && field.wraps { 0 } else { travelled + room.min(step) };
        }
        *position = mirror(travelled);
    }
}
