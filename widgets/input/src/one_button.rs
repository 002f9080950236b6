//! A whole menu on one button.

use crate::{Buttons, DoubleClick, Event, Key};

/// Makes one button do all that a knob does.
///
/// | Gesture | Event | In a menu |
/// |---|---|---|
/// | A click | `Turn(1)` | The next item, or a larger value |
/// | A double click | `Turn(-1)` | The previous item, or a smaller value |
/// | Hold for 0.5 s, and let go | [`Key::Enter`] | Open, or commit |
/// | Hold for 1.5 s | [`Key::Back`] | Leave, or cancel |
///
/// Update it every 10 ms or so.
///
/// ```
/// use lcdtui_input::{Event, Key, OneButton};
///
/// let mut button = OneButton::new();
/// let is_down = |ms| matches!(ms, 0..100 | 1000..1800);
/// let events: Vec<_> = (0..2000).filter_map(|ms| button.update(is_down(ms), ms)).collect();
/// assert_eq!(events, [Event::Turn(1), Key::Enter.into()]);
/// ```
#[derive(Clone, Debug)]
#[must_use]
pub struct OneButton {
    switch: Buttons,
    clicks: DoubleClick,
    /// When the button had been held long enough for Enter, while it is not yet known which it is.
    held_ms: Option<u32>,
    /// How much longer it must be held for Back.
    back_after_ms: u16,
}

impl OneButton {
    /// Stands for a click inside this driver.
    const CLICK: Key = Key::Down;

    /// A button that is up.
    pub const fn new() -> Self {
        Self {
            switch: Buttons::new().with_long_press(&[Self::CLICK]),
            clicks: DoubleClick::new(Self::CLICK, Event::Turn(-1)),
            held_ms: None,
            back_after_ms: 1000,
        }
    }

    /// How long the button is held for Enter, and for Back. The defaults are 500 ms and 1500 ms.
    /// If the second time is not the longer one, every hold is Back.
    pub const fn with_hold_ms(mut self, enter_ms: u16, back_ms: u16) -> Self {
        self.switch = self.switch.with_hold_ms(enter_ms);
        self.back_after_ms = back_ms.saturating_sub(enter_ms);
        self
    }

    /// As [`DoubleClick::with_window_ms`]. With zero, clicks come at once and only step forwards.
    pub const fn with_double_click_ms(mut self, window_ms: u16) -> Self {
        self.clicks = self.clicks.with_window_ms(window_ms);
        self
    }

    /// Takes whether the button is down.
    pub fn update(&mut self, is_down: bool, now_ms: u32) -> Option<Event> {
        let mut event = self.switch.update_key(is_down.then_some(Self::CLICK), now_ms);
        if event == Some(Event::LongPress(Self::CLICK)) {
            self.held_ms = Some(now_ms);
            event = None;
        }
        let event = event.or_else(|| self.end_hold(is_down, now_ms));
        match self.clicks.update(event, now_ms) {
            Some(Event::Press(Self::CLICK)) => Some(Event::Turn(1)),
            other => other,
        }
    }

    /// Gives the event of a hold, once it is known which one it is.
    fn end_hold(&mut self, is_down: bool, now_ms: u32) -> Option<Event> {
        let longer_ms = now_ms.wrapping_sub(self.held_ms?);
        let key = if !self.switch.is_held() {
            Key::Enter
        } else if is_down && longer_ms >= self.back_after_ms.into() {
            Key::Back
        } else {
            return None;
        };
        self.held_ms = None;
        Some(key.into())
    }
}

impl Default for OneButton {
    fn default() -> Self {
        Self::new()
    }
}
