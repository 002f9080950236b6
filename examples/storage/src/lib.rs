//! Keeps the thermostat's [`Settings`] in NOR flash.
//!
//! Each save appends a versioned record to a `sequential-storage` map, which spreads the wear.
//! After a power cut at any byte, the next load gives the old settings or the new ones.

#![no_std]

use core::ops::Range;
use embedded_storage_async::nor_flash::NorFlash;
use sequential_storage::cache::{Cache, Uncached};
use sequential_storage::map::{MapConfig, MapConfigError, MapStorage};
use thermostat::Settings;

pub use sequential_storage::Error;

/// The map's key for the record. Flash in the field has it, so it never changes.
const KEY: u8 = 1;

/// Room for a record and its key, and for a longer record that later firmware left behind. Some
/// flash drivers need the alignment.
#[repr(align(4))]
struct Buffer([u8; 128]);

const _: () = assert!(Settings::RECORD_LEN < size_of::<Buffer>());

/// The settings in a range of flash.
pub struct Store<F: NorFlash> {
    map: MapStorage<u8, F, Cache<Uncached, Uncached, Uncached, u8>>,
    buffer: Buffer,
}

impl<F: NorFlash> Store<F> {
    /// Uses this range of the flash, and nothing outside it.
    ///
    /// # Errors
    /// When the range is not two or more whole pages.
    pub fn new(flash: F, range: Range<u32>) -> Result<Self, MapConfigError> {
        if range.is_empty() {
            return Err(MapConfigError::RangeTooSmall);
        }
        let map = MapStorage::new(flash, MapConfig::try_new(range)?, Cache::new_uncached());
        Ok(Self { map, buffer: Buffer([0; _]) })
    }

    /// The settings that were saved last. Blank, corrupt or unreadable flash gives the defaults.
    pub async fn load(&mut self) -> Settings {
        let record = self.fetch().await.ok().flatten();
        record.and_then(Settings::from_record).unwrap_or(Settings::DEFAULT)
    }

    /// Saves the settings. If the range is too corrupt to take them, it is erased first.
    ///
    /// # Errors
    /// When the flash fails.
    pub async fn save(&mut self, settings: &Settings) -> Result<(), Error<F::Error>> {
        let record = settings.to_record();
        match self.append(&record).await {
            Ok(true) => return Ok(()),
            // This may be the power going, and the old record may be good: erase nothing.
            Err(error @ Error::Storage { .. }) => return Err(error),
            Ok(false) | Err(_) => self.map.erase_all().await?,
        }
        self.map.store_item(&mut self.buffer.0, &KEY, &record.as_slice()).await
    }

    /// Gives the flash back.
    pub fn release(self) -> F {
        self.map.destroy().0
    }

    /// Adds a record, and says whether it reads back.
    async fn append(&mut self, record: &[u8]) -> Result<bool, Error<F::Error>> {
        self.map.store_item(&mut self.buffer.0, &KEY, &record).await?;
        Ok(self.fetch().await? == Some(record))
    }

    async fn fetch(&mut self) -> Result<Option<&[u8]>, Error<F::Error>> {
        self.map.fetch_item(&mut self.buffer.0, &KEY).await
    }
}
