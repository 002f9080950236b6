//! Slots for the pictures of a lean display: first come, first served.

use super::{Picture, Report};

/// Gives each picture a code that is also its slot, so a flush has nothing to renumber.
///
/// A freed entry keeps its dots. A picture that is drawn again therefore gets the same slot, and is
/// not uploaded again.
pub(super) struct DirectSlots {
    /// How many slots the module has. It is taken to be eight until the first flush.
    count: u8,
    /// A bit for each slot that the last flushed frame used.
    shown: u8,
}

impl DirectSlots {
    pub(super) const NEW: Self = Self { count: 8, shown: 0 };

    /// Gives a picture the slot that has its dots already, else a free slot that is not on the
    /// glass, else any free slot.
    pub(super) fn take(&self, pictures: &mut [Picture], new: &Picture) -> Option<u8> {
        let mut best = None;
        let mut best_is_hidden = false;
        let mut shown = self.shown;
        for (code, picture) in (0..self.count).zip(pictures.iter()) {
            if picture.looks_like(new) {
                best = Some(code);
                break;
            } else if picture.is_free() && !best_is_hidden {
                best = Some(code);
                best_is_hidden = shown & 1 == 0;
            }
            shown >>= 1;
        }
        *pictures.get_mut(usize::from(best?))? = *new;
        best
    }

    /// Gives a bit for each slot that the cells use. A picture whose slot the module does not have
    /// becomes its stand-in.
    pub(super) fn fit(
        &mut self,
        slots: u8,
        pictures: &[Picture],
        cells: &mut [u8],
        report: &mut Report,
    ) -> u8 {
        self.count = slots;
        self.shown = 0;
        for cell in cells {
            match pictures.get(usize::from(*cell)) {
                Some(_) if *cell < slots => self.shown |= 1 << *cell,
                Some(picture) => {
                    *cell = picture.stand_in();
                    report.count_stand_in();
                }
                None => {}
            }
        }
        self.shown
    }
}
