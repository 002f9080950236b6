//! The names that `--rom`, `--bus` and `--module` take.

use clap::{ValueEnum, builder::PossibleValue};
use lcdtui::{Charset, Font, Geometry, LCD_16X2, Rom, fonts};
use lcdtui_emulator::{Bus, Module};
use lcdtui_hd44780 as presets;
use std::ops::RangeInclusive;

pub(crate) const FONTS: &[Font] = &[fonts::LATIN, fonts::GREEK, fonts::CYRILLIC, fonts::SYMBOLS];

/// A character ROM, and its map with every font.
#[derive(Clone, Copy, Debug)]
pub(crate) struct NamedRom {
    pub(crate) name: &'static str,
    pub(crate) rom: Rom,
    pub(crate) charset: &'static Charset,
}

macro_rules! rom {
    ($name:literal, $ROM:ident) => {
        NamedRom { name: $name, rom: Rom::$ROM, charset: &Charset::$ROM.with_fonts(FONTS) }
    };
}

pub(crate) const A00: NamedRom = rom!("a00", A00);
const CYRILLIC: NamedRom = rom!("cyrillic", CYRILLIC);
const SITRONIX: NamedRom = rom!("st7032", ST7032);
const ROMS: &[NamedRom] = &[A00, rom!("a02", A02), CYRILLIC, SITRONIX];

/// The chip that a bus is named after.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Chip {
    Pcf8574,
    Mcp23008,
    Mcp23017,
    Aip31068,
    St7032,
    St7036,
    Us2066,
    Ws0010,
}

impl Chip {
    pub(crate) fn name(self) -> String {
        if self == Self::Aip31068 {
            "AiP31068".to_owned()
        } else {
            format!("{self:?}").to_uppercase()
        }
    }

    /// Its usual I2C address, and all that it can have.
    pub(crate) const fn addresses(self) -> (u8, &'static [RangeInclusive<u8>]) {
        match self {
            Self::Pcf8574 | Self::Ws0010 => (0x27, &[0x20..=0x27, 0x38..=0x3F]),
            Self::Mcp23008 | Self::Mcp23017 => (0x20, &[0x20..=0x27]),
            Self::Aip31068 | Self::St7032 => (0x3E, &[0x3E..=0x3E]),
            Self::St7036 => (0x3C, &[0x3C..=0x3F]),
            Self::Us2066 => (0x3C, &[0x3C..=0x3D]),
        }
    }

    /// Whether it is the module's controller, and not something in front of that.
    pub(crate) const fn is_controller(self) -> bool {
        !matches!(self, Self::Pcf8574 | Self::Mcp23008 | Self::Mcp23017)
    }

    /// The module that stands for this controller with so many rows, if that needs a family.
    pub(crate) fn usual_module(self, rows: u8) -> Option<NamedModule> {
        let name = match (self, rows) {
            (Self::St7032, _) => "aqm1602-3v3",
            (Self::St7036, 1) => "dogm081-5v",
            (Self::St7036, 3) => "dogm163-5v",
            (Self::St7036, _) => "dogm162-5v",
            (Self::Us2066, _) => "nhd-0420cw-3v3",
            (Self::Ws0010, _) => "weh002004",
            _ => return None,
        };
        NamedModule::from_str(name, false).ok()
    }

    /// The names of the modules that have it.
    pub(crate) fn modules(self) -> Vec<&'static str> {
        MODULES.iter().filter(|it| it.bus.chip == Some(self)).map(|it| it.name).collect()
    }
}

/// A kind of wiring.
#[derive(Clone, Copy, Debug)]
pub(crate) struct NamedBus {
    pub(crate) name: &'static str,
    pub(crate) chip: Option<Chip>,
    /// The bus at a clock in kHz, and the usual clock.
    pub(crate) at: fn(u16) -> Bus,
    pub(crate) khz: u16,
}

const fn i2c(name: &'static str, chip: Chip, at: fn(u16) -> Bus) -> NamedBus {
    NamedBus { name, chip: Some(chip), at, khz: 100 }
}

const fn serial_i2c(name: &'static str, chip: Chip) -> NamedBus {
    i2c(name, chip, |khz| Bus::SerialI2c { khz })
}

const fn other(name: &'static str, chip: Option<Chip>, at: fn(u16) -> Bus) -> NamedBus {
    NamedBus { name, chip, at, khz: 1000 }
}

const fn serial_spi(name: &'static str, chip: Chip) -> NamedBus {
    other(name, Some(chip), |khz| Bus::SerialSpi { khz })
}

pub(crate) const I2C: NamedBus = i2c("i2c", Chip::Pcf8574, |khz| Bus::I2c { khz });
const AIP31068: NamedBus = serial_i2c("aip31068", Chip::Aip31068);
const ST7032: NamedBus = serial_i2c("st7032", Chip::St7032);
const ST7036_SPI: NamedBus = serial_spi("st7036-spi", Chip::St7036);
const US2066: NamedBus = serial_i2c("us2066", Chip::Us2066);
const WS0010: NamedBus = other("ws0010", Some(Chip::Ws0010), |_| Bus::Gpio4);

const BUSES: &[NamedBus] = &[
    I2C,
    other("gpio4", None, |_| Bus::Gpio4),
    other("gpio8", None, |_| Bus::Gpio8),
    i2c("mcp23008", Chip::Mcp23008, |khz| Bus::Mcp23008 { khz }),
    i2c("mcp23017", Chip::Mcp23017, |khz| Bus::Mcp23017 { khz }),
    other("hc595", None, |khz| Bus::Hc595 { khz }),
    AIP31068,
    ST7032,
    serial_spi("st7032-spi", Chip::St7032),
    serial_i2c("st7036", Chip::St7036),
    ST7036_SPI,
    US2066,
    serial_spi("us2066-spi", Chip::Us2066),
    WS0010,
];

/// A module: the driver's preset, the emulator's model, and how it is usually wired.
#[derive(Clone, Copy, Debug)]
pub(crate) struct NamedModule {
    pub(crate) name: &'static str,
    pub(crate) geometry: Geometry,
    pub(crate) model: Module,
    pub(crate) constant: &'static str,
    pub(crate) rom: NamedRom,
    pub(crate) bus: NamedBus,
}

macro_rules! module {
    ($name:literal, $PRESET:ident, $rom:ident, $bus:ident) => {
        module!($name, presets::$PRESET.size(), $PRESET, $rom, $bus)
    };
    ($name:literal, $size:expr, $MODEL:ident, $rom:ident, $bus:ident) => {{
        let (geometry, model) = ($size.geometry(), Module::$MODEL);
        let constant = stringify!($MODEL);
        NamedModule { name: $name, geometry, model, constant, rom: $rom, bus: $bus }
    }};
}

const MODULES: &[NamedModule] = &[
    module!("acm1602s", ACM1602S, A00, I2C),
    module!("acm2402c", ACM2402C, A00, I2C),
    module!("amc1602b", AMC1602B, A00, I2C),
    module!("ac162b", AC162B, CYRILLIC, I2C),
    module!("ac402a", AC402A, A00, I2C),
    module!("grove-v4", LCD_16X2, GROVE_V4, A00, AIP31068),
    module!("grove-v5", LCD_16X2, GROVE_V5, A00, AIP31068),
    module!("dfrobot-v1.0", LCD_16X2, DFROBOT_V1_0, A00, AIP31068),
    module!("dfrobot-mono-v1.0", LCD_16X2, DFROBOT_MONO_V1_0, A00, AIP31068),
    module!("dfrobot-v1.1", LCD_16X2, DFROBOT_V1_1, A00, AIP31068),
    module!("dfrobot-v2", LCD_16X2, DFROBOT_V2, A00, AIP31068),
    module!("waveshare-rgb", LCD_16X2, WAVESHARE_RGB, A00, AIP31068),
    module!("waveshare-mono", LCD_16X2, WAVESHARE_MONO, A00, AIP31068),
    module!("aqm0802-3v3", AQM0802_3V3, SITRONIX, ST7032),
    module!("aqm0802-5v", AQM0802_5V, SITRONIX, ST7032),
    module!("aqm1602-3v3", AQM1602_3V3, SITRONIX, ST7032),
    module!("aqm1602-5v", AQM1602_5V, SITRONIX, ST7032),
    module!("nhd-c0216", NHD_C0216, SITRONIX, ST7032),
    module!("dogm081-3v3", DOGM081_3V3, SITRONIX, ST7036_SPI),
    module!("dogm081-5v", DOGM081_5V, SITRONIX, ST7036_SPI),
    module!("dogm162-3v3", DOGM162_3V3, SITRONIX, ST7036_SPI),
    module!("dogm162-5v", DOGM162_5V, SITRONIX, ST7036_SPI),
    module!("dogm163-3v3", DOGM163_3V3, SITRONIX, ST7036_SPI),
    module!("dogm163-5v", DOGM163_5V, SITRONIX, ST7036_SPI),
    module!("nhd-0216aw", NHD_0216AW, SITRONIX, US2066),
    module!("nhd-0216cw-3v3", NHD_0216CW_3V3, SITRONIX, US2066),
    module!("nhd-0216cw-5v", NHD_0216CW_5V, SITRONIX, US2066),
    module!("nhd-0420cw-3v3", NHD_0420CW_3V3, SITRONIX, US2066),
    module!("nhd-0420cw-5v", NHD_0420CW_5V, SITRONIX, US2066),
    module!("weh001602", presets::WEH001602.size(), WS0010, A00, WS0010),
    module!("weh002002", presets::WEH002002.size(), WS0010, A00, WS0010),
    module!("weh002004", presets::WEH002004.size(), WS0010, A00, WS0010),
];

macro_rules! flag_values {
    ($($Named:ident in $ALL:ident),+) => {$(
        impl ValueEnum for $Named {
            fn value_variants<'a>() -> &'a [Self] {
                $ALL
            }

            fn to_possible_value(&self) -> Option<PossibleValue> {
                Some(self.name.into())
            }
        }
    )+};
}

flag_values!(NamedRom in ROMS, NamedBus in BUSES, NamedModule in MODULES);
