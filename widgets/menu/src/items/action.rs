//! The items that do something at once.

use crate::context::Context;
use crate::input::Feedback;
use crate::nav::identity::CallSite;
use crate::pass::Role;
use crate::render::{Item, Mark};
use lcdtui::Widget;

pub(crate) fn action(cx: &mut Context<'_>, site: CallSite, label: &dyn Widget) -> bool {
    value(cx, site, label, &"")
}

pub(crate) fn value(
    cx: &mut Context<'_>,
    site: CallSite,
    label: &dyn Widget,
    value: &dyn Widget,
) -> bool {
    let role = cx.plain_item(site, &Item::new(label, value));
    runs(cx, role, label, 0)
}

pub(crate) fn toggle(
    cx: &mut Context<'_>,
    site: CallSite,
    label: &dyn Widget,
    on: &mut bool,
) -> bool {
    let (value, mark) = if *on { (&"[x]", Mark::On) } else { (&"[ ]", Mark::Off) };
    let role = cx.plain_item(site, &Item { mark: Some(mark), ..Item::new(label, value) });
    probe!(toggle(role == Role::Draw, *on));
    let is_switched = runs(cx, role, label, 1 + u16::from(*on));
    *on ^= is_switched;
    is_switched
}

pub(crate) fn widget(cx: &mut Context<'_>, site: CallSite, widget: &dyn Widget) -> bool {
    let role = cx.begin_item(site, widget);
    if role == Role::Draw {
        cx.draw_row(&Item::new(&"", &""));
        widget.draw(&mut cx.painter().item_view(1));
    }
    role == Role::Chosen
}

/// Whether an item was chosen, and still has the label that the last frame showed. `mark` is a number
/// for whatever else must not have changed.
fn runs(cx: &mut Context<'_>, role: Role, label: &dyn Widget, mark: u16) -> bool {
    if role != Role::Chosen && !(role == Role::Draw && cx.painter().row().selected) {
        return false;
    }
    let mut text = cx.read(label);
    text.words = text.words.wrapping_add(mark);
    let runs = !cx.watch(text).is_news() && role == Role::Chosen;
    if runs {
        cx.note(Feedback::Committed);
        // It may change its own label, as `Start` becomes `Stop`. That is no animation.
        cx.draft().seen().text.restart();
    }
    runs
}
