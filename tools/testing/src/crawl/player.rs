//! Plays keys on the application.

use super::lost_letters::{LostLetters, wanted_glyphs};
use super::route::{Route, RouteStep};
use super::visits::{Visit, VisitId, Visits};
use super::{app_under_test::AppUnderTest, options::CrawlOptions, position::Position};
use crate::display::EmulatedDisplay;
use crate::stroke::{Pass, Stroke};
use crate::{Error, Keys, controls::ControlList};
use lcdtui_emulator::Screen;
use lcdtui_menu::inspect::Selected;
use lcdtui_menu::{Place, inspect};
use std::collections::{HashMap, HashSet};
use std::ops::Index;

const MOST_OTHER_KEYS: usize = 200;

/// What some keys show when they are played in full.
pub(crate) struct Shot {
    pub(crate) screen: Screen,
    pub(crate) item: Option<Selected>,
    pub(crate) lost: LostLetters,
}

/// Plays keys, and keeps a visit for each run of keys.
///
/// An application cannot be cloned, so there is only one. To continue from any visit but the last,
/// the player makes a new application and replays that visit's keys, without flushing. So no visit
/// depends on what another one did to the application's settings.
pub(crate) struct Player<'a> {
    options: &'a CrawlOptions<'a>,
    controls: &'a ControlList,
    app: &'a mut dyn AppUnderTest,
    display: EmulatedDisplay,
    visits: Visits,
    /// Routes that are known to arrive.
    routes: HashMap<VisitId, Route>,
    at: Option<VisitId>,
    now_ms: u32,
    screens: HashSet<(Place, u64)>,
    stopped_short: bool,
    error: Option<Error>,
}

impl<'a> Player<'a> {
    pub(super) fn new(
        options: &'a CrawlOptions<'a>,
        controls: &'a ControlList,
        app: &'a mut dyn AppUnderTest,
    ) -> Self {
        Self {
            options,
            controls,
            app,
            display: EmulatedDisplay::power_on(&options.setup),
            visits: Visits::default(),
            routes: HashMap::new(),
            at: None,
            now_ms: 0,
            screens: HashSet::new(),
            stopped_short: false,
            error: None,
        }
    }

    pub(crate) const fn visits(&self) -> &Visits {
        &self.visits
    }

    pub(crate) const fn controls(&self) -> &'a ControlList {
        self.controls
    }

    /// How many different screens have been looked at.
    pub(super) fn screens(&self) -> usize {
        self.screens.len()
    }

    pub(super) const fn stopped_short(&self) -> bool {
        self.stopped_short
    }

    /// Whether every flush has worked.
    pub(super) fn result(&self) -> Result<(), Error> {
        self.error.clone().map_or(Ok(()), Err)
    }

    /// The first screen in a starting state.
    pub(super) fn start(&mut self, state: usize) -> Option<VisitId> {
        self.restart(state);
        let position = self.play(&[(0, None)]);
        self.capture(state, None, position)
    }

    /// Where a key leads, unless that is out of scope or past a limit.
    pub(crate) fn step(&mut self, from: VisitId, stroke: Stroke) -> Option<VisitId> {
        if let Some((_, to)) = self[from].tried().find(|(tried, _)| *tried == stroke) {
            return to;
        }
        if !self.may_go_on(from) {
            return None;
        }
        self.go_to(from);
        let position = self.play(&stroke.passes().collect::<Vec<_>>());
        let to = self.capture(self[from].state, Some((from, stroke)), position);
        self.visits.link(from, stroke, to);
        to
    }

    /// As [`step`](Self::step), but gives the next pass if only that shows what the key did. This
    /// happens when an application draws first and handles the key afterwards.
    pub(crate) fn press(&mut self, from: VisitId, stroke: Stroke) -> Option<VisitId> {
        let to = self.step(from, stroke)?;
        if self[to].changes == self[from].changes {
            return Some(to);
        }
        let later = self.step(to, Stroke::NEXT_PASS)?;
        let (now, then) = (&self[to], &self[later]);
        let is_same = now.position.place_key() == then.position.place_key()
            && (now.picture == then.picture || now.words() == then.words());
        Some(if is_same { to } else { later })
    }

    pub(super) fn follow(&mut self, from: VisitId, strokes: &[Stroke]) -> Option<VisitId> {
        strokes.iter().try_fold(from, |at, stroke| self.step(at, *stroke))
    }

    /// Plays passes without flushing, which is many times quicker, and makes no visits. Returns how
    /// many passes it took to reach a wanted position.
    pub(super) fn search_ahead(
        &mut self,
        from: VisitId,
        passes: impl IntoIterator<Item = Pass>,
        is_wanted: impl Fn(&Position) -> bool,
    ) -> Option<usize> {
        let mut passes = passes.into_iter().peekable();
        if passes.peek().is_none() || !self.may_go_on(from) {
            return None;
        }
        self.go_to(from);
        let found = passes.map_while(|pass| self.play(&[pass])).position(|it| is_wanted(&it));
        self.at = None;
        found.map(|index| index + 1)
    }

    /// Plays keys on a new application and a new display, exactly as a test would.
    ///
    /// A visit may have been reached by shortcuts, which take less time than its keys do. Its screen
    /// can then differ in a clock, a live reading or a scrolling text.
    pub(crate) fn shoot(&mut self, state: usize, keys: &Keys) -> Result<Shot, Error> {
        self.at = None;
        self.display = EmulatedDisplay::power_on(&self.options.setup);
        self.restart(state);
        let mut last = (0, None);
        for (index, next) in keys.passes().enumerate() {
            self.pass(last);
            // The first flush tells the frame what the display can do, such as dim its light.
            if index == 0 {
                self.display.flush()?;
            }
            last = next;
        }
        let (wait_ms, event) = last;
        let now_ms = self.now_ms.wrapping_add(wait_ms);
        let mut frame = self.display.frame();
        let draw = || inspect::watch(|| self.app.update(&mut frame, event, now_ms));
        let (((), item), replaced) = lcdtui::inspect::replaced(draw);
        let wanted = wanted_glyphs(&frame);
        let report = self.display.flush()?;
        let screen = self.display.emulator().screen();
        Ok(Shot { lost: LostLetters::of(&replaced, &wanted, &screen, report), screen, item })
    }

    fn may_go_on(&mut self, from: VisitId) -> bool {
        let Visit { keys, other_keys, .. } = self[from];
        let is_near =
            self.options.most_keys.map_or(other_keys < MOST_OTHER_KEYS, |most| keys < most);
        let may = is_near && self.screens.len() < self.options.most_screens;
        self.stopped_short |= !may;
        may && self.error.is_none()
    }

    fn go_to(&mut self, id: VisitId) {
        if self.at.replace(id) == Some(id) {
            return;
        }
        let way: Vec<_> =
            self.visits.ancestors(id).take_while(|id| !self.routes.contains_key(id)).collect();
        let known = way.last().map_or(Some(id), |first| Some(self[*first].from?.0));
        let mut exact = known.and_then(|id| self.routes.get(&id)).cloned().unwrap_or_default();
        let mut quick = exact.clone();
        for visit in way.iter().rev().map(|id| &self[*id]) {
            if let Some((_, stroke)) = visit.from {
                exact.push(RouteStep::Key(stroke));
                quick.push(RouteStep::shortcut(stroke, visit.moved));
            }
        }
        let (passes, quick_passes) = (exact.passes(), quick.passes());
        if quick_passes.len() >= passes.len() {
            self.replay(id, &passes);
        } else if self.replay(id, &quick_passes).is_some_and(|at| self.is_at(id, &at)) {
            self.routes.insert(id, quick);
        } else {
            self.replay(id, &passes);
            self.routes.insert(id, exact);
        }
    }

    fn is_at(&self, id: VisitId, position: &Position) -> bool {
        let wanted = &self[id].position;
        let row = |it: &Position| it.item.as_ref().map(|item| item.row);
        position.place_key() == wanted.place_key() && row(position) == row(wanted)
    }

    fn replay(&mut self, id: VisitId, passes: &[Pass]) -> Option<Position> {
        self.restart(self[id].state);
        self.play(&[&[(0, None)], passes].concat())
    }

    fn restart(&mut self, state: usize) {
        self.app.restart(state);
        self.now_ms = self.options.setup.start_ms;
        // These last from frame to frame, and the old application may have switched them off.
        let mut frame = self.display.frame();
        frame.set_backlight(true);
        frame.set_visible(true);
    }

    /// Says where the passes lead, unless that is out of scope.
    fn play(&mut self, passes: &[Pass]) -> Option<Position> {
        let (last, before) = passes.split_last()?;
        for pass in before {
            self.pass(*pass);
        }
        let ((), item) = inspect::watch(|| self.pass(*last));
        Some(Position { place: self.app.place()?, item })
    }

    fn pass(&mut self, (wait_ms, event): Pass) {
        self.now_ms = self.now_ms.wrapping_add(wait_ms);
        self.app.update(&mut self.display.frame(), event, self.now_ms);
    }

    /// Flushes the frame, and keeps what the glass then shows as a visit.
    fn capture(
        &mut self,
        state: usize,
        from: Option<(VisitId, Stroke)>,
        position: Option<Position>,
    ) -> Option<VisitId> {
        self.at = None;
        let position = position?;
        let report = self.display.flush().map_err(|error| self.error = Some(error)).ok()?;
        let screen = self.display.emulator().screen();
        let id = self.visits.add(state, from, (position, screen, report), self.controls);
        self.screens.insert((self[id].position.place, self[id].picture.hash));
        self.at = Some(id);
        self.at
    }
}

impl Index<VisitId> for Player<'_> {
    type Output = Visit;

    fn index(&self, id: VisitId) -> &Visit {
        &self.visits[id]
    }
}

/// When the application panics, its message alone would not say how to make it happen again.
impl Drop for Player<'_> {
    fn drop(&mut self) {
        if let Some(id) = self.at.filter(|_| std::thread::panicking()) {
            eprintln!("The crawler was going on from the keys \"{:#}\".", self.visits.keys(id));
        }
    }
}
