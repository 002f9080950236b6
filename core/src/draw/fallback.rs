//! Writing a character that has no code in the ROM.
//!
//! A [`Charset`](crate::Charset) holds these functions as hooks, and only those that its tables need.

use super::View;
use crate::text::{Char16, Glyph, Spelling, is_mark};

/// Tries to write a character. Returns whether it did.
pub(crate) type Fallback = fn(&mut View<'_>, char) -> bool;

/// Writes the glyph that a font has for the character.
pub(crate) fn from_font(view: &mut View<'_>, character: char) -> bool {
    let char16 = Char16::of(character);
    write_letter(view, view.frame().charset().glyph(char16), char16)
}

/// The same, for a ROM whose letters stand one row lower. Other ROMs do not link this (over 100 B on AVR).
pub(crate) fn from_font_lowered(view: &mut View<'_>, character: char) -> bool {
    let char16 = Char16::of(character);
    write_letter(view, view.frame().charset().letter(char16).as_ref(), char16)
}

fn write_letter(view: &mut View<'_>, glyph: Option<&Glyph>, char16: Char16) -> bool {
    let Some(glyph) = glyph else { return false };
    view.write_glyph(glyph);
    view.pen_mut().set_last(char16);
    true
}

/// Joins a combining mark to the letter before it: `e` and U+0301 become `é`.
pub(crate) fn compose(view: &mut View<'_>, mark: char) -> bool {
    let letter = view.frame().charset().compose(view.pen().last(), Char16::of(mark));
    let Some(letter) = letter.and_then(Char16::char) else { return false };
    view.pen_mut().skip(-1);
    view.write_character(letter);
    true
}

/// As [`compose`], but a mark of any script that cannot be joined to its letter is left out.
pub(crate) fn compose_or_drop(view: &mut View<'_>, mark: char) -> bool {
    compose(view, mark) || view.pen().last() != Char16::NONE && is_mark(Char16::of(mark))
}

/// Writes other characters in its place: `ｶﾞ` for `ガ`, `°C` for `℃`, `e` for `é`.
pub(crate) fn spell(view: &mut View<'_>, character: char) -> bool {
    write_in_two_cells(view, character) || respell(view, character)
}

/// Writes a base letter and then its mark, as ROM A00 needs for voiced katakana.
fn write_in_two_cells(view: &mut View<'_>, character: char) -> bool {
    let char16 = Char16::of(character);
    let Some([base, mark]) = view.frame().charset().two_cells(char16) else { return false };
    view.write_code(base);
    view.write_code(mark);
    view.pen_mut().set_last(char16);
    true
}

fn respell(view: &mut View<'_>, character: char) -> bool {
    let Some(mut spelling) = view.frame().charset().spelling(character) else { return false };
    let missing_before = view.frame_mut().report_mut().begin_respelling();
    let mut has_separator = false;
    while let Some(piece) = spelling.take() {
        let separator = match piece {
            Spelling::SPACE_AFTER_DIGIT => ' ',
            Spelling::CARET_AFTER_DIGIT => '^',
            _ => {
                view.write_character(piece);
                continue;
            }
        };
        has_separator = true;
        if view.pen().last().is_digit() {
            view.write_character(separator);
        }
    }
    if has_separator {
        // The digits of this spelling need no separator after them: `10²³` is `10^23`.
        view.pen_mut().set_last(Char16::of(character));
    }
    let shown = (view.height() > 0).then_some(Char16::of(character));
    view.frame_mut().report_mut().end_respelling(missing_before, shown);
    true
}
