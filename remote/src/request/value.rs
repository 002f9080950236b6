//! Reads a value as an item's word.

use super::keyword::Keyword;
use super::number::{Number, number};
use super::string::unquoted;
use crate::error::Error;
use lcdtui_settings::Settings;
use lcdtui_settings::table::{Item, Kind, Text};
use lcdtui_widgets::Float;

/// The word for a value of any kind but text. It may still be outside the item's limits.
pub(super) fn parse<S: Settings>(item: Item<S>, value: &[u8], settings: &S) -> Result<u32, Error> {
    if item.is(Kind::Integer) || item.is(Kind::Float) {
        return parse_number(item, value, settings);
    }
    let value = unquoted(value);
    let word = if item.is(Kind::Toggle) {
        match Keyword::of(value) {
            Some(Keyword::False) => Some(0),
            Some(Keyword::True) => Some(1),
            _ => None,
        }
    } else if item.is(Kind::Choice) {
        item.choices().find(|(_, choice)| spells(value, choice.name())).map(|(word, _)| word)
    } else if item.is(Kind::Time) {
        parse_bytes(value, b':', 2)
    } else if item.is(Kind::Date) {
        parse_bytes(value, b'-', 3)
    } else if item.is(Kind::Address) {
        parse_bytes(value, b'.', 4)
    } else if item.is(Kind::Duration) {
        parse_duration(value)
    } else {
        None
    };
    word.ok_or(Error::Value)
}

/// Whether a word is a name, in any letter case.
fn spells(word: &[u8], name: Text) -> bool {
    let mut name = name.bytes();
    word.iter().all(|byte| name.next() == Some(byte.to_ascii_lowercase())) && name.next().is_none()
}

/// Reads a count of numbers between separators, each into a byte. The first has the rest of the word.
fn parse_bytes(value: &[u8], separator: u8, count: usize) -> Option<u32> {
    let mut parts = value.split(|&byte| byte == separator).map(|part| number(part, 10));
    let mut word = parts.next()??;
    for _ in 1..count {
        let byte = u8::try_from(parts.next()??).ok()?;
        word = (word >> 24 == 0).then_some(word << 8 | u32::from(byte))?;
    }
    parts.next().is_none().then_some(word)
}

/// Reads `90`, `1:30` or `0:01:30`.
fn parse_duration(value: &[u8]) -> Option<u32> {
    let (mut parts, mut sum) = (value.splitn(3, |&byte| byte == b':'), Number::ZERO);
    sum.append_all(10, parts.next()?).then_some(())?;
    for part in parts {
        sum.append(60, u8::try_from(number(part, 10)?).ok().filter(|&part| part < 60)?);
    }
    sum.value()
}

fn parse_number<S: Settings>(item: Item<S>, value: &[u8], settings: &S) -> Result<u32, Error> {
    let (is_negative, value) = match value {
        [b'-', rest @ ..] => (true, rest),
        [b'+', rest @ ..] | rest => (false, rest),
    };
    let magnitude = scaled_digits(value, item.decimals())?.value().ok_or(Error::Range)?;
    let word = if is_negative { magnitude.wrapping_neg() } else { magnitude };
    let is_signed = item.is_signed() || item.is(Kind::Float);
    // The word must read back with the sign that was written.
    if word != 0 && is_negative != (is_signed && word.cast_signed() < 0) {
        return Err(Error::Range);
    }
    if item.is(Kind::Float) {
        return Ok(float_word(word.cast_signed(), item.decimals(), item.get(settings)));
    }
    Ok(word)
}

/// The digits of `12.5`, as if it had exactly this many decimals and no point.
fn scaled_digits(value: &[u8], mut decimals: u8) -> Result<Number, Error> {
    let (mut digits, mut has_point, mut ends_in_digit) = (Number::ZERO, false, false);
    for &byte in value {
        match byte {
            b'.' if ends_in_digit && !has_point => has_point = true,
            b'0' if has_point && decimals == 0 => {}
            b'0'..=b'9' if !has_point || decimals > 0 => {
                digits.append(10, byte - b'0');
                decimals -= u8::from(has_point);
            }
            _ => return Err(Error::Value),
        }
        ends_in_digit = byte != b'.';
    }
    for _ in 0..decimals {
        digits.append(10, 0);
    }
    if ends_in_digit { Ok(digits) } else { Err(Error::Value) }
}

/// The `f32` for some digits. One that already shows as them keeps its hidden digits, as in the menu.
#[allow(
    clippy::float_arithmetic,
    clippy::cast_precision_loss,
    reason = "linked only for an `f32` setting"
)]
fn float_word(digits: i32, decimals: u8, current: u32) -> u32 {
    if Float::new(f32::from_bits(current)).decimals(decimals).scaled() == Some(digits) {
        return current;
    }
    let scale = (0..decimals).fold(1.0, |scale, _| scale * 10.0);
    (digits as f32 / scale).to_bits()
}
