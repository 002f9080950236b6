//! The values to try in an editor.
//!
//! The values of each field are tried with the other fields left alone, and the next field is entered
//! with the widest value so far. So the cost is the sum over the fields, not their product, and the
//! widest whole value is still seen.

use super::{player::Player, visits::VisitId};
use crate::stroke::Stroke;
use lcdtui_menu::Place;
use std::collections::{HashMap, HashSet, VecDeque};

/// The most steps in each direction.
const STEPS: usize = 64;
/// The steps in each direction in a long range of numbers, whose two ends are tried too.
const NUMBER_STEPS: usize = 2;
/// A field with no more positions than this is never sampled.
const FEW_POSITIONS: usize = 12;
/// Fields after this many, as in a long text, are only passed through on the way to the last.
const SWEPT_FIELDS: usize = 8;
const MOST_FIELDS: usize = 1024;

/// The visits that exploring an edit has made.
#[derive(Default)]
pub(super) struct Edited {
    /// The values that were swept.
    pub(super) values: Vec<VisitId>,
    /// The screens after each commit, and after cancelling.
    pub(super) ends: Vec<VisitId>,
    pub(super) sampled: HashSet<Place>,
}

struct EditExplorer<'w, 'a> {
    player: &'w mut Player<'a>,
    edited: Edited,
    /// The widest value with which each field has been entered.
    widths: HashMap<Place, usize>,
    /// The sizes of the fields that have been swept.
    sizes: HashSet<usize>,
    /// Whether the last field that was passed needed a step before Enter.
    needs_step: bool,
}

/// Tries the values of an edit that has just begun.
pub(super) fn explore(player: &mut Player<'_>, first: VisitId) -> Edited {
    let mut editor = EditExplorer::new(player);
    editor.is_progress(first);
    let mut fields = VecDeque::from([first]);
    for count in 0..MOST_FIELDS {
        let Some(field) = fields.pop_front() else { break };
        match (count >= SWEPT_FIELDS).then(|| editor.pass_through(field)).flatten() {
            Some(next) => fields.push_back(next),
            None => fields.extend(editor.sweep(field)),
        }
    }
    let cancelled =
        editor.player.controls().back().and_then(|back| editor.player.step(first, back));
    editor.edited.ends.extend(cancelled);
    editor.edited
}

/// Tries the values of a dial. Its other fields are places of their own, and it has no commit.
pub(super) fn turn_dial(player: &mut Player<'_>, dial: VisitId) -> Edited {
    let mut editor = EditExplorer::new(player);
    editor.values(dial);
    editor.edited
}

impl<'p, 'a> EditExplorer<'p, 'a> {
    fn new(player: &'p mut Player<'a>) -> Self {
        let (edited, widths, sizes) = Default::default();
        Self { player, edited, widths, sizes, needs_step: false }
    }

    /// Presses Enter on each value of a field, and gives the fields that follow.
    fn sweep(&mut self, field: VisitId) -> Vec<VisitId> {
        let values = self.values(field);
        let select = self.player.controls().select();
        let entered = values.iter().filter_map(|value| self.player.press(*value, select?));
        let entered: Vec<_> = entered.collect();
        let (mut fields, ends): (Vec<_>, Vec<_>) =
            entered.into_iter().partition(|id| self.player[*id].position.is_editing());
        self.edited.values.extend(values);
        self.edited.ends.extend(ends);
        fields.sort_by_key(|id| std::cmp::Reverse(self.width(*id)));
        fields.retain(|id| self.is_progress(*id));
        fields
    }

    /// Goes to the next field with as few keys as possible.
    fn pass_through(&mut self, field: VisitId) -> Option<VisitId> {
        let controls = self.player.controls();
        let (step, select) = (controls.steps().next()?, controls.select()?);
        for needs_step in [self.needs_step, !self.needs_step] {
            let strokes = if needs_step { &[step, select][..] } else { &[select] };
            if let Some(next) = self.player.follow(field, strokes)
                && self.player[next].position.is_editing()
                && self.is_progress(next)
            {
                self.edited.sampled.insert(self.player[field].position.place);
                self.needs_step = needs_step;
                return Some(next);
            }
        }
        None
    }

    /// Every value of a field, or else some near the first and both ends.
    fn values(&mut self, field: VisitId) -> Vec<VisitId> {
        let position = &self.player[field].position;
        let (place, item) = (position.place, position.item.as_ref());
        let size = item.and_then(|item| item.field).map_or(usize::MAX, |(_, size)| size as usize);
        let parameter = item.and_then(|item| item.parameter.as_ref());
        let has_choices = parameter.is_some_and(|it| !it.choices.is_empty());
        let is_number = parameter.is_some_and(|it| it.step.is_some());
        let is_plain = !self.sizes.insert(size) || is_number;

        let mut values = vec![field];
        for stroke in self.player.controls().steps() {
            let mut at = field;
            for steps in 1.. {
                if values.len() >= size {
                    return values;
                }
                let Some(next) = self.player.step(at, stroke) else { break };
                let (before, after) = (&self.player[at], &self.player[next]);
                let is_stuck = after.position.value() == before.position.value()
                    && after.picture == before.picture;
                if is_stuck || after.position.place != place {
                    break;
                }
                let has_no_new_words = is_plain || after.words() == self.player[field].words();
                let is_long = size > FEW_POSITIONS && !has_choices && has_no_new_words;
                values.push(next);
                at = next;
                if steps >= if is_long { NUMBER_STEPS } else { STEPS } {
                    break;
                }
            }
        }
        if values.len() < size {
            self.edited.sampled.insert(place);
            let spins = [Stroke::SPIN_CW, Stroke::SPIN_CCW];
            values.extend(spins.into_iter().filter_map(|spin| self.player.step(field, spin)));
        }
        values
    }

    fn width(&self, id: VisitId) -> usize {
        self.player[id].position.value().chars().count()
    }

    /// Whether a field is new, or has a wider value than before, as a text has when it grows.
    fn is_progress(&mut self, id: VisitId) -> bool {
        let (place, width) = (self.player[id].position.place, self.width(id));
        let is_progress = self.widths.get(&place).is_none_or(|widest| width > *widest);
        if is_progress {
            self.widths.insert(place, width);
        }
        is_progress
    }
}
