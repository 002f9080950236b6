//! The action that asks first.

use crate::edit::{DynEditor, Field, Outcome};
use crate::nav::identity::{CallSite, wording};
use crate::render::{Row, Shape};
use crate::ui::{Role, Ui};
use lcdtui::{View, Widget};

/// The choice between no, which it starts at, and yes.
struct Answer<'a> {
    words: [&'a dyn Widget; 2],
    is_yes: bool,
}

impl Widget for Answer<'_> {
    fn draw(&self, view: &mut View<'_>) {
        let [no, yes] = self.words;
        if self.is_yes { yes } else { no }.draw(view);
    }
}

impl DynEditor for Answer<'_> {
    fn load(&self, draft: &mut [u32]) {
        if let Some(position) = draft.first_mut() {
            *position = 0;
        }
    }

    fn field(&self, draft: &[u32], index: u8) -> Option<Field> {
        (index == 0 && !draft.is_empty()).then(|| Field::new(1).listed().wrapping())
    }

    fn store(&mut self, draft: &[u32], _focus: Option<u8>) {
        self.is_yes = draft.first() == Some(&1);
    }
}

impl Ui<'_> {
    /// An action that first asks a question. Returns `true`, once, when the answer is `yes`.
    ///
    /// If the words of the label or of the question change while those of the answers do not, it is
    /// no longer what the user said yes to, and the answer goes back to `no`.
    #[track_caller]
    #[inline(always)]
    pub fn confirm(&mut self, label: impl Widget, question: &str, answers: [&str; 2]) -> bool {
        self.ask(label, question, answers)
    }

    /// As [`confirm`](Self::confirm), with any lines of text for the question and the answers.
    #[track_caller]
    #[inline(always)]
    pub fn ask(
        &mut self,
        label: impl Widget,
        question: impl Widget,
        [no, yes]: [impl Widget; 2],
    ) -> bool {
        self.ask_at(CallSite::caller(), &label, &question, [&no, &yes])
    }

    fn ask_at(
        &mut self,
        site: CallSite,
        label: &dyn Widget,
        question: &dyn Widget,
        [no, yes]: [&dyn Widget; 2],
    ) -> bool {
        let mut answer = Answer { words: [no, yes], is_yes: false };
        let role = self.begin_item(site, label);
        probe!(kind(role == Role::Draw, crate::inspect::Kind::Question));
        let mut label = label;
        match role {
            Role::Draw if self.is_drawing_draft() => {
                self.take_over();
                let painter = self.painter();
                let line = painter.window().rows.saturating_sub(1);
                painter.draw_passage(question, line);
                painter.move_to(Row { line, shape: Shape::PLAIN, ..painter.row() });
                label = if line > 0 { &"" } else { question };
            }
            Role::Draw => {
                self.draw_value(label, &"", None);
                return false;
            }
            Role::Chosen | Role::Editing => {
                if let Some(extras) = self.extras() {
                    (extras.reread)(self, &[label, question, no, yes]);
                }
            }
            _ => {}
        }
        self.run_editor(role, label, &mut answer) == Outcome::Committed && answer.is_yes
    }

    /// Takes back the answer if the question has other words, unless all of it was translated.
    pub(crate) fn reread(&mut self, &[label, question, no, yes]: &[&dyn Widget; 4]) {
        let (draft, painter) = self.draft();
        let mut both = |first, second| {
            wording(first, painter.view()).rotate_left(8) ^ wording(second, painter.view())
        };
        let words = u32::from(both(no, yes)) << 16 | u32::from(both(label, question));
        if matches!(draft.swap_witness(words) ^ words, 1..=0xFFFF) {
            draft.restart();
        }
    }
}
