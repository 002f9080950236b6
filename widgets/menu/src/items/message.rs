//! Messages after an action.

use crate::context::Context;
use crate::input::Feedback;
use crate::screen::{Message, REFUSAL_MS};
use lcdtui::Widget;

pub(crate) fn message(cx: &mut Context<'_>, text: &'static str, duration_ms: u16) {
    cx.say(Message::new(text, duration_ms));
}

/// The text is kept where an edit has its draft, so any edit ends.
pub(crate) fn say(cx: &mut Context<'_>, text: &dyn Widget, duration_ms: u16) {
    let (draft, painter) = cx.draft_and_painter();
    draft.cancel();
    draft.scratch().keep_message(painter.view().chars(text));
    cx.say(Message::kept(duration_ms));
}

/// Says why a key has not done what it was meant to, and ends any edit.
pub(super) fn refuse_with(cx: &mut Context<'_>, why: &dyn Widget) {
    say(cx, why, REFUSAL_MS);
    cx.note(Feedback::Refused);
}
