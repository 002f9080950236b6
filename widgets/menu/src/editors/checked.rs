//! Values that the application can refuse.

use crate::edit::{Editor, Field};
use lcdtui::{View, Widget};

/// An editor whose values must pass a check. One that does not is neither previewed nor stored: Enter
/// shows the check's message, and the edit stays open.
///
/// ```
/// use lcdtui_menu::{Checked, Numeric};
///
/// # fn items(ui: &mut lcdtui_menu::Ui<'_>, low: u8, high: &mut u8) {
/// let above_low = |high: &u8| if *high > low { Ok(()) } else { Err("Must be above Low") };
/// ui.edit("High", high, Checked::new(Numeric::new(0, 99), above_low));
/// # }
/// ```
#[derive(Clone, Copy, Debug)]
#[must_use]
pub struct Checked<E, Check> {
    editor: E,
    check: Check,
}

impl<E, Check> Checked<E, Check> {
    /// The check gives any line of text as its error. It runs in every frame of an edit.
    pub const fn new<T, Why: Widget>(editor: E, check: Check) -> Self
    where
        E: Editor<T>,
        Check: Fn(&T) -> Result<(), Why>,
    {
        Self { editor, check }
    }
}

impl<T, E: Editor<T>, Why: Widget, Check: Fn(&T) -> Result<(), Why>> Editor<T>
    for Checked<E, Check>
{
    const FIELDS: usize = E::FIELDS;

    fn load(&self, value: &T, draft: &mut [u32]) {
        self.editor.load(value, draft);
    }

    fn field(&self, draft: &[u32], index: usize) -> Option<Field> {
        self.editor.field(draft, index)
    }

    fn store(&self, draft: &[u32], value: &mut T) {
        self.editor.store(draft, value);
    }

    fn draw(&self, value: &T, view: &mut View<'_>, focus: Option<usize>) {
        self.editor.draw(value, view, focus);
    }

    fn refusal(&self, value: &T) -> Option<impl Widget> {
        let inner = self.editor.refusal(value);
        let own = if inner.is_none() { (self.check)(value).err() } else { None };
        (inner.is_some() || own.is_some()).then_some((inner, own))
    }

    fn unit_text(&self) -> Option<impl Widget> {
        self.editor.unit_text()
    }
}
