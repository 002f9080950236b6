//! Key presses as words.

use crate::Error;
use lcdtui_input::{Event, Key};
use std::{fmt, str::FromStr};

/// Slow enough that nothing accelerates.
const PRESS_MS: u32 = 200;
const SPIN_MS: u32 = 10;

/// A word, and the event that it stands for so many times.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Stroke {
    pub(crate) name: &'static str,
    event: Event,
    times: usize,
}

const fn once(name: &'static str, event: Event) -> Stroke {
    Stroke { name, event, times: 1 }
}

pub(crate) const UP: Stroke = once("up", Event::Press(Key::Up));
pub(crate) const DOWN: Stroke = once("down", Event::Press(Key::Down));
pub(crate) const ENTER: Stroke = once("enter", Event::Press(Key::Enter));
pub(crate) const BACK: Stroke = once("back", Event::Press(Key::Back));
pub(crate) const SPIN_CW: Stroke = Stroke { name: "spin-cw", event: Event::Turn(127), times: 4 };
pub(crate) const SPIN_CCW: Stroke = Stroke { name: "spin-ccw", event: Event::Turn(-127), times: 4 };

pub(crate) const KEYS: [Stroke; 11] = [
    UP,
    DOWN,
    once("left", Event::Press(Key::Left)),
    once("right", Event::Press(Key::Right)),
    ENTER,
    BACK,
    once("hold", Event::LongPress(Key::Enter)),
    once("cw", Event::Turn(1)),
    once("ccw", Event::Turn(-1)),
    SPIN_CW,
    SPIN_CCW,
];

/// Key presses, written as words between spaces.
///
/// | Word | Event |
/// |---|---|
/// | `up`, `down`, `left`, `right`, `enter`, `back` | A press |
/// | `hold` | A long press of Enter |
/// | `cw`, `ccw` | One detent of an encoder, clockwise or not |
/// | `spin-cw`, `spin-ccw` | A spin, fast and long enough to reach the end of any range |
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Keys(pub(crate) Vec<Stroke>);

impl Keys {
    /// Each event, after the milliseconds that pass before it: 200 for a press or a detent.
    pub fn events(&self) -> impl Iterator<Item = (u32, Event)> {
        self.0.iter().flat_map(|stroke| {
            (0..stroke.times).map(|time| (if time == 0 { PRESS_MS } else { SPIN_MS }, stroke.event))
        })
    }
}

impl FromStr for Keys {
    type Err = Error;

    fn from_str(words: &str) -> Result<Self, Error> {
        let stroke = |word: &str| {
            let known = KEYS.into_iter().find(|key| key.name.eq_ignore_ascii_case(word));
            known.ok_or_else(|| Error::UnknownKey(word.to_owned()))
        };
        words.split_whitespace().map(stroke).collect::<Result<_, _>>().map(Self)
    }
}

impl fmt::Display for Keys {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0.iter().map(|stroke| stroke.name).collect::<Vec<_>>().join(" "))
    }
}
