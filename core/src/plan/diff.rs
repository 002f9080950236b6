//! The diff: which rows of CGRAM and which cells to write, and in what order.

use super::glass::{FIRST_CELL, UNKNOWN, bit};
use super::{Stage, Steps};
use crate::{Address, Cursor, Reset, Step};

impl Steps<'_> {
    /// Plans one step, and takes it as done.
    #[inline(never)]
    pub(super) fn plan_step(&mut self) -> Option<Step> {
        loop {
            if let Some(reset) = self.plan.reset.take() {
                self.plan.backlight = self.frame.backlight;
                return Some(Step::Reset(reset));
            }
            if self.plan.backlight != self.frame.backlight {
                self.plan.backlight = self.frame.backlight;
                return Some(Step::Backlight(self.plan.backlight));
            }
            let step = match self.plan.stage {
                Stage::Idle if !self.plan.again => {
                    self.plan.lapped = false;
                    return None;
                }
                Stage::Idle => {
                    self.plan.again = false;
                    if self.plan.repair.take_slice() {
                        self.reset(Reset::Repair);
                    }
                    self.enter(0);
                    None
                }
                Stage::Replay => self.replay(),
                Stage::Update if self.plan.place < FIRST_CELL => self.update_slot(),
                Stage::Update => self.update_cells(),
                Stage::Finish => self.finish(),
            };
            if step.is_some() {
                return step;
            }
        }
    }

    fn enter(&mut self, controller: u8) {
        self.plan.controller = controller;
        self.plan.stage = Stage::Replay;
        self.plan.place = self.plan.repair.from;
    }

    /// The rows of a slot that differ from what the frame wants there.
    #[inline(never)]
    fn stale_rows(&self, slot: u8) -> u8 {
        let controller = self.plan.controller;
        match (self.controllers.get(usize::from(controller)), self.frame.wanted(controller, slot)) {
            (Some(state), Some(glyph)) if state.wanted & bit(slot) != 0 => {
                state.stale_rows(slot, &glyph.dots)
            }
            _ => 0,
        }
    }

    /// Whether a cell that is meant to show something else may still show this slot.
    fn is_borrowed(&self, slot: u8) -> bool {
        let cells = self.frame.geometry.indices(self.plan.controller);
        let (glass, frame) = (self.glass.get(cells.clone()), self.frame.cells.get(cells));
        let mut cells = glass.unwrap_or_default().iter().zip(frame.unwrap_or_default());
        cells.any(|(&held, &wanted)| held == UNKNOWN || (held == slot && wanted != slot))
    }

    fn update_slot(&mut self) -> Option<Step> {
        let place = self.plan.place;
        let (slot, row) = (place / 8, bit(place));
        let rows = self.stale_rows(slot);
        if rows == 0 || self.is_borrowed(slot) {
            self.plan.again |= rows != 0;
            self.plan.place = (place | 7) + 1;
            return None;
        }
        if rows & row == 0 {
            self.plan.place = place + 1;
            return None;
        }
        let dots = self.frame.wanted(self.plan.controller, slot)?.dots;
        let step = self.write(dots.row(row));
        if self.plan.place != place {
            let state = self.state()?;
            state.slots.get_mut(usize::from(slot))?.copy_rows(&dots, row);
            // Every row of an unknown slot is stale, so the last one completes it.
            state.known |= if place % 8 == 7 { bit(slot) } else { 0 };
        }
        step
    }

    fn update_cells(&mut self) -> Option<Step> {
        let (mut place, end) = (self.plan.place, self.end_place());
        let mut index = usize::from(self.index(place));
        let (mut code, held) = loop {
            match (self.frame.cells.get(index), self.glass.get(index)) {
                (Some(&code), Some(&held)) if place < end => {
                    if code != held {
                        break (code, held);
                    }
                }
                _ => {
                    self.plan.stage = Stage::Finish;
                    return None;
                }
            }
            (place, index) = (place + 1, index + 1);
        };
        self.plan.place = place;
        if let Some(glyph) = self.frame.wanted(self.plan.controller, code)
            && self.stale_rows(code) != 0
        {
            // The slot is not ready. One lap usually frees it. If not, cells are waiting for each
            // other's slots, or frames come faster than uploads, and the stand-in breaks the jam.
            code = if self.plan.lapped { glyph.stand_in } else { held };
            self.plan.again = true;
            if code == held {
                self.plan.place = place + 1;
                return None;
            }
        }
        let step = self.write(code);
        if self.plan.place != place {
            *self.glass.get_mut(index)? = code;
        }
        step
    }

    /// Places the cursor, switches on what is to be on, and leaves the controller.
    fn finish(&mut self) -> Option<Step> {
        let mode = self.wanted_mode();
        let cursor = Address::Ddram(self.frame.geometry.address_of(self.frame.cursor_index));
        let settled = !self.plan.again || (0..8).all(|slot| self.stale_rows(slot) == 0);
        if let Some(state) = self.state() {
            if mode.1 != Cursor::Off && state.counter.replace(cursor) != Some(cursor) {
                return Some(Step::Seek(cursor));
            }
            if let Some(step) = state.set_mode(mode) {
                return Some(step);
            }
            // Not before the uploads are done, or the next frame would choose other slots for them.
            if settled {
                state.mark_used();
            }
        }
        if self.plan.controller + 1 < self.frame.geometry.controllers() {
            self.enter(1);
        } else {
            (self.plan.stage, self.plan.lapped) = (Stage::Idle, true);
        }
        None
    }
}
