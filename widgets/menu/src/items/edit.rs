//! The item that edits a value.

use crate::context::Context;
use crate::edit::{Drift, DynEditor, Editor, Outcome, Refused, Subject, Trial};
use crate::input::Command;
use crate::nav::identity::CallSite;
use crate::pass::Role;
use crate::render::{Item, wrap_or_scroll};
use crate::screen::{Message, Owner};
use lcdtui::Widget;

/// What is happening to a value in [`Ui::edit`](crate::Ui::edit).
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
    pub(crate) fn of(outcome: Outcome, trial: T, value: &mut T) -> Self {
        match outcome {
            Outcome::Idle => Self::Idle,
            Outcome::Drawn => Self::Preview(trial),
            Outcome::Cancelled => Self::Cancelled,
            Outcome::Committed => {
                *value = trial;
                Self::Committed
            }
        }
    }
}

/// The part of the item that depends on the value's type. The rest exists once for all types.
pub(crate) fn edit<T: Clone, E: Editor<T>>(
    cx: &mut Context<'_>,
    site: CallSite,
    label: &dyn Widget,
    value: &mut T,
    editor: &E,
) -> Edit<T> {
    let mut trial = Trial::new(editor, value.clone());
    let focus = cx.draft().focus();
    let outcome = edit_any(cx, site, label, &mut trial, core::ptr::from_mut(value).addr());
    probe!(parameter(editor, value, cx.painter().view()));
    if matches!(outcome, Outcome::Drawn | Outcome::Committed)
        && cx.draft().is_touched()
        && let Some(why) = editor.refusal(&trial.value)
    {
        return Edit::of(refuse(cx, outcome, focus, &why), value.clone(), value);
    }
    Edit::of(outcome, trial.value, value)
}

fn edit_any(
    cx: &mut Context<'_>,
    site: CallSite,
    label: &dyn Widget,
    editor: &mut dyn DynEditor,
    address: usize,
) -> Outcome {
    let role = cx.begin_item(site, label);
    probe!(kind(role == Role::Draw, crate::inspect::Kind::Editor));
    run_editor(cx, role, label, editor, address)
}

/// Plays the role of any item that has an editor. `address` is that of the value, or zero.
pub(super) fn run_editor(
    cx: &mut Context<'_>,
    role: Role,
    label: &dyn Widget,
    editor: &mut dyn DynEditor,
    address: usize,
) -> Outcome {
    match role {
        Role::None | Role::Descend => Outcome::Idle,
        Role::End => cx.draft().cancel(),
        Role::Draw => draw(cx, label, editor),
        Role::Chosen | Role::Editing => {
            let subject = cx.subject(label, address);
            if role == Role::Editing {
                return update(cx, subject, editor);
            }
            if cx.draft().open_editor(editor) {
                cx.look_at_draft(subject, editor);
            } else {
                cx.refuse(Message::refusal("Too long"));
            }
            Outcome::Idle
        }
    }
}

/// Gives this frame's command to the open edit, unless the draft is no longer what the user saw.
fn update(cx: &mut Context<'_>, subject: Subject, editor: &mut dyn DynEditor) -> Outcome {
    cx.draft().follow_value(editor);
    let command = cx.command();
    match cx.look_at_draft(subject, editor) {
        Drift::Replaced => return cx.draft().cancel(),
        Drift::Moved if command.is_enter() => return Outcome::Idle,
        Drift::Moved | Drift::None => {}
    }
    let rest = filter_typing(cx, command, editor);
    let outcome = cx.draft().apply(rest, editor);
    if !command.is_none() {
        // What the user has changed is what the next frame is compared with.
        cx.draft().seen().text.restart();
        cx.look_at_draft(subject, editor);
    }
    cx.draft().end(outcome)
}

/// Gives what is left of a command, once typing has taken its share.
fn filter_typing(cx: &mut Context<'_>, command: Command, editor: &mut dyn DynEditor) -> Command {
    let Some(typing) = cx.typing() else { return command };
    let is_covered = cx.covered_by() == Some(Owner::Item);
    let (draft, painter) = cx.draft_and_painter();
    draft.typed().clear_if_refused(is_covered);
    typing.filter(command, draft, editor, painter.view()).unwrap_or_else(|Refused| {
        cx.draft().typed().refuse();
        cx.refuse(Message::blank(Owner::Item));
        Command::None
    })
}

fn draw(cx: &mut Context<'_>, label: &dyn Widget, editor: &mut dyn DynEditor) -> Outcome {
    let field = if cx.is_drawing_draft() { cx.draft().field(editor) } else { None };
    let Some(field) = field else {
        cx.draw_row(&Item::new(label, editor));
        return Outcome::Idle;
    };
    cx.draft().store(editor);
    probe!(field(cx.draft().focus(), &field));
    match cx.typing() {
        Some(typing) if !cx.draft().typed().is_empty() => {
            let is_refused = cx.covered_by() == Some(Owner::Item);
            let (draft, painter) = cx.draft_and_painter();
            let typed = *draft.typed();
            if is_refused {
                typing.draw_refusal(&typed, &field, painter);
            } else {
                typing.draw(&typed, &field, editor, &mut |value, focus| {
                    cx.draw_row(&Item { focus, ..Item::new(label, value) });
                });
            }
        }
        _ => cx.draw_row(&Item { focus: field.focus(), ..Item::new(label, editor) }),
    }
    Outcome::Drawn
}

/// Takes back the commit of a value that the editor refuses, and then says why.
pub(super) fn refuse(
    cx: &mut Context<'_>,
    outcome: Outcome,
    focus: Option<u8>,
    why: &dyn Widget,
) -> Outcome {
    if outcome == Outcome::Committed {
        cx.draft().set_focus(focus.unwrap_or(0));
        cx.refuse(Message::blank(Owner::Item));
        return Outcome::Idle;
    }
    if cx.covered_by() == Some(Owner::Item) && cx.draft().typed().is_empty() {
        let painter = cx.painter();
        let idle_ms = painter.idle_ms();
        wrap_or_scroll(why, painter.view(), idle_ms);
    }
    outcome
}
