//! What becomes of a text that is too long: it is cut, scrolled or wrapped.

use crate::outfit::Table;
use lcdtui::{View, Widget};
use lcdtui_widgets::{Marquee, Text};

/// Draws a line that may be too long, this long after the last event.
pub(crate) type DrawLabel = fn(&dyn Widget, &mut View<'_>, u32);

pub(crate) const SCROLLING: DrawLabel = |label, view, ms| Marquee::new(label, ms).draw(view);
pub(crate) const STILL: DrawLabel = |label, view, _| draw_cut(label, view);

/// How to draw the texts that a lean menu cuts.
pub(crate) struct Overflow {
    pub(super) selected_label: DrawLabel,
    /// A question or a message.
    pub(super) passage: DrawLabel,
}

impl Overflow {
    pub(crate) const MOVING: Self = Self { selected_label: SCROLLING, passage: wrap_or_scroll };
}

impl Table for Overflow {
    const FULL: &Self = &Self::MOVING;
}

#[inline(never)]
fn draw_cut(text: &dyn Widget, view: &mut View<'_>) {
    Text::new(text).draw(view);
}

/// Wraps a text, or scrolls it if it has too many lines.
pub(crate) fn wrap_or_scroll(text: &dyn Widget, view: &mut View<'_>, shown_ms: u32) {
    if view.area(0, 0, u8::MAX, 0).wrap(text, 0) <= view.height().into() {
        view.wrap(text, 0);
    } else {
        Marquee::new(text, shown_ms).draw(view);
    }
}
