//! Writing the characters that are not one code of the ROM. A program links only the ways that its
//! charset names.

use super::View;
use crate::link::Linked;
use crate::text::{Char16, Spelling, is_mark, ways};

/// Writes a character, and says whether it could.
type Way = fn(&mut View<'_>, char) -> bool;

impl Linked for ways::Letter {
    type Code = Way;

    const CODE: Way = |view, character| {
        let char16 = Char16::of(character);
        let Some(glyph) = &view.frame().charset().letter(char16) else { return false };
        view.write_glyph(glyph);
        view.pen_mut().set_last(char16);
        true
    };
}

impl Linked for ways::Accent {
    type Code = Way;
    const CODE: Way = compose;
}

impl Linked for ways::AnyMark {
    type Code = Way;

    const CODE: Way = |view, mark| {
        compose(view, mark) || view.pen().last() != Char16::NONE && is_mark(Char16::of(mark))
    };
}

impl Linked for ways::Spelling {
    type Code = Way;
    const CODE: Way =
        |view, character| write_in_two_cells(view, character) || respell(view, character);
}

/// Writes a letter over its base, if the mark makes one that can be shown.
fn compose(view: &mut View<'_>, mark: char) -> bool {
    let letter = view.frame().charset().compose(view.pen().last(), Char16::of(mark));
    let Some(letter) = letter.and_then(Char16::char) else { return false };
    view.pen_mut().skip(-1);
    view.write_character(letter);
    true
}

/// As A00 spells voiced katakana.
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
    let before = view.frame_mut().report_mut().begin_respelling();
    let mut is_guarded = false;
    while let Some(piece) = spelling.take() {
        let guard = match piece {
            Spelling::SPACE_AFTER_DIGIT => ' ',
            Spelling::CARET_AFTER_DIGIT => '^',
            _ => {
                view.write_character(piece);
                continue;
            }
        };
        is_guarded = true;
        if view.pen().last().is_digit() {
            view.write_character(guard);
        }
    }
    if is_guarded {
        view.pen_mut().set_last(Char16::of(character));
    }
    let shows = view.height() > 0;
    view.frame_mut().report_mut().end_respelling(before, shows.then_some(Char16::of(character)));
    true
}
