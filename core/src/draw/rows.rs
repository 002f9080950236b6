//! A view's contents as text.

use super::View;
use crate::frame::Frame;
use crate::text::{Char16, Glyph};
use core::fmt::{self, Write};

/// What a view holds, from [`View::rows`](crate::View::rows). It equals an array of strings.
///
/// A glyph reads as the character that a font has for its dots. Any other glyph reads as its
/// stand-in, and [`glyph`](Self::glyph) gives its dots. To test what reaches the glass, use the
/// emulator.
#[derive(Clone, Copy)]
pub struct Rows<'a> {
    frame: &'a Frame,
    origin: (u8, u8),
    size: (u8, u8),
}

impl View<'_> {
    /// What the view holds, for comparing with rows of text in a widget's tests.
    #[must_use]
    pub fn rows(&self) -> Rows<'_> {
        Rows {
            frame: self.frame(),
            origin: self.pen().origin(),
            size: (self.width(), self.height()),
        }
    }
}

impl Rows<'_> {
    /// The character in a cell, as `Display` prints it. `None` outside the view.
    ///
    /// ```
    /// # let mut lcd = lcdtui::Display::new((), lcdtui::LCD_8X1, &lcdtui::Charset::A00);
    /// let mut frame = lcd.frame();
    /// let rows = frame.draw("20°C").rows();
    /// assert_eq!((rows.char(2, 0), rows.char(8, 0)), (Some('°'), None));
    /// ```
    #[must_use]
    pub fn char(&self, col: u8, row: u8) -> Option<char> {
        self.cell(col, row)?;
        // `NONE` wraps round to the highest.
        let mut lowest = Char16::NONE;
        self.for_each_reading(col, row, |reading| {
            if reading.0.wrapping_sub(1) < lowest.0.wrapping_sub(1) {
                lowest = reading;
            }
        });
        Some(lowest.char().unwrap_or('?'))
    }

    /// The glyph in a cell, unless the cell holds a ROM character.
    #[must_use]
    pub fn glyph(&self, col: u8, row: u8) -> Option<Glyph> {
        let (controller, code) = self.cell(col, row)?;
        let picture = self.frame.picture(controller, code)?;
        let stand_in =
            self.frame.charset().characters(picture.stand_in()).next().unwrap_or(Char16::UNKNOWN);
        Some(Glyph {
            stand_in,
            ..Glyph::from_columns(picture.dots().0).priority(picture.priority())
        })
    }

    fn cell(&self, col: u8, row: u8) -> Option<(u8, u8)> {
        if col >= self.size.0 || row >= self.size.1 {
            return None;
        }
        let index = self.frame.geometry().index(self.origin.0 + col, self.origin.1 + row);
        Some((self.frame.geometry().controller_of(index), self.frame.code(index)?))
    }

    /// Visits every character that a cell can be read as.
    fn for_each_reading(&self, col: u8, row: u8, mut visit: impl FnMut(Char16)) {
        let charset = self.frame.charset();
        let (controller, mut code) = self.cell(col, row).unwrap_or((0, b' '));
        if let Some(picture) = self.frame.picture(controller, code) {
            if charset.for_each_with_dots(picture.dots(), &mut visit) {
                return;
            }
            code = picture.stand_in();
        }
        charset.characters(code).for_each(visit);
    }
}

impl<const ROWS: usize> PartialEq<[&str; ROWS]> for Rows<'_> {
    fn eq(&self, rows: &[&str; ROWS]) -> bool {
        ROWS == usize::from(self.size.1)
            && (0..).zip(rows).all(|(row, text)| {
                text.chars().count() == usize::from(self.size.0)
                    && (0..).zip(text.chars()).all(|(col, expected)| {
                        let mut is_read = false;
                        self.for_each_reading(col, row, |reading| {
                            is_read |= reading.char() == Some(expected);
                        });
                        is_read
                    })
            })
    }
}

/// One line a row, between bars. Of look-alikes, the lowest code point is printed.
impl fmt::Display for Rows<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        for row in 0..self.size.1 {
            f.write_char('|')?;
            for col in 0..self.size.0 {
                f.write_char(self.char(col, row).unwrap_or('?'))?;
            }
            f.write_str("|\n")?;
        }
        Ok(())
    }
}

impl fmt::Debug for Rows<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "\n{self}")
    }
}
