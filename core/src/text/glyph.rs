//! Custom characters.

use super::{Char16, Dots};

/// A picture of 5x8 dots, to draw in a cell like any character.
///
/// The display finds it a CGRAM slot. When a frame wants more than eight different pictures,
/// [`Priority`] decides, and the rest show their stand-ins.
///
/// ```
/// use lcdtui::Glyph;
///
/// const HEART: Glyph = Glyph::new([
///     b".....",
///     b".#.#.",
///     b"#####",
///     b"#####",
///     b".###.",
///     b"..#..",
///     b".....",
///     b".....",
/// ])
/// .stand_in('*');
/// assert_eq!(HEART.rows()[1], 0b01010);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[must_use]
pub struct Glyph {
    pub(crate) dots: Dots,
    pub(crate) priority: Priority,
    pub(crate) stand_in: Char16,
    pub(crate) depicts: Char16,
}

impl Glyph {
    /// A glyph from its picture. `.` and space are dark, and anything else is lit.
    pub const fn new(picture: [&[u8; 5]; 8]) -> Self {
        let mut columns = [0; 5];
        let mut mask = 1;
        each!(row in &picture => {
            let (mut dots, mut places): (&[u8], &mut [u8]) = (*row, &mut columns);
            while let ([dot, more @ ..], [column, rest @ ..]) = (dots, places) {
                *column |= if matches!(dot, b'.' | b' ') { 0 } else { mask };
                dots = more;
                places = rest;
            }
            mask <<= 1;
        });
        Self::from_columns(columns)
    }

    /// A glyph from its rows, top first, with the leftmost dot in bit 4: the form that CGRAM holds.
    pub const fn from_rows(rows: [u8; 8]) -> Self {
        let mut columns = [0; 5];
        each!(row in &rows => {
            let (mut bits, mut places): (_, &mut [u8]) = (*row, &mut columns);
            while let [rest @ .., column] = places {
                *column = *column >> 1 | bits << 7;
                bits >>= 1;
                places = rest;
            }
        });
        Self::from_columns(columns)
    }

    /// A glyph from its columns, left first, with the top dot in bit 0. This is the cheapest to
    /// build at run time.
    pub const fn from_columns(columns: [u8; 5]) -> Self {
        Self {
            dots: Dots(columns),
            priority: Priority::Normal,
            stand_in: Char16::of('?'),
            depicts: Char16::NONE,
        }
    }

    /// The ROM character to show when the glyph gets no slot. The default is `?`.
    ///
    /// `█` becomes `#` on a ROM without it. Equal pictures in one frame share one stand-in.
    pub const fn stand_in(mut self, stand_in: char) -> Self {
        self.stand_in = Char16::of(stand_in);
        self
    }

    /// The character that this is a picture of. Where the ROM has it, the glyph takes no slot.
    ///
    /// This is also how a [`Font`](crate::Font) knows its letters.
    pub const fn depicts(mut self, character: char) -> Self {
        self.depicts = Char16::of(character);
        self
    }

    /// How much the glyph needs a slot when there are too few. The default is [`Priority::Normal`].
    pub const fn priority(mut self, priority: Priority) -> Self {
        self.priority = priority;
        self
    }

    /// The rows, in the form of [`from_rows`](Self::from_rows).
    #[must_use]
    pub const fn rows(&self) -> [u8; 8] {
        let mut rows = [0; 8];
        let (mut mask, mut places): (_, &mut [u8]) = (1, &mut rows);
        while let [row, rest @ ..] = places {
            *row = self.dots.row(mask);
            mask <<= 1;
            places = rest;
        }
        rows
    }

    /// The character given to [`depicts`](Self::depicts).
    #[must_use]
    pub const fn character(&self) -> Option<char> {
        self.depicts.char()
    }

    /// The character that it depicts, or else its stand-in.
    pub(crate) fn as_char(&self) -> char {
        if self.depicts == Char16::NONE { self.stand_in } else { self.depicts }
            .char()
            .unwrap_or('?')
    }
}

/// Which glyphs keep their slots when a frame wants more than eight.
///
/// Glyphs of equal priority are ordered by their dots. So the choice depends neither on earlier
/// frames nor on where a glyph is drawn.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
#[non_exhaustive]
pub enum Priority {
    /// Loses little as its stand-in, like the tip of a bar.
    Low,
    /// Letters and icons.
    #[default]
    Normal,
    /// Hard to read as its stand-in, like a piece of a big digit.
    High,
}
