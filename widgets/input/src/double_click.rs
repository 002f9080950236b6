//! Two quick presses as one event.

use crate::{Event, Key};

/// Turns two quick presses of a key into an event of your choice. It takes the events of any driver.
///
/// A single press comes out late, once the time for a second one has passed. Other events pass
/// through, and the order is kept. Update it in every frame, also when there is no event.
///
/// ```
/// use lcdtui_input::{DoubleClick, Event, Key};
///
/// let (enter, back) = (Event::Press(Key::Enter), Event::Press(Key::Back));
/// let mut clicks = DoubleClick::new(Key::Enter, back);
/// assert_eq!(clicks.update(Some(enter), 0), None);
/// assert_eq!(clicks.update(Some(enter), 200), Some(back));
///
/// assert_eq!(clicks.update(Some(enter), 1000), None);
/// assert_eq!(clicks.update(None, 1350), Some(enter));
/// ```
#[derive(Clone, Debug)]
#[must_use]
pub struct DoubleClick {
    key: Key,
    gives: Event,
    window_ms: u16,
    /// When the press came that is being held back.
    clicked_ms: Option<u32>,
    /// An event that had to wait, because the last update gave out an earlier one.
    delayed: Option<Event>,
}

impl DoubleClick {
    /// A double click of `key` gives this event, and no press.
    pub const fn new(key: Key, gives: Event) -> Self {
        Self { key, gives, window_ms: 350, clicked_ms: None, delayed: None }
    }

    /// The second press must come sooner than this after the first. The default is 350 ms. With
    /// zero, there are no double clicks.
    pub const fn with_window_ms(mut self, window_ms: u16) -> Self {
        self.window_ms = window_ms;
        self
    }

    /// Takes what a driver gave in this frame.
    pub fn update(&mut self, mut event: Option<Event>, now_ms: u32) -> Option<Event> {
        let click = Some(Event::Press(self.key));
        if self.clicked_ms.is_some_and(|ms| now_ms.wrapping_sub(ms) < self.window_ms.into()) {
            if event == click {
                self.clicked_ms = None;
                return Some(self.gives);
            }
            event?;
        }
        let earlier = if self.clicked_ms.take().is_some() { click } else { self.delayed.take() };
        if event == click {
            self.clicked_ms = Some(now_ms);
            event = None;
        }
        if earlier.is_none() {
            return event;
        }
        self.delayed = event;
        earlier
    }
}
