//! `lcdtui decode` on the parallel bus, with planted faults.

use crate::waveform::{E, FOUR_BIT, MS, NIBBLE, RS, RW, US, VCC, Waveform, decode};

const NO_FAULTS: &str = "faults:       none\n";

#[test]
fn each_planted_fault_is_named_with_its_time_and_margin() {
    type Plant = fn(&mut Waveform) -> &mut Waveform;
    // Each is planted at 10 ms.
    let cases: [(Plant, &str); 8] = [
        (
            |it| it.set(E, E).wait(200).set(E, 0),
            "10.000200 ms: the E pulse was 200 ns, 250 ns short of 450 ns",
        ),
        (
            |it| it.set(E, E).wait(500).set(E, 0).wait(200).set(E, E).wait(500).set(E, 0),
            "10.000700 ms: the E cycle was 700 ns, 500 ns short of 1200 ns",
        ),
        (
            |it| it.set(RS, 0).wait(20).set(E, E).wait(US).set(E, 0),
            "10.000020 ms: address set-up was 20 ns, 40 ns short of 60 ns",
        ),
        (
            |it| it.set(E, E).wait(US).set(E | RS, 0),
            "10.001000 ms: address hold was 0 ns, 20 ns short of 20 ns",
        ),
        (
            |it| it.set(E, E).wait(US).set(RS, 0).wait(US).set(E, 0),
            "10.001000 ms: RS or R/W changed while E was high",
        ),
        (
            |it| it.set(E, E).wait(US).set(NIBBLE, 0).wait(100).set(E, 0),
            "10.001100 ms: data set-up was 100 ns, 95 ns short of 195 ns",
        ),
        (
            |it| it.set(E, E).wait(US).set(E | NIBBLE, 0),
            "10.001000 ms: data hold was 0 ns, 20 ns short of 20 ns",
        ),
        (|it| it.command(0xA8), "10.015000 ms: DDRAM has no address 0x28"),
    ];
    for (plant, message) in cases {
        let mut wave = Waveform::started();
        wave.text("ok").now_ns = 10 * MS;
        wave.decode(&["--strict"]).prints(NO_FAULTS);
        let run = plant(&mut wave).wait(MS).decode(&["--strict"]);
        run.prints(&format!("faults:       1\n  at {message}\n")).fails_with("has 1 fault");
    }
}

#[test]
fn an_early_write_is_lost_only_if_no_controller_could_take_it() {
    let mut wave = Waveform::started();
    wave.command(0x01).text("He").wait(3 * MS).text("llo");
    let run = wave.decode(&[]);
    assert_eq!(run.text(), "llo");
    run.prints("was 79000 ns, 2096000 ns short of 2175000 ns\n    and 3 more times");

    let mut wave = Waveform::started();
    wave.wait_ns = 40 * US;
    wave.text("Hel").wait_ns = 36 * US;
    let run = wave.text("lo").decode(&[]);
    assert_eq!(run.text(), "Hello");
    run.prints("12200 ns short of 61200 ns").prints("at worst 16200 ns short");
    wave.decode(&["--module=amc1602b"]).prints(NO_FAULTS);
}

#[test]
fn the_waits_after_power_on_and_in_the_start_up_are_checked() {
    let mut wave = Waveform::new(&FOUR_BIT[..7], 0);
    wave.nibble(0, 3).wait(MS).start_up().text("a");
    wave.decode(&[]).prints("the start-up sequence was 1009000 ns, 3091000 ns short");

    for (wait_ms, message) in [(50, NO_FAULTS), (25, "the wait after power-on was 25006000 ns")] {
        let mut wave = Waveform::new(FOUR_BIT, 0);
        wave.nibble(RS, 5).set(VCC, VCC).wait(wait_ms * MS).start_up().text("a");
        assert_eq!(wave.decode(&[]).prints(message).text(), "a");
    }
}

#[test]
fn nothing_is_blamed_that_the_sample_rate_cannot_show() {
    let mut wave = Waveform::new(&FOUR_BIT[..7], 0);
    // Every time is legal by a few nanoseconds, and the edges drift across the samples.
    (wave.setup_ns, wave.pulse_ns, wave.hold_ns, wave.wait_ns) = (61, 1130, 21, 60_001);
    wave.start_up().text("on the edge of legal");
    for hz in [1_000_000, 2_000_000, 4_000_000, 12_000_000, 24_000_000] {
        for file in [wave.vcd(hz), wave.saleae(hz)] {
            let run = decode(file, &["--strict"]);
            assert!(run.succeeded, "{hz} {}", run.out);
            if hz > 12_000_000 {
                assert_eq!(run.prints(NO_FAULTS).text(), "on the edge of legal");
            }
        }
    }
    // Here half the pulses fall between two samples.
    let run = decode(wave.vcd(400_000), &["--strict"]);
    assert!(run.prints("some may be missing").succeeded);
}

#[test]
fn the_real_busy_flag_is_believed() {
    for (status, message) in [(0x01, NO_FAULTS), (0x81, "the wait for the last instruction")] {
        let mut wave = Waveform::started();
        wave.command(0x01).wait(300 * US).byte(RW, status).text("a");
        let state = if status < 0x80 { "ready" } else { "busy" };
        let listed = format!("Read Status: {state}, address 0x01");
        wave.decode(&["--instructions"]).prints(message).prints(&listed);
    }
}

#[test]
fn noise_before_a_start_up_is_no_fault() {
    // The pins float high until the firmware makes them outputs.
    let mut floating = Waveform::new(&FOUR_BIT[..7], RS | E | NIBBLE);
    floating.set(RS, 0).wait(5 * US).set(E, 0).wait(MS);
    // A rising supply makes the analyser see pulses.
    let mut ringing = Waveform::new(&FOUR_BIT[..7], 0);
    for pulse in 0..40_u16 {
        ringing.set(!RW, pulse.wrapping_mul(73) | E).wait(300).set(!RW, 0).wait(900);
    }
    ringing.wait(50 * MS);
    for (mut wave, noise) in [(floating, "1 pulse"), (ringing, "40 pulses")] {
        let run = wave.start_up().text("Hello").decode(&[]);
        run.prints(NO_FAULTS).prints(&format!("after {noise} of power-on noise"));
        assert_eq!(run.text(), "Hello");
    }

    let mut wave = Waveform::started();
    wave.text("old").command(0x80).set(E, E).wait(US).set(RS | NIBBLE, !0).wait(200 * MS);
    wave.set(RS, 0).wait(5 * US).set(E, 0).wait(MS).start_up().text("new");
    assert_eq!(wave.decode(&[]).prints(NO_FAULTS).prints("as in a reset").text(), "new");
}

#[test]
fn a_capture_may_begin_at_any_edge() {
    let mut wave = Waveform::started();
    let first = wave.changes.len();
    wave.text("ab");
    let last = wave.changes.len();
    wave.text("cd").command(0xC2).text("second\x01");
    for &(ns, _) in &wave.changes[first..last] {
        let run = wave.from(ns + 10).decode(&[]);
        assert_eq!(run.text(), "|  second①");
        run.prints(NO_FAULTS).prints("already running").prints("is unknown").prints("chequered");
    }
    // With no command at all, only the pauses tell which nibbles belong together.
    let mut wave = Waveform::started();
    let start_ns = wave.nibble(RS, 4).now_ns;
    wave.nibble(RS, 1).wait(70 * US).text("only text").nibble(RS, 4);
    assert_eq!(wave.from(start_ns).decode(&[]).text(), "only text");
}

#[test]
fn a_missing_start_up_is_explained() {
    let mut wave = Waveform::new(&FOUR_BIT[..7], 0);
    wave.command(0x0C).command(0x80).text("Hi");
    assert_eq!(wave.decode(&[]).text(), "Hi");
    wave.decode(&["--start=reset"]).prints("data was written in 8-bit mode");
    Waveform::new(FOUR_BIT, VCC).set(RS, RS).decode(&[]).fails_with("E never falls");
}

#[test]
fn changes_are_whole_screens_and_none_is_left_out() {
    let mut wave = Waveform::started();
    wave.text("one").wait(20 * MS).text(" 1").command(0x84).text("2").wait(20 * MS).command(0x08);
    let run = wave.decode(&["--changes", "--size=8x1"]);
    assert_eq!(run.prints("display: off").text(), "one|one 1|one 2");
    let run = wave.decode(&["--size=8x1"]);
    assert_eq!(run.prints("The last screen with text").text(), "one 2");
}

#[test]
fn instructions_are_listed_in_the_data_sheets_words() {
    let mut wave = Waveform::started();
    wave.now_ns = 10 * MS;
    wave.text("A").command(0x48).text("\x11").command(0x1C).command(0x0F);
    wave.decode(&["--instructions"]).prints("28  Function Set: 4-bit, 2 lines, 5x8").prints(
        "    10.015000 ms  41  Write 'A' at DDRAM 0x00
    10.103000 ms  48  Set CGRAM Address 0x08
    10.191000 ms  11  Write #...# at CGRAM 0x08
    10.279000 ms  1c  Shift: display right
    10.367000 ms  0f  Display Control: on, cursor, blink\n",
    );
}
