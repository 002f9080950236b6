//! Seeded randomness, the same on every target.

/// Marsaglia's 32-bit xorshift.
#[derive(Clone, Copy)]
pub(crate) struct Noise(u32);

impl Noise {
    pub(crate) fn new(seed: u32) -> Self {
        // The product spreads neighbouring seeds, and the state must not be zero.
        Self(seed.wrapping_add(1).wrapping_mul(0x9E37_79B9).max(1))
    }

    pub(crate) fn byte(&mut self) -> u8 {
        self.0 ^= self.0 << 13;
        self.0 ^= self.0 >> 17;
        self.0 ^= self.0 << 5;
        self.0.to_be_bytes()[0]
    }

    pub(crate) fn below(&mut self, limit: u8) -> u8 {
        self.byte().checked_rem(limit).unwrap_or(0)
    }

    pub(crate) fn flag(&mut self) -> bool {
        self.byte() >= 0x80
    }
}
