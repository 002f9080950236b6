//! Declared settings as items of a menu. This module uses only the menu's public API.

mod calendar;
mod editor;
mod items;
mod value;

pub use value::SettingValue;
