//! Horizontal bars.

use crate::chart_value::{ChartValue, Fraction};
use crate::math::scale;
use core::ops::RangeInclusive;
use lcdtui::{Glyph, Priority, View, Widget};

/// A progress bar that fills the view, and moves in steps of one dot.
///
/// It takes one slot, and one more on a ROM with no full block. Without them it moves in whole
/// cells. Only zero looks empty, and only `max` or more looks full.
///
/// ```
/// # use lcdtui_widgets::Bar;
/// # let mut lcd = lcdtui::Display::new((), lcdtui::LCD_16X2, &lcdtui::Charset::A00);
/// let mut frame = lcd.frame();
/// frame.row(0).draw(Bar::new(42, 80));
/// frame.row(1).draw(Bar::new(20, 80).framed());
/// assert_eq!(frame.rows(), ["████████        ", "████____________"]);
/// assert_eq!(frame.rows().glyph(8, 0).unwrap().rows(), [0b11000; 8]);
/// ```
#[derive(Clone, Copy, Debug)]
#[must_use]
pub struct Bar {
    value: u16,
    max: u16,
    style: Style,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Style {
    Plain,
    Framed,
    Centered,
}

impl Bar {
    /// A bar at `value` out of `max`. It is empty when `max` is zero.
    pub const fn new(value: u16, max: u16) -> Self {
        Self { value, max, style: Style::Plain }
    }

    /// A bar at `value` on a scale from the start of the range to its end, for any integer type.
    /// A value outside the range shows as the nearer limit. A range with no length shows nothing.
    pub fn in_range<T: ChartValue>(value: T, range: RangeInclusive<T>) -> Self {
        let Fraction { part, rest } = value.fraction(*range.start(), *range.end());
        Self::new(part, part + rest)
    }

    /// Outlines the part that is still empty, which takes up to two more slots.
    pub const fn framed(mut self) -> Self {
        self.style = Style::Framed;
        self
    }
}

impl Widget for Bar {
    fn draw(&self, view: &mut View<'_>) {
        let edge = u16::from(self.style == Style::Framed);
        let steps = dots(view).saturating_sub(2 * edge);
        draw_span(view, 0, edge + scale(self.value, self.max, steps), self.style);
    }
}

/// A bar that grows left or right from a line in the middle of the view. It takes up to two slots,
/// and one more on a ROM with no full block.
///
/// ```
/// # use lcdtui_widgets::CenterBar;
/// # let mut lcd = lcdtui::Display::new((), lcdtui::LCD_16X2, &lcdtui::Charset::A00);
/// let mut frame = lcd.frame();
/// frame.row(0).draw(CenterBar::new(-50, 100));
/// frame.row(1).draw(CenterBar::new(100, 100));
/// assert_eq!(frame.rows(), ["    ████I       ", "       I████████"]);
/// ```
#[derive(Clone, Copy, Debug)]
#[must_use]
pub struct CenterBar {
    is_left: bool,
    magnitude: u16,
    max: u16,
}

impl CenterBar {
    /// A bar at `value`, on a scale from `-max` to `max`.
    pub const fn new(value: i16, max: u16) -> Self {
        Self { is_left: value < 0, magnitude: value.unsigned_abs(), max }
    }

    /// A bar from the middle of the range to `value`, for any integer type. A value outside the range
    /// shows as the nearer limit. A range with no length shows only the line.
    pub fn in_range<T: ChartValue>(value: T, range: RangeInclusive<T>) -> Self {
        let Fraction { part, rest } = value.fraction(*range.start(), *range.end());
        Self { is_left: part < rest, magnitude: part.abs_diff(rest), max: part + rest }
    }
}

impl Widget for CenterBar {
    fn draw(&self, view: &mut View<'_>) {
        // The line is one dot wide, or two where the middle falls between cells.
        let side = dots(view).saturating_sub(1) >> 1;
        let length = scale(self.magnitude, self.max, side);
        let (left, right) = if self.is_left { (length, 0) } else { (0, length) };
        draw_span(view, side - left, dots(view) - side + right, Style::Centered);
    }
}

fn dots(view: &View<'_>) -> u16 {
    u16::from(view.width()) * 5
}

/// Lights the columns of dots from `start` up to `end`.
fn draw_span(view: &mut View<'_>, start: u16, end: u16, style: Style) {
    let total = dots(view);
    let mut dot = 0;
    for col in 0..view.width() {
        let mut columns = [0; 5];
        let mut lit = 0_u8;
        for column in &mut columns {
            dot += 1;
            if dot > start && dot <= end {
                *column = 0xFF;
                lit += 1;
            } else if style == Style::Framed {
                *column = if dot == total { 0xFF } else { 0x81 };
            }
        }
        let stand_in = match lit {
            3.. => '█',
            _ if style == Style::Framed => '_',
            _ if style == Style::Centered && col.abs_diff(view.width() - 1 - col) <= 1 => 'I',
            _ => ' ',
        };
        let priority = if lit == 5 { Priority::Normal } else { Priority::Low };
        let glyph = Glyph::from_columns(columns).stand_in(stand_in).priority(priority);
        for row in 0..view.height() {
            glyph.draw(&mut view.at(col, row));
        }
    }
}
