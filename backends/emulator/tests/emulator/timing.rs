//! Each timing rule, at its limit and one nanosecond short of it.

use crate::{BUSES, broken_rules, raw::Raw, showing};
use lcdtui::LCD_8X2;
use lcdtui_emulator::Signal::{self, D7, E, Rs, Rw};
use lcdtui_emulator::{Emulator, Module, Rule, Start};

/// Cycle, pulse, address set-up and hold, data set-up and hold, read delay; Clear, command, data.
const SHEETS: [(Module, [u64; 7], [u64; 3]); 8] = [
    (Module::ACM1602S, [500, 220, 40, 10, 60, 20, 120], [1_640_000, 40_000, 46_000]),
    (Module::ACM2402C, [500, 220, 40, 10, 60, 20, 120], [1_640_000, 40_000, 46_000]),
    (Module::AMC1602B, [1200, 140, 0, 10, 40, 10, 100], [1_530_000, 39_000, 43_000]),
    (Module::AC162B, [500, 230, 40, 10, 80, 10, 120], [1_530_000, 39_000, 43_000]),
    (Module::AC402A, [500, 230, 40, 10, 80, 10, 120], [1_530_000, 39_000, 43_000]),
    (Module::AC162B_3V3, [1000, 450, 60, 20, 195, 10, 360], [1_530_000, 39_000, 43_000]),
    (Module::AC402A_3V3, [1000, 450, 60, 20, 195, 10, 360], [1_530_000, 39_000, 43_000]),
    (Module::SLOWEST, [1200, 450, 60, 20, 195, 20, 360], [2_175_000, 55_500, 61_200]),
];

/// Checks that `run` keeps every rule when given the limit, and breaks just `rule` with 1 ns less.
fn has_limit(make: impl Fn() -> Raw, rule: Rule, limit: u64, run: impl Fn(&Raw, u64)) {
    let breaches = |time| {
        let raw = make();
        run(&raw, time);
        let violations = raw.emulator.violations().first();
        violations.map(|it| (it.rule, it.needed_ns, it.actual_ns)).collect::<Vec<_>>()
    };
    assert_eq!(breaches(limit), [], "{rule:?}");
    if limit > 0 {
        assert_eq!(breaches(limit - 1), [(rule, limit, limit - 1)]);
    }
}

/// Sets each pin, and then waits.
fn edges(raw: &Raw, edges: &[(Signal, bool, u64)]) {
    for &(signal, high, wait_ns) in edges {
        raw.emulator.set_pins(&[(signal, high)]);
        raw.emulator.advance_ns(wait_ns);
    }
}

#[test]
fn every_module_has_the_bus_limits_of_its_data_sheet() {
    for (module, [cycle, pulse, setup, hold, data_setup, data_hold, read], _) in SHEETS {
        let make = || Raw::module(module);
        let (reads, low) = ((Rw, true, 999), (D7, false, 999));
        has_limit(make, Rule::EnableCycle, cycle, |raw, ns| {
            edges(raw, &[reads, (E, true, pulse), (E, false, ns - pulse), (E, true, 0)]);
        });
        has_limit(make, Rule::EnablePulse, pulse, |raw, ns| {
            edges(raw, &[low, (E, true, ns), (E, false, 0)]);
        });
        has_limit(make, Rule::AddressSetup, setup, |raw, ns| {
            edges(raw, &[(Rs, true, ns), (E, true, 0)]);
        });
        has_limit(make, Rule::AddressHold, hold, |raw, ns| {
            edges(raw, &[low, (E, true, 999), (E, false, ns), (Rw, true, 0)]);
        });
        has_limit(make, Rule::DataSetup, data_setup, |raw, ns| {
            edges(raw, &[(E, true, 999), (D7, false, ns), (E, false, 0)]);
        });
        has_limit(make, Rule::DataHold, data_hold, |raw, ns| {
            edges(raw, &[low, (E, true, 999), (E, false, ns), (D7, true, 0)]);
        });
        has_limit(make, Rule::ReadDelay, read, |raw, ns| {
            edges(raw, &[reads, (E, true, ns)]);
            assert_eq!(raw.emulator.is_high(D7), ns < read, "an early read sees the pull-up");
        });
    }
}

/// Writes twice, with this time between the falls of E.
fn two_writes(raw: &Raw, rs: bool, byte: u8, ns: u64) {
    raw.pulse(rs, false, byte);
    raw.emulator.advance_ns(ns - 2000);
    raw.pulse(false, false, 0x38);
}

#[test]
fn every_module_has_the_execution_times_of_its_data_sheet() {
    for (module, _, [clear, command, data]) in SHEETS {
        let cases = [(false, 1, clear), (false, 2, clear), (false, 0x80, command), (true, 1, data)];
        for (rs, byte, limit) in cases {
            has_limit(
                || Raw::module(module),
                Rule::Busy,
                limit,
                |raw, ns| two_writes(raw, rs, byte, ns),
            );
        }
    }
}

#[test]
fn execution_times_follow_the_oscillator_and_overrides() {
    let clear = |raw: &Raw, ns| two_writes(raw, false, 0x01, ns);
    let slow = || Raw::on(Raw::module(Module::ACM1602S).emulator.with_oscillator_khz(125), true);
    has_limit(slow, Rule::Busy, 3_280_000, clear);
    let clone = || Raw::module(Module::SLOWEST.clear_us(3000).command_us(90).data_us(100));
    has_limit(clone, Rule::Busy, 3_000_000, clear);
    has_limit(clone, Rule::Busy, 90_000, |raw, ns| two_writes(raw, false, 0x80, ns));
    has_limit(clone, Rule::Busy, 100_000, |raw, ns| two_writes(raw, true, 0x80, ns));
}

#[test]
fn a_cold_start_has_three_waits() {
    let cold = || Raw::on(Emulator::new(LCD_8X2), true);
    let start = |raw: &Raw, waits: [u64; 3]| {
        let mut fall_ns = 0;
        for wait_ns in waits {
            fall_ns += wait_ns;
            raw.emulator.advance_to_ns(fall_ns - 1000);
            raw.pulse(false, false, 0x30);
        }
    };
    let [power, first, second] = [40_000_000, 4_100_000, 100_000];
    has_limit(cold, Rule::PowerOn, power, |raw, ns| start(raw, [ns, first, first]));
    has_limit(cold, Rule::StartUp, first, |raw, ns| start(raw, [power, ns, second]));
    has_limit(cold, Rule::StartUp, second, |raw, ns| start(raw, [power, first, ns]));
}

#[test]
fn ampire_wants_half_a_clock_after_the_flag_falls() {
    let poll_then_write = |raw: &Raw, ns: u64| {
        raw.pulse(false, false, 0x80);
        assert_eq!(raw.status() & 0x80, 0x80);
        raw.emulator.advance_to_ns(1000 + 39_000 - 1000);
        edges(raw, &[(Rw, true, 500), (E, true, 500), (E, false, 100), (Rw, false, 500)]);
        edges(raw, &[(D7, false, 0), (E, true, ns - 600), (E, false, 0)]);
    };
    has_limit(|| Raw::module(Module::AC402A), Rule::BusyRecovery, 1851, poll_then_write);
}

#[test]
fn the_counter_moves_after_the_flag_falls() {
    let raw = Raw::new(LCD_8X2, true);
    raw.pulse(true, false, b'a');
    let fell_ns = raw.emulator.now_ns() - 1000;
    let status_after = |ns: u64| {
        raw.emulator.advance_to_ns(fell_ns + ns - 1000);
        raw.status()
    };
    assert_eq!([55_000, 58_000, 61_200].map(status_after), [0x80, 0x00, 0x01]);
}

#[test]
fn a_write_while_busy_is_lost_and_the_nibbles_stay_paired() {
    for eight_bit in [false, true] {
        let raw = Raw::new(LCD_8X2, eight_bit);
        raw.transfer(true, false, b'a');
        raw.write(b"bc");
        assert_eq!(raw.emulator.screen().rows(), ["ac      ", "        "]);
        assert_eq!(broken_rules(&raw.emulator)[0], Rule::Busy);
    }
}

#[test]
fn violations_say_what_when_and_by_how_much() {
    let raw = Raw::module(Module::SLOWEST);
    raw.emulator.advance_ns(1_500_000);
    edges(&raw, &[(D7, false, 0), (E, true, 100), (Rs, true, 200), (E, false, 0)]);
    insta::assert_snapshot!(raw.emulator.take_violations(), @r"
    2 violations
      at 1.500100 ms: RS or R/W changed while E was high
      at 1.500300 ms: the E pulse was 300 ns, 150 ns short of 450 ns
    ");
    raw.emulator.advance_ns(2000);
    (0..20).for_each(|_| _ = raw.pulse(true, false, b'a'));
    let violations = raw.emulator.violations();
    assert_eq!((violations.count(), violations.first().count()), (20, 8));
}

#[test]
fn the_real_backends_keep_every_rule_from_every_start() {
    for (bus, &start) in
        BUSES.into_iter().flat_map(|bus| Start::ALL.iter().map(move |it| (bus, it)))
    {
        let emulator = Emulator::new(LCD_8X2).with_start(start);
        showing(&emulator, bus, "one\ntwo");
        assert_eq!(emulator.screen().rows(), ["one     ", "two     "], "{bus:?} {start:?}");
        assert_eq!(broken_rules(&emulator), [], "{bus:?} {start:?}");
    }
}

#[test]
fn the_start_states_differ() {
    let takes_command = |start, eight_bit| {
        let raw = Raw::on(Emulator::new(LCD_8X2).with_start(start), eight_bit);
        raw.emulator.record(|| raw.commands(&[0x85])).iter().any(|(it, _)| it.byte == 0x85)
    };
    let takers = |eight_bit| {
        Start::ALL.iter().filter(|it| takes_command(**it, eight_bit)).collect::<Vec<_>>()
    };
    assert_eq!(takers(true), [&Start::EightBit]);
    assert_eq!(takers(false), [&Start::FourBit]);
}
