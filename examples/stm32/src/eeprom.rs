//! A 24C32 on an async I2C bus.
//!
//! Do not put a blocking driver on the display's bus. In embassy-stm32 0.6 an async write leaves the
//! STOP flag set, and a blocking read that follows returns stale bytes and holds the bus.

use embedded_hal_async::{delay::DelayNs, i2c::I2c};
use embedded_storage_async::{ReadStorage, Storage};

/// A0 to A2 are grounded.
const ADDRESS: u8 = 0x50;
const PAGE_BYTES: usize = 32;
/// Most parts write a page in 5 ms, but the original AT24C32 may take 10 ms.
const LONGEST_WRITE_MS: u32 = 25;

/// The part.
pub struct Eeprom24c32<Bus, Delay> {
    pub bus: Bus,
    pub delay: Delay,
}

/// The two bytes that start every transfer.
fn word_address(offset: u32) -> [u8; 2] {
    let [_, _, high, low] = offset.to_be_bytes();
    [high, low]
}

impl<Bus: I2c, Delay: DelayNs> Eeprom24c32<Bus, Delay> {
    /// The part does not acknowledge while it writes, so this asks until it does.
    async fn wait_for_write(&mut self) -> Result<(), Bus::Error> {
        let mut answer = Ok(());
        for _ in 0..LONGEST_WRITE_MS {
            self.delay.delay_ms(1).await;
            // An address alone writes nothing. An empty write would be a blocking one in this HAL.
            answer = self.bus.write(ADDRESS, &word_address(0)).await;
            if answer.is_ok() {
                break;
            }
        }
        answer
    }
}

impl<Bus: I2c, Delay: DelayNs> ReadStorage for Eeprom24c32<Bus, Delay> {
    type Error = Bus::Error;

    async fn read(&mut self, offset: u32, bytes: &mut [u8]) -> Result<(), Self::Error> {
        if bytes.is_empty() {
            return Ok(());
        }
        self.bus.write_read(ADDRESS, &word_address(offset), bytes).await
    }

    fn capacity(&self) -> usize {
        4096
    }
}

impl<Bus: I2c, Delay: DelayNs> Storage for Eeprom24c32<Bus, Delay> {
    #[expect(clippy::cast_possible_truncation, reason = "a page has 32 bytes")]
    async fn write(&mut self, mut offset: u32, mut bytes: &[u8]) -> Result<(), Self::Error> {
        while !bytes.is_empty() {
            // A write that passes the end of a page would wrap round to its start.
            let len = bytes.len().min(PAGE_BYTES - offset as usize % PAGE_BYTES);
            let mut message = [0; 2 + PAGE_BYTES];
            message[..2].copy_from_slice(&word_address(offset));
            message[2..2 + len].copy_from_slice(&bytes[..len]);
            self.bus.write(ADDRESS, &message[..2 + len]).await?;
            self.wait_for_write().await?;
            offset += len as u32;
            bytes = &bytes[len..];
        }
        Ok(())
    }
}
