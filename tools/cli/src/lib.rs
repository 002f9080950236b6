//! What the `lcdtui` command shares with the simulator, the benchmark and the tests.
//!
//! This library is not a public API, and any release may change it.

#![doc(hidden)]
#![allow(clippy::missing_errors_doc, reason = "every error is a message for the user")]
#![cfg_attr(not(target_os = "linux"), allow(dead_code, reason = "only Linux drives a device"))]

mod backend;
mod catalogue;
#[cfg(target_os = "linux")]
pub mod device;
mod exit;
mod first_release;
mod frames;
mod lcd;
mod lines;
pub mod measure;
mod options;

pub use backend::{AnyBackend, AnyDisplay};
pub use exit::exit_code;
pub use first_release::{BusName, DisplayOptions, ModuleName, RomName};
pub use frames::{Frame, Frames};
pub use lcd::{Lcd, check_writable, flush_over, save_png};
pub use options::HardwareOptions;
