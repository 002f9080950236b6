//! Declared settings. `#[derive(Settings)]` describes a struct, the compiler turns that description
//! into a constant table, and the menus, the store and the service port read the table.

// From the top down. A module imports only from those after it.
mod macros;
mod settings;
pub mod stored;

pub mod table;

mod action;
mod kinds;

mod build;

mod field;

mod pin_tries;
mod shape;

mod format;
mod numbers;

mod flash_slice;
mod row;

pub use action::Action;
pub use pin_tries::PinTries;
pub use settings::Settings;

/// What the macros expand to.
#[doc(hidden)]
pub mod private {
    pub use super::build::*;
    pub use super::field::{Field, Lock, Test, holds};
    pub use super::flash_slice::FlashSlice;
    pub use super::format::{Conversion, Format};
    pub use super::kinds::{Calendar, NoLimits};
    pub use super::numbers::Numbers;
    pub use super::row::{Flags, Id, Kind, Retired, Uses, Word};
    pub use super::shape::{Entry, Locale, Phrase, Shape};
    pub use super::stored;
    pub use super::table::{Declared, Texts};
    pub use crate::checksum::checksum;
    #[cfg(target_arch = "avr")]
    pub use lcdtui::__private::avr_progmem;
}
