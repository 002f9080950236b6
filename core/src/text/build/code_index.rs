//! Finding characters quickly at compile time.

use crate::text::{Char16, Rom};

/// A hash table of the first code that each character was given. Searching a ROM for every
/// character instead would take the compiler seconds.
pub(super) struct CodeIndex([(Char16, u8); 2048]);

#[expect(clippy::indexing_slicing, reason = "it runs only at compile time")]
impl CodeIndex {
    pub(super) const EMPTY: Self = Self([(Char16::NONE, 0); 2048]);

    pub(super) const fn of(rom: &Rom) -> Self {
        let mut codes = Self::EMPTY;
        each!(glyph in rom.glyphs => each!(listed in glyph.chars => {
            codes.add(Char16::of(*listed), glyph.code);
        }));
        codes
    }

    /// Where a char16 is, or would go.
    const fn place(&self, char16: Char16) -> usize {
        let mut place = char16.0.wrapping_mul(40_503) as usize >> 5;
        while self.0[place].1 != 0 && self.0[place].0.0 != char16.0 {
            place = (place + 1) % self.0.len();
        }
        place
    }

    /// Gives a character a code other than zero, unless it has one, and says whether it was new.
    pub(super) const fn add(&mut self, char16: Char16, code: u8) -> bool {
        let place = self.place(char16);
        let entry = &mut self.0[place];
        let new = entry.1 == 0;
        if new {
            *entry = (char16, code);
        }
        new
    }

    pub(super) const fn get(&self, char16: Char16) -> Option<u8> {
        match self.0[self.place(char16)].1 {
            0 => None,
            code => Some(code),
        }
    }
}
