//! The figures of the modules' data sheets.

use crate::Bus;
use crate::parts::{Controller, LightPart};
use lcdtui::{Geometry, Rom};
use lcdtui_hd44780::Family;
use lcdtui_serial::SerialI2c;

/// A module's controller, timing limits, ROM and dot proportions, and its backlight's chip.
///
/// ```
/// use lcdtui_emulator::{Emulator, Module};
///
/// let slow_clone = Emulator::new(lcdtui::LCD_16X2).with_module(Module::SLOWEST.clear_us(3000));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[must_use]
pub struct Module {
    pub(crate) bus: BusLimits,
    pub(crate) speed: Speed,
    pub(crate) rom: Rom,
    pub(crate) dot: DotSize,
    pub(crate) controller: Controller,
    pub(crate) supply_mv: u16,
    pub(crate) slots: u8,
    pub(crate) light: Option<LightPart>,
    /// What firmware would name for it. The model itself takes nothing from this.
    pub(crate) family: Family,
}

/// In nanoseconds.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct BusLimits {
    pub(crate) cycle: u16,
    pub(crate) pulse: u16,
    pub(crate) address_setup: u16,
    pub(crate) address_hold: u16,
    pub(crate) data_setup: u16,
    pub(crate) data_hold: u16,
    pub(crate) read_delay: u16,
}

/// Execution times, at an oscillator frequency.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Speed {
    pub(crate) khz: u16,
    pub(crate) clear_ns: u64,
    pub(crate) command_ns: u64,
    pub(crate) data_ns: u64,
    /// Whether a write must stay half a clock behind the fall of a polled busy flag.
    pub(crate) recovers: bool,
}

/// A dot and the distance to the next, across and down, in hundredths of a millimetre.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct DotSize {
    pub(crate) size: (u8, u8),
    pub(crate) pitch: (u8, u8),
}

const fn limits(figures: [u16; 7]) -> BusLimits {
    let [cycle, pulse, address_setup, address_hold, data_setup, data_hold, read_delay] = figures;
    BusLimits { cycle, pulse, address_setup, address_hold, data_setup, data_hold, read_delay }
}

const DISPLAYTRONIC: BusLimits = limits([500, 220, 40, 10, 60, 20, 120]);
const ORIENT: BusLimits = limits([1200, 140, 0, 10, 40, 10, 100]);
const AMPIRE_5V: BusLimits = limits([500, 230, 40, 10, 80, 10, 120]);
const AMPIRE_3V3: BusLimits = limits([1000, 450, 60, 20, 195, 10, 360]);
const STRICTEST: BusLimits = limits([1200, 450, 60, 20, 195, 20, 360]);

const AT_190: Speed =
    Speed { khz: 190, clear_ns: 2_175_000, command_ns: 55_500, data_ns: 61_200, recovers: true };
const AT_250: Speed =
    Speed { khz: 250, clear_ns: 1_640_000, command_ns: 40_000, data_ns: 46_000, recovers: false };
const AT_270: Speed =
    Speed { khz: 270, clear_ns: 1_530_000, command_ns: 39_000, data_ns: 43_000, recovers: false };

const fn dot(size: (u8, u8), pitch: (u8, u8)) -> DotSize {
    DotSize { size, pitch }
}

impl Module {
    /// The default: the strictest bus figure of any preset, a 190 kHz oscillator, and ROM A00.
    pub const SLOWEST: Self = Self { bus: STRICTEST, speed: AT_190, ..Self::AC402A };
    /// Displaytronic ACM1602S.
    pub const ACM1602S: Self = Self { dot: dot((105, 120), (110, 125)), ..Self::ACM2402C };
    /// Displaytronic ACM2402C.
    pub const ACM2402C: Self = Self { bus: DISPLAYTRONIC, speed: AT_250, ..Self::AC402A };
    /// Orient Display AMC1602B.
    pub const AMC1602B: Self =
        Self { bus: ORIENT, speed: AT_270, dot: dot((92, 110), (97, 116)), ..Self::AC402A };
    /// Ampire AC-162B at 5 V, with the Cyrillic ROM.
    pub const AC162B: Self =
        Self { rom: Rom::CYRILLIC, dot: dot((55, 65), (60, 70)), ..Self::AC402A };
    /// Ampire AC-162B at 3.3 V.
    pub const AC162B_3V3: Self = Self { bus: AMPIRE_3V3, ..Self::AC162B };
    /// Ampire AC-402A at 5 V.
    pub const AC402A: Self = Self {
        bus: AMPIRE_5V,
        speed: Speed { recovers: true, ..AT_270 },
        rom: Rom::A00,
        dot: dot((60, 65), (65, 70)),
        controller: Controller::Hd44780,
        supply_mv: 5000,
        slots: 8,
        light: None,
        family: Family::HD44780,
    };
    /// Ampire AC-402A at 3.3 V.
    pub const AC402A_3V3: Self = Self { bus: AMPIRE_3V3, ..Self::AC402A };

    /// Sets the time of Clear and Home.
    pub const fn clear_us(mut self, time: u16) -> Self {
        self.speed.clear_ns = time as u64 * 1000;
        self
    }

    /// Sets the time of any other command.
    pub const fn command_us(mut self, time: u16) -> Self {
        self.speed.command_ns = time as u64 * 1000;
        self
    }

    /// Sets the time of a read or a write of data.
    pub const fn data_us(mut self, time: u16) -> Self {
        self.speed.data_ns = time as u64 * 1000;
        self
    }

    /// Gives the glass fewer than eight custom glyphs, and tells a [`BusBackend`](crate::BusBackend) so.
    pub const fn with_slots(mut self, slots: u8) -> Self {
        (self.slots, self.family) = (slots, self.family.with_slots(slots));
        self
    }

    /// How many custom glyphs each controller has.
    #[must_use]
    pub const fn slots(&self) -> u8 {
        self.slots
    }

    /// The family that firmware would name for this module.
    pub const fn family(&self) -> Family {
        self.family
    }

    /// A size with its rows where this module's controller has them, if they can be there.
    #[must_use]
    pub fn place(&self, geometry: Geometry) -> Geometry {
        let offsets = self.family.row_offsets(geometry.rows());
        offsets.and_then(|offsets| geometry.with_row_offsets(offsets).ok()).unwrap_or(geometry)
    }

    /// The wire that firmware would make for the module's own I2C, with its backlight's chip.
    pub fn serial_i2c<I2c, Delay>(&self, i2c: I2c, delay: Delay) -> SerialI2c<I2c, Delay> {
        let wire = match self.controller {
            Controller::Hd44780 | Controller::Ws0010 => SerialI2c::aip31068(i2c, delay),
            Controller::St7032 => SerialI2c::st7032(i2c, delay),
            Controller::St7036 => SerialI2c::st7036(i2c, delay),
            Controller::Us2066 => SerialI2c::us2066(i2c, delay),
        };
        match self.light {
            Some(light) => wire.with_light(light.driver),
            None => wire,
        }
    }

    /// The fastest clock of a bus. The PCF8574's is left out: most run at four times their rating.
    pub(crate) const fn most_khz(&self, bus: Bus) -> Option<u16> {
        Some(match (bus, self.controller) {
            (Bus::Mcp23008 { .. } | Bus::Mcp23017 { .. }, _) => 1700,
            (Bus::SerialI2c { .. }, Controller::St7036) if self.supply_mv < 4500 => 300,
            (Bus::SerialI2c { .. }, _) => 400,
            (Bus::SerialSpi { .. }, Controller::Us2066) => 1000,
            (Bus::SerialSpi { .. }, _) => 5000,
            _ => return None,
        })
    }

    /// Why it cannot work on this bus or in this size. A missing second E is the wire's to report.
    pub(crate) fn check(&self, bus: Bus, geometry: Geometry) -> Result<(), &'static str> {
        let (on_i2c, on_spi) =
            (matches!(bus, Bus::SerialI2c { .. }), matches!(bus, Bus::SerialSpi { .. }));
        let starts = (0..geometry.rows()).filter_map(|row| Some(geometry.address(0, row)?.1));
        let offsets = self.family.row_offsets(geometry.rows());
        Err(match self.controller {
            _ if self.light.is_some() && !on_i2c => "this module has only its built-in I2C",
            Controller::Hd44780 if on_spi => "an HD44780 has no SPI of its own: it needs a 74HC595",
            Controller::Ws0010 if on_i2c || on_spi => "a WS0010 goes on GPIO or behind an expander",
            Controller::Us2066 if !(on_i2c || on_spi) => "a US2066 goes on its built-in I2C or SPI",
            _ if geometry.controllers() > 1 && (on_i2c || on_spi) => return Ok(()),
            Controller::St7032 if geometry.rows() == 3 => "an ST7032 cannot have three rows",
            Controller::St7036 if geometry.rows() == 3 && geometry.cols() > 16 => {
                "an ST7036 with three rows has 16 columns at most"
            }
            _ if offsets.is_some_and(|offsets| !starts.eq(offsets.iter().copied())) => {
                "this controller has its rows at other addresses: use the size of the module's preset"
            }
            _ => return Ok(()),
        })
    }
}

impl Speed {
    /// The same chip with another oscillator. Zero counts as 1 kHz.
    pub(crate) fn at(self, khz: u16) -> Self {
        let khz = khz.max(1);
        let scale = |time: u64| time.saturating_mul(self.khz.into()) / u64::from(khz);
        let [clear_ns, command_ns, data_ns] =
            [self.clear_ns, self.command_ns, self.data_ns].map(scale);
        Self { khz, clear_ns, command_ns, data_ns, ..self }
    }

    pub(crate) fn clock_ns(&self) -> u64 {
        1_000_000 / u64::from(self.khz.max(1))
    }
}
