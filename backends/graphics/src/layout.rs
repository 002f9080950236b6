//! From cells and dots to pixels.

use crate::{Colors, module::Dots};
use core::iter::repeat_n;
use embedded_graphics_core::prelude::{DrawTarget, Point, Size};
use embedded_graphics_core::primitives::Rectangle;
use lcdtui::Geometry;

/// Beyond any display, and far enough from the ends of `i32` for a target's own arithmetic.
const FARTHEST: i32 = 1 << 30;

/// The measures of one direction, in pixels. Being bytes, they cannot overflow a `u32`.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Axis {
    pub(crate) origin: i32,
    pub(crate) scale: u8,
    pub(crate) dot_gap: u8,
    pub(crate) cell_gap: Option<u8>,
    /// The dots of a cell.
    dots: u8,
}

impl Axis {
    const fn new(dots: u8) -> Self {
        Self { origin: 0, scale: 1, dot_gap: 0, cell_gap: None, dots }
    }

    fn cell(&self) -> u32 {
        let gap = u32::from(self.dot_gap);
        u32::from(self.dots) * (u32::from(self.scale) + gap) - gap
    }

    fn gap(&self) -> u16 {
        self.cell_gap.map_or(u16::from(self.scale) + 2 * u16::from(self.dot_gap), u16::from)
    }

    /// The gap that is painted with a cell. The last one has none.
    fn gap_after(&self, cell: u8, cells: u8) -> u16 {
        if cell < cells.saturating_sub(1) { self.gap() } else { 0 }
    }

    fn offset(&self, cell: u8) -> u32 {
        u32::from(cell) * (self.cell() + u32::from(self.gap()))
    }

    fn start(&self, cell: u8) -> i32 {
        self.origin.clamp(-FARTHEST, FARTHEST).saturating_add_unsigned(self.offset(cell))
    }

    fn length(&self, cells: u8) -> u32 {
        self.offset(cells).saturating_sub(self.gap().into())
    }

    /// For each pixel of a cell and of the gap after it, the dot that it is in.
    fn pixels(self, gap_after: u16) -> impl Iterator<Item = Option<u8>> {
        (0..self.dots).flat_map(move |dot| {
            let gap = if dot + 1 < self.dots { self.dot_gap.into() } else { gap_after };
            repeat_n(Some(dot), self.scale.into()).chain(repeat_n(None, gap.into()))
        })
    }
}

/// Where the cells are on the target.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Layout {
    pub(crate) across: Axis,
    pub(crate) down: Axis,
}

impl Layout {
    pub(crate) const NEW: Self = Self { across: Axis::new(5), down: Axis::new(8) };

    pub(crate) fn area(&self, geometry: &Geometry) -> Rectangle {
        Rectangle::new(
            Point::new(self.across.start(0), self.down.start(0)),
            Size::new(self.across.length(geometry.cols()), self.down.length(geometry.rows())),
        )
    }

    /// Paints a cell with its gaps, in one call: a TFT sets one window, and nothing flickers.
    pub(crate) fn paint<D: DrawTarget>(
        &self,
        target: &mut D,
        geometry: &Geometry,
        (col, row): (u8, u8),
        dots: Dots,
        colors: Colors<D::Color>,
    ) -> Result<(), D::Error> {
        let Self { across, down } = *self;
        let right = across.gap_after(col, geometry.cols());
        let below = down.gap_after(row, geometry.rows());
        let area = Rectangle::new(
            Point::new(across.start(col), down.start(row)),
            Size::new(across.cell() + u32::from(right), down.cell() + u32::from(below)),
        );
        let pixels = down.pixels(below).flat_map(|y| {
            let bits = y.and_then(|y| dots.get(usize::from(y)));
            across.pixels(right).map(move |x| match (x, bits) {
                (Some(x), Some(bits)) if bits << x & 0x10 != 0 => colors.lit_dot,
                (Some(_), Some(_)) => colors.dark_dot,
                _ => colors.background,
            })
        });
        target.fill_contiguous(&area, pixels)
    }
}
