//! A 5x8 bitmap in five bytes.

/// Five columns from the left, each with its top dot in bit 0.
///
/// By columns, a bitmap takes five bytes instead of eight, and five XORs find the rows in which
/// two bitmaps differ.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Dots(pub(crate) [u8; 5]);

impl Dots {
    pub(crate) const BLANK: Self = Self([0; 5]);

    /// The column that all five are equal to, if they are.
    pub(crate) fn only_column(&self) -> Option<u8> {
        let [first, rest @ ..] = &self.0;
        rest.iter().all(|column| column == first).then_some(*first)
    }

    /// A row as the controller holds it, with the leftmost dot in bit 4. `mask` has the row's bit.
    pub(crate) const fn row(&self, mask: u8) -> u8 {
        let mut bits = 0;
        each!(column in &self.0 => bits = bits << 1 | (*column & mask != 0) as u8);
        bits
    }

    /// A mask of the rows that differ.
    #[inline(never)] // Saves 70 B on AVR.
    pub(crate) fn difference(&self, other: &Self) -> u8 {
        self.0.iter().zip(&other.0).fold(0, |rows, (a, b)| rows | a ^ b)
    }

    /// Copies the rows whose bits are set in the mask.
    pub(crate) fn copy_rows(&mut self, from: &Self, mask: u8) {
        for (column, new) in self.0.iter_mut().zip(&from.0) {
            *column ^= (*column ^ new) & mask;
        }
    }
}
