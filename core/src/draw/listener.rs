//! Reading a widget as text.

use super::sink::{Piece, Sink};
use super::{View, Widget};
use crate::frame::Frame;
use core::panic::RefUnwindSafe;

/// Takes the characters of a text from [`View::spell`].
// A view holds the listener, and needs these supertraits to stay `Send`, `Sync` and unwind safe.
pub trait Listener: Send + Sync + RefUnwindSafe + 'static {
    /// Takes the next character.
    fn character(&mut self, character: char);
}

impl<L: Listener> Sink for L {
    fn take(&mut self, _: &mut Frame, piece: Piece<'_>) {
        self.character(piece.to_char());
    }
}

impl View<'_> {
    /// Hands over the [characters](Self::chars) of a text. It draws the text once, and takes less
    /// flash than the iterator.
    pub fn spell(&mut self, text: &dyn Widget, listener: &mut impl Listener) {
        self.draw_into(text, listener);
    }

    /// Draws a text into a sink. The frame does not change.
    pub(super) fn draw_into(&mut self, text: &dyn Widget, sink: &mut dyn Sink) {
        text.draw(&mut self.with_sink(sink));
    }

    /// The characters that a line of text writes, whatever the size of the view. Nothing is drawn.
    ///
    /// They are as written, before the charset replaces any. A glyph gives the character that it
    /// depicts, or else its stand-in. The text is drawn again for every few characters, so this is
    /// for labels rather than for pages.
    ///
    /// ```
    /// # let mut lcd = lcdtui::Display::new((), lcdtui::LCD_8X1, &lcdtui::Charset::A00);
    /// let label = ("Température ", '#', Some("2"));
    /// assert!(lcd.frame().chars(&label).eq("Température #2".chars()));
    /// ```
    pub fn chars(&mut self, text: &dyn Widget) -> impl Iterator<Item = char> {
        let mut chunk = Chunk::NEW;
        core::iter::from_fn(move || chunk.next(self, text))
    }
}

/// A few characters of a text. To get the next few, the text is written again.
struct Chunk {
    /// How many characters the iterator has given so far.
    given: usize,
    /// While the text is written again: how many characters are still to be skipped.
    skip: usize,
    len: u8,
    characters: [char; Self::CAPACITY],
}

impl Chunk {
    const CAPACITY: usize = 8;
    const NEW: Self = Self { given: 0, skip: 0, len: 0, characters: ['\0'; Self::CAPACITY] };

    fn next(&mut self, view: &mut View<'_>, text: &dyn Widget) -> Option<char> {
        let place = self.given % Self::CAPACITY;
        if place == 0 {
            self.skip = self.given;
            self.len = 0;
            view.spell(text, self);
        }
        let character = *self.characters.get(place).filter(|_| place < self.len.into())?;
        self.given = self.given.checked_add(1)?;
        Some(character)
    }
}

impl Listener for Chunk {
    fn character(&mut self, character: char) {
        if self.skip > 0 {
            self.skip -= 1;
        } else if let Some(place) = self.characters.get_mut(usize::from(self.len)) {
            *place = character;
            self.len += 1;
        }
    }
}
