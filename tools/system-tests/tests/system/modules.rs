//! The five presets, each on every bus.

use crate::common::{BUSES, FONTS, assert_legal, four_pins, polling_wire, rows};
use lcdtui::Display;
use lcdtui_emulator::{BusBackend, Emulator, Module, Signal};
use lcdtui_gpio::Gpio;

fn works<const CELLS: usize>(preset: lcdtui_hd44780::Module<CELLS>, module: Module, text: &str) {
    let width = usize::from(preset.size().geometry().cols());
    let lines = [text.to_owned(), format!("{:>width$}", "End")];
    let check = |glass: &Emulator| {
        assert_eq!(rows(glass), lines);
        assert_legal(glass);
    };
    for khz in [190, 270, 350] {
        let new = || {
            Emulator::new(preset.size())
                .with_module(module)
                .with_oscillator_khz(khz)
                .with_fonts(FONTS)
        };
        for bus in BUSES {
            let glass = new();
            let mut lcd =
                Display::new(BusBackend::new(&glass, bus), preset.size(), preset.charset());
            lcd.frame().draw(lines.join("\n").as_str());
            lcd.flush().unwrap();
            check(&glass);
        }

        let glass = new();
        let mut lcd = preset.display(polling_wire!(glass));
        lcd.frame().draw(lines.join("\n").as_str());
        lcd.flush().unwrap();
        check(&glass);

        let glass = new();
        let [d0, d1, d2, d3] =
            [Signal::D0, Signal::D1, Signal::D2, Signal::D3].map(|it| glass.pin(it));
        let (d4, d5, d6, d7) = four_pins(&glass);
        let data = (d0, d1, d2, d3, d4, d5, d6, d7);
        let wire = Gpio::new(glass.pin(Signal::Rs), glass.pin(Signal::E), data, glass.delay());
        let mut lcd = preset.display(wire.with_rw(glass.pin(Signal::Rw)));
        lcd.frame().draw(lines.join("\n").as_str());
        lcd.flush().unwrap();
        check(&glass);
    }
}

#[test]
fn acm1602s() {
    works(lcdtui_hd44780::ACM1602S, Module::ACM1602S, "Tür → 47kΩ");
}

#[test]
fn acm2402c() {
    works(lcdtui_hd44780::ACM2402C, Module::ACM2402C, "Tür → 47kΩ");
}

#[test]
fn amc1602b() {
    works(lcdtui_hd44780::AMC1602B, Module::AMC1602B, "Tür → 47kΩ");
}

#[test]
fn ac162b() {
    works(lcdtui_hd44780::AC162B, Module::AC162B, "Жизнь");
    works(lcdtui_hd44780::AC162B, Module::AC162B_3V3, "Жизнь");
}

#[test]
fn ac402a() {
    works(lcdtui_hd44780::AC402A, Module::AC402A, "Tür → 47kΩ");
    works(lcdtui_hd44780::AC402A, Module::AC402A_3V3, "Tür → 47kΩ");
}

#[test]
fn polling_is_faster_than_waiting_blind_on_a_fast_module() {
    let glass = Emulator::new(lcdtui::LCD_16X2).with_oscillator_khz(350);
    let mut lcd = lcdtui_hd44780::AMC1602B.display(polling_wire!(glass));
    lcd.flush().unwrap();
    let start = glass.now_ns();
    lcd.frame().draw("0123456789");
    lcd.flush().unwrap();
    assert!(glass.now_ns() - start < 10 * 50_000);
}
