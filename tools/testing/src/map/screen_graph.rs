//! The recording for the panel of a map that has no WebAssembly module: screens, and where each key
//! leads from them.
//!
//! It cannot hold every combination of values. So a key that changes one leads back to a node with the
//! old value, and its edge says that a change was lost.

use crate::crawl::{Coverage, PlaceKey, Player, Visit, VisitId, Visits};
use crate::{controls::ControlList, crawl::Picture, stroke::Stroke};
use std::collections::{HashMap, HashSet};
use std::rc::Rc;

/// So many more values of a field are recorded than the crawl has tried.
const MORE_VALUES: usize = 8;

pub(super) struct Node {
    pub(super) picture: Rc<Picture>,
    pub(super) is_editing: bool,
    /// The first node of the same item, however its page is scrolled.
    pub(super) item: usize,
    /// How many pages are open: none outside the menu.
    pub(super) depth: usize,
    pub(super) edges: Vec<Edge>,
}

pub(super) struct Edge {
    pub(super) stroke: Stroke,
    pub(super) to: Landing,
}

/// A screen that the application really showed, and how the recording goes on from it.
pub(super) struct Landing {
    pub(super) picture: Rc<Picture>,
    /// `None` where the recording ends.
    pub(super) node: Option<usize>,
    pub(super) loss: Loss,
}

/// What a node lacks, compared with the state that the application was really in.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Loss {
    Nothing,
    /// A part of an open edit. Cancelling the edit makes the recording true again.
    Draft,
    /// A stored value, or the effect of an action.
    Change,
}

/// A starting state, a place, and the row of the selection.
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
    /// The keys that step a value.
    steps: Vec<Stroke>,
}

fn window(visit: &Visit) -> Window {
    (visit.state, visit.position.place_key(), visit.position.item.as_ref().map(|item| item.row))
}

/// What tells two screens in one window apart.
fn detail(visit: &Visit) -> (Window, String) {
    let detail = match &visit.position.item {
        _ if visit.position.is_editing() => {
            format!("{} {}", visit.picture.hash, visit.position.value())
        }
        Some(_) => String::new(),
        None => visit.words().to_owned(),
    };
    (window(visit), detail)
}

impl GraphBuilder {
    pub(super) fn new(visits: &Visits, coverage: &Coverage, controls: &ControlList) -> Self {
        let hidden_state = coverage.hidden_state_pages.iter().chain(&coverage.not_covered);
        let mut nodes = Self {
            ready: coverage.places.iter().copied().collect(),
            hidden_state: hidden_state.clone().copied().collect(),
            steps: controls.steps().collect(),
            ..Self::default()
        };
        let places = coverage.places.iter().map(|(first, _)| first);
        for &id in places.chain(&coverage.values) {
            if !nodes.by_detail.contains_key(&detail(&visits[id])) {
                nodes.add(visits, id);
            }
        }
        // A right PIN looks like a wrong one on the screen, so each of its keys needs a node.
        for id in
            coverage.starts.iter().flat_map(|id| visits.ancestors(*id)).chain(hidden_state.copied())
        {
            if !nodes.by_visit.contains_key(&id) {
                nodes.add(visits, id);
            }
        }
        nodes
    }

    /// Presses every button at every node. That adds nodes: for an item in another row, and
    /// for more values.
    pub(super) fn record(&mut self, player: &mut Player<'_>) -> Vec<Node> {
        let mut recorded = Vec::new();
        while let Some(&id) = self.visits.get(recorded.len()) {
            let ready = self.ready.get(&id).copied().unwrap_or(id);
            let buttons = player.controls().shown();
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
                picture: visit.picture.clone(),
                is_editing: visit.position.is_editing(),
                item: first.copied().unwrap_or(recorded.len()),
                depth: visit.position.depth(),
                edges,
            });
        }
        recorded
    }

    /// How the recording goes on from a visit.
    pub(super) fn landing(&self, visits: &Visits, id: VisitId) -> Landing {
        let (visit, node) = (&visits[id], self.find(visits, id));
        let loss = match self.visit_of(visits, node) {
            Some(recorded) if recorded.history != visit.history => Loss::Change,
            Some(recorded) if visit.position.is_editing() && detail(recorded) != detail(visit) => {
                Loss::Draft
            }
            _ => Loss::Nothing,
        };
        Landing { picture: visit.picture.clone(), node, loss }
    }

    fn visit_of<'v>(&self, visits: &'v Visits, node: Option<usize>) -> Option<&'v Visit> {
        Some(&visits[*self.visits.get(node?)?])
    }

    /// The node that is most like a visit.
    fn find(&self, visits: &Visits, id: VisitId) -> Option<usize> {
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
        let is_editing = visit.position.is_editing();
        let like = self.visit_of(visits, self.find(visits, id));
        let is_new = like.is_some_and(|like| like.history == visit.history)
            && visit.position.item.is_some()
            && !self.by_detail.contains_key(&detail(visit))
            && (!is_editing || self.has_room(stroke, visit));
        if is_new {
            self.add(visits, id);
        }
        let mut to = self.landing(visits, id);
        // Past the last recorded value of a field, going on would make the value jump back.
        if to.loss == Loss::Draft && self.steps.contains(&stroke) {
            to.node = None;
        }
        Edge { stroke, to }
    }

    /// Counts one more value of a field, unless it has enough. A value that comes with an earlier
    /// field changed gets no node, since those would multiply.
    fn has_room(&mut self, stroke: Stroke, visit: &Visit) -> bool {
        let is_first = !self.by_window.contains_key(&window(visit));
        let count = self.more_values.entry(window(visit)).or_default();
        let has_room = is_first || self.steps.contains(&stroke) && *count < MORE_VALUES;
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
