//! A breadth-first walk through a menu.

use crate::keys::{BACK, DOWN, ENTER, SPIN_CCW, SPIN_CW, Stroke, UP};
use crate::rig::Hardware;
use crate::{Crawl, Error, Finding, Flaw, Keys, Rig};
use lcdtui::View;
use lcdtui_input::Event;
use lcdtui_menu::Place;
use std::collections::{HashMap, HashSet, VecDeque};

/// How many values of one field are tried.
const VALUES: usize = 64;
const BROWSING: &[Stroke] = &[DOWN, UP, ENTER, BACK];
const EDITING: &[Stroke] = &[ENTER, BACK, UP, DOWN, SPIN_CW, SPIN_CCW];

type Update<'a, App> = Box<dyn Fn(&mut App, &mut View<'_>, Option<Event>, u32) + 'a>;

/// Visits every item and every editor of a menu, and reports what the display cannot show.
/// Make one with [`Rig::crawler`].
///
/// In an editor it tries up to 64 values of each field, with both ends of its range, and commits
/// each. It does not guess codes, nor try every page under every setting: give it the keys to a
/// locked submenu, or to a setting that reveals items on another page, with
/// [`also_after`](Self::also_after). Actions are really run.
#[must_use]
pub struct Crawler<'a, App> {
    rig: Rig,
    new: Box<dyn Fn() -> App + 'a>,
    update: Update<'a, App>,
    place: Box<dyn Fn(&App) -> Place + 'a>,
    in_scope: Box<dyn Fn(&App) -> bool + 'a>,
    starts: Vec<&'a str>,
    most_screens: usize,
    most_keys: usize,
}

impl<'a, App> Crawler<'a, App> {
    pub(crate) fn new(
        rig: Rig,
        new: Box<dyn Fn() -> App + 'a>,
        update: Update<'a, App>,
        place: Box<dyn Fn(&App) -> Place + 'a>,
    ) -> Self {
        let (in_scope, starts) = (Box::new(|_: &App| true), vec![""]);
        Self { rig, new, update, place, in_scope, starts, most_screens: 20_000, most_keys: 200 }
    }

    /// Also crawls from where these [keys](Keys) lead.
    pub fn also_after(mut self, keys: &'a str) -> Self {
        self.starts.push(keys);
        self
    }

    /// Stays out of the states where a condition fails, such as those in another language.
    pub fn only_while(mut self, in_scope: impl Fn(&App) -> bool + 'a) -> Self {
        self.in_scope = Box::new(in_scope);
        self
    }

    /// Sets the most screens to look at, and the most keys to any of them. The defaults are 20,000
    /// and 200.
    pub const fn with_limits(mut self, screens: usize, keys: usize) -> Self {
        (self.most_screens, self.most_keys) = (screens, keys);
        self
    }

    /// Crawls the menu.
    ///
    /// # Errors
    /// When a word given to [`also_after`](Self::also_after) is not a key, or a flush fails.
    pub fn crawl(&self) -> Result<Crawl, Error> {
        let (mut hardware, mut crawl) = (self.rig.power_on(), Crawl::default());
        let (mut looked_at, mut found, mut sampled) =
            (HashSet::new(), HashSet::new(), HashSet::new());
        for start in &self.starts {
            let mut queue = VecDeque::from([start.parse::<Keys>()?]);
            let mut visits = HashMap::<Place, HashSet<String>>::new();
            while let Some(keys) = queue.pop_front() {
                if keys.0.len() > self.most_keys || looked_at.len() >= self.most_screens {
                    crawl.stopped_short = true;
                    continue;
                }
                let Some(place) = self.replay(&mut hardware, &keys) else { continue };
                let (report, screen) = (hardware.flush()?, hardware.emulator.screen());
                for flaw in Flaw::all_in(report).filter(|flaw| found.insert((place, *flaw))) {
                    crawl.findings.push(Finding {
                        flaw,
                        keys: keys.clone(),
                        screen: screen.clone(),
                    });
                }
                let (text, texts) = (screen.to_string(), visits.entry(place).or_default());
                looked_at.insert((place, text.clone()));
                let strokes = match (texts.insert(text), place.is_editing(), texts.len()) {
                    (true, false, 1) => BROWSING,
                    (true, true, ..=VALUES) => EDITING,
                    (true, true, _) => {
                        sampled.insert(place);
                        &[]
                    }
                    _ => &[],
                };
                queue.extend(strokes.iter().map(|&next| Keys([&keys.0[..], &[next]].concat())));
            }
        }
        Ok(Crawl { screens: looked_at.len(), sampled_fields: sampled.len(), ..crawl })
    }

    /// Draws the frame that some keys lead to, and says where that is, unless it is out of scope.
    fn replay(&self, hardware: &mut Hardware, keys: &Keys) -> Option<Place> {
        let (mut app, mut now_ms) = ((self.new)(), self.rig.start_ms);
        (self.update)(&mut app, &mut hardware.lcd.frame(), None, now_ms);
        for (wait_ms, event) in keys.events() {
            now_ms = now_ms.wrapping_add(wait_ms);
            (self.update)(&mut app, &mut hardware.lcd.frame(), Some(event), now_ms);
        }
        (self.in_scope)(&app).then(|| (self.place)(&app))
    }
}
