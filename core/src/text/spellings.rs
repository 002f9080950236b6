//! Plainer ways to write the characters that have no glyph.

use super::utf8::split_first;

/// A table of spellings, as pages of UTF-8 one after another.
///
/// A page covers consecutive characters. It has four parts:
///
/// 1. The first character that it covers.
/// 2. How many it covers, as the code point of one character.
/// 3. The length of the body in bytes, in the same form.
/// 4. The body: one spelling for each character, with tabs between. A body of only one character
///    is a short form: the first is spelled as that character, the second as the next one, and so on.
#[derive(Clone, Copy, Debug)]
pub(super) struct Spellings(&'static [u8]);

/// The characters of one spelling.
#[derive(Clone, Copy)]
pub(crate) struct Spelling {
    next: Option<char>,
    rest: &'static [u8],
}

impl Spellings {
    pub(super) const NONE: Self = Self(&[]);

    pub(super) const fn new(pages: &'static [u8]) -> Self {
        Self(pages)
    }

    /// A table that is left empty on AVR, which would keep it in RAM.
    pub(super) const fn large(pages: &'static str) -> Self {
        if cfg!(target_arch = "avr") { Self::NONE } else { Self(pages.as_bytes()) }
    }

    pub(super) const fn is_empty(self) -> bool {
        self.0.is_empty()
    }

    pub(super) const fn find(self, character: char) -> Option<Spelling> {
        let mut pages = self.0;
        while let Some((first, rest)) = split_first(pages)
            && let Some((count, rest)) = split_first(rest)
            && let Some((len, rest)) = split_first(rest)
            && let Some((body, rest)) = rest.split_at_checked(len as usize)
        {
            let index = (character as u32).wrapping_sub(first as u32);
            if index < count as u32 {
                return Spelling::in_page(body, index);
            }
            pages = rest;
        }
        None
    }
}

impl Spelling {
    /// Markers that write a space or a `^`, but only after a digit. So `1½` becomes `1 1/2`, not `11/2`.
    pub(crate) const SPACE_AFTER_DIGIT: char = '\u{1}';
    pub(crate) const CARET_AFTER_DIGIT: char = '\u{2}';

    const fn in_page(mut body: &'static [u8], mut index: u32) -> Option<Self> {
        if let Some((first, [])) = split_first(body) {
            return Some(Self { next: char::from_u32(first as u32 + index), rest: &[] });
        }
        while let (1.., [byte, rest @ ..]) = (index, body) {
            index -= (*byte == b'\t') as u32;
            body = rest;
        }
        let spelling = Self::of(body);
        if spelling.next.is_some() { Some(spelling) } else { None }
    }

    /// A text, up to any tab.
    const fn of(text: &'static [u8]) -> Self {
        match split_first(text) {
            Some((next, rest)) if next != '\t' => Self { next: Some(next), rest },
            _ => Self { next: None, rest: &[] },
        }
    }

    pub(crate) const fn take(&mut self) -> Option<char> {
        core::mem::replace(self, Self::of(self.rest)).next
    }
}
