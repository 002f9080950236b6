//! Letters beyond the ROM.

use super::spellings::Spellings;
use super::{Char16, Glyph};

/// Glyphs for characters that a ROM may lack. See [`fonts`](crate::fonts) for the ready ones.
///
/// ```
/// use lcdtui::{Charset, Font, Glyph};
///
/// const RUPEE: Glyph = Glyph::from_rows([0x1F, 0x02, 0x1F, 0x02, 0x1C, 0x04, 0x02, 0x00]);
/// const MINE: Font = Font::new(&[RUPEE.depicts('₹').stand_in('R')]);
/// static CHARSET: Charset = Charset::A00.with_fonts(&[MINE]);
/// ```
#[derive(Clone, Copy, Debug)]
#[must_use]
pub struct Font {
    pub(crate) glyphs: &'static [Glyph],
    pub(crate) accents: &'static [Accent],
    pub(super) spellings: Spellings,
}

impl Font {
    /// A font of glyphs that each say which character they [depict](Glyph::depicts).
    ///
    /// Characters must be in the Basic Multilingual Plane, or emoji from U+1F300 to U+1FAFF.
    pub const fn new(glyphs: &'static [Glyph]) -> Self {
        Self { glyphs, accents: &[], spellings: Spellings::NONE }
    }

    /// Says how the font's letters are spelled in decomposed text.
    pub const fn with_accents(mut self, accents: &'static [Accent]) -> Self {
        self.accents = accents;
        self
    }

    pub(super) const fn with_spellings(mut self, spellings: Spellings) -> Self {
        self.spellings = spellings;
        self
    }

    /// The font's glyphs.
    pub const fn glyphs(&self) -> &'static [Glyph] {
        self.glyphs
    }
}

/// A letter that Unicode also spells as a base and a combining mark.
#[derive(Clone, Copy, Debug)]
pub struct Accent {
    pub(crate) letter: Char16,
    pub(crate) base: Char16,
    pub(crate) mark: Char16,
}

impl Accent {
    /// For example `Accent::new('é', 'e', '\u{301}')`.
    #[must_use]
    pub const fn new(letter: char, base: char, mark: char) -> Self {
        Self { letter: Char16::of(letter), base: Char16::of(base), mark: Char16::of(mark) }
    }
}
