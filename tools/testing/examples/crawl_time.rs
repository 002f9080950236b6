//! How long the crawler takes over large menus. To measure a user's debug build:
//!
//! ```sh
//! cargo run -p lcdtui-testing --example crawl_time --config profile.dev.opt-level=0 -- 100 1000
//! ```

use cpu_time::ProcessTime;
use lcdtui::{LCD_20X4, View};
use lcdtui_menu::{Choice, Event, Menu, Numeric, TextEntry, Ui, heapless::String};
use lcdtui_testing::{Error, Map, Rig};
use lcdtui_widgets::Number;
use std::{cell::Cell, env, time::Duration};

#[derive(Clone, Copy, Debug)]
enum Layout {
    /// Submenus within submenus, so that no page has more than ten.
    Tree,
    /// Submenus of ten items, all on the top page, so that a frame itself gets slower.
    Submenus,
    /// One `Ui::list`, with every entry opened.
    List,
    /// One page, whose closure calls every item in every frame.
    Loop,
}

/// A quarter each of actions, check boxes, numbers and choices, and then one text entry.
struct App {
    menu: Menu<3, 64>,
    values: Vec<(bool, u16)>,
    text: String<63>,
}

fn item(ui: &mut Ui<'_>, index: u16, (flag, number): &mut (bool, u16)) {
    let label = ("Item ", Number::new(index));
    match index % 4 {
        0 => _ = ui.action(label),
        1 => _ = ui.toggle(label, flag),
        2 => _ = ui.edit(label, number, Numeric::new(0, 1000)),
        _ => _ = ui.edit(label, number, Choice::new(&[(0, "Off"), (1, "Low"), (2, "High")])),
    }
}

fn items(ui: &mut Ui<'_>, first: u16, values: &mut [(bool, u16)]) {
    (first..).zip(values).for_each(|(index, value)| item(ui, index, value));
}

/// Submenus of `size` items each. Larger ones than ten are divided again.
fn submenus(ui: &mut Ui<'_>, first: u16, values: &mut [(bool, u16)], size: usize) {
    for (first, values) in (first..).step_by(size).zip(values.chunks_mut(size)) {
        ui.submenu(("From ", Number::new(first)), |ui| match size {
            ..=10 => items(ui, first, values),
            _ => submenus(ui, first, values, size / 10),
        });
    }
}

fn crawl(count: u16, layout: Layout, map: Option<&str>) -> Result<(), Error> {
    let (frames, in_update) = (Cell::new(0_u64), Cell::new(Duration::ZERO));
    let values = vec![(false, 0); count.into()];
    let new = || App { menu: Menu::sized(), values: values.clone(), text: String::new() };
    let update = |app: &mut App, frame: &mut View<'_>, event: Option<Event>, now_ms| {
        let began = ProcessTime::now();
        app.menu.show(frame, event, now_ms, |ui| {
            match layout {
                Layout::Tree => submenus(ui, 0, &mut app.values, count.div_ceil(10).into()),
                Layout::Submenus => submenus(ui, 0, &mut app.values, 10),
                Layout::Loop => items(ui, 0, &mut app.values),
                Layout::List => ui.list(count, |ui, index| {
                    if let Some(value) = app.values.get_mut(usize::from(index)) {
                        item(ui, index, value);
                    }
                }),
            }
            ui.edit("Password", &mut app.text, TextEntry::new());
        });
        frames.set(frames.get() + 1);
        in_update.set(in_update.get() + began.elapsed());
    };
    let began = ProcessTime::now();
    let crawler = Rig::new(LCD_20X4).crawler(new, update, |app| app.menu.place());
    let crawler = crawler.with_list_sample(count);
    let crawl = match map {
        Some(path) => Map::new("").with_version("", crawler).with_html(path).save()?.remove(0),
        None => crawler.crawl()?,
    };
    let (screens, seconds) = (crawl.screens, began.elapsed().as_secs_f32());
    let own = in_update.get().as_secs_f32();
    let end = if crawl.stopped_short { ", stopped short" } else { "" };
    println!(
        "| {count} | {layout:?} | {screens} | {} | {seconds:.2} s{end} | {own:.2} s |",
        frames.get()
    );
    Ok(())
}

/// Takes the numbers of items to try. `LAYOUT=List` tries only that layout, and `MAP=FILE` also saves
/// a map.
fn main() -> Result<(), Box<dyn std::error::Error>> {
    println!(
        "| Items | Layout | Screens | Frames | CPU time | Of that, in `update` |\n|--:|---|--:|--:|--:|--:|"
    );
    let (only, map) = (env::var("LAYOUT").ok(), env::var("MAP").ok());
    for count in env::args().skip(1) {
        for layout in [Layout::Tree, Layout::Submenus, Layout::List, Layout::Loop] {
            if only.as_ref().is_none_or(|name| *name == format!("{layout:?}")) {
                crawl(count.parse()?, layout, map.as_deref())?;
            }
        }
    }
    Ok(())
}
