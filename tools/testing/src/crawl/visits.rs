//! Every run of keys that has been played, as a tree.

use super::picture::{Picture, PictureCache};
use super::position::Position;
use crate::stroke::{PASS_MS, Stroke};
use crate::{Keys, controls::ControlList};
use lcdtui::Report;
use lcdtui_emulator::Screen;
use lcdtui_menu::{Place, inspect::Kind};
use std::collections::HashMap;
use std::hash::{DefaultHasher, Hash, Hasher};
use std::{iter, ops::Index, rc::Rc};

/// A visit. An earlier one has a lower number.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct VisitId(usize);

/// What a run of keys leads to.
pub(crate) struct Visit {
    /// The starting state.
    pub(crate) state: usize,
    /// The visit before the last key, and that key.
    pub(crate) from: Option<(VisitId, Stroke)>,
    pub(crate) position: Rc<Position>,
    pub(crate) picture: Rc<Picture>,
    pub(crate) report: Report,
    /// Whether the last key only moved the selection along its page.
    pub(crate) moved: bool,
    pub(crate) keys: usize,
    /// The keys that were neither such moves nor part of an edit.
    pub(crate) other_keys: usize,
    /// The keys and waits that may have changed something besides where the user is.
    pub(crate) changes: usize,
    /// A hash of the values that were set and the actions that were run on the way here.
    pub(crate) history: u64,
    /// The keys that were tried here. One that left the scope leads to no visit.
    next: Vec<(Stroke, Option<VisitId>)>,
}

impl Visit {
    pub(crate) fn words(&self) -> &str {
        self.picture.words()
    }

    pub(crate) fn tried(&self) -> impl Iterator<Item = (Stroke, Option<VisitId>)> {
        self.next.iter().copied()
    }

    /// Whether the key that led from here to there only moved the user, and changed no value.
    fn is_harmless(&self, stroke: Stroke, there: &Position, controls: &ControlList) -> bool {
        let here = &self.position;
        match (here.kind(), stroke) {
            (_, Stroke::Nothing | Stroke::NEXT_PASS) => true,
            (_, Stroke::Wait(_)) => false,
            _ if there.is_editing() => true,
            (None, _) => there.item.is_some(),
            (Some(Kind::OpenPage), _) => there.place != here.place,
            _ if here.is_dial() => there.place != here.place || there.value() == here.value(),
            (Some(kind), Stroke::ENTER | Stroke::RIGHT) => {
                matches!(kind, Kind::Submenu | Kind::Page | Kind::Back)
            }
            _ => controls.strokes().contains(&stroke),
        }
    }
}

/// A large crawl makes many visits to each screen, so they share their pictures and positions.
#[derive(Default)]
pub(crate) struct Visits {
    all: Vec<Visit>,
    pictures: PictureCache,
    positions: HashMap<Place, Vec<Rc<Position>>>,
}

impl Visits {
    pub(super) fn add(
        &mut self,
        state: usize,
        from: Option<(VisitId, Stroke)>,
        (position, screen, report): (Position, Screen, Report),
        controls: &ControlList,
    ) -> VisitId {
        let mut visit = Visit {
            state,
            from,
            position: self.share(position),
            picture: self.pictures.share(screen),
            report,
            moved: false,
            keys: 0,
            other_keys: 0,
            changes: 0,
            history: 0,
            next: Vec::new(),
        };
        if let Some((id, stroke)) = from {
            let before = &self[id];
            let is_move = controls.moves().any(|it| it == stroke);
            let is_change = !before.is_harmless(stroke, &visit.position, controls);
            visit.moved = is_move && visit.position.is_beside(&before.position);
            visit.keys = before.keys + 1;
            visit.other_keys =
                before.other_keys + usize::from(!visit.moved && !before.position.is_editing());
            visit.changes = before.changes + usize::from(is_change);
            visit.history = before.history;
            if is_change && self.has_effect(id, stroke, &visit) {
                let mut hasher = DefaultHasher::new();
                let (item, value) = (before.position.place_key(), before.position.value());
                (before.history, item, value, stroke).hash(&mut hasher);
                visit.history = hasher.finish();
            }
        }
        self.all.push(visit);
        VisitId(self.all.len() - 1)
    }

    /// Whether a key that may have changed something counts in the [history](Visit::history).
    fn has_effect(&self, from: VisitId, stroke: Stroke, after: &Visit) -> bool {
        let before = &self[from];
        let closed =
            || self.ancestors(from).map(|id| &self[id]).find(|it| !it.position.is_editing());
        match before.position.kind() {
            _ if matches!(stroke, Stroke::Wait(_)) => false,
            // A key that leads to another place is known by that place.
            None | Some(Kind::OpenPage) => {
                after.position.place == before.position.place && after.picture != before.picture
            }
            Some(Kind::Locked) => false,
            Some(Kind::Editor | Kind::Text | Kind::Toggle) => closed().is_none_or(|closed| {
                closed.position.value() != after.position.value()
                    || closed.position.place != after.position.place
            }),
            // A question that is answered with no other key gets its first answer, which is No.
            Some(Kind::Question) => closed().is_none_or(|closed| before.keys > closed.keys + 1),
            Some(_) => true,
        }
    }

    fn share(&mut self, position: Position) -> Rc<Position> {
        /// A live value makes a new position on every visit, so only the latest are compared.
        const COMPARED: usize = 16;
        let known = self.positions.entry(position.place).or_default();
        if let Some(same) = known.iter().rev().take(COMPARED).find(|it| ***it == position) {
            return same.clone();
        }
        let position = Rc::new(position);
        known.push(position.clone());
        position
    }

    pub(super) fn link(&mut self, from: VisitId, stroke: Stroke, to: Option<VisitId>) {
        if let Some(visit) = self.all.get_mut(from.0) {
            visit.next.push((stroke, to));
        }
    }

    pub(crate) fn ids(&self) -> impl Iterator<Item = VisitId> + use<> {
        (0..self.all.len()).map(VisitId)
    }

    /// A visit, and those on the way to it, back to the start.
    pub(crate) fn ancestors(&self, id: VisitId) -> impl Iterator<Item = VisitId> {
        iter::successors(Some(id), |id| Some(self[*id].from?.0))
    }

    /// The position of a visit if an item is selected there, or else the last such on the way to it.
    pub(crate) fn last_item(&self, id: VisitId) -> Option<&Position> {
        self.ancestors(id).map(|id| &*self[id].position).find(|it| it.item.is_some())
    }

    pub(crate) fn keys(&self, id: VisitId) -> Keys {
        let mut strokes: Vec<_> =
            self.ancestors(id).filter_map(|id| Some(self[id].from?.1)).collect();
        strokes.reverse();
        strokes.dedup_by(|later, earlier| match (*earlier, *later) {
            (Stroke::NEXT_PASS, Stroke::Wait(ms)) => {
                *earlier = Stroke::Wait(ms.saturating_add(PASS_MS));
                true
            }
            _ => false,
        });
        Keys(strokes)
    }

    /// The labels that lead to the selected item. Any other screen is named by its first row of
    /// text, after the item that it was opened from.
    pub(crate) fn name(&self, id: VisitId) -> Vec<String> {
        let labels = self.last_item(id).map(Position::labels).unwrap_or_default();
        let mut name: Vec<_> = labels.into_iter().map(str::to_owned).collect();
        if self[id].position.item.is_none() {
            name.push(self[id].picture.heading());
        }
        name
    }
}

impl Index<VisitId> for Visits {
    type Output = Visit;

    #[expect(clippy::indexing_slicing, reason = "only `add` makes an id")]
    fn index(&self, id: VisitId) -> &Visit {
        &self.all[id.0]
    }
}
