//! Faults while running, and the repair of each.

use crate::common::{
    BUSES, Bench, CHARSET, I2C, draw_page, every_fault, page_screen, polling_wire,
};
use lcdtui::{Backend, Display, LCD_8X2, LCD_16X2};
use lcdtui_emulator::{Bus, Emulator, Fault, Opcode, Screen};
use lcdtui_hd44780::Hd44780;

/// How long a module needs after its power comes back.
const POWER_ON_NS: u64 = 40_000_000;

/// Ends a fault, runs one repair cycle, and checks the glass.
#[track_caller]
fn assert_heals<B: Backend, const N: usize, const K: usize>(
    lcd: &mut Display<B, N, K>,
    glass: &Emulator,
    expected: &Screen,
    fault: Fault,
    at: u64,
) {
    glass.end_faults();
    let restarts = matches!(fault, Fault::PowerLoss | Fault::ControllerPowerLoss | Fault::Unplug);
    if restarts || matches!(fault, Fault::SlowOscillator { .. }) {
        glass.advance_ns(POWER_ON_NS);
    }
    lcd.repair();
    assert!(lcd.flush().is_ok(), "{fault:?} at {at}");
    assert!(glass.screen() == *expected, "{fault:?} at {at}:\n{}", glass.screen());
}

/// The sweeps over every wire put a fault at each byte of a bus. This puts it inside the bytes.
#[test]
fn every_fault_at_every_nibble_behind_a_backpack_is_gone_after_one_cycle() {
    let expected = page_screen("8x2", 1);
    for fault in every_fault() {
        for at in 0.. {
            let glass = Emulator::new(LCD_8X2).with_seed(u32::try_from(at).unwrap());
            let wire = lcdtui_pcf8574::Pcf8574::new(glass.i2c(), glass.delay());
            let mut lcd = Display::new(Hd44780::new(wire), LCD_8X2, &CHARSET);
            glass.inject_at_pulse(at, fault);
            for page in 0..2 {
                draw_page(&mut lcd.frame(), page);
                lcd.flush().ok();
            }
            if glass.counters().pulses <= at {
                assert!(at > 150, "the sweep ended early");
                break;
            }
            assert_heals(&mut lcd, &glass, &expected, fault, at);
        }
    }
}

#[test]
fn every_fault_at_every_pulse_of_a_polling_wire_is_gone_after_one_cycle() {
    let expected = page_screen("8x2", 1);
    for fault in every_fault() {
        // Most pulses are polls. A stride that is odd still meets each kind.
        for at in (0..60).chain((60..3000).step_by(13)) {
            let glass = Emulator::new(LCD_8X2).with_seed(u32::try_from(at).unwrap());
            let mut lcd = Display::new(Hd44780::new(polling_wire!(glass)), LCD_8X2, &CHARSET);
            glass.inject_at_pulse(at, fault);
            for page in 0..2 {
                draw_page(&mut lcd.frame(), page);
                lcd.flush().ok();
            }
            assert_heals(&mut lcd, &glass, &expected, fault, at);
        }
    }
}

/// `LCDTUI_SOAK=100000 cargo test -p lcdtui-testing soak` is the long run.
#[test]
fn a_soak_of_random_faults_leaves_none_unrepaired() {
    let faults: u64 = std::env::var("LCDTUI_SOAK").map_or(2000, |count| count.parse().unwrap());
    let mut random = 44780_u64;
    for (size, bus) in
        [("20x4", I2C), ("20x4", Bus::Gpio4), ("40x4", Bus::Gpio8), ("16x1", BUSES[1])]
    {
        let (mut bench, pages) =
            (Bench::new(size, bus), [0, 1, 2].map(|page| page_screen(size, page)));
        for round in 0..faults / 4 {
            random = random.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1);
            let [.., page, at, kind] = random.to_le_bytes();
            let fault = every_fault().cycle().nth(kind.into()).unwrap();
            let before = bench.glass.counters().pulses;
            bench.glass.inject_at_pulse(at.into(), fault);
            draw_page(&mut bench.lcd.frame(), page);
            if bench.lcd.flush().is_ok() && bench.glass.counters().pulses <= before + u64::from(at)
            {
                bench.glass.inject(fault);
            }
            assert_heals(&mut bench.lcd, &bench.glass, &pages[usize::from(page % 3)], fault, round);
        }
    }
}

fn showing_a_page(bus: Bus) -> (Bench, Screen) {
    let mut bench = Bench::new("20x4", bus);
    draw_page(&mut bench.lcd.frame(), 0);
    bench.record();
    (bench, page_screen("20x4", 0))
}

#[test]
fn noise_in_the_modes_or_in_cgram_is_undone_though_the_frame_has_not_changed() {
    let modes = [Fault::CursorOn, Fault::OneLine, Fault::Shift(3), Fault::Decrement];
    for (bus, faults) in
        BUSES.into_iter().flat_map(|bus| [(bus, &modes[..]), (bus, &[Fault::CorruptCgram])])
    {
        let (mut bench, expected) = showing_a_page(bus);
        for fault in faults {
            bench.glass.inject(*fault);
        }
        assert!(bench.glass.screen() != expected);
        assert_heals(&mut bench.lcd, &bench.glass, &expected, faults[0], 0);
        assert_eq!(bench.show("Left to right")[0], "Left to right");
    }
}

#[test]
fn a_stuck_busy_flag_is_a_bounded_wait_and_then_an_error() {
    let glass = Emulator::new(LCD_16X2);
    let mut lcd = Display::new(Hd44780::new(polling_wire!(glass)), LCD_16X2, &CHARSET);
    lcd.flush().unwrap();
    glass.inject(Fault::StuckBusy);
    lcd.frame().draw("Stuck");
    let start = glass.now_ns();
    assert_eq!(lcd.flush(), Err(lcdtui_gpio::Error::Busy));
    assert!(glass.now_ns() - start < 300_000);
}

#[test]
fn a_repair_cycle_takes_under_75_ms_and_leaves_a_healthy_screen_as_it_was() {
    let (mut bench, expected) = showing_a_page(I2C);
    let start = bench.glass.now_ns();
    bench.lcd.repair();
    let steps = bench.record();
    assert_eq!((bench.glass.now_ns() - start) / 100_000, 644);
    for (step, screen) in &steps {
        // The nibbles that resynchronise pass through one-line mode, as on any 4-bit bus.
        assert!(step.opcode == Opcode::FunctionSet || *screen == expected, "{step:?}");
    }
    assert_eq!(steps.iter().filter(|(step, _)| step.opcode == Opcode::WriteData).count(), 64 + 80);
}

#[test]
fn background_repair_works_in_small_slices_across_the_wrap_of_the_clock() {
    let (mut bench, expected) = showing_a_page(I2C);
    let (mut now_ms, mut slices) = (u32::MAX - 3000, Vec::new());
    for fault in [Fault::CorruptDdram, Fault::StrayPulse, Fault::CorruptModes, Fault::PowerLoss] {
        bench.glass.inject(fault);
        // The cycle that is under way, and one whole cycle.
        for _ in 0..2 * 1600 / 10 {
            now_ms = now_ms.wrapping_add(10);
            bench.glass.advance_ns(10_000_000);
            draw_page(&mut bench.lcd.frame(), 0);
            bench.lcd.repair_every(1600, now_ms);
            let start = bench.glass.now_ns();
            bench.lcd.flush().unwrap();
            slices.extend(Some(bench.glass.now_ns() - start).filter(|ns| *ns > 0));
        }
        assert!(bench.glass.screen() == expected, "{fault:?}");
        // Out of step with the cycle, so that each fault meets another part of it.
        now_ms = now_ms.wrapping_add(7);
    }
    let resyncs = slices.iter().filter(|ns| **ns > 3_000_000).count();
    assert_eq!((resyncs, slices.iter().max().unwrap() / 1_000_000), (8, 13));
}
