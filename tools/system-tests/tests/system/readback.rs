//! The read-back check.

use crate::common::{CHARSET, assert_legal, draw_page, page_screen, polling_wire};
use lcdtui::{Cursor, Display, LCD_20X4, LCD_40X4, ReadBackend};
use lcdtui_emulator::{Backpack, Emulator, Fault, Opcode};
use lcdtui_hd44780::Hd44780;
use lcdtui_pcf8574::Pcf8574;

fn exercise<B: ReadBackend, const N: usize, const K: usize>(
    mut lcd: Display<B, N, K>,
    glass: &Emulator,
) {
    let (expected, round) = (page_screen(&lcd.geometry().to_string(), 0), 36 * K);
    lcd.frame().set_cursor(3, 1, Cursor::Blink);
    assert!(lcd.check().is_ok_and(|healthy| healthy), "nothing is read before the first flush");
    assert!(lcd.flush().is_ok());
    assert!(lcd.check().is_ok_and(|healthy| healthy));
    assert!(glass.screen().cursors().eq([(3, 1, Cursor::Blink)]));

    draw_page(&mut lcd.frame(), 0);
    assert!(lcd.flush().is_ok());
    let before = glass.counters();
    for _ in 0..2 * round {
        assert!(lcd.check().is_ok_and(|healthy| healthy) && lcd.flush().is_ok());
    }
    assert_eq!((glass.counters() - before).executed(Opcode::WriteData), 0);
    assert_legal(glass);

    let faults = [Fault::CorruptDdram, Fault::CorruptCgram, Fault::StrayPulse, Fault::PowerLoss];
    for (found, fault) in (1..).zip(faults) {
        glass.inject(fault);
        glass.advance_ns(40_000_000);
        for _ in 0..round {
            assert!(lcd.check().is_ok() && lcd.flush().is_ok(), "{fault:?}");
        }
        assert!(glass.screen() == expected, "{fault:?}");
        assert_eq!(lcd.faults_found(), found, "{fault:?}");
    }
}

#[test]
fn a_check_repairs_only_when_something_is_wrong_and_counts_it() {
    let glass = Emulator::new(LCD_20X4);
    exercise(Display::new(Hd44780::new(polling_wire!(glass)), LCD_20X4, &CHARSET), &glass);
    let glass = Emulator::new(LCD_40X4);
    exercise(Display::new(Hd44780::new(polling_wire!(glass)), LCD_40X4, &CHARSET), &glass);
    for khz in [100, 400] {
        let glass = Emulator::new(LCD_20X4).with_backpack(Backpack::COMMON.with_khz(khz));
        let wire = Pcf8574::new(glass.i2c(), glass.delay()).with_khz(khz);
        exercise(Display::new(Hd44780::new(wire), LCD_20X4, &CHARSET), &glass);
    }
}

#[test]
fn a_check_is_cheap_and_works_async() {
    let glass = Emulator::new(LCD_20X4);
    let mut lcd =
        Display::new(Hd44780::new(Pcf8574::new(glass.i2c(), glass.delay())), LCD_20X4, &CHARSET);
    lcd.flush().unwrap();
    let start = glass.now_ns();
    assert_eq!(embassy_futures::block_on(lcd.check_async()), Ok(true));
    assert_eq!((glass.now_ns() - start) / 100_000, 70);
    glass.inject(Fault::StrayPulse);
    assert_eq!(embassy_futures::block_on(lcd.check_async()), Ok(false));
}
