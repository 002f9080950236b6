//! The slot allocator: the CGRAM slots as a cache, least recently used out first.

use super::glass::Glass;
use super::registers::{SLOTS, bit};
use super::scan::Scan;
use crate::frame::{Frame, Picture};
use crate::text::Dots;

/// What the slots of one controller hold, and which the frame uses.
#[derive(Clone, Copy)]
#[repr(C)]
pub(crate) struct SlotCache {
    /// The slots whose dots are known. CGRAM is undefined at power-on.
    known: u8,
    /// The slots that the frame uses.
    used: u8,
    /// The slots, least recently used first.
    order: [u8; SLOTS as usize],
    dots: [Dots; SLOTS as usize],
}

/// The ways to find a picture a slot, best first. Every picture tries one before any tries the next.
#[derive(Clone, Copy)]
enum Strategy {
    Loaded,
    InPlace,
    Evict,
}

const LAST_ROW: u8 = 0x80;

/// The codes that a controller's cells are to have, and those that they have.
type Cells<'a> = [&'a [u8]; 2];

impl SlotCache {
    pub(crate) const fn new() -> Self {
        Self {
            known: 0,
            used: 0,
            order: [0, 1, 2, 3, 4, 5, 6, 7],
            dots: const { [Dots::BLANK; SLOTS as usize] },
        }
    }

    /// The dots of a slot, if they are known.
    #[inline(never)]
    pub(super) fn dots(&self, slot: u8) -> Option<&Dots> {
        self.dots.get(usize::from(slot)).filter(|_| self.known & bit(slot) != 0)
    }

    pub(super) const fn forget(&mut self) {
        self.known = 0;
    }

    /// Gives each picture of a new frame a slot, and renumbers the frame so that its codes are slots.
    pub(super) fn assign(&mut self, glass: &mut Glass, frame: &mut Frame) {
        // Not while uploads are unfinished, or this frame would choose other slots for them.
        if glass.is_all_ready() {
            self.mark_used();
        }
        self.used = 0;
        let (held, mut stale) = (held_cells(glass, frame), 0);
        let mut table = frame.table(glass.controller());
        table.keep_at_most(glass.slots());
        for strategy in &[Strategy::Loaded, Strategy::InPlace, Strategy::Evict] {
            let mut code = 0;
            while let Some(picture) = table.get(code) {
                if !picture.is_free()
                    && self.is_unclaimed(code)
                    && let Some(slot) = self.find(
                        *strategy,
                        code,
                        picture.dots(),
                        glass.slots(),
                        [table.cells(), held],
                    )
                {
                    self.used |= bit(slot);
                    stale |= if self.stale_rows(slot, picture.dots()) == 0 { 0 } else { bit(slot) };
                    // This may bring another picture to the same code.
                    table.exchange(code, slot);
                } else {
                    code += 1;
                }
            }
        }
        glass.set_stale(stale);
    }

    /// As [`assign`](Self::assign), for a frame whose codes are slots already.
    #[cfg(feature = "lean")]
    pub(super) fn assign_direct(&mut self, glass: &mut Glass, frame: &mut Frame) {
        self.used = frame.use_direct_slots(glass.slots());
        let mut stale = 0;
        for slot in 0..SLOTS {
            if frame.picture(0, slot).is_some_and(|it| self.stale_rows(slot, it.dots()) != 0) {
                stale |= bit(slot);
            }
        }
        glass.set_stale(stale & self.used);
    }

    /// Plans a step towards the next row of CGRAM that differs, or moves the scan on.
    pub(super) fn upload(&mut self, scan: &mut Scan, glass: &mut Glass, frame: &Frame) {
        let position = scan.position();
        let (slot, row) = (position / 8, bit(position));
        scan.move_to((position | 7) + 1);
        let Some(dots) = frame.picture(glass.controller(), slot).map(Picture::dots) else { return };
        let mut stale = if self.is_unclaimed(slot) { 0 } else { self.stale_rows(slot, dots) };
        if stale != 0 && is_shown_elsewhere(slot, glass, frame) {
            return scan.repeat();
        }
        if stale & row != 0 {
            if !glass.write_row(frame, position, dots.row(row)) {
                return scan.move_to(position);
            }
            self.note_row(slot, dots, row);
            stale = self.stale_rows(slot, dots);
        }
        if stale == 0 { glass.mark_ready(slot) } else { scan.move_to(position + 1) }
    }

    /// Notes that a row of a slot has been written.
    fn note_row(&mut self, slot: u8, dots: &Dots, row: u8) {
        if let Some(held) = self.dots.get_mut(usize::from(slot)) {
            held.copy_rows(dots, row);
        }
        // Every row of an unknown slot is stale, so the last one completes it.
        if row == LAST_ROW {
            self.known |= bit(slot);
        }
    }

    fn is_unclaimed(&self, slot: u8) -> bool {
        slot >= SLOTS || self.used & bit(slot) == 0
    }

    /// The least recently used of the unclaimed slots that suit a picture in this strategy.
    fn find(
        &self,
        strategy: Strategy,
        code: u8,
        dots: &Dots,
        slots: u8,
        cells: Cells<'_>,
    ) -> Option<u8> {
        let mut oldest = None;
        let free = self.order.iter().filter(|&&slot| slot < slots && self.is_unclaimed(slot));
        free.copied().find(|&slot| {
            let (other, rows) = (*oldest.get_or_insert(slot), self.stale_rows(slot, dots));
            match strategy {
                Strategy::Loaded => rows == 0,
                Strategy::InPlace => {
                    pays_in_place(cells, [code, slot, other], rows, self.dots(other).is_some())
                }
                Strategy::Evict => true,
            }
        })
    }

    /// The rows of a slot that must be written for it to hold these dots.
    #[inline(never)]
    fn stale_rows(&self, slot: u8, dots: &Dots) -> u8 {
        self.dots(slot).map_or(0xFF, |held| held.difference(dots))
    }

    /// Moves the slots that the last frame used to the back of the queue for eviction.
    fn mark_used(&mut self) {
        // A bubble sort keeps the order within each kind, and nearly always ends after one pass.
        let mut rest = self.order.as_mut_slice();
        while let [first, second, ..] = rest {
            if self.used & bit(*first) != 0 && self.used & bit(*second) == 0 {
                core::mem::swap(first, second);
                rest = &mut self.order;
            } else {
                rest.split_off_first_mut();
            }
        }
    }
}

/// The codes that the selected controller holds, and any after them.
fn held_cells<'a>(glass: &'a Glass, frame: &Frame) -> &'a [u8] {
    glass.cells().get(frame.geometry().first_index(glass.controller()).into()..).unwrap_or_default()
}

/// Whether a cell that is meant to show something else may still show this slot.
#[inline(never)]
fn is_shown_elsewhere(slot: u8, glass: &Glass, frame: &Frame) -> bool {
    let (geometry, controller) = (frame.geometry(), glass.controller());
    let mut cells = geometry.first_index(controller)..geometry.end_index(controller);
    cells.any(|index| match glass.code(index) {
        Some(held) => held == slot && frame.code(index) != Some(slot),
        None => true,
    })
}

/// Whether to redefine a slot that the picture's cells already show, instead of taking another.
///
/// Another slot costs up to eight rows and a write to each cell, but it keeps the old picture loaded,
/// and an animation that comes round again then costs no upload at all. So the less there is to lose
/// in the other slot, the more the redefinition has to save.
fn pays_in_place(
    cells: Cells<'_>,
    [code, slot, other]: [u8; 3],
    mut stale: u8,
    known: bool,
) -> bool {
    let (mut most_rows, mut kept, mut rows) = (if known { 7 } else { 4 }, 0_u8, 0_u8);
    for (&wanted, &held) in cells[0].iter().zip(cells[1]) {
        if held == slot && wanted == code {
            kept += 1;
        }
        if held == other {
            most_rows = 8;
        }
    }
    while stale != 0 {
        (stale, rows) = (stale >> 1, rows + (stale & 1));
    }
    kept > 0 && (rows <= most_rows || rows / 2 < kept)
}
