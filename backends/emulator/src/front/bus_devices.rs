//! Everything on the bus: the backpack or the controller's own interface, and a backlight's chip.

use super::{hc595::Hc595, light::Light, mcp::Mcp, pcf8574::Pcf8574, serial::Serial};
use crate::backpack::{Backpack, Kind};
use crate::{Module, parts::Controller};
use crate::{Signal, noise::Noise};
use lcdtui::Rgb;

/// What a byte on the bus does to the controller.
#[derive(Clone, Copy)]
pub(crate) enum Output {
    Nothing,
    /// Its lines are now these.
    Lines(u16),
    /// The same, for the first latch of a 74HC595. Its earlier outputs were random, so no rule is checked.
    FirstLines(u16),
    /// It gets a whole instruction, with this level of RS.
    Instruction(bool, u8),
}

#[derive(Clone, Copy)]
enum Interface {
    Pcf8574(Pcf8574),
    Mcp(Mcp),
    Hc595(Hc595),
    Serial(Serial),
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Target {
    Interface,
    Light,
}

pub(crate) struct BusDevices {
    backpack: Backpack,
    interface: Interface,
    has_start_byte: bool,
    /// A backlight's chip, and its address.
    light: Option<(Light, u8)>,
    /// The chip that is taking part in an I2C transaction.
    target: Option<Target>,
}

impl BusDevices {
    pub(crate) fn new(
        backpack: Backpack,
        module: &Module,
        is_cold: bool,
        noise: &mut Noise,
    ) -> Self {
        let interface = match backpack.kind {
            // Every pin is high at power-on. One that has been running has E low.
            Kind::Pcf8574 => {
                let [enables, _] =
                    backpack.pins_of(Signal::E.mask() | Signal::E2.mask()).to_le_bytes();
                Interface::Pcf8574(Pcf8574 { port: if is_cold { 0xFF } else { !enables } })
            }
            Kind::Mcp23008 | Kind::Mcp23017 => {
                let mut chip = Mcp::at_power_on(backpack.kind == Kind::Mcp23017);
                if !is_cold {
                    chip.set_running(noise.byte());
                }
                Interface::Mcp(chip)
            }
            Kind::Hc595 => Interface::Hc595(Hc595::new(noise.byte())),
            Kind::SerialI2c | Kind::SerialSpi => Interface::Serial(Serial::Head),
        };
        Self {
            backpack,
            interface,
            has_start_byte: module.controller == Controller::Us2066,
            light: module.light.map(|light| (Light::at_power_on(light.chip), light.address)),
            target: None,
        }
    }

    /// The levels of the backpack's pins, and which of them it drives.
    fn pins(&self) -> Option<(u16, u16)> {
        match self.interface {
            Interface::Pcf8574(chip) => Some((chip.port.into(), 0xFF)),
            Interface::Mcp(chip) => Some(chip.pins()),
            Interface::Hc595(chip) => Some((chip.outputs.into(), 0xFF)),
            Interface::Serial(_) => None,
        }
    }

    /// The module's lines, if there is a backpack on them.
    pub(crate) fn lines(&self) -> Option<u16> {
        self.pins().map(|(levels, driven)| self.backpack.levels(levels, driven))
    }

    /// What the backlight gives, if it is more than a switch.
    pub(crate) fn color(&self) -> Option<Rgb> {
        let on_pins =
            || self.pins().and_then(|(levels, driven)| self.backpack.color(levels, driven));
        self.light.map(|(light, _)| light.color()).or_else(on_pins)
    }

    /// Starts an I2C transaction.
    pub(crate) fn select(&mut self, address: u8) {
        self.target = match (&mut self.light, &mut self.interface) {
            (Some((light, at)), _) if *at == address => {
                light.start();
                Some(Target::Light)
            }
            _ if address != self.backpack.address || self.backpack.kind.is_spi() => None,
            (_, interface) => {
                match interface {
                    Interface::Mcp(chip) => chip.start(),
                    Interface::Serial(serial) => *serial = Serial::Head,
                    Interface::Pcf8574(_) | Interface::Hc595(_) => {}
                }
                Some(Target::Interface)
            }
        };
    }

    /// Makes every chip ignore the rest of the transaction.
    pub(crate) const fn deselect(&mut self) {
        self.target = None;
    }

    pub(crate) const fn is_selected(&self) -> bool {
        self.target.is_some()
    }

    pub(crate) fn i2c_write(&mut self, byte: u8) -> Output {
        match (self.target, &mut self.interface, &mut self.light) {
            (Some(Target::Light), _, Some((light, _))) => {
                if !light.write(byte) {
                    self.target = None;
                }
                return Output::Nothing;
            }
            (Some(_), Interface::Pcf8574(chip), _) => chip.port = byte,
            (Some(_), Interface::Mcp(chip), _) => chip.write(byte),
            (Some(_), Interface::Serial(serial), _) => return instruction(serial.i2c(byte)),
            _ => return Output::Nothing,
        }
        self.lines().map_or(Output::Nothing, Output::Lines)
    }

    /// `sunk` are the module's lines that are low, and `pressed` the pins that buttons ground.
    /// Only an expander can be read.
    pub(crate) fn i2c_read(&mut self, held_low: u16, pressed: u16) -> Option<u8> {
        let held_low = self.backpack.pins_of(held_low) | pressed;
        match (self.target?, &mut self.interface) {
            (Target::Interface, Interface::Pcf8574(chip)) => {
                Some(chip.read((held_low | self.backpack.bases()).to_le_bytes()[0]))
            }
            (Target::Interface, Interface::Mcp(chip)) => Some(chip.read(held_low)),
            _ => None,
        }
    }

    pub(crate) fn spi_write(&mut self, byte: u8, rs: bool) -> Output {
        match &mut self.interface {
            _ if !self.backpack.kind.is_spi() => {}
            Interface::Hc595(chip) => chip.shift(byte),
            Interface::Serial(serial) if self.has_start_byte => {
                return instruction(serial.framed_spi(byte));
            }
            _ => return Output::Instruction(rs, byte),
        }
        Output::Nothing
    }

    /// The chip select rises.
    pub(crate) fn spi_end(&mut self) -> Output {
        match &mut self.interface {
            Interface::Hc595(chip) => {
                let output = if chip.is_known { Output::Lines } else { Output::FirstLines };
                chip.latch();
                return self.lines().map_or(Output::Nothing, output);
            }
            Interface::Serial(serial) => *serial = Serial::Head,
            Interface::Pcf8574(_) | Interface::Mcp(_) => {}
        }
        Output::Nothing
    }
}

fn instruction(decoded: Option<(bool, u8)>) -> Output {
    decoded.map_or(Output::Nothing, |(rs, byte)| Output::Instruction(rs, byte))
}
