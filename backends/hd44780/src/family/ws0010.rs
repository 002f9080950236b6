//! Winstar's WS0010, for OLEDs.
//!
//! It has its own way to resynchronise. The stray instruction of Hitachi's could be 13, which
//! switches its power off, or 03, which sets a test bit.

use super::family::{Family, Memory};
use super::hitachi::FUNCTION_SET;
use crate::Timing;
use crate::stage::{Occasions, Op, Stage, Wait};

#[rustfmt::skip]
const SYNCHRONISE: &[Stage] = &[
    AWAIT_POWER.only(Occasions::START),
    RELEASE,
    AWAIT_POWER.only(Occasions::RECOVER),
    ZERO, ZERO, ZERO, ZERO, ZERO,
    CHOOSE_WIDTH,
    FUNCTION_SET,
];

const AWAIT_POWER: Stage = Stage::pause_ms(500);
/// A Clear may be running, or may start as E falls.
const RELEASE: Stage = Stage::new(Op::Release, Wait::Clear);
const ZERO: Stage = Stage::new(Op::Pulse(0x00), Wait::Command);
const CHOOSE_WIDTH: Stage = Stage::new(Op::Pulse(0x20), Wait::Command).between_modes();
const CHARACTERS_AND_POWER_ON: Stage = Stage::command(0x17);

impl Family {
    /// The WS0010 and the RS0010, with their Japanese font, which is `Charset::A00`.
    pub const WS0010: Self = Self {
        sync: SYNCHRONISE,
        setup: &[CHARACTERS_AND_POWER_ON],
        timing: Timing::DEFAULT.clear_us(6200),
        memory: Memory::Ws0010,
        is_oled: true,
        ..Self::HD44780
    };
}
