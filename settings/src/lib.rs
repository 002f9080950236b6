//! Keeps what the user chose, in EEPROM or NOR flash.
//!
//! Declare your settings with `#[derive(Settings)]`, or implement [`Record`] for them by hand. Then
//! give a [`Store`] a memory: an [`Eeprom`], a `Flash` or a `File`. After a power cut at any byte of
//! a save, the next load gives the old settings or the new ones.
//!
//! ```
//! use lcdtui_settings::{Eeprom, Reader, Record, Store, Writer};
//!
//! struct Settings { target: i16 }
//!
//! impl Record for Settings {
//!     const VERSION: u8 = 1;
//!
//!     fn write(&self, out: &mut Writer<'_>) {
//!         out.put(self.target.to_le_bytes());
//!     }
//!
//!     fn read(input: &mut Reader<'_>) -> Option<Self> {
//!         Some(Self { target: i16::from_le_bytes(input.take()?) })
//!     }
//! }
//!
//! fn run(chip: impl embedded_storage::Storage, now_ms: impl Fn() -> u32) -> ! {
//!     let mut store = Store::new(Eeprom::new(chip, 0..1024));
//!     let mut settings = Settings { target: 215 };
//!     loop {
//!         // Loads the first time, and saves two seconds after a change.
//!         if store.sync(&mut settings, now_ms()).is_some() {
//!             // Show the user that the settings are not being saved.
//!         }
//!         // The menu changes `settings` here.
//!     }
//! }
//! ```
//!
//! | Feature | What it adds |
//! |---|---|
//! | `defmt` | `defmt::Format` for errors and other plain values |
//! | `derive` | `#[derive(Settings)]` and `#[derive(Choices)]`, which declare each setting once |
//! | `flash` | `Flash`, for NOR flash. It needs Rust 1.89 |
//! | `postcard` | `PostcardRecord`, for types that derive `serde`'s traits |
//! | `std` | `File` |
//!
//! The manual, in the `docs` folder of the checkout, has more:
//! [Declaring settings](../../../docs/declaring.md),
//! [Saved settings](../../../docs/settings.md).

#![no_std]

#[cfg(feature = "std")]
extern crate std;

mod backup;
mod bytes;
mod checksum;
#[cfg(feature = "derive")]
mod declared;
#[cfg(feature = "postcard")]
mod derived;
mod eeprom;
mod error;
#[cfg(feature = "std")]
mod file;
#[cfg(feature = "flash")]
mod flash;
mod found;
mod header;
mod memory;
mod record;
mod store;

pub use backup::{EXPORT_OVERHEAD, export, import};
pub use bytes::{Reader, Writer};
#[cfg(feature = "derive")]
#[doc(hidden)]
pub use declared::private as __private;
#[cfg(feature = "derive")]
pub use declared::{Action, PinTries, Settings, table, table::Key};
#[cfg(feature = "postcard")]
pub use derived::PostcardRecord;
pub use eeprom::Eeprom;
pub use error::Error;
#[cfg(feature = "std")]
pub use file::File;
#[cfg(feature = "flash")]
pub use flash::{Flash, FlashError};
pub use found::Found;
#[cfg(feature = "derive")]
pub use lcdtui_settings_derive::{Choices, Settings};
pub use memory::{AsyncMemory, Contents, Memory};
pub use record::{Older, Record};
pub use store::{Failure, Limits, NoLimits, SaveLimits, Store};
