//! The PCF8574 in front of the module.

use crate::{Signal, lines::Lines};
use lcdtui_pcf8574::Line::{self, Backlight, BacklightLow, D4, D5, D6, D7, E, E2, Rs, Rw};

/// A PCF8574 backpack and its I2C bus. The presets are at address 0x27, on a 100 kHz bus.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[must_use]
pub struct Backpack {
    pub(crate) pins: [Line; 8],
    pub(crate) address: u8,
    pub(crate) khz: u16,
    pub(crate) write_limit: usize,
}

impl Backpack {
    /// YwRobot, DFRobot, SainSmart and most unmarked backpacks: the default.
    pub const COMMON: Self = Self::new([Rs, Rw, E, Backlight, D4, D5, D6, D7]);
    /// The second E on P1, and R/W grounded: the default for two controllers.
    pub const COMMON_40X4: Self = Self::new([Rs, E2, E, Backlight, D4, D5, D6, D7]);
    /// LCM1602, whose backlight is active low.
    pub const LCM1602: Self = Self::new([Rs, Rw, E, BacklightLow, D4, D5, D6, D7]);
    /// mjkdz and GY-I2CLCD.
    pub const MJKDZ: Self = Self::new([D4, D5, D6, D7, E, Rw, Rs, BacklightLow]);
    /// LCDXIO.
    pub const LCDXIO: Self = Self::new([D4, D5, D6, D7, Rs, Rw, E, BacklightLow]);

    /// A backpack from what P0 to P7 are wired to. Without [`Line::Rw`], R/W is grounded.
    pub const fn new(pins: [Line; 8]) -> Self {
        Self { pins, address: 0x27, khz: 100, write_limit: usize::MAX }
    }

    /// Sets the 7-bit address. Nothing answers at any other.
    pub const fn with_address(mut self, address: u8) -> Self {
        self.address = address;
        self
    }

    /// Sets the clock of the bus. Zero counts as 1 kHz.
    pub const fn with_khz(mut self, khz: u16) -> Self {
        self.khz = khz;
        self
    }

    /// Makes the bus refuse longer writes, as some HALs do.
    pub const fn with_write_limit(mut self, bytes: usize) -> Self {
        self.write_limit = bytes;
        self
    }

    pub(crate) fn clocks_ns(&self, clocks: u8) -> u64 {
        (u32::from(clocks) * 1_000_000 / u32::from(self.khz.max(1))).into()
    }

    /// The bit of each wired pin of the port, its signal, and whether it is inverted.
    fn wires(&self) -> impl Iterator<Item = (u8, Signal, bool)> {
        (0..8).zip(self.pins).filter_map(|(pin, line): (u8, _)| {
            let signal = match line {
                Rs => Signal::Rs,
                Rw => Signal::Rw,
                E => Signal::E,
                E2 => Signal::E2,
                D4 => Signal::D4,
                D5 => Signal::D5,
                D6 => Signal::D6,
                D7 => Signal::D7,
                Backlight | BacklightLow => Signal::Backlight,
                _ => return None,
            };
            Some((1 << pin, signal, line == BacklightLow))
        })
    }

    /// The module's lines for a byte on the port.
    pub(crate) fn levels(&self, port: u8) -> u16 {
        self.wires().fold(Lines::UNDRIVEN, |levels, (bit, signal, inverted)| {
            let low = (port & bit != 0) == inverted;
            if low { levels & !signal.mask() } else { levels | signal.mask() }
        })
    }

    /// The pins of the port that are wired to any of these lines.
    pub(crate) fn pins_of(&self, lines: u16) -> u8 {
        let wires = self.wires().filter(|(_, signal, _)| lines & signal.mask() != 0);
        wires.fold(0, |pins, (bit, ..)| pins | bit)
    }
}
