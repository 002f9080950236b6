//! The pins that a capture can have, as bits of its levels.

use lcdtui_emulator::Signal;

pub const LOW_NIBBLE: u16 = 0x0F;
pub const HIGH_NIBBLE: u16 = 0xF0;
pub const RS: u16 = 1 << 8;
pub const RW: u16 = 1 << 9;
pub const E: u16 = 1 << 10;
pub const E2: u16 = 1 << 11;
pub const BACKLIGHT: u16 = 1 << 12;
pub const SDA: u16 = 1 << 13;
pub const SCL: u16 = 1 << 14;
pub const VCC: u16 = 1 << 15;

/// Each pin, and its usual names in lower case and without punctuation. Messages use the first.
pub const NAMES: [(u16, &[&str]); 16] = [
    (RS, &["rs", "registerselect"]),
    (RW, &["rw", "rnw", "readwrite"]),
    (E, &["e", "en", "enable", "e1", "en1"]),
    (E2, &["e2", "en2"]),
    (1 << 0, &["d0", "db0", "data0"]),
    (1 << 1, &["d1", "db1", "data1"]),
    (1 << 2, &["d2", "db2", "data2"]),
    (1 << 3, &["d3", "db3", "data3"]),
    (1 << 4, &["d4", "db4", "data4"]),
    (1 << 5, &["d5", "db5", "data5"]),
    (1 << 6, &["d6", "db6", "data6"]),
    (1 << 7, &["d7", "db7", "data7"]),
    (BACKLIGHT, &["bl", "backlight"]),
    (SDA, &["sda"]),
    (SCL, &["scl"]),
    (VCC, &["vcc", "vdd"]),
];

/// The emulator's pins.
pub const SIGNALS: [(u16, Signal); 13] = [
    (1 << 0, Signal::D0),
    (1 << 1, Signal::D1),
    (1 << 2, Signal::D2),
    (1 << 3, Signal::D3),
    (1 << 4, Signal::D4),
    (1 << 5, Signal::D5),
    (1 << 6, Signal::D6),
    (1 << 7, Signal::D7),
    (RS, Signal::Rs),
    (RW, Signal::Rw),
    (E, Signal::E),
    (E2, Signal::E2),
    (BACKLIGHT, Signal::Backlight),
];

/// The names of some pins, as a list.
pub fn names(pins: u16) -> String {
    let chosen = NAMES.iter().filter(|(pin, _)| pins & pin != 0);
    chosen.filter_map(|(_, names)| names.first().copied()).collect::<Vec<_>>().join(", ")
}

/// D7 to D0.
#[expect(clippy::cast_possible_truncation, reason = "the data lines are the low byte")]
pub const fn data(levels: u16) -> u8 {
    levels as u8
}
