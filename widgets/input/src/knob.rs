//! An encoder with its switch.

use crate::{Buttons, Encoder, Event, Key, Transitions};

/// A rotary encoder with a push switch, which is [`Key::Enter`].
///
/// A finger that presses a knob often turns it too. So turns are ignored from the moment that
/// the switch closes until its press has been reported, and the item that was highlighted is the one
/// that opens.
///
/// Update it every millisecond. From an interrupt handler, pass its events through a
/// [`TimedQueue`](crate::TimedQueue).
///
/// ```
/// use lcdtui_input::{Key, Knob, Transitions};
///
/// let mut knob = Knob::new(Transitions::Four);
/// let events: Vec<_> = (0..200).filter_map(|ms| knob.update(true, true, ms < 80, ms)).collect();
/// assert_eq!(events, [Key::Enter.into()]);
/// ```
#[derive(Clone, Debug)]
#[must_use]
pub struct Knob {
    encoder: Encoder,
    switch: Buttons,
    reversed: bool,
}

impl Knob {
    /// A knob with this kind of encoder.
    pub const fn new(transitions: Transitions) -> Self {
        Self { encoder: Encoder::new(transitions), switch: Buttons::new(), reversed: false }
    }

    /// Counts the other way round, for a knob whose clockwise gives negative turns.
    ///
    /// To reverse only the moving through a menu, or only the changing of values, use
    /// `Menu::with_reversed_moves` or `Menu::with_reversed_values`.
    pub const fn reversed(mut self) -> Self {
        self.reversed = true;
        self
    }

    /// Sets the switch's timing, such as `Buttons::new().with_hold_ms(800)`.
    pub const fn with_switch(mut self, switch: Buttons) -> Self {
        self.switch = switch;
        self
    }

    /// Takes the levels of the encoder's two pins, and whether the switch is down.
    pub fn update(&mut self, a: bool, b: bool, pressed: bool, now_ms: u32) -> Option<Event> {
        let (a, b) = if self.reversed { (b, a) } else { (a, b) };
        let turn = self.encoder.update(a, b, now_ms);
        let is_down = pressed || self.switch.is_held();
        let press = self.switch.update_key(pressed.then_some(Key::Enter), now_ms);
        if is_down { press } else { turn }
    }
}
