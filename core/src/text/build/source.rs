//! Puts a font together at compile time, where a failed assertion is a build error.

#![expect(clippy::indexing_slicing, clippy::expect_used, reason = "none of this runs on a device")]

use super::pieces::{MARKS, SHORT};
use super::sheet::{self, BLANK, Lines, SheetReader, WIDTH, take};
use crate::{Glyph, Priority, Rom, text::Char16, text::low_byte};

/// Where some of a font's glyphs come from.
pub(crate) enum Source {
    /// Pictures.
    Sheet(Lines),
    /// As `Sheet`, for pieces of bars, which are the first to give up their slots.
    Blocks(Lines),
    /// Characters as A00 or the Cyrillic ROM draws them, and in the same order their stand-ins.
    Rom(&'static str, &'static str),
    /// One of [`MARKS`], the letters that have it, and in the same order their bases. A base is
    /// ASCII or comes earlier in the font, and lends the letter its stand-in.
    Marked(char, &'static str, &'static str),
}

/// How many glyphs the sources hold.
pub(crate) const fn count(sources: &[Source]) -> usize {
    let mut count = 0;
    each!(source in sources => match source {
        Source::Sheet(lines) | Source::Blocks(lines) => count += sheet::count(lines),
        Source::Rom(text, _) | Source::Marked(_, text, _) => {
            each!(byte in text.as_bytes() => count += !matches!(byte, 0x80..=0xBF) as usize);
        }
    });
    count
}

/// The glyphs of the sources, of which there are `N`.
pub(crate) const fn build<const N: usize>(sources: &[Source]) -> [Glyph; N] {
    let mut font = Builder { glyphs: [BLANK; N], len: 0 };
    each!(source in sources => match source {
        Source::Sheet(lines) => font.add_sheet(lines, Priority::Normal),
        Source::Blocks(lines) => font.add_sheet(lines, Priority::Low),
        Source::Rom(letters, stand_ins) => font.add_from_rom(letters, stand_ins),
        Source::Marked(mark, letters, bases) => font.add_marked(*mark, letters, bases),
    });
    font.glyphs
}

struct Builder<const N: usize> {
    glyphs: [Glyph; N],
    len: usize,
}

impl<const N: usize> Builder<N> {
    const fn push(&mut self, glyph: Glyph) {
        self.glyphs[self.len] = glyph;
        self.len += 1;
    }

    const fn add_sheet(&mut self, lines: &Lines, priority: Priority) {
        let mut sheet = SheetReader::new(lines);
        while let Some(glyph) = sheet.next() {
            self.push(glyph.priority(priority));
        }
    }

    const fn add_from_rom(&mut self, letters: &str, stand_ins: &str) {
        let (mut letters, mut stand_ins) = (letters.as_bytes(), stand_ins.as_bytes());
        while !letters.is_empty() || !stand_ins.is_empty() {
            let glyph = from_rom(take(&mut letters));
            self.push(Glyph { stand_in: take(&mut stand_ins), ..glyph });
        }
    }

    const fn add_marked(&mut self, mark: char, letters: &str, bases: &str) {
        let mark = find(MARKS, Char16::of(mark)).expect("no such mark").dots;
        let short = if mark.row(1) == 0 { &[] } else { SHORT };
        let (mut letters, mut bases) = (letters.as_bytes(), bases.as_bytes());
        while !letters.is_empty() || !bases.is_empty() {
            let base = take(&mut bases);
            let mut glyph = match find(short, base) {
                Some(glyph) => glyph,
                None if base.0 < 0x80 => from_rom(base),
                None => find(&self.glyphs, base).expect("a base must come before its letters"),
            };
            let mut column = 0;
            while column < WIDTH {
                assert!(glyph.dots.0[column] & mark.0[column] == 0, "a mark overlaps its base");
                glyph.dots.0[column] |= mark.0[column];
                column += 1;
            }
            self.push(Glyph { depicts: take(&mut letters), ..glyph });
        }
    }
}

const fn find(glyphs: &[Glyph], char16: Char16) -> Option<Glyph> {
    each!(glyph in glyphs => if glyph.depicts.0 == char16.0 {
        return Some(*glyph);
    });
    None
}

/// A character of a ROM, which stands in for itself.
const fn from_rom(char16: Char16) -> Glyph {
    let rom = if matches!(char16.0, 0x400..=0x4FF) { Rom::CYRILLIC } else { Rom::A00 };
    let code = if char16.0 < 0x80 { Some(low_byte(char16.0)) } else { code_in(rom, char16) };
    let [rows @ .., _, _] = rom.rows(code.expect("the ROM lacks this character"));
    Glyph { depicts: char16, stand_in: char16, ..Glyph::from_rows(rows) }
}

const fn code_in(rom: Rom, char16: Char16) -> Option<u8> {
    each!(glyph in rom.glyphs => each!(listed in glyph.chars => if *listed as u32 == char16.0 as u32 {
        return Some(glyph.code);
    }));
    None
}
