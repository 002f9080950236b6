//! The item that edits a value.

use crate::edit::{DynEditor, Editor, Outcome, Trial};
use crate::nav::identity::CallSite;
use crate::render::wrap_or_scroll;
use crate::screen::message::{Message, Owner};
use crate::ui::{Role, Ui};
use lcdtui::Widget;

/// What is happening to a value in [`Ui::edit`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Edit<T> {
    /// Nothing.
    Idle,
    /// The user is trying this value, which you may apply as a live preview. It comes once in every
    /// frame of the edit, in the last pass. The stored value is untouched.
    Preview(T),
    /// The user has just confirmed the edit. The value is stored, if the user changed it.
    Committed,
    /// The edit has just ended in any other way. An item that has gone cannot be told so:
    /// [`Menu::ended`](crate::Menu::ended) covers that too.
    Cancelled,
}

impl<T> Edit<T> {
    /// Whether this is [`Committed`](Self::Committed).
    pub const fn is_committed(&self) -> bool {
        matches!(self, Self::Committed)
    }

    /// Stores or previews a trial value, as a pass has decided.
    pub(super) fn of(outcome: Outcome, trial: T, value: &mut T) -> Self {
        match outcome {
            Outcome::Idle | Outcome::TooLong => Self::Idle,
            Outcome::Drawn => Self::Preview(trial),
            Outcome::Cancelled => Self::Cancelled,
            Outcome::Committed => {
                *value = trial;
                Self::Committed
            }
        }
    }
}

impl Ui<'_> {
    /// An item that edits a value. The value changes only when the user commits.
    ///
    /// ```
    /// # use lcdtui_menu::{Edit, Menu, Slider};
    /// # fn update(menu: &mut Menu, frame: &mut lcdtui::View<'_>, contrast: &mut u8, pwm: &mut u8) {
    /// # let (event, now_ms) = (None, 0);
    /// let mut trial = None;
    /// menu.show(frame, event, now_ms, |ui| {
    ///     if let Edit::Preview(value) = ui.edit("Contrast", contrast, Slider::new(0, 63)) {
    ///         trial = Some(value);
    ///     }
    /// });
    /// *pwm = trial.unwrap_or(*contrast);
    /// # }
    /// ```
    #[expect(clippy::needless_pass_by_value, reason = "editors are built in the call")]
    #[track_caller]
    #[inline(always)]
    pub fn edit<T: Clone, E: Editor<T>>(
        &mut self,
        label: impl Widget,
        value: &mut T,
        editor: E,
    ) -> Edit<T> {
        self.edit_at(CallSite::caller(), &label, value, &editor)
    }

    fn edit_at<T: Clone, E: Editor<T>>(
        &mut self,
        site: CallSite,
        label: &dyn Widget,
        value: &mut T,
        editor: &E,
    ) -> Edit<T> {
        let mut trial = Trial::new(editor, value.clone());
        let focus = self.draft().0.focus();
        let outcome = self.edit_session(site, label, &mut trial, core::ptr::from_mut(value).addr());
        probe!(parameter(&mut Trial::new(editor, value.clone()), self.painter().view()));
        if matches!(outcome, Outcome::Drawn | Outcome::Committed)
            && self.draft().0.is_touched()
            && let Some(why) = editor.refusal(&trial.value)
        {
            return Edit::of(self.refuse(outcome, focus, &why), value.clone(), value);
        }
        Edit::of(outcome, trial.value, value)
    }

    /// Opens an edit again whose value must not be committed, and then says why.
    fn refuse(&mut self, outcome: Outcome, focus: Option<u8>, why: &dyn Widget) -> Outcome {
        if outcome == Outcome::Committed {
            self.draft().0.carry_on(focus.unwrap_or(0), true);
            self.screen().show(Message::blank(Owner::Item));
            return Outcome::Idle;
        }
        if self.is_refusing() && self.draft().0.typed().len() == 0 {
            let idle_ms = self.painter().idle_ms();
            wrap_or_scroll(why, self.painter().view(), idle_ms);
        }
        outcome
    }

    fn edit_session(
        &mut self,
        site: CallSite,
        label: &dyn Widget,
        session: &mut dyn DynEditor,
        address: usize,
    ) -> Outcome {
        let role = self.begin_item(site, label);
        probe!(kind(role == Role::Draw, crate::inspect::Kind::Editor));
        if self.is_another_value(role, address) {
            return self.draft().0.cancel();
        }
        self.run_editor(role, label, session)
    }

    /// Whether the item is to act on another value than the one that its draft is of.
    pub(super) fn is_another_value(&mut self, role: Role, address: usize) -> bool {
        matches!(role, Role::Chosen | Role::Editing)
            && self.extras().is_some_and(|it| (it.is_another_value)(self.draft().0, address))
    }

    /// Does the part in a pass of any item that has a draft.
    pub(super) fn run_editor(
        &mut self,
        role: Role,
        label: &dyn Widget,
        session: &mut dyn DynEditor,
    ) -> Outcome {
        match self.hooks().play {
            Some(play) => play(self, role, label, session),
            None => self.run_plain_editor(role, label, session),
        }
    }

    pub(super) fn run_plain_editor(
        &mut self,
        role: Role,
        label: &dyn Widget,
        session: &mut dyn DynEditor,
    ) -> Outcome {
        let is_drawing_draft = role == Role::Draw && self.is_drawing_draft();
        let draft = self.draft().0;
        let (acts, was_open) = (matches!(role, Role::Chosen | Role::Editing), draft.is_open());
        if acts {
            draft.open(session);
        }
        let field = if acts || is_drawing_draft { draft.field(session) } else { None };
        let shown = field.as_ref().map(|field| (field, self.look_at_draft(field, session)));
        let outcome = match (role, shown) {
            (Role::Draw, _) => {
                probe!(field(self.draft().0.focus(), field.as_ref()));
                self.draw_value(label, session, field.as_ref());
                if field.is_some() { Outcome::Drawn } else { Outcome::Idle }
            }
            (Role::None | Role::Descend, _) => Outcome::Idle,
            (_, Some(_)) if !was_open => Outcome::Idle,
            (_, Some((field, change))) => {
                let command = *self.command();
                self.draft().0.obey(&command, session, field, change)
            }
            (_, None) if acts && !was_open => self.draft().0.give_up(),
            (_, None) => self.draft().0.cancel(),
        };
        if outcome == Outcome::TooLong {
            self.screen().refuse("Too long");
        }
        outcome
    }
}
