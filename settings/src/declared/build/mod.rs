//! Turns a declaration into its table. All of this runs in the compiler, and none in the program.

#![allow(
    clippy::indexing_slicing,
    clippy::cast_possible_truncation,
    reason = "the sizes are checked first, and a mistake here is a compile error"
)]
#![allow(missing_docs, clippy::must_use_candidate, reason = "only the macros call these")]

mod check;
mod columns;
mod flatten;
mod formats;
mod languages;
mod message;
mod path;
mod texts;

pub use check::{check_field, check_size, check_translations, check_words};
pub use columns::{
    Property, base_and_width, count_retired, ids, kinds, number_bytes, property, retired, uses,
};
pub use flatten::{Flat, count_entries, count_items, flatten, root};
pub use formats::{count_digits, formats, most_digits};
pub use languages::Languages;
pub use message::Message;
pub use path::{find, pin_digits};
pub use texts::{Column, Packed, WORDS, characters, pack};
