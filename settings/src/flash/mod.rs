//! Records in NOR flash.

mod blocking;
mod chip;
mod error;
mod layout1;
mod layout2;
mod log;
mod place;

use crate::{AsyncMemory, Contents, Error, Memory};
use blocking::Blocking;
use chip::Chip;
use core::ops::Range;
use embassy_futures::block_on;
use log::Log;

pub use sequential_storage::Error as FlashError;

/// Two or more whole pages of NOR flash, behind the `NorFlash` trait of `embedded-storage` or
/// `embedded-storage-async`. It needs the `flash` feature.
///
/// Each record is added after the last, with a header of 11 bytes. When a page is full, the next is
/// erased, so the page with the newest record never is. No word is written twice, and a load writes
/// nothing. A record must be shorter than `BUFFER`, and fit a page.
#[derive(Debug)]
pub struct Flash<F, const BUFFER: usize = 256> {
    chip: F,
    range: Range<u32>,
    log: Log,
}

impl<F> Flash<F> {
    /// Uses this range of addresses, and nothing outside it, for records of up to 255 bytes.
    pub const fn new(chip: F, range: Range<u32>) -> Self {
        Self { chip, range, log: Log::NEW }
    }
}

impl<F, const BUFFER: usize> Flash<F, BUFFER> {
    /// Makes room for records of up to `BYTES - 1` bytes. Later firmware may raise it, but must not
    /// lower it.
    pub fn with_buffer<const BYTES: usize>(self) -> Flash<F, BYTES> {
        Flash { chip: self.chip, range: self.range, log: self.log }
    }

    /// Gives the driver back.
    pub fn release(self) -> F {
        self.chip
    }
}

impl<F: embedded_storage_async::nor_flash::NorFlash, const BUFFER: usize> AsyncMemory
    for Flash<F, BUFFER>
{
    type Error = FlashError<F::Error>;

    async fn read(&mut self, buffer: &mut [u8]) -> Result<Contents, Error<Self::Error>> {
        let mut chip = Chip::new(&mut self.chip, &self.range, BUFFER)?;
        self.log.read(&mut chip, buffer).await
    }

    async fn write(&mut self, record: &[u8]) -> Result<(), Error<Self::Error>> {
        let mut chip = Chip::new(&mut self.chip, &self.range, BUFFER)?;
        self.log.write(&mut chip, record).await
    }
}

impl<F: embedded_storage::nor_flash::NorFlash, const BUFFER: usize> Memory for Flash<F, BUFFER> {
    type Error = FlashError<F::Error>;

    fn read(&mut self, buffer: &mut [u8]) -> Result<Contents, Error<Self::Error>> {
        let mut chip = Chip::new(Blocking(&mut self.chip), &self.range, BUFFER)?;
        block_on(self.log.read(&mut chip, buffer))
    }

    fn write(&mut self, record: &[u8]) -> Result<(), Error<Self::Error>> {
        let mut chip = Chip::new(Blocking(&mut self.chip), &self.range, BUFFER)?;
        block_on(self.log.write(&mut chip, record))
    }
}
