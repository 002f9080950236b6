//! Turns pictures into glyphs at compile time, where a failed assertion is a build error.

#![expect(clippy::indexing_slicing, clippy::expect_used, reason = "none of this runs on a device")]

use crate::{Glyph, text::Char16};

/// Pictures side by side, under a line of `character=stand-in` labels.
pub(crate) type Lines = [&'static str; 9];

/// A label, like a picture, is five wide.
pub(super) const WIDTH: usize = 5;
pub(super) const BLANK: Glyph = Glyph::from_columns([0; WIDTH]);

/// How many pictures a sheet has.
pub(super) const fn count([_, row, ..]: &Lines) -> usize {
    row.len().div_ceil(WIDTH + 1)
}

/// The glyphs of sheets that have `N` pictures between them.
pub(super) const fn glyphs<const N: usize>(sheets: &[Lines]) -> [Glyph; N] {
    let mut glyphs = [BLANK; N];
    let mut len = 0;
    each!(lines in sheets => {
        let mut sheet = SheetReader::new(lines);
        while let Some(glyph) = sheet.next() {
            glyphs[len] = glyph;
            len += 1;
        }
    });
    assert!(len == N, "the sheets have fewer pictures");
    glyphs
}

/// Reads the glyphs of a sheet, from the left.
pub(super) struct SheetReader<'a> {
    labels: &'a [u8],
    rows: &'a [&'a str; 8],
    left: usize,
}

impl<'a> SheetReader<'a> {
    pub(super) const fn new([labels, rows @ ..]: &'a Lines) -> Self {
        each!(row in rows => assert!(row.len() == rows[0].len(), "a sheet's rows differ in length"));
        Self { labels: labels.as_bytes(), rows, left: 0 }
    }

    pub(super) const fn next(&mut self) -> Option<Glyph> {
        if self.left >= self.rows[0].len() {
            assert!(self.labels.is_empty(), "a sheet has more labels than pictures");
            return None;
        }
        let depicts = take(&mut self.labels);
        assert!(take(&mut self.labels).0 == b'=' as u16, "a label is `character=stand-in`");
        let stand_in = take(&mut self.labels);
        let glyph = Glyph { stand_in, depicts, ..picture(self.rows, self.left) };
        self.labels = self.labels.trim_ascii_start();
        self.left += WIDTH + 1;
        Some(glyph)
    }
}

/// The picture that starts at a column of a sheet.
const fn picture(rows: &[&str; 8], left: usize) -> Glyph {
    let mut glyph = BLANK;
    let mut mask = 1;
    each!(row in rows => {
        let row = row.as_bytes();
        let mut column = 0;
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

/// Takes the first character off a text.
pub(super) const fn take(text: &mut &[u8]) -> Char16 {
    let (char16, rest) =
        Char16::split_first(text).expect("a glyph lacks its label, stand-in or base");
    *text = rest;
    char16
}
