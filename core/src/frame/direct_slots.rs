//! Codes for the pictures of a lean display: first come, first served.

use super::{Picture, Report};

/// Gives each picture a code that is also its slot. A free entry keeps its dots, so a picture has
/// the same seat from frame to frame.
pub(super) struct DirectSlots {
    /// The module's slots, as far as is known.
    count: u8,
    /// The seats of the last frame that was flushed, a bit each.
    shown: u8,
}

impl DirectSlots {
    pub(super) const NEW: Self = Self { count: 8, shown: 0 };

    /// DirectSlots a picture where it sat before, else where nothing shows, else in any free seat.
    pub(super) fn take(&self, pictures: &mut [Picture], new: &Picture) -> Option<u8> {
        let (mut best, mut is_spare, mut shown) = (None, false, self.shown);
        for (code, picture) in (0..self.count).zip(pictures.iter()) {
            if picture.looks_like(new) {
                best = Some(code);
                break;
            } else if picture.is_free() && !is_spare {
                (best, is_spare) = (Some(code), shown & 1 == 0);
            }
            shown >>= 1;
        }
        *pictures.get_mut(usize::from(best?))? = *new;
        best
    }

    /// Gives the seats that cells refer to. Those that the module lacks become their stand-ins.
    pub(super) fn show(
        &mut self,
        slots: u8,
        pictures: &[Picture],
        cells: &mut [u8],
        report: &mut Report,
    ) -> u8 {
        (self.count, self.shown) = (slots, 0);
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
