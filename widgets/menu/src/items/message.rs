//! Messages after an action.

use crate::context::Context;
use crate::screen::Message;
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
