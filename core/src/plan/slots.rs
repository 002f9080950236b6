//! The slot allocator: the eight CGRAM slots as a cache, least recently used out first.

use super::Planner;
use super::glass::{Controller, UNKNOWN, bit};
use crate::dots::Dots;
use crate::frame::Cell;
use crate::glyph_table::{GlyphTable, SLOTS};

/// All that the planner does only for glyphs.
pub(crate) struct SlotJobs {
    pub(super) assign: fn(&mut Planner, &mut Controller, u8),
    pub(super) upload: fn(&mut Planner, &mut Controller),
}

impl SlotJobs {
    pub(crate) const ALL: Self = Self {
        assign: |planner, chip, controller| chip.assign(&mut planner.frame.glyph_table(controller)),
        upload: Planner::upload,
    };
}

/// The ways to find a glyph a slot, best first. Every glyph tries one before any tries the next.
#[derive(Clone, Copy)]
enum Way {
    Loaded,
    InPlace,
    Evict,
}

impl Controller {
    /// Gives each glyph of a new frame a slot, and renumbers the frame so that its codes are slots.
    fn assign(&mut self, table: &mut GlyphTable<'_>) {
        // Not while uploads are unfinished, or this frame would choose other slots for them.
        if self.stale == 0 {
            self.mark_used();
        }
        (self.wanted, self.stale) = (0, 0);
        table.fit_slots();
        for way in &[Way::Loaded, Way::InPlace, Way::Evict] {
            let mut code = 0;
            while let Some(glyph) = table.glyphs.get(usize::from(code)) {
                if !glyph.is_free()
                    && self.is_unclaimed(code)
                    && let Some(slot) = self.claim(*way, code, &glyph.dots, table.cells)
                {
                    // This may bring another glyph to the same code.
                    table.exchange(code, slot);
                } else {
                    code += 1;
                }
            }
        }
    }

    fn is_unclaimed(&self, slot: u8) -> bool {
        slot >= SLOTS || self.wanted & bit(slot) == 0
    }

    /// Takes the least recently used of the unclaimed slots that suit a glyph in this way.
    fn claim(&mut self, way: Way, code: u8, dots: &Dots, cells: &[Cell]) -> Option<u8> {
        let mut oldest = None;
        for &slot in self.order.iter().filter(|&&slot| self.is_unclaimed(slot)) {
            let (other, rows) = (*oldest.get_or_insert(slot), self.stale_rows(slot, dots));
            let suits = match way {
                Way::Loaded => rows == 0,
                Way::InPlace => {
                    pays_in_place(cells, [code, slot, other], rows, self.dots(other).is_some())
                }
                Way::Evict => true,
            };
            if suits {
                self.wanted |= bit(slot);
                self.stale |= if rows == 0 { 0 } else { bit(slot) };
                return Some(slot);
            }
        }
        None
    }

    /// The rows of a slot that must be written for it to hold these dots.
    fn stale_rows(&self, slot: u8, dots: &Dots) -> u8 {
        self.dots(slot).map_or(0xFF, |held| held.difference(dots))
    }

    /// Moves the slots that the last frame used to the back of the queue for eviction.
    fn mark_used(&mut self) {
        // A bubble sort keeps the order within each kind, and nearly always ends after one pass.
        let mut rest = self.order.as_mut_slice();
        while let [first, second, ..] = rest {
            if self.wanted & bit(*first) != 0 && self.wanted & bit(*second) == 0 {
                core::mem::swap(first, second);
                rest = &mut self.order;
            } else {
                rest.split_off_first_mut();
            }
        }
    }
}

/// Whether to redefine a slot that the glyph's cells already show, instead of taking another.
///
/// Another slot costs up to eight rows and a write to each cell, but it keeps the old glyph loaded,
/// and an animation that comes round again then costs no upload at all. So the less there is to lose
/// in the other slot, the more the redefinition has to save.
fn pays_in_place(cells: &[Cell], [code, slot, other]: [u8; 3], mut stale: u8, known: bool) -> bool {
    let (mut most_rows, mut kept, mut rows) = (if known { 7 } else { 4 }, 0_u8, 0_u8);
    for cell in cells {
        if cell.held == slot && cell.wanted == code {
            kept += 1;
        }
        if cell.held == other {
            most_rows = 8;
        }
    }
    while stale != 0 {
        (stale, rows) = (stale >> 1, rows + (stale & 1));
    }
    kept > 0 && (rows <= most_rows || rows / 2 < kept)
}

impl Planner {
    /// Plans a step towards the next row of CGRAM that differs, or moves on.
    fn upload(&mut self, chip: &mut Controller) {
        let place = self.place;
        let (slot, row) = (place / 8, bit(place));
        let is_stale = chip.stale & bit(slot) != 0;
        let Some(glyph) = self.frame.wanted(self.controller, slot) else { return };
        let dots = glyph.dots;
        if !is_stale || self.is_borrowed(slot) {
            self.again |= is_stale;
            self.place = (place | 7) + 1;
        } else if chip.stale_rows(slot, &dots) & row == 0 {
            self.place = place + 1;
        } else if self.write(chip, dots.row(row))
            && let Some(held) = chip.slots.get_mut(usize::from(slot))
        {
            held.copy_rows(&dots, row);
            // Every row of an unknown slot is stale, so the last one completes it.
            if place % 8 == 7 {
                chip.known |= bit(slot);
            }
            if chip.stale_rows(slot, &dots) == 0 {
                chip.stale &= !bit(slot);
            }
        }
    }

    /// Whether a cell that is meant to show something else may still show this slot.
    fn is_borrowed(&mut self, slot: u8) -> bool {
        let mut cells = self.frame.glyph_table(self.controller).cells.iter();
        cells.any(|cell| cell.held == UNKNOWN || (cell.held == slot && cell.wanted != slot))
    }
}
