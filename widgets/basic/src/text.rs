//! Aligning and cutting one line.

use crate::{icons::ELLIPSIS, math::low_byte};
use lcdtui::{View, Widget};

/// A line of text, aligned between the pen and the right edge of the view.
///
/// Text that is too long ends in an ellipsis, and counts as
/// [clipped](lcdtui::Report::is_clipped).
///
/// ```
/// # use lcdtui_widgets::Text;
/// # let mut lcd = lcdtui::Display::new((), lcdtui::LCD_16X2, &lcdtui::Charset::A00);
/// let mut frame = lcd.frame();
/// frame.row(0).draw(Text::new("Settings").center());
/// frame.row(1).draw(Text::new("Frost protection is on"));
/// assert_eq!(frame.rows(), ["    Settings    ", "Frost protectio."]);
/// ```
#[derive(Clone, Copy, Debug)]
#[must_use]
pub struct Text<W> {
    content: W,
    align: Align,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Align {
    Left,
    Center,
    Right,
}

impl<W: Widget> Text<W> {
    /// Any line of text, such as a string, a number or a tuple of them, aligned left.
    pub const fn new(content: W) -> Self {
        Self { content, align: Align::Left }
    }

    /// Aligns it left.
    pub const fn left(mut self) -> Self {
        self.align = Align::Left;
        self
    }

    /// Centres it. An odd cell goes to the right.
    pub const fn center(mut self) -> Self {
        self.align = Align::Center;
        self
    }

    /// Aligns it right.
    pub const fn right(mut self) -> Self {
        self.align = Align::Right;
        self
    }
}

impl<W: Widget> Widget for Text<W> {
    #[inline]
    fn draw(&self, view: &mut View<'_>) {
        if self.align != Align::Left {
            let spare = spare(view, &self.content);
            view.skip(if self.align == Align::Center { spare >> 1 } else { spare });
        }
        draw_cut(view, &self.content, u8::MAX);
    }
}

/// A label at the pen, and a value at the right edge of the view.
///
/// Where both do not fit, the label is cut and the value stays whole.
///
/// ```
/// # use lcdtui_widgets::{Labeled, Number};
/// # let mut lcd = lcdtui::Display::new((), lcdtui::LCD_16X2, &lcdtui::Charset::A00);
/// let mut frame = lcd.frame();
/// frame.row(0).draw(Labeled::new("Mode", "Auto"));
/// frame.row(1).draw(Labeled::new("Circulation pump", Number::new(1200).unit("rpm")));
/// assert_eq!(frame.rows(), ["Mode        Auto", "Circula. 1200rpm"]);
/// ```
#[derive(Clone, Copy, Debug)]
#[must_use]
pub struct Labeled<L, V> {
    label: L,
    value: V,
}

impl<L: Widget, V: Widget> Labeled<L, V> {
    /// Both are lines of text. The label may be a [`Marquee`](crate::Marquee).
    pub const fn new(label: L, value: V) -> Self {
        Self { label, value }
    }
}

impl<L: Widget, V: Widget> Widget for Labeled<L, V> {
    fn draw(&self, view: &mut View<'_>) {
        draw_labeled(view, &self.label, &self.value);
    }
}

fn draw_labeled(view: &mut View<'_>, label: &dyn Widget, value: &dyn Widget) {
    let spare = spare(view, value);
    let gap = u8::from(spare < view.remaining());
    let used = draw_cut(view, label, spare.saturating_sub(gap));
    draw_cut(view.skip(spare.saturating_sub(used)), value, u8::MAX);
}

/// The cells that would remain after a line.
fn spare(view: &mut View<'_>, line: &dyn Widget) -> u8 {
    low_byte(u16::from(view.remaining()).saturating_sub(view.measure(line)))
}

/// Draws a line in at most `cells` cells, moves the pen past it, and says how far that was.
fn draw_cut(view: &mut View<'_>, content: &dyn Widget, cells: u8) -> u8 {
    let mut line = view.ahead(cells);
    content.draw(&mut line);
    let used = line.width().saturating_sub(line.remaining());
    // Content that makes itself fit, like a number or a marquee, stops at the edge.
    if line.scroll(1).remaining() == 0 {
        end_in_ellipsis(&mut line, content);
    }
    view.skip(used);
    used
}

/// Draws a line again, one cell shorter, so that a number in it is not cut.
#[inline(never)]
fn end_in_ellipsis(line: &mut View<'_>, content: &dyn Widget) {
    let kept = line.width().saturating_sub(1);
    content.draw(&mut line.area(0, 0, kept, 1));
    // The second mark falls outside, and reports the cut even if only spaces were lost.
    line.at(kept, 0).draw(ELLIPSIS).draw('.');
}
