//! What the `lcdtui` command shares with the thermostat's desktop runner.
//!
//! This library is not a public API, and any release may change it.

#![doc(hidden)]
#![allow(clippy::missing_errors_doc, reason = "every error is a message for the user")]

#[cfg(target_os = "linux")]
pub mod device;
mod exit;
mod lcd;
mod options;

pub use exit::exit_code;
pub use lcd::{AnyBackend, AnyDisplay, Lcd, check_writable};
pub use options::{BusName, DisplayOptions, ModuleName, RomName};
