//! What a real line does to bytes.

use crate::appliances::{Charger, Kiln};
use crate::bench::{Bench, checked};
use lcdtui_remote::Access;
use lcdtui_settings::table::{Item, Kind};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

pub fn seeded(cases: u32) -> ProptestConfig {
    ProptestConfig {
        cases,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..Default::default()
    }
}

#[test]
fn a_faulty_line_gets_an_error_and_leaves_the_next_unharmed() {
    let long = format!("target = 700{}\n", " ".repeat(100_000));
    let lines: [(&[u8], &str); 6] = [
        (long.as_bytes(), "long line"),
        (b"target = 700\x00\n", "line not text"),
        (b"target = 700\x03\r", "line not text"),
        (b"target = 700 # \xff\n", "line not text"),
        (b"target = 700 # \xc3\n", "line not text"),
        (b"\x80target = 700\n", "line not text"),
    ];
    let mut bench = Bench::<Kiln>::new(Access::WRITE);
    for (line, error) in lines {
        assert_eq!(bench.exchange(line), format!("error {error}\r\n"));
        bench.expect(&[("get target", "target = 600\nok")]);
    }
}

#[test]
fn half_a_line_is_dropped_after_five_seconds() {
    let mut bench = Bench::<Kiln>::new(Access::WRITE);
    assert_eq!((bench.exchange(b"target = 7"), bench.wait(4_900)), (String::new(), String::new()));
    assert_eq!((bench.exchange(b"0"), bench.wait(4_900)), (String::new(), String::new()));
    assert_eq!(bench.wait(200), "error line not ended\r\n");
    bench.expect(&[("get target", "target = 600\nok")]);
}

#[test]
fn no_single_lost_or_changed_byte_stores_a_wrong_value() {
    let line = format!("{}\n", checked("target = 1200")).into_bytes();
    for place in 0..line.len() {
        for other in (0..=u8::MAX).map(Some).chain([None]) {
            let mut damaged = line.clone();
            damaged.splice(place..=place, other);
            let mut bench = Bench::<Kiln>::new(Access::WRITE);
            bench.exchange(&damaged);
            bench.exchange(b"\n");
            assert!([600, 1200].contains(&bench.settings.target), "{}", damaged.escape_ascii());
        }
    }
}

/// Mostly the protocol's own words, so that lines get past the first check.
fn lines() -> impl Strategy<Value = Vec<u8>> {
    let starts = "(|checked |get |list |run |pin |stage |key |begin|commit|end|screen)";
    let names = "(|key|gain|wake|due|cutoff|address|name|password|serial|limits(|\\.watts)|channels(|\\.[0-3](|\\.(cells|lithium|start))))";
    let values = "(true|-?[0-9]{1,11}(\\.[0-9]{0,4})?|[\"']?([0-9]{1,4}[:.-]?){1,4}[\"']?|\"(\\\\[u\"\\\\nU]|[0-9a-f#é]){0,20}\"|[ -~]{0,9})";
    let command = proptest::string::string_regex(&format!(
        "{starts}{names}(|| = {values}| = {values}| {values})"
    ));
    let noise = prop::collection::vec(
        any::<u8>().prop_filter("one line", |it| !b"\r\n".contains(it)),
        0..200,
    );
    prop_oneof![6 => command.unwrap().prop_map(String::into_bytes), 1 => noise]
}

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn any_line_gets_one_reply_and_keeps_every_value_valid(lines in prop::collection::vec(lines(), 1..40)) {
        let mut bench = Bench::<Charger>::new(Access::ALL);
        for line in lines {
            let before = bench.settings.clone();
            let reply = bench.exchange(&[&line[..], b"\n"].concat());
            let ends = reply.lines().filter(|line| *line == "ok" || line.starts_with("error ")).count();
            prop_assert_eq!(ends, usize::from(!reply.is_empty()), "{}", reply);
            if !reply.ends_with("ok\r\n") {
                prop_assert_eq!(&Charger { wrong_pins: before.wrong_pins, ..bench.settings.clone() }, &before);
            }
            for item in Item::<Charger>::all().filter(|it| !it.is(Kind::Text)) {
                prop_assert!(item.accepts(item.get(&bench.settings)) && !item.breaks_rule(&bench.settings));
            }
            prop_assert_eq!(bench.ask("get amps"), "amps = 0\nok");
        }
    }
}
