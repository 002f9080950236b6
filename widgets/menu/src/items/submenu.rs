//! Into a submenu, and out of it.

use crate::context::Context;
use crate::nav::identity::CallSite;
use crate::pass::Role;
use crate::render::{Item, Mark};
use lcdtui::Widget;
use lcdtui_widgets::icons;

/// Says whether the submenu is open.
pub(crate) fn submenu(cx: &mut Context<'_>, site: CallSite, label: &dyn Widget) -> bool {
    let role = entrance(cx, site, label);
    probe!(kind(role == Role::Draw, crate::inspect::Kind::Submenu));
    if role == Role::Chosen {
        cx.open(0);
    }
    role == Role::Descend
}

pub(crate) fn back(cx: &mut Context<'_>, site: CallSite, label: &dyn Widget) {
    let item = Item { mark: Some(Mark::Back), ..Item::new(label, &icons::LEFT) };
    let role = cx.plain_item(site, &item);
    probe!(kind(role == Role::Draw, crate::inspect::Kind::Back));
    if role == Role::Chosen {
        cx.leave();
    }
}

/// The row of any item that opens a page.
pub(super) fn entrance(cx: &mut Context<'_>, site: CallSite, label: &dyn Widget) -> Role {
    cx.plain_item(site, &Item { mark: Some(Mark::Submenu), ..Item::new(label, &icons::RIGHT) })
}
