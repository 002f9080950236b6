//! One value in a record.
//!
//! | Bytes | |
//! |---|---|
//! | 1 | The value's [type](Type) in the high four bits, and the key's length in the low four |
//! | 1 | The value's length. 255 means that the length follows in two more |
//! | 1 to 15 | The key |
//! | The rest | The value: a little-endian number, or UTF-8 |
//!
//! A key is the path to the value: the id of each group and then its own, each followed by the position
//! if it is an element of an array. Each of those numbers is written six bits at a time, lowest first.

/// In a byte of a key: more of this number follows.
pub(super) const MORE: u8 = 0x40;
/// In a byte of a key: the number is a position in an array, and not an id.
pub(super) const POSITION: u8 = 0x80;
pub(super) const LONGEST_KEY: u8 = 15;
/// In place of a value's length: the length follows in two bytes.
pub(super) const LONG: u8 = u8::MAX;

/// What an entry's value means.
#[derive(Clone, Copy)]
pub(super) enum Type {
    Unsigned = 0,
    Signed = 1,
    Toggle = 2,
    /// The id of the option.
    Choice = 3,
    Time = 4,
    Date = 5,
    Duration = 6,
    Float = 7,
    Address = 8,
    Text = 9,
    PinTries = 10,
}

/// An entry's first byte.
#[derive(Clone, Copy, Debug)]
pub(super) struct Head(pub(super) u8);

impl Head {
    pub(super) const fn new(kind: Type, key_len: u8) -> Self {
        Self((kind as u8) << 4 | key_len)
    }

    pub(super) const fn key_len(self) -> u8 {
        self.0 & LONGEST_KEY
    }

    pub(super) const fn is_signed(self) -> bool {
        self.0 >> 4 == Type::Signed as u8
    }

    /// Integers of any sign and width count as one kind.
    pub(super) fn is_same_kind(self, other: Self) -> bool {
        let kind = |head: Self| (head.0 >> 4).max(Type::Signed as u8);
        kind(self) == kind(other)
    }
}

/// How two keys are related.
#[derive(PartialEq)]
pub(super) enum Keys {
    Same,
    /// They disagree on whether an id stands for a value, an array or a group.
    Clash,
    Unrelated,
}

pub(super) struct Entry<'a> {
    pub(super) head: Head,
    pub(super) key: &'a [u8],
    pub(super) value: &'a [u8],
}

impl<'a> Entry<'a> {
    /// Takes an entry from the start of some bytes. Unless one is whole, they stay as they are.
    pub(super) fn take(bytes: &mut &'a [u8]) -> Option<Self> {
        let (head, len, rest) = match **bytes {
            [head, LONG, low, high, ref rest @ ..] => (head, u16::from_le_bytes([low, high]), rest),
            [head, len, ref rest @ ..] => (head, len.into(), rest),
            _ => return None,
        };
        let head = Head(head);
        let (key, rest) = rest.split_at_checked(head.key_len().into())?;
        let (value, rest) = rest.split_at_checked(len.into())?;
        *bytes = rest;
        Some(Self { head, key, value })
    }

    pub(super) fn compare_key(&self, key: &[u8]) -> Keys {
        let mut differences = key.iter().zip(self.key).map(|(theirs, ours)| theirs ^ ours);
        match differences.find(|bits| *bits != 0) {
            None if key.len() == self.key.len() => Keys::Same,
            Some(bits) if bits & POSITION == 0 => Keys::Unrelated,
            _ => Keys::Clash,
        }
    }

    /// The value as a number, with its sign extended to 32 bits.
    pub(super) fn number(&self) -> Option<u32> {
        let is_negative = self.head.is_signed() && *self.value.last()? >= 0x80;
        let start = if is_negative { u32::MAX } else { 0 };
        let number = self.value.iter().rfold(start, |number, byte| number << 8 | u32::from(*byte));
        (1..=4).contains(&self.value.len()).then_some(number)
    }
}
