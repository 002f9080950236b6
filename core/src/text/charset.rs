//! The characters that a display can show.

use super::spellings::{Spelling, Spellings};
use super::unicode::spellings::COMMON;
use super::{Accent, Char16, Dots, Font, Glyph, low_byte};
use crate::draw::fallback::{self, Fallback};
use core::ops::RangeInclusive;

/// The indexes in [`Charset::fallbacks`], in the order in which they are tried.
const FONTS: usize = 0;
const MARKS: usize = 1;
const SPELLINGS: usize = 2;

/// The map of a module's ROM, and the fonts that fill its gaps.
///
/// A character comes from the ROM, else from a ROM look-alike (Cyrillic А as Latin A), else from a
/// font through CGRAM, else in a plainer spelling (`℃` as `°C`, `é` as `e`), else as `?`. Maps and
/// fonts that a program does not use take no flash, and
/// [`subset!`](crate::subset) trims the ones that it does.
///
/// ```
/// use lcdtui::{Charset, fonts};
///
/// static CHARSET: Charset = Charset::A00.with_fonts(&[fonts::LATIN, fonts::SYMBOLS]);
/// ```
#[derive(Clone, Copy, Debug)]
#[must_use]
pub struct Charset {
    pub(super) ranges: &'static [CodeRange],
    /// The accents and spellings that come with the ROM, as a font with no glyphs.
    pub(super) own: Option<&'static Font>,
    pub(super) fonts: &'static [Font],
    /// Hooks: each is set only if the tables need it, so that a subset does not link the others
    /// (300 to 2,000 B each on AVR).
    fallbacks: [Option<Fallback>; 3],
    /// From the space up to this byte, the ROM has ASCII at the ASCII codes. The backslash is not counted.
    pub(super) plain_end: u8,
    /// Whether the ROM's letters stand on the last row of dots, one lower than a font's.
    pub(super) low_baseline: bool,
}

impl Charset {
    /// The map of another ROM. The first range that has a character wins.
    ///
    /// Every ROM is taken to have the space, `#` and `?` at their ASCII codes. Codes below 10 hex
    /// belong to CGRAM, and are ignored.
    ///
    /// ```
    /// use lcdtui::{Charset, CodeRange};
    ///
    /// static CHARSET: Charset =
    ///     Charset::new(&[CodeRange::new(' '..='z', 0x20), CodeRange::new('°'..='°', 0xB2)]);
    /// ```
    pub const fn new(ranges: &'static [CodeRange]) -> Self {
        const OWN: &Font = &Font::new(&[]).with_spellings(Spellings::large(COMMON));
        Self::of_ranges(ranges).with_own(OWN)
    }

    /// A ROM map with no fonts, accents or spellings.
    pub(super) const fn of_ranges(ranges: &'static [CodeRange]) -> Self {
        let mut charset = Self {
            ranges,
            own: None,
            fonts: &[],
            fallbacks: [None; 3],
            plain_end: b' ',
            low_baseline: false,
        };
        while let byte @ ..0x80 = charset.plain_end
            && (byte == b'\\'
                || matches!(charset.code(Char16(byte as u16)), Some(code) if code == byte))
        {
            charset.plain_end += 1;
        }
        charset
    }

    /// Sets the fonts. The first one that has a character wins.
    pub const fn with_fonts(mut self, fonts: &'static [Font]) -> Self {
        // Dropping a mark needs the table of all marks, which AVR would keep in RAM.
        let is_avr = cfg!(target_arch = "avr");
        self.fallbacks[MARKS] =
            Some(if is_avr { fallback::compose } else { fallback::compose_or_drop });
        self.fallbacks[SPELLINGS] = Some(fallback::spell);
        self.with_glyphs_of(fonts)
    }

    /// Sets fonts that have only glyphs, and no accents or spellings.
    pub(super) const fn with_glyphs_of(mut self, fonts: &'static [Font]) -> Self {
        self.fonts = fonts;
        self.fallbacks[FONTS] =
            Some(if self.low_baseline { fallback::from_font_lowered } else { fallback::from_font });
        self
    }

    /// Sets the accents and spellings, and only the fallbacks that they need.
    pub(super) const fn with_own(mut self, own: &'static Font) -> Self {
        let mut spells = !own.spellings.is_empty();
        each!(accent in own.accents => {
            if self.code(accent.mark).is_some() {
                spells = true;
            } else {
                self.fallbacks[MARKS] = Some(fallback::compose);
            }
        });
        if spells {
            self.fallbacks[SPELLINGS] = Some(fallback::spell);
        }
        if spells || !own.accents.is_empty() {
            self.own = Some(own);
        }
        self
    }

    pub(crate) const fn fallbacks(&self) -> &[Option<Fallback>; 3] {
        &self.fallbacks
    }

    /// Whether a byte of UTF-8 is an ASCII character whose ROM code is that same byte.
    pub(crate) const fn is_plain(&self, byte: u8) -> bool {
        byte >= b' ' && byte < self.plain_end && byte != b'\\'
    }

    #[inline(never)] // Saves 170 B on AVR.
    pub(crate) const fn code(&self, char16: Char16) -> Option<u8> {
        each!(range in self.ranges => {
            let offset = char16.0.wrapping_sub(range.first.0);
            if offset < range.len as u16 {
                return Some(range.code + low_byte(offset));
            }
        });
        None
    }

    /// The ROM code of a glyph that needs no slot: the ROM has its character, or it is blank or full.
    pub(crate) fn code_of_glyph(&self, glyph: &Glyph) -> Option<u8> {
        // Searching a whole ROM for `NONE` would be the slowest part of a bar or a big digit.
        if glyph.depicts != Char16::NONE
            && let Some(code) = self.code(glyph.depicts)
        {
            return Some(code);
        }
        match glyph.dots.only_column() {
            Some(0x00) => Some(b' '),
            Some(0xFF) => self.code(Char16::FULL_BLOCK),
            _ => None,
        }
    }

    pub(crate) fn stand_in(&self, char16: Char16) -> u8 {
        self.code(char16).unwrap_or(if char16 == Char16::FULL_BLOCK { b'#' } else { b'?' })
    }

    pub(crate) const fn glyph(&self, char16: Char16) -> Option<&'static Glyph> {
        each!(font in self.fonts => each!(glyph in font.glyphs => if glyph.depicts.0 == char16.0 {
            return Some(glyph);
        }));
        None
    }

    /// A font's glyph, as it is drawn.
    pub(crate) fn letter(&self, char16: Char16) -> Option<Glyph> {
        Some(self.on_baseline(*self.glyph(char16)?))
    }

    /// If the ROM's letters stand one row lower, moves a font's letter down too, where it has room.
    fn on_baseline(&self, mut glyph: Glyph) -> Glyph {
        const BLOCKS: u16 = 0x2500;
        if self.low_baseline && glyph.depicts.0 < BLOCKS && glyph.dots.row(0x80) == 0 {
            for column in &mut glyph.dots.0 {
                *column <<= 1;
            }
        }
        glyph
    }

    /// The characters that a ROM code serves for.
    pub(crate) fn characters(&self, code: u8) -> impl Iterator<Item = Char16> {
        self.ranges.iter().filter_map(move |range| {
            let offset = code.checked_sub(range.code).filter(|offset| *offset < range.len)?;
            Some(Char16(range.first.0 + u16::from(offset)))
        })
    }

    /// Visits the characters that the fonts draw with these dots, and says whether there are any.
    pub(crate) fn for_each_with_dots(&self, dots: &Dots, mut visit: impl FnMut(Char16)) -> bool {
        let mut has_any = false;
        for font in self.fonts {
            for glyph in font.glyphs {
                // An earlier font may have other dots for the same character.
                let is_alike = |letter: Glyph| letter.dots.difference(dots) == 0;
                if is_alike(self.on_baseline(*glyph))
                    && self.letter(glyph.depicts).is_some_and(is_alike)
                {
                    visit(glyph.depicts);
                    has_any = true;
                }
            }
        }
        has_any
    }

    /// The ROM's own font, and then the others.
    const fn all_fonts(&self) -> [&'static [Font]; 2] {
        match self.own {
            Some(own) => [core::slice::from_ref(own), self.fonts],
            None => [&[], self.fonts],
        }
    }

    /// The accent with this base and mark. With [`Char16::NONE`] as the mark, the accent of this letter.
    pub(super) const fn accent(
        &self,
        letter_or_base: Char16,
        mark: Char16,
    ) -> Option<&'static Accent> {
        each!(fonts in &self.all_fonts() => each!(font in *fonts => each!(accent in font.accents => {
            let (char16, wanted) = match mark {
                Char16::NONE => (accent.letter, accent.mark),
                _ => (accent.base, mark),
            };
            if char16.0 == letter_or_base.0 && accent.mark.0 == wanted.0 {
                return Some(accent);
            }
        })));
        None
    }

    /// The letter that a base and a mark make, if the ROM or a font has it.
    pub(crate) const fn compose(&self, base: Char16, mark: Char16) -> Option<Char16> {
        match self.accent(base, mark) {
            Some(&Accent { letter, .. })
                if mark.0 != 0 && (self.code(letter).is_some() || self.glyph(letter).is_some()) =>
            {
                Some(letter)
            }
            _ => None,
        }
    }

    /// The codes of a letter's base and of its mark, if the ROM has both.
    pub(crate) const fn two_cells(&self, letter: Char16) -> Option<[u8; 2]> {
        let Some(accent) = self.accent(letter, Char16::NONE) else { return None };
        match (self.code(accent.base), self.code(accent.mark)) {
            (Some(base), Some(mark)) => Some([base, mark]),
            _ => None,
        }
    }

    pub(crate) fn spelling(&self, character: char) -> Option<Spelling> {
        let mut fonts = self.own.into_iter().chain(self.fonts);
        fonts.find_map(|font| font.spellings.find(character))
    }
}

/// Consecutive characters at consecutive codes of a ROM.
#[derive(Clone, Copy, Debug)]
pub struct CodeRange {
    pub(super) first: Char16,
    pub(super) len: u8,
    pub(super) code: u8,
}

impl CodeRange {
    /// Puts the first character at `code` and the rest after it, as far as code FF.
    #[must_use]
    pub const fn new(characters: RangeInclusive<char>, code: u8) -> Self {
        let (first, last) = (Char16::of(*characters.start()), Char16::of(*characters.end()));
        let len = match last.0.checked_sub(first.0) {
            Some(more) if code >= 0x10 && more <= !code as u16 => low_byte(more) + 1,
            Some(_) if code >= 0x10 => !code + 1,
            _ => 0,
        };
        Self { first, len, code }
    }
}
