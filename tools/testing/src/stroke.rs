//! One word of [`Keys`](crate::Keys).

use lcdtui_input::{Event, Key};
use std::{fmt, iter};

/// Slow enough that nothing accelerates.
const PRESS_MS: u32 = 200;
const SPIN_MS: u32 = 10;
const SPIN_EVENTS: usize = 4;
/// While time passes the main loop runs this often, or less often if that makes too many passes.
pub(crate) const PASS_MS: u32 = 50;
const MOST_PASSES: u32 = 2000;
const UNITS: [(&str, u32); 4] = [("h", 3_600_000), ("min", 60_000), ("s", 1000), ("ms", 1)];

/// One pass of the main loop: the milliseconds since the last, and its event.
pub(crate) type Pass = (u32, Option<Event>);

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Stroke {
    Once(Event),
    /// Fast turns, of so many detents each.
    Spin(i8),
    /// So many milliseconds.
    Wait(u32),
    /// The time of a press, with no key. It shows what would have happened anyway.
    Nothing,
}

impl Stroke {
    pub(crate) const UP: Self = Self::press(Key::Up);
    pub(crate) const DOWN: Self = Self::press(Key::Down);
    pub(crate) const LEFT: Self = Self::press(Key::Left);
    pub(crate) const RIGHT: Self = Self::press(Key::Right);
    pub(crate) const ENTER: Self = Self::press(Key::Enter);
    pub(crate) const BACK: Self = Self::press(Key::Back);
    pub(crate) const HOLD: Self = Self::hold(Key::Enter);
    pub(crate) const CW: Self = Self::Once(Event::Turn(1));
    pub(crate) const CCW: Self = Self::Once(Event::Turn(-1));
    pub(crate) const SPIN_CW: Self = Self::Spin(127);
    pub(crate) const SPIN_CCW: Self = Self::Spin(-127);
    /// One more pass.
    pub(crate) const NEXT_PASS: Self = Self::Wait(PASS_MS);

    pub(crate) const NAMED: [(&str, Self); 18] = [
        ("up", Self::UP),
        ("down", Self::DOWN),
        ("left", Self::LEFT),
        ("right", Self::RIGHT),
        ("enter", Self::ENTER),
        ("back", Self::BACK),
        ("hold", Self::HOLD),
        ("cw", Self::CW),
        ("ccw", Self::CCW),
        ("spin-cw", Self::SPIN_CW),
        ("spin-ccw", Self::SPIN_CCW),
        ("hold-up", Self::hold(Key::Up)),
        ("hold-down", Self::hold(Key::Down)),
        ("hold-left", Self::hold(Key::Left)),
        ("hold-right", Self::hold(Key::Right)),
        ("hold-back", Self::hold(Key::Back)),
        ("space", Self::Once(Event::Char(b' '))),
        ("backspace", Self::press(Key::Backspace)),
    ];

    pub(crate) const fn press(key: Key) -> Self {
        Self::Once(Event::Press(key))
    }

    pub(crate) const fn hold(key: Key) -> Self {
        Self::Once(Event::LongPress(key))
    }

    /// Reads a name, or a wait such as `wait:30s`.
    pub(crate) fn parse(word: &str) -> Option<Self> {
        let word = word.to_ascii_lowercase();
        let Some(time) = word.strip_prefix("wait:") else {
            return Self::NAMED.iter().find(|(name, _)| *name == word).map(|(_, stroke)| *stroke);
        };
        let in_ms = |(unit, ms)| time.strip_suffix(unit)?.parse::<u32>().ok()?.checked_mul(ms);
        UNITS.into_iter().find_map(in_ms).map(Self::Wait)
    }

    /// The character that it types, unless that is the space, which has a name.
    pub(crate) const fn typed(self) -> Option<char> {
        match self {
            Self::Once(Event::Char(byte)) if byte != b' ' => Some(byte as char),
            _ => None,
        }
    }

    pub(crate) fn passes(self) -> impl Iterator<Item = Pass> + use<> {
        let (first_ms, more, every_ms, event) = match self {
            Self::Once(event) => (PRESS_MS, 0, 0, Some(event)),
            Self::Nothing => (PRESS_MS, 0, 0, None),
            Self::Spin(detents) => (PRESS_MS, SPIN_EVENTS - 1, SPIN_MS, Some(Event::Turn(detents))),
            Self::Wait(ms) => {
                let every_ms = PASS_MS.max(ms.div_ceil(MOST_PASSES));
                let whole = ms.saturating_sub(1) / every_ms;
                let rest = iter::repeat_n((ms - whole * every_ms, None), 1);
                return iter::repeat_n((every_ms, None), whole as usize).chain(rest);
            }
        };
        iter::repeat_n((first_ms, event), 1).chain(iter::repeat_n((every_ms, event), more))
    }
}

impl fmt::Display for Stroke {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let Some(character) = self.typed() {
            return write!(f, "type:{character}");
        }
        if *self == Self::Nothing {
            return Self::Wait(PRESS_MS).fmt(f);
        }
        if let Self::Wait(ms) = *self {
            let whole = UNITS.into_iter().find(|(_, unit)| ms >= *unit && ms % unit == 0);
            let (name, unit) = whole.unwrap_or(("ms", 1));
            return write!(f, "wait:{}{name}", ms / unit);
        }
        f.write_str(Self::NAMED.iter().find(|(_, it)| it == self).map_or("?", |(name, _)| name))
    }
}
