//! A glyph, as a frame keeps it.

use crate::text::{Dots, Priority};

/// Cell codes below this stand for the frame's pictures, and the rest for the ROM.
///
/// The table has twice as many entries as there are slots. A widget may draw over another's glyphs,
/// and the hidden pictures must not use up the room.
pub(crate) const PICTURE_CODES: u8 = 16;

/// Dots that cells of the frame refer to, or a free entry.
#[derive(Clone, Copy)]
pub(crate) struct Picture {
    dots: Dots,
    /// One more than the priority, or zero in a free entry.
    rank: u8,
    stand_in: u8,
}

impl Picture {
    pub(super) const FREE: Self = Self { dots: Dots::BLANK, rank: 0, stand_in: 0 };

    pub(super) const fn new(dots: Dots, priority: Priority, stand_in: u8) -> Self {
        Self { dots, rank: priority as u8 + 1, stand_in }
    }

    pub(crate) const fn dots(&self) -> &Dots {
        &self.dots
    }

    /// The ROM code to show when the dots cannot be.
    pub(crate) const fn stand_in(&self) -> u8 {
        self.stand_in
    }

    pub(crate) const fn priority(&self) -> Priority {
        match self.rank {
            ..=1 => Priority::Low,
            2 => Priority::Normal,
            _ => Priority::High,
        }
    }

    pub(crate) const fn is_free(&self) -> bool {
        self.rank == 0
    }

    pub(super) const fn free(&mut self) {
        self.rank = 0;
    }

    pub(super) fn looks_like(&self, other: &Self) -> bool {
        self.dots.difference(&other.dots) == 0
    }

    /// Compares the priorities, then the dots, then the stand-ins, so the order is the same in every frame.
    pub(super) fn outranks(&self, other: &Self) -> bool {
        if self.rank != other.rank {
            return self.rank > other.rank;
        }
        let differing = self.dots.0.iter().zip(&other.dots.0).find(|(a, b)| a != b);
        let (a, b) = differing.unwrap_or((&self.stand_in, &other.stand_in));
        a > b
    }
}
