//! A value that the knob changes at once, for as long as it is selected.

use super::{edit, message::refuse_with};
use crate::context::Context;
use crate::edit::{DynEditor, Editor, Outcome, Trial};
use crate::input::Command;
use crate::nav::identity::CallSite;
use crate::pass::Role;
use lcdtui::Widget;

/// Says whether the value has been set.
pub(crate) fn dial<T: Clone, E: Editor<T>>(
    cx: &mut Context<'_>,
    site: CallSite,
    label: &dyn Widget,
    value: &mut T,
    editor: &E,
) -> bool {
    let mut trial = Trial::new(editor, value.clone());
    let is_set = dial_any(cx, site, label, &mut trial, core::ptr::from_mut(value).addr());
    probe!(parameter(editor, value, cx.painter().view()));
    if !is_set {
        return false;
    } else if let Some(why) = editor.refusal(&trial.value) {
        refuse_with(cx, &why);
        return false;
    }
    *value = trial.value;
    true
}

/// Says whether the editor's copy of the value is to be stored.
fn dial_any(
    cx: &mut Context<'_>,
    site: CallSite,
    label: &dyn Widget,
    editor: &mut dyn DynEditor,
    address: usize,
) -> bool {
    let role = cx.begin_item(site, label);
    probe!(kind(role == Role::Draw, crate::inspect::Kind::Editor));
    let row = cx.painter().row();
    let is_ready = role == Role::Draw && row.selected && !row.disabled;
    // A message may be using the draft's memory.
    if is_ready && !cx.draft().is_open() && cx.covered_by().is_none() {
        edit::open(cx, label, editor, address);
    }
    let outcome = edit::run_editor(cx, role, label, editor, address);
    if is_ready || role == Role::Chosen {
        cx.draft().give_to_dial();
    }
    let is_touched = cx.draft().is_touched();
    match (role, outcome, cx.command()) {
        (Role::Editing, Outcome::Idle, Command::Step(_)) => {
            cx.draft().untouch();
            true
        }
        // What is typed is stored only here, since the first digits alone make another value.
        (Role::Editing, Outcome::Committed, _) => {
            cx.select_next();
            is_touched
        }
        (Role::Editing, Outcome::Cancelled, Command::Back | Command::Left) if !is_touched => {
            cx.leave();
            false
        }
        _ => false,
    }
}
