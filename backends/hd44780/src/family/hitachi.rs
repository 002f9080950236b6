//! Hitachi's start-up, which also resynchronises a running controller.
//!
//! It is used for every HD44780 clone, because Samsung's own start-up fails on a controller that is
//! between two nibbles. Sending the nibble 3 three times leads to 8-bit mode from any state. If a
//! high nibble X was pending, the first 3 completes a stray instruction X3, which can be Home but
//! never Clear.

use crate::stage::{Occasions, Op, Stage, Wait};
use crate::{Direction, Instruction};

pub(super) const START_UP: &[Stage] = &[
    AWAIT_POWER,
    RELEASE_COLD,
    RELEASE_RUNNING,
    FIRST_SYNC,
    SECOND_SYNC,
    THIRD_SYNC,
    ENTER_FOUR_BIT,
    FUNCTION_SET,
    DISPLAY_OFF,
    CLEAR,
    HOME,
    ENTRY_MODE,
];

/// The table up to its Function Set, and after it. Other families put their own stages between.
pub(super) const SYNCHRONISE: &[Stage] = START_UP.split_at(8).0;
pub(super) const FINISH: &[Stage] = START_UP.split_at(8).1;
/// The same, with Clear after an error too, and with Home after every Clear.
pub(super) const FINISH_WITH_CLEAR_AND_HOME: &[Stage] =
    &[DISPLAY_OFF, CLEAR.only(Occasions::COLD), HOME.only(Occasions::RESET), ENTRY_MODE];

/// Where R/W is grounded, lowering E is a write, so even that must wait.
pub(super) const AWAIT_POWER: Stage = Stage::new(Op::Nothing, Wait::PowerOn).only(Occasions::START);
/// The module may have been plugged in a moment ago.
pub(super) const RELEASE_COLD: Stage = Stage::new(Op::Release, Wait::PowerOn).only(Occasions::COLD);
/// A stray Clear may be running.
pub(super) const RELEASE_RUNNING: Stage =
    Stage::new(Op::Release, Wait::Clear).only(Occasions::REPAIR);

const FIRST_SYNC: Stage = Stage::new(Op::Pulse(0x30), Wait::FirstSync);
/// On a 4-bit bus this completes the instruction 33, which selects one-line mode. If D0 to D3 are
/// open, their pull-ups make the next pulse select two lines again. If they are grounded, that has
/// to wait for the Function Set.
const SECOND_SYNC: Stage = Stage::new(Op::Pulse(0x30), Wait::SecondSync).between_modes();
const THIRD_SYNC: Stage = Stage::new(Op::Pulse(0x30), Wait::Command);
const ENTER_FOUR_BIT: Stage = Stage::new(Op::Pulse(0x20), Wait::Command).four_bit_only();

pub(super) const FUNCTION_SET: Stage = Stage::command(0x20);
pub(super) const DISPLAY_OFF: Stage =
    command(Instruction::DisplayControl { display: false, cursor: false, blink: false })
        .only(Occasions::START);
const CLEAR: Stage = command(Instruction::Clear).only(Occasions::START);
/// Home undoes a display shift.
const HOME: Stage = command(Instruction::Home).only(Occasions::WARM);
const ENTRY_MODE: Stage =
    command(Instruction::EntryMode { direction: Direction::Right, shift: false });

const fn command(instruction: Instruction) -> Stage {
    let (_, byte) = instruction.encode();
    Stage::command(byte)
}
