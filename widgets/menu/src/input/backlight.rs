//! A backlight that goes out by itself.

use lcdtui::View;
use lcdtui_input::Event;

/// Switches the backlight off when no event has come for a while. The press that wakes it does
/// nothing else, however long it is held. On a board that [cannot switch](View::can_switch_backlight)
/// its backlight, every event passes.
///
/// ```
/// use lcdtui_menu::{BacklightTimer, Key};
///
/// # let mut lcd = lcdtui::Display::new((), lcdtui::LCD_16X2, &lcdtui::Charset::A00);
/// # let mut frame = lcd.frame();
/// let mut timer = BacklightTimer::new(10_000);
/// let down = Some(Key::Down.into());
/// assert_eq!(timer.filter(&mut frame, down, 0), down);
/// assert_eq!(timer.filter(&mut frame, down, 60_000), None);
/// timer.wake();
/// assert_eq!(timer.filter(&mut frame, down, 120_000), down);
/// ```
#[derive(Clone, Copy, Debug)]
pub struct BacklightTimer {
    timeout_ms: u32,
    event_at_ms: u32,
    state: State,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum State {
    New,
    Lit,
    Dark,
    /// Lit by a key that may still be held.
    Waking,
}

impl BacklightTimer {
    /// A timer that starts at the first call of [`filter`](Self::filter).
    #[must_use]
    pub const fn new(timeout_ms: u32) -> Self {
        Self { timeout_ms, event_at_ms: 0, state: State::New }
    }

    /// Changes the timeout. With `u32::MAX` a backlight that is on stays on.
    pub const fn set_timeout_ms(&mut self, timeout_ms: u32) {
        self.timeout_ms = timeout_ms;
    }

    /// Lights the display and starts the time again, at the next [`filter`](Self::filter). Call it on
    /// every pass while an alarm is up.
    pub const fn wake(&mut self) {
        self.state = State::New;
    }

    /// Sets the backlight, and passes the event on unless it woke the display. Call it on every pass.
    #[must_use = "the event that is returned replaces the one that was passed in"]
    pub fn filter(
        &mut self,
        view: &mut View<'_>,
        event: Option<Event>,
        now_ms: u32,
    ) -> Option<Event> {
        if self.state == State::New || !view.can_switch_backlight() {
            (self.state, self.event_at_ms) = (State::Lit, now_ms);
        } else if now_ms.wrapping_sub(self.event_at_ms) > self.timeout_ms {
            self.state = State::Dark;
        }
        if let Some(event) = event {
            self.event_at_ms = now_ms;
            self.state = match (self.state, event) {
                (State::Dark, _) | (State::Waking, Event::Repeat(_)) => State::Waking,
                _ => State::Lit,
            };
        }
        view.set_backlight(self.state != State::Dark);
        event.filter(|_| self.state == State::Lit)
    }
}
