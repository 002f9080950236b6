//! Declared settings as items of a menu. This module uses only the menu's public API, but for the
//! calls that pass on the caller's place in the program, and that tell `inspect` of the declaration.

mod calendar;
#[cfg(feature = "inspect")]
mod describe;
mod editor;
mod format;
mod formatted_editor;
mod items;
mod value;
mod word;

pub use value::SettingValue;
