//! The action that asks first.

use crate::context::Context;
use crate::edit::{Answer, Outcome};
use crate::input::Command;
use crate::nav::identity::CallSite;
use crate::pass::Role;
use crate::render::{Focus, Item, Row, Shape};
use crate::seen::Change;
use core::mem::replace;
use lcdtui::Widget;

/// The texts of a question.
pub(crate) struct Question<'a> {
    pub(crate) label: &'a dyn Widget,
    pub(crate) text: &'a dyn Widget,
    pub(crate) no: &'a dyn Widget,
    pub(crate) yes: &'a dyn Widget,
}

/// Says whether the user has just answered yes.
pub(crate) fn ask(cx: &mut Context<'_>, site: CallSite, question: &Question<'_>) -> bool {
    let role = cx.begin_item(site, question.label);
    probe!(kind(role == Role::Draw, crate::inspect::Kind::Question));
    match role {
        Role::None | Role::Descend => {}
        Role::Chosen => {
            cx.draft().open();
            let label = cx.fingerprint(question.label);
            cx.draft().scratch().start_answer(label.words);
            reread(cx, question);
        }
        Role::Editing => return update(cx, question),
        Role::End => _ = cx.draft().cancel(),
        Role::Draw if cx.is_drawing_draft() => draw_open(cx, question),
        Role::Draw => cx.draw_row(&Item::new(question.label, &"")),
    }
    false
}

fn update(cx: &mut Context<'_>, question: &Question<'_>) -> bool {
    let is_as_seen = reread(cx, question);
    let command = *cx.command();
    let draft = cx.draft();
    match (draft.scratch().answer(), command) {
        (Some(answer), Command::Step(steps)) => answer.is_yes ^= steps.count % 2 == 1,
        (Some(&mut Answer { is_yes, .. }), Command::Enter) if is_as_seen => {
            draft.end(Outcome::Committed);
            return is_yes;
        }
        (None, _) | (_, Command::Left | Command::Back) => _ = draft.cancel(),
        _ => {}
    }
    false
}

/// Says whether the question is as the last frame showed it. With new words in it or in its label, the
/// answer goes back to no. If the answers have new words too, all of it was translated.
fn reread(cx: &mut Context<'_>, question: &Question<'_>) -> bool {
    let text = cx.fingerprint(question.text);
    let text = cx.watch(text);
    let label = cx.fingerprint(question.label);
    let words =
        cx.fingerprint(question.no).words.rotate_left(8) ^ cx.fingerprint(question.yes).words;
    let now_ms = cx.now_ms();
    let Some(answer) = cx.draft().scratch().answer() else { return false };
    let has_new_label = answer.label.look(label.words, now_ms, Change::Words) == Change::Words;
    let is_translated = replace(&mut answer.words, words) != words;
    let is_another = (has_new_label || text == Change::Words) && !is_translated;
    answer.is_yes &= !is_another;
    !text.is_news() && !is_another
}

/// The answer has the last row, and the question those above. A display of one row is shared.
fn draw_open(cx: &mut Context<'_>, question: &Question<'_>) {
    cx.take_screen();
    let line = cx.painter().window().rows.saturating_sub(1);
    cx.draw_passage(question.text, line);
    let row = Row { line, shape: Shape::PLAIN, ..cx.painter().row() };
    cx.painter().move_to(row);
    probe!(field(Some(0), &crate::Field::new(1)));
    let is_yes = cx.draft().scratch().answer().is_some_and(|answer| answer.is_yes);
    let label = if line > 0 { &"" } else { question.text };
    let answer = if is_yes { question.yes } else { question.no };
    cx.draw_row(&Item { focus: Focus::Whole, ..Item::new(label, answer) });
}
