//! Receiving what a widget writes, instead of drawing it.

use crate::frame::Frame;
use crate::text::Glyph;
use core::panic::RefUnwindSafe;

/// One character or one glyph of a text.
#[derive(Clone, Copy)]
pub(super) struct Piece<'a> {
    /// The character. It is not used if there is a glyph.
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

    /// The character, or the one that the glyph stands for.
    pub(super) fn to_char(self) -> char {
        self.glyph.map_or(self.character, Glyph::as_char)
    }
}

/// Takes what is written into a view, in place of the frame.
// A view holds a `dyn Sink`, and needs these supertraits to stay `Send`, `Sync` and unwind safe.
pub(super) trait Sink: Send + Sync + RefUnwindSafe + 'static {
    fn take(&mut self, frame: &mut Frame, piece: Piece<'_>);
}
