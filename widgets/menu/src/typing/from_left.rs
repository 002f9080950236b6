//! Typing as a text is written: field by field, with a point before the decimals.

use super::refusal::{draw_refusal, forget_refused, refuse};
use crate::bits::low_byte;
use crate::context::Context;
use crate::edit::{Draft, DynEditor, Field, Meaning, Typed};
use crate::input::{BACKSPACE, Command};
use crate::options::Typing;
use crate::render::{Focus, Item};
use lcdtui::{View, Widget, from_fn};

pub(crate) struct FromLeft;

impl Typing for FromLeft {
    fn filter(&self, cx: &mut Context<'_>, editor: &mut dyn DynEditor) -> Option<&'static Command> {
        forget_refused(cx);
        let command = *cx.command();
        let (draft, painter) = cx.draft_and_painter();
        let field = draft.field(editor).filter(|field| width(field).is_some())?;
        let focus = draft.focus();
        let typed = *draft.typed();
        let mut entry = Entry { draft, editor, field, focus };
        match command {
            Command::None => return None,
            Command::Type(BACKSPACE) => {
                entry.take_back();
                return Some(&Command::None);
            }
            Command::Type(byte) => {
                let moves_on = entry.add(byte, painter.view());
                return Some(if moves_on { &Command::Enter } else { &Command::None });
            }
            Command::Enter if !typed.is_empty() && entry.put(&typed, painter.view()).is_none() => {
                return Some(refuse(cx));
            }
            _ => {}
        }
        cx.draft().typed().clear();
        None
    }

    /// What was typed goes over its part of the value, or else in place of all of it.
    fn draw(
        &self,
        cx: &mut Context<'_>,
        label: &dyn Widget,
        editor: &dyn DynEditor,
        field: &Field,
    ) {
        if draw_refusal(cx, Some(field).filter(|field| field.means() != Meaning::Character)) {
            return;
        }
        let typed = *cx.draft().typed();
        let part = field.part_col().zip(width(field)).filter(|(_, width)| typed.len() <= *width);
        let Some((col, width)) = part else {
            let focus = Focus::Column(typed.len() - 1);
            return cx.draw_row(&Item { focus, ..Item::new(label, &typed) });
        };
        let value = from_fn(|view| {
            let cells = view.measure(editor);
            editor.draw(view);
            view.scroll(cells.saturating_sub(col.saturating_sub(width - 1).into()));
            for _ in typed.len()..width {
                view.draw(' ');
            }
            view.draw(typed).skip(u8::try_from(cells).unwrap_or(u8::MAX).saturating_sub(col + 1));
        });
        cx.draw_row(&Item { focus: field.focus(), ..Item::new(label, &value) });
    }
}

/// The field that is being typed into.
struct Entry<'a> {
    draft: &'a mut Draft,
    editor: &'a mut dyn DynEditor,
    field: Field,
    focus: u8,
}

impl Entry<'_> {
    fn is_text(&self) -> bool {
        self.field.means() == Meaning::Character
    }

    /// Whether it is one of several parts of the value, such as the hour of a time.
    fn is_part(&self) -> bool {
        self.field.part_col().is_some()
    }

    /// Takes back a character, or else goes back a field.
    fn take_back(&mut self) {
        if !self.draft.typed().is_empty() {
            self.draft.typed().pop();
        } else if let Some(before) = self.focus.checked_sub(1) {
            if self.is_text() {
                self.draft.set_position(before, 0);
            }
            self.draft.set_focus(before);
        }
    }

    /// Takes a character, and says whether it has finished a field that is not the last.
    fn add(&mut self, byte: u8, view: &mut View<'_>) -> bool {
        let is_separator =
            self.is_part() && !self.is_text() && matches!(byte, b' ' | b'-'..=b'/' | b':');
        let before = *self.draft.typed();
        // The part before was full, and has moved on already.
        if is_separator && before.is_empty() && self.focus > 0 {
            return false;
        }
        self.draft.typed().push(byte);
        let typed = if is_separator { before } else { *self.draft.typed() };
        let is_full = self.is_part() && width(&self.field) == Some(typed.len());
        let is_put = (is_separator || is_full) && self.put(&typed, view).is_some();
        // The last field waits for Enter, and gathers whatever else comes.
        if !is_put || !self.draft.has_field(self.editor, self.focus + 1) {
            return false;
        }
        self.draft.typed().clear();
        true
    }

    /// Sets the field to what was typed, if it can hold that exactly.
    fn put(&mut self, typed: &Typed, view: &mut View<'_>) -> Option<()> {
        let position = if self.is_text() {
            self.find_character(typed, view)?
        } else if self.is_part() && width(&self.field) < Some(typed.len()) {
            return None;
        } else {
            typed.number(&self.field)?
        };
        self.draft.set_position(self.field.cell(self.focus), position);
        if self.field.is_place() {
            // The whole number has been typed, so Enter is to commit it.
            self.draft.focus_last_field(self.editor);
        }
        if self.is_text() {
            self.draft.set_position(self.focus + 1, 0);
        }
        Some(())
    }

    /// The position at which a text shows the one character that was typed.
    fn find_character(&mut self, typed: &Typed, view: &mut View<'_>) -> Option<u32> {
        let [byte] = typed.bytes() else { return None };
        let (first, last) = self.field.limits();
        let index = usize::from(self.focus);
        let held = self.draft.position(self.focus);
        let positions = self.draft.scratch().positions();
        let mut shows_it = |position: &u32| {
            if let Some(cell) = positions.get_mut(index) {
                *cell = *position;
            }
            self.editor.store(positions, None);
            view.chars(self.editor).nth(index) == Some(char::from(*byte))
        };
        let found = (first..=last).find(&mut shows_it);
        // This puts the draft back as it was.
        shows_it(&held);
        found
    }
}

/// How many characters fill a field, if it takes any.
pub(super) fn width(field: &Field) -> Option<u8> {
    match field.means() {
        Meaning::Opaque | Meaning::Quantity | Meaning::Option => None,
        Meaning::Character | Meaning::Digit(_) | Meaning::HexDigit => Some(1),
        Meaning::Digits(width) => Some(width),
        Meaning::Unsigned(_) | Meaning::Signed(_) => {
            let (_, last) = field.limits();
            Some(low_byte(last.checked_ilog10().unwrap_or(0)) + 1)
        }
    }
}
