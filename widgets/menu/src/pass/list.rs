//! Calling only those items of a list that a pass needs.

use super::{Goal, ItemAttrs, Pass};
use crate::nav::Page;
use crate::nav::identity::{IdKind, MatchCount};
use core::ops::Range;

/// One pass over a list.
pub(crate) struct ListRun {
    /// What was said of the list holds for each of its items.
    first: ItemAttrs,
    /// The indices that have yet to be called.
    needed: Range<u16>,
}

impl ListRun {
    /// Starts a list of `len` items, on a page with this cursor and a window of so many rows.
    pub(crate) fn begin(pass: &mut Pass<'_>, len: u16, page: &Page, cursor: u16, rows: u8) -> Self {
        let mut first = *pass.next();
        first.id.kind = IdKind::Listed;
        first.list_len = len.min(pass.room());
        let goal = pass.has_arrived().then(|| pass.goal());
        let list = Self { first, needed: needed(&first, goal, page, cursor, rows) };

        let above_selection = page.index.saturating_sub(first.index());
        let last_above = above_selection.min(first.list_len).checked_sub(1);
        if let Some(last) = last_above.filter(|_| pass.has_arrived()) {
            pass.scan().note_earlier(&list.at(last));
            if above_selection >= first.list_len && page.selected.id().is_keyed() {
                pass.scan().matches.add_repeat();
            }
        }
        list
    }

    /// Makes the pass ready for the next item that it needs, and gives its index. After the last, it
    /// moves the pass beyond the list.
    pub(crate) fn next(&mut self, pass: &mut Pass<'_>) -> Option<u16> {
        let index = self.needed.next().filter(|_| pass.goal() != Goal::Over);
        *pass.next() = self.at(index.unwrap_or(0));
        if index.is_none() {
            pass.advance(self.first.list_len);
        }
        index
    }

    fn at(&self, index: u16) -> ItemAttrs {
        let mut attrs = self.first;
        attrs.skip(index);
        attrs
    }
}

/// The indices that a pass has to see. It has no goal here if the list is on the way to its page.
fn needed(first: &ItemAttrs, goal: Option<Goal>, page: &Page, cursor: u16, rows: u8) -> Range<u16> {
    let len = if first.hidden { 0 } else { first.list_len };
    let before = first.before;
    match (goal, page.selected.id().kind) {
        (Some(Goal::Search), IdKind::Keyed) => 0..len,
        (Some(Goal::Check | Goal::Search), IdKind::Listed) if len <= MatchCount::SHORT_LIST => {
            0..len
        }
        // The pass ends at the first item that it picks.
        (Some(Goal::Pick), _) => cursor.saturating_sub(before.visible)..len,
        (Some(Goal::Draw), _) => {
            let index_at = |row: u16| {
                let row = row.saturating_sub(before.rows);
                if first.shape.rows > 1 { row.div_ceil(2) } else { row }
            };
            index_at(page.top)..index_at(page.top.saturating_add(rows.max(1).into())).min(len)
        }
        _ => {
            let end = page.index.saturating_add(1).saturating_sub(before.all);
            page.index.saturating_sub(before.all)..end.min(len)
        }
    }
}
