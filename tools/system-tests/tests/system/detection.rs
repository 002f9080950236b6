//! Detecting a PCF8574's pin map.

use crate::common::{CHARSET, rows};
use embedded_hal::i2c::{ErrorKind, ErrorType, I2c, Operation};
use lcdtui::{Display, LCD_16X2};
use lcdtui_emulator::{Backpack, Emulator, Start};
use lcdtui_pcf8574::Line::{Backlight, D4, D5, D6, D7, E, Rs, Rw, Unused};
use lcdtui_pcf8574::{Error, Hd44780, Pcf8574, PinMap};

#[test]
fn each_known_map_is_found_from_any_state_and_then_works() {
    let mjkdz_active_high = [D4, D5, D6, D7, E, Rw, Rs, Backlight];
    for (backpack, map, is_sure) in [
        (Backpack::COMMON.with_bare_base(), PinMap::COMMON, true),
        (Backpack::LCM1602, PinMap::LCM1602, false),
        (Backpack::MJKDZ, PinMap::MJKDZ, false),
        (Backpack::LCDXIO, PinMap::LCDXIO, false),
        (
            Backpack::new(mjkdz_active_high).with_bare_base(),
            PinMap::new(mjkdz_active_high).unwrap(),
            true,
        ),
    ] {
        for (seed, &start) in (0..200).zip(Start::ALL.iter().cycle()) {
            let glass = Emulator::new(LCD_16X2).with_backpack(backpack);
            let glass = glass.with_start(start).with_seed(seed);
            let mut wire = Pcf8574::new(glass.i2c(), glass.delay());
            let found = wire.detect_pin_map().map(|it| (it.map, it.is_backlight_sure));
            assert_eq!(found, Ok((map, is_sure)), "{start:?}, seed {seed}");

            let mut lcd = Display::new(Hd44780::new(wire), LCD_16X2, &CHARSET);
            lcd.frame().draw("Found");
            lcd.flush().unwrap();
            assert_eq!((rows(&glass)[0].as_str(), glass.screen().backlight()), ("Found", true));
        }
    }
}

#[test]
fn it_is_not_sure_of_a_backlight_behind_a_fet() {
    let glass = Emulator::new(LCD_16X2);
    let found = Pcf8574::new(glass.i2c(), glass.delay()).detect_pin_map().unwrap();
    assert_eq!((found.map, found.is_backlight_sure), (PinMap::LCM1602, false));
}

#[test]
fn it_says_when_it_cannot_tell() {
    for (backpack, error) in [
        (Backpack::new([Rs, Unused, E, Backlight, D4, D5, D6, D7]), Error::UnknownPinMap),
        (Backpack::new([E, Rw, Rs, Backlight, D4, D5, D6, D7]), Error::UnknownPinMap),
        (Backpack::new([Unused; 8]), Error::UnknownPinMap),
        (Backpack::ADAFRUIT_I2C, Error::NotPcf8574),
        (Backpack::RGB_SHIELD, Error::NotPcf8574),
    ] {
        let glass = Emulator::new(LCD_16X2).with_backpack(backpack.with_address(0x27));
        let mut wire = Pcf8574::new(glass.i2c(), glass.delay());
        assert_eq!(wire.detect_pin_map(), Err(error), "{backpack:?}");
        assert_eq!(embassy_futures::block_on(wire.detect_pin_map_async()), Err(error));
    }
}

/// A bus that sends by DMA, which reaches only RAM, as embassy-nrf's `Twim` does with no buffer.
struct RamOnly<'a>(&'a Emulator);

impl ErrorType for RamOnly<'_> {
    type Error = ErrorKind;
}

impl I2c for RamOnly<'_> {
    fn transaction(&mut self, address: u8, steps: &mut [Operation<'_>]) -> Result<(), ErrorKind> {
        // On a desktop, constants are far from the stack.
        let stack = (&raw const address).addr();
        for step in &*steps {
            if let Operation::Write(bytes) = step
                && bytes.as_ptr().addr().abs_diff(stack) >= 1 << 20
            {
                return Err(ErrorKind::Other);
            }
        }
        self.0.i2c().transaction(address, steps).map_err(|_| ErrorKind::Bus)
    }
}

#[test]
fn it_works_on_a_bus_that_cannot_send_constants_from_flash() {
    let glass = Emulator::new(LCD_16X2).with_backpack(Backpack::MJKDZ);
    assert_eq!(RamOnly(&glass).write(0x27, &[0xFF]), Err(ErrorKind::Other));
    let mut wire = Pcf8574::new(RamOnly(&glass), glass.delay());
    assert_eq!(wire.detect_pin_map().map(|found| found.map), Ok(PinMap::MJKDZ));
}
