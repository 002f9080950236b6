//! Where to look for items that a change has revealed.

use super::position::Position;
use crate::{Controls, stroke::Stroke};

/// A page with more items than this is searched only when their number has changed.
const SHORT_PAGE: u16 = 32;
/// On the page above, this many items are searched in each direction.
const NEAR: usize = 8;

/// Runs of keys from the position after a change: down its page, up its page, and through the pages
/// above. From outside the menu, into it.
pub(super) fn after_change(
    before: &Position,
    after: &Position,
    controls: Controls,
) -> Vec<Vec<Stroke>> {
    let [next, previous] = controls.moves();
    let Some(item) = &after.item else {
        return vec![[&[Stroke::ENTER][..], &[next; NEAR]].concat()];
    };
    let mut ways = Vec::new();
    let is_resized = before.item.as_ref().is_some_and(|it| it.items != item.items);
    if is_resized || item.items <= SHORT_PAGE {
        ways.push(vec![next; item.items.saturating_sub(item.index + 1).into()]);
        ways.push(vec![previous; item.index.into()]);
    }
    if !item.path.is_empty() {
        let (back, to_the_top) = ([controls.back()], vec![controls.back(); item.path.len()]);
        ways.push([&back[..], &[next; NEAR], &[previous; 2 * NEAR], &to_the_top].concat());
    }
    ways
}
