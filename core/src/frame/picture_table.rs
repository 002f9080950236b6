//! The pictures that a frame wants, and which of them become stand-ins when there are too many.

use super::{Picture, Report};

/// The cells of one controller, and the pictures that they refer to. A picture's code is its index.
pub(crate) struct PictureTable<'a> {
    cells: &'a mut [u8],
    pictures: &'a mut [Picture],
    report: &'a mut Report,
}

impl<'a> PictureTable<'a> {
    pub(super) fn new(
        cells: &'a mut [u8],
        pictures: &'a mut [Picture],
        report: &'a mut Report,
    ) -> Self {
        Self { cells, pictures, report }
    }

    pub(crate) fn cells(&self) -> &[u8] {
        self.cells
    }

    pub(crate) fn get(&self, code: u8) -> Option<&Picture> {
        self.pictures.get(usize::from(code))
    }

    /// Gives the code of an equal picture, or else of a free entry. When the table is full, the
    /// picture with the lowest rank becomes its stand-in.
    pub(super) fn add(&mut self, new: &Picture) -> u8 {
        loop {
            for takes_free in [false, true] {
                for (code, picture) in (0..).zip(self.pictures.iter_mut()) {
                    let suits =
                        if picture.is_free() { takes_free } else { picture.looks_like(new) };
                    if suits {
                        if new.outranks(picture) {
                            *picture = *new;
                        }
                        return code;
                    }
                }
            }
            if usize::from(self.free_unused()) == self.pictures.len() && !self.evict(Some(new)) {
                self.report.count_stand_in();
                return new.stand_in();
            }
        }
    }

    /// Turns the pictures with the lowest ranks into their stand-ins, until at most `count` are left.
    pub(crate) fn keep_at_most(&mut self, count: u8) {
        while self.free_unused() > count && self.evict(None) {}
    }

    /// Exchanges the codes of two pictures.
    pub(crate) fn exchange(&mut self, a: u8, b: u8) {
        // `slice::swap` would bring a panic path and `memmove`.
        let Some((below, [high, ..])) = self.pictures.split_at_mut_checked(a.max(b).into()) else {
            return;
        };
        let Some(low) = below.get_mut(usize::from(a.min(b))) else { return };
        core::mem::swap(low, high);
        for cell in self.cells.iter_mut().filter(|cell| **cell == a || **cell == b) {
            *cell ^= a ^ b;
        }
    }

    /// Frees the pictures that have been drawn over, and counts the rest.
    fn free_unused(&mut self) -> u8 {
        let mut count = 0;
        for (code, picture) in (0..).zip(self.pictures.iter_mut()) {
            #[expect(clippy::manual_contains, reason = "that would link `memchr`")]
            if !picture.is_free() && self.cells.iter().any(|cell| *cell == code) {
                count += 1;
            } else {
                picture.free();
            }
        }
        count
    }

    /// Replaces the picture with the lowest rank by its stand-in. Returns `false`, and changes nothing,
    /// if the new picture ranks lower still.
    fn evict(&mut self, new: Option<&Picture>) -> bool {
        let mut lowest = new;
        let mut lowest_code = None;
        for (code, picture) in (0..).zip(self.pictures.iter()) {
            if !picture.is_free() && lowest.is_none_or(|lowest| lowest.outranks(picture)) {
                lowest = Some(picture);
                lowest_code = Some(code);
            }
        }
        let (Some(code), Some(lowest)) = (lowest_code, lowest) else { return false };
        for cell in self.cells.iter_mut().filter(|cell| **cell == code) {
            *cell = lowest.stand_in();
            self.report.count_stand_in();
        }
        true
    }
}
