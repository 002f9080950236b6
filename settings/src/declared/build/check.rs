//! The mistakes that show only once the types are known. The macro itself finds the others.

use super::columns::uses;
use super::flatten::Flat;
use super::formats::format_mistake;
use super::languages::Languages;
use super::message::Message;
use crate::declared::row::{Flags, Kind, Uses, Word};
use crate::declared::shape::{Entry, Phrase};

/// Checks a field's attributes against its type.
pub const fn check_field(entry: &Entry, default_fits: bool) -> Message {
    match mistake(entry, default_fits) {
        Some(mistake) => Message::new(&["`", entry.name, "`: ", mistake]),
        None => Message::NONE,
    }
}

const fn mistake(entry: &Entry, default_fits: bool) -> Option<&'static str> {
    let (shape, row, flags) = (entry.shape, entry.row(), entry.flags);
    let is_number = matches!(row.kind, Kind::Integer | Kind::Float);
    let has_limits = is_number || matches!(row.kind, Kind::Duration | Kind::Date);
    let is_editable = !flags.has(Flags::READ_ONLY);
    Some(if shape.is_array_of_arrays {
        "an array cannot hold arrays. Put the inner one in a struct"
    } else if matches!(shape.array, Some(0 | 256..)) {
        "an array must have from 1 to 255 elements"
    } else if flags.has(Flags::DURATION) && (!shape.is(Kind::Integer) || shape.is_signed) {
        "only an unsigned integer can be a `duration`"
    } else if !has_limits && (entry.min.is_some() || entry.max.is_some()) {
        "only numbers, durations and dates have a `range`. Remove it"
    } else if !is_number && (entry.step.is_some() || entry.decimals.is_some()) {
        "only numbers have a `step` and `decimals`. Remove it"
    } else if !is_number && !matches!(row.kind, Kind::Duration) && flags.has(Flags::UNIT) {
        "only numbers and durations have a `unit`. Remove it"
    } else if !matches!(row.kind, Kind::Integer) && flags.has(Flags::WRAPPING) {
        "only an integer can be `wrapping`. Remove it"
    } else if !shape.is(Kind::Group) && flags.has(Flags::PIN) {
        "only a nested struct can be behind a `pin`. Put the setting in one"
    } else if !shape.is(Kind::Action) && flags.has(Flags::ASKS) {
        "only an `Action` can `ask`. Remove it"
    } else if !shape.is(Kind::Action) && flags.has(Flags::DONE) {
        "only an `Action` can have a `done` message. Remove it"
    } else if shape.is(Kind::Action) && flags.has(Flags::RULE) {
        "an `Action` has no value for a `rule` to check. Use `disabled_if`"
    } else if shape.is(Kind::Float) && entry.decimals.is_none() {
        "an `f32` needs `decimals`, such as `decimals = 2`"
    } else if shape.is(Kind::Float) && is_editable && (entry.min.is_none() || entry.max.is_none()) {
        "an `f32` needs a `range` with both ends, such as `range = 0.0..=100.0`"
    } else if shape.is(Kind::Date) && row.max > shape.max {
        "the `range` of a date is in years, up to 9999"
    } else if row.rank(row.min, Uses::ALL) > row.rank(row.max, Uses::ALL) {
        "the `range` is empty. Put the lower limit first"
    } else if entry.step.is_some() && row.rank(row.step, Uses::ALL) <= row.rank(0, Uses::ALL) {
        "the `step` must be above zero"
    } else if !default_fits {
        "the default is out of range. Give a `default` within the `range`, or widen the `range`"
    } else {
        return format_mistake(entry);
    })
}

/// Checks that a field, and all that is inside it, has its texts in every language.
pub const fn check_translations(entry: &Entry, languages: &Languages) -> Message {
    // A struct without the language choice may be part of one that has it, which checks it then.
    // A count of wrong PINs never shows.
    if languages.item.is_none() || entry.shape.is(Kind::PinTries) {
        return Message::NONE;
    }
    let phrases = [
        ("label", entry.label),
        ("unit", entry.unit),
        ("message", entry.message),
        ("`done` message", entry.done),
    ];
    let mut index = 0;
    while index < phrases.len() * languages.len {
        let ((what, phrase), language) = (phrases[index / languages.len], index % languages.len);
        if languages.translation(&phrase, language).is_none() {
            let code = languages.locale(language).code;
            return Message::new(&[
                "`",
                entry.name,
                "` has no ",
                what,
                " in `",
                code,
                "`. Add `",
                code,
                " = \"…\"` to it, or give one text for every language, as in `label = \"…\"`",
            ]);
        }
        index += 1;
    }
    let mut inner = entry.shape.entries;
    while let [next, rest @ ..] = inner {
        let message = check_translations(next, languages);
        if !message.is_none() && !next.flags.has(Flags::HIDDEN) {
            return message;
        }
        inner = rest;
    }
    Message::NONE
}

/// Checks that every language has the words that this declaration shows.
pub const fn check_words(flat: &[Flat], languages: &Languages) -> Message {
    let uses = uses(flat);
    let words = [
        (Word::Back, uses.has_kind(Kind::Back)),
        (Word::No, uses.has_questions()),
        (Word::Yes, uses.has_questions()),
        (Word::WrongPin, uses.has_pins()),
        (Word::Locked, uses.has_kind(Kind::PinTries)),
    ];
    let mut index = 0;
    while index < words.len() * languages.len {
        let ((word, is_used), language) = (words[index / languages.len], index % languages.len);
        if is_used && languages.translation(&Phrase::Word(word), language).is_none() {
            let locale = languages.locale(language);
            let (attribute, _, english) = locale.word(word);
            return Message::new(&[
                "the language `",
                locale.code,
                "` has no text for \"",
                english,
                "\". Add `",
                attribute,
                " = \"…\"` to its `language(…)`",
            ]);
        }
        index += 1;
    }
    Message::NONE
}

/// Checks that 16 bits can count the entries, and the bytes of a column of texts.
pub const fn check_size(entries: usize, bytes: usize) -> Message {
    if entries as u64 >= 1 << 16 || bytes as u64 >= 1 << 16 {
        Message::new(&[
            "a declaration holds up to 65,535 items, and as many bytes of labels or help. Split it",
        ])
    } else {
        Message::NONE
    }
}
