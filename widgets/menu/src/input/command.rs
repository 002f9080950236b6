//! What an event means to a menu.

use lcdtui_input::{Event, Key};

/// An event, whether it came from an encoder, three buttons or five.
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

/// A move through a list, or a change of a value.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) struct Steps {
    /// To more of a value, or towards the end of a list.
    pub(crate) forward: bool,
    pub(crate) count: u8,
    /// How many fast steps in the same direction came before these.
    pub(crate) streak: u8,
}

impl Command {
    /// The meaning of an event where the direction does not matter.
    pub(crate) fn of(event: Event) -> Self {
        Self::decode(event, false, false)
    }

    /// The meaning of an event. Up gives more of a value that is being edited, but goes back through
    /// a list.
    pub(crate) fn decode(event: Event, is_editing: bool, is_knob_reversed: bool) -> Self {
        let step = |forward, count| Self::Step(Steps { forward, count, streak: 0 });
        match event {
            Event::Press(key @ (Key::Up | Key::Down))
            | Event::Repeat(key @ (Key::Up | Key::Down)) => step((key == Key::Up) == is_editing, 1),
            Event::Turn(turn) if turn != 0 => {
                step((turn > 0) != is_knob_reversed, turn.unsigned_abs())
            }
            Event::Press(Key::Enter | Key::Right) => Self::Enter,
            Event::Press(Key::Left) => Self::Left,
            Event::Press(Key::Back) | Event::LongPress(Key::Enter) => Self::Back,
            Event::Char(byte @ b' '..=b'~') => Self::Type(byte),
            Event::Press(Key::Backspace) | Event::Repeat(Key::Backspace) => Self::Type(BACKSPACE),
            _ => Self::None,
        }
    }

    pub(crate) const fn is_enter(&self) -> bool {
        matches!(self, Self::Enter)
    }

    pub(crate) const fn is_none(&self) -> bool {
        matches!(self, Self::None)
    }
}
