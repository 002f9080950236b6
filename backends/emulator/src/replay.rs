//! Following a recording of a real module, such as a logic capture.

use crate::Emulator;

/// For following a recording of a real module, as `lcdtui decode` does.
impl Emulator {
    /// Says that times may be wrong by this much, and that the real controller may be up to twice
    /// as fast as the model. An early access is still reported, but it is lost only if it is too
    /// early even then.
    pub fn set_tolerance_ns(&self, tolerance_ns: u64) {
        self.update(|board| board.replay.tolerance_ns = Some(tolerance_ns));
    }

    /// While this is set, the controllers get nothing. A backpack still follows its bus.
    pub fn ignore_pulses(&self, ignore: bool) {
        self.update(|board| board.replay.ignores_pulses = ignore);
    }

    /// Makes a controller ready now, because the real one's busy flag was seen low.
    pub fn finish_instruction(&self, controller: u8) {
        self.update(|board| {
            if let Some(chip) = board.chips.get_mut(usize::from(controller)) {
                chip.finish_operation();
            }
        });
    }

    /// Blanks a controller's DDRAM and puts one glyph in every slot. Modes and the address stay.
    pub fn reset_memory(&self, controller: u8, glyph: [u8; 8]) {
        self.update(|board| {
            if let Some(chip) = board.chips.get_mut(usize::from(controller)) {
                chip.registers.ddram_mut().fill(b' ');
                chip.registers.cgram.as_chunks_mut().0.fill(glyph);
            }
        });
    }
}
