//! Other people's drivers on the models of the further chips, since a driver and a model that are
//! written from the same notes can share a mistake.

use core::fmt::Write as _;
use embedded_hal::i2c::I2c as _;
use embedded_hal_02::blocking::{delay::DelayMs, i2c};
use grove_lcd_rgb::GroveLcd;
use i2c_character_display::LcdDisplayType::Lcd16x2;
use i2c_character_display::{
    AdafruitLCDBackpack, CharacterDisplayAIP31068, CharacterDisplayST7032i,
};
use lcdtui::{LCD_16X2, Rgb};
use lcdtui_emulator::{Bus, Emulator, I2cError, Module, Rule};

const HEART: [u8; 8] = [0x00, 0x0A, 0x1F, 0x1F, 0x0E, 0x04, 0x00, 0x00];
const SERIAL: Bus = Bus::SerialI2c { khz: 100 };

/// A module whose power has settled.
fn module(module: Module, bus: Bus) -> Emulator {
    let emulator = Emulator::new(LCD_16X2).with_module(module).with_bus(bus);
    emulator.advance_ns(40_000_000);
    emulator
}

#[track_caller]
fn assert_shows_hello_and_a_heart(emulator: &Emulator) {
    assert_eq!(emulator.screen().rows(), ["Hello,          ", "   world①       "]);
    assert_eq!(emulator.screen().cell(8, 1).unwrap().dots(), HEART);
}

macro_rules! greet {
    ($Driver:ident on $emulator:ident) => {{
        let mut lcd = $Driver::new($emulator.i2c(), Lcd16x2, $emulator.delay());
        assert!(lcd.init().is_ok());
        // Its wait for Clear is too short for the slowest oscillator.
        $emulator.advance_ns(3_000_000);
        $emulator.take_violations();
        assert!(
            lcd.create_char(1, HEART).and_then(|it| it.set_cursor(0, 0)?.print("Hello,")).is_ok()
        );
        assert!(lcd.set_cursor(3, 1).and_then(|it| it.print("world\x01")).is_ok());
        assert_shows_hello_and_a_heart(&$emulator);
        lcd
    }};
}

#[test]
fn i2c_character_display_on_the_mcp23008() {
    let emulator = module(Module::SLOWEST, Bus::Mcp23008 { khz: 100 });
    let mut lcd = greet!(AdafruitLCDBackpack on emulator);
    assert!(emulator.screen().backlight() && lcd.backlight(false).is_ok());
    assert!(!emulator.screen().backlight());
    assert!(emulator.violations().first().all(|it| it.rule == Rule::AddressSetup));
}

#[test]
fn i2c_character_display_on_the_aip31068() {
    let emulator = module(Module::SLOWEST, SERIAL);
    greet!(CharacterDisplayAIP31068 on emulator);
    assert!(emulator.violations().is_empty());
}

#[test]
fn i2c_character_display_on_the_st7032() {
    let emulator = module(Module::AQM1602_3V3, SERIAL);
    let mut lcd = greet!(CharacterDisplayST7032i on emulator);
    assert!(lcd.set_contrast(0x2B).is_ok() && emulator.violations().is_empty());
    assert_eq!(emulator.screen().contrast(), Some(0x2B));
}

#[test]
fn grove_lcd_rgb_on_both_versions() {
    // It does not scale its levels to the 192 steps of a v5.
    for (version, color) in
        [(Module::GROVE_V4, Rgb::new(10, 20, 30)), (Module::GROVE_V5, Rgb::new(14, 27, 41))]
    {
        // It waits 2 ms for Clear, which needs an oscillator of 207 kHz.
        let emulator = module(version, SERIAL).with_oscillator_khz(270);
        let mut lcd = GroveLcd::new(emulator.i2c(), emulator.delay());
        lcd.begin(16, 2).unwrap();
        lcd.create_char(1, &HEART).unwrap();
        for (col, row, text) in [(0, 0, "Hello,"), (3, 1, "world\x01")] {
            lcd.set_cursor(col, row).and_then(|()| lcd.print(text)).unwrap();
        }
        lcd.set_rgb(10, 20, 30).unwrap();
        assert_shows_hello_and_a_heart(&emulator);
        assert_eq!(emulator.screen().color(), Some(color));
        assert!(emulator.violations().is_empty());
    }
}

/// The emulator through embedded-hal 0.2.
struct Old<'a>(&'a Emulator);

impl i2c::Write for Old<'_> {
    type Error = I2cError;

    fn write(&mut self, address: u8, bytes: &[u8]) -> Result<(), I2cError> {
        self.0.i2c().write(address, bytes)
    }
}

impl i2c::Read for Old<'_> {
    type Error = I2cError;

    fn read(&mut self, address: u8, bytes: &mut [u8]) -> Result<(), I2cError> {
        self.0.i2c().read(address, bytes)
    }
}

impl i2c::WriteRead for Old<'_> {
    type Error = I2cError;

    fn write_read(&mut self, address: u8, bytes: &[u8], read: &mut [u8]) -> Result<(), I2cError> {
        self.0.i2c().write_read(address, bytes, read)
    }
}

impl DelayMs<u8> for Old<'_> {
    fn delay_ms(&mut self, ms: u8) {
        self.0.advance_ns(u64::from(ms) * 1_000_000);
    }
}

#[test]
fn st7032i_on_the_st7032() {
    let emulator = module(Module::AQM1602_3V3, SERIAL);
    let mut lcd = st7032i::ST7032i::new(Old(&emulator), Old(&emulator), 2);
    lcd.init().unwrap();
    lcd.write_str("Hello,").unwrap();
    lcd.move_cursor(1, 3).unwrap();
    lcd.write_str("world").unwrap();
    // It does not wait for the glass's voltage.
    assert!(!emulator.screen().is_on());
    emulator.advance_ns(200_000_000);
    assert_eq!(emulator.screen().rows(), ["Hello,          ", "   world        "]);
    assert!(emulator.violations().is_empty());
}
