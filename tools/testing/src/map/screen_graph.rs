//! The recording that the panel walks: screens, and where each key leads from them.

use crate::crawl::{Coverage, PlaceKey, Player, Visit, VisitId, Visits};
use crate::{Controls, Screen, stroke::Stroke};
use std::collections::{HashMap, HashSet};

/// So many more values of a field are recorded than the crawl has tried.
const MORE_VALUES: usize = 8;

pub(super) struct Node {
    pub(super) screen: Screen,
    /// The first station of the same item, however its page is scrolled.
    pub(super) item: usize,
    /// How many pages are open: none outside the menu.
    pub(super) depth: usize,
    pub(super) edges: Vec<Edge>,
}

pub(super) struct Edge {
    pub(super) stroke: Stroke,
    /// What the key really showed.
    pub(super) screen: Screen,
    /// The station from which the recording goes on, if it does.
    pub(super) to: Option<usize>,
    /// Whether that station lacks a change that the key made.
    pub(super) forgets: bool,
}

/// A starting state, a spot, and the row of the selection.
type Window = (usize, PlaceKey, Option<u8>);

#[derive(Default)]
pub(super) struct GraphBuilder {
    visits: Vec<VisitId>,
    by_visit: HashMap<VisitId, usize>,
    by_detail: HashMap<(Window, String), usize>,
    by_window: HashMap<Window, usize>,
    by_place_key: HashMap<(usize, PlaceKey), usize>,
    more_values: HashMap<Window, usize>,
    /// The visit from which a place takes keys.
    ready: HashMap<VisitId, VisitId>,
    hidden_state: HashSet<VisitId>,
}

/// The panel has one button for each meaning.
pub(super) fn buttons(controls: Controls) -> impl Iterator<Item = Stroke> {
    let is_spare =
        move |it: &Stroke| controls == Controls::All && [Stroke::CW, Stroke::CCW].contains(it);
    controls.strokes().iter().copied().filter(move |stroke| !is_spare(stroke))
}

fn window(visit: &Visit) -> Window {
    (visit.state, visit.position.place_key(), visit.position.item.as_ref().map(|item| item.row))
}

/// What tells two screens in one window apart.
fn detail(visit: &Visit) -> (Window, String) {
    let detail = match &visit.position.item {
        _ if visit.position.is_editing() => format!("{} {}", visit.picture, visit.position.value()),
        Some(_) => String::new(),
        None => visit.words().to_owned(),
    };
    (window(visit), detail)
}

impl GraphBuilder {
    pub(super) fn new(visits: &Visits, coverage: &Coverage) -> Self {
        let hidden_state = coverage.hidden_state_pages.iter().chain(&coverage.not_covered);
        let mut nodes = Self {
            ready: coverage.places.iter().copied().collect(),
            hidden_state: hidden_state.clone().copied().collect(),
            ..Self::default()
        };
        let places = coverage.places.iter().map(|(first, _)| first);
        for &id in places.chain(&coverage.values) {
            if !nodes.by_detail.contains_key(&detail(&visits[id])) {
                nodes.add(visits, id);
            }
        }
        // The way through a lock looks like any other, so each of its keys needs a station.
        for id in
            coverage.starts.iter().flat_map(|id| visits.ancestors(*id)).chain(hidden_state.copied())
        {
            if !nodes.by_visit.contains_key(&id) {
                nodes.add(visits, id);
            }
        }
        nodes
    }

    /// Presses every button at every station. That adds stations: for an item in another row, and
    /// for more values.
    pub(super) fn record(&mut self, player: &mut Player<'_>) -> Vec<Node> {
        let mut recorded = Vec::new();
        while let Some(&id) = self.visits.get(recorded.len()) {
            let ready = self.ready.get(&id).copied().unwrap_or(id);
            let buttons: Vec<_> = buttons(player.controls()).collect();
            let mut steps: Vec<_> =
                buttons.iter().map(|&it| (it, player.press(ready, it))).collect();
            let is_extra = |&(stroke, to): &(Stroke, Option<VisitId>)| match (stroke, to) {
                (Stroke::NEXT_PASS, _) => false,
                (Stroke::Wait(_), Some(to)) => {
                    player[to].position.place != player[id].position.place
                }
                (Stroke::Spin(_), _) => true,
                (_, to) => {
                    !buttons.contains(&stroke)
                        && to.is_some_and(|to| self.by_visit.contains_key(&to))
                }
            };
            steps.extend(player[id].tried().filter(is_extra));
            let edges = steps
                .into_iter()
                .filter_map(|(stroke, to)| Some(self.edge(player.visits(), stroke, to?)));
            let (edges, visit) = (edges.collect(), &player[id]);
            let first = self.by_place_key.get(&(visit.state, visit.position.place_key()));
            recorded.push(Node {
                screen: visit.screen.clone(),
                item: first.copied().unwrap_or(recorded.len()),
                depth: visit.position.item.as_ref().map_or(0, |item| item.path.len() + 1),
                edges,
            });
        }
        recorded
    }

    /// The station that is most like a visit.
    pub(super) fn find(&self, visits: &Visits, id: VisitId) -> Option<usize> {
        let visit = &visits[id];
        let same = self.by_visit.get(&id).or_else(|| self.by_detail.get(&detail(visit)));
        let is_beyond = visit.from.is_some_and(|(from, _)| {
            self.hidden_state.contains(&from) && visits[from].position.place == visit.position.place
        });
        let like = || {
            let like = self.by_window.get(&window(visit));
            like.or_else(|| self.by_place_key.get(&(visit.state, visit.position.place_key())))
        };
        same.or_else(|| like().filter(|_| !is_beyond)).copied()
    }

    fn edge(&mut self, visits: &Visits, stroke: Stroke, id: VisitId) -> Edge {
        let visit = &visits[id];
        let like =
            self.find(visits, id).and_then(|index| self.visits.get(index)).map(|id| &visits[*id]);
        let Some(like) = like else {
            return Edge { stroke, screen: visit.screen.clone(), to: None, forgets: false };
        };
        let (is_editing, is_unchanged) =
            (visit.position.is_editing(), visit.changes == like.changes);
        let is_new = is_unchanged
            && visit.position.item.is_some()
            && !self.by_detail.contains_key(&detail(visit))
            && (!is_editing || self.has_room(visits, stroke, visit));
        if is_new {
            self.add(visits, id);
        }
        let forgets = !is_new && visit.picture != like.picture && (is_editing || !is_unchanged);
        // Past the last recorded value of a field, going on would make the value jump back.
        let ends = forgets && is_editing && visits.controls().steps().contains(&stroke);
        let to = self.find(visits, id).filter(|_| !ends);
        Edge { stroke, screen: visit.screen.clone(), to, forgets }
    }

    /// Counts one more value of a field, unless it has enough. A value that comes with an earlier
    /// field changed gets no station, since those would multiply.
    fn has_room(&mut self, visits: &Visits, stroke: Stroke, visit: &Visit) -> bool {
        let is_first = !self.by_window.contains_key(&window(visit));
        let count = self.more_values.entry(window(visit)).or_default();
        let has_room =
            is_first || visits.controls().steps().contains(&stroke) && *count < MORE_VALUES;
        *count += usize::from(has_room);
        has_room
    }

    fn add(&mut self, visits: &Visits, id: VisitId) {
        let (visit, index) = (&visits[id], self.visits.len());
        self.visits.push(id);
        self.by_visit.insert(id, index);
        self.by_detail.entry(detail(visit)).or_insert(index);
        self.by_window.entry(window(visit)).or_insert(index);
        self.by_place_key.entry((visit.state, visit.position.place_key())).or_insert(index);
    }
}
