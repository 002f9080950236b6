//! The main loop of a board: glitches, another kind of display, and a real knob.

use crate::{on_a00, row, speaking, start, stops};
use embedded_graphics::framebuffer::{Framebuffer, buffer_size};
use embedded_graphics::image::GetPixel;
use embedded_graphics::pixelcolor::{BinaryColor, raw::LittleEndian, raw::RawU1};
use embedded_graphics::prelude::Point;
use lcdtui::{Display, LCD_20X4, Rom};
use lcdtui_emulator::{Bus, BusBackend, Emulator, Fault, Screen};
use lcdtui_graphics::{Colors, Graphics};
use lcdtui_input::{Buttons, Encoder, Key, Transitions};
use lcdtui_testing::Keys;
use thermostat::{CHARSET, Language, Settings, Thermostat};

/// The glass after each 20 ms pass of six seconds, with a fault before one of them.
fn film(bus: Bus, fault: Option<(u32, Fault)>) -> Vec<Screen> {
    let emulator = Emulator::new(LCD_20X4);
    let mut lcd = Display::new(BusBackend::new(&emulator, bus), LCD_20X4, &CHARSET);
    let mut thermostat = Thermostat::new(Settings::DEFAULT);
    let pass = |pass: u32| {
        emulator.advance_to_ns(u64::from(pass) * 20_000_000);
        if let Some((_, fault)) = fault.filter(|(at, _)| *at == pass) {
            emulator.inject(fault);
        }
        thermostat.run(&mut lcd, None, pass * 20);
        // As on a board, an error needs no handling.
        lcd.flush().ok();
        emulator.screen()
    };
    (0..300).map(pass).collect()
}

#[test]
fn every_glitch_heals_in_the_background_within_two_periods() {
    for bus in [Bus::I2c { khz: 100 }, Bus::Gpio4] {
        let healthy = film(bus, None);
        for &fault in Fault::TRANSIENT {
            for at in [10, 50, 95] {
                let film = film(bus, Some((at, fault)));
                let wrong = (0..).zip(film.iter().zip(&healthy)).filter(|(_, (a, b))| a != b);
                let last_wrong = wrong.last().map(|(pass, _)| pass);
                assert!(last_wrong < Some(at + 200), "{fault:?} at {at} on {bus:?}");
                let shows = matches!(fault, Fault::CorruptCgram | Fault::Shift(_) | Fault::OneLine);
                assert!(last_wrong.is_some() || !shows, "{fault:?} did no damage");
            }
        }
    }
}

#[test]
fn an_oled_shows_the_same_dots_as_the_module() {
    const BYTES: usize = buffer_size::<BinaryColor>(128, 64);
    type Oled = Framebuffer<BinaryColor, RawU1, LittleEndian, 128, 64, BYTES>;
    for language in [Language::English, Language::German, Language::Russian] {
        for (name, keys) in stops() {
            let colors = Colors::new(BinaryColor::Off, BinaryColor::On);
            let mut oled =
                Display::new(Graphics::new(Oled::new(), Rom::A00, colors), LCD_20X4, &CHARSET);
            let (mut thermostat, mut now_ms) = (Thermostat::new(speaking(language)), 0);
            let mut module = start(on_a00(LCD_20X4), speaking(language));
            let keys: Keys = keys.parse().unwrap();
            let events = keys.events().map(|(wait_ms, event)| (wait_ms, Some(event)));
            for (wait_ms, event) in [(0, None)].into_iter().chain(events).chain([(9000, None)]) {
                now_ms += wait_ms;
                thermostat.run(&mut oled, event, now_ms);
                oled.flush().unwrap();
                module.advance(wait_ms).unwrap();
                event.map(|event| module.send(event).unwrap());

                let (screen, pixels) = (module.screen(), oled.backend().target());
                for (index, cell) in (0..).zip(screen.cells()) {
                    let corner = Point::new(index % 20 * 6, index / 20 * 9);
                    let lit = |x, y| pixels.pixel(corner + Point::new(x, y)).unwrap().is_on();
                    let line = |y| (0..5).fold(0, |bits, x| bits << 1 | u8::from(lit(x, y)));
                    let dots = [0, 1, 2, 3, 4, 5, 6, 7].map(line);
                    assert_eq!(
                        dots,
                        cell.with_cursor().dots(),
                        "cell {index} of {name}: {screen:?}"
                    );
                }
            }
        }
    }
}

/// The first row after a knob has moved through some states: its transitions from rest, and whether
/// it is pressed. Each lasts 40 ms. It starts with `Schedule` highlighted, between two other items.
fn after_knob(transitions: Transitions, states: &[(i8, bool)]) -> String {
    let mut app = start(on_a00(LCD_20X4), Settings::DEFAULT);
    app.press("enter down down").unwrap();
    let (mut encoder, mut button) = (Encoder::new(transitions), Buttons::new());
    let samples = [(0, false)].iter().chain(states).flat_map(|state| [*state; 40]);
    for (now_ms, (travel, pressed)) in (0..).zip(samples) {
        let (a, b) = (matches!(travel & 3, 0 | 3), matches!(travel & 3, 0 | 1));
        let events =
            [encoder.update(a, b, now_ms), button.update(&[(Key::Enter, pressed)], now_ms)];
        app.advance(1).unwrap();
        for event in events.into_iter().flatten() {
            app.send(event).unwrap();
        }
    }
    row(&app, 0)
}

#[test]
fn a_knob_that_slips_half_a_detent_as_it_is_pressed_opens_the_highlighted_item() {
    const SCHEDULE: &str = ">Day at        06:30";
    let (down, up) = (true, false);
    for way in [1, -1] {
        let (quarter, half) = (way, 2 * way);
        let slips: [&[_]; 3] = [
            &[(0, down), (quarter, down), (half, down), (quarter, down), (0, down), (0, up)],
            &[(quarter, up), (half, up), (half, down), (half, up), (quarter, up), (0, up)],
            &[(quarter, down), (half, down), (half, up)],
        ];
        for slip in slips {
            assert_eq!(after_knob(Transitions::Four, slip), SCHEDULE, "{slip:?}");
        }
        assert_eq!(after_knob(Transitions::Two, &[(way, down), (way, up), (0, up)]), SCHEDULE);
    }
    let whole_detent = [(1, up), (2, up), (3, up), (4, up), (4, down), (4, up)];
    assert_eq!(after_knob(Transitions::Four, &whole_detent), ">Language         EN");
}
