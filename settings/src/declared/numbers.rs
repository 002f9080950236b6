//! A column of numbers.

use super::flash_slice::FlashSlice;

/// A number for each entry, in as few bytes as this column needs. One whose numbers are all equal takes
/// none.
#[derive(Clone, Copy, Debug)]
pub struct Numbers {
    /// The least number. The bytes hold what is to be added to it.
    pub base: u32,
    /// The bytes of each entry, from 0 to 4.
    pub width: usize,
    /// The entries, each little-endian.
    pub bytes: FlashSlice<u8>,
}

impl Numbers {
    #[expect(clippy::inline_always, reason = "the base and the width then fold to constants")]
    #[inline(always)]
    pub(crate) fn get(self, entry: u16) -> u32 {
        let start = usize::from(entry).wrapping_mul(self.width);
        let byte = |place| {
            if place < self.width { self.bytes.byte(start.wrapping_add(place)) } else { 0 }
        };
        self.base.wrapping_add(u32::from_le_bytes([byte(0), byte(1), byte(2), byte(3)]))
    }

    /// The same, for a column whose numbers have 16 bits.
    #[expect(clippy::inline_always, clippy::cast_possible_truncation, reason = "see above")]
    #[inline(always)]
    pub(crate) fn get_short(self, entry: u16) -> u16 {
        self.get(entry) as u16
    }
}
