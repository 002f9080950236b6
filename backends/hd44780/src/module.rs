//! A size, a ROM and a controller together.

use crate::{AnyFamily, Family, Hd44780, Hitachi, Timing, Wiring};
use lcdtui::{Charset, Display, Size};

/// A module's size, its usual ROM, and the family of its controller.
///
/// The family's timing covers the whole range of its oscillator. The ROM is an ordering option, so
/// check yours with the test pattern.
///
/// ```
/// # fn demo(wire: impl lcdtui_hd44780::Wire) {
/// let mut lcd = lcdtui_hd44780::ACM2402C.display(wire);
/// # }
/// ```
#[derive(Clone, Copy, Debug)]
#[must_use]
pub struct Module<const CELLS: usize, F = Hitachi> {
    size: Size<CELLS>,
    charset: &'static Charset,
    family: F,
    timing: Timing,
}

impl<const CELLS: usize> Module<CELLS> {
    pub(crate) const fn hitachi(size: Size<CELLS>, charset: &'static Charset) -> Self {
        Self { size, charset, family: Hitachi, timing: Timing::DEFAULT }
    }
}

impl<const CELLS: usize> Module<CELLS, Family> {
    /// A module that has no preset. Its rows are put where the family has them.
    pub const fn new(mut size: Size<CELLS>, charset: &'static Charset, family: Family) -> Self {
        if let Some(offsets) = family.row_offsets(size.geometry().rows())
            && let Ok(moved) = size.with_row_offsets(offsets)
        {
            size = moved;
        }
        Self { size, charset, family, timing: family.timing() }
    }

    /// As [`Family::with_slots`].
    pub const fn with_slots(mut self, slots: u8) -> Self {
        self.family = self.family.with_slots(slots);
        self
    }

    /// The family.
    pub const fn family(&self) -> Family {
        self.family
    }
}

impl<const CELLS: usize, F: AnyFamily> Module<CELLS, F> {
    /// Changes the ROM, or adds fonts.
    pub const fn with_charset(mut self, charset: &'static Charset) -> Self {
        self.charset = charset;
        self
    }

    /// The size.
    #[must_use]
    pub const fn size(&self) -> Size<CELLS> {
        self.size
    }

    /// The charset.
    pub const fn charset(&self) -> &'static Charset {
        self.charset
    }

    /// A display of this module on a wire.
    pub const fn display<W: Wiring>(self, wire: W) -> Display<Hd44780<W, F>, CELLS> {
        Display::new(Hd44780::from_parts(wire, self.family, self.timing), self.size, self.charset)
    }
}
