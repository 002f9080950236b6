//! The life of an edit: load, step, and commit or cancel.

use crate::command::Command;
use crate::dialog::Message;
use crate::ui::{Role, Ui};
use crate::{Edit, Editor, Field};
use lcdtui::{View, Widget};

/// An editor with a copy of its value, less their types, so that the code below exists once.
pub(crate) trait Session: Widget {
    fn load(&self, draft: &mut [u32]);
    fn field(&self, draft: &[u32], index: u8) -> Option<Field>;
    /// Sets the copy from the draft.
    fn store(&mut self, draft: &[u32], focus: u8);
}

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

impl<T, E: Editor<T>> Session for Trial<'_, T, E> {
    fn load(&self, draft: &mut [u32]) {
        if let Some(draft) = draft.get_mut(..E::FIELDS) {
            self.editor.load(&self.value, draft);
        }
    }

    fn field(&self, draft: &[u32], index: u8) -> Option<Field> {
        let draft = draft.get(..E::FIELDS).filter(|_| usize::from(index) < E::FIELDS)?;
        self.editor.field(draft, index.into())
    }

    fn store(&mut self, draft: &[u32], focus: u8) {
        self.focus = Some(focus);
        if let Some(draft) = draft.get(..E::FIELDS) {
            self.editor.store(draft, &mut self.value);
        }
    }
}

/// What a pass did with an edit. Except for `Idle`, the session's copy holds the draft.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Outcome {
    Idle,
    Drawn,
    Committed,
}

impl Ui<'_> {
    /// An item that edits a value. The value changes only when the user commits.
    ///
    /// ```
    /// # use lcdtui_menu::{Edit, Slider, Ui};
    /// # fn items(ui: &mut Ui<'_>, contrast: &mut u8, pwm: &mut u8) {
    /// match ui.edit("Contrast", contrast, Slider::new(0, 63)) {
    ///     Edit::Preview(trial) => *pwm = trial,
    ///     _ => *pwm = *contrast,
    /// }
    /// # }
    /// ```
    #[expect(clippy::needless_pass_by_value, reason = "editors are built in the call")]
    pub fn edit<T: Clone, E: Editor<T>>(
        &mut self,
        label: impl Widget,
        value: &mut T,
        editor: E,
    ) -> Edit<T> {
        let mut trial = Trial::new(&editor, value.clone());
        let role = self.next_item();
        match self.play(role, &label, &mut trial) {
            Outcome::Idle => Edit::Idle,
            Outcome::Drawn => Edit::Preview(trial.value),
            Outcome::Committed => {
                *value = trial.value;
                Edit::Committed
            }
        }
    }

    /// Does an editable item's part in a pass.
    pub(crate) fn play(
        &mut self,
        role: Role,
        label: &dyn Widget,
        session: &mut dyn Session,
    ) -> Outcome {
        match role {
            Role::Report => self.found_editor = true,
            Role::Act => return self.obey(session),
            Role::Draw => {
                let mut field = None;
                if let Some(focus) = self.state.focus.filter(|_| self.row.selected) {
                    session.store(self.draft, focus);
                    field = session.field(self.draft, focus);
                }
                self.draw_row(label, session, field.as_ref());
                if field.is_some() {
                    return Outcome::Drawn;
                }
            }
            Role::None | Role::Descend => {}
        }
        Outcome::Idle
    }

    #[inline(never)]
    fn obey(&mut self, session: &mut dyn Session) -> Outcome {
        let state = &mut *self.state;
        let Some(focus) = state.focus.take() else {
            session.load(self.draft);
            match session.field(self.draft, 0) {
                Some(_) => state.focus = Some(0),
                None => state.message = Some(Message::refusal("Too long")),
            }
            return Outcome::Idle;
        };
        state.focus = match self.command {
            Command::Up | Command::Down => {
                if let Some(field) = session.field(self.draft, focus)
                    && let Some(position) = self.draft.get_mut(usize::from(focus))
                {
                    state.accelerator.step(position, &field, self.command == Command::Up);
                }
                Some(focus)
            }
            Command::Enter if session.field(self.draft, focus + 1).is_some() => Some(focus + 1),
            Command::Enter => {
                session.store(self.draft, focus);
                return Outcome::Committed;
            }
            Command::Left => focus.checked_sub(1),
            Command::Back => None,
        };
        Outcome::Idle
    }
}
