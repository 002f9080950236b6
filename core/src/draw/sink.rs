//! Listening to what a widget writes.

use crate::frame::Frame;
use crate::text::Glyph;
use core::panic::RefUnwindSafe;

/// The smallest part of a text.
#[derive(Clone, Copy)]
pub(super) struct Piece<'a> {
    /// What is written, unless it is a glyph.
    pub(super) character: char,
    pub(super) glyph: Option<&'a Glyph>,
}

impl<'a> Piece<'a> {
    pub(super) const fn of(character: char) -> Self {
        Self { character, glyph: None }
    }

    pub(super) const fn of_glyph(glyph: &'a Glyph) -> Self {
        Self { character: '\0', glyph: Some(glyph) }
    }

    /// What it reads as.
    #[inline(never)]
    pub(super) fn reading(self) -> char {
        self.glyph.map_or(self.character, Glyph::reading)
    }
}

/// Takes what is written into a view, in place of the frame.
// The supertraits are the auto traits that a view has.
pub(super) trait Sink: Send + Sync + RefUnwindSafe + 'static {
    fn take(&mut self, frame: &mut Frame, piece: Piece<'_>);
}
