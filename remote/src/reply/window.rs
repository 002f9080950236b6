//! Writes one line of a reply, and keeps the part of it that is to be sent next.

use lcdtui::FlashStr;
use lcdtui_settings::{__private::checksum, table::Text};

/// How much of a line has been written, and the checksum of the reply up to there.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Mark {
    pub(super) len: usize,
    pub(super) checksum: u32,
}

/// Takes a whole line. It passes over what has been sent, keeps what fits its buffer, and drops the rest.
pub(super) struct Window<'a> {
    buffer: &'a mut [u8],
    /// The end of what has been sent.
    start: Mark,
    now: Mark,
    has_passed_start: bool,
    is_cut: bool,
}

impl<'a> Window<'a> {
    /// `checksum` is that of the reply before this line.
    pub(super) fn new(buffer: &'a mut [u8], checksum: u32, start: Mark) -> Self {
        let now = Mark { len: 0, checksum };
        Self { buffer, start, now, has_passed_start: start.len == 0, is_cut: false }
    }

    pub(super) const fn mark(&self) -> Mark {
        self.now
    }

    /// Whether the line still begins with what has been sent of it.
    pub(super) const fn has_passed_start(&self) -> bool {
        self.has_passed_start
    }

    /// Whether some of the line did not fit.
    pub(super) const fn is_cut(&self) -> bool {
        self.is_cut
    }

    pub(super) fn byte(&mut self, byte: u8) {
        if let Some(place) = self.now.len.checked_sub(self.start.len) {
            let Some(free) = self.buffer.get_mut(place) else { return self.is_cut = true };
            *free = byte;
        }
        self.now = Mark { len: self.now.len + 1, checksum: checksum(self.now.checksum, &[byte]) };
        self.has_passed_start |= self.now == self.start;
    }

    pub(super) fn fixed(&mut self, text: FlashStr) {
        text.bytes().for_each(|byte| self.byte(byte));
    }

    /// Writes a text of the table as it is, but on one line.
    pub(super) fn plain(&mut self, text: Text) {
        text.bytes().for_each(|byte| self.byte(byte.max(b' ')));
    }

    /// Writes a TOML string.
    pub(super) fn quoted(&mut self, bytes: impl Iterator<Item = u8>) {
        self.byte(b'"');
        bytes.for_each(|byte| self.escaped(byte));
        self.byte(b'"');
    }

    fn escaped(&mut self, byte: u8) {
        if byte.is_ascii_control() {
            self.fixed(lcdtui::text!("\\u00"));
            return self.hex(byte);
        }
        if matches!(byte, b'"' | b'\\') {
            self.byte(b'\\');
        }
        self.byte(byte);
    }

    pub(super) fn hex(&mut self, byte: u8) {
        for digit in [byte >> 4, byte & 0x0F] {
            self.byte(if digit < 10 { b'0' + digit } else { b'a' + digit - 10 });
        }
    }

    pub(super) fn number(&mut self, number: u32) {
        self.digits(number, 1, 0);
    }

    /// Writes at least `width` digits, with a point before the last `decimals`.
    pub(super) fn digits(&mut self, mut number: u32, width: u8, decimals: u8) {
        let mut digits = [0; 10];
        for digit in &mut digits {
            [*digit, ..] = (number % 10).to_le_bytes();
            number /= 10;
        }
        let mut has_begun = false;
        for (place, &digit) in (0..10_u8).zip(&digits).rev() {
            has_begun |= digit != 0 || place < width || place <= decimals;
            if has_begun {
                self.byte(b'0' + digit);
            }
            if place == decimals && place > 0 {
                self.byte(b'.');
            }
        }
    }
}
