//! Turns pictures into glyphs at compile time, where a failed assertion is a build error.

#![expect(clippy::indexing_slicing, clippy::expect_used, reason = "none of this runs on a device")]

use super::pieces::{MARKS, SHORT};
use crate::{Glyph, Priority, Rom, text::Key};

/// Where some of a font's glyphs come from.
pub(super) enum Source {
    /// Pictures side by side, under a line of `character=stand-in` labels.
    Sheet([&'static str; 9]),
    /// As `Sheet`, for pieces of bars, which are the first to give up their slots.
    Blocks([&'static str; 9]),
    /// Characters as A00 or the Cyrillic ROM draws them, and in the same order their stand-ins.
    Rom(&'static str, &'static str),
    /// One of [`MARKS`], the letters that have it, and in the same order their bases. A base is
    /// ASCII or comes earlier in the font, and lends the letter its stand-in.
    Marked(char, &'static str, &'static str),
}

/// A label, like a picture, is five wide.
const WIDTH: usize = 5;
const BLANK: Glyph = Glyph::from_columns([0; WIDTH]);

/// How many glyphs the sources hold.
pub(super) const fn count(sources: &[Source]) -> usize {
    let mut count = 0;
    each!(source in sources => match source {
        Source::Sheet([_, row, ..]) | Source::Blocks([_, row, ..]) => {
            count += row.len().div_ceil(WIDTH + 1);
        }
        Source::Rom(text, _) | Source::Marked(_, text, _) => {
            each!(byte in text.as_bytes() => count += !matches!(byte, 0x80..=0xBF) as usize);
        }
    });
    count
}

/// The glyphs of the sources, of which there are `N`.
pub(super) const fn build<const N: usize>(sources: &[Source]) -> [Glyph; N] {
    let mut font = Builder { glyphs: [BLANK; N], len: 0 };
    each!(source in sources => match source {
        Source::Sheet(lines) => font.cut(lines, Priority::Normal),
        Source::Blocks(lines) => font.cut(lines, Priority::Low),
        Source::Rom(letters, stand_ins) => font.copy(letters, stand_ins),
        Source::Marked(mark, letters, bases) => font.mark(*mark, letters, bases),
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

    const fn cut(&mut self, [labels, rows @ ..]: &[&str; 9], priority: Priority) {
        let (mut labels, width) = (labels.as_bytes(), rows[0].len());
        each!(row in rows => assert!(row.len() == width, "a sheet's rows differ in length"));
        let mut left = 0;
        while left < width {
            let depicts = take(&mut labels);
            assert!(take(&mut labels).0 == b'=' as u16, "a label is `character=stand-in`");
            let stand_in = take(&mut labels);
            labels = labels.trim_ascii_start();
            self.push(Glyph { priority, stand_in, depicts, ..picture(rows, left) });
            left += WIDTH + 1;
        }
        assert!(labels.is_empty(), "a sheet has more labels than pictures");
    }

    const fn copy(&mut self, letters: &str, stand_ins: &str) {
        let (mut letters, mut stand_ins) = (letters.as_bytes(), stand_ins.as_bytes());
        while !letters.is_empty() || !stand_ins.is_empty() {
            let glyph = from_rom(take(&mut letters));
            self.push(Glyph { stand_in: take(&mut stand_ins), ..glyph });
        }
    }

    const fn mark(&mut self, mark: char, letters: &str, bases: &str) {
        let mark = find(MARKS, Key::of(mark)).expect("no such mark").dots;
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

/// The picture that starts at a column of a sheet.
const fn picture(rows: &[&str; 8], left: usize) -> Glyph {
    let (mut glyph, mut mask) = (BLANK, 1);
    each!(row in rows => {
        let (row, mut column) = (row.as_bytes(), 0);
        assert!(left == 0 || row[left - 1] == b' ', "pictures are one space apart");
        while column < WIDTH {
            match row[left + column] {
                b'#' => glyph.dots.0[column] |= mask,
                dot => assert!(dot == b'.', "a picture is five of `#` and `.` wide"),
            }
            column += 1;
        }
        mask <<= 1;
    });
    glyph
}

const fn take(text: &mut &[u8]) -> Key {
    let (key, rest) = Key::split_first(text).expect("a glyph lacks its label, stand-in or base");
    *text = rest;
    key
}

const fn find(glyphs: &[Glyph], key: Key) -> Option<Glyph> {
    each!(glyph in glyphs => if glyph.depicts.0 == key.0 {
        return Some(*glyph);
    });
    None
}

/// A character of a ROM, which stands in for itself.
const fn from_rom(key: Key) -> Glyph {
    let rom = if matches!(key.0, 0x400..=0x4FF) { Rom::CYRILLIC } else { Rom::A00 };
    let code = if key.0 < 0x80 { Some(key.0.to_le_bytes()[0]) } else { code_in(rom, key) };
    let [rows @ .., _, _] = rom.rows(code.expect("the ROM lacks this character"));
    Glyph { depicts: key, stand_in: key, ..Glyph::from_rows(rows) }
}

const fn code_in(rom: Rom, key: Key) -> Option<u8> {
    each!(glyph in rom.glyphs => each!(listed in glyph.chars => if *listed as u32 == key.0 as u32 {
        return Some(glyph.code);
    }));
    None
}
