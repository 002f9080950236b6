//! A fault at every byte, on every wire.

use crate::common::{Bench, assert_legal, draw_page, every_fault, finish};
use crate::wires::{Hookup, WIRES};
use core::task::{Context, Waker};
use lcdtui::Rgb;
use lcdtui_emulator::{Emulator, Fault, Screen, Start};
use lcdtui_hd44780::DelayProfile;

/// The longest that a module needs after its power comes back, or after it is set up.
const SETTLE_NS: u64 = 500_000_000;

/// All that a repair must restore.
type Look = (Screen, Option<u8>, Option<Rgb>);

fn look(glass: &Emulator) -> Look {
    glass.advance_ns(SETTLE_NS);
    let screen = glass.screen();
    (screen.clone(), screen.contrast(), screen.color())
}

/// A page, with a contrast and a colour of its own.
fn draw(bench: &mut Bench, page: u8) {
    draw_page(&mut bench.lcd.frame(), page);
    bench.lcd.set_contrast(100 + 50 * page);
    bench.lcd.set_backlight_color(Rgb::new(255, 200 * (page % 2), 10 + page));
}

/// A start-up, and a flush that replaces eight glyphs.
fn two_pages(bench: &mut Bench) -> bool {
    [0, 1].map(|page| (draw(bench, page), bench.lcd.flush().is_ok()).1) == [true; 2]
}

fn healthy(wire: Hookup) -> Look {
    let mut bench = wire.bench();
    assert!(two_pages(&mut bench), "{wire:?}");
    assert_legal(&bench.glass);
    assert_eq!(bench.glass.screen().rows().to_string().is_ascii(), wire.slots == 0);
    look(&bench.glass)
}

/// Sweeps over the bytes of the bus, or on GPIO over the pulses.
fn sweep(wire: Hookup, fault: Fault, mut check: impl FnMut(&mut Bench, u64)) {
    for at in 0.. {
        let mut bench = wire.on(wire.emulator().with_seed(u32::try_from(at).unwrap()));
        if wire.is_gpio() {
            bench.glass.inject_at_pulse(at, fault);
        } else {
            bench.glass.inject_at_byte(at, fault);
        }
        let succeeded = two_pages(&mut bench);
        let counters = bench.glass.counters();
        if succeeded && at >= if wire.is_gpio() { counters.pulses } else { counters.bus_bytes() } {
            return assert!(at > 40, "the sweep of {wire:?} ended early");
        }
        check(&mut bench, at);
    }
}

fn every_fault_is_gone_after_one_cycle(wires: impl Iterator<Item = &'static Hookup>) {
    for &wire in wires {
        let expected = healthy(wire);
        for fault in every_fault() {
            sweep(wire, fault, |bench, at| {
                bench.glass.end_faults();
                bench.glass.advance_ns(SETTLE_NS);
                bench.lcd.repair();
                bench.lcd.flush().unwrap();
                let found = look(&bench.glass);
                assert!(found == expected, "{fault:?} at {at} of {wire:?}: {found:?}");
            });
        }
    }
}

// In two halves, to use two cores.
#[test]
fn every_fault_at_every_byte_is_gone_after_one_cycle_on_half_the_wires() {
    every_fault_is_gone_after_one_cycle(WIRES.iter().step_by(2));
}

#[test]
fn every_fault_at_every_byte_is_gone_after_one_cycle_on_the_other_half() {
    every_fault_is_gone_after_one_cycle(WIRES.iter().skip(1).step_by(2));
}

#[test]
fn a_bus_error_at_any_byte_is_mended_by_the_next_flush() {
    for &wire in WIRES.iter().filter(|wire| !wire.is_gpio()) {
        let expected = healthy(wire);
        sweep(wire, Fault::Nack, |bench, at| {
            bench.lcd.flush().unwrap();
            assert!(look(&bench.glass) == expected, "at {at} of {wire:?}");
        });
    }
}

#[test]
fn a_display_unplugged_at_any_byte_comes_back_with_the_usual_flush() {
    for &wire in WIRES.iter().filter(|wire| wire.is_i2c()) {
        let expected = healthy(wire);
        sweep(wire, Fault::Unplug, |bench, at| {
            let start = bench.glass.now_ns();
            assert!(bench.lcd.flush().is_err());
            assert!(bench.glass.now_ns() - start < 400_000, "{wire:?} fails fast");
            bench.glass.end_faults();
            bench.glass.take_violations();
            bench.lcd.flush().unwrap();
            assert_legal(&bench.glass);
            assert!(look(&bench.glass) == expected, "at {at} of {wire:?}");
        });
    }
}

/// Stops two async flushes at each await in turn.
fn interrupt(wire: Hookup, mut check: impl FnMut(Bench, usize)) {
    for awaits in 0.. {
        let mut bench = wire.bench();
        let finished = {
            let mut both = Box::pin(async {
                for page in 0..2 {
                    draw(&mut bench, page);
                    bench.lcd.flush_async().await.unwrap();
                }
            });
            let mut context = Context::from_waker(Waker::noop());
            (0..=awaits).any(|_| both.as_mut().poll(&mut context).is_ready())
        };
        if finished {
            assert_legal(&bench.glass);
            return assert!(awaits > 100, "{wire:?}");
        }
        check(bench, awaits);
    }
}

#[test]
fn a_future_dropped_at_any_await_is_mended_by_the_next_flush() {
    for &wire in WIRES {
        let expected = healthy(wire);
        interrupt(wire, |mut bench, awaits| {
            draw(&mut bench, 1);
            embassy_futures::block_on(bench.lcd.flush_async()).unwrap();
            assert!(look(&bench.glass) == expected, "{wire:?}, dropped at await {awaits}");
        });
    }
}

/// On four data lines there is an await with E high and one with E low, in every nibble.
#[test]
fn a_reset_of_the_microcontroller_at_any_nibble_or_byte_is_survived() {
    for &wire in WIRES {
        let expected = healthy(wire);
        interrupt(wire, |bench, awaits| {
            let mut bench =
                Bench::attached(bench.glass, wire.bus, wire.charset, DelayProfile::DEFAULT);
            draw(&mut bench, 1);
            bench.lcd.flush().unwrap();
            assert!(look(&bench.glass) == expected, "{wire:?}, reset at await {awaits}");
        });
    }
}

#[test]
fn the_first_frame_is_right_whatever_other_firmware_has_left() {
    for &wire in WIRES {
        let expected = healthy(wire);
        for (seed, &start) in (0..100).zip(Start::ALL.iter().cycle()) {
            let mut bench = wire.on(wire.emulator().with_start(start).with_seed(seed));
            draw(&mut bench, 1);
            bench.lcd.flush().unwrap();
            assert!(look(&bench.glass) == expected, "{wire:?} from {start:?}, seed {seed}");
        }
    }
}

#[test]
fn the_async_flush_sends_what_the_blocking_one_does() {
    for &wire in WIRES {
        let [mut blocking, mut awaiting] = [(); 2].map(|()| wire.bench());
        for page in 0..3 {
            draw(&mut blocking, page);
            draw(&mut awaiting, page);
            blocking.lcd.flush().unwrap();
            embassy_futures::block_on(awaiting.lcd.flush_async()).unwrap();
            assert_eq!(blocking.glass.counters(), awaiting.glass.counters());
        }
    }
}

#[test]
fn every_budget_holds_through_start_up_new_settings_and_repair() {
    for &wire in WIRES {
        let expected = healthy(wire);
        // One instruction on an MCP23017 at 100 kHz may take 1.2 ms.
        for budget_us in (1200..4000).step_by(170) {
            let mut bench = wire.bench();
            for (page, fault) in [(0, None), (1, None), (1, Some(Fault::PowerLoss))] {
                if let Some(fault) = fault {
                    bench.glass.inject(fault);
                    bench.glass.advance_ns(SETTLE_NS);
                    bench.lcd.repair();
                }
                draw(&mut bench, page);
                finish(&mut bench.lcd, &bench.glass, budget_us);
                assert!(page == 0 || look(&bench.glass) == expected, "{wire:?} in {budget_us} µs");
                // A backpack that loses power may leave E high.
                assert!(fault.is_some() || bench.glass.violations().is_empty(), "{wire:?}");
            }
        }
    }
}

#[test]
fn a_repair_under_the_smallest_budget_changes_nothing_between_its_calls() {
    for &wire in WIRES {
        let mut bench = wire.bench();
        two_pages(&mut bench);
        let (expected, glass) = (look(&bench.glass), bench.glass.clone());
        bench.lcd.repair();
        let check = |_| assert!(look(&glass) == expected, "{wire:?}: {:?}", glass.screen());
        lcdtui_cli::measure::flush_to_end(&mut bench.lcd, &*bench.glass, Some(0), check).unwrap();
        assert_legal(&glass);
    }
}
