//! An editor and its value without their types.

use super::{Editor, Field};
use lcdtui::{View, Widget};

/// An editor with a copy of its value, which it draws. With this trait the menu's code exists once,
/// and not once for each type of editor.
pub(crate) trait DynEditor: Widget {
    fn load(&self, draft: &mut [u32]);
    fn field(&self, draft: &[u32], index: u8) -> Option<Field>;
    /// Sets the field that is being changed, and the copy from the draft unless that is empty.
    fn store(&mut self, draft: &[u32], focus: Option<u8>);
}

/// An editor with a copy of the value, on which the draft is tried out.
pub(crate) struct Trial<'a, T, E> {
    editor: &'a E,
    pub(crate) value: T,
    focus: Option<u8>,
}

impl<'a, T, E: Editor<T>> Trial<'a, T, E> {
    pub(crate) const fn new(editor: &'a E, value: T) -> Self {
        Self { editor, value, focus: None }
    }
}

impl<T, E: Editor<T>> Widget for Trial<'_, T, E> {
    fn draw(&self, view: &mut View<'_>) {
        self.editor.draw(&self.value, view, self.focus.map(usize::from));
    }
}

impl<T, E: Editor<T>> DynEditor for Trial<'_, T, E> {
    fn load(&self, draft: &mut [u32]) {
        if let Some(draft) = draft.get_mut(..E::FIELDS) {
            self.editor.load(&self.value, draft);
        }
    }

    fn field(&self, draft: &[u32], index: u8) -> Option<Field> {
        let draft = draft.get(..E::FIELDS).filter(|_| usize::from(index) < E::FIELDS)?;
        self.editor.field(draft, index.into())
    }

    fn store(&mut self, draft: &[u32], focus: Option<u8>) {
        self.focus = focus;
        if let Some(draft) = draft.get(..E::FIELDS) {
            self.editor.store(draft, &mut self.value);
        }
    }
}
