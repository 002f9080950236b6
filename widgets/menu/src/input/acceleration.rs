//! Noticing a fast turn of the knob, or a held key.

use super::Command;
use lcdtui_input::Event;

/// Detents that come closer together than this are a fast turn.
const FAST_MS: u16 = 80;

/// Counts the fast steps in one direction. A field takes larger steps as the count grows.
pub(crate) struct Acceleration {
    forward: bool,
    streak: u8,
}

impl Acceleration {
    pub(crate) const NEW: Self = Self { forward: false, streak: 0 };

    /// Adds the streak to the command of an event, which came `gap_ms` after the last one.
    pub(crate) fn apply(&mut self, command: &mut Command, event: Event, gap_ms: u16) {
        let streak = core::mem::take(&mut self.streak);
        let Command::Step(steps) = command else { return };
        let is_fast = match event {
            Event::Turn(_) => gap_ms < FAST_MS,
            _ => matches!(event, Event::Repeat(_)),
        };
        if is_fast && steps.forward == self.forward {
            self.streak = streak.saturating_add(steps.count);
        }
        self.forward = steps.forward;
        steps.streak = self.streak;
    }
}
