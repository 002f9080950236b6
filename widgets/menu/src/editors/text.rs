//! Text, a character at a time.

use crate::{Editor, Field};
use heapless::String;
use lcdtui::View;
use lcdtui_widgets::icons;

/// The position that ends the text. The alphabet follows it.
const END: u32 = 0;
/// Marks a character that is not in the alphabet. It is kept until the user changes it.
const FOREIGN: u32 = 1 << 31;

/// Edits a [`heapless::String`]. The menu needs a field for each byte of its capacity.
///
/// Stepping chooses a character, and Enter moves to the next. One step before the alphabet is a
/// tick, which ends the text: Enter there commits.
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

    /// Sets the characters to choose from. Each should take one cell.
    pub const fn alphabet(mut self, alphabet: &'a str) -> Self {
        self.alphabet = alphabet;
        self
    }

    fn characters(&self, draft: &[u32]) -> impl Iterator<Item = char> {
        draft.iter().map_while(|&position| match position {
            FOREIGN.. => char::from_u32(position - FOREIGN),
            _ => self.alphabet.chars().nth(position.checked_sub(1)?.try_into().ok()?),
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
        draft.fill(END);
        for (position, character) in draft.iter_mut().zip(text.chars()) {
            let known = (1..).zip(self.alphabet.chars()).find(|(_, it)| *it == character);
            *position = known.map_or(FOREIGN | u32::from(character), |(position, _)| position);
        }
    }

    fn field(&self, draft: &[u32], index: usize) -> Option<Field> {
        let (count, bytes) = self
            .characters(draft)
            .take(index)
            .fold((0, 0), |(count, bytes), character| (count + 1, bytes + character.len_utf8()));
        let last = self.alphabet.chars().count().try_into().ok()?;
        (count == index && bytes < N)
            .then_some(Field::new(last).wrapping().cursor(index.try_into().ok()?))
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
