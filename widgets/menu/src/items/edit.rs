//! The item that edits a value.

use crate::context::Context;
use crate::edit::{Drift, DynEditor, Editor, Field, Label, Outcome, Trial};
use crate::nav::identity::CallSite;
use crate::pass::Role;
use crate::render::{Focus, Item, wrap_or_scroll};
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
    let outcome = edit_any(cx, site, label, &mut trial, core::ptr::from_mut(value).addr());
    probe!(parameter(editor, value, cx.painter().view()));
    if matches!(outcome, Outcome::Drawn | Outcome::Committed)
        && cx.draft().is_touched()
        && let Some(why) = editor.refusal(&trial.value)
    {
        return Edit::of(refuse(cx, outcome, &why), value.clone(), value);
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
        Role::Chosen => {
            if !open(cx, label, editor, address) {
                cx.refuse(Message::refusal("Too long"));
            }
            Outcome::Idle
        }
        Role::Editing => match cx.compare_label(label, address) {
            Label::OfAnotherValue => cx.draft().cancel(),
            label => update(cx, label, editor),
        },
    }
}

/// Opens an edit, and says whether the menu has the fields for it.
pub(super) fn open(
    cx: &mut Context<'_>,
    label: &dyn Widget,
    editor: &mut dyn DynEditor,
    address: usize,
) -> bool {
    cx.compare_label(label, address);
    cx.draft().open();
    cx.draft().scratch().start_positions();
    let fits = look(cx, Label::Same, editor, &mut Drift::None).is_some();
    if !fits {
        cx.draft().give_up();
    }
    fits
}

/// Gives this frame's command to the open edit, unless the draft is no longer what the user saw.
fn update(cx: &mut Context<'_>, label: Label, editor: &mut dyn DynEditor) -> Outcome {
    let mut drift = Drift::None;
    let field = look(cx, label, editor, &mut drift);
    let command = cx.command();
    let Some(field) = field.as_ref().filter(|_| drift != Drift::Replaced) else {
        return cx.draft().cancel();
    };
    if drift == Drift::Moved && command.is_enter() {
        return Outcome::Idle;
    }
    let rest = cx.typing().and_then(|typing| typing.filter(cx, editor));
    let outcome = cx.draft().apply(rest.unwrap_or(command), field, editor);
    if !command.is_none() {
        // What the user has changed is what the next frame is compared with.
        cx.draft().seen().text.restart();
        look(cx, label, editor, &mut drift);
    }
    cx.draft().end(outcome)
}

/// Brings the draft and the editor's copy of the value up to date, and compares them with the last
/// look. Gives the field that is being changed, if it still exists.
fn look(
    cx: &mut Context<'_>,
    label: Label,
    editor: &mut dyn DynEditor,
    drift: &mut Drift,
) -> Option<Field> {
    cx.draft().follow_value(editor);
    cx.draft().store(editor);
    let text = cx.read(editor);
    let text = cx.watch(text);
    let field = cx.draft().field(editor);
    if let Some(field) = &field {
        *drift = cx.draft().look(field, text, label);
    }
    field
}

fn draw(cx: &mut Context<'_>, label: &dyn Widget, editor: &mut dyn DynEditor) -> Outcome {
    let field = if cx.is_drawing_draft() { cx.draft().field(editor) } else { None };
    let mut focus = Focus::None;
    if let Some(field) = &field {
        probe!(field(Some(cx.draft().focus()), field));
        cx.draft().store(editor);
        if let Some(typing) = cx.typing().filter(|_| !cx.draft().typed().is_empty()) {
            typing.draw(cx, label, editor, field);
            return Outcome::Drawn;
        }
        focus = field.focus();
    }
    cx.draw_row(&Item { focus, ..Item::new(label, editor) });
    if field.is_some() { Outcome::Drawn } else { Outcome::Idle }
}

/// Takes back the commit of a value that the editor refuses, and then says why.
fn refuse(cx: &mut Context<'_>, outcome: Outcome, why: &dyn Widget) -> Outcome {
    if outcome == Outcome::Committed {
        cx.draft().reopen();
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
