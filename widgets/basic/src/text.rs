//! Aligning and cutting one line.

use crate::{icons::ELLIPSIS, math::low_byte};
use lcdtui::{View, Widget};

/// A line of text, aligned between the pen and the right edge of the view.
///
/// Text that is too long ends in an ellipsis, and counts as
/// [clipped](lcdtui::Report::is_clipped). After a `\n`, the next line is aligned in the row below.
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
    fn draw(&self, view: &mut View<'_>) {
        let used = draw_cut(view, &self.content, u8::MAX, self.align);
        view.skip(used);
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
    draw_cut(view, label, spare.saturating_sub(gap), Align::Left);
    let used = draw_cut(view, value, u8::MAX, Align::Right);
    view.skip(used);
}

/// The cells that would remain after a line.
fn spare(view: &mut View<'_>, line: &dyn Widget) -> u8 {
    low_byte(u16::from(view.remaining()).saturating_sub(view.measure(line)))
}

#[inline(never)] // Saves 34 B of stack on AVR, at the deepest point of a menu.
fn mark_cut(line: &mut View<'_>, col: u8) {
    // The `.` falls outside the view. That reports the cut, even if only spaces were lost.
    line.at(col, 0).draw(ELLIPSIS).draw('.');
}

/// Draws each line of a text in at most `cells` cells from the pen, and says how far the longest went.
fn draw_cut(view: &mut View<'_>, content: &dyn Widget, cells: u8, align: Align) -> u8 {
    let mut index = 0;
    let mut used = 0;
    loop {
        let indent = match align {
            Align::Left => 0,
            Align::Center => spare(&mut view.line(index, 0, cells), content) >> 1,
            Align::Right => spare(&mut view.line(index, 0, cells), content),
        };
        let (width, has_next_line, is_cut) = {
            let mut line = view.line(index, indent, cells);
            content.draw(&mut line);
            used = used.max(indent + line.width().saturating_sub(line.remaining()));
            // Content that makes itself fit, like a number or a marquee, stops at the edge.
            (line.width(), line.has_next_line(), line.scroll(1).remaining() == 0)
        };
        if is_cut {
            // Draw it again one cell shorter. Otherwise the ellipsis could hide the last digit of a number.
            let kept = width.saturating_sub(1);
            content.draw(&mut view.line(index, indent, kept));
            mark_cut(&mut view.line(index, indent, width), kept);
        }
        if !has_next_line {
            return used;
        }
        index += 1;
    }
}
