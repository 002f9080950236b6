//! The slot allocator: the eight CGRAM slots as a cache, least recently used out first.

use super::glass::{Controller, bit};
use crate::frame::{GLYPH_CODES, Part, SLOTS, Wanted};

/// The ways to find a glyph a slot, best first. Every glyph tries one before any tries the next.
#[derive(Clone, Copy)]
enum Way {
    Loaded,
    InPlace,
    Evict,
}

impl Controller {
    /// Gives each glyph of the frame a slot, and renumbers the frame so that its codes are slots.
    pub(super) fn assign_slots(&mut self, frame: &mut Part<'_>, glass: &[u8]) {
        let mut waiting = frame.fit_slots();
        let mut slot_of = [0; GLYPH_CODES as usize];
        let mut by_slot = [Wanted::NONE; SLOTS as usize];
        for way in [Way::Loaded, Way::InPlace, Way::Evict] {
            let glyphs = frame.glyphs.iter().zip(&mut waiting).zip(&mut slot_of);
            for (code, ((glyph, waiting), slot_of)) in (0..).zip(glyphs) {
                if !*waiting {
                    continue;
                }
                let found = self.free_slots().find(|&slot| match way {
                    Way::Loaded => self.stale_rows(slot, &glyph.dots) == 0,
                    Way::InPlace => self.pays_in_place(slot, code, glyph, frame.cells, glass),
                    Way::Evict => true,
                });
                if let Some(slot) = found
                    && let Some(place) = by_slot.get_mut(usize::from(slot))
                {
                    (*place, *slot_of, *waiting) = (*glyph, slot, false);
                    self.wanted |= bit(slot);
                }
            }
        }
        for (glyph, moved) in frame.glyphs.iter_mut().zip(&by_slot) {
            *glyph = *moved;
        }
        for cell in frame.cells.iter_mut() {
            *cell = *slot_of.get(usize::from(*cell)).unwrap_or(cell);
        }
    }

    /// The slots that no glyph has claimed, least recently used first.
    fn free_slots(&self) -> impl Iterator<Item = u8> {
        self.order.iter().copied().filter(|&slot| self.wanted & bit(slot) == 0)
    }

    /// Whether to redefine a slot that the glyph's cells already show, instead of taking another.
    ///
    /// Another slot costs up to eight rows and a write to each cell, but it keeps the old glyph
    /// loaded, and an animation that comes round again then costs no upload at all. So the less
    /// there is to lose in the other slot, the more the redefinition has to save.
    fn pays_in_place(
        &self,
        slot: u8,
        code: u8,
        glyph: &Wanted,
        frame: &[u8],
        glass: &[u8],
    ) -> bool {
        let other = self.free_slots().next().unwrap_or(slot);
        let mut most_rows = if self.known & bit(other) == 0 { 4 } else { 7 };
        let mut cells: u8 = 0;
        for (&wanted, &held) in frame.iter().zip(glass) {
            cells += u8::from(wanted == code && held == slot);
            most_rows = if held == other { 8 } else { most_rows };
        }
        let (mut stale, mut rows) = (self.stale_rows(slot, &glyph.dots), 0);
        while stale != 0 {
            (stale, rows) = (stale & (stale - 1), rows + 1);
        }
        cells > 0 && (rows <= most_rows || rows < 2 * cells)
    }

    /// Moves the slots that the frame uses to the back of the queue for eviction.
    pub(super) fn mark_used(&mut self) {
        if self.wanted == 0 {
            return;
        }
        let order = self.order;
        let mut places = self.order.iter_mut();
        for used in [false, true] {
            for &slot in &order {
                if (self.wanted & bit(slot) != 0) == used
                    && let Some(place) = places.next()
                {
                    *place = slot;
                }
            }
        }
    }
}
