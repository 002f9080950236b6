//! Facts from Unicode.

mod classes;
mod decompositions;
mod look_alikes;
pub(super) mod spellings;

use super::Char16;
pub(crate) use classes::is_ignorable;
pub(super) use decompositions::DECOMPOSITIONS;
pub(super) use look_alikes::LOOK_ALIKES;

/// Whether a character is meant to be invisible, and so takes no cell: a carriage return, or what
/// Unicode calls default-ignorable, such as a byte order mark or a variation selector.
#[must_use]
pub const fn is_invisible(character: char) -> bool {
    character == '\r' || is_ignorable(character)
}

/// Whether a character is in one of the blocks of marks that all scripts share.
pub(crate) const fn is_common_mark(char16: Char16) -> bool {
    matches!(char16.0, 0x300..=0x36F | 0x1AB0..=0x1AFF | 0x1DC0..=0x1DFF | 0x20D0..=0x20FF | 0xFE20..=0xFE2F)
}

/// Whether a character is a mark of any script.
pub(crate) fn is_mark(char16: Char16) -> bool {
    classes::MARKS.iter().any(|[first, last]| (*first..=*last).contains(&char16.0))
}
