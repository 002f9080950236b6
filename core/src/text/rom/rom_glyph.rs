//! One code of a ROM.

/// One code of a [`Rom`](crate::Rom).
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct RomGlyph {
    pub(crate) code: u8,
    pub(super) rows: [u8; 10],
    pub(crate) chars: &'static [char],
}

impl RomGlyph {
    /// A code, with up to ten [rows](crate::Rom::rows) and the [characters](crate::Rom::chars) that it serves for.
    #[must_use]
    pub const fn new(code: u8, rows: &[u8], chars: &'static [char]) -> Self {
        let mut padded = [0; 10];
        let (mut from, mut to): (_, &mut [u8]) = (rows, &mut padded);
        while let ([row, more @ ..], [place, places @ ..]) = (from, to) {
            *place = *row;
            (from, to) = (more, places);
        }
        Self { code, rows: padded, chars }
    }
}
