//! The words for a key press.

use super::number::number;
use super::string::unquoted;
use super::words::Words;
use lcdtui::text;
use lcdtui_input::{Event, Key};

/// Reads `down`, `long enter`, `repeat up`, `turn -3` or `"7"`.
pub(super) fn parse(words: &mut Words<'_>) -> Option<Event> {
    if words.take(text!("turn")) {
        let digits = words.0.strip_prefix(b"-");
        let detents = i8::try_from(number(digits.unwrap_or(words.0), 10)?).ok()?;
        return Some(Event::Turn(if digits.is_some() { -detents } else { detents }));
    }
    if let [character @ b' '..=b'~'] | [b'\\', character @ (b'\\' | b'"')] = *unquoted(words.0) {
        return Some(Event::Char(character));
    }
    let is_long = words.take(text!("long"));
    let is_repeat = !is_long && words.take(text!("repeat"));
    let key = match () {
        () if words.take(text!("up")) => Key::Up,
        () if words.take(text!("down")) => Key::Down,
        () if words.take(text!("left")) => Key::Left,
        () if words.take(text!("right")) => Key::Right,
        () if words.take(text!("enter")) => Key::Enter,
        () if words.take(text!("back")) => Key::Back,
        () if words.take(text!("backspace")) => Key::Backspace,
        () => return None,
    };
    words.is_empty().then_some(match (is_long, is_repeat) {
        (true, _) => Event::LongPress(key),
        (_, true) => Event::Repeat(key),
        _ => Event::Press(key),
    })
}
