//! Decoding UTF-8. Unlike `str::chars`, this is `const`, and needs no `str`.

/// Takes valid UTF-8 a byte at a time.
pub struct Decoder {
    point: u32,
    /// The first byte, shifted left once for each byte so far. While its top bit is set, more follow.
    lead: u8,
}

impl Decoder {
    /// Before the first byte.
    pub const NEW: Self = Self { point: 0, lead: 0 };

    /// Takes the next byte. Gives the character, if this was its last byte.
    pub const fn push(&mut self, byte: u8) -> Option<char> {
        let (high, low, lead) = match byte {
            ..0x80 => return Some(byte as char),
            0x80..0xC0 => (self.point << 6, byte & 0x3F, self.lead),
            0xC0..0xF0 => (0, byte & 0x1F, byte),
            _ => (0, byte & 0x07, byte),
        };
        self.point = high | low as u32;
        self.lead = lead << 1;
        if self.lead < 0x80 { char::from_u32(self.point) } else { None }
    }
}

/// The first character of valid UTF-8, and the rest.
pub(crate) const fn split_first(mut text: &[u8]) -> Option<(char, &[u8])> {
    let mut decoder = Decoder::NEW;
    while let [byte, rest @ ..] = text {
        if let Some(character) = decoder.push(*byte) {
            return Some((character, rest));
        }
        text = rest;
    }
    None
}

#[cfg(test)]
mod tests {
    #[test]
    fn every_character_decodes() {
        for character in '\0'..=char::MAX {
            let mut bytes = [b'x'; 5];
            let len = character.encode_utf8(&mut bytes).len();
            assert_eq!(super::split_first(&bytes[..=len]), Some((character, &b"x"[..])));
        }
    }
}
