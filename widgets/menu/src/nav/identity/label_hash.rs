//! Keys, and fingerprints of labels.

use lcdtui::{Listener, View, Widget};

/// With this base, even 16 bits tell apart any two texts that differ only in four digits, three letters
/// of one case, or two characters of ASCII, side by side.
const BASE: u8 = 249;

/// The [key](crate::Ui::key) of an item, made from an integer or a string.
///
/// An integer of up to 32 bits is kept whole. A string, or a wider integer, is hashed to 32 bits.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Id(u32);

/// FNV-1a. Stored paths depend on it.
impl From<&str> for Id {
    fn from(text: &str) -> Self {
        let mix = |hash: u32, byte| (hash ^ u32::from(byte)).wrapping_mul(0x0100_0193);
        Self(text.bytes().fold(0x811C_9DC5, mix))
    }
}

macro_rules! from_integers {
    ($($integer:ty),+) => {$(
        impl From<$integer> for Id {
            #[allow(clippy::pedantic, reason = "the casts are meant to extend and to truncate")]
            fn from(number: $integer) -> Self {
                let high = if size_of::<$integer>() > 4 { (number as u64 >> 32) as u32 } else { 0 };
                Self(number as u32 ^ high.wrapping_mul(0x9E37_79B9))
            }
        }
    )+};
}

from_integers!(u8, u16, u32, u64, usize, i8, i16, i32);

/// A key, or the fingerprint of a text in hashes as wide as the processor.
#[derive(Clone, Copy)]
pub(crate) struct LabelHash {
    pub(crate) whole: usize,
    /// The text before its last number, which may be a live reading: `Zone 2` in `Zone 2 21.5°C`.
    /// A number starts after a space, so `log2.txt` has none.
    pub(crate) stem: usize,
}

/// How much two names have in common.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Likeness {
    None,
    Stem,
    Whole,
}

impl LabelHash {
    pub(crate) const NONE: Self = Self { whole: 0, stem: 0 };

    pub(crate) const fn of_key(key: Id) -> Self {
        Self { whole: (key.0 & 0xFFFF) as usize, stem: (key.0 >> 16) as usize }
    }

    #[inline(never)]
    pub(crate) fn of(text: &dyn Widget, view: &mut View<'_>) -> Self {
        let mut reader = Reader::NEW;
        view.spell(text, &mut reader);
        reader.name
    }

    pub(crate) fn of_str(text: &str) -> Self {
        let mut reader = Reader::NEW;
        text.chars().for_each(|character| reader.character(character));
        reader.name
    }

    #[inline(never)]
    pub(crate) const fn likeness(&self, other: &Self) -> Likeness {
        if self.stem != other.stem {
            Likeness::None
        } else if self.whole != other.whole {
            Likeness::Stem
        } else {
            Likeness::Whole
        }
    }

    /// The low bits, which are the same on every processor.
    pub(crate) const fn short(&self) -> u16 {
        low(self.whole)
    }

    /// The name as a part of a stored path: a key, or FFFF above the hash of a label.
    pub(crate) fn part(&self, is_key: bool) -> u32 {
        u32::from(if is_key { low(self.stem) } else { u16::MAX }) << 16 | u32::from(self.short())
    }
}

struct Reader {
    name: LabelHash,
    after_space: bool,
    has_number: bool,
}

impl Reader {
    const NEW: Self = Self { name: LabelHash::NONE, after_space: false, has_number: false };
}

impl Listener for Reader {
    /// Spaces are left out, since a number's padding changes with its value. Stored paths
    /// depend on the hash.
    fn character(&mut self, character: char) {
        let (code, name) = (character as usize, &mut self.name);
        let after_space = core::mem::replace(&mut self.after_space, code == 0x20);
        if self.after_space {
            return;
        }
        let before = name.whole;
        name.whole = before.wrapping_mul(BASE.into()).wrapping_add(code);
        // From `+` to `9`.
        if after_space && matches!(code, 0x2B..=0x39) {
            (name.stem, self.has_number) = (before, true);
        } else if !self.has_number {
            name.stem = name.whole;
        }
    }
}

/// A hash of a text without any of its numbers. Digits that follow a letter count, as in `log2`.
#[inline(never)]
pub(crate) fn wording(text: &dyn Widget, view: &mut View<'_>) -> u16 {
    let mut words = Words { hash: 0, in_word: false };
    view.spell(text, &mut words);
    words.hash
}

struct Words {
    hash: u16,
    in_word: bool,
}

impl Listener for Words {
    fn character(&mut self, character: char) {
        let code = low(character as usize);
        self.in_word = character >= 'A' || self.in_word && character.is_ascii_digit();
        if self.in_word {
            self.hash = self.hash.wrapping_mul(BASE.into()).wrapping_add(code);
        }
    }
}

pub(super) const fn low(hash: usize) -> u16 {
    let [low, high, ..] = hash.to_le_bytes();
    u16::from_le_bytes([low, high])
}
