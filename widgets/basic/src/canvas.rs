//! Free drawing, dot by dot.

use core::convert::Infallible;
use embedded_graphics_core::{pixelcolor::BinaryColor, prelude::*};
use lcdtui::{Glyph, View, Widget};

/// An embedded-graphics [`DrawTarget`] of `COLS` by `ROWS` cells, with 5x8 dots in each.
///
/// Blank cells take no slot and equal cells share one, so a sparse picture can be much larger than
/// eight cells. A cell without a slot shows `.`, `+` or `█`, by how many of its dots are lit. The
/// gaps between the cells on the glass are not part of the picture.
///
/// ```
/// use embedded_graphics::{pixelcolor::BinaryColor, prelude::*, primitives::*};
/// # use lcdtui_widgets::Canvas;
/// # let mut lcd = lcdtui::Display::new((), lcdtui::LCD_8X2, &lcdtui::Charset::A00);
///
/// let mut canvas = Canvas::<6, 2>::new();
/// let outline = PrimitiveStyle::with_stroke(BinaryColor::On, 1);
/// let Ok(()) = canvas.bounding_box().into_styled(outline).draw(&mut canvas);
/// let mut frame = lcd.frame();
/// frame.draw(&canvas);
/// assert_eq!(frame.rows(), ["+....+  ", "+....+  "]);
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
#[must_use]
pub struct Canvas<const COLS: usize, const ROWS: usize> {
    cells: [[[u8; 5]; COLS]; ROWS],
}

impl<const COLS: usize, const ROWS: usize> Canvas<COLS, ROWS> {
    /// A blank canvas. It takes five bytes a cell.
    pub const fn new() -> Self {
        Self { cells: [[[0; 5]; COLS]; ROWS] }
    }

    /// The column of eight dots that holds a point.
    fn column(&mut self, point: Point) -> Option<&mut u8> {
        let row = self.cells.get_mut(usize::try_from(point.y >> 3).ok()?)?;
        row.as_flattened_mut().get_mut(usize::try_from(point.x).ok()?)
    }
}

impl<const COLS: usize, const ROWS: usize> Default for Canvas<COLS, ROWS> {
    fn default() -> Self {
        Self::new()
    }
}

impl<const COLS: usize, const ROWS: usize> OriginDimensions for Canvas<COLS, ROWS> {
    fn size(&self) -> Size {
        let dots = |cells, each| u32::try_from(cells).unwrap_or(u32::MAX).saturating_mul(each);
        Size::new(dots(COLS, 5), dots(ROWS, 8))
    }
}

impl<const COLS: usize, const ROWS: usize> DrawTarget for Canvas<COLS, ROWS> {
    type Color = BinaryColor;
    type Error = Infallible;

    fn draw_iter<I>(&mut self, pixels: I) -> Result<(), Infallible>
    where
        I: IntoIterator<Item = Pixel<BinaryColor>>,
    {
        for Pixel(point, color) in pixels {
            if let Some(column) = self.column(point) {
                let dot = 1 << (point.y & 7);
                *column = if color.is_on() { *column | dot } else { *column & !dot };
            }
        }
        Ok(())
    }
}

impl<const COLS: usize, const ROWS: usize> Widget for Canvas<COLS, ROWS> {
    fn draw(&self, view: &mut View<'_>) {
        for (row, cells) in (0..view.height()).zip(&self.cells) {
            draw_cells(&mut view.row(row), cells);
        }
    }
}

fn draw_cells(view: &mut View<'_>, cells: &[[u8; 5]]) {
    for columns in cells {
        let stand_in = match columns.iter().map(|column| column.count_ones()).sum() {
            0..8_u32 => '.',
            8..24 => '+',
            _ => '█',
        };
        Glyph::from_columns(*columns).stand_in(stand_in).draw(view);
    }
}
