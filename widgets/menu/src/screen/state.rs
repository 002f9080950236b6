//! What has the screen: the home screen, the menu or a message. And for how long.

use crate::input::command::FAST_MS;
use crate::screen::message::{Message, Owner};

pub(crate) struct Screen {
    open: bool,
    has_home: bool,
    /// Whether the menu was closed, and its edit and submenus have yet to hear of it.
    closing: bool,
    /// Whether the idle time starts again at the next frame.
    restarts: bool,
    /// Whether something that was open in the last frame is exempt from the timeout.
    untimed: bool,
    message: Option<Message>,
    timeout_ms: u32,
    event_at_ms: u32,
}

impl Screen {
    // A function, since a menu that is built from a constant and then changed is copied on the stack.
    #[inline]
    pub(crate) const fn new() -> Self {
        Self {
            open: true,
            has_home: false,
            closing: false,
            restarts: true,
            untimed: false,
            message: None,
            timeout_ms: u32::MAX,
            event_at_ms: 0,
        }
    }

    pub(crate) const fn add_home(&mut self) {
        (self.has_home, self.open) = (true, false);
    }

    pub(crate) const fn set_timeout_ms(&mut self, timeout_ms: u32) {
        self.timeout_ms = timeout_ms;
    }

    pub(crate) const fn is_open(&self) -> bool {
        self.open
    }

    pub(crate) const fn open(&mut self) {
        (self.open, self.restarts) = (true, true);
    }

    /// Opens the menu for an event, which has restarted the idle time already.
    pub(crate) const fn enter(&mut self) {
        self.open = true;
    }

    pub(crate) const fn close(&mut self) {
        (self.open, self.closing) = (!self.has_home, true);
        if !self.has_popup() {
            self.message = None;
        }
    }

    /// Goes back from the top of the menu. A message stays, and the home screen follows it.
    pub(crate) const fn go_home(&mut self) {
        if self.has_home {
            (self.open, self.closing) = (false, true);
        }
    }

    pub(crate) const fn is_closing(&self) -> bool {
        self.closing
    }

    pub(crate) const fn finish_closing(&mut self) {
        self.closing = false;
    }

    pub(crate) const fn message(&self) -> Option<&Message> {
        self.message.as_ref()
    }

    pub(crate) const fn show(&mut self, message: Message) {
        if !self.has_popup() {
            self.message = Some(message);
        }
    }

    /// Says that the menu has no room for something.
    #[inline(never)]
    pub(crate) const fn refuse(&mut self, text: &'static str) {
        self.show(Message::refusal(text));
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

    pub(crate) const fn suspend_timeout(&mut self) {
        self.untimed = true;
    }

    pub(crate) const fn event_at_ms(&self) -> u32 {
        self.event_at_ms
    }

    /// The time since the last event.
    pub(crate) const fn idle_ms(&self, now_ms: u32) -> u32 {
        now_ms.wrapping_sub(self.event_at_ms)
    }

    /// Ends what has timed out. Says whether a new event came fast after the last, unless a message
    /// took it: any event ends a message, and does nothing else.
    #[inline(never)]
    pub(crate) fn advance(&mut self, has_event: bool, now_ms: u32) -> Option<bool> {
        if core::mem::take(&mut self.restarts) {
            self.event_at_ms = now_ms;
        }
        let idle_ms = self.idle_ms(now_ms);
        if !core::mem::take(&mut self.untimed) && idle_ms > self.timeout_ms {
            self.close();
        }
        if !has_event && !self.message.as_ref()?.is_over(idle_ms) {
            return None;
        }
        self.event_at_ms = now_ms;
        self.message.take().is_none().then_some(idle_ms < FAST_MS)
    }
}
