//! Reads a line a word at a time.

use lcdtui::FlashStr;

/// What is left of a line, with no spaces at its start.
#[derive(Clone, Copy)]
pub(super) struct Words<'a>(pub(super) &'a [u8]);

impl<'a> Words<'a> {
    pub(super) const fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub(super) fn has(mut self, byte: u8) -> bool {
        self.0.len() > self.take_until(byte).len()
    }

    /// Takes the bytes before the first `end`, and drops that and the spaces after it. Without one it
    /// takes all.
    pub(super) fn take_until(&mut self, end: u8) -> &'a [u8] {
        let all = self.0;
        let len = all.iter().take_while(|&&byte| byte != end).count();
        self.0 = skip_spaces(all.get(len + 1..).unwrap_or_default());
        all.get(..len).unwrap_or_default()
    }

    /// Takes the first word if it is this one, in any letter case. A word before `=` or `.` is a
    /// setting's name instead.
    pub(super) fn take(&mut self, wanted: FlashStr) -> bool {
        let mut rest = *self;
        let is_wanted = spells(rest.take_until(b' '), &mut wanted.bytes())
            && !matches!(rest.0, [b'=' | b'.', ..]);
        if is_wanted {
            *self = rest;
        }
        is_wanted
    }
}

#[inline(never)] // Saves flash on AVR, where each use would be a loop.
pub(super) fn skip_spaces(mut text: &[u8]) -> &[u8] {
    while let [b' ', rest @ ..] = text {
        text = rest;
    }
    text
}

/// Whether a word is a text in lower case, whatever its own case.
pub(super) fn spells(word: &[u8], text: &mut impl Iterator<Item = u8>) -> bool {
    word.iter().all(|byte| text.next() == Some(byte.to_ascii_lowercase())) && text.next().is_none()
}
