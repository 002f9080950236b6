//! Every wire, with all its options, can be built in a `const`.

use crate::common::{CHARSET, assert_legal, rows};
use core::{convert::Infallible, fmt::Debug};
use embedded_hal::{delay::DelayNs, digital, i2c, spi};
use lcdtui::{Backend, Display, LCD_16X2};
use lcdtui_emulator::{Backpack, Bus, Emulator, I2cError, Module, Signal, SpiError};
use lcdtui_expanders::{Hc595, Mcp23008, Mcp23017, PinMap as ExpanderPins};
use lcdtui_gpio::{Gpio, NoPin, PulseTiming};
use lcdtui_hd44780::{DOGM162_5V, DelayProfile, Hd44780, Timing};
use lcdtui_pcf8574::{Pcf8574, PinMap};
use lcdtui_serial::{Light, SerialI2c, SerialSpi};
use std::cell::RefCell;

thread_local!(static GLASS: RefCell<Emulator> = RefCell::new(Emulator::new(LCD_16X2)));

/// The buses and the delay of a HAL that reaches its registers at fixed addresses.
struct Hal;
struct Pin(Signal);

impl DelayNs for Hal {
    fn delay_ns(&mut self, ns: u32) {
        GLASS.with_borrow(|glass| glass.delay().delay_ns(ns));
    }
}

impl i2c::ErrorType for Hal {
    type Error = I2cError;
}

impl i2c::I2c for Hal {
    fn transaction(&mut self, to: u8, steps: &mut [i2c::Operation<'_>]) -> Result<(), I2cError> {
        GLASS.with_borrow(|glass| glass.i2c().transaction(to, steps))
    }
}

impl spi::ErrorType for Hal {
    type Error = SpiError;
}

impl spi::SpiDevice for Hal {
    fn transaction(&mut self, steps: &mut [spi::Operation<'_, u8>]) -> Result<(), SpiError> {
        GLASS.with_borrow(|glass| glass.spi().transaction(steps))
    }
}

impl digital::ErrorType for Pin {
    type Error = Infallible;
}

impl digital::OutputPin for Pin {
    fn set_low(&mut self) -> Result<(), Infallible> {
        GLASS.with_borrow(|glass| glass.pin(self.0).set_low())
    }

    fn set_high(&mut self) -> Result<(), Infallible> {
        GLASS.with_borrow(|glass| glass.pin(self.0).set_high())
    }
}

#[track_caller]
fn shows_text(glass: Emulator, mut lcd: Display<impl Backend<Error: Debug>, 32>) -> bool {
    GLASS.set(glass);
    lcd.frame().draw("Built at compile\ntime");
    lcd.flush().unwrap();
    GLASS.with_borrow(|glass| {
        assert_eq!(rows(glass), ["Built at compile", "time"]);
        assert_legal(glass);
    });
    lcd.frame().can_switch_backlight()
}

macro_rules! constant {
    ($wire:expr) => {
        const {
            let wire = $wire.with_delay_profile(DelayProfile::EXACT);
            Display::new(Hd44780::new(wire).with_timing(Timing::DEFAULT), LCD_16X2, &CHARSET)
        }
    };
}

#[test]
fn gpio_with_and_without_a_backlight() {
    use Signal::{Backlight, D4, D5, D6, D7, E, Rs};
    const DATA: (Pin, Pin, Pin, Pin) = (Pin(D4), Pin(D5), Pin(D6), Pin(D7));
    let plain = constant!(Gpio::new(Pin(Rs), Pin(E), DATA, Hal).with_pulse(PulseTiming::DEFAULT));
    let lit = constant!(Gpio::from_pins(Pin(Rs), Pin(E), DATA, Hal, NoPin, NoPin, Pin(Backlight)));
    assert!(!shows_text(Emulator::new(LCD_16X2), plain));
    assert!(shows_text(Emulator::new(LCD_16X2), lit));
}

#[test]
fn the_wires_on_i2c_with_a_write_limit() {
    let on = |backpack: Backpack, address| {
        let backpack = backpack.with_address(address).with_khz(400).with_write_limit(8);
        Emulator::new(LCD_16X2).with_backpack(backpack)
    };
    let lcd = constant!(
        Pcf8574::<_, _, 8>::new_limited(Hal, Hal)
            .with_address(0x21)
            .with_khz(400)
            .with_pin_map(PinMap::MJKDZ)
    );
    shows_text(on(Backpack::MJKDZ, 0x21), lcd);
    let lcd = constant!(
        Mcp23008::<_, _, 8>::new_limited(Hal, Hal)
            .with_address(0x21)
            .with_khz(400)
            .with_pin_map(ExpanderPins::ADAFRUIT_I2C)
    );
    shows_text(on(Backpack::ADAFRUIT_I2C, 0x21), lcd);
    let lcd = constant!(Mcp23017::<_, _, 8>::new_limited(Hal, Hal).with_khz(400));
    shows_text(on(Backpack::RGB_SHIELD, 0x20), lcd);
    let lcd =
        constant!(SerialI2c::<_, _, 8>::new_limited(Hal, Hal, 0x3E).with_light(Light::GROVE_V4));
    let grove = Backpack::SERIAL_I2C.with_write_limit(8);
    shows_text(Emulator::new(LCD_16X2).with_module(Module::GROVE_V4).with_backpack(grove), lcd);
}

#[test]
fn the_wires_on_spi_and_a_preset() {
    let lcd = constant!(Hc595::new(Hal, Hal).with_khz(2000));
    shows_text(Emulator::new(LCD_16X2).with_bus(Bus::Hc595 { khz: 2000 }), lcd);
    let lcd = const { DOGM162_5V.display(SerialSpi::st7036(Hal, Pin(Signal::Rs), Hal)) };
    let glass = Emulator::new(LCD_16X2).with_module(Module::DOGM162_5V);
    shows_text(glass.with_bus(Bus::SerialSpi { khz: 1000 }), lcd);
}
