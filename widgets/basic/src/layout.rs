//! Sharing a view between widgets.

use crate::math::{divide, low_byte_of_u32};
use core::fmt;
use lcdtui::{View, Widget};

/// A widget and its share of a [`Row`] or a [`Column`].
#[derive(Clone, Copy)]
#[must_use]
pub struct Part<'a> {
    widget: &'a dyn Widget,
    cells: Option<u8>,
}

impl<'a> Part<'a> {
    /// Takes this many cells, or as many as the parts before it have left.
    pub const fn fixed(cells: u8, widget: &'a dyn Widget) -> Self {
        Self { widget, cells: Some(cells) }
    }

    /// Takes an equal share of what the fixed parts leave. Odd cells go to the later parts.
    pub const fn fill(widget: &'a dyn Widget) -> Self {
        Self { widget, cells: None }
    }
}

impl fmt::Debug for Part<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Part").field("cells", &self.cells).finish_non_exhaustive()
    }
}

/// Widgets side by side, each as high as the view.
///
/// ```
/// # use lcdtui_widgets::{Bar, Number, Part, Row};
/// # let mut lcd = lcdtui::Display::new((), lcdtui::LCD_16X1, &lcdtui::Charset::A00);
/// let mut frame = lcd.frame();
/// let (bar, percent) = (Bar::new(50, 100), Number::new(50).width(3).unit("%"));
/// let parts = [Part::fixed(4, &"Tank"), Part::fill(&bar), Part::fixed(4, &percent)];
/// frame.draw(Row::new(&parts).gap(1));
/// assert_eq!(frame.rows(), ["Tank ███     50%"]);
/// ```
#[derive(Clone, Copy, Debug)]
#[must_use]
pub struct Row<'a> {
    parts: &'a [Part<'a>],
    gap: u8,
}

impl<'a> Row<'a> {
    /// The parts, from the left.
    pub const fn new(parts: &'a [Part<'a>]) -> Self {
        Self { parts, gap: 0 }
    }

    /// Leaves this many columns between the parts.
    pub const fn gap(mut self, gap: u8) -> Self {
        self.gap = gap;
        self
    }
}

impl Widget for Row<'_> {
    fn draw(&self, view: &mut View<'_>) {
        share(self.parts, view.width(), self.gap, &mut |widget, col, width| {
            widget.draw(&mut view.area(col, 0, width, u8::MAX));
        });
    }
}

/// Widgets one above another, each as wide as the view.
///
/// ```
/// # use lcdtui_widgets::{Column, Part, Wrapped};
/// # let mut lcd = lcdtui::Display::new((), lcdtui::LCD_16X4, &lcdtui::Charset::A00);
/// let mut frame = lcd.frame();
/// let question = Wrapped::new("Erase the whole schedule?");
/// frame.draw(Column::new(&[Part::fill(&question), Part::fixed(1, &"No  Yes")]));
/// assert_eq!(frame.rows(), [
///     "Erase the whole ",
///     "schedule?       ",
///     "                ",
///     "No  Yes         ",
/// ]);
/// ```
#[derive(Clone, Copy, Debug)]
#[must_use]
pub struct Column<'a> {
    parts: &'a [Part<'a>],
}

impl<'a> Column<'a> {
    /// The parts, from the top.
    pub const fn new(parts: &'a [Part<'a>]) -> Self {
        Self { parts }
    }
}

impl Widget for Column<'_> {
    fn draw(&self, view: &mut View<'_>) {
        share(self.parts, view.height(), 0, &mut |widget, row, height| {
            widget.draw(&mut view.area(0, row, u8::MAX, height));
        });
    }
}

/// Shares out the cells, and calls `place` with each widget, its start and its length.
fn share(parts: &[Part<'_>], total: u8, gap: u8, place: &mut dyn FnMut(&dyn Widget, u8, u8)) {
    let mut spare = total;
    let mut fills = 0_u8;
    for (index, part) in parts.iter().enumerate() {
        let gap = if index == 0 { 0 } else { gap };
        spare = spare.saturating_sub(gap).saturating_sub(part.cells.unwrap_or(0));
        fills = fills.saturating_add(part.cells.is_none().into());
    }
    let mut start = 0;
    for part in parts {
        let cells = part.cells.unwrap_or_else(|| {
            let (cells, _) = divide(spare.into(), fills.into());
            let cells = low_byte_of_u32(cells);
            spare -= cells;
            fills = fills.saturating_sub(1);
            cells
        });
        place(part.widget, start, cells);
        start = start.saturating_add(cells).saturating_add(gap);
    }
}
