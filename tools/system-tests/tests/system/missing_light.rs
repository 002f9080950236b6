//! A backlight chip that does not answer, on a board whose controller does.

use crate::common::{CHARSET, assert_legal, rows};
use embedded_hal::i2c::{ErrorType, I2c, Operation};
use lcdtui::{Backend, Display, LCD_16X2, Progress, Rgb};
use lcdtui_emulator::{Backpack, Emulator, Fault, I2cError, Module};
use lcdtui_serial::{Hd44780, Light, SerialI2c, WireError};
use std::cell::Cell;

type Error = WireError<I2cError>;

/// A Grove v4 whose light can be cut off from the bus.
struct Board {
    glass: Emulator,
    has_light: Cell<bool>,
}

impl ErrorType for &Board {
    type Error = I2cError;
}

impl I2c for &Board {
    fn transaction(&mut self, address: u8, steps: &mut [Operation<'_>]) -> Result<(), I2cError> {
        let is_cut_off = address == 0x62 && !self.has_light.get();
        self.glass.i2c().transaction(if is_cut_off { 0x63 } else { address }, steps)
    }
}

impl Board {
    fn new(has_light: bool) -> Self {
        Self { glass: grove(Module::GROVE_V4), has_light: has_light.into() }
    }

    fn lcd(&self) -> Display<impl Backend<Error = Error>, 32> {
        let wire = SerialI2c::aip31068(self, self.glass.delay()).with_light(Light::GROVE_V4);
        Display::new(Hd44780::new(wire), LCD_16X2, &CHARSET)
    }
}

fn grove(version: Module) -> Emulator {
    Emulator::new(LCD_16X2).with_module(version).with_backpack(Backpack::SERIAL_I2C)
}

/// Calls until the flush is no longer pending. Without a budget, that is one blocking flush.
fn flush<B: Backend>(
    lcd: &mut Display<B, 32>,
    glass: &Emulator,
    budget_us: Option<u32>,
) -> Result<(), B::Error> {
    let Some(budget_us) = budget_us else { return lcd.flush().map(drop) };
    for _ in 0..1000 {
        let start_ns = glass.now_ns();
        let progress = lcd.flush_within(budget_us, glass.now_ms());
        assert!(glass.now_ns() - start_ns <= u64::from(budget_us.max(300)) * 1000);
        if let Progress::Done(_) = progress? {
            return Ok(());
        }
        glass.advance_ns(1_000_000);
    }
    panic!("the flush does not end");
}

const BUDGETS: [Option<u32>; 5] = [None, Some(0), Some(700), Some(2000), Some(50_000)];

#[test]
fn the_wrong_version_of_a_board_shows_its_text_and_names_the_light_in_every_flush() {
    for (version, light, name) in [
        (Module::GROVE_V5, Light::GROVE_V4, "PCA9633 backlight at I2C address 0x62"),
        (Module::GROVE_V4, Light::GROVE_V5, "SGM31323 backlight at I2C address 0x30"),
        (Module::SLOWEST, Light::DFROBOT_V1_1, "SN3193 backlight at I2C address 0x6b"),
    ] {
        for budget_us in BUDGETS {
            let glass = grove(version);
            let wire = SerialI2c::aip31068(glass.i2c(), glass.delay()).with_light(light);
            let mut lcd = Display::new(Hd44780::new(wire), LCD_16X2, &CHARSET);
            for (text, repairs) in [("Café", false), ("Thé", false), ("Thé", true)] {
                if repairs {
                    lcd.repair();
                }
                lcd.frame().draw(text);
                let message = flush(&mut lcd, &glass, budget_us).unwrap_err().to_string();
                assert!(message.contains(name), "{message}");
                assert_eq!(glass.screen().cell(0, 0).unwrap().character(), text.chars().next());
                assert_eq!(rows(&glass)[0].chars().count(), text.chars().count());
            }
            // The display is not started again: a flush costs the light's address and no more.
            let before = glass.counters();
            assert!(flush(&mut lcd, &glass, budget_us).is_err());
            assert_eq!((glass.counters() - before).i2c_bytes, 1);
            assert_legal(&glass);
        }
    }
}

#[test]
fn the_async_flush_does_the_same() {
    let glass = grove(Module::GROVE_V5);
    let wire = SerialI2c::aip31068(glass.i2c(), glass.delay()).with_light(Light::GROVE_V4);
    let mut lcd = Display::new(Hd44780::new(wire), LCD_16X2, &CHARSET);
    lcd.frame().draw("Dark");
    let error = embassy_futures::block_on(lcd.flush_async()).unwrap_err();
    assert!(matches!(error, WireError::NoAnswer { address: 0x62, .. }));
    assert_eq!(rows(&glass), ["Dark", ""]);
}

#[test]
fn a_light_that_fails_later_leaves_the_text_running_and_is_set_when_it_comes_back() {
    for budget_us in BUDGETS {
        let board = Board::new(true);
        let (mut lcd, glass) = (board.lcd(), &board.glass);
        flush(&mut lcd, glass, budget_us).unwrap();
        board.has_light.set(false);
        lcd.set_backlight_color(Rgb::new(1, 2, 3));
        lcd.frame().draw("Still here");
        // The first error could be the whole board's, so the display starts again once.
        assert!((0..2).all(|_| flush(&mut lcd, glass, budget_us).is_err()));
        assert_eq!(rows(glass), ["Still here", ""]);

        glass.inject(Fault::BackpackPowerLoss);
        board.has_light.set(true);
        flush(&mut lcd, glass, budget_us).unwrap();
        assert_eq!(glass.screen().color(), Some(Rgb::new(1, 2, 3)));
        let before = glass.counters();
        flush(&mut lcd, glass, budget_us).unwrap();
        assert_eq!(glass.counters(), before);
    }
}

#[test]
fn a_board_that_is_unplugged_while_only_its_colour_changes_gets_its_text_back() {
    let board = Board::new(true);
    let mut lcd = board.lcd();
    lcd.frame().draw("Back");
    lcd.flush().unwrap();
    board.glass.inject(Fault::Unplug);
    lcd.set_brightness(9);
    assert!(lcd.flush().is_err());
    board.glass.end_faults();
    lcd.flush().unwrap();
    assert_eq!(rows(&board.glass), ["Back", ""]);
}

#[test]
fn a_failure_of_the_controller_comes_before_that_of_the_light() {
    let board = Board::new(false);
    let mut lcd = board.lcd();
    assert!(matches!(lcd.flush(), Err(WireError::NoAnswer { address: 0x62, .. })));
    board.glass.inject(Fault::Unplug);
    lcd.frame().draw("Back");
    assert!(matches!(lcd.flush(), Err(WireError::NoAnswer { address: 0x3E, .. })));
    board.glass.end_faults();
    assert!(matches!(lcd.flush(), Err(WireError::NoAnswer { address: 0x62, .. })));
    assert_eq!(rows(&board.glass), ["Back", ""]);
}
