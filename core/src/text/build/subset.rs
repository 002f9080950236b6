//! Trims a charset to a text, at compile time.

use super::code_index::CodeIndex;
use super::tables::Tables;
use crate::text::spellings::{Spelling, Spellings};
use crate::text::unicode::spellings::{COMMON, CYRILLIC, GREEK, LATIN, SYMBOLS};
use crate::text::unicode::{is_common_mark, is_invisible};
use crate::text::{Char16, Charset, utf8};

/// A [`Charset`](crate::Charset) with ASCII and only the characters of a string, worked out at
/// compile time.
///
/// Use it on AVR, which keeps every table in RAM, and wherever flash is short. A character that the
/// charset cannot show, even in a plainer spelling, is a compile error.
///
/// ```
/// use lcdtui::{Charset, fonts, subset};
///
/// static CHARSET: Charset = subset!(Charset::A00.with_fonts(&[fonts::SYMBOLS]), "°±€");
/// ```
///
/// ```compile_fail,E0080
/// static CHARSET: lcdtui::Charset = lcdtui::subset!(lcdtui::Charset::A00, "€");
/// ```
#[macro_export]
macro_rules! subset {
    ($charset:expr, $characters:expr $(,)?) => {{
        $crate::__tables!(__TABLES = $crate::__private::Tables::of_text(&$charset, $characters));
        const _: () = ::core::assert!(
            __TABLES.is_complete(),
            "subset!: a character is in neither the ROM nor the fonts of this charset",
        );
        const __FONTS: &[$crate::Font] = &[__TABLES.font()];
        const __OWN: &$crate::Font = &__TABLES.own();
        const { __TABLES.charset(__OWN, __FONTS) }
    }};
}

#[doc(hidden)]
impl<const RANGES: usize, const GLYPHS: usize, const ACCENTS: usize, const BYTES: usize>
    Tables<RANGES, GLYPHS, ACCENTS, BYTES>
{
    /// The part of a charset that ASCII, the full block and a text need.
    #[must_use]
    pub const fn of_text(charset: &Charset, text: &str) -> Self {
        let tables = Self::for_part_of(charset);
        let mut builder = SubsetBuilder {
            charset,
            tables,
            kept: CodeIndex::EMPTY,
            spelled: CodeIndex::EMPTY,
            last: Char16::NONE,
        };
        each!(range in charset.ranges => if range.first.0 < 0x80 {
            builder.tables.push_range(*range);
        });
        builder.keep_code(Char16::FULL_BLOCK);
        let mut rest = text.as_bytes();
        while let Some((character, more)) = utf8::split_first(rest) {
            builder.keep(character);
            rest = more;
        }
        builder.tables
    }
}

/// Goes through a text as a view would write it, and keeps what that uses.
struct SubsetBuilder<'a, const R: usize, const G: usize, const A: usize, const B: usize> {
    charset: &'a Charset,
    tables: Tables<R, G, A, B>,
    kept: CodeIndex,
    spelled: CodeIndex,
    /// What a combining mark would join.
    last: Char16,
}

impl<const R: usize, const G: usize, const A: usize, const B: usize> SubsetBuilder<'_, R, G, A, B> {
    const fn keep(&mut self, character: char) {
        let char16 = Char16::of(character);
        if self.keep_letter(char16) {
            self.last = char16;
        } else if let Some(letter) = self.charset.compose(self.last, char16) {
            self.keep_letter(letter);
            self.last = letter;
        } else if let Some(spelling) = spelling(character) {
            self.keep_spelling(character, spelling);
        } else if !(char16.0 < 0x20
            || char16.ends_line()
            || is_invisible(character)
            || is_common_mark(char16))
        {
            self.tables.note_incomplete();
        }
    }

    /// Keeps a character of the ROM or of a font, and says whether it is one.
    const fn keep_letter(&mut self, char16: Char16) -> bool {
        let charset = self.charset;
        if self.kept.get(char16).is_some() {
            return true;
        }
        let accent = charset.accent(char16, Char16::NONE);
        if !self.keep_code(char16) {
            match (charset.glyph(char16), accent) {
                (Some(glyph), _) => {
                    self.tables.push_glyph(glyph);
                    self.keep_code(glyph.stand_in);
                }
                (None, Some(accent)) if charset.two_cells(char16).is_some() => {
                    self.keep_code(accent.base);
                    self.keep_code(accent.mark);
                }
                _ => return false,
            }
        }
        if let Some(accent) = accent {
            self.tables.push_accent(accent);
        }
        self.kept.add(char16, 1)
    }

    /// Keeps a character's code, and says whether the ROM has one.
    const fn keep_code(&mut self, char16: Char16) -> bool {
        let Some(code) = self.charset.code(char16) else { return false };
        if char16.0 >= 0x80 {
            self.tables.push_code(char16, code);
        }
        true
    }

    /// Keeps a spelling on a page of its own, and what its pieces need.
    const fn keep_spelling(&mut self, character: char, spelling: Spelling) {
        let char16 = Char16::of(character);
        if char16.0 == Char16::UNKNOWN.0 || self.spelled.add(char16, 1) {
            let mut pieces = spelling;
            let mut len = 0;
            while let Some(piece) = pieces.take() {
                len += piece.len_utf8();
            }
            #[expect(clippy::cast_possible_truncation, reason = "a spelling is a few characters")]
            let len = len as u8;
            each!(part in &[character, '\u{1}', len as char] => self.tables.push_to_pages(*part));
            pieces = spelling;
            while let Some(piece) = pieces.take() {
                self.tables.push_to_pages(piece);
            }
        }
        let mut pieces = spelling;
        while let Some(piece) = pieces.take() {
            self.keep(piece);
        }
    }
}

/// Since a subset takes only what it needs, it can look in every table.
const fn spelling(character: char) -> Option<Spelling> {
    each!(pages in &[COMMON, LATIN, GREEK, CYRILLIC, SYMBOLS] => {
        if let Some(spelling) = Spellings::new(pages.as_bytes()).find(character) {
            return Some(spelling);
        }
    });
    None
}
