//! The stored form of the settings.

use lcdtui_menu::TimeOfDay;
use thermostat::{Language, Mode, Settings};

const CHANGED: Settings = Settings {
    target: 300,
    night_target: 50,
    offset: -50,
    swing: 20,
    day_at: TimeOfDay { hour: 23, minute: 59 },
    night_at: TimeOfDay { hour: 1, minute: 2 },
    mode: Mode::Heat,
    language: Language::Russian,
    dim: false,
};
/// Devices keep these bytes, so they must always read the same.
const RECORD: [u8; 16] = [1, 0x2C, 1, 50, 0, 0xCE, 0xFF, 20, 0, 23, 59, 1, 2, 1, 2, 0];

#[test]
fn settings_come_back_from_their_record() {
    assert_eq!(CHANGED.to_record(), RECORD);
    for mode in [Mode::Off, Mode::Heat, Mode::Auto] {
        for language in [Language::English, Language::German, Language::Russian] {
            for base in [Settings::DEFAULT, CHANGED] {
                let settings = Settings { mode, language, ..base };
                assert_eq!(Settings::from_record(&settings.to_record()), Some(settings));
            }
        }
    }
}

#[test]
fn a_value_just_out_of_range_is_refused() {
    let faults = [
        ("version", 0, 0),
        ("version", 0, 2),
        ("target", 1, 0x2D),
        ("night target", 3, 49),
        ("offset", 5, 0xCD),
        ("swing", 7, 21),
        ("swing", 7, 0),
        ("hour", 9, 24),
        ("minute", 10, 60),
        ("hour", 11, 24),
        ("minute", 12, 60),
        ("mode", 13, 3),
        ("language", 14, 3),
        ("dim", 15, 2),
    ];
    for (name, index, byte) in faults {
        let mut record = RECORD;
        record[index] = byte;
        assert_eq!(Settings::from_record(&record), None, "{name}");
    }
}

#[test]
fn blank_short_and_long_records_are_refused() {
    let long = [&RECORD[..], &[0]].concat();
    for record in [&[0; 16][..], &[0xFF; 16], &[], &RECORD[..15], &long] {
        assert_eq!(Settings::from_record(record), None, "{record:?}");
    }
}
