//! Declared settings as items of a menu. This module uses only the menu's public API, but for one
//! call that tells `inspect` of the declaration.

mod calendar;
#[cfg(feature = "inspect")]
mod describe;
mod editor;
mod items;
mod value;

pub use value::SettingValue;
