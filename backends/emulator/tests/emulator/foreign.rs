//! A driver that shares nothing with this project: the `i2c-character-display` crate.

use i2c_character_display::{CharacterDisplayPCF8574T, LcdDisplayType};
use lcdtui::{Cursor, LCD_16X2, LCD_20X4};
use lcdtui_emulator::{Delay, Emulator, I2c, Rule};

type Foreign<'a> = CharacterDisplayPCF8574T<I2c<&'a Emulator>, Delay<&'a Emulator>>;

fn initialised(emulator: &Emulator, size: LcdDisplayType) -> Foreign<'_> {
    emulator.advance_ns(40_000_000);
    let mut lcd = CharacterDisplayPCF8574T::new(emulator.i2c(), size, emulator.delay());
    assert!(lcd.init().is_ok());
    lcd
}

/// The driver once the Clear of its start-up is over.
fn ready(emulator: &Emulator, size: LcdDisplayType) -> Foreign<'_> {
    let lcd = initialised(emulator, size);
    emulator.advance_ns(3_000_000);
    emulator.take_violations();
    lcd
}

#[test]
fn its_text_shows_and_its_breaches_of_address_set_up_are_reported() {
    let emulator = Emulator::new(LCD_16X2);
    let mut lcd = ready(&emulator, LcdDisplayType::Lcd16x2);
    assert!(lcd.print("Hello,").and_then(|lcd| lcd.set_cursor(3, 1)?.print("world")).is_ok());
    assert_eq!(emulator.screen().rows(), ["Hello,          ", "   world        "]);
    // It changes RS in the byte that raises E: to data, to a command, and to data again.
    let violations = emulator.violations().first();
    let breaches: Vec<_> = violations.map(|it| (it.rule, it.actual_ns, it.needed_ns)).collect();
    assert_eq!(breaches, [(Rule::AddressSetup, 0, 60); 3]);
}

#[test]
fn its_glyphs_rows_shift_cursor_and_backlight_work() {
    let heart = [0x00, 0x0A, 0x1F, 0x1F, 0x0E, 0x04, 0x00, 0x00];
    let emulator = Emulator::new(LCD_20X4);
    let mut lcd = ready(&emulator, LcdDisplayType::Lcd20x4);
    assert!(lcd.create_char(2, heart).is_ok());
    for (row, text) in (0..).zip(["one", "two", "three", "four\x02"]) {
        assert!(lcd.set_cursor(1, row).and_then(|lcd| lcd.print(text)).is_ok());
    }
    assert!(
        lcd.scroll_display_left().and_then(|it| it.show_cursor(true)?.backlight(false)).is_ok()
    );
    let screen = emulator.screen();
    assert_eq!(screen.rows(), ["one", "two", "three", "four①"].map(|it| format!("{it:20}")));
    assert_eq!(screen.cell(4, 3).unwrap().dots(), heart);
    assert!(screen.cursors().eq([(5, 3, Cursor::Underline)]) && !screen.backlight());
}

#[test]
fn its_start_up_does_not_wait_for_clear_so_the_slowest_module_loses_a_letter() {
    let emulator = Emulator::new(LCD_16X2);
    assert!(initialised(&emulator, LcdDisplayType::Lcd16x2).print("Hello").is_ok());
    assert_eq!(emulator.screen().rows(), ["ello            ", "                "]);
    assert!(
        emulator.violations().first().any(|it| (it.rule, it.needed_ns) == (Rule::Busy, 2_175_000))
    );
}
