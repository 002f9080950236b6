//! A page that the application draws, and whose keys it takes.

use super::submenu::entrance;
use crate::context::Context;
use crate::input::{Command, Feedback};
use crate::nav::identity::CallSite;
use crate::pass::Role;
use lcdtui::{View, Widget};
use lcdtui_input::Event;

/// Draws the page, and gives back an event that it has not used.
pub(crate) type Content<'a> = dyn FnMut(&mut View<'_>, Option<Event>) -> Option<Event> + 'a;

pub(crate) fn page(
    cx: &mut Context<'_>,
    site: CallSite,
    label: &dyn Widget,
    content: &mut Content<'_>,
) {
    let role = entrance(cx, site, label);
    probe!(kind(role == Role::Draw, crate::inspect::Kind::Page));
    match role {
        Role::Chosen => cx.open(0),
        Role::Descend => {
            cx.descend();
            open_page(cx, site, content);
            cx.end_page();
        }
        _ => {}
    }
}

/// To the menu, the page is a submenu with one item, which takes the whole screen and every key.
fn open_page(cx: &mut Context<'_>, site: CallSite, content: &mut Content<'_>) {
    cx.take_all_keys();
    match (cx.begin_item(site, &""), cx.event()) {
        (Role::Chosen, Some(event)) => {
            // It gets the real view, since what a key does may depend on the size.
            let unused = content(&mut cx.painter().band(0, u8::MAX), Some(event));
            cx.take_screen();
            match unused.map(Command::of) {
                Some(Command::Back | Command::Left) => cx.leave(),
                Some(_) => {}
                None => cx.note(Feedback::Moved),
            }
        }
        (Role::Draw, _) if cx.covered_by().is_none() => {
            probe!(open_page());
            cx.take_screen();
            content(&mut cx.painter().band(0, u8::MAX), None);
        }
        _ => {}
    }
}
