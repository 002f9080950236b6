//! Hashes of a line of text.

use crate::bits::low_bits;
use lcdtui::{Listener, View, Widget};

/// With this base, even 16 bits tell apart any two texts that differ only in four digits, three letters
/// of one case, or two characters of ASCII, side by side.
const BASE: u8 = 249;

/// What a text is compared by from one frame to the next. A hash of no characters is zero.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Fingerprint {
    /// A hash of everything but spaces.
    pub(crate) whole: u16,
    /// A hash that also leaves out numbers, and the marks of spinners, such as `/` and `...`. Digits
    /// that follow a letter, as in `log2`, belong to their word.
    pub(crate) words: u16,
}

impl Fingerprint {
    pub(crate) const BLANK: Self = Self { whole: 0, words: 0 };

    pub(crate) fn of(text: &dyn Widget, view: &mut View<'_>) -> Self {
        let reader = Reader::read(text, view);
        Self { whole: low_bits(reader.label.whole), words: reader.words }
    }
}

/// What tells an item from the others of its loop: hashes of its label, as wide as the processor.
#[derive(Clone, Copy)]
pub(crate) struct LabelHash {
    pub(crate) whole: usize,
    /// The text before its last number, which may be a live reading: `Zone 2` in `Zone 2 21.5°C`.
    /// A number starts after a space, so `log2.txt` has none.
    pub(crate) stem: usize,
}

/// How much two labels have in common.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Likeness {
    None,
    Stem,
    Whole,
}

impl LabelHash {
    pub(crate) const NONE: Self = Self { whole: 0, stem: 0 };

    pub(crate) fn of(text: &dyn Widget, view: &mut View<'_>) -> Self {
        Reader::read(text, view).label
    }

    pub(crate) fn of_str(text: &str) -> Self {
        let mut reader = Reader::NEW;
        text.chars().for_each(|character| reader.character(character));
        reader.label
    }

    pub(crate) const fn likeness(&self, other: &Self) -> Likeness {
        if self.stem != other.stem {
            Likeness::None
        } else if self.whole != other.whole {
            Likeness::Stem
        } else {
            Likeness::Whole
        }
    }
}

/// Makes all the hashes in one go over a text.
struct Reader {
    label: LabelHash,
    words: u16,
    is_after_space: bool,
    has_number: bool,
    is_in_word: bool,
}

impl Reader {
    const NEW: Self = Self {
        label: LabelHash::NONE,
        words: 0,
        is_after_space: false,
        has_number: false,
        is_in_word: false,
    };

    fn read(text: &dyn Widget, view: &mut View<'_>) -> Self {
        let mut reader = Self::NEW;
        view.spell(text, &mut reader);
        reader
    }

    /// Stored paths depend on this hash. It leaves out spaces, since a number's padding changes
    /// with its value.
    fn add_to_label(&mut self, code: usize, ascii: u8) {
        let is_after_space = core::mem::replace(&mut self.is_after_space, ascii == b' ');
        if self.is_after_space {
            return;
        }
        let before = self.label.whole;
        self.label.whole = before.wrapping_mul(BASE.into()).wrapping_add(code);
        if is_after_space && matches!(ascii, b'+'..=b'9') {
            self.label.stem = before;
            self.has_number = true;
        } else if !self.has_number {
            self.label.stem = self.label.whole;
        }
    }

    fn add_to_words(&mut self, code: usize, ascii: u8) {
        if !ascii.is_ascii_digit() {
            self.is_in_word = !matches!(ascii, b' ' | b'*'..=b':' | b'\\' | b'|');
        }
        if self.is_in_word {
            self.words = self.words.wrapping_mul(BASE.into()).wrapping_add(low_bits(code));
        }
    }
}

impl Listener for Reader {
    fn character(&mut self, character: char) {
        let code = character as usize;
        let ascii = u8::try_from(code).unwrap_or(u8::MAX);
        self.add_to_label(code, ascii);
        self.add_to_words(code, ascii);
    }
}
