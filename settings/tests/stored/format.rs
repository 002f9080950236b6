//! The bytes of a declared record, version 1.

use crate::Unit;
use core::{net::Ipv4Addr, time::Duration};
use lcdtui_settings::{Choices, Found, PinTries, Record, Settings};

#[derive(Clone, Copy, Debug, PartialEq, Choices)]
enum Mode {
    #[choice(id = 7)]
    Slow,
}

#[derive(Clone, Debug, PartialEq, Settings)]
struct Channel {
    #[setting(id = 100, default = -2)]
    offset: i16,
}

#[derive(Clone, Debug, PartialEq, Settings)]
struct Everything {
    #[setting(id = 1)]
    name: heapless::String<300>,
    #[setting(id = 2, default = 600)]
    target: u16,
    #[setting(id = 3)]
    channels: [Channel; 2],
    #[setting(id = 4, default = true)]
    beep: bool,
    #[setting(id = 5)]
    mode: Mode,
    #[setting(id = 6, default = Duration::from_secs(90))]
    rest: Duration,
    #[setting(id = 7, default = 1.0, range = -9.0..=9.0, decimals = 1)]
    gain: f32,
    #[setting(id = 8, default = Ipv4Addr::new(10, 0, 0, 2))]
    address: Ipv4Addr,
    #[setting(id = 9)]
    wrong_pins: PinTries,
}

/// Devices in the field hold these bytes.
const RECORD: [&[u8]; 11] = [
    &[0xE1],
    &[0x01, 2, 2, 0x58, 0x02],
    &[0x14, 2, 3, 0x81, 0x64, 0x01, 0xFE, 0xFF],
    &[0x14, 2, 3, 0x82, 0x64, 0x01, 0xFE, 0xFF],
    &[0x21, 1, 4, 1],
    &[0x31, 1, 5, 7],
    &[0x61, 4, 6, 90, 0, 0, 0],
    &[0x71, 4, 7, 0, 0, 0x80, 0x3F],
    &[0x81, 4, 8, 2, 0, 0, 10],
    &[0xA1, 1, 9, 0],
    &[0x91, 2, 1, 0xC3, 0xA4],
];

#[test]
fn version_1_never_changes() {
    let settings = Everything { name: "ä".try_into().unwrap(), ..Everything::DEFAULT };
    assert_eq!(Unit::holding(&settings).record(), RECORD.concat());
    assert_eq!(Unit::with_record(&RECORD.concat()).load(), (Found::Current, settings));
}

#[test]
fn a_text_of_any_length_loads_and_the_longest_fills_the_record() {
    for len in [0, 254, 255, 256, 300] {
        let name = "x".repeat(len).as_str().try_into().unwrap();
        let settings = Everything { name, ..Everything::DEFAULT };
        let unit = Unit::holding(&settings);
        assert_eq!(Some(unit.record().len()) == Everything::MAX_RECORD_LEN, len == 300);
        assert_eq!(unit.load(), (Found::Current, settings));
    }
}

#[test]
fn a_record_that_ends_inside_an_entry_is_damaged() {
    let record = RECORD.concat();
    assert_eq!(
        Unit::with_record(&record[..record.len() - 1]).load::<Everything>().0,
        Found::Damaged
    );
}

#[test]
fn text_that_is_not_utf8_and_a_type_of_the_future_take_their_defaults() {
    for record in [[0xE1, 0x91, 1, 1, 0xC3], [0xE1, 0xF1, 1, 2, 9]] {
        assert_eq!(Unit::with_record(&record).load(), (Found::Repaired, Everything::DEFAULT));
    }
}
