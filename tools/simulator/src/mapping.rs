//! `--map` and `--parameters`.

use crate::arguments::Arguments;
use anyhow::{Result, ensure};
use lcdtui::View;
use lcdtui_input::Event;
use lcdtui_menu::Place;
use lcdtui_testing::{Crawler, Map, Rig};
use std::cell::RefCell;
use std::io::{self, Write};

type MakeCrawler<'a, App> = Box<dyn FnOnce(Rig) -> Crawler<'a, App> + 'a>;

struct Plain<'a, App> {
    new: Box<dyn Fn() -> App + 'a>,
    place: Box<dyn Fn(&App) -> Place + 'a>,
}

/// The columns of the map.
pub struct MapColumns<'a, App> {
    plain: Option<Plain<'a, App>>,
    named: Vec<(String, MakeCrawler<'a, App>)>,
}

impl<App> Default for MapColumns<'_, App> {
    fn default() -> Self {
        Self { plain: None, named: Vec::new() }
    }
}

impl<'a, App> MapColumns<'a, App> {
    pub fn set_place(&mut self, new: impl Fn() -> App + 'a, place: impl Fn(&App) -> Place + 'a) {
        self.plain = Some(Plain { new: Box::new(new), place: Box::new(place) });
    }

    pub fn add(&mut self, name: String, crawler: impl FnOnce(Rig) -> Crawler<'a, App> + 'a) {
        self.named.push((name, Box::new(crawler)));
    }

    /// Crawls, saves the files, and says how each crawl went. Findings are no error.
    pub fn save(
        self,
        title: &str,
        rig: Rig,
        update: impl FnMut(&mut App, &mut View<'_>, Option<Event>, u32),
        arguments: &Arguments,
    ) -> Result<()> {
        let update = RefCell::new(update);
        let plain = self.plain.map(|Plain { new, place }| {
            let crawler = rig.crawler(
                new,
                |app, frame, event, now_ms| update.borrow_mut()(app, frame, event, now_ms),
                place,
            );
            (arguments.display.geometry().to_string(), crawler)
        });
        let (mut map, mut names) = (Map::new(title), Vec::new());
        if let Some((name, crawler)) = plain {
            map = map.with_version(&name, crawler);
            names.push(name);
        }
        for (name, crawler) in self.named {
            map = map.with_version(&name, crawler(rig));
            names.push(name);
        }
        ensure!(
            !names.is_empty(),
            "a crawl needs the application's place. In `main`, add this before `run`: \
             .with_place(App::default, |app| app.menu.place())"
        );
        if let Some(path) = &arguments.map {
            map = map.with_html(path);
        }
        if let Some(path) = &arguments.parameters {
            map = map.with_csv(path);
        }
        for (name, crawl) in names.iter().zip(map.save()?) {
            let verdict = if crawl.is_clean() { "clean" } else { "not clean" };
            let (findings, screens) = (crawl.findings.len(), crawl.screens);
            writeln!(io::stdout(), "{name}: {verdict}, findings: {findings}, screens: {screens}")?;
        }
        for path in arguments.map.iter().chain(&arguments.parameters) {
            writeln!(io::stdout(), "saved {}", path.display())?;
        }
        Ok(())
    }
}
