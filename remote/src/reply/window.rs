//! Writes one line of a reply, and keeps the part of it that is to be sent next.

use lcdtui::FlashStr;
use lcdtui_settings::{__private::checksum, table::Text};

/// The decimal digits of 32 bits.
const MOST_DIGITS: u8 = 10;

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
    /// `before` is the checksum of the request and of the reply before this line.
    pub(super) fn new(buffer: &'a mut [u8], before: u32, start: Mark) -> Self {
        let now = Mark { len: 0, checksum: checksum(before, b"\n") };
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

    #[inline(never)] // Saves 490 B on AVR.
    pub(super) fn fixed(&mut self, text: FlashStr) {
        text.bytes().for_each(|byte| self.byte(byte));
    }

    pub(super) fn character(&mut self, character: char) {
        for &byte in character.encode_utf8(&mut [0; 4]).as_bytes() {
            self.byte(byte);
        }
    }

    /// Writes one line of a text, without its end.
    pub(super) fn line_of(&mut self, text: FlashStr, line: u16) {
        let mut current = 0;
        for byte in text.bytes() {
            if byte == b'\n' {
                current += 1;
            } else if current == line {
                self.byte(byte);
            }
        }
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
            return self.hex(&[byte]);
        }
        if matches!(byte, b'"' | b'\\') {
            self.byte(b'\\');
        }
        self.byte(byte);
    }

    pub(super) fn hex(&mut self, bytes: &[u8]) {
        for byte in bytes {
            self.digit(byte >> 4);
            self.digit(byte & 0x0F);
        }
    }

    fn digit(&mut self, digit: u8) {
        self.byte(if digit < 10 { b'0' + digit } else { b'a' + digit - 10 });
    }

    pub(super) fn number(&mut self, number: u32) {
        self.digits(number, 1, 0);
    }

    /// Writes at least `width` digits, with a point before the last `decimals`.
    pub(super) fn digits(&mut self, number: u32, width: u8, decimals: u8) {
        let (mut has_begun, mut place) = (false, MOST_DIGITS);
        for &digit in decimal_digits(number).iter().rev() {
            place -= 1;
            has_begun |= digit != 0 || place < width || place <= decimals;
            if has_begun {
                self.digit(digit);
            }
            if place == decimals && place > 0 {
                self.byte(b'.');
            }
        }
    }
}

/// The digits of a number, lowest first. It doubles them for each bit, since a division of 32 bits links
/// a kilobyte on AVR.
fn decimal_digits(mut number: u32) -> [u8; MOST_DIGITS as usize] {
    let mut digits = [0; MOST_DIGITS as usize];
    for _ in 0..32_u8 {
        let mut carry = number >> 31 == 1;
        number <<= 1;
        for digit in &mut digits {
            *digit = *digit * 2 + u8::from(carry);
            carry = *digit >= 10;
            *digit -= if carry { 10 } else { 0 };
        }
    }
    digits
}
