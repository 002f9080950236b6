//! The charsets of the known ROMs.

use super::spellings::Spellings;
use super::unicode::spellings::COMMON;
use super::{Charset, Font, Rom, build::Tables};

macro_rules! charset_of {
    ($rom:expr, $low_baseline:expr) => {{
        crate::__tables!(TABLES = Tables::of_rom(&$rom, $low_baseline));
        const OWN: &Font = &TABLES.own().with_spellings(Spellings::large(COMMON));
        TABLES.charset(OWN, &[])
    }};
}

impl Charset {
    /// For [`Rom::A00`], which most modules have. Katakana works in both widths.
    pub const A00: Self = charset_of!(Rom::A00, false);
    /// For [`Rom::A02`].
    pub const A02: Self = charset_of!(Rom::A02, true);
    /// For [`Rom::CYRILLIC`].
    pub const CYRILLIC: Self = charset_of!(Rom::CYRILLIC, false);
    /// For [`Rom::ST7032`].
    pub const ST7032: Self = charset_of!(Rom::ST7032, false);
    /// For [`Rom::US2066_A`].
    pub const US2066_A: Self = charset_of!(Rom::US2066_A, false);
    /// For [`Rom::US2066_B`].
    pub const US2066_B: Self = charset_of!(Rom::US2066_B, false);
}
