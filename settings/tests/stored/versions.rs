//! Three releases of one firmware, and what becomes of the values between them.

use crate::Unit;
use lcdtui_settings::{Choices, Error, Found, Settings, Store};

#[derive(Clone, Copy, Debug, PartialEq, Choices)]
pub enum Mode1 {
    #[choice(id = 0)]
    Off,
    #[choice(id = 1)]
    Heat,
}

#[derive(Clone, Debug, PartialEq, Settings)]
pub struct Zone1 {
    #[setting(id = 1, default = 5)]
    pub offset: i8,
    #[setting(id = 2)]
    pub is_used: bool,
}

#[derive(Clone, Debug, PartialEq, Settings)]
pub struct First {
    #[setting(id = 1, default = 70)]
    pub target: u8,
    #[setting(id = 2)]
    pub mode: Mode1,
    #[setting(id = 3)]
    pub zones: [Zone1; 2],
    #[setting(id = 4)]
    pub beep: bool,
    #[setting(id = 5)]
    pub name: heapless::String<4>,
    #[setting(id = 6, default = 3)]
    pub fan: u8,
}

#[derive(Clone, Copy, Debug, PartialEq, Choices)]
pub enum Mode2 {
    #[choice(id = 700)]
    Cool,
    #[choice(id = 1)]
    Warm,
    #[choice(id = 0)]
    Off,
}

#[derive(Clone, Debug, PartialEq, Settings)]
#[settings(retired(2))]
pub struct Zone2 {
    #[setting(id = 3, default = 1.5, range = -9.0..=9.0, decimals = 2)]
    pub gain: f32,
    #[setting(id = 1, default = 5)]
    pub trim: i32,
}

/// Adds, moves, renames, widens and retires.
#[derive(Clone, Debug, PartialEq, Settings)]
#[settings(retired(4))]
pub struct Second {
    #[setting(id = 5)]
    pub title: heapless::String<8>,
    #[setting(id = 3)]
    pub rooms: [Zone2; 3],
    #[setting(id = 4100, default = 9)]
    pub boost: u16,
    #[setting(id = 2, default = Mode2::Off)]
    pub mode: Mode2,
    #[setting(id = 1, default = 70)]
    pub setpoint: i16,
    #[setting(id = 6, default = 3)]
    pub fan: u32,
}

/// Narrows a range, and changes kinds.
#[derive(Clone, Debug, PartialEq, Settings)]
pub struct Third {
    #[setting(id = 1, default = 70, range = 60..=90)]
    pub target: u8,
    #[setting(id = 2, default = 1)]
    pub mode: u8,
    #[setting(id = 3)]
    pub zone: Zone1,
    #[setting(id = 4)]
    pub beep: bool,
    #[setting(id = 6, default = [1, 2])]
    pub fans: [u8; 2],
}

fn chosen() -> First {
    First {
        target: 250,
        mode: Mode1::Heat,
        zones: [Zone1 { offset: -3, is_used: true }, Zone1 { offset: 7, is_used: true }],
        beep: true,
        name: "Süd".try_into().unwrap(),
        fan: 200,
    }
}

fn upgraded() -> Second {
    Second {
        title: "Süd".try_into().unwrap(),
        rooms: [-3, 7, 5].map(|trim| Zone2 { trim, gain: 1.5 }),
        boost: 9,
        mode: Mode2::Warm,
        setpoint: 250,
        fan: 200,
    }
}

#[test]
fn values_keep_their_meaning_and_new_ones_have_their_defaults() {
    assert_eq!(Unit::holding(&chosen()).load(), (Found::Current, upgraded()));
}

#[test]
fn a_setting_that_the_record_lacks_takes_its_default_whatever_it_was() {
    let mut settings = Second { boost: 1, ..Second::DEFAULT };
    Unit::holding(&chosen()).boot().load(&mut settings).unwrap();
    assert_eq!(settings, upgraded());
}

#[test]
fn a_retired_value_is_dropped() {
    let unit = Unit::holding(&chosen());
    unit.save(&upgraded());
    assert_eq!(unit.record(), Unit::holding(&upgraded()).record());
}

#[test]
fn a_value_out_of_range_or_of_another_kind_takes_its_default() {
    let unit = Unit::holding(&chosen());
    let expected = Third { beep: true, ..Third::DEFAULT };
    assert_eq!(unit.load(), (Found::Repaired, expected.clone()));
    unit.save(&expected);
    assert_eq!(unit.load(), (Found::Current, expected));
}

#[test]
fn each_value_that_older_firmware_cannot_hold_is_reported() {
    let title = "Kitchen".try_into().unwrap();
    for (newer, expected) in [
        (Second { setpoint: -1, ..upgraded() }, First { target: 70, ..chosen() }),
        (Second { setpoint: 256, ..upgraded() }, First { target: 70, ..chosen() }),
        (Second { fan: u32::MAX, ..upgraded() }, First { fan: 3, ..chosen() }),
        (Second { mode: Mode2::Cool, ..upgraded() }, First { mode: Mode1::Off, ..chosen() }),
        (Second { title, ..upgraded() }, First { name: heapless::String::new(), ..chosen() }),
    ] {
        let zones = [-3, 7].map(|offset| Zone1 { offset, is_used: false });
        let expected = First { zones, beep: false, ..expected };
        assert_eq!(Unit::holding(&newer).load(), (Found::Repaired, expected));
    }
}

#[test]
fn older_firmware_keeps_the_settings_that_it_does_not_know() {
    let rooms = [1, 2, 3].map(|trim| Zone2 { trim, gain: -0.25 });
    let newer = Second { boost: 1234, rooms, ..upgraded() };
    let unit = Unit::holding(&newer);
    let (mut store, mut older) = (unit.boot(), First::DEFAULT);
    assert_eq!(store.load(&mut older), Ok(Found::Current));
    for target in [1, 2] {
        older.target = target;
        assert_eq!([store.save(&older), store.save(&older)], [Ok(true), Ok(false)]);
    }
    assert_eq!(unit.load(), (Found::Current, Second { setpoint: 2, ..newer }));
}

#[test]
fn with_no_room_for_both_the_unknown_settings_stay_until_they_are_overwritten() {
    let unit = Unit::holding(&Second::DEFAULT);
    let mut store = Store::new(unit.clone()).with_capacity::<90>();
    assert!(matches!(store.save(&chosen()), Err(Error::TooLarge { room: 90, .. })));
    assert_eq!(unit.load(), (Found::Current, Second::DEFAULT));
    store.overwrite(&chosen()).unwrap();
    assert_eq!(unit.record(), Unit::holding(&chosen()).record());
}
