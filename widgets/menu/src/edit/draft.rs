//! The life of an edit: load, step, and commit or cancel.

use super::{DynEditor, Field, Typed};
use crate::input::command::Command;
use core::mem::replace;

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
    /// The editor has more fields than the menu.
    TooLong,
    /// The session's copy holds the draft.
    Drawn,
    /// The session's copy holds the value to keep.
    Committed,
    Cancelled,
}

/// The edit in progress, if there is one.
// Small fields come first, where 8-bit chips reach them in one instruction.
#[repr(C)]
pub(crate) struct Draft<Fields: ?Sized = [u32]> {
    /// The field that is being changed.
    focus: Option<u8>,
    /// Until the user changes something, the draft follows the value and stores nothing.
    touched: bool,
    /// Whether the item's label has other words than in the last frame.
    reworded: bool,
    /// How it has ended in this frame.
    ended: Outcome,
    seen: Seen,
    /// Whatever else the item wants to compare with the last frame.
    witness: u32,
    /// Whether what was typed has been refused.
    refused: bool,
    typed: Typed,
    fields: Fields,
}

/// The draft as it was drawn last.
#[derive(Clone, Copy)]
struct Seen {
    stem: usize,
    last: u8,
    position: u32,
}

/// What the application has done to a draft since it was drawn.
#[derive(Clone, Copy)]
pub(crate) enum Drift {
    None,
    /// A limit has passed it.
    Position,
    /// It stands for another option.
    Option,
}

impl<const FIELDS: usize> Draft<[u32; FIELDS]> {
    pub(crate) const NEW: Self = Self {
        focus: None,
        touched: false,
        reworded: false,
        ended: Outcome::Idle,
        seen: Seen { stem: 0, last: 0, position: 0 },
        witness: 0,
        refused: false,
        typed: Typed::EMPTY,
        fields: [0; FIELDS],
    };
}

impl Draft {
    pub(crate) const fn focus(&self) -> Option<u8> {
        self.focus
    }

    pub(crate) const fn is_open(&self) -> bool {
        self.focus.is_some()
    }

    pub(crate) const fn ended(&self) -> Option<Ended> {
        match self.ended {
            Outcome::Committed => Some(Ended::Committed),
            Outcome::Cancelled => Some(Ended::Cancelled),
            _ => None,
        }
    }

    pub(crate) const fn begin_frame(&mut self) {
        (self.ended, self.reworded) = (Outcome::Idle, false);
    }

    pub(crate) const fn note_rewording(&mut self) {
        self.reworded = self.is_open();
    }

    /// One line of a program may edit several values in turn. New words alone are a translation, and
    /// a new address alone is a value that has moved, but both together are another value.
    #[expect(clippy::cast_possible_truncation, reason = "the low bits tell values apart")]
    pub(crate) const fn is_of_another_value(&mut self, address: usize) -> bool {
        self.swap_witness(address as u32) != address as u32 && self.reworded
    }

    /// Keeps a value until the next frame, and gives the one from the last.
    pub(crate) const fn swap_witness(&mut self, witness: u32) -> u32 {
        replace(&mut self.witness, witness)
    }

    /// Takes back what the user has changed, and leaves the edit open.
    pub(crate) const fn restart(&mut self) {
        self.touched = false;
    }

    #[inline(never)]
    pub(crate) const fn cancel(&mut self) -> Outcome {
        if self.focus.take().is_none() {
            return Outcome::Idle;
        }
        self.ended = Outcome::Cancelled;
        Outcome::Cancelled
    }

    pub(crate) const fn commit(&mut self) -> Outcome {
        (self.focus, self.ended) = (None, Outcome::Committed);
        Outcome::Committed
    }

    pub(crate) const fn is_touched(&self) -> bool {
        self.touched
    }

    /// Opens the edit or keeps it open, for an item that looks after the fields by itself.
    pub(crate) const fn carry_on(&mut self, focus: u8, touches: bool) {
        self.touched = touches || self.touched && self.is_open();
        (self.focus, self.ended) = (Some(focus), Outcome::Idle);
    }

    pub(crate) const fn fields(&mut self) -> &mut [u32] {
        &mut self.fields
    }

    /// Changes a field, as the user's doing.
    pub(crate) fn set(&mut self, index: u8, position: u32) {
        if let Some(field) = self.fields.get_mut(usize::from(index)) {
            (*field, self.touched) = (position, true);
        }
    }

    pub(crate) const fn typed(&mut self) -> &mut Typed {
        &mut self.typed
    }

    pub(crate) const fn note_refusal(&mut self) {
        self.refused = true;
    }

    /// Says, once, that a refusal of what was typed has stopped showing.
    pub(crate) const fn take_refusal(&mut self, shows: bool) -> bool {
        !shows && replace(&mut self.refused, false)
    }

    /// Opens the edit, or carries it on.
    pub(crate) fn open(&mut self, session: &dyn DynEditor) {
        self.touched &= self.is_open();
        self.focus.get_or_insert(0);
        if !self.touched {
            session.load(&mut self.fields);
        }
    }

    /// Takes back the opening of an edit that needs more fields than there are.
    pub(crate) const fn give_up(&mut self) -> Outcome {
        self.focus = None;
        Outcome::TooLong
    }

    /// Carries out a command on the field that has just been [looked at](Self::look). An open edit
    /// must be given one in every frame.
    pub(crate) fn obey(
        &mut self,
        command: &Command,
        session: &dyn DynEditor,
        field: &Field,
        drift: Drift,
    ) -> Outcome {
        let focus = self.focus.unwrap_or(0);
        match (drift, command) {
            (Drift::Option, _) => return self.cancel(),
            (_, Command::Step(steps)) => self.set(focus, field.stepped(self.seen.position, *steps)),
            // A limit has passed the draft, and Enter was meant for what the last frame showed.
            (Drift::Position, Command::Enter) | (_, Command::None | Command::Type(_)) => {}
            (_, Command::Enter) if self.has_field(session, focus + 1) => {
                self.focus = Some(focus + 1);
            }
            (_, Command::Enter) => return self.commit(),
            (_, Command::Left) if focus > 0 => self.focus = Some(focus - 1),
            (_, Command::Left | Command::Back) => return self.cancel(),
        }
        Outcome::Idle
    }

    // Inlined, its field would lie on the stack while the item is drawn.
    #[inline(never)]
    fn has_field(&self, session: &dyn DynEditor, index: u8) -> bool {
        session.field(&self.fields, index).is_some()
    }

    /// The field that is being changed.
    pub(crate) fn field(&self, session: &dyn DynEditor) -> Option<Field> {
        session.field(&self.fields, self.focus?)
    }

    /// Makes the session's copy what the draft stands for.
    pub(crate) fn store(&self, session: &mut dyn DynEditor) {
        session.store(if self.touched { &self.fields } else { &[] }, self.focus);
    }

    /// Notes how the draft looks, with this stem of its words, and says how the user's draft differs
    /// from the last look.
    pub(crate) fn look(&mut self, field: &Field, stem: usize) -> Drift {
        let last = field.limits().1.to_le_bytes()[0];
        // With new words in the label too, the options have been translated.
        let has_other_option = (replace(&mut self.seen.last, last) != last)
            | (replace(&mut self.seen.stem, stem) != stem && !self.reworded);
        let held = self.fields.get(usize::from(self.focus.unwrap_or(0)));
        let position = field.nearest(held.copied().unwrap_or(0));
        let has_moved = replace(&mut self.seen.position, position) != position;
        match (self.touched, field.is_listed() && has_other_option, has_moved) {
            (true, true, _) => Drift::Option,
            (true, _, true) => Drift::Position,
            _ => Drift::None,
        }
    }
}
