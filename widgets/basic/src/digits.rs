//! What numbers and times share: they show whole, or as `#`s.

use lcdtui::{View, Widget, is_invisible};

/// What [`BigDigits`](crate::BigDigits) can show: a [`Number`](crate::Number), a
/// [`Float`](crate::Float), a [`Time`](crate::Time) or a `&str`.
pub trait Digits: Spell {}

/// Seals [`Digits`], since it cannot be named outside the crate.
pub trait Spell: Widget {
    /// Calls `emit` with each byte of the text, without the unit.
    fn spell(&self, emit: &mut dyn FnMut(u8));

    /// The text that follows the digits.
    fn suffix(&self) -> Option<&dyn Widget> {
        None
    }

    /// Draws the text at its usual size.
    fn draw_small(&self, view: &mut View<'_>) {
        self.draw(view);
    }
}

impl Digits for &str {}

impl Spell for &str {
    fn spell(&self, emit: &mut dyn FnMut(u8)) {
        let line = self.trim_end_matches(|last| last == '\n' || is_invisible(last));
        for character in line.chars().filter(|character| !is_invisible(*character)) {
            emit(character.try_into().unwrap_or(b'?'));
        }
    }

    fn draw_small(&self, view: &mut View<'_>) {
        draw_whole(view, self);
    }
}

/// Draws a text if all of it fits, and else `#`s.
pub(crate) fn draw_whole(view: &mut View<'_>, text: &dyn Widget) {
    if view.measure(text) <= view.remaining().into() {
        text.draw(view);
    } else {
        fill_and_report_cut(view, '#');
    }
}

/// Fills the rest of the row, and reports that something did not fit.
pub(crate) fn fill_and_report_cut(view: &mut View<'_>, filler: char) {
    let room = view.remaining();
    for _ in 0..room {
        view.draw(filler);
    }
    view.report_clipped();
    if room == 0 && filler == '#' {
        // Not even one `#` shows. Moving past the edge makes an enclosing `Text` add an ellipsis.
        view.draw('#');
    }
}
