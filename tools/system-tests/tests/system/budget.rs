//! The budgeted flush.

use crate::common::{
    BUSES, Bench, CHARSET, I2C, assert_legal, draw_page, finish, glyph, page_screen,
};
use crate::common::{polling_wire, rows, workloads};
use lcdtui::{Backend, Display, LCD_20X4, Progress};
use lcdtui_emulator::{Backpack, Emulator, Fault};
use lcdtui_hd44780::Hd44780;
use lcdtui_pcf8574::Pcf8574;

#[test]
fn a_backlight_that_is_switched_during_the_start_up_ends_as_last_asked() {
    for calls in 1..12 {
        let mut bench = Bench::new("16x2", lcdtui_emulator::Bus::Gpio4);
        for call in 0..calls {
            bench.lcd.set_backlight(call > 0);
            bench.lcd.flush_within(200, bench.glass.now_ms()).unwrap();
            bench.glass.advance_ns(50_000_000);
        }
        bench.lcd.set_backlight(false);
        finish(&mut bench.lcd, &bench.glass, 200);
        assert!(!bench.glass.screen().backlight(), "after {calls} calls");
    }
}

#[test]
fn on_every_workload_2_ms_calls_cost_at_most_a_quarter_more() {
    for workload in workloads() {
        let (name, size) = (&workload.name, workload.geometry.to_string());
        let [mut plain, mut budgeted] = [(); 2].map(|()| Bench::new(&size, I2C));
        let (mut plain_ns, mut budgeted_ns) = (0, 0);
        for (index, frame) in workload.texts().enumerate() {
            let start = plain.glass.now_ns();
            plain.show(&frame);
            budgeted.lcd.frame().draw(frame.as_str());
            let took_ns = finish(&mut budgeted.lcd, &budgeted.glass, 2000);
            assert!(plain.glass.screen() == budgeted.glass.screen());
            if index > 0 {
                plain_ns += plain.glass.now_ns() - start;
                budgeted_ns += took_ns;
            }
        }
        assert_legal(&budgeted.glass);
        assert!(budgeted_ns * 100 <= plain_ns * 125, "{name}: {budgeted_ns} ns for {plain_ns}");
    }
}

#[test]
fn every_wire_keeps_any_budget_through_start_up_redraw_and_repair() {
    fn run<B: Backend, const N: usize, const K: usize>(
        mut lcd: Display<B, N, K>,
        glass: &Emulator,
        budget_us: u32,
    ) {
        for page in 0..2 {
            draw_page(&mut lcd.frame(), page);
            finish(&mut lcd, glass, budget_us);
            lcd.repair();
        }
        assert!(glass.screen() == page_screen("20x4", 1));
        assert_legal(glass);
    }
    for budget_us in (800..6000).step_by(370).chain([u32::MAX]) {
        for bus in BUSES {
            let bench = Bench::new("20x4", bus);
            run(bench.lcd, &bench.glass, budget_us);
        }
        let glass = Emulator::new(LCD_20X4);
        run(
            Display::new(Hd44780::new(polling_wire!(glass)), LCD_20X4, &CHARSET),
            &glass,
            budget_us,
        );
        let glass = Emulator::new(LCD_20X4).with_backpack(Backpack::COMMON.with_write_limit(6));
        let wire = Pcf8574::new(glass.i2c(), glass.delay()).with_write_limit::<6>();
        run(Display::new(Hd44780::new(wire), LCD_20X4, &CHARSET), &glass, budget_us);
    }
}

#[test]
fn a_control_loop_that_runs_every_2_ms_is_never_late() {
    for start_ms in [0, (1 << 31) - 20, (1 << 32) - 20] {
        let mut bench = Bench::new("20x4", I2C);
        for tick in 0..400_u64 {
            let due_ns = (start_ms + tick * 2) * 1_000_000;
            assert!(bench.glass.now_ns() <= due_ns, "late at tick {tick}");
            bench.glass.advance_to_ns(due_ns);
            if tick == 170 {
                bench.glass.inject(Fault::Nack);
            }
            draw_page(&mut bench.lcd.frame(), u8::from(tick >= 150));
            bench.lcd.flush_within(2000, bench.glass.now_ms()).ok();
        }
        assert!(bench.glass.screen() == page_screen("20x4", 1));
    }
}

#[test]
fn a_budget_too_small_for_an_instruction_sends_exactly_one() {
    let mut bench = Bench::new("16x2", I2C);
    bench.show("");
    bench.lcd.frame().draw("abc");
    let calls = [(); 3].map(|()| {
        let done = matches!(bench.lcd.flush_within(0, 0), Ok(Progress::Done(_)));
        (rows(&bench.glass).remove(0), done)
    });
    assert_eq!(calls, [("a".into(), false), ("ab".into(), false), ("abc".into(), true)]);
}

#[test]
fn no_row_starves_when_every_call_has_a_new_frame() {
    let mut bench = Bench::new("40x4", I2C);
    bench.show("");
    let mut changed_at = [0; 160];
    for call in 1..=3000_u32 {
        let mut frame = bench.lcd.frame();
        let byte = call.wrapping_mul(2_654_435_761).to_be_bytes()[0];
        frame.fill(char::from(b'A' + byte % 26));
        (0..4).for_each(|row| _ = frame.row(row).draw(glyph(byte % 30)));
        bench.lcd.repair_every(32, call);
        let before = bench.glass.screen();
        bench.lcd.flush_within(2000, call).unwrap();
        bench.glass.advance_ns(1_000_000);
        for ((at, was), now) in
            changed_at.iter_mut().zip(before.cells()).zip(bench.glass.screen().cells())
        {
            *at = if was.dots() == now.dots() { *at } else { call };
            assert!(call - *at < 700, "a cell has not changed since call {at}");
        }
    }
    assert_legal(&bench.glass);
}

#[test]
fn a_blocking_flush_finishes_a_start_up_that_a_budget_began() {
    for calls in 1..40 {
        let mut bench = Bench::new("16x2", I2C);
        for _ in 0..calls {
            bench.lcd.flush_within(0, bench.glass.now_ms()).unwrap();
            bench.glass.advance_ns(4_000_000);
        }
        assert_eq!(bench.show("Mixed")[0], "Mixed");
    }
}

#[test]
fn a_repair_under_a_small_budget_never_rests_in_one_line_mode() {
    use lcdtui_emulator::Signal::{D0, D1, D2, D3};
    // With D0 to D3 grounded, the mode lasts for four transfers, which these budgets have room for
    // or cannot be kept anyway.
    for (budget_us, grounded) in [(0, false), (0, true), (300, false), (800, false), (2000, true)] {
        for bus in BUSES {
            let mut bench = Bench::new("16x2", bus);
            bench.glass.set_pins(&[D0, D1, D2, D3].map(|line| (line, !grounded)));
            bench.show("Pump\nrunning");
            bench.lcd.repair();
            while let Progress::Pending { .. } =
                bench.lcd.flush_within(budget_us, bench.glass.now_ms()).unwrap()
            {
                assert_eq!(rows(&bench.glass), ["Pump", "running"], "{budget_us} µs on {bus}");
                bench.glass.advance_ns(20_000_000);
            }
            assert_legal(&bench.glass);
        }
    }
}
