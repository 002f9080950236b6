//! Text, a character at a time.

use crate::edit::{Editor, Field, Meaning};
use heapless::String;
use lcdtui::View;
use lcdtui_widgets::icons;

/// The low bits of a position are a place in the alphabet, where 0 ends the text. The others hold
/// the character that the text had there, if the alphabet lacks it. That one is the last choice.
const PLACE_BITS: u32 = 11;
const PLACES: u32 = 1 << PLACE_BITS;

/// Edits a [`heapless::String`]. The menu needs a field for each byte of its capacity.
///
/// Stepping chooses a character, and Enter moves to the next. One step before the alphabet is a
/// tick, which ends the text: Enter there commits. A character that is not in the alphabet stays
/// among the choices for its place.
#[derive(Clone, Copy, Debug)]
#[must_use]
pub struct TextEntry<'a> {
    alphabet: &'a str,
}

impl<'a> TextEntry<'a> {
    /// With ASCII letters, digits, `-`, `_`, `.` and the space.
    pub const fn new() -> Self {
        Self { alphabet: "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_. " }
    }

    /// Sets the characters to choose from, up to 2,046 of them. Each should take one cell.
    pub const fn alphabet(mut self, alphabet: &'a str) -> Self {
        self.alphabet = alphabet;
        self
    }

    /// The alphabet, with the place of each character.
    fn places(&self) -> impl Iterator<Item = (u32, char)> {
        (1..PLACES - 1).zip(self.alphabet.chars())
    }

    fn last_place(&self) -> u32 {
        self.places().last().map_or(0, |(place, _)| place)
    }

    fn characters(&self, draft: &[u32]) -> impl Iterator<Item = char> {
        draft.iter().map_while(|&position| {
            let wanted = Some(position % PLACES).filter(|place| *place > 0)?;
            let known = self.places().find(|(place, _)| *place == wanted).map(|(_, it)| it);
            known.or_else(|| char::from_u32((position >> PLACE_BITS).checked_sub(1)?))
        })
    }
}

impl Default for TextEntry<'_> {
    fn default() -> Self {
        Self::new()
    }
}

impl<const N: usize> Editor<String<N>> for TextEntry<'_> {
    const FIELDS: usize = N;

    fn load(&self, text: &String<N>, draft: &mut [u32]) {
        draft.fill(0);
        for (position, character) in draft.iter_mut().zip(text.chars()) {
            *position = match self.places().find(|(_, it)| *it == character) {
                Some((place, _)) => place,
                None => (u32::from(character) + 1) << PLACE_BITS | (self.last_place() + 1),
            };
        }
    }

    fn field(&self, draft: &[u32], index: usize) -> Option<Field> {
        let (count, bytes) = self
            .characters(draft)
            .take(index)
            .fold((0, 0), |(count, bytes), character| (count + 1, bytes + character.len_utf8()));
        let end = draft.get(index)? >> PLACE_BITS << PLACE_BITS;
        let field = Field::between(end, end + self.last_place() + u32::from(end > 0));
        let field = field.meaning(Meaning::Character).wrapping().cursor(index.try_into().ok()?);
        (count == index && bytes < N).then_some(field)
    }

    fn store(&self, draft: &[u32], text: &mut String<N>) {
        text.clear();
        for character in self.characters(draft) {
            if text.push(character).is_err() {
                break;
            }
        }
    }

    fn draw(&self, text: &String<N>, view: &mut View<'_>, focus: Option<usize>) {
        view.draw(text.as_str());
        if focus.is_some_and(|focus| focus >= text.chars().count()) {
            view.draw(icons::CHECK);
        }
    }
}
