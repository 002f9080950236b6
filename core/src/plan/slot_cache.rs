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
    /// A bit for each slot whose dots are known. CGRAM is undefined at power-on.
    known: u8,
    /// A bit for each slot that the frame uses.
    used: u8,
    /// The slots, least recently used first.
    order: [u8; SLOTS as usize],
    dots: [Dots; SLOTS as usize],
}

/// How to find a slot for a picture, best first. All pictures try one strategy before any tries the next.
#[derive(Clone, Copy)]
enum Strategy {
    /// A slot that holds the picture already.
    Loaded,
    /// The slot that the picture's cells show now, as for the next frame of an animation.
    InPlace,
    /// The least recently used slot.
    Evict,
}

const LAST_ROW: u8 = 0x80;

/// The codes of one controller's cells.
#[derive(Clone, Copy)]
struct Cells<'a> {
    wanted: &'a [u8],
    held: &'a [u8],
}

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
    pub(super) fn dots(&self, slot: u8) -> Option<&Dots> {
        self.dots.get(usize::from(slot)).filter(|_| self.known & bit(slot) != 0)
    }

    pub(super) const fn forget(&mut self) {
        self.known = 0;
    }

    /// Gives each picture of a new frame a slot, and renumbers the frame so that its codes are slots.
    pub(super) fn assign(&mut self, glass: &mut Glass, frame: &mut Frame) {
        // While uploads are unfinished, keep the order, so that their pictures get the same slots again.
        if glass.is_all_ready() {
            self.mark_used();
        }
        self.used = 0;
        let held = held_cells(glass, frame);
        let mut stale = 0;
        let mut table = frame.table(glass.controller());
        table.keep_at_most(glass.slots());
        for strategy in &[Strategy::Loaded, Strategy::InPlace, Strategy::Evict] {
            let mut code = 0;
            while let Some(picture) = table.get(code) {
                if !picture.is_free()
                    && self.is_unused(code)
                    && let Some(slot) = self.find(
                        *strategy,
                        code,
                        picture.dots(),
                        glass.slots(),
                        Cells { wanted: table.cells(), held },
                    )
                {
                    self.used |= bit(slot);
                    stale |= if self.stale_rows(slot, picture.dots()) == 0 { 0 } else { bit(slot) };
                    // Another picture may now have this code, so look at the same code again.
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
        let slot = position / 8;
        let row = bit(position);
        // Unless this slot needs more work, the scan goes on with the next slot.
        scan.move_to((position | 7) + 1);
        let Some(dots) = frame.picture(glass.controller(), slot).map(Picture::dots) else { return };
        let mut stale = if self.is_unused(slot) { 0 } else { self.stale_rows(slot, dots) };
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

    fn is_unused(&self, slot: u8) -> bool {
        slot >= SLOTS || self.used & bit(slot) == 0
    }

    /// The least recently used of the slots that the frame does not use yet, and that suit the strategy.
    fn find(
        &self,
        strategy: Strategy,
        code: u8,
        dots: &Dots,
        slots: u8,
        cells: Cells<'_>,
    ) -> Option<u8> {
        let mut oldest = None;
        let free = self.order.iter().filter(|&&slot| slot < slots && self.is_unused(slot));
        free.copied().find(|&slot| {
            let other = *oldest.get_or_insert(slot);
            let rows = self.stale_rows(slot, dots);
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
fn is_shown_elsewhere(slot: u8, glass: &Glass, frame: &Frame) -> bool {
    let geometry = frame.geometry();
    let controller = glass.controller();
    let mut cells = geometry.first_index(controller)..geometry.end_index(controller);
    cells.any(|index| match glass.code(index) {
        Some(held) => held == slot && frame.code(index) != Some(slot),
        None => true,
    })
}

/// Whether to redefine `slot`, which the cells of the picture `code` already show, or to take `other`.
///
/// The other slot costs up to eight rows and a write to each cell. But the old picture then stays
/// loaded, so an animation that repeats needs no more uploads. Redefining is therefore chosen less
/// readily when the other slot has nothing to lose.
fn pays_in_place(
    cells: Cells<'_>,
    [code, slot, other]: [u8; 3],
    mut stale_rows: u8,
    other_is_loaded: bool,
) -> bool {
    let mut most_rows = if other_is_loaded { 7 } else { 4 };
    let mut kept_cells = 0_u8;
    for (&wanted, &held) in cells.wanted.iter().zip(cells.held) {
        if held == slot && wanted == code {
            kept_cells += 1;
        }
        if held == other {
            most_rows = 8;
        }
    }
    let mut rows = 0_u8;
    while stale_rows != 0 {
        rows += stale_rows & 1;
        stale_rows >>= 1;
    }
    kept_cells > 0 && (rows <= most_rows || rows / 2 < kept_cells)
}
