//! Fonts for [`Charset::with_fonts`](crate::Charset::with_fonts).
//!
//! The glyphs are model-drawn, in the style of ROM A00 and from its letters where they fit. Each
//! has a stand-in that every ROM can show. Letters that look like ASCII, such as Greek Α and
//! Cyrillic о, need no font. A font that a program does not use takes no flash.
//!
//! Each font also spells the rarer characters of its kind with those that it has: `ệ` as `ê`, and `①`
//! as `1`.

use super::Font;
use super::spellings::Spellings;
use super::unicode::spellings;

/// Makes a font of glyphs, with the accents of those that Unicode decomposes.
macro_rules! font {
    ($glyphs:expr, $spellings:expr) => {{
        crate::__tables!(TABLES = crate::text::build::Tables::of_glyphs($glyphs));
        Font::new($glyphs)
            .with_accents(TABLES.accents())
            .with_spellings(Spellings::large($spellings))
    }};
}

/// Makes the glyphs of a list of [`Source`](super::build::source::Source)s.
macro_rules! glyphs {
    ($($source:expr),* $(,)?) => {{
        use crate::text::build::source::{Source, build, count};
        const SOURCES: &[Source] = &[$($source),*];
        &build::<{ count(SOURCES) }>(SOURCES)
    }};
}

mod cyrillic;
mod greek;
mod latin;
mod symbols;

/// The letters of Latin-1 and Latin Extended-A, and Romanian `Ș ș Ț ț`.
pub const LATIN: Font = font!(latin::GLYPHS, spellings::LATIN);
/// The modern Greek alphabet, with tonos and dialytika.
pub const GREEK: Font = font!(greek::GLYPHS, spellings::GREEK);
/// The alphabets of Russian, Ukrainian, Belarusian, Bulgarian, Serbian and Macedonian.
pub const CYRILLIC: Font = font!(cyrillic::GLYPHS, spellings::CYRILLIC);
/// Currency signs, arrows, blocks, and the ASCII that some ROMs lack.
///
/// | Kind | Characters |
/// |---|---|
/// | ASCII | `` \ ~ ` { } `` and the vertical bar |
/// | Currency | `€ £ ¥ ¢ ₽ ¤` |
/// | Units and numbers | `° µ Ω ¹ ² ³ ₂ ¼ ½ ¾ ± × ÷ ≤ ≥ ≠ ≈ √ ∞ ¬` |
/// | Punctuation | `· • … § ¶ № ¡ ¿ « » © ® ¦` |
/// | Arrows and marks | `← ↑ → ↓ ↕ ↵ ▲ ▼ ◀ ▶ ● ○ ■ □ ✓ ✗ ♥ ❤ ★ ☆ ♪ ♫` |
/// | 1 to 4 columns from the left | `▏ ▍ ▋ ▊` |
/// | 1 to 8 rows from the bottom, and the top half | `▁ ▂ ▃ ▄ ▅ ▆ ▇ █ ▀` |
///
/// Blocks have [`Priority::Low`](crate::Priority::Low), and a coarser bar as their stand-in.
pub const SYMBOLS: Font = font!(symbols::GLYPHS, spellings::SYMBOLS);
