//! What a test tells the crawler.

use super::findings::{Crawl, Flaw};
use super::{
    analysis::Analysis, app_under_test::AppFactory, options::CrawlOptions, player::Player,
};
use super::{coverage::Coverage, explorer::Explorer};
use crate::{Error, controls::ControlList, display::Setup};
use lcdtui::View;
use lcdtui_input::Event;
use lcdtui_menu::Place;

/// Visits every screen of an application, and reports what the display cannot show, and what it
/// could not get to. Make one with [`Rig::crawler`](crate::Rig::crawler).
///
/// It presses every key in every place, and lets time pass. In an editor it commits each choice, up
/// to 64 each way, and a few numbers with both ends of their range. Actions are really run.
///
/// It does not guess codes, nor try every page under every setting: give it the keys to a locked
/// submenu, or to a setting that reveals items on another page, with
/// [`also_after`](Self::also_after).
#[must_use]
pub struct Crawler<'a, App> {
    factory: AppFactory<'a, App>,
    options: CrawlOptions<'a>,
}

impl<'a, App> Crawler<'a, App> {
    pub(crate) fn new(
        setup: &Setup,
        new: impl Fn() -> App + 'a,
        update: impl Fn(&mut App, &mut View<'_>, Option<Event>, u32) + 'a,
        place: impl Fn(&App) -> Place + 'a,
    ) -> Self {
        let factory = AppFactory {
            new: Box::new(new),
            update: Box::new(update),
            place: Box::new(place),
            in_scope: Box::new(|_| true),
            states: vec![Box::new(|_| {})],
        };
        Self { factory, options: CrawlOptions::new(setup) }
    }

    /// Also crawls from where these [keys](crate::Keys) lead.
    pub fn also_after(mut self, keys: &'a str) -> Self {
        self.options.starts.push(keys);
        self
    }

    /// Also crawls from a state that no key leads to, such as `"door open"`. `change` makes it of a
    /// new application.
    pub fn also_from(mut self, name: &'a str, change: impl Fn(&mut App) + 'a) -> Self {
        self.options.states.push(name);
        self.factory.states.push(Box::new(change));
        self
    }

    /// Stays out of the states where a condition fails, such as those in another language.
    pub fn only_while(mut self, in_scope: impl Fn(&App) -> bool + 'a) -> Self {
        self.factory.in_scope = Box::new(in_scope);
        self
    }

    /// Accepts a flaw in what has this [name](crate::Finding::name), or in all that lies below it:
    /// `"Network > Name"`, `"Network"`, the name of a starting state, or `""` for everywhere.
    ///
    /// An allowance that matches nothing is reported, and the crawl is then not clean.
    pub fn allow(mut self, flaw: Flaw, name: &'a str) -> Self {
        self.options.allowed.push((flaw, name));
        self
    }

    /// Also reports each letter that shows in a plainer spelling, such as `O` for `Ö`, as
    /// [`Flaw::Respelled`].
    pub const fn strict(mut self) -> Self {
        self.options.is_strict = true;
        self
    }

    /// Opens only so many entries at the start of a [list](lcdtui_menu::Ui::list), and its last.
    /// The others are looked at, and the report counts them. The default is 200.
    pub const fn with_list_sample(mut self, entries: u16) -> Self {
        self.options.list_sample = entries;
        self
    }

    /// Sets how long to wait for a screen that goes on by itself. The default is 90 seconds.
    pub const fn with_patience_ms(mut self, patience_ms: u32) -> Self {
        self.options.patience_ms = patience_ms;
        self
    }

    /// Sets the most screens to look at, and the most keys to any of them.
    ///
    /// The defaults are 200,000 screens, and 200 keys besides those that scroll a page or edit a
    /// value.
    pub const fn with_limits(mut self, screens: usize, keys: usize) -> Self {
        (self.options.most_screens, self.options.most_keys) = (screens, Some(keys));
        self
    }

    /// Crawls the application.
    ///
    /// # Errors
    /// When a word given to [`also_after`](Self::also_after) is not a key, the list of controls
    /// is wrong, or a flush fails.
    pub fn crawl(&self) -> Result<Crawl, Error> {
        self.crawl_and(|_, _, analysis| analysis.crawl)
    }

    pub(crate) fn into_parts(self) -> (CrawlOptions<'a>, AppFactory<'a, App>) {
        (self.options, self.factory)
    }

    /// Crawls, and then calls `go_on`, which may play more keys.
    pub(crate) fn crawl_and<T>(
        &self,
        go_on: impl FnOnce(&mut Player<'_>, &Coverage, Analysis) -> T,
    ) -> Result<T, Error> {
        let mut app = self.factory.start();
        let controls = ControlList::parse(self.options.setup.controls)?;
        let mut player = Player::new(&self.options, &controls, &mut app);
        let coverage = Explorer::all(&self.options, &mut player)?;
        let analysis = Analysis::of(&self.options, &player, &coverage);
        let result = go_on(&mut player, &coverage, analysis);
        player.result().map(|()| result)
    }
}
