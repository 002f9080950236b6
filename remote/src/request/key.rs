//! The words for a key press.

use super::string::unquoted;
use super::words::{Words, number};
use lcdtui::text;
use lcdtui_input::{Event, Key};

/// Reads `down`, `long enter`, `repeat up`, `turn -3` or `"7"`.
pub(super) fn parse(mut words: Words<'_>) -> Option<Event> {
    let event = if words.take(text!("turn")) {
        let word: &[u8] = words.take_word();
        let (is_negative, digits) =
            word.strip_prefix(b"-").map_or((false, word), |rest| (true, rest));
        let detents = i8::try_from(number(digits, 10)?).ok()?;
        Event::Turn(if is_negative { -detents } else { detents })
    } else if words.take(text!("long")) {
        Event::LongPress(take_key(&mut words)?)
    } else if words.take(text!("repeat")) {
        Event::Repeat(take_key(&mut words)?)
    } else if let Some(key) = take_key(&mut words) {
        Event::Press(key)
    } else {
        return match *unquoted(words.rest()) {
            [character @ b' '..=b'~'] | [b'\\', character @ (b'\\' | b'"')] => {
                Some(Event::Char(character))
            }
            _ => None,
        };
    };
    words.is_empty().then_some(event)
}

fn take_key(words: &mut Words<'_>) -> Option<Key> {
    let keys = [
        (text!("up"), Key::Up),
        (text!("down"), Key::Down),
        (text!("left"), Key::Left),
        (text!("right"), Key::Right),
        (text!("enter"), Key::Enter),
        (text!("back"), Key::Back),
        (text!("backspace"), Key::Backspace),
    ];
    keys.iter().find(|(name, _)| words.take(*name)).map(|(_, key)| *key)
}
