//! What an editor does.

use lcdtui::View;

/// Shows a value of type `T`, and says how to edit it. Pass one to [`Ui::edit`](crate::Ui::edit).
///
/// During an edit, the menu keeps a draft of the value as a few *fields*, each a position from 0 to
/// some last one. The menu does the stepping, the acceleration, and commit and cancel.
///
/// ```
/// use lcdtui::View;
/// use lcdtui_menu::{Editor, Field};
///
/// /// Edits a power of two from 1 to 128.
/// struct Gain;
///
/// impl Editor<u8> for Gain {
///     fn load(&self, gain: &u8, draft: &mut [u32]) {
///         draft.fill(gain.trailing_zeros());
///     }
///
///     fn field(&self, _draft: &[u32], _index: usize) -> Option<Field> {
///         Some(Field::new(7))
///     }
///
///     fn store(&self, draft: &[u32], gain: &mut u8) {
///         *gain = 1 << draft[0].min(7);
///     }
///
///     fn draw(&self, gain: &u8, view: &mut View<'_>, _focus: Option<usize>) {
///         view.draw('x').draw(lcdtui_widgets::Number::new(*gain));
///     }
/// }
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` does not edit a `{T}`",
    note = "the editor's limits or options must have the type of the value"
)]
pub trait Editor<T> {
    /// The most fields that a value has. Every `draft` has exactly this length.
    const FIELDS: usize = 1;

    /// Fills the draft from the value.
    fn load(&self, value: &T, draft: &mut [u32]);

    /// The limits of a field, or `None` when this draft has no more fields.
    fn field(&self, draft: &[u32], index: usize) -> Option<Field>;

    /// Sets the value from the draft. A position may be past the limit of its field: a value can
    /// start out of range, and one field can narrow another.
    fn store(&self, draft: &[u32], value: &mut T);

    /// Writes the value at the pen. During an edit, `focus` is the field that is being changed.
    fn draw(&self, value: &T, view: &mut View<'_>, focus: Option<usize>);
}

/// The limits of one field of a draft.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[must_use]
pub struct Field {
    pub(crate) last: u32,
    pub(crate) step: u32,
    pub(crate) wraps: bool,
    pub(crate) cursor: Option<u8>,
}

impl Field {
    /// A field that goes from 0 to `last` in steps of one, and stops at both ends.
    pub const fn new(last: u32) -> Self {
        Self { last, step: 1, wraps: false, cursor: None }
    }

    /// Sets the step. Zero counts as one.
    pub const fn step(mut self, step: u32) -> Self {
        self.step = if step == 0 { 1 } else { step };
        self
    }

    /// Goes round from one end to the other.
    pub const fn wrapping(mut self) -> Self {
        self.wraps = true;
        self
    }

    /// Underlines a column of the value, and keeps it in view, while the field is being changed.
    pub const fn cursor(mut self, col: u8) -> Self {
        self.cursor = Some(col);
        self
    }
}

/// What is happening to a value in [`Ui::edit`](crate::Ui::edit).
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Edit<T> {
    /// Nothing.
    Idle,
    /// The user is trying this value, which you may apply as a live preview. It comes in every frame
    /// of the edit. The stored value is untouched, so a cancelled edit has nothing to undo.
    Preview(T),
    /// The user has just confirmed the edit, and the value is stored.
    Committed,
}

impl<T> Edit<T> {
    /// Whether this is [`Committed`](Self::Committed).
    pub const fn is_committed(&self) -> bool {
        matches!(self, Self::Committed)
    }
}
