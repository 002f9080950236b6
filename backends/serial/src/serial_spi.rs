//! Controllers on SPI.

use crate::{DelayProfile, WireError};
use core::convert::Infallible;
use embedded_hal::digital::OutputPin;
use lcdtui_hd44780::{Action, AsyncWire, Cost, Register, Transfer, Wire, Wiring};

/// A controller with SPI built in. With an `embedded-hal-async` device and delay, the wire is async.
///
/// Use mode 3, with the highest bit first. The chip never answers, so a missing one gives no
/// error: use `repair_every`.
pub struct SerialSpi<Spi, Delay, Rs> {
    spi: Spi,
    delay: Delay,
    rs: Rs,
    chip: &'static str,
    /// The eight clocks of a byte, rounded up.
    byte_us: u16,
    profile: DelayProfile,
}

/// In place of an RS pin: the US2066 is told the register in a byte before each instruction.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct StartByte;

impl<Spi, Delay, Rs: OutputPin> SerialSpi<Spi, Delay, Rs> {
    /// An ST7032, on a 1 MHz bus. It takes 5 MHz at most.
    pub const fn st7032(spi: Spi, rs: Rs, delay: Delay) -> Self {
        Self::of(spi, delay, rs, "ST7032")
    }

    /// An ST7036, on a 1 MHz bus. It takes 5 MHz at most.
    pub const fn st7036(spi: Spi, rs: Rs, delay: Delay) -> Self {
        Self::of(spi, delay, rs, "ST7036")
    }
}

impl<Spi, Delay> SerialSpi<Spi, Delay, StartByte> {
    /// A US2066 or an SSD1311, on a 1 MHz bus, which is the most that it takes.
    pub const fn us2066(spi: Spi, delay: Delay) -> Self {
        Self::of(spi, delay, StartByte, "US2066")
    }
}

impl<Spi, Delay, Rs> SerialSpi<Spi, Delay, Rs> {
    const fn of(spi: Spi, delay: Delay, rs: Rs, chip: &'static str) -> Self {
        Self { spi, delay, rs, chip, byte_us: 8, profile: DelayProfile::DEFAULT }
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

    /// Gives the device, the RS pin and the delay back.
    pub fn release(self) -> (Spi, Rs, Delay) {
        (self.spi, self.rs, self.delay)
    }
}

/// How an instruction's register reaches the chip. Nothing outside this crate can name it.
pub trait Framing {
    type Error;
    /// The bytes of one instruction.
    const BYTES: u8;

    fn frame(&mut self, register: Register, byte: u8) -> Result<[u8; 3], Self::Error>;
}

impl<Rs: OutputPin> Framing for Rs {
    type Error = Rs::Error;
    const BYTES: u8 = 1;

    fn frame(&mut self, register: Register, byte: u8) -> Result<[u8; 3], Rs::Error> {
        self.set_state((register == Register::Data).into())?;
        Ok([byte, 0, 0])
    }
}

impl Framing for StartByte {
    type Error = Infallible;
    const BYTES: u8 = 3;

    /// Each nibble has a byte of its own, with the lowest bit first.
    fn frame(&mut self, register: Register, byte: u8) -> Result<[u8; 3], Infallible> {
        let start = if register == Register::Data { 0xFA } else { 0xF8 };
        Ok([start, byte.reverse_bits() & 0xF0, byte.reverse_bits() << 4])
    }
}

impl<Spi, Delay, Rs: Framing> Wiring for SerialSpi<Spi, Delay, Rs> {
    const EIGHT_BIT: bool = true;

    fn cost(&self, wait_us: u16) -> Cost {
        let frame_us = u32::from(Rs::BYTES) * u32::from(self.byte_us);
        Cost::per_transfer(frame_us + self.profile.longest_us(wait_us))
    }

    fn switches_backlight(&self) -> bool {
        false
    }
}

/// Writes the I/O once, for the blocking trait and for the async one.
macro_rules! io {
    ($Wire:ident, $SpiDevice:path, $DelayNs:path $(, $async:ident, $await:ident)?) => {
        impl<Spi: $SpiDevice, Delay: $DelayNs, Rs: Framing> $Wire for SerialSpi<Spi, Delay, Rs> {
            type Error = WireError<Spi::Error, Rs::Error>;

            $($async)? fn send(
                &mut self,
                transfers: impl Iterator<Item = Transfer>,
            ) -> Result<(), Self::Error> {
                for transfer in transfers {
                    if transfer.enables > 1 {
                        return Err(WireError::NoSecondEnable { chip: self.chip });
                    }
                    if let Action::Pulse(byte) | Action::Byte(byte) = transfer.action {
                        let frame = self.rs.frame(transfer.register, byte).map_err(WireError::Pin)?;
                        let frame = frame.get(..Rs::BYTES.into()).unwrap_or_default();
                        self.spi.write(frame)$(.$await)?.map_err(WireError::Spi)?;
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
