//! What events mean to a menu, and how fast they move things.

use lcdtui_input::{Event, Key};

/// Detents that come closer together than this are a fast turn.
pub(crate) const FAST_MS: u32 = 80;

/// An event, whichever of an encoder, three buttons or five it came from.
#[derive(Clone, Copy, PartialEq, Eq)]
#[repr(u8)]
pub(crate) enum Command {
    None,
    Step(Steps),
    Enter,
    Left,
    Back,
    /// A character of printable ASCII, or [`BACKSPACE`].
    Type(u8),
}

pub(crate) const BACKSPACE: u8 = 8;

impl Command {
    /// The meaning of an event where neither direction nor speed matters.
    pub(crate) fn of(event: Event) -> Self {
        let mut acceleration = Acceleration::NEW;
        acceleration.command(event, false, false)
    }
}

/// A move through a list, or a change of a value.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) struct Steps {
    /// To more of a value, or towards the end of a list.
    pub(crate) forward: bool,
    pub(crate) count: u8,
    /// The fast steps in the same direction that led up to these.
    pub(crate) streak: u8,
}

/// Turns events into commands, and notices a run of fast detents or of repeats.
pub(crate) struct Acceleration {
    last: Steps,
    reversed_moves: bool,
    reversed_values: bool,
    /// Whether the selection goes round from one end of a page to the other.
    pub(crate) wraps: bool,
}

impl Acceleration {
    pub(crate) const NEW: Self = Self {
        last: Steps { forward: false, count: 0, streak: 0 },
        reversed_moves: false,
        reversed_values: false,
        wraps: false,
    };

    pub(crate) const fn reverse_moves(&mut self) {
        self.reversed_moves = true;
    }

    pub(crate) const fn reverse_values(&mut self) {
        self.reversed_values = true;
    }

    /// The meaning of an event that came fast after the last, or did not.
    #[inline(never)]
    pub(crate) fn command(&mut self, event: Event, editing: bool, is_fast: bool) -> Command {
        let streak = core::mem::take(&mut self.last.streak);
        let reversed = if editing { self.reversed_values } else { self.reversed_moves };
        let (forward, count, fast) = match event {
            // Up is more of a value, and back through a list.
            Event::Press(key @ (Key::Up | Key::Down)) => ((key == Key::Up) == editing, 1, false),
            Event::Repeat(key @ (Key::Up | Key::Down)) => ((key == Key::Up) == editing, 1, true),
            Event::Turn(0) => return Command::None,
            Event::Turn(turn) => ((turn > 0) != reversed, turn.unsigned_abs(), is_fast),
            Event::Press(Key::Enter | Key::Right) => return Command::Enter,
            Event::Press(Key::Left) => return Command::Left,
            Event::Press(Key::Back) | Event::LongPress(Key::Enter) => return Command::Back,
            Event::Char(byte @ b' '..=b'~') => return Command::Type(byte),
            Event::Press(Key::Backspace) | Event::Repeat(Key::Backspace) => {
                return Command::Type(BACKSPACE);
            }
            _ => return Command::None,
        };
        let runs_on = fast && forward == self.last.forward;
        let streak = if runs_on { streak.saturating_add(count) } else { 0 };
        self.last = Steps { forward, count, streak };
        Command::Step(self.last)
    }
}
