//! A position in a start-up table.

use crate::stage::{Occasions, Op, PAUSE_UNIT_MS};
use crate::{Action, AnyFamily, Register, Timing, Transfer};
use lcdtui::Geometry;

/// How far a start-up has come.
#[derive(Clone, Copy)]
pub(crate) struct InitCursor {
    occasion: Occasions,
    /// Each stage has two positions: an even one for its write, and an odd one for its long wait.
    /// A budgeted flush can then return between the two.
    position: u8,
}

impl InitCursor {
    pub(crate) const DONE: Self = Self { occasion: Occasions::START, position: u8::MAX };

    pub(crate) const fn new(occasion: Occasions) -> Self {
        Self { occasion, position: 0 }
    }

    pub(crate) fn is_done(self, family: &impl AnyFamily) -> bool {
        usize::from(self.position / 2)
            >= family.stage_count().min(usize::from(Self::DONE.position / 2))
    }

    pub(crate) fn is_between_modes(self, family: &impl AnyFamily) -> bool {
        family.stage(usize::from(self.position / 2)).is_some_and(|stage| stage.is_between_modes())
    }

    pub(crate) fn is_repair(self) -> bool {
        self.occasion == Occasions::REPAIR
    }

    pub(crate) const fn advance(&mut self) {
        self.position += 1;
    }

    /// Fills in an idle transfer for this position, for all controllers at once. It stays idle where
    /// there is nothing to send. For a pause, which is too long for a transfer, it gives the
    /// milliseconds.
    pub(crate) fn fill(
        self,
        transfer: &mut Transfer,
        family: &impl AnyFamily,
        geometry: &Geometry,
        eight_bit: bool,
        timing: &Timing,
    ) -> Option<u16> {
        let stage = family.stage(usize::from(self.position / 2))?;
        if !stage.applies(self.occasion, eight_bit) {
            return None;
        }
        transfer.enables = if geometry.controllers() > 1 { 0b11 } else { 0b01 };
        let is_wait_position = self.position % 2 == 1;
        if is_wait_position == stage.wait.is_long() {
            transfer.wait_us = stage.wait.us(timing);
        }
        // Every Function Set gets the N bit, even the synchronising pulses. On an 8-bit bus, the
        // controller then never leaves two-line mode.
        let n_bit =
            geometry.is_two_line() && !family.as_family().is_some_and(|it| it.clears_n(geometry));
        let function = u8::from(eight_bit) << 4 | u8::from(n_bit) << 3;
        let completed = |byte: u8| if byte & 0xE0 == 0x20 { byte | function } else { byte };
        transfer.action = match (stage.op, family.as_family()) {
            _ if is_wait_position => return None,
            (Op::Release, _) => Action::Release,
            (Op::Pulse(bits), _) => Action::Pulse(completed(bits)),
            (Op::Command(byte), _) => Action::Byte(completed(byte)),
            (Op::Nothing, _) | (_, None) => return None,
            (Op::Setting(number), Some(family)) => Action::Byte(family.setting(number, geometry)),
            (Op::DataSetting(number), Some(family)) => {
                transfer.register = Register::Data;
                transfer.wait_us = timing.data;
                Action::Byte(family.setting(number, geometry))
            }
            (Op::Data(byte), _) => {
                transfer.register = Register::Data;
                transfer.wait_us = timing.data;
                Action::Byte(byte)
            }
            (Op::Pause(units), _) => {
                transfer.wait_us = 0;
                return Some(u16::from(units) * PAUSE_UNIT_MS);
            }
        };
        None
    }
}
