//! The flags that choose a display.

use crate::catalogue::{self, Chip, NamedBus, NamedModule, NamedRom};
use anyhow::{Result, bail, ensure};
use clap::{Args, ValueEnum};
use lcdtui::{Charset, Display, Geometry, Rom};
use lcdtui_emulator::{Bus, BusBackend, Emulator, Module};
use std::path::{Path, PathBuf};

/// An emulated or a real display.
#[derive(Args, Clone, Debug, Default)]
#[command(next_help_heading = "Display")]
pub struct HardwareOptions {
    /// Columns and rows, or 16x1-split for the 16x1 that is wired as 8x2 [default: 20x4]
    #[arg(long, value_name = "COLSxROWS", conflicts_with = "module")]
    pub(crate) size: Option<Geometry>,
    /// A module, with its size, controller, ROM and timing limits
    #[arg(long, value_name = "NAME", ignore_case = true)]
    pub(crate) module: Option<NamedModule>,
    /// The character ROM [default: the module's, or a00]
    #[arg(long, ignore_case = true)]
    pub(crate) rom: Option<NamedRom>,
    /// How the display is wired. i2c is a PCF8574 backpack [default: the module's, or i2c]
    #[arg(long, ignore_case = true)]
    pub(crate) bus: Option<NamedBus>,
    /// The clock of the bus. For a real display, say what the system has set [default: 100, or 1000 on SPI]
    #[arg(long, value_parser = clap::value_parser!(u16).range(1..=10_000))]
    pub(crate) khz: Option<u16>,
    /// Save a picture of the last screen
    #[arg(long, value_name = "OUT", conflicts_with = "device")]
    pub(crate) png: Option<PathBuf>,
    /// Drive a real display on a Linux I2C bus such as /dev/i2c-1
    #[arg(long, value_name = "PATH")]
    pub(crate) device: Option<PathBuf>,
    /// The real display's address [default: the chip's usual one]
    #[arg(long, requires = "device", value_parser = parse_address)]
    pub(crate) address: Option<u8>,
}

/// Takes only a display's addresses, so that a typing mistake cannot write to an EEPROM.
pub(crate) fn parse_address(text: &str) -> Result<u8, &'static str> {
    let digits = text.strip_prefix("0x").or(text.strip_prefix("0X"));
    match digits.map(|digits| u8::from_str_radix(digits, 16)) {
        Some(Ok(address @ (0x20..=0x27 | 0x38..=0x3F))) => Ok(address),
        _ => Err("a display is at 0x20 to 0x27 or 0x38 to 0x3f; write it in hex, with the 0x"),
    }
}

impl HardwareOptions {
    /// Sets the size for when neither `--size` nor `--module` is given.
    #[must_use]
    pub fn or_size(mut self, geometry: Geometry) -> Self {
        self.size = self.size.or(self.module.is_none().then_some(geometry));
        self
    }

    /// Sets the bus, by its name, for when `--bus` is not given.
    #[must_use]
    pub fn or_bus(mut self, name: &str) -> Self {
        self.bus = self.bus.or_else(|| NamedBus::from_str(name, false).ok());
        self
    }

    /// Whether `--size` or `--module` is given.
    #[must_use]
    pub const fn has_size(&self) -> bool {
        self.size.is_some() || self.has_module()
    }

    /// Whether `--module` is given.
    #[must_use]
    pub const fn has_module(&self) -> bool {
        self.module.is_some()
    }

    /// The wiring, if `--bus` is given.
    #[must_use]
    pub fn given_bus(&self) -> Option<Bus> {
        self.bus.map(|_| self.bus())
    }

    /// The wiring as `--bus` names it.
    #[must_use]
    pub fn bus_name(&self) -> &'static str {
        self.named_bus().name
    }

    /// The I2C address, if `--address` is given.
    #[must_use]
    pub const fn address(&self) -> Option<u8> {
        self.address
    }

    /// The same display on the emulator, with no picture to save.
    #[must_use]
    pub fn emulated(&self) -> Self {
        Self { device: None, address: None, png: None, ..*self }
    }

    /// The size that was asked for, or the module's, with its rows where the controller has them.
    #[must_use]
    pub fn geometry(&self) -> Geometry {
        self.module().place(self.plain_geometry())
    }

    fn plain_geometry(&self) -> Geometry {
        self.size.or(self.module.map(|module| module.geometry)).unwrap_or(lcdtui::LCD_20X4.into())
    }

    fn named_bus(&self) -> NamedBus {
        self.bus.or(self.module.map(|module| module.bus)).unwrap_or(catalogue::I2C)
    }

    fn named_module(&self) -> Option<NamedModule> {
        self.module.or_else(|| self.named_bus().chip?.usual_module(self.plain_geometry().rows()))
    }

    fn named_rom(&self) -> NamedRom {
        self.rom.or(self.named_module().map(|module| module.rom)).unwrap_or(catalogue::A00)
    }

    /// The ROM that was asked for, or the module's.
    #[must_use]
    pub fn rom(&self) -> Rom {
        self.named_rom().rom
    }

    /// That ROM as `--rom` names it.
    #[must_use]
    pub fn rom_name(&self) -> &'static str {
        self.named_rom().name
    }

    /// The ROM's map, with every font.
    pub fn charset(&self) -> &'static Charset {
        self.named_rom().charset
    }

    /// The wiring.
    #[must_use]
    pub fn bus(&self) -> Bus {
        let bus = self.named_bus();
        (bus.at)(self.khz.unwrap_or(bus.khz))
    }

    /// The emulator's model of the module.
    pub fn module(&self) -> Module {
        self.named_module().map_or(Module::SLOWEST, |module| module.model)
    }

    /// That model's name among the constants of [`Module`], unless it is the default.
    #[must_use]
    pub fn module_constant(&self) -> Option<&'static str> {
        self.named_module().map(|module| module.constant)
    }

    /// The Linux bus of a real display.
    #[must_use]
    pub fn device(&self) -> Option<&Path> {
        self.device.as_deref()
    }

    /// Where to save a picture.
    #[must_use]
    pub fn png(&self) -> Option<&Path> {
        self.png.as_deref()
    }

    /// An emulator of the module, with every font.
    #[must_use]
    pub fn emulator(&self) -> Emulator {
        let emulator = Emulator::new(self.geometry()).with_module(self.module());
        let emulator = emulator.with_fonts(catalogue::FONTS);
        match self.rom {
            Some(named) => emulator.with_rom(named.rom),
            None => emulator,
        }
    }

    /// The chip that a real display answers with, and its address.
    pub(crate) fn i2c_target(&self) -> Result<(Chip, u8)> {
        let NamedBus { name, chip, .. } = self.named_bus();
        let Some(chip) = chip.filter(|_| is_i2c(self.bus())) else {
            bail!(
                "--device is an I2C bus, and {name} is not: leave out --bus, or name an I2C chip"
            );
        };
        let (usual, ranges) = chip.addresses();
        let address = self.address.unwrap_or(usual);
        ensure!(
            ranges.iter().any(|range| range.contains(&address)),
            "the {} cannot be at address {address:#04x}: it is usually at {usual:#04x}",
            chip.name()
        );
        // The set-up for 3.3 V harms a module that runs on 5 V.
        ensure!(
            self.module.is_some() || self.named_module().is_none(),
            "a real {} needs --module, which says its voltage: one of {}",
            chip.name(),
            chip.modules().join(", ")
        );
        Ok((chip, address))
    }

    /// Fails for flags that cannot work together, by trying them on an emulator of its own.
    pub(crate) fn check(&self) -> Result<()> {
        let bus = self.named_bus();
        if let Some((module, chip)) = self.module.zip(bus.chip.filter(|chip| chip.is_controller()))
        {
            ensure!(
                module.bus.chip == Some(chip),
                "the {} has no {}: leave out --bus, or choose one of {}",
                module.name,
                chip.name(),
                chip.modules().join(", ")
            );
        }
        ensure!(!is_i2c(self.bus()) || self.khz <= Some(1000), "on I2C, --khz is 1000 at most");
        let emulator = self.emulator();
        let backend = BusBackend::new(&emulator, self.bus());
        if let Err(error) =
            Display::<_, 160, 2>::new(backend, self.geometry().into(), self.charset()).flush()
        {
            bail!("a {} on --bus {} cannot work: {error}", self.geometry(), bus.name);
        }
        Ok(())
    }
}

const fn is_i2c(bus: Bus) -> bool {
    matches!(
        bus,
        Bus::I2c { .. } | Bus::Mcp23008 { .. } | Bus::Mcp23017 { .. } | Bus::SerialI2c { .. }
    )
}

impl From<&Self> for HardwareOptions {
    fn from(options: &Self) -> Self {
        options.clone()
    }
}
