//! A wire for the 74HC595 shift register: D4 to D7 on Q0 to Q3, then RS, E and the backlight.

use embedded_hal::{delay::DelayNs, spi::SpiDevice};
use lcdtui_hd44780::{Action, Cost, DelayProfile, Register, Transfer, Wire, Wiring};

const RS: u8 = 1 << 4;
const E: u8 = 1 << 5;
const BACKLIGHT: u8 = 1 << 6;
/// A byte at 1 MHz.
const BYTE_US: u32 = 8;

pub struct Hc595<Spi, Delay> {
    spi: Spi,
    delay: Delay,
}

impl<Spi, Delay> Hc595<Spi, Delay> {
    pub const fn new(spi: Spi, delay: Delay) -> Self {
        Self { spi, delay }
    }
}

impl<Spi, Delay> Wiring for Hc595<Spi, Delay> {
    fn cost(&self, wait_us: u16) -> Cost {
        Cost::per_transfer(5 * BYTE_US + DelayProfile::DEFAULT.longest_us(wait_us))
    }
}

impl<Spi: SpiDevice, Delay: DelayNs> Wire for Hc595<Spi, Delay> {
    type Error = Spi::Error;

    fn send(&mut self, transfers: impl Iterator<Item = Transfer>) -> Result<(), Spi::Error> {
        for transfer in transfers {
            let rs = if transfer.register == Register::Data { RS } else { 0 };
            let lines = rs | if transfer.backlight { BACKLIGHT } else { 0 };
            if transfer.action != Action::Wait {
                self.spi.write(&[lines])?;
            }
            for nibble in transfer.nibbles() {
                self.spi.write(&[lines | nibble | E])?;
                self.spi.write(&[lines | nibble])?;
            }
            if transfer.wait_us > 0 {
                self.delay.delay_us(DelayProfile::DEFAULT.ask_us(transfer.wait_us));
            }
        }
        Ok(())
    }
}
