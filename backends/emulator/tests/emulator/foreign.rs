//! A driver that shares nothing with this project.

use i2c_character_display::{CharacterDisplayPCF8574T, LcdDisplayType};
use lcdtui_emulator::{Emulator, Rule};

#[test]
fn i2c_character_display_shows_its_text_and_breaks_address_set_up() {
    let emulator = Emulator::new(lcdtui::LCD_16X2);
    emulator.advance_ns(40_000_000);
    let mut lcd =
        CharacterDisplayPCF8574T::new(emulator.i2c(), LcdDisplayType::Lcd16x2, emulator.delay());
    assert!(lcd.init().is_ok() && lcd.backlight(true).is_ok());
    emulator.take_violations();

    assert!(
        lcd.print("Hello,").is_ok() && lcd.set_cursor(3, 1).is_ok() && lcd.print("world").is_ok()
    );
    assert_eq!(emulator.screen().rows(), ["Hello,          ", "   world        "]);
    // It changes RS in the byte that raises E: to data, to a command, and to data again.
    let violations = emulator.violations().first();
    let breaches = Vec::from_iter(violations.map(|it| (it.rule, it.actual_ns, it.needed_ns)));
    assert_eq!(breaches, [(Rule::AddressSetup, 0, 60); 3]);
}
