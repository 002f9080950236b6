//! Declared settings as items of a menu. This module uses only the menu's public API, but for one
//! call that tells `inspect` of the declaration.

#![expect(
    clippy::inline_always,
    reason = "a tracked call site must fold to a constant, or each item links its hash: 1.7 KB on a Cortex-M0"
)]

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
