//! Presses, repeats and long presses.

use crate::debounce::{DEBOUNCE_MS, Debounce};
use crate::{Event, Key};

/// Debounces a set of buttons, of which one counts at a time.
///
/// [`Key::Enter`] gives a [`Press`](Event::Press) when it is released, or one
/// [`LongPress`](Event::LongPress) when it is held. Every other key gives a `Press` as it goes
/// down, and then [`Repeat`](Event::Repeat)s. Update it every 10 ms or so.
///
/// ```
/// use lcdtui_input::{Buttons, Event, Key};
///
/// let mut buttons = Buttons::new();
/// let levels = [(Key::Up, false), (Key::Down, true), (Key::Enter, false)];
/// assert_eq!(buttons.update(&levels, 0), None);
/// assert_eq!(buttons.update(&levels, 20), Some(Event::Press(Key::Down)));
/// assert_eq!(buttons.update(&levels, 520), Some(Event::Repeat(Key::Down)));
/// ```
#[derive(Clone, Debug)]
#[must_use]
pub struct Buttons {
    debounce: Debounce<Option<Key>>,
    held: Option<Key>,
    /// When the held key went down, or last repeated.
    since_ms: u32,
    /// Whether it has given a repeat or a long press.
    fired: bool,
    /// A bit for each key that gives long presses.
    long_keys: u8,
    hold_ms: u16,
    repeat_ms: u16,
}

impl Buttons {
    /// Buttons that are all up.
    pub const fn new() -> Self {
        Self {
            debounce: Debounce::new(None, DEBOUNCE_MS),
            held: None,
            since_ms: 0,
            fired: false,
            long_keys: bit(Key::Enter),
            hold_ms: 500,
            repeat_ms: 120,
        }
    }

    /// How long a level must last to count. The default is 20 ms.
    pub const fn with_debounce_ms(mut self, debounce_ms: u8) -> Self {
        self.debounce.wait_ms = debounce_ms;
        self
    }

    /// How long a key is held before its long press or its first repeat. The default is 500 ms.
    pub const fn with_hold_ms(mut self, hold_ms: u16) -> Self {
        self.hold_ms = hold_ms;
        self
    }

    /// The time between repeats. The default is 120 ms.
    pub const fn with_repeat_ms(mut self, repeat_ms: u16) -> Self {
        self.repeat_ms = repeat_ms;
        self
    }

    /// The keys that give long presses instead of repeats. The default is [`Key::Enter`] alone.
    pub const fn with_long_press(mut self, mut keys: &[Key]) -> Self {
        self.long_keys = 0;
        while let [key, rest @ ..] = keys {
            self.long_keys |= bit(*key);
            keys = rest;
        }
        self
    }

    /// Whether a key is down, after debouncing.
    pub(crate) const fn is_held(&self) -> bool {
        self.held.is_some()
    }

    /// Takes each key with whether it is down. While one is held, the others wait.
    pub fn update(&mut self, levels: &[(Key, bool)], now_ms: u32) -> Option<Event> {
        let mut chosen = None;
        for &(key, is_down) in levels {
            if is_down && (chosen.is_none() || self.held == Some(key)) {
                chosen = Some(key);
            }
        }
        self.update_key(chosen, now_ms)
    }

    /// Takes the one key that is down, as a [`Ladder`](crate::Ladder) reads it.
    pub fn update_key(&mut self, down: Option<Key>, now_ms: u32) -> Option<Event> {
        if !self.debounce.is_settled(down, now_ms) {
            return None;
        }
        let key = self.held.or(down)?;
        let is_long = self.long_keys & bit(key) != 0;
        if self.held.is_none() {
            self.held = down;
            self.since_ms = now_ms;
            self.fired = false;
            return (!is_long).then_some(Event::Press(key));
        }
        if self.held != down {
            self.held = None;
            return (is_long && !self.fired).then_some(Event::Press(key));
        }
        let wait_ms = if self.fired { self.repeat_ms } else { self.hold_ms };
        if is_long && self.fired || now_ms.wrapping_sub(self.since_ms) < wait_ms.into() {
            return None;
        }
        self.since_ms = now_ms;
        self.fired = true;
        Some(if is_long { Event::LongPress(key) } else { Event::Repeat(key) })
    }
}

impl Default for Buttons {
    fn default() -> Self {
        Self::new()
    }
}

const fn bit(key: Key) -> u8 {
    1 << key as u8
}
