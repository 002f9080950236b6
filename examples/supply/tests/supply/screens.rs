//! How it looks.

use crate::{CALIBRATE, ENTER_19_60, GRAPH, PRESETS, RECALL, SETUP, after};
use std::{fs, process::Command};

const STAIRS: &str = "right wait:2s cw wait:2s cw wait:2s ccw wait:1s";

/// Keys from the home screen to one screen of each kind.
const STOPS: &[(&str, &[&str])] = &[
    ("home", &[]),
    ("the output is on", &["right enter cw"]),
    ("it limits the current", &["right cw enter*4 ccw enter cw"]),
    ("too much power", &["cw cw enter*4 cw cw cw"]),
    ("the menu", &["back"]),
    ("the voltage's graph", &[STAIRS, GRAPH]),
    ("the current's graph", &[STAIRS, GRAPH, "cw"]),
    ("the alarm", &[GRAPH, "fan"]),
    ("recall", &[RECALL, "cw*2"]),
    ("editing a preset", &[PRESETS, "enter enter enter cw"]),
    ("setup", &[SETUP]),
    ("in Fahrenheit", &[SETUP, "cw enter ccw enter cw"]),
    ("the wizard", &[CALIBRATE]),
    ("the measured value", &[CALIBRATE, ENTER_19_60]),
];

#[test]
fn every_kind_of_screen() {
    let page =
        |(name, keys): &(&str, &[&str])| format!("{name}\n{}", after(&keys.join(" ")).screen());
    let album: Vec<_> = STOPS.iter().map(page).collect();
    insta::assert_snapshot!(album.join("\n\n"));
}

#[test]
fn the_crawler_reaches_everything_and_finds_nothing() {
    let path = concat!(env!("CARGO_TARGET_TMPDIR"), "/supply.html");
    let output = Command::new(env!("CARGO_BIN_EXE_supply")).args(["--map", path]).output().unwrap();
    let report = String::from_utf8_lossy(&output.stdout);
    assert!(output.status.success() && report.contains("16x2: clean"), "{report}See {path}");
    let map = fs::read_to_string(path).unwrap();
    for text in ["Current", "Preset 3", "Reset settings?", "Enter the volts", "Too hot"] {
        assert!(map.contains(text), "no {text:?} in {path}");
    }
}
