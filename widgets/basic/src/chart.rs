//! Vertical bars.

use crate::chart_value::{ChartValue, Fraction};
use crate::math::{low_byte, scale};
use core::ops::RangeInclusive;
use lcdtui::{Glyph, Priority, View, Widget};

/// The rows of dots in a cell.
const DOTS: u8 = 8;

/// A bar that fills the view from the bottom, in steps of one dot. It takes one slot, and one more
/// on a ROM with no full block.
///
/// ```
/// # use lcdtui_widgets::VerticalBar;
/// # let mut lcd = lcdtui::Display::new((), lcdtui::LCD_8X2, &lcdtui::Charset::A00);
/// let mut frame = lcd.frame();
/// frame.area(0, 0, 2, 2).draw(VerticalBar::new(10, 16));
/// assert_eq!(frame.rows(), ["__      ", "██      "]);
/// ```
#[derive(Clone, Copy, Debug)]
#[must_use]
pub struct VerticalBar {
    value: u16,
    max: u16,
}

impl VerticalBar {
    /// A bar at `value` out of `max`. It is empty when `max` is zero.
    pub const fn new(value: u16, max: u16) -> Self {
        Self { value, max }
    }

    /// A bar at `value` on a scale from the start of the range to its end, for any integer type.
    /// A value outside the range shows as the nearer limit. A range with no length shows nothing.
    pub fn in_range<T: ChartValue>(value: T, range: RangeInclusive<T>) -> Self {
        let Fraction { part, rest } = value.fraction(*range.start(), *range.end());
        Self::new(part, part + rest)
    }
}

impl Widget for VerticalBar {
    fn draw(&self, view: &mut View<'_>) {
        for col in 0..view.width() {
            draw_column(view, col, self.value, self.max, DOTS);
        }
    }
}

/// A history as one vertical bar a column, with the newest value at the right edge.
///
/// It takes up to seven slots, or as few as [`levels`](Self::levels) allows, and one more on a ROM
/// with no full block. It gives them up before letters and icons do.
///
/// ```
/// # use lcdtui_widgets::Sparkline;
/// # let mut lcd = lcdtui::Display::new((), lcdtui::LCD_8X2, &lcdtui::Charset::A00);
/// let mut frame = lcd.frame();
/// frame.draw(Sparkline::new(&[1, 4, 8, 12, 16, 10], 16));
/// assert_eq!(frame.rows(), ["     =█_", "  _=████"]);
/// ```
#[derive(Clone, Copy, Debug)]
#[must_use]
pub struct Sparkline<'a, T = u8> {
    values: &'a [T],
    min: T,
    max: T,
    levels: u8,
}

impl<'a> Sparkline<'a> {
    /// The values, oldest first, on a scale from zero to `max`. The oldest may not show.
    pub const fn new(values: &'a [u8], max: u8) -> Self {
        Self { values, min: 0, max, levels: DOTS }
    }
}

impl<'a, T: ChartValue> Sparkline<'a, T> {
    /// Values of any integer type, oldest first, on a scale from the start of the range to its end.
    /// A value outside the range shows as the nearer limit. A range with no length shows nothing.
    ///
    /// ```
    /// # use lcdtui_widgets::Sparkline;
    /// # let mut lcd = lcdtui::Display::new((), lcdtui::LCD_8X2, &lcdtui::Charset::A00);
    /// let mut frame = lcd.frame();
    /// frame.draw(Sparkline::in_range(&[-350_i16, -200, 0, 200, 999], -400..=400));
    /// assert_eq!(frame.rows(), ["      =█", "   _=███"]);
    /// ```
    pub const fn in_range(values: &'a [T], range: RangeInclusive<T>) -> Self {
        Self { values, min: *range.start(), max: *range.end(), levels: DOTS }
    }

    /// How many heights a bar can have in each row, from 1 to the default of 8. The tallest is the
    /// full block, so the chart takes one slot fewer than this.
    pub const fn levels(mut self, levels: u8) -> Self {
        self.levels = match levels {
            0 => 1,
            1..DOTS => levels,
            _ => DOTS,
        };
        self
    }
}

impl<T: ChartValue> Widget for Sparkline<'_, T> {
    fn draw(&self, view: &mut View<'_>) {
        for (col, &value) in (0..view.width()).rev().zip(self.values.iter().rev()) {
            let Fraction { part, rest } = value.fraction(self.min, self.max);
            draw_column(view, col, part, part + rest, self.levels);
        }
    }
}

fn draw_column(view: &mut View<'_>, col: u8, value: u16, max: u16, levels: u8) {
    let levels = u16::from(levels);
    let mut height = scale(value, max, u16::from(view.height()) * levels);
    for row in (0..view.height()).rev() {
        let dots = low_byte(scale(height, levels, DOTS.into()));
        height = height.saturating_sub(levels);
        let column = !low_byte(0xFF >> dots);
        let stand_in = match dots {
            0..3 => '_',
            3..6 => '=',
            _ => '█',
        };
        let glyph = Glyph::from_columns([column; 5]).stand_in(stand_in).priority(Priority::Low);
        glyph.draw(&mut view.at(col, row));
    }
}
