//! The MCP23008 and the MCP23017.

use crate::registers::{Register, SETUP_WRITES, setup_write};
use crate::{DelayProfile, PinMap, Pressed, WireError, outputs::Outputs};
use heapless::Vec;
use lcdtui_hd44780::{Action, AsyncWire, Cost, Lighting, Transfer, Wire, Wiring};

/// An MCP23008, as on Adafruit's backpack.
pub type Mcp23008<I2c, Delay, const LIMIT: usize = 255> = Mcp<I2c, Delay, 8, LIMIT>;
/// An MCP23017, as on Adafruit's RGB shield and Pi plate. It takes two bytes for each state of the
/// pins, so it is half as fast.
pub type Mcp23017<I2c, Delay, const LIMIT: usize = 255> = Mcp<I2c, Delay, 16, LIMIT>;

/// One of Microchip's I2C expanders. With an `embedded-hal-async` bus and delay, the wire is async.
///
/// A frame goes out in as few writes as `LIMIT` allows. The buffer for one is on the stack, and only
/// during a flush. Every start-up and repair sets the expander's registers again.
pub struct Mcp<I2c, Delay, const PINS: usize, const LIMIT: usize = 255> {
    i2c: I2c,
    delay: Delay,
    address: u8,
    outputs: Outputs<PINS>,
    /// The next write of the set-up.
    setup: u8,
}

impl<I2c, Delay> Mcp23008<I2c, Delay> {
    /// An MCP23008 at address 0x20 with [Adafruit's](PinMap::ADAFRUIT_I2C) pins, on a 100 kHz bus.
    pub const fn new(i2c: I2c, delay: Delay) -> Self {
        Self::new_limited(i2c, delay)
    }
}

impl<I2c, Delay, const LIMIT: usize> Mcp23008<I2c, Delay, LIMIT> {
    /// As [`new`](Mcp23008::new), with the [write limit](Self::with_write_limit) taken from the
    /// type. Use it in a `const` or a `static`, where Rust does not allow `with_write_limit`.
    pub const fn new_limited(i2c: I2c, delay: Delay) -> Self {
        Self::of(i2c, delay, PinMap::ADAFRUIT_I2C)
    }
}

impl<I2c, Delay> Mcp23017<I2c, Delay> {
    /// An MCP23017 at address 0x20 with the [shield's](PinMap::RGB_SHIELD) pins, on a 100 kHz bus.
    pub const fn new(i2c: I2c, delay: Delay) -> Self {
        Self::new_limited(i2c, delay)
    }
}

impl<I2c, Delay, const LIMIT: usize> Mcp23017<I2c, Delay, LIMIT> {
    /// As [`new`](Mcp23017::new), with the [write limit](Self::with_write_limit) taken from the
    /// type. Use it in a `const` or a `static`, where Rust does not allow `with_write_limit`.
    pub const fn new_limited(i2c: I2c, delay: Delay) -> Self {
        Self::of(i2c, delay, PinMap::RGB_SHIELD)
    }
}

impl<I2c, Delay, const PINS: usize, const LIMIT: usize> Mcp<I2c, Delay, PINS, LIMIT> {
    const CHIP: &'static str = if PINS == 16 { "MCP23017" } else { "MCP23008" };
    /// The bytes that it takes to set all the pins once.
    const PORTS: u16 = if PINS == 16 { 2 } else { 1 };

    const fn of(i2c: I2c, delay: Delay, map: PinMap<PINS>) -> Self {
        const { assert!(LIMIT > PINS / 8, "a write needs room for a register and a state") };
        let outputs = Outputs::new(map);
        Self { i2c, delay, address: 0x20, outputs, setup: SETUP_WRITES }.with_khz(100)
    }

    /// Sets the 7-bit address: 0x20 to 0x27.
    #[must_use]
    pub const fn with_address(mut self, address: u8) -> Self {
        self.address = address;
        self
    }

    /// Sets the pin map.
    #[must_use]
    pub const fn with_pin_map(mut self, map: PinMap<PINS>) -> Self {
        self.outputs.map = map;
        self
    }

    /// Says how fast the bus runs, which padding and budgets depend on. It does not set the clock.
    #[must_use]
    pub const fn with_khz(mut self, khz: u16) -> Self {
        self.outputs.port.set_clock(khz, Self::PORTS);
        self
    }

    /// Says what the delay is really like. The wire sleeps only for waits that are too long to pad.
    #[must_use]
    pub const fn with_delay_profile(mut self, profile: DelayProfile) -> Self {
        self.outputs.port.delay = profile;
        self
    }

    /// Sets the most bytes in one write, for a HAL with a limit or a chip with little stack.
    pub fn with_write_limit<const BYTES: usize>(self) -> Mcp<I2c, Delay, PINS, BYTES> {
        let Self { i2c, delay, address, outputs, setup } = self;
        let map = outputs.map;
        Mcp { address, outputs, setup, ..Mcp::of(i2c, delay, map) }
    }

    /// Gives the bus and the delay back.
    pub fn release(self) -> (I2c, Delay) {
        (self.i2c, self.delay)
    }
}

impl<I2c, Delay, const PINS: usize, const LIMIT: usize> Wiring for Mcp<I2c, Delay, PINS, LIMIT> {
    const CHORES: u8 = SETUP_WRITES;

    fn cost(&self, wait_us: u16) -> Cost {
        // Start, address, register and stop are 20 clocks, and a state is 9 for each port.
        let state_us = self.outputs.port.longest_byte_us();
        let overhead_us = (state_us / Self::PORTS / 4 + 1) * 9;
        self.outputs.port.cost(wait_us, overhead_us, (LIMIT - 1) / (PINS / 8))
    }

    fn rewrites_gaps(&self, data_wait_us: u16) -> bool {
        self.outputs.port.covers(data_wait_us)
    }

    fn switches_backlight(&self) -> bool {
        self.outputs.map.has_lights()
    }

    fn set_lighting(&mut self, lighting: Lighting) -> u8 {
        let changed = self.outputs.set_lighting(lighting);
        SETUP_WRITES - self.setup + u8::from(changed)
    }
}

/// Writes the I/O once, for the blocking traits and for the async ones.
macro_rules! io {
    (
        $Wire:ident, $I2c:path, $DelayNs:path, $buttons:ident, $read:ident, $write:ident
        $(, $async:ident, $await:ident)?
    ) => {
        impl<I2c: $I2c, Delay, const PINS: usize, const LIMIT: usize> Mcp<I2c, Delay, PINS, LIMIT> {
            /// Reads the [buttons](crate::Line::Button). This disturbs neither the screen nor a
            /// budgeted flush, so reach the wire through `Display::backend_aside`.
            ///
            /// Without its pull-ups a pin floats. So none is pressed before the first flush, nor
            /// after a loss of power until the next repair.
            ///
            /// # Errors
            /// When the bus fails.
            pub $($async)? fn $buttons(&mut self) -> Result<Pressed, WireError<I2c::Error>> {
                let low = !self.$read(Register::Gpio)$(.$await)?? & self.outputs.map.buttons();
                let real = low != 0
                    && self.$read(Register::Gppu)$(.$await)?? == self.outputs.map.inputs();
                Ok(Pressed(if real { low } else { 0 }))
            }

            $($async)? fn $read(&mut self, register: Register) -> Result<u16, WireError<I2c::Error>> {
                let (address, mut pins) = (self.address, [0; 2]);
                let ports = pins.get_mut(..PINS / 8).unwrap_or_default();
                let read = self.i2c.write_read(address, &[register.address::<PINS>()], ports)$(.$await)?;
                read.map_err(|source| WireError::of_i2c(Self::CHIP, address, source))?;
                Ok(u16::from_le_bytes(pins))
            }

            $($async)? fn $write(&mut self, bytes: &[u8]) -> Result<(), WireError<I2c::Error>> {
                if bytes.is_empty() {
                    return Ok(());
                }
                let written = self.i2c.write(self.address, bytes)$(.$await)?;
                written.map_err(|source| WireError::of_i2c(Self::CHIP, self.address, source))
            }
        }

        impl<I2c: $I2c, Delay: $DelayNs, const PINS: usize, const LIMIT: usize> $Wire
            for Mcp<I2c, Delay, PINS, LIMIT>
        {
            type Error = WireError<I2c::Error>;

            $($async)? fn send(
                &mut self,
                transfers: impl Iterator<Item = Transfer>,
            ) -> Result<(), Self::Error> {
                let mut buffer = Vec::<u8, LIMIT>::new();
                for transfer in transfers {
                    if transfer.action == Action::Backlight && self.setup < SETUP_WRITES {
                        let (bytes, len) = setup_write(self.setup, &self.outputs.map, self.outputs.rest());
                        self.$write(&buffer)$(.$await)??;
                        buffer.clear();
                        self.$write(bytes.get(..len).unwrap_or_default())$(.$await)??;
                        self.setup += 1;
                        continue;
                    }
                    let states = self.outputs.states(&transfer);
                    let states = states.ok_or(WireError::NoSecondEnable { chip: Self::CHIP })?;
                    if transfer.action == Action::Release {
                        // The registers are not known, so nothing is written yet. The set-up that follows
                        // writes this state.
                        self.setup = 0;
                        continue;
                    }
                    for state in states {
                        if buffer.len() + PINS / 8 > LIMIT {
                            self.$write(&buffer)$(.$await)??;
                            buffer.clear();
                        }
                        if buffer.is_empty() {
                            buffer.push(Register::Gpio.address::<PINS>()).ok();
                        }
                        for port in state.to_le_bytes().into_iter().take(PINS / 8) {
                            buffer.push(port).ok();
                        }
                    }
                    if !self.outputs.port.pad(transfer.wait_us) {
                        self.$write(&buffer)$(.$await)??;
                        buffer.clear();
                        self.delay.delay_us(self.outputs.port.delay.ask_us(transfer.wait_us))$(.$await)?;
                    }
                }
                self.$write(&buffer)$(.$await)?
            }
        }
    };
}

io!(Wire, embedded_hal::i2c::I2c, embedded_hal::delay::DelayNs, buttons, read, write);
#[rustfmt::skip]
io!(
    AsyncWire, embedded_hal_async::i2c::I2c, embedded_hal_async::delay::DelayNs,
    buttons_async, read_async, write_async, async, await
);
