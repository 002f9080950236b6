//! What becomes of a text that is too long: it is cut, scrolled or wrapped.

use lcdtui::{View, Widget};
use lcdtui_widgets::{Marquee, Text};

/// Draws a text that may be too long, this long after the last event.
pub(crate) type DrawText = fn(&dyn Widget, &mut View<'_>, u32);

#[inline(never)] // Saves 100 B on AVR.
pub(crate) fn draw_cut(text: &dyn Widget, view: &mut View<'_>, _shown_ms: u32) {
    Text::new(text).draw(view);
}

pub(crate) fn draw_scrolling(text: &dyn Widget, view: &mut View<'_>, shown_ms: u32) {
    Marquee::new(text, shown_ms).draw(view);
}

/// Wraps a text, or scrolls it if it has too many lines.
pub(crate) fn wrap_or_scroll(text: &dyn Widget, view: &mut View<'_>, shown_ms: u32) {
    if view.area(0, 0, u8::MAX, 0).wrap(text, 0) <= view.height().into() {
        view.wrap(text, 0);
    } else {
        draw_scrolling(text, view, shown_ms);
    }
}
