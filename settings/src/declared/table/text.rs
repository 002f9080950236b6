//! The texts of a table.

use crate::declared::flash_slice::FlashSlice;
use crate::declared::numbers::Numbers;
use core::fmt::{self, Write};
use lcdtui::{__private::Utf8Decoder, View, Widget};

/// A column of texts. Each entry has one for each language, and each text ends in a zero byte.
#[derive(Clone, Copy, Debug)]
pub struct Texts {
    /// Where each entry starts in the bytes.
    pub starts: Numbers,
    /// UTF-8.
    pub bytes: FlashSlice<u8>,
}

impl Texts {
    #[expect(clippy::inline_always, reason = "the column's width then folds to a constant")]
    #[inline(always)]
    pub(super) fn get(self, entry: u16, language: u8) -> Text {
        Text { bytes: self.bytes, start: self.starts.get_short(entry) }.skip(language)
    }
}

/// A text of the table, such as a label. It is a widget, and on AVR it stays in program memory.
#[derive(Clone, Copy, Debug)]
pub struct Text {
    bytes: FlashSlice<u8>,
    start: u16,
}

impl Text {
    /// The text that comes so many after this one.
    fn skip(mut self, texts: u8) -> Self {
        for _ in 0..texts {
            while self.take_byte().is_some() {}
            self.start = self.start.saturating_add(1);
        }
        self
    }

    fn take_byte(&mut self) -> Option<u8> {
        let byte = Some(self.bytes.byte(self.start.into())).filter(|&byte| byte != 0)?;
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

    /// Draws it, and starts a new row at a space if the next word would not fit. On AVR this takes over 1 KB
    /// less than [`View::wrap`], which also breaks after hyphens and inside long words.
    pub fn draw_wrapped(mut self, view: &mut View<'_>) {
        while self.draw_until(b' ', view) {
            let (mut word, mut room) = (self, view.remaining());
            while let Some(byte) = word.take_byte()
                && byte != b' '
            {
                let starts_character = !(0x80..0xC0).contains(&byte);
                room = room.saturating_sub(starts_character.into());
            }
            if room > 0 { ' ' } else { '\n' }.draw(view);
        }
    }

    /// Draws and takes what comes before a byte, takes that too, and says whether it was there.
    fn draw_until(&mut self, end: u8, view: &mut View<'_>) -> bool {
        let mut decoder = Utf8Decoder::NEW;
        while let Some(byte) = self.take_byte() {
            if byte == end {
                return true;
            }
            decoder.push(byte).draw(view);
        }
        false
    }
}

impl Widget for Text {
    fn draw(&self, view: &mut View<'_>) {
        let mut rest = *self;
        rest.draw_until(0, view);
    }
}

impl fmt::Display for Text {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.chars().try_for_each(|character| f.write_char(character))
    }
}
