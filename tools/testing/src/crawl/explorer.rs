//! Decides where to go next.

use super::hidden_state::{self, HiddenState};
use super::waiting::{ready, wait_for, wait_for_rare};
use super::{
    coverage::{Coverage, StartingState, Unopened},
    editing,
    known_places::KnownPlaces,
    options::CrawlOptions,
    outside_keys,
    player::Player,
    revisits,
    visits::VisitId,
};
use crate::{Error, Keys, stroke::Stroke};
use lcdtui_menu::inspect::Kind;
use std::cmp::Reverse;
use std::collections::BinaryHeap;

/// Every key is pressed on this many items at the top of a page. The others are only opened, since
/// what the other keys do in a menu does not depend on the item.
const FIRST_ITEMS: u16 = 16;

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Task {
    /// Try everything in a new place.
    Explore,
    /// See what a key from this visit has changed.
    Follow(VisitId),
    /// Look for items that a key from this visit has revealed.
    Revisit(VisitId),
    /// See where time alone leads.
    Wait,
}

/// A crawl from one start.
pub(super) struct Explorer<'s, 'a> {
    options: &'s CrawlOptions<'s>,
    player: &'s mut Player<'a>,
    coverage: &'s mut Coverage,
    known: KnownPlaces,
    /// Ordered by the number of changes, and then of keys. So each place is first reached with as many
    /// settings at their defaults as possible.
    queue: BinaryHeap<Reverse<(usize, usize, VisitId, Task)>>,
}

impl Explorer<'_, '_> {
    /// Crawls from every start.
    pub(super) fn all(
        options: &CrawlOptions<'_>,
        player: &mut Player<'_>,
    ) -> Result<Coverage, Error> {
        let starts = options.starts.iter().map(|keys| keys.parse());
        let starts = starts.collect::<Result<Vec<Keys>, _>>()?;
        let mut coverage = Coverage::default();
        for (state, (name, word)) in options.states.iter().zip(options.state_words()).enumerate() {
            let first = player.start(state);
            coverage.states.extend(first.map(|first| StartingState {
                first,
                name: (*name).to_owned(),
                word,
            }));
            for keys in starts.iter().take(if state == 0 { starts.len() } else { 1 }) {
                let Some(start) = first.and_then(|first| player.follow(first, &keys.0)) else {
                    coverage.missed_starts.push(format!("{name}{keys:#}"));
                    continue;
                };
                coverage.starts.push(start);
                let (known, queue) = (KnownPlaces::new(options.list_sample), BinaryHeap::new());
                Explorer { options, player, coverage: &mut coverage, known, queue }.run(start);
            }
        }
        if !player.stopped_short() {
            coverage.unseen_menus = outside_keys::unseen_menus(player, &coverage);
        }
        for (id, _) in &coverage.places {
            if let Some(item) = &player[*id].position.item
                && let Some(unopened) = coverage.unopened.get_mut(&item.path)
            {
                unopened.remove(item);
            }
        }
        coverage.unopened.retain(|_, unopened| unopened.count() > 0);
        player.result().map(|()| coverage)
    }

    fn run(mut self, start: VisitId) {
        self.discover(start);
        while let Some(Reverse((_, _, id, task))) = self.queue.pop() {
            match task {
                Task::Explore => self.explore(id),
                Task::Follow(from) => self.follow(from, id),
                Task::Revisit(from) => self.revisit(from, id),
                Task::Wait => self.wait(id),
            }
        }
    }

    fn add(&mut self, id: VisitId, task: Task) {
        let is_revisit = matches!(task, Task::Revisit(_) | Task::Wait);
        let changes = self.player[id].changes + usize::from(is_revisit);
        self.queue.push(Reverse((changes, self.player[id].keys, id, task)));
    }

    fn explore(&mut self, first: VisitId) {
        let was_moved_to = self.player[first].moved;
        let id = if was_moved_to { first } else { ready(self.player, first) };
        self.coverage.places.push((first, id));
        if self.player[id].position.is_editing() {
            return self.edit(id);
        }
        if self.player[id].position.is_dial() {
            let turned = editing::turn_dial(self.player, id);
            self.coverage.sampled_fields.extend(turned.sampled);
        }
        self.press_every_key(id);
        if !was_moved_to {
            self.add(first, Task::Wait);
        }
    }

    /// If the visit is to a new place, returns `true`, and queues that to be explored unless it is in
    /// the middle of a long list.
    fn discover(&mut self, id: VisitId) -> bool {
        let visit = &self.player[id];
        if self.known.has_too_many_lengths(&visit.position) {
            self.coverage
                .unvisited_lengths
                .extend(visit.position.item.iter().map(|it| it.path.clone()));
        }
        let is_new = self.known.insert(&visit.position);
        match &visit.position.item {
            Some(item) if is_new && self.is_left_unopened(id) => {
                let page = self.coverage.unopened.entry(item.path.clone());
                page.or_insert_with(|| Unopened::new(id)).insert(item);
            }
            _ if is_new => self.add(id, Task::Explore),
            _ => {}
        }
        is_new
    }

    fn press_every_key(&mut self, id: VisitId) {
        let (visit, mut entered) = (&self.player[id], None);
        let is_far_down = visit.position.item.as_ref().is_some_and(|it| it.index >= FIRST_ITEMS);
        let controls = self.player.controls();
        let select = controls.select();
        let strokes =
            if visit.moved && is_far_down { select.as_slice() } else { controls.strokes() };
        for &stroke in strokes {
            let Some(to) = self.player.press(id, stroke) else { continue };
            let there = &self.player[to];
            let outcome = Some((there.position.place, there.picture.hash));
            match stroke {
                _ if there.moved => self.scroll(to, stroke),
                // On an item, Right does as Enter does.
                Stroke::RIGHT if outcome == entered => {}
                _ => self.add(to, Task::Follow(id)),
            }
            if stroke == Stroke::ENTER {
                entered = outcome;
            }
        }
    }

    fn follow(&mut self, from: VisitId, to: VisitId) {
        let (here, there) = (&self.player[from], &self.player[to]);
        let has_changed = there.changes > here.changes;
        let stayed = there.position.place == here.position.place;
        let left_the_menu = here.position.item.is_some() && there.position.item.is_none();
        let is_new = !(stayed && left_the_menu) && self.discover(to);
        if has_changed && left_the_menu && !stayed && !is_new {
            self.coverage.known_screens_after_change.push(to);
        }
        if stayed && !is_new {
            match hidden_state::judge(self.player, from, to) {
                HiddenState::Harmless => {}
                HiddenState::NotCovered => return self.coverage.not_covered.push(to),
                HiddenState::SinglePage(exits) => {
                    self.coverage.hidden_state_pages.push(to);
                    return exits.into_iter().for_each(|exit| _ = self.discover(exit));
                }
            }
        }
        if has_changed && (!is_new || self.player[to].position.item.is_some()) {
            self.add(to, Task::Revisit(from));
        }
    }

    /// Goes on to the end of the page, or to an item that is known. The middle of a long list is
    /// looked at, but not opened.
    fn scroll(&mut self, mut at: VisitId, stroke: Stroke) {
        while self.player[at].moved && self.known.is_new(&self.player[at].position) {
            self.discover(at);
            let Some(next) = self.player.step(at, stroke) else { return };
            at = next;
        }
        self.discover(at);
    }

    /// Whether this is in the middle of a long list. The first entries and the last are opened, and so
    /// is any entry of another kind than the one before it, such as the first file after the folders.
    fn is_left_unopened(&self, id: VisitId) -> bool {
        let visit = &self.player[id];
        let kind_before = || self.player.visits().last_item(visit.from?.0)?.kind();
        visit.position.item.as_ref().filter(|_| !visit.position.is_editing()).is_some_and(|item| {
            let is_middle = |(index, len)| index >= self.options.list_sample && index + 1 < len;
            item.list.is_some_and(is_middle) && kind_before() == Some(item.kind)
        })
    }

    fn edit(&mut self, id: VisitId) {
        let edited = editing::explore(self.player, id);
        for &value in &edited.values {
            self.known.insert(&self.player[value].position);
        }
        for end in edited.ends {
            self.add(end, Task::Follow(id));
        }
        self.coverage.values.extend(edited.values);
        self.coverage.sampled_fields.extend(edited.sampled);
    }

    /// A key may have changed the items around its own, or those of the pages above, or have started
    /// something that takes time.
    fn revisit(&mut self, from: VisitId, id: VisitId) {
        let (before, after) = (&self.player[from].position, &self.player[id].position);
        let only_stored_a_value = before.kind() == Some(Kind::Editor);
        for way in revisits::after_change(before, after, self.player.controls()) {
            self.search(id, &way);
        }
        if !only_stored_a_value {
            self.wait_for_new_place(id);
        }
    }

    /// Discovers each new place along a way.
    fn search(&mut self, mut at: VisitId, mut way: &[Stroke]) -> Option<()> {
        loop {
            let passes = way.iter().flat_map(|stroke| stroke.passes());
            let count = self.player.search_ahead(at, passes, |it| self.known.is_new(it))?;
            let (part, rest) = way.split_at_checked(count)?;
            (at, way) = (self.player.follow(at, part)?, rest);
            match part.last() {
                Some(&stroke) if self.player[at].moved => self.scroll(at, stroke),
                _ => _ = self.discover(at),
            }
        }
    }

    /// A page of a menu seldom leads anywhere by itself, but any other screen may.
    fn wait(&mut self, id: VisitId) {
        let here = &self.player[id].position;
        if here.item.is_some() {
            return self.wait_for_new_place(id);
        }
        let (place, patience_ms) = (here.place, self.options.patience_ms);
        if let Some(later) = wait_for(self.player, id, patience_ms, |it| it.place != place) {
            if !self.discover(later) {
                self.wait_for_new_place(later);
            }
        } else if let Some(later) = self.player.step(id, Stroke::Wait(patience_ms))
            && self.player[later].words() != self.player[id].words()
        {
            // The words have changed but the place has not. The new screen may take other keys.
            let later = ready(self.player, later);
            self.press_every_key(later);
        }
    }

    fn wait_for_new_place(&mut self, id: VisitId) {
        let patience_ms = self.options.patience_ms;
        if let Some(later) = wait_for_rare(self.player, id, patience_ms, |it| self.known.is_new(it))
        {
            self.discover(later);
        }
    }
}
