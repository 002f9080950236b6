//! Each kind of value, both ways.

use crate::appliances::Charger;
use crate::bench::Bench;
use lcdtui_remote::Access;
use proptest::prelude::*;

#[test]
fn every_kind_is_set_as_it_shows() {
    let mut bench = Bench::<Charger>::new(Access::WRITE);
    let lines = [
        "key = -2147483648",
        "key = 2147483647",
        "gain = -0.015",
        "wake = \"07:05\"",
        "due = \"2028-02-29\"",
        "cutoff = \"1:30:05\"",
        "address = \"192.168.100.200\"",
        "name = \"Küche #1 = \\\"a\\\\b\\\"\"",
    ];
    for line in lines {
        assert_eq!(bench.ask(line), format!("{line}\nok"));
    }
    let it = &bench.settings;
    assert_eq!((it.gain.to_bits(), it.cutoff.as_secs()), ((-0.015_f32).to_bits(), 5405));
    assert_eq!((it.name.as_str(), it.due.day, it.wake.minute), ("Küche #1 = \"a\\b\"", 29, 5));
}

#[test]
fn other_spellings_are_taken() {
    Bench::<Charger>::new(Access::WRITE).expect(&[
        ("gain = 2.50000", "gain = 2.500\nok"),
        ("wake = 7:00", "wake = \"07:00\"\nok"),
        ("due = 2030-12-31", "due = \"2030-12-31\"\nok"),
        ("cutoff = 61", "cutoff = \"0:01:01\"\nok"),
        (r"name = 'C:\tmp'", "name = \"C:\\\\tmp\"\nok"),
        (r#"name = "\u00e9\U0001F600\n""#, "name = \"é😀\\u000a\"\nok"),
    ]);
}

#[test]
fn what_is_no_such_value_is_refused() {
    let mut bench = Bench::<Charger>::new(Access::WRITE);
    bench.expect(&[
        ("key = 2147483648", "error range -2147483648..2147483647"),
        ("key = -2147483649", "error range -2147483648..2147483647"),
        ("gain = 20.001", "error range -20.000..20.000"),
        ("gain = nan", "error value must be like -20.000"),
        ("wake = \"24:00\"", "error range \"00:00\"..\"23:59\""),
        ("wake = \"7\"", "error value must be like \"00:00\""),
        ("due = \"2027-02-29\"", "error range 2020..2099"),
        ("cutoff = \"1:60\"", "error value must be like \"0:00:00\""),
        ("address = \"10.0.0.256\"", "error value must be like \"0.0.0.0\""),
        ("address = \"256.0.0.1\"", "error value must be like \"0.0.0.0\""),
        ("name = bare", "error value must be like \"\""),
        (r#"name = "\ud800""#, "error value must be like \"\""),
        ("password = \"seventeen letters\"", "error long bytes 0..16"),
    ]);
    assert_eq!(bench.settings, Charger::DEFAULT);
}

#[test]
fn a_float_that_shows_the_same_keeps_its_hidden_digits() {
    let mut bench = Bench::<Charger>::new(Access::WRITE);
    bench.settings.gain = 1.234_567;
    bench.expect(&[("gain = 1.235", "gain = 1.235\nok")]);
    assert_eq!(bench.settings.gain.to_bits(), 1.234_567_f32.to_bits());
}

proptest! {
    #![proptest_config(crate::noise::seeded(300))]

    #[test]
    fn text_stays_text_both_ways(text in "(\\PC|[\\x00-\\x1f\"'#\\\\\u{7f}]){0,12}") {
        let mut bench = Bench::<Charger>::new(Access::WRITE);
        bench.settings.name = text.as_str().try_into().unwrap();
        let backup = bench.ask("get");
        let table: toml::Table = backup.strip_suffix("ok").unwrap().parse().unwrap();
        prop_assert_eq!(table["name"].as_str(), Some(text.as_str()));

        let line = bench.ask("get name");
        bench.settings.name.clear();
        prop_assert_eq!(&bench.ask(line.lines().next().unwrap()), &line);
        prop_assert_eq!(bench.settings.name.as_str(), text);
    }
}
