//! Casts that are meant to cut a number short.

/// The lowest byte of a number.
pub(crate) const fn low_byte(number: u32) -> u8 {
    number.to_le_bytes()[0]
}

/// The lower half of a number.
pub(crate) const fn low_half(number: u32) -> u16 {
    let [low, high, ..] = number.to_le_bytes();
    u16::from_le_bytes([low, high])
}

/// The 16 bits of a `usize` that every processor has.
pub(crate) const fn low_bits(number: usize) -> u16 {
    let [low, high, ..] = number.to_le_bytes();
    u16::from_le_bytes([low, high])
}
