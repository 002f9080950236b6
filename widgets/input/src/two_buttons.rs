//! A whole menu on two buttons.

use crate::{Buttons, Event, Key};

/// Makes an up button and a down button enough for a menu.
///
/// A click gives [`Key::Up`] or [`Key::Down`], when the button is released. Holding down gives
/// [`Key::Enter`], and holding up gives [`Key::Back`]. Update it every 10 ms or so.
///
/// ```
/// use lcdtui_input::{Key, TwoButtons};
///
/// let mut buttons = TwoButtons::new();
/// let down = |ms| matches!(ms, 0..100 | 1000..1800);
/// let events: Vec<_> = (0..2000).filter_map(|ms| buttons.update(false, down(ms), ms)).collect();
/// assert_eq!(events, [Key::Down.into(), Key::Enter.into()]);
/// ```
#[derive(Clone, Debug)]
#[must_use]
pub struct TwoButtons(Buttons);

impl TwoButtons {
    /// Buttons that are both up.
    pub const fn new() -> Self {
        Self(Buttons::new().with_long_press(&[Key::Up, Key::Down]))
    }

    /// How long a button is held for Enter or Back. The default is 500 ms.
    pub const fn with_hold_ms(self, hold_ms: u16) -> Self {
        Self(self.0.with_hold_ms(hold_ms))
    }

    /// Takes whether each button is pressed. While one is held, the other waits.
    pub fn update(&mut self, up: bool, down: bool, now_ms: u32) -> Option<Event> {
        Some(match self.0.update(&[(Key::Up, up), (Key::Down, down)], now_ms)? {
            Event::LongPress(Key::Down) => Key::Enter.into(),
            Event::LongPress(_) => Key::Back.into(),
            click => click,
        })
    }
}

impl Default for TwoButtons {
    fn default() -> Self {
        Self::new()
    }
}
