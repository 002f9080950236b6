//! The crawlers that make the columns of the map.

use lcdtui::View;
use lcdtui_input::Event;
use lcdtui_menu::Place;
use lcdtui_testing::{Crawler, Rig};
use std::cell::RefCell;

type MakeCrawler<'a, App> = Box<dyn FnOnce(Rig) -> Crawler<'a, App> + 'a>;

/// The arguments of `with_place`.
struct Plain<'a, App> {
    new: Box<dyn Fn() -> App + 'a>,
    place: Box<dyn Fn(&App) -> Place + 'a>,
}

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

    /// Each column's name and crawler. That of `with_place` comes first, and has no name.
    pub fn crawlers<'b>(
        self,
        rig: Rig,
        update: impl FnMut(&mut App, &mut View<'_>, Option<Event>, u32) + 'b,
    ) -> Vec<(Option<String>, Crawler<'b, App>)>
    where
        'a: 'b,
        App: 'b,
    {
        let update = RefCell::new(update);
        let update = move |app: &mut App, frame: &mut View<'_>, event, now_ms| {
            update.borrow_mut()(app, frame, event, now_ms);
        };
        let mut crawlers = Vec::new();
        crawlers
            .extend(self.plain.map(|Plain { new, place }| (None, rig.crawler(new, update, place))));
        for (name, crawler) in self.named {
            crawlers.push((Some(name), crawler(rig)));
        }
        crawlers
    }
}
