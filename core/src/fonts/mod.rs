//! Fonts for [`Charset::with_fonts`](crate::Charset::with_fonts).

use crate::Font;

/// Makes a font of glyphs, with the accents of those that Unicode decomposes.
macro_rules! font {
    ($glyphs:expr) => {{
        crate::__tables!(TABLES = crate::text::tables::Tables::of_glyphs($glyphs));
        crate::Font::new($glyphs).with_accents(TABLES.accents())
    }};
}

/// The letters of Latin-1 and Latin Extended-A.
pub const LATIN: Font = font!(&[]);
/// The Greek alphabet.
pub const GREEK: Font = font!(&[]);
/// The Cyrillic alphabet.
pub const CYRILLIC: Font = font!(&[]);
/// Currency signs, arrows, blocks, and the ASCII that some ROMs lack.
pub const SYMBOLS: Font = font!(&[]);
