//! What the knob and the buttons do.

use crate::{CALIBRATE, ENTER_19_60, GRAPH, RECALL, SETUP, after, expect, play};
use supply::{Calibration, Setpoint};

#[test]
fn a_digit_carries_and_never_leaps_to_the_other_limit() {
    let mut app = after("enter");
    expect(&mut app, "cw cw cw cw", ">09.00V");
    expect(&mut app, "cw", ">10.00V");
    assert_eq!(app.app().settings().setpoint.volts, 1000);

    assert_eq!(after("ccw").app().settings().setpoint.volts, 0);
}

#[test]
fn the_dials_keep_to_the_power_limit() {
    let mut app = after("cw cw enter*4 cw cw");
    expect(&mut app, "cw", "At most 90 W");
    assert_eq!(app.app().settings().setpoint, Setpoint { volts: 2500, amps: 300 });
}

#[test]
fn an_alarm_shows_over_the_graph_and_then_the_graph_shows_again() {
    let mut app = after("right");
    expect(&mut app, GRAPH, "Voltage    5.00V");
    expect(&mut app, "fan wait:2min cw right", "Too hot");
    assert_eq!(app.app().meter(), 0);
    expect(&mut app, "wait:1s enter", "Voltage    0.00V");
    expect(&mut app, "right", "Too hot");
    expect(&mut app, "fan wait:1s enter right", "Voltage    5.00V");
}

#[test]
fn a_preset_is_recalled_with_the_output_off() {
    let mut app = after("right");
    play(&mut app, RECALL);
    expect(&mut app, "cw*2 enter", ">12.00V 2.00A");
    assert_eq!(app.app().meter(), 0);
}

#[test]
fn calibration_corrects_the_output_and_outlasts_a_reset() {
    let mut app = after("right");
    assert_eq!(app.app().meter(), 490);
    play(&mut app, &format!("{CALIBRATE} {ENTER_19_60}"));
    assert_eq!(app.app().meter(), 1960);
    expect(&mut app, "cw enter", "Calibrated");
    assert_eq!(app.app().meter(), 0);

    play(&mut app, &format!("wait:2s back cw {SETUP}"));
    expect(&mut app, "cw*2 enter cw enter", "Settings reset");
    expect(&mut app, "wait:2s back back right", "  5.00V 0.11A CV");
    assert_eq!(app.app().meter(), 500);
}

#[test]
fn any_other_way_out_of_the_measurement_stores_nothing_and_switches_off() {
    for keys in ["back", "cw*2 enter", "cw*3 enter", "fan"] {
        let app = after(&format!("{CALIBRATE} {ENTER_19_60} {keys}"));
        assert_eq!(app.app().meter(), 0, "after {keys}");
        assert_eq!(app.app().settings().calibration, Calibration::DEFAULT);
    }
}
