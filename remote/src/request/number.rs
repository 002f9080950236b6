//! Reads digits.

/// A number that grows a digit at a time. It works on bytes, since small chips have no cheap way to
/// notice that a product of 32 bits overflows.
#[derive(Clone, Copy)]
pub(super) struct Number {
    /// Little-endian.
    bytes: [u8; 4],
    is_too_large: bool,
}

impl Number {
    pub(super) const ZERO: Self = Self { bytes: [0; 4], is_too_large: false };

    #[inline(never)] // Saves 130 B on AVR.
    pub(super) fn append(&mut self, radix: u8, digit: u8) {
        let mut carry = digit;
        for byte in &mut self.bytes {
            [*byte, carry] = (u16::from(*byte) * u16::from(radix) + u16::from(carry)).to_le_bytes();
        }
        self.is_too_large |= carry != 0;
    }

    /// Appends digits. It says `false` if there are none, or if anything else is among them.
    pub(super) fn append_all(&mut self, radix: u8, digits: &[u8]) -> bool {
        for byte in digits {
            let digit = match byte.to_ascii_lowercase() {
                digit @ b'0'..=b'9' => digit - b'0',
                letter @ b'a'..=b'f' if radix == 16 => letter - b'a' + 10,
                _ => return false,
            };
            self.append(radix, digit);
        }
        !digits.is_empty()
    }

    /// Its value, unless that takes more than 32 bits.
    pub(super) fn value(self) -> Option<u32> {
        (!self.is_too_large).then_some(u32::from_le_bytes(self.bytes))
    }
}

/// The value of nothing but digits.
pub(super) fn number(digits: &[u8], radix: u8) -> Option<u32> {
    let mut number = Number::ZERO;
    number.append_all(radix, digits).then(|| number.value())?
}
