//! What events mean to the menu, and how far they move a value or the selection.

use core::ops::{Add, Div, Rem, Sub};
use lcdtui_menu::{Event, Key};

/// Detents that come closer together than this are a fast turn.
pub(crate) const FAST_MS: u32 = 80;

/// An event, whichever of an encoder, three buttons or five it came from.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Command {
    None,
    /// The [`Steps`] say how far.
    Step,
    Enter,
    Left,
    Back,
}

/// The last move through a page or change of a value.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Steps {
    /// To more of a value, or towards the end of a page.
    is_forward: bool,
    count: u8,
    /// The fast steps in the same direction that led up to these.
    streak: u8,
}

/// The positions from zero to `last`.
#[derive(Clone, Copy)]
pub(crate) struct Range<N> {
    pub(crate) last: N,
    pub(crate) step: N,
    pub(crate) wraps: bool,
}

/// `u16` or `u32`. Only a declaration with a 32-bit number links the wider arithmetic.
pub(crate) trait Position:
    Copy
    + Ord
    + From<u8>
    + Add<Output = Self>
    + Sub<Output = Self>
    + Div<Output = Self>
    + Rem<Output = Self>
{
}

impl Position for u16 {}
impl Position for u32 {}

impl Steps {
    pub(crate) const NONE: Self = Self { is_forward: false, count: 0, streak: 0 };

    /// The meaning of an event. If it is a step, this takes its direction and its speed.
    pub(crate) fn decode(&mut self, event: Event, is_editing: bool, is_soon: bool) -> Command {
        let streak = core::mem::take(&mut self.streak);
        let (is_forward, count, is_fast) = match event {
            // Up is more of a value, and back through a page.
            Event::Press(key @ (Key::Up | Key::Down)) => ((key == Key::Up) == is_editing, 1, false),
            Event::Repeat(key @ (Key::Up | Key::Down)) => ((key == Key::Up) == is_editing, 1, true),
            Event::Turn(turn) if turn != 0 => (turn > 0, turn.unsigned_abs(), is_soon),
            Event::Press(Key::Enter | Key::Right) => return Command::Enter,
            Event::Press(Key::Left) => return Command::Left,
            Event::Press(Key::Back) | Event::LongPress(Key::Enter) => return Command::Back,
            _ => return Command::None,
        };
        let goes_on = is_fast && is_forward == self.is_forward;
        let streak = if goes_on { streak.saturating_add(count) } else { 0 };
        *self = Self { is_forward, count, streak };
        Command::Step
    }

    /// A position after these steps. The step doubles with every fourth of a streak, up to a sixteenth
    /// of the range. It stops at an end before it goes round.
    pub(crate) fn apply<N: Position>(self, position: N, range: Range<N>) -> N {
        let Range { last, mut step, wraps } = range;
        let (zero, one) = (N::from(0), N::from(1));
        for _ in 0..self.streak / 4 {
            if step <= last / N::from(32) {
                step = step + step;
            }
        }
        let mut position = position.min(last);
        for _ in 0..self.count {
            let room = if self.is_forward { last - position } else { position };
            position = if room == zero {
                if wraps { last - position } else { position }
            } else if self.is_forward {
                position + step.min(room)
            } else if position == last {
                // Back onto the grid of steps that starts at zero.
                (last - one) - (last - one) % step.max(one)
            } else {
                position - step.min(room)
            };
        }
        position
    }
}
