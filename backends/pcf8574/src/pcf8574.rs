//! The wire and its options.

use crate::{DelayProfile, Error, PinMap, error::may_be_absent, port::Port};
use heapless::Vec;
use lcdtui_hd44780::{AsyncReadWire, AsyncWire, Cost, Read, ReadWire, Transfer, Wire, Wiring};

/// The I2C backpack. With an `embedded-hal-async` bus and delay, the wire is async.
///
/// A frame goes out in as few writes as `LIMIT` allows. The buffer for one is on the stack, and only
/// during a flush.
///
/// Reading needs a backpack that wires R/W. Some ground it, and there a read writes garbage.
pub struct Pcf8574<I2c, Delay, const LIMIT: usize = 255> {
    i2c: I2c,
    delay: Delay,
    address: u8,
    port: Port,
}

impl<I2c, Delay> Pcf8574<I2c, Delay> {
    /// A backpack at address 0x27 with the [common](PinMap::COMMON) pins, on a 100 kHz bus.
    pub const fn new(i2c: I2c, delay: Delay) -> Self {
        Self::new_limited(i2c, delay)
    }
}

impl<I2c, Delay, const LIMIT: usize> Pcf8574<I2c, Delay, LIMIT> {
    /// As [`new`](Pcf8574::new), with the [write limit](Self::with_write_limit) taken from the
    /// type. Use it in a `const` or a `static`, where Rust does not allow `with_write_limit`.
    pub const fn new_limited(i2c: I2c, delay: Delay) -> Self {
        const { assert!(LIMIT > 0, "the write limit must be at least one byte") };
        Self { i2c, delay, address: 0x27, port: Port::new(PinMap::COMMON) }
    }

    /// Sets the 7-bit address: 0x20 to 0x27, or 0x38 to 0x3F for a PCF8574A.
    #[must_use]
    pub const fn with_address(mut self, address: u8) -> Self {
        self.address = address;
        self
    }

    /// Sets the pin map, and with it the polarity of the backlight.
    #[must_use]
    pub const fn with_pin_map(mut self, map: PinMap) -> Self {
        self.set_pin_map(map);
        self
    }

    pub(crate) const fn set_pin_map(&mut self, map: PinMap) {
        self.port.map = map;
    }

    /// Says how fast the bus runs, which padding and budgets depend on. It does not set the clock.
    ///
    /// The chip is rated for 100 kHz. At 400 kHz the bytes no longer cover the controller's
    /// execution time, so the wire adds one to each instruction.
    #[must_use]
    pub const fn with_khz(mut self, khz: u16) -> Self {
        self.port.set_clock(khz, 1);
        self
    }

    /// Says what the delay is really like. The wire sleeps only for waits that are too long to pad.
    #[must_use]
    pub const fn with_delay_profile(mut self, profile: DelayProfile) -> Self {
        self.port.delay = profile;
        self
    }

    /// Sets the most bytes in one write, for a HAL with a limit or a chip with little stack.
    /// The default of 255 is safe in the nRF, STM32, ESP32 and Linux HALs.
    pub fn with_write_limit<const BYTES: usize>(self) -> Pcf8574<I2c, Delay, BYTES> {
        let Self { i2c, delay, address, port } = self;
        Pcf8574 { address, port, ..Pcf8574::new_limited(i2c, delay) }
    }

    /// The address in use.
    pub const fn address(&self) -> u8 {
        self.address
    }

    /// Gives the bus and the delay back.
    pub fn release(self) -> (I2c, Delay) {
        (self.i2c, self.delay)
    }
}

impl<I2c, Delay, const LIMIT: usize> Wiring for Pcf8574<I2c, Delay, LIMIT> {
    fn cost(&self, wait_us: u16) -> Cost {
        // Start, address and stop are eleven clocks.
        let byte_us = self.port.longest_byte_us();
        self.port.cost(wait_us, byte_us + byte_us / 4 + 1, LIMIT)
    }

    /// A cell takes four bytes, and an address between two cells six. With padding, both take five.
    fn rewrites_gaps(&self, data_wait_us: u16) -> bool {
        self.port.covers(data_wait_us)
    }

    fn switches_backlight(&self) -> bool {
        self.port.map.backlight != 0
    }
}

/// Writes the I/O once, for the blocking traits and for the async ones.
macro_rules! io {
    (
        $Wire:ident, $ReadWire:ident, $I2c:path, $DelayNs:path,
        $probe:ident, $write:ident, $exchange:ident, $sleep:ident
        $(, $async:ident, $await:ident)?
    ) => {
        impl<I2c: $I2c, Delay: $DelayNs, const LIMIT: usize> Pcf8574<I2c, Delay, LIMIT> {
            /// Looks for the backpack at every address that one can have, and uses the first that
            /// answers.
            ///
            /// It cannot tell a backpack from another chip, which the display would then write to.
            /// Use it only on a bus where nothing else has such an address.
            ///
            /// # Errors
            /// [`Error::NotFound`] when nothing answers, or [`Error::I2c`] when the bus fails. An
            /// error of no known kind counts as no answer, which is how some HALs report that.
            pub $($async)? fn $probe(&mut self) -> Result<u8, Error<I2c::Error>> {
                for address in (0x20..0x28).rev().chain((0x38..0x40).rev()) {
                    match self.i2c.read(address, &mut [0])$(.$await)? {
                        Ok(()) => {
                            self.address = address;
                            return Ok(address);
                        }
                        Err(error) if may_be_absent(&error) => {}
                        Err(source) => return Err(Error::I2c { address, source }),
                    }
                }
                Err(Error::NotFound)
            }

            /// Writes some bytes, and then reads the pins. The bytes are passed by value so that they
            /// are in RAM: a constant is in flash, which the DMA of an nRF chip cannot read.
            pub(crate) $($async)? fn $exchange<const COUNT: usize>(
                &mut self,
                bytes: [u8; COUNT],
            ) -> Result<u8, Error<I2c::Error>> {
                for bytes in bytes.chunks(LIMIT) {
                    self.$write(bytes)$(.$await)??;
                }
                let (address, mut pins) = (self.address, [0]);
                let sampled = self.i2c.read(address, &mut pins)$(.$await)?;
                sampled.map_err(|source| Error::I2c { address, source })?;
                Ok(pins[0])
            }

            pub(crate) $($async)? fn $sleep(&mut self, wait_us: u16) {
                self.delay.delay_us(self.port.delay.ask_us(wait_us))$(.$await)?;
            }

            $($async)? fn $write(&mut self, bytes: &[u8]) -> Result<(), Error<I2c::Error>> {
                if bytes.is_empty() {
                    return Ok(());
                }
                let address = self.address;
                let written = self.i2c.write(address, bytes)$(.$await)?;
                written.map_err(|source| Error::I2c { address, source })
            }
        }

        impl<I2c: $I2c, Delay: $DelayNs, const LIMIT: usize> $Wire for Pcf8574<I2c, Delay, LIMIT> {
            type Error = Error<I2c::Error>;

            $($async)? fn send(
                &mut self,
                transfers: impl Iterator<Item = Transfer>,
            ) -> Result<(), Self::Error> {
                let mut buffer = Vec::<u8, LIMIT>::new();
                for transfer in transfers {
                    let enable = self.port.enable(transfer.enables).ok_or(Error::NoSecondEnable)?;
                    for byte in self.port.encode(&transfer, enable) {
                        while buffer.push(byte).is_err() {
                            self.$write(&buffer)$(.$await)??;
                            buffer.clear();
                        }
                    }
                    if !self.port.pad(transfer.wait_us) {
                        self.$write(&buffer)$(.$await)??;
                        buffer.clear();
                        self.$sleep(transfer.wait_us)$(.$await)?;
                    }
                }
                self.$write(&buffer)$(.$await)?
            }
        }

        impl<I2c: $I2c, Delay: $DelayNs, const LIMIT: usize> $ReadWire for Pcf8574<I2c, Delay, LIMIT> {
            $($async)? fn read(&mut self, read: Read) -> Result<u8, Self::Error> {
                let enable = self.port.enable(read.enables).ok_or(Error::NoSecondEnable)?;
                if self.port.map.rw == 0 {
                    return Err(Error::NoReadLine);
                }
                let (rest, leads) = self.port.begin_read(read.register);
                for _ in 1..leads {
                    self.$write(&[rest])$(.$await)??;
                }
                let mut byte = 0;
                for _nibble in 0..2 {
                    let pins = self.$exchange([rest, rest | enable])$(.$await)??;
                    byte = byte << 4 | self.port.nibble_from_pins(pins);
                }
                self.$write(&[rest])$(.$await)??;
                if !self.port.pad(read.wait_us) {
                    self.$sleep(read.wait_us)$(.$await)?;
                }
                Ok(byte)
            }
        }
    };
}

#[rustfmt::skip]
io!(
    Wire, ReadWire, embedded_hal::i2c::I2c, embedded_hal::delay::DelayNs,
    probe, write, exchange, sleep
);
#[rustfmt::skip]
io!(
    AsyncWire, AsyncReadWire, embedded_hal_async::i2c::I2c, embedded_hal_async::delay::DelayNs,
    probe_async, write_async, exchange_async, sleep_async, async, await
);
