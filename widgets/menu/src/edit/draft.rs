//! The life of an edit: load, step, and commit or cancel.

use super::last_seen::{Drift, Label, LastSeen};
use super::{DynEditor, Field, Scratch, typed::Typed};
use crate::input::Command;
use crate::seen::Change;

/// How an edit ended, from [`Menu::ended`](crate::Menu::ended).
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Ended {
    /// The user confirmed it.
    Committed,
    /// Anything else ended it, and nothing was stored.
    Cancelled,
}

/// What a pass did with an edit.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Outcome {
    Idle,
    /// The editor's copy of the value holds the draft.
    Drawn,
    /// The editor's copy holds the value to keep.
    Committed,
    Cancelled,
}

/// The edit in progress, if there is one.
// Small fields come first, where 8-bit chips reach them in one instruction.
#[repr(C)]
pub(crate) struct Draft<Cells: ?Sized = [u32]> {
    is_open: bool,
    /// The field that is being changed.
    focus: u8,
    /// Until the user changes something, the draft follows the value and stores nothing.
    is_touched: bool,
    /// Whether a dial has it open, as it always has while it is selected.
    is_of_dial: bool,
    /// How the edit has ended in this frame.
    ended: Outcome,
    seen: LastSeen,
    typed: Typed,
    scratch: Scratch<Cells>,
}

impl<const FIELDS: usize> Draft<[u32; FIELDS]> {
    pub(crate) const NEW: Self = Self {
        is_open: false,
        focus: 0,
        is_touched: false,
        is_of_dial: false,
        ended: Outcome::Idle,
        seen: LastSeen::NEW,
        typed: Typed::EMPTY,
        scratch: Scratch::NEW,
    };
}

/// What every kind of edit has: an editor's, a question's and a text's.
impl Draft {
    pub(crate) const fn focus(&self) -> u8 {
        self.focus
    }

    pub(crate) const fn is_open(&self) -> bool {
        self.is_open
    }

    /// Whether the user has opened an edit, and has yet to end it.
    pub(crate) const fn is_editing(&self) -> bool {
        self.is_open() && !self.is_of_dial
    }

    pub(crate) const fn is_touched(&self) -> bool {
        self.is_touched
    }

    pub(crate) const fn ended(&self) -> Option<Ended> {
        match self.ended {
            Outcome::Committed => Some(Ended::Committed),
            Outcome::Cancelled => Some(Ended::Cancelled),
            Outcome::Idle | Outcome::Drawn => None,
        }
    }

    pub(crate) const fn begin_frame(&mut self) {
        self.ended = Outcome::Idle;
    }

    /// Opens an edit at its first field.
    pub(crate) const fn open(&mut self) {
        self.is_open = true;
        self.focus = 0;
        self.is_touched = false;
        self.is_of_dial = false;
        self.typed.clear();
        self.seen.text.restart();
    }

    /// Closes an edit that could not begin, without reporting an end.
    pub(crate) const fn give_up(&mut self) {
        self.is_open = false;
    }

    pub(crate) const fn give_to_dial(&mut self) {
        self.is_of_dial = true;
    }

    /// Takes back what the user has changed, so that the draft follows the value again.
    pub(crate) const fn untouch(&mut self) {
        self.is_touched = false;
    }

    pub(crate) const fn set_focus(&mut self, focus: u8) {
        self.focus = focus;
    }

    /// Takes back a commit.
    pub(crate) const fn reopen(&mut self) {
        self.is_open = true;
        self.ended = Outcome::Idle;
    }

    /// Notes that the user has changed something.
    pub(crate) const fn touch(&mut self) {
        self.is_touched = true;
    }

    /// Ends the edit, if one is open and the outcome is an end.
    pub(crate) const fn end(&mut self, outcome: Outcome) -> Outcome {
        if matches!(outcome, Outcome::Idle) || !self.is_open {
            return Outcome::Idle;
        }
        self.is_open = false;
        self.ended = outcome;
        outcome
    }

    #[inline(never)] // Saves 70 B on AVR.
    pub(crate) const fn cancel(&mut self) -> Outcome {
        self.end(Outcome::Cancelled)
    }

    /// A hash of what the user can change in it.
    pub(crate) fn hash(&self) -> u32 {
        self.scratch.hash().wrapping_add(self.typed.len().into())
    }

    pub(crate) const fn seen(&mut self) -> &mut LastSeen {
        &mut self.seen
    }

    pub(crate) const fn scratch(&mut self) -> &mut Scratch {
        &mut self.scratch
    }

    pub(crate) const fn typed(&mut self) -> &mut Typed {
        &mut self.typed
    }
}

/// The edit of a value with an editor.
impl Draft {
    /// Loads the value again, unless the user has changed the draft.
    pub(crate) fn follow_value(&mut self, editor: &dyn DynEditor) {
        if !self.is_touched {
            editor.load(self.scratch.positions());
        }
    }

    /// The field that is being changed.
    pub(crate) fn field(&mut self, editor: &dyn DynEditor) -> Option<Field> {
        self.field_at(editor, self.focus)
    }

    pub(crate) fn field_at(&mut self, editor: &dyn DynEditor, index: u8) -> Option<Field> {
        editor.field(self.scratch.positions(), index)
    }

    pub(crate) fn has_field(&mut self, editor: &dyn DynEditor, index: u8) -> bool {
        self.field_at(editor, index).is_some()
    }

    pub(crate) fn focus_last_field(&mut self, editor: &dyn DynEditor) {
        let last = (1..u8::MAX).take_while(|index| self.has_field(editor, *index)).last();
        self.focus = last.unwrap_or(0);
    }

    pub(crate) fn position(&mut self, index: u8) -> u32 {
        self.scratch.positions().get(usize::from(index)).copied().unwrap_or(0)
    }

    /// Changes a field, as the user's doing.
    pub(crate) fn set_position(&mut self, index: u8, position: u32) {
        if let Some(cell) = self.scratch.positions().get_mut(usize::from(index)) {
            *cell = position;
            self.is_touched = true;
        }
    }

    /// Makes the editor's copy of the value what the draft stands for.
    pub(crate) fn store(&mut self, editor: &mut dyn DynEditor) {
        editor
            .store(if self.is_touched { self.scratch.positions() } else { &[] }, Some(self.focus));
    }

    /// Carries out a command on the field that is being changed. If the outcome is an end, the caller
    /// must [`end`](Self::end) the edit.
    pub(crate) fn apply(
        &mut self,
        command: &Command,
        field: &Field,
        editor: &dyn DynEditor,
    ) -> Outcome {
        let focus = self.focus;
        match command {
            Command::None | Command::Type(_) => {}
            Command::Step(steps) => {
                self.set_position(field.cell(focus), field.stepped(self.seen.position(), steps));
            }
            Command::Enter if self.has_field(editor, focus + 1) => self.focus = focus + 1,
            Command::Enter => return Outcome::Committed,
            Command::Left if focus > 0 => self.focus = focus - 1,
            Command::Left | Command::Back => return Outcome::Cancelled,
        }
        Outcome::Idle
    }

    /// Notes how the draft looks now, and says what has happened to it since the last look.
    pub(crate) fn look(&mut self, field: &Field, text: Change, label: Label) -> Drift {
        let position = field.nearest(self.position(field.cell(self.focus)));
        let drift = self.seen.drift(field, position, text, label);
        if self.is_touched || !self.typed.is_empty() { drift } else { Drift::None }
    }
}
