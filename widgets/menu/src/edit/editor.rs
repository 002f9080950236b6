//! What an editor does.

use super::Field;
use lcdtui::{View, Widget};

/// Shows a value of type `T`, and says how to edit it. Pass one to [`Ui::edit`](crate::Ui::edit).
///
/// During an edit, the menu keeps a draft of the value as a few *fields*, each a position between a
/// first and a last one. The menu does the stepping, the acceleration, and commit and cancel. Let a
/// position stand for the same value whatever the limits are, since they may move during an edit.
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

    /// Why a value that the user has set must not be stored, if it must not. Enter then shows this, and
    /// the edit stays open. [`Checked`](crate::Checked) adds it to any editor.
    fn refusal(&self, value: &T) -> Option<impl Widget> {
        let _ = value;
        None::<char>
    }

    /// The unit that [`draw`](Self::draw) writes after the value, if there is one. Tools list it apart
    /// from the value.
    fn unit_text(&self) -> Option<impl Widget> {
        None::<char>
    }
}
