//! Contrast, brightness, colour and buttons.

use crate::common::{CHARSET, assert_legal, finish, rows};
use crate::wires::WIRES;
use lcdtui::{Display, LCD_16X2, Rgb};
use lcdtui_emulator::{Backpack, Bus, BusBackend, Emulator, Fault, Module, Opcode};
use lcdtui_expanders::{Hd44780, Mcp23017, PinMap, Pressed, rgb_shield};

const SERIAL: Bus = Bus::SerialI2c { khz: 100 };
const ORANGE: Rgb = Rgb::new(255, 100, 0);

fn lcd(glass: &Emulator, bus: Bus) -> Display<BusBackend<&Emulator>, 32> {
    Display::new(BusBackend::new(glass, bus), LCD_16X2, &CHARSET)
}

#[test]
fn they_are_harmless_where_there_are_none_and_sent_only_when_they_change() {
    for wire in WIRES {
        let mut bench = wire.bench();
        let shown = bench.show("Dials");
        let before = (bench.glass.counters(), bench.glass.screen());
        let mut set = || {
            let mut frame = bench.lcd.frame();
            frame.draw("Dials").set_contrast(60);
            frame.set_brightness(90);
            frame.set_backlight_color(ORANGE);
            bench.lcd.flush().unwrap();
            bench.glass.counters()
        };
        let (first, second) = (set(), set());
        let has_any = before.1.contrast().is_some() || before.1.color().is_some();
        assert_eq!((first != before.0, second), (has_any, first), "{wire:?}");
        assert_eq!(rows(&bench.glass), shown);
        assert_eq!(bench.lcd.frame().can_switch_backlight(), wire.switches_backlight, "{wire:?}");
        assert_legal(&bench.glass);
    }
}

#[test]
fn every_light_shows_its_colour_at_its_brightness_and_goes_off() {
    let (dimmed, grey) = (Rgb::new(128, 51, 0), Rgb::new(128, 128, 128));
    for (module, expected) in [
        (Module::GROVE_V4, dimmed),
        (Module::GROVE_V5, dimmed),
        (Module::DFROBOT_V1_0, dimmed),
        (Module::DFROBOT_MONO_V1_0, grey),
        (Module::DFROBOT_V1_1, grey),
        (Module::DFROBOT_V2, dimmed),
        (Module::WAVESHARE_RGB, dimmed),
        (Module::WAVESHARE_MONO, grey),
    ] {
        let glass = Emulator::new(LCD_16X2).with_module(module);
        let mut lcd = lcd(&glass, SERIAL);
        assert!(!glass.screen().backlight());
        lcd.flush().unwrap();
        assert_eq!(glass.screen().color(), Some(Rgb::WHITE));
        lcd.set_backlight_color(ORANGE);
        lcd.set_brightness(128);
        for (on, color) in [(true, expected), (false, Rgb::new(0, 0, 0)), (true, expected)] {
            lcd.set_backlight(on);
            finish(&mut lcd, &glass, 300);
            assert_eq!((glass.screen().color(), glass.screen().backlight()), (Some(color), on));
        }
    }
}

#[test]
fn a_grove_v5_dims_over_its_whole_range_and_is_dark_only_at_zero() {
    let glass = Emulator::new(LCD_16X2).with_module(Module::GROVE_V5);
    let mut lcd = lcd(&glass, SERIAL);
    for brightness in 0..=255 {
        lcd.set_brightness(brightness);
        lcd.flush().unwrap();
        let shown = glass.screen().color().unwrap().red;
        assert!(shown.abs_diff(brightness) <= 1, "{shown} for {brightness}");
        assert_eq!(shown == 0, brightness == 0);
    }
}

#[test]
fn the_frame_learns_whether_the_display_dims_and_whether_it_is_an_oled() {
    for wire in WIRES {
        let mut bench = wire.bench();
        bench.show("Lit");
        let before = bench.glass.screen();
        bench.lcd.set_brightness(100);
        bench.show("Lit");
        let after = bench.glass.screen();
        let dims = (before.color(), before.contrast()) != (after.color(), after.contrast());
        let is_oled = ["US2066", "WS0010"].iter().any(|it| format!("{wire:?}").starts_with(it));
        let frame = bench.lcd.frame();
        assert_eq!((frame.can_dim_backlight(), frame.is_self_lit()), (dims, is_oled), "{wire:?}");
    }
}

#[test]
fn a_clone_of_the_shield_with_its_backlight_on_a5_needs_a_map_that_says_so() {
    use lcdtui_expanders::Line::{BacklightLow, Button, D4, D5, D6, D7, E, Rs, Rw, Unused};
    #[rustfmt::skip]
    let pins = [
        Button, Button, Button, Button, Button, BacklightLow, Unused, Unused,
        Unused, D7, D6, D5, D4, E, Rw, Rs,
    ];
    for (map, is_lit) in [(PinMap::RGB_SHIELD, false), (PinMap::new(pins).unwrap(), true)] {
        let glass = Emulator::new(LCD_16X2).with_backpack(Backpack::mcp23017(pins));
        let wire = Mcp23017::new(glass.i2c(), glass.delay()).with_pin_map(map);
        let mut lcd = Display::new(Hd44780::new(wire), LCD_16X2, &CHARSET);
        lcd.frame().draw("Clone");
        lcd.flush().unwrap();
        assert_eq!((rows(&glass)[0].as_str(), glass.screen().backlight()), ("Clone", is_lit));
    }
}

#[test]
fn only_the_channel_that_changes_is_written() {
    let glass = Emulator::new(LCD_16X2).with_module(Module::GROVE_V4);
    let mut lcd = lcd(&glass, SERIAL);
    lcd.flush().unwrap();
    let before = glass.counters();
    lcd.set_backlight_color(Rgb::new(255, 255, 7));
    lcd.flush().unwrap();
    assert_eq!((glass.counters() - before).i2c_bytes, 3);
}

#[test]
fn a_colour_that_changes_and_changes_back_in_mid_flush_ends_as_last_asked() {
    for calls in 0..6 {
        let glass = Emulator::new(LCD_16X2).with_module(Module::GROVE_V5);
        let mut lcd = lcd(&glass, SERIAL);
        lcd.flush().unwrap();
        for color in [ORANGE, Rgb::new(1, 2, 3), ORANGE] {
            lcd.set_backlight_color(color);
            (0..calls).for_each(|_| _ = lcd.flush_within(0, 0).unwrap());
        }
        finish(&mut lcd, &glass, 300);
        assert_eq!(glass.screen().color(), Some(ORANGE));
    }
}

#[test]
fn the_shield_lights_the_colours_that_are_over_half_the_brightest() {
    let glass = Emulator::new(LCD_16X2);
    let mut lcd = lcd(&glass, Bus::Mcp23017 { khz: 100 });
    for (asked, lit) in
        [([255, 100, 0], [255, 0, 0]), ([9, 9, 0], [255, 255, 0]), ([0, 0, 1], [0, 0, 255])]
    {
        let [asked, lit] = [asked, lit].map(|[red, green, blue]| Rgb::new(red, green, blue));
        lcd.set_backlight_color(asked);
        lcd.flush().unwrap();
        assert_eq!(glass.screen().color(), Some(lit));
    }
}

#[test]
fn contrast_rises_through_the_makers_value_and_never_overdrives_the_glass() {
    for (module, expected) in [
        (Module::AQM1602_3V3, [0, 35, 63]),
        (Module::AQM1602_5V, [0, 19, 34]),
        (Module::NHD_C0216, [0, 32, 48]),
        (Module::DOGM162_5V, [0, 36, 63]),
        (Module::NHD_0216CW_5V, [0, 127, 255]),
    ] {
        let glass = Emulator::new(LCD_16X2).with_module(module);
        let mut lcd = lcd(&glass, SERIAL);
        lcd.flush().unwrap();
        assert_eq!(glass.screen().contrast(), Some(expected[1]));
        let mut at = |contrast| {
            lcd.set_contrast(contrast);
            finish(&mut lcd, &glass, 300);
            glass.screen().contrast().unwrap()
        };
        assert!((0..=255).map(&mut at).is_sorted());
        assert!((0..=255).rev().map(&mut at).collect::<Vec<_>>().iter().rev().is_sorted());
        assert_eq!([0, 128, 255].map(at), expected);
        assert_legal(&glass);
    }
}

#[test]
fn brightness_dims_an_oled() {
    let glass = Emulator::new(LCD_16X2).with_module(Module::NHD_0216AW);
    let mut lcd = lcd(&glass, SERIAL);
    lcd.set_brightness(51);
    lcd.flush().unwrap();
    assert_eq!(glass.screen().contrast(), Some(26));
}

type Shield<'a> =
    Mcp23017<lcdtui_emulator::I2c<&'a Emulator>, lcdtui_emulator::Delay<&'a Emulator>>;

fn shield(glass: &Emulator) -> Display<Hd44780<Shield<'_>>, 32> {
    Display::new(Hd44780::new(Mcp23017::new(glass.i2c(), glass.delay())), LCD_16X2, &CHARSET)
}

#[test]
fn buttons_are_read_without_disturbing_the_screen_or_the_next_flush() {
    let [quiet, busy] =
        [(); 2].map(|()| Emulator::new(LCD_16X2).with_backpack(Backpack::RGB_SHIELD));
    let (mut alone, mut lcd) = (shield(&quiet), shield(&busy));
    let pins =
        [rgb_shield::SELECT, rgb_shield::RIGHT, rgb_shield::DOWN, rgb_shield::UP, rgb_shield::LEFT];
    for (pin, text) in pins.into_iter().zip(["a", "ab", "abc", "abcd", "abcde"]) {
        let costs = [(&mut alone, &quiet), (&mut lcd, &busy)].map(|(lcd, glass)| {
            let before = glass.counters();
            lcd.frame().draw(text);
            lcd.flush().unwrap();
            glass.counters() - before
        });
        assert_eq!(costs[0], costs[1]);

        busy.set_button(pin, true);
        let wire = lcd.backend_aside().wire_mut();
        let pressed = wire.buttons().unwrap();
        assert_eq!(embassy_futures::block_on(wire.buttons_async()), Ok(pressed));
        assert!((0..=255).all(|other| pressed.pin(other) == (other == pin)));
        busy.set_button(pin, false);
    }
    assert!(busy.screen() == quiet.screen());
    assert_legal(&busy);
}

#[test]
fn buttons_can_be_read_between_any_two_calls_of_a_budgeted_flush() {
    let glass = Emulator::new(LCD_16X2).with_backpack(Backpack::RGB_SHIELD);
    let mut lcd = shield(&glass);
    lcd.frame().draw("Café");
    for _ in 0..200 {
        lcd.flush_within(0, glass.now_ms()).unwrap();
        assert_eq!(lcd.backend_aside().wire_mut().buttons(), Ok(Pressed::default()));
        glass.advance_ns(1_000_000);
    }
    assert_eq!(glass.counters().executed(Opcode::WriteData), 4 + 8);
    assert_legal(&glass);
}

#[test]
fn floating_pins_after_a_loss_of_power_are_no_presses() {
    let glass = Emulator::new(LCD_16X2).with_backpack(Backpack::RGB_SHIELD);
    let mut lcd = shield(&glass);
    lcd.flush().unwrap();
    glass.inject(Fault::BackpackPowerLoss);
    glass.set_button(rgb_shield::UP, true);
    assert_eq!(lcd.backend_aside().wire_mut().buttons(), Ok(Pressed::default()));
    lcd.frame().fill('#');
    lcd.flush().unwrap();
    assert_eq!(lcd.backend_aside().wire_mut().buttons(), Ok(Pressed::default()));
    lcd.repair();
    lcd.flush().unwrap();
    let pressed = lcd.backend_aside().wire_mut().buttons().unwrap();
    assert!((0..16).all(|pin| pressed.pin(pin) == (pin == rgb_shield::UP)));
}
