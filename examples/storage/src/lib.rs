//! Keeps the thermostat's [`Settings`] in NOR flash, through `lcdtui-settings`.
//!
//! New firmware can use that crate directly, which reads the same flash and says more of what it
//! found.

#![no_std]

use core::ops::Range;
use embedded_storage_async::nor_flash::NorFlash;
use lcdtui_settings::Flash;
use sequential_storage::map::{MapConfig, MapConfigError, SerializationError};
use thermostat::Settings;

pub use sequential_storage::Error;

/// The settings in a range of flash.
pub struct Store<F: NorFlash>(lcdtui_settings::Store<Flash<F>>);

impl<F: NorFlash> Store<F> {
    /// Uses this range of the flash, and nothing outside it.
    ///
    /// # Errors
    /// When the range is not two or more whole pages.
    pub fn new(flash: F, range: Range<u32>) -> Result<Self, MapConfigError> {
        if range.is_empty() {
            return Err(MapConfigError::RangeTooSmall);
        }
        MapConfig::<F>::try_new(range.clone())?;
        Ok(Self(lcdtui_settings::Store::new(Flash::new(flash, range))))
    }

    /// The settings that were saved last. Blank, corrupt or unreadable flash gives the defaults.
    /// It writes nothing.
    pub async fn load(&mut self) -> Settings {
        let mut settings = Settings::DEFAULT;
        let _ = self.0.load_async(&mut settings).await;
        settings
    }

    /// Saves the settings. The page that holds the old ones is never erased.
    ///
    /// # Errors
    /// When the flash fails, or with `FullStorage` when it does not keep what is written. A record is
    /// not replaced if newer firmware wrote it, or if the last load failed to read it. Both give a
    /// `SerializationError`, and after the second you should load again.
    pub async fn save(&mut self, settings: &Settings) -> Result<(), Error<F::Error>> {
        match self.0.save_async(settings).await {
            Ok(_) => Ok(()),
            Err(lcdtui_settings::Error::Memory(error)) => Err(error),
            Err(lcdtui_settings::Error::TooLarge { .. }) => Err(Error::ItemTooBig),
            Err(lcdtui_settings::Error::NotKept | lcdtui_settings::Error::Unstable) => {
                Err(Error::FullStorage)
            }
            Err(_) => Err(SerializationError::InvalidFormat.into()),
        }
    }

    /// Gives the flash back.
    pub fn release(self) -> F {
        self.0.release().release()
    }
}
