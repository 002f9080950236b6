//! The crawler and the map, on applications with planted flaws.

#![allow(clippy::unwrap_used, clippy::panic, clippy::indexing_slicing, reason = "tests")]

mod controls;
mod coverage;
mod declared;
mod displays;
mod editors;
mod keys;
mod lists;
mod map;
mod pages;
mod time;

use lcdtui::{LCD_16X2, View};
use lcdtui_menu::{Event, Menu, Ui};
use lcdtui_testing::{Crawl, Crawler, Flaw, Rig};

const TOO_LONG: &str = "Far too long to fit";

/// A menu and whatever its items need.
struct App<State> {
    menu: Menu<4, 64>,
    state: State,
}

type Items<State> = fn(&mut Ui<'_>, &mut State);

fn crawler_on<State: Default + 'static>(
    rig: Rig,
    items: Items<State>,
) -> Crawler<'static, App<State>> {
    let new = || App { menu: Menu::sized(), state: State::default() };
    let update = move |app: &mut App<State>, frame: &mut View<'_>, event: Option<Event>, now_ms| {
        app.menu.show(frame, event, now_ms, |ui| items(ui, &mut app.state));
    };
    rig.crawler(new, update, |app| app.menu.place())
}

fn crawler<State: Default + 'static>(items: Items<State>) -> Crawler<'static, App<State>> {
    crawler_on(Rig::new(LCD_16X2), items)
}

/// Each finding, as its flaw, its name and its keys.
#[track_caller]
fn assert_found(crawl: &Crawl, expected: &[(Flaw, &str, &str)]) {
    let keys: Vec<_> = crawl.findings.iter().map(|it| format!("{:#}", it.keys)).collect();
    let found = crawl.findings.iter().zip(&keys).map(|(it, keys)| (it.flaw, &*it.name, &**keys));
    assert_eq!(found.collect::<Vec<_>>(), expected, "{crawl}");
    assert_eq!(crawl.is_clean(), expected.is_empty(), "{crawl}");
}
