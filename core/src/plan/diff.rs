//! The lap, and the diff: which cells to write, and in what order.

use super::glass::{Controller, Counter, FIRST_CELL, Mode, bit};
use super::{Planner, Stage};
use crate::glyph_table::GLYPH_CODES;
use crate::{Address, Reset, Step};

impl Planner {
    /// Goes on round the lap, which may plan a step. Says `false` when there is nothing left to do.
    #[inline(never)]
    pub(super) fn advance(&mut self, chip: &mut Controller) -> bool {
        self.run = 0;
        if self.backlight != Some(self.frame.backlight) {
            self.backlight = Some(self.frame.backlight);
            self.step = Some(Step::Backlight(self.frame.backlight));
            return true;
        }
        match self.stage {
            Stage::Idle if !self.again => {
                self.lapped = false;
                return false;
            }
            Stage::Idle => {
                (self.stage, self.again) = (Stage::Enter, false);
                self.select(0);
                self.repair.take_slice();
                if self.repair.begins_cycle() {
                    self.reset(Reset::Repair);
                }
            }
            Stage::Enter => {
                (self.stage, self.place) = (Stage::Replay, self.repair.from);
                if self.repair.begins_cycle() {
                    chip.forget_registers();
                }
            }
            Stage::Replay => self.replay(chip),
            Stage::Upload => match self.frame.slot_jobs {
                Some(jobs) if chip.stale != 0 && self.place < FIRST_CELL => {
                    (jobs.upload)(self, chip);
                }
                _ => (self.stage, self.place) = (Stage::Cells, FIRST_CELL),
            },
            Stage::Cells => self.update_cells(chip),
            Stage::Finish => self.finish(chip),
        }
        true
    }

    fn update_cells(&mut self, chip: &mut Controller) {
        let (mut index, end) = (self.index(self.place), self.index(self.end_place()));
        let (mut code, held) = loop {
            match self.frame.cells.get(usize::from(index)) {
                Some(cell) if index < end && cell.wanted != cell.held => {
                    break (cell.wanted, cell.held);
                }
                Some(_) if index < end => index += 1,
                _ => return self.stage = Stage::Finish,
            }
        };
        self.place = index.wrapping_add(self.place_offset);
        if let Some(glyph) = self.frame.wanted(self.controller, code)
            && chip.stale & bit(code) != 0
        {
            // The slot is not ready. One lap usually frees it. If not, cells are waiting for each
            // other's slots, or frames come faster than uploads, and the stand-in breaks the jam.
            code = if self.lapped { glyph.stand_in } else { held };
            self.again = true;
        }
        if code == held {
            self.place += 1;
        } else if self.write(chip, code)
            && let Some(cell) = self.frame.cells.get_mut(usize::from(index))
        {
            cell.held = code;
            if chip.counter != Counter::UNKNOWN {
                self.run = self.frame.geometry.locate(index).1;
            }
        }
    }

    /// What [`advance`](Self::advance) would plan straight after writing a cell, if the next one is
    /// changed text. A redraw is nearly all such steps, and this is several times as fast.
    #[inline]
    pub(super) fn run_on(&mut self, chip: &mut Controller) -> Option<Step> {
        let run = self.run.checked_sub(1)?;
        let cell = self.frame.cells.get_mut(usize::from(self.index(self.place)))?;
        let value = cell.wanted;
        if value == cell.held || value < GLYPH_CODES {
            return None;
        }
        (cell.held, self.run, self.place) = (value, run, self.place + 1);
        let address = Address::Ddram(chip.counter.offset());
        chip.counter =
            if run > 0 { chip.counter.next() } else { chip.counter.after(&self.frame.geometry) };
        Some(Step::Write { address, value })
    }

    /// Places the cursor, switches on what is to be on, and leaves the controller.
    fn finish(&mut self, chip: &mut Controller) {
        let mode = self.wanted_mode();
        if mode != mode & Mode::NO_CURSOR {
            let cursor = Counter::ddram(self.frame.geometry.locate(self.frame.cursor_index).0);
            if chip.counter != cursor {
                return self.seek(chip, cursor);
            }
        }
        if chip.mode != mode {
            self.set_mode(chip, mode);
        } else if self.controller + 1 < self.frame.geometry.controllers() {
            self.stage = Stage::Enter;
            self.select(1);
        } else {
            (self.stage, self.lapped) = (Stage::Idle, true);
        }
    }
}
