//! Bus time against the floor, in virtual time.

use crate::common::{BUSES, Bench, CHARSET, I2C, geometry, seeded, workloads};
use crate::promises::frames;
use crate::wires::WIRES;
use lcdtui_cli::measure::{Workload, floor_ns};
use lcdtui_emulator::{Bus, Emulator};
use lcdtui_hd44780::DelayProfile;
use proptest::prelude::*;

const PROFILES: [DelayProfile; 2] = [DelayProfile::DEFAULT, DelayProfile::EXACT];

/// The most that text in ROM may cost, in hundredths of the floor.
fn limit(bus: Bus, profile: DelayProfile) -> u64 {
    match bus {
        I2C => 102,
        Bus::I2c { .. } => 127,
        _ if profile == DelayProfile::EXACT => 106,
        _ => 112,
    }
}

/// The time and the floor of a workload.
fn play(bench: &mut Bench, workload: &Workload, bus: Bus) -> (u64, u64) {
    let mut texts = workload.texts();
    bench.show(&texts.next().unwrap());
    let start = bench.glass.now_ns();
    texts.for_each(|text| _ = bench.show(&text));
    (bench.glass.now_ns() - start, workload.floor_ns(bus))
}

#[test]
fn every_workload_is_within_its_ratio_to_the_floor() {
    for workload in workloads() {
        let name = &workload.name;
        for (bus, profile) in BUSES.into_iter().flat_map(|bus| PROFILES.map(|it| (bus, it))) {
            let mut bench = Bench::told(Emulator::new(workload.geometry), bus, &CHARSET, profile);
            let (time, floor) = play(&mut bench, &workload, bus);
            let limit = match (name.as_str(), bus) {
                ("progress", I2C) => 110,
                ("sparkline", I2C) => 104,
                ("progress" | "sparkline" | "languages", _) => continue,
                _ => limit(bus, profile),
            };
            assert!(time * 100 <= floor * limit, "{name} on {bus:?}: {time} ns for {floor}");
        }
    }
}

#[test]
fn text_in_rom_is_near_the_floor_on_expanders_and_built_in_i2c() {
    let glyphs = ["languages", "progress", "sparkline"];
    for workload in workloads() {
        for khz in [100, 400] {
            for (bus, limit) in [
                (Bus::Mcp23008 { khz }, 103),
                (Bus::Mcp23017 { khz }, 205),
                (Bus::SerialI2c { khz }, 110),
            ] {
                // This also holds each frame to the timing rules.
                let (time, floor) =
                    play(&mut Bench::on(Emulator::new(workload.geometry), bus), &workload, bus);
                let has_limit = khz == 100 && !glyphs.contains(&workload.name.as_str());
                assert!(
                    !has_limit || time * 100 <= floor * limit,
                    "{} on {bus}: {time} ns for {floor}",
                    workload.name
                );
            }
        }
    }
}

#[test]
fn a_bar_is_as_cheap_when_other_glyphs_have_filled_the_slots() {
    let workload = workloads().into_iter().find(|it| it.name == "progress").unwrap();
    let mut bench = Bench::on(Emulator::new(workload.geometry), I2C);
    bench.show("ąćęłńśźż");
    let (time, floor) = play(&mut bench, &workload, I2C);
    assert!(time * 100 <= floor * 110, "{time} ns for {floor}");
}

#[test]
fn a_frame_takes_as_few_transactions_as_the_write_limit_allows() {
    let mut bench = Bench::new("20x4", I2C);
    let mut cost = |text: &str| {
        let before = bench.glass.counters();
        bench.show(text);
        let cost = bench.glass.counters() - before;
        (cost.i2c_transactions, cost.i2c_bytes)
    };
    cost("");
    assert_eq!(cost("\n\n\n        x"), (1, 1 + 4 + 1 + 4));
    // 80 cells and a seek of four bytes each, two changes of RS, and two addresses.
    assert_eq!(cost(&format!("{}\n", "#".repeat(20)).repeat(4)), (2, 81 * 4 + 2 + 2));
}

#[test]
fn the_cursor_the_display_and_the_backlight_are_diffed() {
    let mut bench = Bench::on(Emulator::new(geometry("16x2")), Bus::Gpio4);
    bench.show("Hi");
    let mut instructions = |col, visible, backlight| {
        bench.lcd.frame().draw("Hi").set_cursor(col, 0, lcdtui::Cursor::Blink);
        bench.lcd.set_visible(visible);
        bench.lcd.set_backlight(backlight);
        let sent = bench.record().len();
        assert_eq!(
            (bench.glass.screen().is_on(), bench.glass.screen().backlight()),
            (visible, backlight)
        );
        sent
    };
    let sent =
        [(2, true, true), (2, true, true), (5, true, true), (5, false, true), (5, false, false)]
            .map(|(col, visible, backlight)| instructions(col, visible, backlight));
    assert_eq!(sent, [1, 0, 1, 1, 0]);
}

proptest! {
    #![proptest_config(seeded(256))]

    #[test]
    fn any_frame_of_rom_text_is_within_its_ratio_to_the_floor(
        (wire, geometry, frames) in frames(&WIRES[..BUSES.len()], 0),
        profile in prop::sample::select(PROFILES.to_vec()),
    ) {
        let mut bench = Bench::told(Emulator::new(geometry), wire.bus, &CHARSET, profile);
        let bus = wire.bus;
        frames[0].draw(&mut bench.lcd.frame());
        bench.lcd.flush().unwrap();
        for pair in frames.windows(2) {
            pair[1].draw(&mut bench.lcd.frame());
            let start = bench.glass.now_ns();
            bench.lcd.flush().unwrap();
            let floor = floor_ns(geometry, &pair[0].cells, &pair[1].cells, bus);
            prop_assert!((bench.glass.now_ns() - start) * 100 <= floor * limit(bus, profile));
        }
    }
}
