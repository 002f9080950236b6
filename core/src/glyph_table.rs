//! The glyphs that a frame wants, and which of them lose when there are too many.

use crate::{Glyph, dots::Dots, frame::Cell};

/// The CGRAM slots of a controller.
pub(crate) const SLOTS: u8 = 8;
/// Cell codes below this stand for the frame's glyphs, and the rest for the ROM.
///
/// There is room for twice as many glyphs as slots, so that those which are drawn over later do not
/// push others out.
pub(crate) const GLYPH_CODES: u8 = 16;

/// A glyph that cells of the frame refer to.
#[derive(Clone, Copy)]
pub(crate) struct Wanted {
    pub(crate) dots: Dots,
    /// One more than the priority, or zero in a free entry.
    claim: u8,
    pub(crate) stand_in: u8,
}

impl Wanted {
    pub(crate) const NONE: Self = Self { dots: Dots::BLANK, claim: 0, stand_in: 0 };

    pub(crate) const fn new(glyph: &Glyph, stand_in: u8) -> Self {
        Self { dots: glyph.dots, claim: glyph.priority as u8 + 1, stand_in }
    }

    pub(crate) const fn is_free(&self) -> bool {
        self.claim == 0
    }

    pub(crate) const fn free(&mut self) {
        self.claim = 0;
    }

    pub(crate) const fn priority(&self) -> crate::Priority {
        match self.claim {
            ..=1 => crate::Priority::Low,
            2 => crate::Priority::Normal,
            _ => crate::Priority::High,
        }
    }

    fn outranks(&self, other: &Self) -> bool {
        if self.claim != other.claim {
            return self.claim > other.claim;
        }
        let differing = self.dots.0.iter().zip(&other.dots.0).find(|(a, b)| a != b);
        let (a, b) = differing.unwrap_or((&self.stand_in, &other.stand_in));
        a > b
    }
}

/// The glyphs of one controller by their codes, with its cells.
pub(crate) struct GlyphTable<'a> {
    pub(crate) cells: &'a mut [Cell],
    pub(crate) glyphs: &'a mut [Wanted],
    pub(crate) stand_ins: &'a mut u8,
}

impl GlyphTable<'_> {
    /// The code for a glyph. When there is no room, the lowest in rank becomes its stand-in.
    pub(crate) fn intern(&mut self, new: &Wanted) -> u8 {
        loop {
            for takes_free in [false, true] {
                for (code, glyph) in (0..).zip(self.glyphs.iter_mut()) {
                    if if glyph.is_free() {
                        takes_free
                    } else {
                        glyph.dots.difference(&new.dots) == 0
                    } {
                        if new.outranks(glyph) {
                            *glyph = *new;
                        }
                        return code;
                    }
                }
            }
            if usize::from(self.sweep()) == self.glyphs.len() && !self.evict(Some(new)) {
                *self.stand_ins = self.stand_ins.saturating_add(1);
                return new.stand_in;
            }
        }
    }

    /// Turns the lowest glyphs into their stand-ins until the rest fit the slots.
    pub(crate) fn fit_slots(&mut self) {
        while self.sweep() > SLOTS && self.evict(None) {}
    }

    /// Exchanges the codes of two glyphs.
    pub(crate) fn exchange(&mut self, a: u8, b: u8) {
        // `slice::swap` would bring a panic path and `memmove`.
        let Some((below, [high, ..])) = self.glyphs.split_at_mut_checked(a.max(b).into()) else {
            return;
        };
        let Some(low) = below.get_mut(usize::from(a.min(b))) else { return };
        core::mem::swap(low, high);
        for cell in self.cells.iter_mut().filter(|cell| cell.wanted == a || cell.wanted == b) {
            cell.wanted ^= a ^ b;
        }
    }

    /// Frees the glyphs that have been drawn over, and counts the rest.
    fn sweep(&mut self) -> u8 {
        let mut count = 0;
        for (code, glyph) in (0..).zip(self.glyphs.iter_mut()) {
            if !glyph.is_free() && self.cells.iter().any(|cell| cell.wanted == code) {
                count += 1;
            } else {
                glyph.free();
            }
        }
        count
    }

    /// Takes the lowest glyph out of its cells, unless the challenger is lower still.
    fn evict(&mut self, challenger: Option<&Wanted>) -> bool {
        let (mut lowest, mut victim) = (challenger, None);
        for (code, glyph) in (0..).zip(self.glyphs.iter()) {
            if !glyph.is_free() && lowest.is_none_or(|lowest| lowest.outranks(glyph)) {
                (lowest, victim) = (Some(glyph), Some(code));
            }
        }
        let (Some(code), Some(lowest)) = (victim, lowest) else { return false };
        for cell in self.cells.iter_mut().filter(|cell| cell.wanted == code) {
            cell.wanted = lowest.stand_in;
            *self.stand_ins = self.stand_ins.saturating_add(1);
        }
        true
    }
}
