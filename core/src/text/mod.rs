//! From Unicode to ROM codes and glyphs.

mod charset;
mod codes;
mod dots;
mod font;
pub mod fonts;
mod glyph;
mod key;
mod rom;
mod rom_charsets;
mod spellings;
mod subset;
pub(crate) mod tables;
mod unicode;
pub(crate) mod utf8;
pub(crate) mod ways;

pub use charset::{Charset, CodeRange};
pub(crate) use dots::Dots;
pub use font::{Accent, Font};
pub use glyph::{Glyph, Priority};
pub(crate) use key::Key;
pub use rom::{Rom, RomGlyph};
pub(crate) use spellings::Spelling;
pub use unicode::is_invisible;
pub(crate) use unicode::{is_common_mark, is_ignorable, is_mark};
