//! What has the screen, and for how long.

use super::{Message, Owner};
use crate::input::Feedback;
use core::mem::take;
use lcdtui_input::Event;

/// Nobody reacts to a new screen in less time than this.
const REACTION_MS: u16 = 150;

#[expect(clippy::struct_excessive_bools, reason = "they are independent")]
pub(crate) struct Screen {
    is_open: bool,
    has_home: bool,
    /// Whether the menu was closed, and its edit and submenus have not been told yet.
    is_closing: bool,
    /// Whether the idle time starts again at the next frame. It is set between frames, where the time
    /// is not known.
    restarts: bool,
    /// Whether something that was open in the last frame is exempt from the timeout.
    is_untimed: bool,
    /// Whether a message has ended by itself since the last event.
    is_after_message: bool,
    /// What an item has said of the last key.
    feedback: Option<Feedback>,
    message: Option<Message>,
    now_ms: u32,
    /// The time since the last event, or since the screen changed by itself. A message restarts it, so
    /// it is also the age of the message.
    idle_ms: u32,
}

impl Screen {
    pub(crate) const fn new() -> Self {
        Self {
            is_open: true,
            has_home: false,
            is_closing: false,
            restarts: true,
            is_untimed: false,
            is_after_message: false,
            feedback: None,
            message: None,
            now_ms: 0,
            idle_ms: 0,
        }
    }

    pub(crate) const fn add_home(&mut self) {
        self.has_home = true;
        self.is_open = false;
    }

    pub(crate) const fn is_open(&self) -> bool {
        self.is_open
    }

    /// Opens the menu between two frames.
    pub(crate) const fn open(&mut self) {
        self.is_open = true;
        self.restarts = true;
    }

    /// Opens the menu for an event, which has restarted the idle time already.
    pub(crate) const fn enter(&mut self) {
        self.is_open = true;
    }

    pub(crate) const fn close(&mut self) {
        self.is_open = !self.has_home;
        self.is_closing = true;
        if !self.has_popup() {
            self.message = None;
        }
    }

    /// Goes back from the top of the menu. A message stays, and the home screen follows it.
    pub(crate) const fn go_home(&mut self) {
        if self.has_home {
            self.is_open = false;
            self.is_closing = true;
        }
    }

    pub(crate) const fn is_closing(&self) -> bool {
        self.is_closing
    }

    pub(crate) const fn finish_closing(&mut self) {
        self.is_closing = false;
    }

    pub(crate) const fn message(&self) -> Option<&Message> {
        self.message.as_ref()
    }

    /// Shows a message, and starts its time. One that the application shows again in every frame keeps
    /// the time that it has.
    pub(crate) fn say(&mut self, message: Message) {
        if !self.message.as_ref().is_some_and(|shown| shown.has_text_of(&message)) {
            self.restart_idle_time();
        }
        self.answer(message);
    }

    /// Shows a message in answer to an event, which has restarted the time already.
    pub(crate) const fn answer(&mut self, message: Message) {
        if !self.has_popup() {
            self.message = Some(message);
        }
    }

    pub(crate) const fn has_popup(&self) -> bool {
        matches!(self.owner(), Some(Owner::Popup(_)))
    }

    pub(crate) const fn owner(&self) -> Option<Owner> {
        match &self.message {
            Some(message) => Some(message.owner()),
            None => None,
        }
    }

    /// Leaves the screen to a pop-up for a frame, or takes it back. No time passes beneath one.
    pub(crate) fn cover(&mut self, popup: Option<u16>) {
        if popup.is_some() || self.has_popup() {
            self.message = popup.map(|hash| Message::blank(Owner::Popup(hash)));
            self.restarts = true;
        }
    }

    pub(crate) const fn feedback(&self) -> Option<Feedback> {
        self.feedback
    }

    pub(crate) const fn set_feedback(&mut self, feedback: Option<Feedback>) {
        self.feedback = feedback;
    }

    /// Keeps the next frame from timing out.
    pub(crate) const fn suspend_timeout(&mut self) {
        self.is_untimed = true;
    }

    pub(crate) const fn now_ms(&self) -> u32 {
        self.now_ms
    }

    pub(crate) const fn idle_ms(&self) -> u32 {
        self.idle_ms
    }

    /// The idle time up to a minute, which is quicker to compare on an 8-bit chip.
    pub(crate) fn short_idle_ms(&self) -> u16 {
        self.idle_ms.try_into().unwrap_or(u16::MAX)
    }

    pub(crate) const fn restart_idle_time(&mut self) {
        self.idle_ms = 0;
    }

    /// Starts a frame, and closes the menu if it has timed out.
    pub(crate) fn advance(&mut self, now_ms: u32, timeout_ms: u32) {
        self.idle_ms = self.idle_ms.wrapping_add(now_ms.wrapping_sub(self.now_ms));
        self.now_ms = now_ms;
        if take(&mut self.restarts) {
            self.restart_idle_time();
        }
        if !take(&mut self.is_untimed) && self.idle_ms > timeout_ms {
            self.close();
        }
    }

    /// Whether a key that comes now was meant to end a message, which has just ended by itself.
    pub(crate) fn is_just_after_message(&self) -> bool {
        self.is_after_message && self.short_idle_ms() < REACTION_MS
    }

    /// Ends a message at its time or at an event. An event that ends one does nothing else, and any
    /// other is handed back.
    pub(crate) fn filter(&mut self, event: Option<Event>) -> Option<Event> {
        if event.is_none() && !self.message.as_ref()?.is_over(self.short_idle_ms()) {
            return None;
        }
        self.restart_idle_time();
        self.is_after_message = event.is_none();
        if self.message.take().is_some() { None } else { event }
    }
}
