//! Reads a line a word at a time.

use lcdtui::FlashStr;

/// What is left of a line, with no spaces at its ends.
pub(super) struct Words<'a>(&'a mut [u8]);

impl<'a> Words<'a> {
    pub(super) fn new(mut text: &'a mut [u8]) -> Self {
        while let [b' ' | b'\t', rest @ ..] | [rest @ .., b' ' | b'\t'] = text {
            text = rest;
        }
        Self(text)
    }

    pub(super) const fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub(super) const fn rest(self) -> &'a mut [u8] {
        self.0
    }

    /// Takes the text before a place, and drops the byte there.
    fn split(&mut self, at: usize) -> &'a mut [u8] {
        let (before, after) =
            core::mem::take(&mut self.0).split_at_mut_checked(at).unwrap_or_default();
        *self = Self::new(after.get_mut(1..).unwrap_or_default());
        before
    }

    fn first_word_len(&self) -> usize {
        self.0.iter().position(u8::is_ascii_whitespace).unwrap_or(self.0.len())
    }

    pub(super) fn take_word(&mut self) -> &'a mut [u8] {
        self.split(self.first_word_len())
    }

    /// Takes the name before an `=`, if there is one.
    pub(super) fn take_name(&mut self) -> Option<&'a [u8]> {
        Some(self.split(self.0.iter().position(|&byte| byte == b'=')?))
    }

    /// Takes the first word if it is this one, in any letter case. A word before `=` or `.` is a
    /// setting's name instead.
    pub(super) fn take(&mut self, wanted: FlashStr) -> bool {
        let (word, rest) = self.0.split_at_checked(self.first_word_len()).unwrap_or_default();
        let is_name = matches!(rest.trim_ascii_start(), [b'=' | b'.', ..]);
        let is_wanted = !is_name && spells(word, wanted.bytes());
        if is_wanted {
            self.take_word();
        }
        is_wanted
    }
}

/// Whether a word is a text in lower case, whatever its own case.
pub(super) fn spells(word: &[u8], text: impl Iterator<Item = u8>) -> bool {
    word.iter().map(u8::to_ascii_lowercase).eq(text)
}

/// The value of nothing but digits, unless it takes more than 32 bits.
pub(super) fn number(digits: &[u8], radix: u8) -> Option<u32> {
    digits.first()?;
    digits.iter().try_fold(0_u32, |number, &byte| {
        let digit = match byte.to_ascii_lowercase() {
            digit @ b'0'..=b'9' => digit - b'0',
            letter @ b'a'..=b'f' if radix == 16 => letter - b'a' + 10,
            _ => return None,
        };
        append_digit(number, radix, digit.into())
    })
}

/// `number * radix + digit`, unless that overflows. It adds, since a checked product of 32 bits links
/// a routine of 64 on small chips.
pub(super) fn append_digit(number: u32, radix: u8, digit: u32) -> Option<u32> {
    (0..radix).try_fold(digit, |sum, _| sum.checked_add(number))
}
