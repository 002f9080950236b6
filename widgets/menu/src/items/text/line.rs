//! The text that is being entered, kept in the menu's scratch memory.

use super::picker::{Character, Pick, Picker};
use crate::bits::low_byte;
use crate::edit::Scratch;
use lcdtui::{Cursor, View, from_fn};

/// What a pick has done to the text.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Applied {
    Unchanged,
    Changed,
    NoRoom,
}

/// The view of the scratch memory during the entry of a text. The first cell holds the length, the
/// cursor and the picker, and each of the others a character.
pub(super) struct Line<'a> {
    state: &'a mut u32,
    characters: &'a mut [u32],
    len: u8,
    cursor: u8,
    pub(super) picker: Picker,
    /// Whether the last command put a character in.
    pub(super) is_fresh: bool,
}

impl<'a> Line<'a> {
    /// The line that the memory holds, if it has room for a text of so many bytes.
    pub(super) fn of(scratch: &'a mut Scratch, capacity: usize) -> Option<Self> {
        let (state, characters) = scratch.line().split_first_mut()?;
        let [len, cursor, entry, member] = state.to_le_bytes();
        let picker = Picker { entry: entry >> 1, member: member.checked_sub(1) };
        let characters = characters.get_mut(..capacity)?;
        Some(Self { state, characters, len, cursor, picker, is_fresh: entry & 1 == 1 })
    }

    /// Writes what has changed back to the memory.
    pub(super) fn keep(self) {
        let entry = self.picker.entry << 1 | u8::from(self.is_fresh);
        let member = self.picker.member.map_or(0, |member| member + 1);
        *self.state = u32::from_le_bytes([self.len, self.cursor, entry, member]);
    }

    pub(super) fn load(&mut self, text: &str) {
        self.len = 0;
        for (cell, character) in self.characters.iter_mut().zip(text.chars()) {
            *cell = character.into();
            self.len += 1;
        }
        self.cursor = self.len;
        self.picker = Picker { entry: 0, member: None };
        self.is_fresh = false;
    }

    pub(super) fn characters(&self) -> impl Iterator<Item = char> {
        self.characters.iter().take(self.len.into()).filter_map(|code| char::from_u32(*code))
    }

    pub(super) fn apply(&mut self, pick: Pick) -> Applied {
        match pick {
            Pick::Character(byte) => return self.insert(byte),
            Pick::Delete => return self.delete(),
            Pick::Left => self.cursor = self.cursor.saturating_sub(1),
            Pick::Right => self.cursor = self.len.min(self.cursor + 1),
            Pick::Done => {}
        }
        Applied::Unchanged
    }

    fn insert(&mut self, byte: u8) -> Applied {
        let bytes: usize = self.characters().map(char::len_utf8).sum();
        let has_room = bytes < self.characters.len();
        let tail = self.characters.get_mut(self.cursor.into()..=self.len.into());
        let Some(tail) = tail.filter(|_| has_room) else { return Applied::NoRoom };
        tail.iter_mut().fold(byte.into(), |carried, cell| core::mem::replace(cell, carried));
        self.cursor += 1;
        self.len += 1;
        self.is_fresh = true;
        Applied::Changed
    }

    /// Deletes the character before the cursor.
    fn delete(&mut self) -> Applied {
        let Some(before) = self.cursor.checked_sub(1) else { return Applied::Unchanged };
        let tail = self.characters.iter_mut().take(self.len.into()).skip(before.into());
        tail.rfold(0, |carried, cell| core::mem::replace(cell, carried));
        self.cursor = before;
        self.len -= 1;
        Applied::Changed
    }

    /// Draws the text with its cursor in view. A masked one may show the character that was just put in.
    pub(super) fn draw(&self, view: &mut View<'_>, masked: bool, shows_last: bool) {
        let clear = self.cursor.checked_sub(1).filter(|_| shows_last && self.is_fresh);
        let head = |count: u8| {
            from_fn(move |view| {
                for (at, character) in (0..count).zip(self.characters()) {
                    view.draw(Character(if masked && Some(at) != clear { '*' } else { character }));
                }
            })
        };
        let col = view.measure(&head(self.cursor));
        let hidden = col.saturating_sub(view.width().saturating_sub(1).into());
        view.set_cursor(low_byte((col - hidden).into()), 0, Cursor::Underline);
        view.scroll(hidden).draw(head(self.len));
    }
}
