//! For desktop tools: every character that a frame could not show as it was written.
//!
//! This module needs the `inspect` feature, which uses `std`.

use std::{cell::RefCell, vec::Vec};

/// A character that shows as something else, because neither the ROM nor a font has it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum Replaced {
    /// It shows as `?`.
    Missing(char),
    /// It shows in a plainer spelling, such as `e` for `é`.
    Respelled(char),
}

struct Recording {
    characters: Vec<Replaced>,
    /// How many spellings are being written, one inside another. Their pieces are not recorded.
    open_spellings: u8,
}

std::thread_local! {
    static RECORDING: RefCell<Option<Recording>> = const { RefCell::new(None) };
}

/// Runs `draw`, and lists the characters that it replaced on this thread, in the order drawn.
/// A [`Report`](crate::Report) keeps only the last one of each kind.
///
/// ```
/// use lcdtui::inspect::{Replaced::{Missing, Respelled}, replaced};
///
/// # let mut lcd = lcdtui::Display::new((), lcdtui::LCD_16X1, &lcdtui::Charset::A00);
/// let ((), characters) = replaced(|| _ = lcd.frame().draw("Öl 5€ ½ für"));
/// assert_eq!(characters, [Respelled('Ö'), Missing('€'), Respelled('½')]);
/// ```
pub fn replaced<R>(draw: impl FnOnce() -> R) -> (R, Vec<Replaced>) {
    let mut outer =
        RECORDING.replace(Some(Recording { characters: Vec::new(), open_spellings: 0 }));
    let result = draw();
    let characters = RECORDING.take().map(|inner| inner.characters).unwrap_or_default();
    if let Some(outer) = &mut outer {
        outer.characters.extend(&characters);
    }
    RECORDING.set(outer);
    (result, characters)
}

pub(crate) fn note(character: Option<Replaced>) {
    update(|recording| {
        if recording.open_spellings == 0 {
            recording.characters.extend(character);
        }
    });
}

pub(crate) fn begin_spelling() {
    update(|recording| recording.open_spellings += 1);
}

pub(crate) fn end_spelling() {
    update(|recording| recording.open_spellings -= 1);
}

fn update(change: impl FnOnce(&mut Recording)) {
    RECORDING.with_borrow_mut(|recording| recording.as_mut().map(change));
}
