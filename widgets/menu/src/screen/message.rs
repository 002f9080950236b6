//! What covers the menu for a while.

use crate::render::Painter;
use lcdtui::Widget;

/// How long it shows that something was refused.
pub(crate) const REFUSAL_MS: u16 = 1500;

/// Draws a message from its text or from the menu's fields.
pub(crate) type Layout = fn(&str, &[u32], &mut Painter<'_>);

/// Who draws over the menu.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) enum Owner {
    Menu,
    /// The item that is being edited.
    Item,
    /// A pop-up, with a hash of which one and of its state.
    Popup(u16),
}

pub(crate) struct Message {
    owner: Owner,
    text: &'static str,
    duration_ms: u16,
    /// A pointer, so that a program without messages of its own links no word wrap.
    layout: Layout,
}

impl Message {
    pub(crate) const fn new(text: &'static str, duration_ms: u16, layout: Layout) -> Self {
        Self { owner: Owner::Menu, text, duration_ms, layout }
    }

    /// A text that fits the smallest display.
    pub(crate) const fn refusal(text: &'static str) -> Self {
        Self::new(text, REFUSAL_MS, |text, _, painter| text.draw(painter.view()))
    }

    /// Leaves the screen to another.
    pub(crate) const fn blank(owner: Owner) -> Self {
        Self { owner, ..Self::refusal("") }
    }

    pub(crate) const fn owner(&self) -> Owner {
        self.owner
    }

    pub(crate) fn is_over(&self, shown_ms: u32) -> bool {
        shown_ms >= self.duration_ms.into()
    }

    pub(crate) fn draw(&self, fields: &[u32], painter: &mut Painter<'_>) {
        (self.layout)(self.text, fields, painter);
    }
}
