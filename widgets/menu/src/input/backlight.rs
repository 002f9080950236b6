//! A backlight that goes out by itself.

use lcdtui::View;
use lcdtui_input::Event;

/// Switches the backlight off when no event has come for a while. The press that wakes it does
/// nothing else, however long it is held. An [OLED](View::is_self_lit) is darkened instead. On any other
/// board that [cannot switch](View::can_switch_backlight) its backlight, every event passes.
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
    /// Whether it has hidden the characters of an OLED.
    has_hidden: bool,
    dimmer: Dimmer,
    /// Hook: set by `dimming`, so that other programs link no code for the brightness (300 B on AVR).
    dim: Option<fn(&mut Dimmer, &mut View<'_>, bool)>,
}

#[derive(Clone, Copy, Debug)]
struct Dimmer {
    after_ms: u32,
    level: u8,
    /// While the light is dimmed: the brightness that the application has set.
    normal: Option<u8>,
}

impl Dimmer {
    fn set(&mut self, view: &mut View<'_>, is_dim: bool) {
        let current = view.brightness().unwrap_or(u8::MAX);
        // The application may have set another brightness since the last frame.
        let normal = self.normal.filter(|normal| current == self.level.min(*normal));
        if view.can_dim_backlight() && (is_dim || normal.is_some()) {
            let normal = normal.unwrap_or(current);
            view.set_brightness(if is_dim { self.level.min(normal) } else { normal });
        }
        self.normal = is_dim.then_some(normal.unwrap_or(current));
    }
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
        let dimmer = Dimmer { after_ms: u32::MAX, level: 0, normal: None };
        Self { timeout_ms, event_at_ms: 0, state: State::New, has_hidden: false, dimmer, dim: None }
    }

    /// Dims the light to a [brightness](View::set_brightness) after a shorter time, on a board that
    /// [can dim](View::can_dim_backlight) it. The display can still be read then, so a key both brings
    /// the brightness back and acts.
    #[must_use]
    pub const fn dimming(mut self, after_ms: u32, brightness: u8) -> Self {
        self.dimmer.after_ms = after_ms;
        self.dimmer.level = brightness;
        self.dim = Some(Dimmer::set);
        self
    }

    /// Changes the timeout. With `u32::MAX` a backlight that is on stays on.
    pub const fn set_timeout_ms(&mut self, timeout_ms: u32) {
        self.timeout_ms = timeout_ms;
    }

    /// Lights the display and starts the time again, at the next [`filter`](Self::filter). Call it in
    /// every frame while an alarm is up.
    pub const fn wake(&mut self) {
        self.state = State::New;
    }

    /// Sets the backlight, and passes the event on unless it woke the display. Call it in every frame.
    #[must_use = "the event that is returned replaces the one that was passed in"]
    #[inline(never)] // Saves 320 B on AVR.
    pub fn filter(
        &mut self,
        view: &mut View<'_>,
        event: Option<Event>,
        now_ms: u32,
    ) -> Option<Event> {
        if self.state == State::New {
            self.state = State::Lit;
            self.event_at_ms = now_ms;
        }
        if !view.can_switch_backlight() && !view.is_self_lit() {
            self.state = State::Lit;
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
        let is_dark = self.state == State::Dark;
        view.set_backlight(!is_dark);
        let hides = is_dark && view.is_self_lit();
        if core::mem::replace(&mut self.has_hidden, hides) || hides {
            view.set_visible(!hides);
        }
        if let Some(dim) = self.dim {
            let is_dim = now_ms.wrapping_sub(self.event_at_ms) > self.dimmer.after_ms;
            dim(&mut self.dimmer, view, is_dim);
        }
        event.filter(|_| self.state == State::Lit)
    }
}
