//! Reads a value as an item's word.

use super::string::unquoted;
use super::words::{append_digit, number, spells};
use crate::error::Error;
use lcdtui::text;
use lcdtui_settings::Settings;
use lcdtui_settings::table::{Item, Kind};
use lcdtui_widgets::Float;

/// The word for a value of any kind but text. It may still be outside the item's limits.
pub(super) fn parse<S: Settings>(item: &Item<S>, value: &[u8], settings: &S) -> Result<u32, Error> {
    if item.is(Kind::Integer) || item.is(Kind::Float) {
        return parse_number(item, value, item.get(settings));
    }
    let value = unquoted(value);
    let word = if item.is(Kind::Toggle) {
        let is_on = spells(value, text!("true").bytes());
        (is_on || spells(value, text!("false").bytes())).then_some(is_on.into())
    } else if item.is(Kind::Choice) {
        item.choices()
            .find(|(_, choice)| spells(value, choice.name().bytes()))
            .map(|(word, _)| word)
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
    word.ok_or(Error::Value(item.index()))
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
    let mut parts = value.splitn(3, |&byte| byte == b':').map(|part| number(part, 10));
    let first = parts.next()??;
    parts.try_fold(first, |sum, part| append_digit(sum, 60, part.filter(|&part| part < 60)?))
}

fn parse_number<S: Settings>(item: &Item<S>, value: &[u8], current: u32) -> Result<u32, Error> {
    let (is_negative, value) = match value {
        [b'-', rest @ ..] => (true, rest),
        [b'+', rest @ ..] | rest => (false, rest),
    };
    let out_of_range = Error::Range(item.index());
    let magnitude = scaled_digits(value, item.decimals())
        .ok_or(Error::Value(item.index()))?
        .ok_or(out_of_range)?;
    let word = if is_negative { magnitude.wrapping_neg() } else { magnitude };
    let is_signed = item.is_signed() || item.is(Kind::Float);
    // The word must read back with the sign that was written.
    if magnitude != 0 && is_negative != (is_signed && word.cast_signed() < 0) {
        return Err(out_of_range);
    }
    Ok(if item.is(Kind::Float) {
        float_word(word.cast_signed(), item.decimals(), current)
    } else {
        word
    })
}

/// The digits of `12.5`, as if it had exactly this many decimals and no point. It is `None` for what is
/// no such number, and `Some(None)` for one of more than 32 bits.
#[allow(clippy::option_option, reason = "each level is explained")]
fn scaled_digits(value: &[u8], decimals: u8) -> Option<Option<u32>> {
    let mut parts = value.splitn(2, |&byte| byte == b'.');
    let (whole, fraction) = (parts.next()?, parts.next().unwrap_or(b"0"));
    let is_digits = |part: &[u8]| !part.is_empty() && part.iter().all(u8::is_ascii_digit);
    let is_exact = fraction.iter().skip(decimals.into()).all(|&digit| digit == b'0');
    (is_digits(whole) && is_digits(fraction) && is_exact).then(|| {
        (0..usize::from(decimals)).try_fold(number(whole, 10)?, |sum, place| {
            append_digit(sum, 10, fraction.get(place).map_or(0, |digit| (digit & 0x0F).into()))
        })
    })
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
