//! A text after any value.

use crate::edit::{Editor, Field, Meaning};
use lcdtui::{View, Widget};

/// An editor whose value is followed by any line of text, such as one in program memory.
#[derive(Clone, Copy, Debug)]
#[must_use]
pub struct WithUnit<E, Unit> {
    editor: E,
    unit: Unit,
}

impl<E, Unit: Widget> WithUnit<E, Unit> {
    /// Start the unit with a space if you want one.
    pub const fn new(editor: E, unit: Unit) -> Self {
        Self { editor, unit }
    }
}

impl<T, E: Editor<T>, Unit: Widget> Editor<T> for WithUnit<E, Unit> {
    const FIELDS: usize = E::FIELDS;

    fn load(&self, value: &T, draft: &mut [u32]) {
        self.editor.load(value, draft);
    }

    fn field(&self, draft: &[u32], index: usize) -> Option<Field> {
        let field = self.editor.field(draft, index)?;
        let is_opaque = matches!(field.means(), Meaning::Opaque);
        Some(if is_opaque { field.meaning(Meaning::Quantity) } else { field })
    }

    fn store(&self, draft: &[u32], value: &mut T) {
        self.editor.store(draft, value);
    }

    fn draw(&self, value: &T, view: &mut View<'_>, focus: Option<usize>) {
        self.editor.draw(value, view, focus);
        self.unit.draw(view);
    }

    fn refusal(&self, value: &T) -> Option<impl Widget> {
        self.editor.refusal(value)
    }

    fn unit_text(&self) -> Option<impl Widget> {
        Some((self.editor.unit_text(), &self.unit))
    }
}
