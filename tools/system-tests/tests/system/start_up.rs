//! The start-ups of the other controllers, and one of the user's own.

use crate::common::{CHARSET, assert_legal, rows};
use lcdtui::{Display, LCD_16X2};
use lcdtui_emulator::{Bus, BusBackend, Emulator, Fault, Module, Opcode, Start};
use lcdtui_hd44780::{Family, Hd44780, Stage};
use lcdtui_pcf8574::Pcf8574;

const SERIAL: Bus = Bus::SerialI2c { khz: 100 };

fn lcd(glass: &Emulator) -> Display<BusBackend<&Emulator>, 32> {
    Display::new(BusBackend::new(glass, SERIAL), LCD_16X2, &CHARSET)
}

/// Flushes, and gives the US2066's choice of ROM, and each Clear and Home, with whether it is lit.
fn rom_and_clear(lcd: &mut Display<BusBackend<&Emulator>, 32>, glass: &Emulator) -> Vec<String> {
    let steps = glass.record(|| _ = lcd.flush().unwrap());
    assert_legal(glass);
    let name = |(step, screen): (lcdtui_emulator::Executed, lcdtui_emulator::Screen)| {
        let name = match (step.opcode, step.byte) {
            (Opcode::Extended, 0x72) => "ROM",
            (Opcode::Clear, _) => "Clear",
            (Opcode::Home, _) => "Home",
            _ => return None,
        };
        Some(format!("{name} {}", if screen.is_on() { "on" } else { "off" }))
    };
    steps.into_iter().filter_map(name).collect()
}

#[test]
fn a_us2066_is_off_while_its_rom_is_chosen_and_then_gets_clear_and_home() {
    for (seed, &start) in (0..40).zip(Start::ALL.iter().cycle()) {
        let glass = Emulator::new(LCD_16X2).with_module(Module::NHD_0216AW);
        let glass = glass.with_start(start).with_seed(seed);
        let mut lcd = lcd(&glass);
        assert_eq!(rom_and_clear(&mut lcd, &glass), ["ROM off", "Clear off", "Home off"]);

        glass.inject(Fault::Nack);
        lcd.frame().draw("OLED");
        assert!(lcd.flush().is_err());
        assert_eq!(rom_and_clear(&mut lcd, &glass), ["ROM off", "Clear off", "Home off"]);
        assert_eq!(rows(&glass), ["OLED", ""]);
    }
}

#[test]
fn a_repair_changes_a_us2066s_rom_only_while_it_is_off() {
    let glass = Emulator::new(LCD_16X2).with_module(Module::NHD_0216AW);
    let mut lcd = lcd(&glass);
    lcd.frame().draw("$5 @ home");
    lcd.flush().unwrap();
    lcd.repair();
    assert_eq!(rom_and_clear(&mut lcd, &glass), ["ROM on", "Home on"]);
    glass.inject(Fault::PowerLoss);
    lcd.repair();
    assert_eq!(rom_and_clear(&mut lcd, &glass), ["ROM off", "Home off"]);
    assert_eq!(rows(&glass), ["$5 @ home", ""]);
}

#[test]
fn no_contrast_passes_7_v_after_a_reset_of_the_microcontroller() {
    let contrasts = || (0..=255).step_by(17).chain([136, 230]);
    for module in [Module::AQM1602_5V, Module::NHD_C0216, Module::DOGM162_3V3] {
        let glass = Emulator::new(LCD_16X2).with_module(module);
        let shown = |contrast, takes_over| {
            let mut lcd = lcd(&glass);
            if takes_over {
                lcd.take_over();
            }
            lcd.set_contrast(contrast);
            lcd.flush().unwrap();
            glass.screen().contrast()
        };
        for after in contrasts() {
            let expected = shown(after, false);
            for before in contrasts() {
                for takes_over in [false, true] {
                    shown(before, false);
                    assert_eq!(shown(after, takes_over), expected);
                    assert!(glass.violations().is_empty(), "from {before} to {after}");
                }
            }
        }
    }
}

#[test]
fn clear_and_home_in_a_start_up_of_ones_own_get_their_long_wait() {
    const SLOW: &[Stage] = &[Stage::command(0x01), Stage::command(0x02), Stage::command(0x03)];
    let glass = Emulator::new(LCD_16X2);
    let wire = Pcf8574::new(glass.i2c(), glass.delay());
    let driver = Hd44780::with_family(wire, Family::HD44780.with_setup(SLOW));
    let mut lcd = Display::new(driver, LCD_16X2, &CHARSET);
    lcd.frame().draw("Mine");
    lcd.flush().unwrap();
    assert_legal(&glass);
    assert_eq!((rows(&glass)[0].as_str(), glass.counters().executed(Opcode::Home)), ("Mine", 2));
}
