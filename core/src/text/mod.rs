//! From Unicode to ROM codes and glyphs.

mod charset;
mod decompositions;
mod extras;
mod font;
mod key;
mod look_alikes;
pub(crate) mod tables;

pub use charset::{Charset, CodeRange};
pub use font::{Accent, Font};
pub(crate) use key::Key;
