//! Where to look for items that a change has revealed.

use super::position::Position;
use crate::{controls::ControlList, stroke::Stroke};
use std::iter;

/// A page with more items than this is searched only when their number has changed.
const SHORT_PAGE: u16 = 32;
/// On the page above, this many items are searched in each direction.
const NEAR: usize = 8;

/// Runs of keys from the position after a change: down its page, up its page, and through the pages
/// above. From outside the menu, into it.
pub(super) fn after_change(
    before: &Position,
    after: &Position,
    controls: &ControlList,
) -> Vec<Vec<Stroke>> {
    let (next, previous, back) = (controls.next(), controls.previous(), controls.back());
    let Some(item) = &after.item else {
        return vec![way(&[(controls.select(), 1), (next, NEAR)])];
    };
    let mut ways = Vec::new();
    let is_resized = before.item.as_ref().is_some_and(|it| it.items != item.items);
    if is_resized || item.items <= SHORT_PAGE {
        // With a key for only one direction, the other items are reached by wrapping round.
        let others = item.items.saturating_sub(1);
        let below = if previous.is_some() { others.saturating_sub(item.index) } else { others };
        let above = if next.is_some() { item.index } else { others };
        ways.push(way(&[(next, below.into())]));
        ways.push(way(&[(previous, above.into())]));
    }
    let pages_above = after.depth() - 1;
    if pages_above > 0 && back.is_some() {
        ways.push(way(&[(back, 1), (next, NEAR), (previous, 2 * NEAR), (back, pages_above)]));
    }
    ways
}

/// Each key so many times, unless the appliance has no such key.
fn way(runs: &[(Option<Stroke>, usize)]) -> Vec<Stroke> {
    runs.iter().flat_map(|&(stroke, count)| iter::repeat_n(stroke, count).flatten()).collect()
}
