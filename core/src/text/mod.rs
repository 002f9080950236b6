//! From Unicode to ROM codes and glyphs.

pub(crate) mod build;
mod char16;
mod charset;
mod dots;
mod font;
pub mod fonts;
mod glyph;
mod rom;
mod rom_charsets;
mod spellings;
mod unicode;
pub(crate) mod utf8;

pub(crate) use char16::{Char16, low_byte};
pub use charset::{Charset, CodeRange};
pub(crate) use dots::Dots;
pub use font::{Accent, Font};
pub use glyph::{Glyph, Priority};
pub use rom::{Rom, RomGlyph};
pub(crate) use spellings::Spelling;
pub use unicode::is_invisible;
pub(crate) use unicode::{is_common_mark, is_ignorable, is_mark};
