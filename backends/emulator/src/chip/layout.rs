//! How DDRAM is divided into lines.

/// `lines` lines of `length` bytes, whose first addresses are `pitch` apart.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) struct Layout {
    lines: u8,
    length: u8,
    pitch: u8,
}

impl Layout {
    pub(crate) const fn new(lines: u8, length: u8, pitch: u8) -> Self {
        Self { lines, length, pitch }
    }

    /// One line of so many bytes, or two of half that at 00 and 40.
    pub(crate) const fn halved(bytes: u8, two_lines: bool) -> Self {
        if two_lines { Self::new(2, bytes / 2, 0x40) } else { Self::new(1, bytes, 0x80) }
    }

    pub(crate) const fn lines(self) -> u8 {
        self.lines
    }

    pub(crate) const fn bytes(self) -> u8 {
        self.lines * self.length
    }

    /// Where an address is among the bytes, if it is one.
    pub(crate) const fn place(self, address: u8) -> Option<u8> {
        let (line, offset) = (address / self.pitch, address % self.pitch);
        if line < self.lines && offset < self.length {
            Some(line * self.length + offset)
        } else {
            None
        }
    }

    pub(crate) const fn address(self, place: u8) -> u8 {
        place / self.length * self.pitch + place % self.length
    }

    /// One step round the ring of all bytes.
    pub(crate) const fn stepped(self, place: u8, up: bool) -> u8 {
        let bytes = self.bytes();
        (place % bytes + if up { 1 } else { bytes - 1 }) % bytes
    }

    /// The address that shows in place of this one, since each line shifts as a ring.
    pub(crate) fn shifted(self, address: u8, shift: u8) -> Option<u8> {
        let offset = self.place(address)? % self.length;
        Some(address - offset + (offset + shift) % self.length)
    }
}
