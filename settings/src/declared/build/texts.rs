//! The columns of the table that hold text.
//!
//! A column is one run of bytes, and an array that says where each entry starts in it. An entry has its
//! text in each language in turn, and each of those ends in a zero byte.

use super::columns::uses;
use super::flatten::Flat;
use super::languages::Languages;
use super::message::{as_str, equal};
use crate::declared::row::{Kind, Word};
use crate::declared::shape::{Entry, Phrase};

/// An entry shares the bytes of an equal one, if that is among this many before it. Looking at all of
/// them would make a large declaration slow to compile.
const LOOK_BACK: usize = 32;

/// The entries of the column of words, in the order of [`Word`]. Back is among the labels.
pub const WORDS: &[Flat] = &[
    Flat::of(&Entry::word(Word::No)),
    Flat::of(&Entry::word(Word::Yes)),
    Flat::of(&Entry::word(Word::WrongPin)),
    Flat::of(&Entry::word(Word::Locked)),
];

#[derive(Clone, Copy, Debug)]
pub enum Column {
    Label,
    Unit,
    Message,
    Done,
    Name,
    Help,
}

impl Column {
    const fn phrase(self, entry: &Entry) -> Phrase {
        match self {
            Self::Label => entry.label,
            Self::Unit => entry.unit,
            Self::Message => entry.message,
            Self::Done => entry.done,
            Self::Name => Phrase::Same(entry.name),
            Self::Help => Phrase::Same(entry.help),
        }
    }

    const fn count_languages(self, languages: &Languages) -> usize {
        if matches!(self, Self::Name | Self::Help) { 1 } else { languages.len }
    }

    /// What comes between a text and its place in an array, as in `Preset 3` and `presets.3`.
    const fn separator(self) -> Option<u8> {
        match self {
            Self::Label => Some(b' '),
            Self::Name => Some(b'.'),
            _ => None,
        }
    }
}

/// A column, as far as the arrays reach. With empty arrays it only measures.
#[derive(Debug)]
pub struct Packed<const ENTRIES: usize, const BYTES: usize> {
    pub starts: [u32; ENTRIES],
    pub bytes: [u8; BYTES],
    pub len: usize,
}

impl<const ENTRIES: usize, const BYTES: usize> Packed<ENTRIES, BYTES> {
    const EMPTY: Self = Self { starts: [0; ENTRIES], bytes: [0; BYTES], len: 0 };

    pub const fn as_str(&self) -> &str {
        as_str(&self.bytes)
    }

    const fn push(&mut self, bytes: &[u8]) {
        if self.len + bytes.len() <= BYTES {
            let free = self.bytes.split_at_mut(self.len).1;
            free.split_at_mut(bytes.len()).0.copy_from_slice(bytes);
        }
        self.len += bytes.len();
    }

    const fn push_number(&mut self, number: u8) {
        if number >= 10 {
            self.push_number(number / 10);
        }
        self.push(&[b'0' + number % 10]);
    }

    const fn push_entry(&mut self, flat: &Flat, column: Column, languages: &Languages) {
        let mut language = 0;
        while language < column.count_languages(languages) {
            self.push(languages.text(&column.phrase(flat.entry), language).as_bytes());
            if let (Some(separator), 1..) = (column.separator(), flat.position) {
                self.push(&[separator]);
                self.push_number(flat.position);
            }
            self.push(&[0]);
            language += 1;
        }
    }
}

/// An entry that has been packed lately.
#[derive(Clone, Copy)]
struct Recent {
    index: usize,
    start: usize,
    /// The length of its first text, which tells most entries apart at once.
    len: usize,
}

pub const fn pack<const ENTRIES: usize, const BYTES: usize>(
    flat: &[Flat],
    column: Column,
    languages: &Languages,
) -> Packed<ENTRIES, BYTES> {
    let mut packed = Packed::EMPTY;
    let mut recent = [Recent { index: 0, start: 0, len: usize::MAX }; LOOK_BACK];
    let mut distinct = 0;
    let mut index = 0;
    while index < flat.len() {
        let len = languages.text(&column.phrase(flat[index].entry), 0).len();
        let mut candidates = recent.as_slice();
        while let [other, rest @ ..] = candidates {
            if other.len == len && are_equal(&flat[index], &flat[other.index], column, languages) {
                break;
            }
            candidates = rest;
        }
        let start = if let [other, ..] = candidates {
            other.start
        } else {
            let start = packed.len;
            packed.push_entry(&flat[index], column, languages);
            recent[distinct % LOOK_BACK] = Recent { index, start, len };
            distinct += 1;
            start
        };
        if index < ENTRIES {
            packed.starts[index] = start as u32;
        }
        index += 1;
    }
    packed
}

const fn are_equal(left: &Flat, right: &Flat, column: Column, languages: &Languages) -> bool {
    let mut language = 0;
    while language < column.count_languages(languages) {
        let text = languages.text(&column.phrase(left.entry), language);
        if !equal(text, languages.text(&column.phrase(right.entry), language)) {
            return false;
        }
        language += 1;
    }
    column.separator().is_none() || left.position == right.position
}

/// Every text that a menu can show, run together, with the arrows of its submenus and Back rows.
pub const fn characters<const BYTES: usize>(
    flat: &[Flat],
    languages: &Languages,
) -> Packed<0, BYTES> {
    let mut packed = Packed::EMPTY;
    let uses = uses(flat);
    if uses.has_submenus() {
        packed.push("→".as_bytes());
    }
    if uses.has_kind(Kind::Back) {
        packed.push("←".as_bytes());
    }
    let mut index = 0;
    while index < flat.len() + WORDS.len() {
        let entry =
            if index < flat.len() { flat[index].entry } else { WORDS[index - flat.len()].entry };
        if let Some(conversion) = entry.format.converted {
            packed.push(conversion.unit.as_bytes());
        }
        let mut language = 0;
        while language < languages.len {
            packed.push(languages.text(&entry.label, language).as_bytes());
            packed.push(languages.text(&entry.unit, language).as_bytes());
            packed.push(languages.text(&entry.message, language).as_bytes());
            packed.push(languages.text(&entry.done, language).as_bytes());
            language += 1;
        }
        index += 1;
    }
    packed
}
