//! Every bus and module that the flags name.

use crate::{play, run};
use std::fs;

/// The values that the help lists for a flag.
fn values(flag: &str) -> Vec<String> {
    let error = play(&[flag, "?"], "").err;
    let (_, list) = error.split_once("possible values: ").unwrap();
    list.split(']').next().unwrap().split(", ").map(str::to_owned).collect()
}

#[test]
fn every_bus_and_every_module_plays_and_shows_the_pattern() {
    for (flag, count) in [("--bus", 14), ("--module", 32)] {
        let names = values(flag);
        assert_eq!(names.len(), count);
        for name in &names {
            for more in [&[][..], &["--heal", "--budget-us", "2000"]] {
                let played = play(&[&[flag, name], more].concat(), "one\n---\nTür█ 5°C");
                assert_eq!(played.rows()[0].trim_end(), "Tür█ 5°C", "{name}");
                assert!(played.out.ends_with("no violations\n"), "{name}: {}", played.out);
            }
            assert!(run(&["pattern", flag, name], "").rows()[0].starts_with("A234567"), "{name}");
        }
    }
}

#[test]
fn a_size_has_its_rows_where_the_controller_does() {
    for (bus, size) in
        [("us2066", "20x4"), ("us2066-spi", "20x3"), ("st7036", "16x3"), ("ws0010", "20x4")]
    {
        let played = play(&["--bus", bus, "--size", size], "a\nb\nc");
        assert!(
            played.rows().iter().map(|row| row.trim_end()).take(3).eq(["a", "b", "c"]),
            "{bus}"
        );
    }
}

#[test]
fn a_trace_has_each_wires_own_bytes() {
    for (bus, lines) in [
        ("mcp23008", "i2c 20 09 b6 b2 96 92"),
        ("mcp23017", "i2c 20 12 00 ac 00 8c 00 a8 00 88"),
        ("hc595", "spi b6\nspi b2\nspi a6\nspi a2\nwait 63000"),
        ("aip31068", "i2c 3e 40 62"),
        ("st7032-spi", "pin rs 1\nspi 62\nwait 31000"),
        ("us2066-spi", "spi fa 40 60\nwait 63000"),
    ] {
        let file = tempfile::NamedTempFile::new().unwrap();
        play(&["--bus", bus, "--trace", file.path().to_str().unwrap()], "\n---\na\n---\nab");
        let trace = fs::read_to_string(file).unwrap();
        assert_eq!(trace.rsplit("frame\n").nth(1).unwrap().trim_end(), lines);
    }
}

#[test]
fn a_pair_that_cannot_work_is_refused_before_anything_is_written() {
    let folder = tempfile::tempdir().unwrap();
    let trace = folder.path().join("trace");
    for (flags, message) in [
        ("--size 40x4 --bus aip31068", "this AiP31068 has no second E"),
        ("--size 40x4 --bus mcp23017", "this MCP23017 has no second E"),
        ("--size 20x3 --bus st7036", "16 columns at most"),
        ("--module dogm162-5v --bus st7032", "has no ST7032"),
        ("--module grove-v4 --bus gpio4", "only its built-in I2C"),
        ("--bus mcp23008 --khz 2000", "1000 at most"),
    ] {
        let flags: Vec<_> = flags.split(' ').chain(["--trace", trace.to_str().unwrap()]).collect();
        play(&flags, "a").fails_with(message);
    }
    assert!(!trace.exists());
}
