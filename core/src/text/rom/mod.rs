//! The character ROMs, dot for dot.

mod a00;
mod a02;
mod cyrillic;
mod other_controllers;
mod rom_glyph;

pub use rom_glyph::RomGlyph;

/// What a character ROM draws for each code.
///
/// Firmware for a real module needs only a [`Charset`](crate::Charset). The dots are for whatever
/// draws the characters itself: the emulator and the graphics backend.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Rom {
    pub(crate) glyphs: &'static [RomGlyph],
}

impl Rom {
    /// English and Japanese, the most common ROM. It has no backslash and no tilde.
    pub const A00: Self = Self::new(a00::GLYPHS);
    /// European, with Cyrillic capitals. It has no full block.
    pub const A02: Self = Self::new(a02::GLYPHS);
    /// English and Cyrillic. It has no backslash, brace, bar, tilde or full block.
    pub const CYRILLIC: Self = Self::new(cyrillic::GLYPHS);
    /// The ST7032 and ST7036, and ROM C of the US2066: A00's ASCII and katakana, and `ä ö ü Ω`. It
    /// has no full block. Its further letters are left out, because their codes are not established.
    pub const ST7032: Self = Self::new(other_controllers::ST7032);
    /// The ASCII in ROM A of the US2066, which lacks ``$ @ [ \ ] ^ _ ` { | } ~``.
    pub const US2066_A: Self = Self::new(other_controllers::US2066_A);
    /// The ASCII in ROM B of the US2066, which is all of it.
    pub const US2066_B: Self = Self::new(other_controllers::US2066_B);

    /// A ROM of your own. Codes that it does not list are blank.
    #[must_use]
    pub const fn new(glyphs: &'static [RomGlyph]) -> Self {
        Self { glyphs }
    }

    /// The rows of dots of a code, from the top, with the leftmost dot in bit 4.
    ///
    /// The 5x8 font shows the first eight.
    #[must_use]
    pub const fn rows(&self, code: u8) -> [u8; 10] {
        match self.find(code) {
            Some(glyph) => glyph.rows,
            None => [0; 10],
        }
    }

    /// The characters that a code serves for: first the one that it depicts, then its look-alikes.
    #[must_use]
    pub const fn chars(&self, code: u8) -> &'static [char] {
        match self.find(code) {
            Some(glyph) => glyph.chars,
            None => &[],
        }
    }

    const fn find(&self, code: u8) -> Option<&'static RomGlyph> {
        each!(glyph in self.glyphs => if glyph.code == code {
            return Some(glyph);
        });
        None
    }
}
