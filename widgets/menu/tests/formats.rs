//! Declared settings that are edited by digits, in another unit, or as a country writes them.

#![allow(clippy::unwrap_used, reason = "a panic fails the test")]

use lcdtui::{LCD_20X2, View};
use lcdtui_menu::{Date, Event, Menu, TimeOfDay};
use lcdtui_settings::{Key, Settings, key};
use lcdtui_testing::Rig;

#[derive(Clone, Debug, PartialEq, Settings)]
struct Oven {
    #[setting(id = 1)]
    is_american: bool,
    #[setting(id = 2, converted_if = |it| it.is_american, twelve_hour = |it| it.is_american)]
    #[setting(month_first = |it| it.is_american, day_first = |it| !it.is_american)]
    bake: Bake,
    #[setting(id = 3, default = [900, 500], range = 0..=3000, decimals = 2, unit = "V")]
    #[setting(digits, carrying, rule(check = |it| it.volts[0] != 800, message = "Not 8"))]
    volts: [u16; 2],
    #[setting(id = 4, default = 59, range = 1..=247, digits)]
    address: u8,
    #[setting(id = 5, default = 1270, range = 0..=9000, decimals = 2, unit = "mm", digits)]
    #[setting(converted(unit = "in", scale = 100 / 254, decimals = 3))]
    depth: u16,
}

#[derive(Clone, Debug, PartialEq, Settings)]
struct Bake {
    #[setting(id = 1, default = 215, range = -402..=498, decimals = 1, unit = "°C")]
    #[setting(converted(unit = "°F", scale = 9 / 50, plus = 32))]
    heat: i16,
    #[setting(live, default = 1000, converted(unit = "°F", scale = 9 / 50, plus = 32))]
    now: i16,
    #[setting(id = 2, default = TimeOfDay { hour: 11, minute: 5 })]
    at: TimeOfDay,
    #[setting(id = 3, range = 2020..=2030, default = Date { year: 2026, month: 2, day: 28 })]
    on: Date,
}

const AMERICAN: Oven = Oven { is_american: true, ..Oven::DEFAULT };
const HEAT: Key<Oven> = key!(Oven, "bake.heat");

/// Plays keys on a menu of one item, or of one dial, and asserts that the screen then has a text.
#[track_caller]
fn play(oven: Oven, key: Key<Oven>, is_dial: bool, keys: &str, text: &str) -> Oven {
    // Four fields are enough, since no number here has more digits.
    let mut menu = Menu::<1, 4>::sized().with_typing();
    let update = |oven: &mut Oven, frame: &mut View<'_>, event: Option<Event>, now_ms| {
        menu.show(frame, event, now_ms, |ui| {
            _ = if is_dial { ui.dial_setting(oven, key) } else { ui.setting(oven, key) };
        });
    };
    let mut app = Rig::new(LCD_20X2).start(oven, update).unwrap();
    let screen = app.press(keys).unwrap().screen().to_string();
    assert!(screen.contains(text), "no {text:?} after {keys:?} in\n{screen}");
    app.app().clone()
}

#[track_caller]
fn edit(oven: Oven, key: Key<Oven>, keys: &str, text: &str) -> Oven {
    play(oven, key, false, keys, text)
}

#[test]
fn digits_carry_only_if_that_is_declared() {
    let (first, second) = (key!(Oven, "volts.1"), key!(Oven, "volts.2"));
    edit(Oven::DEFAULT, first, "enter", ">09.00V");
    assert_eq!(edit(Oven::DEFAULT, first, "enter*2 up enter*3", " 10.00V").volts, [1000, 500]);
    assert_eq!(edit(Oven::DEFAULT, second, "enter down enter*4", " 0.00V").volts, [900, 0]);
    assert_eq!(edit(Oven::DEFAULT, second, "enter type:12.5 enter", " 12.50V").volts[1], 1250);
    let address = key!(Oven, "address");
    assert_eq!(edit(Oven::DEFAULT, address, "enter*3 up enter", " 50").address, 50);
    assert_eq!(edit(Oven::DEFAULT, address, "enter up*2 enter*3", " 247").address, 247);
}

#[test]
fn a_dial_stores_each_step_that_the_rules_allow() {
    let volts = key!(Oven, "volts.1");
    assert_eq!(play(Oven::DEFAULT, volts, true, "enter cw", "10.00V").volts[0], 1000);
    assert_eq!(play(Oven::DEFAULT, volts, true, "enter ccw", "Not 8").volts[0], 900);
    assert_eq!(play(Oven::DEFAULT, HEAT, true, "cw", "21.6°C").bake.heat, 216);
    assert_eq!(play(AMERICAN, HEAT, true, "cw", "72°F").bake.heat, 222);
}

#[test]
fn every_degree_fahrenheit_can_be_chosen_within_the_stored_range() {
    let mut oven = edit(AMERICAN, HEAT, "enter type:-40 enter", " -40°F");
    for degrees in -39..=122 {
        oven = edit(oven, HEAT, "enter up enter", &format!(" {degrees}°F"));
    }
    // 122°F is 50.0°C, which is above the limit.
    assert_eq!(edit(oven, HEAT, "enter up enter", " 122°F").bake.heat, 498);
}

#[test]
fn a_look_in_another_unit_changes_nothing() {
    for keys in ["enter*2", "enter up down enter"] {
        assert_eq!(edit(AMERICAN, HEAT, keys, " 71°F"), AMERICAN);
    }
    edit(Oven::DEFAULT, HEAT, "", " 21.5°C");
    edit(AMERICAN, key!(Oven, "bake.now"), "", " 212°F");
}

#[test]
fn a_conversion_with_no_condition_always_holds_and_can_have_digits() {
    assert_eq!(
        edit(Oven::DEFAULT, key!(Oven, "depth"), "enter up enter*4", " 1.500in").depth,
        3810
    );
    assert!(Oven::CHARACTERS.contains("°F"));
}

#[test]
fn a_group_gives_its_clock_and_its_order_of_dates_to_what_is_inside() {
    let (at, on) = (key!(Oven, "bake.at"), key!(Oven, "bake.on"));
    assert_eq!(edit(AMERICAN, at, "enter up*2 enter*2", "01:05 PM").bake.at.hour, 13);
    edit(Oven::DEFAULT, at, "enter up*2 enter*2", "13:05");
    assert_eq!(edit(AMERICAN, on, "enter up enter*3", "03/28/2026").bake.on.month, 3);
    assert_eq!(edit(Oven::DEFAULT, on, "enter down enter*3", "27.02.2026").bake.on.day, 27);
    assert_eq!(edit(Oven::DEFAULT, on, "enter up enter*3", "29? 1..28"), Oven::DEFAULT);
}
