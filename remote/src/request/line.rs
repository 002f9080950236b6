//! Collects a line from bytes.

use crate::error::Error;

const BACKSPACE: u8 = 0x08;
const DELETE: u8 = 0x7F;

/// A line that is coming in. Its bytes are in the port's buffer.
#[derive(Debug)]
pub(crate) struct Line {
    len: usize,
    /// The first thing that was wrong with it.
    fault: Option<Error>,
    is_ended: bool,
    /// How many more bytes the current character of UTF-8 has.
    continuations: u8,
    /// Since when no byte has come. `None` right after one.
    quiet_since_ms: Option<u32>,
}

impl Line {
    pub(crate) const EMPTY: Self =
        Self { len: 0, fault: None, is_ended: false, continuations: 0, quiet_since_ms: None };

    pub(crate) const fn is_ended(&self) -> bool {
        self.is_ended
    }

    pub(crate) const fn spoil(&mut self, fault: Error) {
        if self.fault.is_none() {
            self.fault = Some(fault);
        }
    }

    const fn has_begun(&self) -> bool {
        self.len > 0 || self.fault.is_some()
    }

    /// Takes a byte, unless the line has ended.
    pub(crate) fn push(&mut self, byte: u8, buffer: &mut [u8]) -> bool {
        if self.is_ended {
            return false;
        }
        self.quiet_since_ms = None;
        self.check_utf8(byte);
        match byte {
            b'\r' | b'\n' => self.is_ended = self.has_begun(),
            b' ' | b'\t' if self.len == 0 => {}
            BACKSPACE | DELETE => self.take_back(buffer),
            ..b' ' if byte != b'\t' => self.spoil(Error::Garbled),
            _ => match buffer.get_mut(self.len) {
                Some(free) => {
                    *free = byte;
                    self.len += 1;
                }
                None => self.spoil(Error::LineTooLong),
            },
        }
        true
    }

    /// Checks the lengths of characters. `str::from_utf8` would cost AVR a table in RAM, so only a text
    /// setting links that.
    fn check_utf8(&mut self, byte: u8) {
        if is_continuation(byte) != (self.continuations > 0) || matches!(byte, 0xC0 | 0xC1 | 0xF5..)
        {
            self.spoil(Error::Garbled);
        }
        self.continuations = match byte {
            ..0xC0 => self.continuations.saturating_sub(1),
            0xC0..0xE0 => 1,
            0xE0..0xF0 => 2,
            _ => 3,
        };
    }

    /// Removes the last character, for someone who types in a terminal.
    fn take_back(&mut self, buffer: &[u8]) {
        let typed = buffer.get(..self.len).unwrap_or_default();
        self.len = typed.iter().rposition(|&byte| !is_continuation(byte)).unwrap_or(0);
    }

    /// Ends a line that has got no byte for too long, as a faulty one.
    pub(crate) fn time_out(&mut self, now_ms: u32, limit_ms: u32) {
        let quiet_ms = now_ms.wrapping_sub(*self.quiet_since_ms.get_or_insert(now_ms));
        if quiet_ms > limit_ms && self.has_begun() && !self.is_ended {
            self.spoil(Error::HalfLine);
            self.is_ended = true;
        }
    }

    /// Its text or its fault, once it has ended.
    pub(crate) fn text<'a>(&self, buffer: &'a mut [u8]) -> Option<Result<&'a mut [u8], Error>> {
        self.is_ended.then(|| match self.fault {
            Some(fault) => Err(fault),
            None => buffer.get_mut(..self.len).ok_or(Error::LineTooLong),
        })
    }
}

const fn is_continuation(byte: u8) -> bool {
    byte & 0xC0 == 0x80
}
