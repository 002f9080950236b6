//! Instructions as one I2C write. No I/O.
//!
//! A control byte comes before each instruction. With Co set, one byte follows and then another
//! control byte. With Co clear, all the rest is for the same register. So two instructions can be
//! one byte apart, or two, or in separate writes more than three.

use heapless::Vec;
use lcdtui_hd44780::Register;

const CO: u8 = 0x80;
const RS: u8 = 0x40;

/// The bytes between the end of one write and the first instruction of the next: the address, a
/// control byte and the instruction itself.
pub(crate) const BYTES_BETWEEN_WRITES: u16 = 3;

/// A write that is being put together. It can be sent at any time: its last control byte has Co clear.
pub(crate) struct Message<const LIMIT: usize> {
    bytes: Vec<u8, LIMIT>,
    /// Where the last control byte is.
    control: usize,
}

impl<const LIMIT: usize> Message<LIMIT> {
    pub(crate) const fn new() -> Self {
        Self { bytes: Vec::new(), control: 0 }
    }

    pub(crate) fn bytes(&self) -> &[u8] {
        &self.bytes
    }

    pub(crate) fn clear(&mut self) {
        self.bytes.clear();
    }

    /// Makes an empty message a control byte with nothing after it.
    pub(crate) fn push_probe(&mut self) {
        self.bytes.push(0).ok();
    }

    /// Adds an instruction, at least `gap` bytes after the one before, and says whether it could. It
    /// always can when the message is empty.
    pub(crate) fn push(&mut self, register: Register, byte: u8, gap: u16) -> bool {
        let control = if register == Register::Data { RS } else { 0 };
        let len = self.bytes.len();
        match self.bytes.get_mut(self.control) {
            None => {}
            Some(&mut RS) if control == RS && gap <= 1 => return self.bytes.push(byte).is_ok(),
            Some(last) if len == self.control + 2 && gap <= 2 && len + 2 <= LIMIT => *last |= CO,
            Some(_) => return false,
        }
        self.control = len;
        self.bytes.extend_from_slice(&[control, byte]).is_ok()
    }
}
