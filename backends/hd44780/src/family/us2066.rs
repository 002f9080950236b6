//! The US2066 and the SSD1311, for OLEDs. The values are those of Newhaven's example.

use super::family::{Contrast, Family, Memory, ROWS, Supply};
use super::hitachi::{AWAIT_POWER, DISPLAY_OFF, RELEASE_COLD, RELEASE_RUNNING};
use crate::scale::Scale;
use crate::stage::{Occasions, Op, Stage, Wait};

#[rustfmt::skip]
const SYNCHRONISE: &[Stage] = &[
    AWAIT_POWER, RELEASE_COLD, RELEASE_RUNNING,
    // An error can leave the OLED set open, where Function Set is not understood. The chip may take
    // the first of these two for the argument of an unfinished command.
    CLOSE_OLED, CLOSE_OLED,
    // The data sheet wants the display off before the ROM is chosen, and a Clear afterwards. A
    // repair does neither, because the screen would blink. It finds the chip either with the same
    // ROM, so that nothing changes, or after a loss of power, so that the display is off already.
    CLOSE_EXTENDED.only(Occasions::COLD),
    DISPLAY_OFF.only(Occasions::COLD),
];

#[rustfmt::skip]
const SET_UP: &[Stage] = &[
    OPEN_EXTENDED.and_for_contrast(),
    SELECT_REGULATOR, data_setting(1),
    SELECT_ROM, data_setting(2),
    Stage::setting(ROWS),
    RIGHT_WAY_UP,
    OPEN_OLED.and_for_contrast(),
    SET_CLOCK, Stage::command(0x70),
    SET_COLUMN_PINS, Stage::setting(3),
    SET_VSL_AND_GPIO, Stage::command(0x00),
    SET_CONTRAST.and_for_contrast(), Stage::setting(0).and_for_contrast(),
    SET_PHASES, Stage::command(0xF1),
    SET_VCOMH, Stage::command(0x40),
    CLOSE_OLED.and_for_contrast(),
    CLOSE_EXTENDED.and_for_contrast(),
];

const OPEN_EXTENDED: Stage = Stage::command(0x22);
const SELECT_REGULATOR: Stage = Stage::command(0x71);
const SELECT_ROM: Stage = Stage::command(0x72);
const RIGHT_WAY_UP: Stage = Stage::command(0x06);
const OPEN_OLED: Stage = Stage::command(0x79);
const SET_CLOCK: Stage = Stage::command(0xD5);
const SET_COLUMN_PINS: Stage = Stage::command(0xDA);
const SET_VSL_AND_GPIO: Stage = Stage::command(0xDC);
const SET_CONTRAST: Stage = Stage::command(0x81);
const SET_PHASES: Stage = Stage::command(0xD9);
const SET_VCOMH: Stage = Stage::command(0xDB);
const CLOSE_OLED: Stage = Stage::command(0x78);
const CLOSE_EXTENDED: Stage = Stage::command(0x20);

const fn data_setting(number: u8) -> Stage {
    Stage::new(Op::DataSetting(number), Wait::Command)
}

const CONTRAST: Scale = Scale { usual: 0x7F, most: 0xFF };

impl Family {
    /// A US2066 or an SSD1311 on I2C or SPI, with the arguments of two commands.
    ///
    /// `rom` is that of 72: 00, 04 or 08 for ROM A, B or C, which are `Charset::US2066_A`,
    /// `US2066_B` and `ST7032`. `column_pins` is that of DA, which is 10 on most modules.
    pub const fn us2066(supply: Supply, rom: u8, column_pins: u8) -> Self {
        let regulator = if matches!(supply, Supply::V5) { 0x5C } else { 0x00 };
        Self {
            sync: SYNCHRONISE,
            setup: SET_UP,
            settings: [CONTRAST.usual, regulator, rom, column_pins],
            contrast: Contrast::Current(CONTRAST),
            memory: Memory::Us2066,
            is_oled: true,
            ..Self::HD44780
        }
    }
}
