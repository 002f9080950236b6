//! The 74HC595 shift register.

use crate::{DelayProfile, PinMap, WireError, outputs::Outputs};
use lcdtui_hd44780::{AsyncWire, Cost, Lighting, Transfer, Wire, Wiring};

/// A 74HC595 on SPI, with its latch on the chip select. With an `embedded-hal-async` device and
/// delay, the wire is async.
///
/// Use mode 0, the highest bit first, and at most 10 MHz, because one byte is a whole pulse of E.
/// The chip never answers, so a missing one gives no error: use `repair_every`.
pub struct Hc595<Spi, Delay> {
    spi: Spi,
    delay: Delay,
    profile: DelayProfile,
    outputs: Outputs<8>,
    /// The eight clocks of a byte, rounded up.
    byte_us: u16,
}

impl<Spi, Delay> Hc595<Spi, Delay> {
    /// A 74HC595 with [Adafruit's](PinMap::ADAFRUIT_SPI) pins, on a 1 MHz bus.
    pub const fn new(spi: Spi, delay: Delay) -> Self {
        let outputs = Outputs::new(PinMap::ADAFRUIT_SPI);
        Self { spi, delay, profile: DelayProfile::DEFAULT, outputs, byte_us: 8 }
    }

    /// Sets the pin map.
    #[must_use]
    pub const fn with_pin_map(mut self, map: PinMap<8>) -> Self {
        self.outputs.map = map;
        self
    }

    /// Says how fast the bus runs, which budgets depend on. It does not set the clock.
    #[must_use]
    pub const fn with_khz(mut self, khz: u16) -> Self {
        self.byte_us = 8000_u16.div_ceil(if khz == 0 { 1 } else { khz });
        self
    }

    /// Says what the delay is really like.
    #[must_use]
    pub const fn with_delay_profile(mut self, profile: DelayProfile) -> Self {
        self.profile = profile;
        self
    }

    /// Gives the device and the delay back.
    pub fn release(self) -> (Spi, Delay) {
        (self.spi, self.delay)
    }
}

impl<Spi, Delay> Wiring for Hc595<Spi, Delay> {
    const CHORES: u8 = 1;

    fn cost(&self, wait_us: u16) -> Cost {
        Cost::per_transfer(5 * u32::from(self.byte_us) + self.profile.longest_us(wait_us))
    }

    fn switches_backlight(&self) -> bool {
        self.outputs.map.has_lights()
    }

    fn set_lighting(&mut self, lighting: Lighting) -> u8 {
        self.outputs.set_lighting(lighting).into()
    }
}

/// Writes the I/O once, for the blocking trait and for the async one.
macro_rules! io {
    ($Wire:ident, $SpiDevice:path, $DelayNs:path $(, $async:ident, $await:ident)?) => {
        impl<Spi: $SpiDevice, Delay: $DelayNs> $Wire for Hc595<Spi, Delay> {
            type Error = WireError<Spi::Error>;

            $($async)? fn send(
                &mut self,
                transfers: impl Iterator<Item = Transfer>,
            ) -> Result<(), Self::Error> {
                for transfer in transfers {
                    let states = self.outputs.states(&transfer);
                    for state in states.ok_or(WireError::NoSecondEnable { chip: "74HC595" })? {
                        let [byte, _] = state.to_le_bytes();
                        self.spi.write(&[byte])$(.$await)?.map_err(WireError::Spi)?;
                    }
                    if transfer.wait_us > 0 {
                        self.delay.delay_us(self.profile.ask_us(transfer.wait_us))$(.$await)?;
                    }
                }
                Ok(())
            }
        }
    };
}

io!(Wire, embedded_hal::spi::SpiDevice, embedded_hal::delay::DelayNs);
#[rustfmt::skip]
io!(AsyncWire, embedded_hal_async::spi::SpiDevice, embedded_hal_async::delay::DelayNs, async, await);
