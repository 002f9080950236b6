//! Limits, rules, conditions and PINs.

use crate::appliances::{Charger, Chemistry, Kiln};
use crate::item;
use lcdtui_settings::table::{Item, Kind, PinError, Refusal};
use lcdtui_settings::{Settings, key};

#[test]
fn each_item_reaches_a_field_of_its_own() {
    let has_word = |it: &Item<Charger>| !matches!(it.kind(), Kind::Group | Kind::Back | Kind::Text);
    for changed in Item::all().filter(has_word) {
        let mut charger = Charger::DEFAULT;
        changed.force(&mut charger, changed.get(&Charger::DEFAULT) ^ 1);
        let differing = Item::all().filter(|it| it.get(&charger) != it.get(&Charger::DEFAULT));
        assert_eq!(differing.map(|it| it.key()).collect::<Vec<_>>(), [changed.key()]);
    }
}

#[test]
fn limits_hold_for_every_sign() {
    let (mut kiln, offset) = (Kiln::DEFAULT, item(key!(Kiln, "service.offset")));
    for (value, is_taken) in
        [(-51_i32, false), (-50, true), (50, true), (51, false), (65_536, false)]
    {
        assert_eq!(offset.set(&mut kiln, value.cast_unsigned()).is_ok(), is_taken, "{value}");
    }
    assert_eq!(kiln.service.offset, 50);

    let gain = item(key!(Charger, "calibration.gain"));
    for (value, is_taken) in
        [(-2.001_f32, false), (-2.0, true), (-0.0, true), (2.0, true), (2.001, false)]
    {
        assert_eq!(gain.accepts(value.to_bits()), is_taken, "{value}");
    }
    assert!(!gain.accepts(f32::NAN.to_bits()) && !gain.accepts((-f32::NAN).to_bits()));
}

#[test]
fn a_rule_refuses_a_change_of_any_field_that_breaks_it() {
    let mut charger = Charger::DEFAULT;
    let (chemistry, cells) =
        (key!(Charger, "channels.2.chemistry"), key!(Charger, "channels.2.cells"));
    item(cells).set(&mut charger, 8).unwrap();
    assert_eq!(item(chemistry).set(&mut charger, 1), Err(Refusal::Rule(cells.index())));
    item(cells).set(&mut charger, 7).unwrap();
    item(chemistry).set(&mut charger, 1).unwrap();
    assert_eq!(item(cells).set(&mut charger, 8), Err(Refusal::Rule(cells.index())));
    assert_eq!((charger.channels[1].chemistry, charger.channels[1].cells), (Chemistry::LiIon, 7));
    assert_eq!(
        item(cells).rule_message(charger.language()).unwrap().to_string(),
        "At most 7 for Li-ion"
    );
}

#[test]
fn a_rule_that_the_firmware_broke_blocks_nothing_else() {
    let mut charger = Charger::DEFAULT;
    charger.channels[0].chemistry = Chemistry::LiIon;
    charger.channels[0].cells = 12;
    assert_eq!(item(key!(Charger, "presets.1")).set(&mut charger, 9), Ok(()));
}

#[test]
fn a_text_that_is_refused_changes_nothing() {
    let (mut charger, name) = (Charger::DEFAULT, item(key!(Charger, "name")));
    name.set_text(&mut charger, "Küche-1").unwrap();
    assert_eq!(name.set_text(&mut charger, "Küche-12"), Err(Refusal::TooLong));
    assert_eq!(name.set_text(&mut charger, "a b"), Err(Refusal::Rule(name.index())));
    assert_eq!(name.text(&charger), "Küche-1");
}

#[test]
fn a_condition_on_a_group_counts_inside_it() {
    let mut charger = Charger::DEFAULT;
    let balance = item(key!(Charger, "channels.2.balance"));
    assert!(balance.is_hidden(&charger) && !balance.is_disabled(&charger));
    charger.channels[1].chemistry = Chemistry::LiIon;
    charger.is_busy = true;
    assert!(!balance.is_hidden(&charger) && balance.is_disabled(&charger));
    assert!(item(key!(Charger, "channels.1.balance")).is_hidden(&charger));
    assert!(item(key!(Charger, "wrong_pins")).is_hidden(&charger));
}

#[test]
fn an_action_is_taken_once() {
    let mut charger = Charger::DEFAULT;
    item(key!(Charger, "channels.2.start")).set(&mut charger, 1).unwrap();
    let taken = [0, 1, 1].map(|channel| charger.channels[channel].start.take());
    assert_eq!(taken, [false, true, false]);
}

#[test]
fn a_lock_takes_no_code_for_a_time_after_too_many_wrong_ones() {
    let (mut charger, lock) = (Charger::DEFAULT, item(key!(Charger, "calibration")));
    assert_eq!((lock.has_pin(), lock.pin_digits(&mut charger)), (true, 4));
    let start = u32::MAX - 500;
    let tries = [(1, 0), (42, 0), (1, 0), (2, 10), (42, 1010), (42, 1011)]
        .map(|(code, ms)| lock.try_pin(&mut charger, code, start.wrapping_add(ms)));
    let (wrong, locked) = (Err(PinError::Wrong), Err(PinError::LockedOut));
    assert_eq!(tries, [wrong, Ok(()), wrong, wrong, locked, Ok(())]);
}

#[test]
fn a_reset_leaves_factory_data_and_what_is_not_saved() {
    let mut charger = Charger::DEFAULT;
    charger.calibration.serial = 77;
    charger.amps = -3;
    charger.wrong_pins.set_failed(1);
    let kept = charger.clone();
    charger.channels[1].cells = 2;
    charger.name.push('x').unwrap();
    charger.reset();
    assert_eq!(charger, kept);
}
