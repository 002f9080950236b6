//! The one list of wires, which the promises and the fault sweeps run over.

use crate::common::{Bench, CHARSET, FONTS, SIZES, geometry};
use lcdtui::{Charset, Geometry};
use lcdtui_emulator::{Bus, Emulator, Module};
use lcdtui_hd44780::DelayProfile;
use std::fmt;

pub static ST7032: Charset = Charset::ST7032.with_fonts(FONTS);

/// A bus with a module at the end of it, and what the two should be able to do.
#[derive(Clone, Copy)]
pub struct Hookup {
    pub bus: Bus,
    name: &'static str,
    module: Module,
    pub charset: &'static Charset,
    /// The only sizes that it has, if it cannot have any.
    sizes: &'static [&'static str],
    has_second_enable: bool,
    pub slots: usize,
    pub rewrites_gaps: bool,
    pub switches_backlight: bool,
    /// Whether the address counter steps from 27 to 40.
    pub joins_lines: bool,
}

const fn hd44780(bus: Bus) -> Hookup {
    let has_second_enable = matches!(bus, Bus::I2c { .. } | Bus::Gpio4 | Bus::Gpio8);
    let rewrites_gaps = matches!(
        bus,
        Bus::I2c { khz: 100 }
            | Bus::Mcp23008 { khz: 100 }
            | Bus::Mcp23017 { .. }
            | Bus::SerialI2c { khz: 100 }
    );
    Hookup {
        bus,
        name: "HD44780",
        module: Module::SLOWEST,
        charset: &CHARSET,
        sizes: &[],
        has_second_enable,
        slots: 8,
        rewrites_gaps,
        switches_backlight: true,
        joins_lines: true,
    }
}

const fn lit(name: &'static str, module: Module, khz: u16) -> Hookup {
    Hookup { name, module, ..hd44780(Bus::SerialI2c { khz }) }
}

const fn other(name: &'static str, module: Module, bus: Bus, sizes: &'static [&str]) -> Hookup {
    Hookup { name, module, charset: &ST7032, sizes, switches_backlight: false, ..hd44780(bus) }
}

const fn ws0010(bus: Bus) -> Hookup {
    let (name, module) = ("WS0010", Module::WS0010);
    Hookup { name, module, switches_backlight: false, joins_lines: false, ..hd44780(bus) }
}

const SLOW: Bus = Bus::SerialI2c { khz: 100 };
const FAST: Bus = Bus::SerialI2c { khz: 400 };
const SPI: Bus = Bus::SerialSpi { khz: 1000 };
const TWO_ROWS: &[&str] = &["16x2", "8x2"];
const OLEDS: &[&str] = &["16x2", "20x4", "20x3", "16x1"];

pub const WIRES: &[Hookup] = &[
    hd44780(Bus::I2c { khz: 100 }),
    hd44780(Bus::I2c { khz: 400 }),
    hd44780(Bus::Gpio4),
    hd44780(Bus::Gpio8),
    hd44780(Bus::Mcp23008 { khz: 100 }),
    hd44780(Bus::Mcp23008 { khz: 400 }),
    hd44780(Bus::Mcp23017 { khz: 100 }),
    hd44780(Bus::Mcp23017 { khz: 400 }),
    hd44780(Bus::Hc595 { khz: 8000 }),
    lit("Grove v4", Module::GROVE_V4, 100),
    lit("Grove v5", Module::GROVE_V5, 400),
    lit("DFRobot v1.1", Module::DFROBOT_V1_1, 250),
    other("AQM1602", Module::AQM1602_3V3, SLOW, TWO_ROWS),
    Hookup { slots: 6, ..other("AQM0802", Module::AQM0802_5V, FAST, TWO_ROWS) },
    Hookup { slots: 0, ..other("C0216", Module::NHD_C0216.with_slots(0), SPI, TWO_ROWS) },
    other("DOGM163", Module::DOGM163_3V3, SPI, &["16x3"]),
    other("DOGM081", Module::DOGM081_5V, FAST, &["8x1"]),
    other("US2066", Module::NHD_0420CW_5V, SLOW, OLEDS),
    other("US2066", Module::NHD_0420CW_3V3, FAST, OLEDS),
    other("US2066", Module::NHD_0420CW_3V3, SPI, OLEDS),
    ws0010(Bus::Gpio4),
    ws0010(Bus::Gpio8),
    ws0010(Bus::I2c { khz: 100 }),
    ws0010(Bus::Mcp23008 { khz: 400 }),
];

impl Hookup {
    /// Every size that it can have, with the rows where its controller has them.
    pub fn geometries(self) -> Vec<Geometry> {
        let mut all: Vec<_> = self.sizes.iter().map(|size| geometry(size)).collect();
        if all.is_empty() {
            all.extend(["8x2"].iter().chain(&SIZES).chain(&["27x4"]).map(|size| geometry(size)));
            all.push(geometry("16x4").with_row_offsets(&[0x54, 0x00, 0x40, 0x14]).unwrap());
        }
        let placed = |plain: Geometry| match self.module.family().row_offsets(plain.rows()) {
            Some(offsets) => plain.with_row_offsets(offsets).unwrap(),
            None => plain,
        };
        let fits = |it: &Geometry| it.controllers() == 1 || self.has_second_enable;
        all.into_iter().map(placed).filter(fits).collect()
    }

    /// An emulator of a small size.
    pub fn emulator(self) -> Emulator {
        Emulator::new(self.geometries()[0]).with_module(self.module)
    }

    pub fn bench(self) -> Bench {
        self.on(self.emulator())
    }

    pub fn sized(self, geometry: Geometry) -> Bench {
        self.on(Emulator::new(geometry).with_module(self.module))
    }

    pub fn on(self, emulator: Emulator) -> Bench {
        Bench::told(emulator, self.bus, self.charset, DelayProfile::DEFAULT)
    }

    pub const fn is_gpio(self) -> bool {
        matches!(self.bus, Bus::Gpio4 | Bus::Gpio8)
    }

    /// Whether the bus can tell that nothing is there.
    pub const fn is_i2c(self) -> bool {
        !self.is_gpio() && !matches!(self.bus, Bus::Hc595 { .. } | Bus::SerialSpi { .. })
    }
}

impl fmt::Debug for Hookup {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} on {}", self.name, self.bus)
    }
}
