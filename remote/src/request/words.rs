//! Reads a line a word at a time.

use super::keyword::Keyword;

/// What is left of a line, with no spaces at its start.
#[derive(Clone, Copy)]
pub(super) struct Words<'a>(pub(super) &'a [u8]);

impl<'a> Words<'a> {
    pub(super) const fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// Takes the bytes before the first `end`, and drops that and the spaces after it. Without one it
    /// takes all. A tab counts as a space.
    pub(super) fn take_until(&mut self, end: u8) -> &'a [u8] {
        let all = self.0;
        let len =
            all.iter().take_while(|&&byte| if is_space(byte) { b' ' } else { byte } != end).count();
        self.0 = skip_spaces(all.get(len + 1..).unwrap_or_default());
        all.get(..len).unwrap_or_default()
    }

    /// Takes the first word if it is a keyword. A word before `=` or `.` is a setting's name instead.
    pub(super) fn take_keyword(&mut self) -> Option<Keyword> {
        let mut rest = *self;
        let keyword = Keyword::of(rest.take_until(b' '))?;
        if matches!(rest.0, [b'=' | b'.', ..]) {
            return None;
        }
        *self = rest;
        Some(keyword)
    }
}

pub(super) fn skip_spaces(mut text: &[u8]) -> &[u8] {
    while let [b' ' | b'\t', rest @ ..] = text {
        text = rest;
    }
    text
}

pub(super) const fn is_space(byte: u8) -> bool {
    matches!(byte, b' ' | b'\t')
}
