//! Controllers on I2C.

use crate::dimmer::{Chore, Dimmer, MOST_CHORES, RESET_US};
use crate::message::{BYTES_BETWEEN_WRITES, Message};
use crate::{DelayProfile, Light, WireError};
use lcdtui_hd44780::{Action, AsyncWire, Cost, Lighting, Transfer, Wire, Wiring};

/// A controller with I2C built in, and the chip of its backlight if it has one. With an
/// `embedded-hal-async` bus and delay, the wire is async.
///
/// A run of cells is one write of at most `LIMIT` bytes, whose buffer is on the stack during a
/// flush. The wire never reads: that can hang the bus of an AiP31068.
pub struct SerialI2c<I2c, Delay, const LIMIT: usize = 96> {
    i2c: I2c,
    delay: Delay,
    options: Options,
}

struct Options {
    chip: &'static str,
    address: u8,
    /// The nine clocks of a byte, rounded down.
    byte_us: u16,
    profile: DelayProfile,
    dimmer: Option<Dimmer>,
}

impl<I2c, Delay> SerialI2c<I2c, Delay> {
    /// An AiP31068 at 0x3E, as on Grove, DFRobot and Waveshare boards, on a 100 kHz bus.
    pub const fn aip31068(i2c: I2c, delay: Delay) -> Self {
        Self::of(i2c, delay, "AiP31068", 0x3E)
    }

    /// An ST7032 at 0x3E, on a 100 kHz bus.
    pub const fn st7032(i2c: I2c, delay: Delay) -> Self {
        Self::of(i2c, delay, "ST7032", 0x3E)
    }

    /// An ST7036 at 0x3C, on a 100 kHz bus. Below 4.5 V it takes 300 kHz at most.
    pub const fn st7036(i2c: I2c, delay: Delay) -> Self {
        Self::of(i2c, delay, "ST7036", 0x3C)
    }

    /// A US2066 or an SSD1311 at 0x3C, on a 100 kHz bus.
    pub const fn us2066(i2c: I2c, delay: Delay) -> Self {
        Self::of(i2c, delay, "US2066", 0x3C)
    }
}

impl<I2c, Delay, const LIMIT: usize> SerialI2c<I2c, Delay, LIMIT> {
    /// Any of these controllers at a 7-bit address, on a 100 kHz bus, with the
    /// [write limit](Self::with_write_limit) taken from the type. Use it in a `const` or a `static`,
    /// where Rust does not allow `with_write_limit`.
    pub const fn new_limited(i2c: I2c, delay: Delay, address: u8) -> Self {
        Self::of(i2c, delay, "display controller", address)
    }

    const fn of(i2c: I2c, delay: Delay, chip: &'static str, address: u8) -> Self {
        const { assert!(LIMIT >= 2, "a write needs room for a control byte and an instruction") };
        let options =
            Options { chip, address, byte_us: 90, profile: DelayProfile::DEFAULT, dimmer: None };
        Self { i2c, delay, options }
    }

    /// Sets the 7-bit address: 0x3C to 0x3F for an ST7036, and 0x3C or 0x3D for a US2066.
    #[must_use]
    pub const fn with_address(mut self, address: u8) -> Self {
        self.options.address = address;
        self
    }

    /// Adds the backlight's chip. Without this, nothing is written to one, and it stays dark.
    ///
    /// If the chip does not answer, the text still shows, and each finished flush returns an error
    /// that names the chip.
    #[must_use]
    pub const fn with_light(mut self, light: Light) -> Self {
        self.options.dimmer = Some(Dimmer::new(light));
        self
    }

    /// Says how fast the bus runs, which budgets and the spacing of instructions depend on. It does
    /// not set the clock. These chips take 400 kHz at most.
    #[must_use]
    pub const fn with_khz(mut self, khz: u16) -> Self {
        self.options.byte_us = 9000 / if khz == 0 { 1 } else { khz };
        self
    }

    /// Says what the delay is really like. The wire sleeps only for waits that the bus is too fast for.
    #[must_use]
    pub const fn with_delay_profile(mut self, profile: DelayProfile) -> Self {
        self.options.profile = profile;
        self
    }

    /// Sets the most bytes in one write, for a HAL with a limit or a chip with little stack.
    pub fn with_write_limit<const BYTES: usize>(self) -> SerialI2c<I2c, Delay, BYTES> {
        let Self { i2c, delay, options } = self;
        let (chip, address) = (options.chip, options.address);
        SerialI2c { options, ..SerialI2c::of(i2c, delay, chip, address) }
    }

    /// Gives the bus and the delay back.
    pub fn release(self) -> (I2c, Delay) {
        (self.i2c, self.delay)
    }
}

impl Options {
    /// How many bytes on the bus take as long as a wait. `None` if the wire must sleep instead.
    fn bytes_for(&self, wait_us: u16) -> Option<u16> {
        (0..=BYTES_BETWEEN_WRITES).find(|bytes| wait_us <= bytes * self.byte_us)
    }
}

impl<I2c, Delay, const LIMIT: usize> Wiring for SerialI2c<I2c, Delay, LIMIT> {
    const EIGHT_BIT: bool = true;
    const CHORES: u8 = MOST_CHORES;

    fn cost(&self, wait_us: u16) -> Cost {
        let Options { byte_us, profile, dimmer, .. } = &self.options;
        // At worst an instruction is a write of its own, as a chore is: 29 clocks.
        let write_us = (u32::from(*byte_us) + 1) * 13 / 4 + 1;
        let sleeps = self.options.bytes_for(wait_us).is_none();
        let instruction_us = write_us + if sleeps { profile.longest_us(wait_us) } else { 0 };
        let resets = dimmer.as_ref().is_some_and(|dimmer| dimmer.light.reset.is_some());
        let reset_us = if resets { profile.longest_us(RESET_US) } else { 0 };
        Cost::per_transfer(instruction_us.max(reset_us))
    }

    /// Where data can follow data at once, a cell is one byte, and an address at least three.
    fn rewrites_gaps(&self, data_wait_us: u16) -> bool {
        data_wait_us <= self.options.byte_us
    }

    fn switches_backlight(&self) -> bool {
        self.options.dimmer.is_some()
    }

    fn dims_backlight(&self) -> bool {
        self.options.dimmer.is_some()
    }

    fn is_light_missing(&self) -> bool {
        self.options.dimmer.as_ref().is_some_and(Dimmer::is_missing)
    }

    fn set_lighting(&mut self, lighting: Lighting) -> u8 {
        self.options.dimmer.as_mut().map_or(0, |dimmer| dimmer.set(lighting))
    }
}

/// Writes the I/O once, for the blocking trait and for the async one.
macro_rules! io {
    ($Wire:ident, $I2c:path, $DelayNs:path, $write:ident, $chore:ident $(, $async:ident, $await:ident)?) => {
        impl<I2c: $I2c, Delay: $DelayNs, const LIMIT: usize> SerialI2c<I2c, Delay, LIMIT> {
            $($async)? fn $write(&mut self, message: &mut Message<LIMIT>) -> Result<(), WireError<I2c::Error>> {
                if message.bytes().is_empty() {
                    return Ok(());
                }
                let Options { chip, address, .. } = self.options;
                let written = self.i2c.write(address, message.bytes())$(.$await)?;
                message.clear();
                if let (Err(_), Some(dimmer)) = (&written, &mut self.options.dimmer) {
                    dimmer.note_controller_failed();
                }
                written.map_err(|source| WireError::of_i2c(chip, address, source))
            }

            $($async)? fn $chore(&mut self) -> Result<(), WireError<I2c::Error>> {
                let Some(dimmer) = &mut self.options.dimmer else { return Ok(()) };
                let Light { chip, address, .. } = dimmer.light;
                match dimmer.next() {
                    Some(Chore::Write(bytes)) => {
                        let written = self.i2c.write(address, &bytes)$(.$await)?;
                        if let Err(source) = written {
                            dimmer.note_failed();
                            return Err(WireError::of_i2c(chip, address, source));
                        }
                        dimmer.note_written();
                    }
                    // If the chip is absent, the next write finds that out.
                    Some(Chore::Reset(bytes)) => _ = self.i2c.write(address, &bytes)$(.$await)?,
                    Some(Chore::AwaitReset) => {
                        self.delay.delay_us(self.options.profile.ask_us(RESET_US))$(.$await)?;
                    }
                    None => {}
                }
                Ok(())
            }
        }

        impl<I2c: $I2c, Delay: $DelayNs, const LIMIT: usize> $Wire for SerialI2c<I2c, Delay, LIMIT> {
            type Error = WireError<I2c::Error>;

            $($async)? fn send(
                &mut self,
                transfers: impl Iterator<Item = Transfer>,
            ) -> Result<(), Self::Error> {
                let (mut message, mut gap) = (Message::new(), 0);
                // An error of the light is kept until the text has been sent.
                let mut light_result = Ok(());
                for transfer in transfers {
                    if transfer.enables > 1 {
                        return Err(WireError::NoSecondEnable { chip: self.options.chip });
                    }
                    match transfer.action {
                        Action::Wait => {}
                        Action::Release => {
                            // A lone control byte does nothing, but shows that the chip is there
                            // before the wait for its power begins.
                            self.$write(&mut message)$(.$await)??;
                            message.push_probe();
                            self.$write(&mut message)$(.$await)??;
                            if let Some(dimmer) = &mut self.options.dimmer {
                                dimmer.restart(transfer.is_repair);
                            }
                        }
                        Action::Backlight if light_result.is_err() => {}
                        Action::Backlight => light_result = self.$chore()$(.$await)?,
                        Action::Pulse(byte) | Action::Byte(byte) => {
                            if !message.push(transfer.register, byte, gap) {
                                self.$write(&mut message)$(.$await)??;
                                message.push(transfer.register, byte, gap);
                            }
                            gap = 0;
                        }
                    }
                    if let Some(bytes) = self.options.bytes_for(transfer.wait_us) {
                        gap = gap.max(bytes);
                    } else {
                        self.$write(&mut message)$(.$await)??;
                        self.delay.delay_us(self.options.profile.ask_us(transfer.wait_us))$(.$await)?;
                    }
                }
                self.$write(&mut message)$(.$await)?.and(light_result)
            }
        }
    };
}

io!(Wire, embedded_hal::i2c::I2c, embedded_hal::delay::DelayNs, write, chore);
#[rustfmt::skip]
io!(
    AsyncWire, embedded_hal_async::i2c::I2c, embedded_hal_async::delay::DelayNs,
    write_async, chore_async, async, await
);
