//! Memory chips, with the blocking traits and the async ones.

use embedded_storage::nor_flash::{self, ErrorType, NorFlashErrorKind};
use embedded_storage_async::nor_flash as async_flash;

/// Byte EEPROM.
pub struct Bytes(pub Vec<u8>);

impl embedded_storage::ReadStorage for Bytes {
    type Error = ();

    fn read(&mut self, address: u32, bytes: &mut [u8]) -> Result<(), ()> {
        let start = address as usize;
        Ok(bytes.copy_from_slice(self.0.get(start..start + bytes.len()).ok_or(())?))
    }

    fn capacity(&self) -> usize {
        self.0.len()
    }
}

impl embedded_storage::Storage for Bytes {
    fn write(&mut self, address: u32, bytes: &[u8]) -> Result<(), ()> {
        let start = address as usize;
        Ok(self.0.get_mut(start..start + bytes.len()).ok_or(())?.copy_from_slice(bytes))
    }
}

impl embedded_storage_async::ReadStorage for Bytes {
    type Error = ();

    async fn read(&mut self, address: u32, bytes: &mut [u8]) -> Result<(), ()> {
        embedded_storage::ReadStorage::read(self, address, bytes)
    }

    fn capacity(&self) -> usize {
        self.0.len()
    }
}

impl embedded_storage_async::Storage for Bytes {
    async fn write(&mut self, address: u32, bytes: &[u8]) -> Result<(), ()> {
        embedded_storage::Storage::write(self, address, bytes)
    }
}

/// Some pages of NOR flash, from the address `START`. It reads words of `READ` bytes, and writes
/// words of `WRITE` bytes.
pub struct Nor<const START: u32, const READ: usize, const WRITE: usize, const PAGE: usize>(
    pub Vec<u8>,
);

impl<const START: u32, const READ: usize, const WRITE: usize, const PAGE: usize>
    Nor<START, READ, WRITE, PAGE>
{
    pub fn range(&self) -> core::ops::Range<u32> {
        START..START + self.0.len() as u32
    }

    fn at(
        &mut self,
        address: u32,
        len: usize,
        unit: usize,
    ) -> Result<&mut [u8], NorFlashErrorKind> {
        if address as usize % unit != 0 || len % unit != 0 {
            return Err(NorFlashErrorKind::NotAligned);
        }
        let start = address.wrapping_sub(START) as usize;
        self.0.get_mut(start..start + len).ok_or(NorFlashErrorKind::OutOfBounds)
    }
}

impl<const START: u32, const READ: usize, const WRITE: usize, const PAGE: usize> ErrorType
    for Nor<START, READ, WRITE, PAGE>
{
    type Error = NorFlashErrorKind;
}

macro_rules! flash {
    ($traits:ident $(, $async:tt)?) => {
        impl<const START: u32, const READ: usize, const WRITE: usize, const PAGE: usize>
            $traits::ReadNorFlash for Nor<START, READ, WRITE, PAGE>
        {
            const READ_SIZE: usize = READ;

            $($async)? fn read(&mut self, address: u32, bytes: &mut [u8]) -> Result<(), Self::Error> {
                Ok(bytes.copy_from_slice(self.at(address, bytes.len(), READ)?))
            }

            fn capacity(&self) -> usize {
                self.range().end as usize
            }
        }

        impl<const START: u32, const READ: usize, const WRITE: usize, const PAGE: usize>
            $traits::NorFlash for Nor<START, READ, WRITE, PAGE>
        {
            const WRITE_SIZE: usize = WRITE;
            const ERASE_SIZE: usize = PAGE;

            $($async)? fn erase(&mut self, from: u32, to: u32) -> Result<(), Self::Error> {
                Ok(self.at(from, (to - from) as usize, PAGE)?.fill(0xFF))
            }

            $($async)? fn write(&mut self, address: u32, bytes: &[u8]) -> Result<(), Self::Error> {
                let cells = self.at(address, bytes.len(), WRITE)?;
                Ok(cells.iter_mut().zip(bytes).for_each(|(cell, byte)| *cell &= byte))
            }
        }
    };
}

flash!(nor_flash);
flash!(async_flash, async);

/// With the sizes of embassy-rp's driver.
pub type Pico = Nor<0x1F_C000, 1, 1, 4096>;
/// With the sizes of esp-storage's driver.
pub type Esp32c3 = Nor<0x9000, 4, 4, 4096>;
/// With the sizes of an STM32G0's own flash.
pub type Stm32g0 = Nor<0x1_F000, 1, 8, 2048>;
