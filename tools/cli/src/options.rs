//! The flags that choose a display.

use clap::{Args, ValueEnum};
use lcdtui::{Charset, Font, Geometry, Rom, fonts};
use lcdtui_emulator::{Bus, Emulator, Module};
use std::path::PathBuf;

const FONTS: &[Font] = &[fonts::LATIN, fonts::GREEK, fonts::CYRILLIC, fonts::SYMBOLS];
static A00: Charset = Charset::A00.with_fonts(FONTS);
static A02: Charset = Charset::A02.with_fonts(FONTS);
static CYRILLIC: Charset = Charset::CYRILLIC.with_fonts(FONTS);

/// An emulated or a real display.
#[derive(Args, Clone, Debug)]
#[command(next_help_heading = "Display")]
pub struct DisplayOptions {
    /// Columns and rows, or 16x1-split for the 16x1 that is wired as 8x2 [default: 20x4]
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
    /// The clock of the I2C bus. For a real display, say what the system has set
    #[arg(long, default_value_t = 100, value_parser = clap::value_parser!(u16).range(1..=1000))]
    pub khz: u16,
    /// Save a picture of the last screen
    #[arg(long, value_name = "OUT", conflicts_with = "device")]
    pub png: Option<PathBuf>,
    /// Drive a real display behind a PCF8574, on a Linux I2C bus such as /dev/i2c-1
    #[arg(long, value_name = "PATH")]
    pub device: Option<PathBuf>,
    /// The address of the real display's backpack
    #[arg(long, default_value = "0x27", requires = "device", value_parser = parse_address)]
    pub address: u8,
}

/// The modules whose data sheets were checked.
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

/// Takes only a backpack's addresses, so that a slip cannot write to an EEPROM.
fn parse_address(text: &str) -> Result<u8, &'static str> {
    let digits = text.strip_prefix("0x").or(text.strip_prefix("0X"));
    match digits.map(|digits| u8::from_str_radix(digits, 16)) {
        Some(Ok(address @ (0x20..=0x27 | 0x38..=0x3F))) => Ok(address),
        _ => Err("a backpack is at 0x20 to 0x27 or 0x38 to 0x3f; write it in hex, with the 0x"),
    }
}

impl ModuleName {
    fn facts(self) -> (Geometry, Module) {
        use lcdtui_hd44780::{AC162B, AC402A, ACM1602S, ACM2402C, AMC1602B};
        match self {
            Self::Acm1602s => (ACM1602S.size().into(), Module::ACM1602S),
            Self::Acm2402c => (ACM2402C.size().into(), Module::ACM2402C),
            Self::Amc1602b => (AMC1602B.size().into(), Module::AMC1602B),
            Self::Ac162b => (AC162B.size().into(), Module::AC162B),
            Self::Ac402a => (AC402A.size().into(), Module::AC402A),
        }
    }
}

impl DisplayOptions {
    /// The size that was asked for, or the module's.
    #[must_use]
    pub fn geometry(&self) -> Geometry {
        self.size.or(self.module.map(|name| name.facts().0)).unwrap_or(lcdtui::LCD_20X4.into())
    }

    /// The ROM that was asked for, or the module's.
    #[must_use]
    pub fn rom_name(&self) -> RomName {
        let cyrillic = self.module == Some(ModuleName::Ac162b);
        self.rom.unwrap_or(if cyrillic { RomName::Cyrillic } else { RomName::A00 })
    }

    /// The ROM's map, with every font.
    pub fn charset(&self) -> &'static Charset {
        match self.rom_name() {
            RomName::A00 => &A00,
            RomName::A02 => &A02,
            RomName::Cyrillic => &CYRILLIC,
        }
    }

    pub(crate) fn emulator(&self) -> (Emulator, Bus) {
        let rom = match self.rom_name() {
            RomName::A00 => Rom::A00,
            RomName::A02 => Rom::A02,
            RomName::Cyrillic => Rom::CYRILLIC,
        };
        let bus = match self.bus {
            BusName::I2c => Bus::I2c { khz: self.khz },
            BusName::Gpio4 => Bus::Gpio4,
            BusName::Gpio8 => Bus::Gpio8,
        };
        let module = self.module.map_or(Module::SLOWEST, |name| name.facts().1);
        (Emulator::new(self.geometry()).with_module(module).with_rom(rom).with_fonts(FONTS), bus)
    }
}
