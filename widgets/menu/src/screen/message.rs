//! What covers the menu for a while.

use crate::edit::Scratch;
use crate::options::Options;
use lcdtui::{View, Widget};

/// How long it shows that something was refused.
pub(crate) const REFUSAL_MS: u16 = 1500;

/// Who draws over the menu.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) enum Owner {
    Menu,
    /// The item that is being edited, to say why it refuses a value.
    Item,
    /// A pop-up, with a hash of which one it is and of its state.
    Popup(u16),
}

/// Draws a message that has shown for so long, from its text or from the scratch memory.
type Draw = fn(&str, &Scratch, &Options, &mut View<'_>, u32);

pub(crate) struct Message {
    owner: Owner,
    text: &'static str,
    duration_ms: u16,
    /// Hook: set by `Ui::message` and `Ui::say`, so that other programs link no word wrap (2 KB on
    /// AVR).
    draw: Option<Draw>,
}

impl Message {
    /// A text that is wrapped or scrolled.
    pub(crate) fn new(text: &'static str, duration_ms: u16) -> Self {
        let mut message = Self { duration_ms, ..Self::refusal(text) };
        message.draw = Some(|text, _, options, view, shown_ms| {
            (options.edition().draw_passage)(&text, view, shown_ms);
        });
        message
    }

    /// The same, for the text in the menu's scratch memory.
    pub(crate) fn kept(duration_ms: u16) -> Self {
        let mut message = Self { duration_ms, ..Self::refusal("") };
        message.draw = Some(|_, scratch, options, view, shown_ms| {
            (options.edition().draw_passage)(&scratch.message(), view, shown_ms);
        });
        message
    }

    /// A text that fits the smallest display.
    pub(crate) const fn refusal(text: &'static str) -> Self {
        Self { owner: Owner::Menu, text, duration_ms: REFUSAL_MS, draw: None }
    }

    /// Leaves the screen to another.
    pub(crate) const fn blank(owner: Owner) -> Self {
        Self { owner, ..Self::refusal("") }
    }

    pub(crate) const fn owner(&self) -> Owner {
        self.owner
    }

    pub(super) fn has_text_of(&self, other: &Self) -> bool {
        core::ptr::eq(self.text, other.text)
    }

    pub(super) fn is_over(&self, shown_ms: u16) -> bool {
        shown_ms >= self.duration_ms
    }

    pub(crate) fn draw(
        &self,
        scratch: &Scratch,
        options: &Options,
        view: &mut View<'_>,
        shown_ms: u32,
    ) {
        match self.draw {
            Some(draw) => draw(self.text, scratch, options, view, shown_ms),
            None => self.text.draw(view),
        }
    }
}
