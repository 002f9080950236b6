//! Names and values, as TOML.

use super::window::Window;
use lcdtui::text;
use lcdtui_settings::Settings;
use lcdtui_settings::table::{Item, Kind};
use lcdtui_widgets::Float;

/// Writes the names of the groups around an item, and its own.
pub(super) fn write_name<S: Settings>(out: &mut Window<'_>, item: Item<S>) {
    let mut index = 1;
    while let Some(part) = Item::<S>::at(index) {
        index = part.end();
        if item.index() < index {
            out.plain(part.name());
            if part.key() == item.key() {
                return;
            }
            out.byte(b'.');
            index = part.index() + 1;
        }
    }
}

pub(super) fn write_value<S: Settings>(out: &mut Window<'_>, item: Item<S>, settings: &S) {
    if item.is(Kind::Text) {
        out.quoted(item.text(settings).bytes());
    } else {
        write_word(out, item, item.get(settings));
    }
}

/// Writes a limit, which for a date is a year.
pub(super) fn write_limit<S: Settings>(out: &mut Window<'_>, item: Item<S>, limit: u32) {
    if item.is(Kind::Date) { out.number(limit) } else { write_word(out, item, limit) }
}

pub(super) fn write_word<S: Settings>(out: &mut Window<'_>, item: Item<S>, word: u32) {
    if item.is(Kind::Integer) {
        write_digits(out, word, item.is_signed(), item.decimals());
    } else if item.is(Kind::Float) {
        write_float(out, f32::from_bits(word), item.decimals());
    } else if item.is(Kind::Toggle) {
        out.fixed(if word == 0 { text!("false") } else { text!("true") });
    } else {
        out.byte(b'"');
        write_unquoted(out, item, word);
        out.byte(b'"');
    }
}

fn write_unquoted<S: Settings>(out: &mut Window<'_>, item: Item<S>, word: u32) {
    let [_, second, third, fourth] = word.to_be_bytes().map(u32::from);
    if item.is(Kind::Choice) {
        out.plain(item.choice(word).name());
    } else if item.is(Kind::Time) {
        write_parts(out, &[third, fourth], b':', 2, 2);
    } else if item.is(Kind::Date) {
        write_parts(out, &[word >> 16, third, fourth], b'-', 4, 2);
    } else if item.is(Kind::Address) {
        write_parts(out, &[word >> 24, second, third, fourth], b'.', 1, 1);
    } else if item.is(Kind::Duration) && item.has_three_parts() {
        write_parts(out, &[word / 3600, word / 60 % 60, word % 60], b':', 1, 2);
    } else if item.is(Kind::Duration) {
        write_parts(out, &[word / 60, word % 60], b':', 1, 2);
    }
}

fn write_parts(out: &mut Window<'_>, parts: &[u32], separator: u8, first_width: u8, width: u8) {
    let Some((first, rest)) = parts.split_first() else { return };
    out.digits(*first, first_width, 0);
    for part in rest {
        out.byte(separator);
        out.digits(*part, width, 0);
    }
}

fn write_digits(out: &mut Window<'_>, word: u32, is_signed: bool, decimals: u8) {
    let is_negative = is_signed && word.cast_signed() < 0;
    if is_negative {
        out.byte(b'-');
    }
    out.digits(if is_negative { word.wrapping_neg() } else { word }, 1, decimals);
}

fn write_float(out: &mut Window<'_>, value: f32, decimals: u8) {
    match Float::new(value).decimals(decimals).scaled() {
        Some(digits) => write_digits(out, digits.cast_unsigned(), true, decimals),
        None if value.is_nan() => out.fixed(text!("nan")),
        None if value.is_sign_negative() => out.fixed(text!("-inf")),
        None => out.fixed(text!("inf")),
    }
}

/// Writes the options that a choice offers, as an array.
pub(super) fn write_choices<S: Settings>(out: &mut Window<'_>, item: Item<S>) {
    let [last, ..] = item.max().to_le_bytes();
    out.byte(b'[');
    write_word(out, item, 0);
    for before in 0..last {
        out.fixed(text!(", "));
        write_word(out, item, u32::from(before) + 1);
    }
    out.byte(b']');
}
