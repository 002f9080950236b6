//! Every run of keys that has been played, as a tree.

use super::position::Position;
use crate::stroke::{PASS_MS, Stroke};
use crate::{Controls, Keys};
use lcdtui::Report;
use lcdtui_emulator::Screen;
use lcdtui_menu::inspect::Kind;
use std::hash::{DefaultHasher, Hash, Hasher};
use std::{cell::OnceCell, iter, ops::Index};

/// A visit. An earlier one has a lower number.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct VisitId(usize);

/// What a run of keys leads to.
pub(crate) struct Visit {
    /// The starting state.
    pub(crate) state: usize,
    /// The visit before the last key, and that key.
    pub(crate) from: Option<(VisitId, Stroke)>,
    pub(crate) position: Position,
    pub(crate) screen: Screen,
    /// A hash of the dots, the cursor and the backlight.
    pub(crate) picture: u64,
    pub(crate) report: Report,
    /// Whether the last key only moved the selection along its page.
    pub(crate) moved: bool,
    pub(crate) keys: usize,
    /// The keys that were neither such moves nor part of an edit.
    pub(crate) other_keys: usize,
    /// The keys that may have changed something besides where the user is.
    pub(crate) changes: usize,
    /// The keys that were tried here. One that left the scope leads to no visit.
    next: Vec<(Stroke, Option<VisitId>)>,
    words: OnceCell<String>,
}

impl Visit {
    /// The letters on the screen. Readings, clocks, bars and icons change none.
    pub(crate) fn words(&self) -> &str {
        let letters = self.screen.cells().filter_map(|cell| cell.character());
        self.words.get_or_init(|| letters.filter(|it| it.is_alphabetic()).collect())
    }

    pub(crate) fn tried(&self) -> impl Iterator<Item = (Stroke, Option<VisitId>)> {
        self.next.iter().copied()
    }

    /// Whether the key that led from here to there only moved the user, and changed no value.
    fn is_harmless(&self, stroke: Stroke, there: &Position, controls: Controls) -> bool {
        let here = &self.position;
        match (here.kind(), stroke) {
            (_, Stroke::Nothing | Stroke::NEXT_PASS) => true,
            (_, Stroke::Wait(_)) => false,
            _ if there.is_editing() => true,
            (None, _) => there.item.is_some(),
            (Some(kind), Stroke::ENTER | Stroke::RIGHT) => {
                matches!(kind, Kind::Submenu | Kind::Back)
            }
            _ => controls.strokes().contains(&stroke),
        }
    }
}

pub(crate) struct Visits {
    controls: Controls,
    all: Vec<Visit>,
}

impl Visits {
    pub(super) const fn new(controls: Controls) -> Self {
        Self { controls, all: Vec::new() }
    }

    pub(crate) const fn controls(&self) -> Controls {
        self.controls
    }

    pub(super) fn add(
        &mut self,
        state: usize,
        from: Option<(VisitId, Stroke)>,
        (position, screen, report): (Position, Screen, Report),
    ) -> VisitId {
        let (mut moved, mut keys, mut other_keys, mut changes) = (false, 0, 0, 0);
        if let Some((id, stroke)) = from {
            let before = &self[id];
            let is_move = self.controls.moves().contains(&stroke);
            moved = is_move && position.is_beside(&before.position);
            keys = before.keys + 1;
            other_keys = before.other_keys + usize::from(!moved && !before.position.is_editing());
            changes =
                before.changes + usize::from(!before.is_harmless(stroke, &position, self.controls));
        }
        let (id, next, words) = (VisitId(self.all.len()), Vec::new(), OnceCell::new());
        let picture = picture(&screen);
        self.all.push(Visit {
            state,
            from,
            position,
            screen,
            picture,
            report,
            moved,
            keys,
            other_keys,
            changes,
            next,
            words,
        });
        id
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
        let nearest = self.ancestors(id).map(|id| &self[id].position).find(|it| it.item.is_some());
        let labels = nearest.map(Position::labels).unwrap_or_default();
        let mut name: Vec<_> = labels.into_iter().map(str::to_owned).collect();
        if self[id].position.item.is_none() {
            name.push(heading(&self[id].screen));
        }
        name
    }
}

fn picture(screen: &Screen) -> u64 {
    let mut hasher = DefaultHasher::new();
    screen.cells().for_each(|cell| cell.with_cursor().dots().hash(&mut hasher));
    screen.backlight().hash(&mut hasher);
    hasher.finish()
}

/// The first row that has a word in it, without its icons.
fn heading(screen: &Screen) -> String {
    let text = |row| {
        let cells = (0..).map_while(|col| screen.cell(col, row));
        let is_text = |it: &char| it.is_alphanumeric() || it.is_ascii_graphic() || *it == '°';
        let text: String = cells.map(|it| it.character().filter(is_text).unwrap_or(' ')).collect();
        text.split_whitespace().collect::<Vec<_>>().join(" ")
    };
    let has_word = |row: &String| row.chars().filter(|it| it.is_alphabetic()).count() > 1;
    (0..screen.geometry().rows()).map(text).find(has_word).unwrap_or_else(|| "(no words)".into())
}

impl Index<VisitId> for Visits {
    type Output = Visit;

    #[expect(clippy::indexing_slicing, reason = "only `add` makes an id")]
    fn index(&self, id: VisitId) -> &Visit {
        &self.all[id.0]
    }
}
