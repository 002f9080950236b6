//! The flags as the first release had them, which programs written against it still use.

use crate::HardwareOptions;
use clap::{Args, ValueEnum};
use lcdtui::{Charset, Geometry};
use std::path::PathBuf;

/// A display on a PCF8574 or on GPIO. [`HardwareOptions`] has every display.
#[derive(Args, Clone, Debug)]
#[command(next_help_heading = "Display")]
pub struct DisplayOptions {
    /// Columns and rows [default: 20x4]
    #[arg(long, value_name = "COLSxROWS", conflicts_with = "module")]
    pub size: Option<Geometry>,
    /// A module, with its size, ROM and timing limits
    #[arg(long, value_name = "NAME", ignore_case = true)]
    pub module: Option<ModuleName>,
    /// The character ROM [default: the module's, or a00]
    #[arg(long, ignore_case = true)]
    pub rom: Option<RomName>,
    /// How the display is wired
    #[arg(long, default_value = "i2c", ignore_case = true)]
    pub bus: BusName,
    /// The clock of the I2C bus
    #[arg(long, default_value_t = 100, value_parser = clap::value_parser!(u16).range(1..=1000))]
    pub khz: u16,
    /// Save a picture of the last screen
    #[arg(long, value_name = "OUT", conflicts_with = "device")]
    pub png: Option<PathBuf>,
    /// Drive a real display on a Linux I2C bus such as /dev/i2c-1
    #[arg(long, value_name = "PATH")]
    pub device: Option<PathBuf>,
    /// The address of the real display's backpack
    #[arg(long, default_value = "0x27", requires = "device")]
    #[arg(value_parser = crate::options::parse_address)]
    pub address: u8,
}

/// The modules.
#[derive(ValueEnum, Clone, Copy, Debug, PartialEq, Eq)]
#[expect(missing_docs, reason = "they would turn one line of help into a list")]
pub enum ModuleName {
    Acm1602s,
    Acm2402c,
    Amc1602b,
    Ac162b,
    Ac402a,
}

/// The character ROMs.
#[derive(ValueEnum, Clone, Copy, Debug, PartialEq, Eq)]
#[expect(missing_docs, reason = "they would turn one line of help into a list")]
pub enum RomName {
    A00,
    A02,
    Cyrillic,
}

/// The kinds of wiring.
#[derive(ValueEnum, Clone, Copy, Debug, PartialEq, Eq)]
#[expect(missing_docs, reason = "they would turn one line of help into a list")]
pub enum BusName {
    I2c,
    Gpio4,
    Gpio8,
}

impl DisplayOptions {
    /// The size that was asked for, or the module's.
    #[must_use]
    pub fn geometry(&self) -> Geometry {
        HardwareOptions::from(self).geometry()
    }

    /// The ROM that was asked for, or the module's.
    #[must_use]
    pub fn rom_name(&self) -> RomName {
        RomName::from_str(HardwareOptions::from(self).rom_name(), false).unwrap_or(RomName::A00)
    }

    /// The ROM's map, with every font.
    pub fn charset(&self) -> &'static Charset {
        HardwareOptions::from(self).charset()
    }
}

/// The value of the current flag that has the same name as this value of the old one.
fn renamed<New: ValueEnum>(old: &impl ValueEnum) -> Option<New> {
    New::from_str(old.to_possible_value()?.get_name(), false).ok()
}

impl From<&DisplayOptions> for HardwareOptions {
    fn from(old: &DisplayOptions) -> Self {
        Self {
            size: old.size,
            module: old.module.as_ref().and_then(renamed),
            rom: old.rom.as_ref().and_then(renamed),
            bus: renamed(&old.bus),
            khz: Some(old.khz),
            png: old.png.clone(),
            device: old.device.clone(),
            address: Some(old.address),
        }
    }
}
