//! Which values a load and an import replace, and the rules that they apply.

use crate::Unit;
use lcdtui_settings::{Action, Choices, Found, PinTries, Settings, export, import};

#[derive(Clone, Copy, Debug, PartialEq, Choices)]
enum Chemistry {
    #[choice(id = 1)]
    Nickel,
    #[choice(id = 2)]
    LiIon,
    #[choice(id = 9, hidden)]
    Unknown,
}

#[derive(Clone, Debug, PartialEq, Settings)]
struct Charger {
    #[setting(id = 7)]
    beep: bool,
    #[setting(id = 1, default = 4, range = 1..=15)]
    #[setting(rule(check = |it| it.chemistry != Chemistry::LiIon || it.cells <= 7, message = "Too many"))]
    cells: u8,
    #[setting(id = 2)]
    chemistry: Chemistry,
    #[setting(id = 3, default = 20, rule(check = |it| it.low < it.high, message = "Too high"))]
    low: u8,
    #[setting(id = 4, default = 30)]
    high: u8,
    #[setting(id = 5, factory)]
    serial: u32,
    #[setting(id = 6)]
    wrong_pins: PinTries,
    #[setting(live, rule(check = |it| it.amps < 100, message = "Overload"))]
    amps: i32,
    #[setting(unsaved)]
    clock: u16,
    start: Action,
    #[setting(skip, default = false)]
    is_busy: bool,
}

const CHOSEN: Charger = Charger { beep: true, serial: 77, ..Charger::DEFAULT };

#[test]
fn a_load_leaves_alone_what_is_not_saved() {
    let unit = Unit::holding(&Charger { amps: 1, clock: 1, ..CHOSEN });
    let mut settings = Charger { amps: 500, clock: 6, is_busy: true, ..Charger::DEFAULT };
    assert_eq!(unit.boot().load(&mut settings), Ok(Found::Current));
    assert_eq!(settings, Charger { amps: 500, clock: 6, is_busy: true, ..CHOSEN });
    assert_eq!(unit.record(), Unit::holding(&CHOSEN).record());
}

#[test]
fn values_that_keep_a_rule_only_together_load() {
    let chosen = Charger { low: 200, high: 210, chemistry: Chemistry::Unknown, ..CHOSEN };
    assert_eq!(Unit::holding(&chosen).load(), (Found::Current, chosen));
}

#[test]
fn the_value_that_breaks_a_rule_takes_its_default() {
    let chosen = Charger { chemistry: Chemistry::LiIon, low: 1, ..CHOSEN };
    let unit = Unit::holding(&Charger { cells: 12, ..chosen.clone() });
    assert_eq!(unit.load(), (Found::Repaired, chosen));
}

#[test]
fn if_that_is_not_enough_so_does_the_other_value_in_the_rule() {
    let unit = Unit::holding(&Charger { low: 15, high: 10, cells: 9, ..CHOSEN });
    assert_eq!(unit.load(), (Found::Repaired, Charger { cells: 9, ..CHOSEN }));
}

#[test]
fn an_import_leaves_factory_data_and_wrong_pins_alone() {
    let mut buffer = [0; 100];
    let backup = export(&CHOSEN, &mut buffer).unwrap();
    let mut other_unit = Charger { serial: 5, ..Charger::DEFAULT };
    other_unit.wrong_pins.set_failed(2);
    let expected = Charger { beep: true, ..other_unit.clone() };
    assert_eq!((import(backup, &mut other_unit), other_unit), (Found::Current, expected));
}
