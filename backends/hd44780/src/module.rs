//! Presets for modules whose data sheets were checked.

use crate::{Hd44780, Wiring};
use lcdtui::{Charset, Display, LCD_16X2, LCD_24X2, LCD_40X2, Size};

/// A module's size and its usual ROM.
///
/// The [default timing](crate::Timing::DEFAULT) covers each of them over the whole range of its
/// oscillator. The ROM is an ordering option, so check yours with the test pattern.
///
/// ```
/// # fn demo(wire: impl lcdtui_hd44780::Wire) {
/// let mut lcd = lcdtui_hd44780::ACM2402C.display(wire);
/// # }
/// ```
#[derive(Clone, Copy, Debug)]
#[must_use]
pub struct Module<const CELLS: usize> {
    size: Size<CELLS>,
    charset: &'static Charset,
}

/// Displaytronic ACM1602S: 16x2, KS0066, ROM A00.
pub const ACM1602S: Module<32> = Module { size: LCD_16X2, charset: &Charset::A00 };
/// Displaytronic ACM2402C: 24x2, SPLC780D, ROM A00.
pub const ACM2402C: Module<48> = Module { size: LCD_24X2, charset: &Charset::A00 };
/// Orient Display AMC1602B: 16x2, S6A0069, ROM A00.
pub const AMC1602B: Module<32> = Module { size: LCD_16X2, charset: &Charset::A00 };
/// Ampire AC-162B: 16x2, SED1278, Cyrillic ROM.
pub const AC162B: Module<32> = Module { size: LCD_16X2, charset: &Charset::CYRILLIC };
/// Ampire AC-402A: 40x2, KS0066U. Its data sheet shows no ROM, so A00 is assumed.
pub const AC402A: Module<80> = Module { size: LCD_40X2, charset: &Charset::A00 };

impl<const CELLS: usize> Module<CELLS> {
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
    pub const fn display<W: Wiring>(self, wire: W) -> Display<Hd44780<W>, CELLS> {
        Display::new(Hd44780::new(wire), self.size, self.charset)
    }
}
