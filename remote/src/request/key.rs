//! The words for a key press.

use super::keyword::Keyword;
use super::number::number;
use super::string::unquoted;
use super::words::Words;
use lcdtui_input::{Event, Key};

/// Reads `down`, `long enter`, `repeat up`, `turn -3` or `"7"`.
pub(super) fn parse(words: &mut Words<'_>) -> Option<Event> {
    let first = words.take_keyword();
    match first {
        None => match *unquoted(words.0) {
            [character @ b' '..=b'~'] | [b'\\', character @ (b'\\' | b'"')] => {
                Some(Event::Char(character))
            }
            _ => None,
        },
        Some(Keyword::Turn) => {
            let digits = words.0.strip_prefix(b"-");
            let detents = i8::try_from(number(digits.unwrap_or(words.0), 10)?).ok()?;
            Some(Event::Turn(if digits.is_some() { -detents } else { detents }))
        }
        Some(Keyword::Long) => key(Keyword::of(words.0)).map(Event::LongPress),
        Some(Keyword::Repeat) => key(Keyword::of(words.0)).map(Event::Repeat),
        _ => key(first).filter(|_| words.is_empty()).map(Event::Press),
    }
}

const fn key(word: Option<Keyword>) -> Option<Key> {
    Some(match word {
        Some(Keyword::Up) => Key::Up,
        Some(Keyword::Down) => Key::Down,
        Some(Keyword::Left) => Key::Left,
        Some(Keyword::Right) => Key::Right,
        Some(Keyword::Enter) => Key::Enter,
        Some(Keyword::Back) => Key::Back,
        Some(Keyword::Backspace) => Key::Backspace,
        _ => return None,
    })
}
