//! The texts of a table.

use crate::declared::flash_slice::FlashSlice;
use core::fmt::{self, Write};
use lcdtui::{__private::Utf8Decoder, View, Widget};

/// A column of texts. Each entry has one for each language, and each text ends in a zero byte.
#[derive(Clone, Copy, Debug)]
pub struct Texts {
    /// Where each entry starts in the bytes.
    pub starts: FlashSlice<u16>,
    /// UTF-8.
    pub bytes: FlashSlice<u8>,
}

impl Texts {
    pub(super) fn get(self, entry: u16, language: u8) -> Text {
        let mut text =
            Text { bytes: self.bytes, start: self.starts.get(entry).unwrap_or(u16::MAX) };
        for _ in 0..language {
            while text.take_byte().is_some() {}
            text.start = text.start.saturating_add(1);
        }
        text
    }
}

/// A text of the table, such as a label. It is a widget, and on AVR it stays in program memory.
#[derive(Clone, Copy, Debug)]
pub struct Text {
    bytes: FlashSlice<u8>,
    start: u16,
}

impl Text {
    fn take_byte(&mut self) -> Option<u8> {
        let byte = self.bytes.get(self.start).filter(|&byte| byte != 0)?;
        self.start = self.start.wrapping_add(1);
        Some(byte)
    }

    /// Its UTF-8.
    pub fn bytes(mut self) -> impl Iterator<Item = u8> + Clone {
        core::iter::from_fn(move || self.take_byte())
    }

    /// Its characters.
    pub fn chars(self) -> impl Iterator<Item = char> {
        let mut decoder = Utf8Decoder::NEW;
        self.bytes().filter_map(move |byte| decoder.push(byte))
    }

    /// Whether it has no characters.
    #[must_use]
    pub fn is_empty(mut self) -> bool {
        self.take_byte().is_none()
    }
}

impl Widget for Text {
    fn draw(&self, view: &mut View<'_>) {
        for character in self.chars() {
            character.draw(view);
        }
    }
}

impl fmt::Display for Text {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.chars().try_for_each(|character| f.write_char(character))
    }
}
