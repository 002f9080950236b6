//! Digits two and four rows high.

use crate::digits::{Digits, Spell};
use crate::math::low_byte;
use lcdtui::{Glyph, Priority, View, Widget};

/// A number or a time in digits that read from across the room, at the top left of the view.
///
/// They are two rows high in a view of two or three rows, and four rows high from four up. Where
/// the view is too low or too narrow, they are plain text. A unit follows in plain text, on the
/// digits' last row.
///
/// A digit, a sign or a space is three cells wide with one cell between, and a point or a colon
/// takes only the cell between. Two rows take at most four slots and four rows three, and one more
/// on a ROM with no full block.
///
/// ```
/// # use lcdtui_widgets::{BigDigits, Number};
/// # let mut lcd = lcdtui::Display::new((), lcdtui::LCD_16X2, &lcdtui::Charset::A00);
/// let mut frame = lcd.frame();
/// frame.draw(BigDigits::new(Number::new(205).decimals(1).unit("°C")));
/// assert_eq!(frame.rows(), [
///     "==█ █-█ █==     ",
///     "█__ █_█.__█°C   ",
/// ]);
/// ```
#[derive(Clone, Copy, Debug)]
#[must_use]
pub struct BigDigits<D>(D);

impl<D: Digits> BigDigits<D> {
    /// A [`Number`](crate::Number), a [`Time`](crate::Time), or a string of digits, spaces and
    /// `+-.,:`. A string with any other character shows as plain text.
    pub const fn new(digits: D) -> Self {
        Self(digits)
    }

    /// The columns that a view needs to show the digits big, with their unit. Nothing is drawn.
    pub fn width(&self, view: &mut View<'_>) -> u16 {
        big_width(view, &self.0).unwrap_or_else(|| view.measure(&self.0))
    }
}

impl<D: Digits> Widget for BigDigits<D> {
    fn draw(&self, view: &mut View<'_>) {
        if !draw_big(view, &self.0) {
            self.0.draw_small(&mut view.row(0));
        }
    }
}

/// The parts of a column of cells. A stem fills its half of the column.
const TOP: u8 = 1;
const UPPER_STEM: u8 = 2;
const MIDDLE: u8 = 4;
const LOWER_STEM: u8 = 8;
const BOTTOM: u8 = 16;
const POINT: u8 = 32;
const COLON: u8 = 64;

/// The digits, then plus and minus. Each is three columns of the five parts from `TOP` down.
const FONT: [u16; 12] = font([
    b"### ##. ### ### #.# ### ### ### ### ### ... ...",
    b"#.# .#. ..# ..# #.# #.. #.. ..# #.# #.# .#. ...",
    b"#.# .#. ### .## ### ### ### ..# ### ### ### .##",
    b"#.# .#. #.. ..# ..# ..# #.# ..# #.# ..# .#. ...",
    b"### ### ### ### ..# ### ### ..# ### ### ... ...",
]);

#[expect(clippy::indexing_slicing, reason = "it runs only at compile time")]
const fn font(picture: [&[u8; 47]; 5]) -> [u16; 12] {
    let mut font = [0; 12];
    let mut dot = 0;
    while dot < 47 * 5 {
        let x = dot % 47;
        let y = dot / 47;
        if picture[y][x] == b'#' {
            font[x / 4] |= 1 << (x % 4 * 5 + y);
        }
        dot += 1;
    }
    font
}

/// Calls `emit` with the parts of each column, and returns whether every character has a big form.
fn columns(digits: &dyn Spell, emit: &mut dyn FnMut(u8)) -> bool {
    let mut known = true;
    let mut after_digit = false;
    digits.spell(&mut |character| {
        let needs_gap = core::mem::take(&mut after_digit);
        let index = match character {
            b'.' | b',' => return emit(POINT),
            b':' => return emit(COLON),
            b'0'..=b'9' => character - b'0',
            b'+' => 10,
            b'-' => 11,
            _ => {
                known &= character == b' ';
                u8::MAX
            }
        };
        if needs_gap {
            emit(0);
        }
        let mut shape = *FONT.get(usize::from(index)).unwrap_or(&0);
        for _ in 0..3 {
            emit(low_byte(shape) & 0x1F);
            shape >>= 5;
        }
        after_digit = true;
    });
    known
}

fn big_width(view: &mut View<'_>, digits: &dyn Spell) -> Option<u16> {
    let mut width = digits.suffix().map_or(0, |suffix| view.measure(suffix));
    columns(digits, &mut |_| width = width.saturating_add(1)).then_some(width)
}

/// Draws the digits big, if they can be.
#[inline(never)] // Saves 220 B on AVR.
fn draw_big(view: &mut View<'_>, digits: &dyn Spell) -> bool {
    if view.height() < 2 || big_width(view, digits).is_none_or(|it| it > view.width().into()) {
        return false;
    }
    let rows = if view.height() < 4 { 2 } else { 4 };
    let mut col = 0;
    columns(digits, &mut |parts| {
        for row in 0..rows {
            piece(parts, row, rows).draw(&mut view.at(col, row));
        }
        col += 1;
    });
    digits.suffix().draw(&mut view.at(col, rows - 1));
    true
}

/// One cell of a column.
fn piece(parts: u8, row: u8, rows: u8) -> Glyph {
    let half = rows >> 1;
    let is_last = row + 1 == rows;
    let has = |part| parts & part != 0;
    let (upper_dots, lower_dots) = if rows == 2 { (0x07, 0xE0) } else { (0x0F, 0xF0) };
    let upper = row == 0 && has(TOP);
    let lower = is_last && has(BOTTOM) || row + 1 == half && has(MIDDLE);
    let dot = is_last && has(POINT) || (row == half || row + 1 == half) && has(COLON);
    let (sides, centre, stand_in) = match (upper, lower) {
        _ if has(if row < half { UPPER_STEM } else { LOWER_STEM }) => (0xFF, 0, '█'),
        (true, true) => (upper_dots | lower_dots, 0, '='),
        (true, false) => (upper_dots, 0, '-'),
        (false, true) => (lower_dots, 0, '_'),
        (false, false) => (0, if dot { 0x70 } else { 0 }, '.'),
    };
    let centre = centre | sides;
    Glyph::from_columns([sides, centre, centre, centre, sides])
        .stand_in(stand_in)
        .priority(Priority::High)
}
