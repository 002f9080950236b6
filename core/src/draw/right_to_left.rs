//! Reordering rows of text for a script that reads from the right.
//!
//! This is a small part of Unicode's bidirectional algorithm, and it works on cells that are already
//! drawn. First it reverses each run of Latin words and numbers, and then the whole row. The runs so
//! end up reading from the left again.

use super::View;
use crate::frame::Frame;
use crate::text::Char16;

impl View<'_> {
    /// Reorders every row of the view to read from the right, as Hebrew does. Call it once, after
    /// drawing text in the order in which it is read.
    ///
    /// What started at the left edge then starts at the right edge. Numbers and words of other scripts
    /// still read from the left, brackets are mirrored, and the cursor stays with its character.
    /// Letters are never joined, as Arabic would need. Draw bars and big digits afterwards, or
    /// outside the view: their cells would be reversed too.
    ///
    /// ```
    /// use lcdtui::{Charset, CodeRange, Display, LCD_8X1};
    ///
    /// // A module with the Hebrew alphabet in its ROM. A font of your own works too.
    /// static HEBREW: Charset =
    ///     Charset::new(&[CodeRange::new(' '..='z', 0x20), CodeRange::new('א'..='ת', 0xA0)]);
    ///
    /// let mut lcd = Display::new((), LCD_8X1, &HEBREW);
    /// let mut frame = lcd.frame();
    /// frame.draw("\u{5D7}\u{5DD} 25").right_to_left();
    /// assert_eq!(frame.rows(), ["   25 \u{5DD}\u{5D7}"]);
    /// ```
    pub fn right_to_left(&mut self) {
        let (left, top) = self.pen().origin();
        let width = self.width();
        for row in top..top + self.height() {
            let frame = self.frame_mut();
            let start = frame.geometry().index(left, row);
            reorder(frame, start, start + width);
        }
    }
}

/// Reorders the cells with the indexes `start..end`.
fn reorder(frame: &mut Frame, start: u8, end: u8) {
    let mut index = start;
    let mut follows_word = false;
    while index < end {
        let kind = Kind::at(frame, index);
        // After a letter or a digit, `-` is a hyphen and not a minus sign.
        let is_hyphen = kind == Kind::Sign && follows_word;
        let run_end = if is_hyphen { index } else { end_of_run(frame, index, end) };
        follows_word = run_end > index || kind == Kind::RightToLeft;
        if run_end > index {
            frame.reverse(index, run_end);
            index = run_end;
        } else {
            mirror(frame, index);
            index += 1;
        }
    }
    frame.reverse(start, end);
}

/// The index after the left-to-right run that begins at `start`. It is `start` if none begins there.
///
/// A run is one number with its sign and unit, such as `-2.5°C`. Once it has a letter, it also takes
/// the following words and numbers, with whatever stands between them.
fn end_of_run(frame: &Frame, start: u8, row_end: u8) -> u8 {
    let mut end = start;
    let mut has_letter = false;
    let mut open_brackets = 0_u8;
    for index in start..row_end {
        match Kind::at(frame, index) {
            Kind::RightToLeft => break,
            Kind::Letter => {
                has_letter = true;
                end = index + 1;
            }
            Kind::Digit => end = index + 1,
            Kind::Unit if index == end && end > start => end = index + 1,
            Kind::Opening if has_letter => open_brackets += 1,
            Kind::Closing if open_brackets > 0 => {
                open_brackets -= 1;
                end = index + 1;
            }
            // The rest join the run only if a later cell does.
            _ if has_letter => {}
            Kind::Unit => {}
            Kind::Sign | Kind::Separator
                if index == end
                    && (end > start || Kind::at(frame, index) == Kind::Sign)
                    && Kind::at(frame, index + 1) == Kind::Digit => {}
            _ => break,
        }
    }
    end
}

/// Replaces a bracket by its opposite, if the ROM has that.
fn mirror(frame: &mut Frame, index: u8) {
    const PAIRS: [[u8; 2]; 4] = [*b"()", *b"[]", *b"{}", *b"<>"];
    for pair in PAIRS {
        let codes = pair.map(|byte| frame.charset().code(Char16(byte.into())));
        if let [Some(opening), Some(closing)] = codes {
            if frame.code(index) == Some(opening) {
                return frame.set_code(index, closing);
            } else if frame.code(index) == Some(closing) {
                return frame.set_code(index, opening);
            }
        }
    }
}

/// What a cell means for the order of a row.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Kind {
    RightToLeft,
    /// A letter of a script that reads from the left.
    Letter,
    Digit,
    /// `+` or `-`.
    Sign,
    /// What stands between the digits of a number, a time or a date.
    Separator,
    /// A sign that stays with the number or the letter that it touches, such as `%` or `°`.
    Unit,
    Opening,
    Closing,
    /// A space, other punctuation, or an icon.
    Neutral,
}

impl Kind {
    fn at(frame: &Frame, index: u8) -> Self {
        let Some(code) = frame.code(index) else { return Self::Neutral };
        let charset = frame.charset();
        let picture = frame.picture(frame.geometry().controller_of(index), code);
        if picture.is_none() && charset.is_plain(code) {
            return Self::of(Char16(code.into()));
        }
        // Several characters may look like the cell. A right-to-left letter wins, and otherwise the
        // lowest code point: ROM A00 has one code for `°` and for a mark of katakana.
        let rank = |it: Char16| (Self::of(it) != Self::RightToLeft, it.0);
        let mut best = None;
        let consider = |character: Char16| {
            if best.is_none_or(|best| rank(character) < rank(best)) {
                best = Some(character);
            }
        };
        match picture {
            Some(picture) => _ = charset.for_each_with_dots(picture.dots(), consider),
            None => charset.characters(code).for_each(consider),
        }
        best.map_or(Self::Neutral, Self::of)
    }

    fn of(character: Char16) -> Self {
        match character.char().unwrap_or(' ') {
            '\u{590}'..='\u{8FF}' | '\u{FB1D}'..='\u{FDFF}' | '\u{FE70}'..='\u{FEFC}' => {
                Self::RightToLeft
            }
            '0'..='9' | '²' | '³' | '¹' => Self::Digit,
            '+' | '-' => Self::Sign,
            '.' | ',' | ':' | '/' => Self::Separator,
            '#' | '$' | '%' | '¢'..='¥' | '°' | '±' | '\u{20A0}'..='\u{20CF}' => Self::Unit,
            '(' | '[' | '{' => Self::Opening,
            ')' | ']' | '}' => Self::Closing,
            '×' | '÷' => Self::Neutral,
            'A'..='Z' | 'a'..='z' | 'µ' | 'À'..='\u{1FFF}' | '\u{3040}'..='\u{FF9F}' => {
                Self::Letter
            }
            _ => Self::Neutral,
        }
    }
}
