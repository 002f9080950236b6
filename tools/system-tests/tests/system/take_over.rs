//! The microcontroller wakes from deep sleep, and the display has kept its power.

use crate::common::{Bench, assert_legal, draw_page, finish, rows};
use crate::wires::{Hookup, WIRES};
use lcdtui::Rgb;
use lcdtui_emulator::{Opcode, Screen};
use lcdtui_hd44780::DelayProfile;

const LONG_NS: u64 = 1_000_000_000;

/// New firmware state for the same glass.
fn wake(wire: Hookup, asleep: Bench) -> Bench {
    asleep.glass.advance_ns(LONG_NS);
    let mut bench = Bench::attached(asleep.glass, wire.bus, wire.charset, DelayProfile::DEFAULT);
    bench.lcd.take_over();
    bench
}

fn draw(bench: &mut Bench, letter: char) {
    bench.lcd.frame().fill(letter);
    bench.lcd.set_contrast(150);
    bench.lcd.set_backlight_color(Rgb::new(255, 0, 40));
}

fn lights(screen: &Screen) -> (bool, bool, Option<Rgb>, Option<u8>) {
    (screen.is_on(), screen.backlight(), screen.color(), screen.contrast())
}

#[test]
fn each_cell_goes_from_its_old_letter_to_its_new_one_and_no_light_blinks() {
    for &wire in WIRES {
        let mut bench = wire.bench();
        draw(&mut bench, 'a');
        bench.lcd.flush().unwrap();
        let mut bench = wake(wire, bench);
        let (before, start_ns) = (bench.glass.screen(), bench.glass.now_ns());
        draw(&mut bench, 'b');
        let steps = bench.record();
        for (step, screen) in &steps {
            assert_eq!(lights(screen), lights(&before), "{wire:?} at {step:?}");
            // On four data lines, the controller is in one-line mode between two Function Sets.
            let is_whole = screen.cells().all(|cell| matches!(cell.character(), Some('a' | 'b')));
            assert!(is_whole || step.opcode == Opcode::FunctionSet, "{wire:?} at {step:?}");
        }
        assert!(rows(&bench.glass).concat().chars().all(|letter| letter == 'b'));
        // It waits neither for power nor for the glass's voltage.
        assert!(bench.glass.now_ns() - start_ns < 60_000_000, "{wire:?}");
    }
}

#[test]
fn the_same_screen_does_not_change_between_the_calls_of_the_smallest_budget() {
    for &wire in WIRES {
        let mut bench = wire.bench();
        draw(&mut bench, 'a');
        bench.lcd.flush().unwrap();
        let mut bench = wake(wire, bench);
        let (before, glass) = (bench.glass.screen(), bench.glass.clone());
        draw(&mut bench, 'a');
        let check = |_| {
            let now = glass.screen();
            assert!(now == before && lights(&now) == lights(&before), "{wire:?}: {now:?}");
        };
        lcdtui_cli::measure::flush_to_end(&mut bench.lcd, &*glass, Some(0), check).unwrap();
        assert_legal(&glass);
    }
}

#[test]
fn glyphs_end_right_whatever_the_slots_held_and_on_a_module_that_was_never_started() {
    for &wire in WIRES {
        let mut expected = wire.bench();
        draw_page(&mut expected.lcd.frame(), 1);
        expected.lcd.flush().unwrap();
        for was_started in [true, false] {
            let mut bench = wire.bench();
            if was_started {
                draw_page(&mut bench.lcd.frame(), 0);
                bench.lcd.flush().unwrap();
            }
            let mut bench = wake(wire, bench);
            draw_page(&mut bench.lcd.frame(), 1);
            finish(&mut bench.lcd, &bench.glass, 2000);
            bench.glass.advance_ns(LONG_NS);
            let (screen, wanted) = (bench.glass.screen(), expected.glass.screen());
            assert!(screen == wanted && lights(&screen) == lights(&wanted), "{wire:?}: {screen:?}");
            // A backpack that has just got its power may have E high, which is a stray first write.
            assert!(!was_started || bench.glass.violations().is_empty(), "{wire:?}");
        }
    }
}
