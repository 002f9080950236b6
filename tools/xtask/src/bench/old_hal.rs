//! The emulator through embedded-hal 0.2, which `hd44780-driver` is written for.

use embedded_hal::i2c::I2c as _;
use embedded_hal_02::blocking::{delay, i2c};
use embedded_hal_02::digital::v2::OutputPin;
use lcdtui_emulator::{Emulator, I2cError, Signal};
use std::convert::Infallible;

/// The driver leaves set-up and hold times to the slowness of real pins, so these have some.
const PIN_NS: u64 = 100;

/// The bus and the delay of an emulator, or one of its pins.
pub struct Old<T>(pub T);

impl i2c::Write for Old<&Emulator> {
    type Error = I2cError;

    fn write(&mut self, address: u8, bytes: &[u8]) -> Result<(), I2cError> {
        self.0.i2c().write(address, bytes)
    }
}

impl delay::DelayUs<u16> for Old<&Emulator> {
    fn delay_us(&mut self, us: u16) {
        self.0.advance_ns(u64::from(us) * 1000);
    }
}

impl delay::DelayMs<u8> for Old<&Emulator> {
    fn delay_ms(&mut self, ms: u8) {
        self.0.advance_ns(u64::from(ms) * 1_000_000);
    }
}

impl Old<(&Emulator, Signal)> {
    fn set(&self, high: bool) {
        let (emulator, signal) = self.0;
        emulator.set_pins(&[(signal, high)]);
        emulator.advance_ns(PIN_NS);
    }
}

impl OutputPin for Old<(&Emulator, Signal)> {
    type Error = Infallible;

    fn set_low(&mut self) -> Result<(), Infallible> {
        self.set(false);
        Ok(())
    }

    fn set_high(&mut self) -> Result<(), Infallible> {
        self.set(true);
        Ok(())
    }
}
