//! Sitronix's ST7032 and ST7036, which make the glass's voltage themselves and are blank until
//! that is set up.

use super::family::{Contrast, Family, Memory, Supply};
use super::split_contrast::SplitContrast;
use crate::{Stage, Timing, scale::Scale};

const SET_UP: &[Stage] =
    &[OPEN_TABLE, BIAS, CONTRAST_FIRST, CONTRAST_SECOND, FOLLOWER, AWAIT_VOLTAGE, CLOSE_TABLE];

/// The second table of instructions replaces Shift and Set CGRAM Address.
const OPEN_TABLE: Stage = Stage::command(0x21).and_for_contrast();
const BIAS: Stage = Stage::setting(2);
const CONTRAST_FIRST: Stage = Stage::setting(0).and_for_contrast();
const CONTRAST_SECOND: Stage = Stage::setting(1).and_for_contrast();
const FOLLOWER: Stage = Stage::setting(3);
const AWAIT_VOLTAGE: Stage = Stage::pause_ms(200);
const CLOSE_TABLE: Stage = Stage::command(0x20).and_for_contrast();

/// 26.3 µs and 1.08 ms at 380 kHz, and the clock may be 350 kHz.
const TIMING: Timing = Timing::DEFAULT.clear_us(1200).command_us(30).data_us(30).sync_us(2000, 30);

const BOOSTER: u8 = 0x04;

/// The highest contrast that keeps gain x supply x (contrast + 36) / 100 within 7 V.
#[expect(clippy::cast_possible_truncation, reason = "it is under 64")]
const fn most_contrast(supply: Supply, follower: u8) -> u8 {
    let gain_percent = match follower & 0x07 {
        0 => 100,
        1 => 125,
        2 => 150,
        3 => 180,
        4 => 200,
        5 => 250,
        6 => 300,
        _ => 375,
    };
    let supply_mv: u32 = if matches!(supply, Supply::V5) { 5000 } else { 3300 };
    match 7000 * 100 * 100 / (gain_percent * supply_mv) - 36 {
        most @ ..64 => most as u8,
        _ => 63,
    }
}

impl Family {
    /// An ST7032 or an ST7036, from the four commands in its module's data sheet: bias (1x), power
    /// (5x), follower (6x) and contrast (7x).
    ///
    /// No [contrast](lcdtui::Display::set_contrast) takes the glass above 7 V, and at 5 V the
    /// booster, which is for 3.5 V at most, stays off.
    ///
    /// ```
    /// use lcdtui_hd44780::{Family, Supply};
    ///
    /// const MINE: Family = Family::sitronix(Supply::V3_3, [0x14, 0x5E, 0x6A, 0x78]);
    /// ```
    pub const fn sitronix(supply: Supply, commands: [u8; 4]) -> Self {
        let [bias, power, follower, contrast] = commands;
        let asked = (power & 0x03) << 4 | contrast & 0x0F;
        let most = most_contrast(supply, follower);
        let usual = if asked < most { asked } else { most };
        let power = power & !0x03 & if matches!(supply, Supply::V5) { !BOOSTER } else { 0xFF };
        let split = SplitContrast::new(Scale { usual, most }, power);
        let [first, second] = split.commands_from_unknown();
        Self {
            setup: SET_UP,
            settings: [first, second, bias, follower],
            contrast: Contrast::Split(split),
            timing: TIMING,
            memory: Memory::Sitronix,
            ..Self::HD44780
        }
    }
}
