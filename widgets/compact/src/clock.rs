//! The time since the last event.

use core::mem::take;

/// Nobody reacts to a new screen in less time than this.
const REACTION_MS: u32 = 150;

#[derive(Clone, Debug)]
pub(crate) struct Clock {
    pub(crate) timeout_ms: u32,
    /// When the last event came, or a message ended.
    since_ms: u32,
    now_ms: u32,
    restarts: bool,
    /// Whether a message has ended by itself since the last event.
    is_after_message: bool,
}

impl Clock {
    pub(crate) const NEW: Self = Self {
        timeout_ms: u32::MAX,
        since_ms: 0,
        now_ms: 0,
        restarts: true,
        is_after_message: false,
    };

    pub(crate) const fn now_ms(&self) -> u32 {
        self.now_ms
    }

    pub(crate) const fn restart_at_next_frame(&mut self) {
        self.restarts = true;
    }

    /// Starts a frame, and gives the idle time before its event.
    pub(crate) fn advance(&mut self, has_event: bool, now_ms: u32) -> u32 {
        let restarts = take(&mut self.restarts);
        let idle_ms = if restarts { 0 } else { now_ms.wrapping_sub(self.since_ms) };
        if restarts || has_event {
            self.since_ms = now_ms;
        }
        self.now_ms = now_ms;
        idle_ms
    }

    pub(crate) const fn end_message(&mut self, is_by_itself: bool) {
        self.since_ms = self.now_ms;
        self.is_after_message = is_by_itself;
    }

    /// Whether this frame's event was meant to end a message, which had just ended by itself.
    pub(crate) fn take_lateness(&mut self, idle_ms: u32) -> bool {
        take(&mut self.is_after_message) && idle_ms < REACTION_MS
    }
}
