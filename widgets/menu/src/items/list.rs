//! Items that are made on demand.

use crate::nav::identity::{IdKind, MatchCount};
use crate::pass::progress::{Goal, ItemAttrs};
use crate::ui::Ui;
use core::ops::Range;

impl Ui<'_> {
    /// `len` items that are made on demand: `item` names exactly one for the index that it is given.
    ///
    /// A long list costs no more RAM or time than a short one. Give each item a [key](Self::key) if the
    /// list can change: when the selected one has moved, it is then searched for once. Leave an item
    /// out by shortening the list, not by hiding it. A page holds up to 65,535 rows.
    pub fn list(&mut self, len: u16, mut item: impl FnMut(&mut Self, u16)) {
        self.run_list(len, &mut item);
    }

    fn run_list(&mut self, len: u16, item: &mut dyn FnMut(&mut Self, u16)) {
        let len = len.min(self.pass().room());
        let list = ItemAttrs { id_kind: IdKind::List, list_len: len, ..*self.pass().attrs() };
        let at = |index: u16| {
            let mut attrs = list;
            attrs.skip(index);
            attrs
        };
        let (has_arrived, (page, scan)) = (self.pass().has_arrived(), self.page());
        if has_arrived
            && let Some(last) = page.index.saturating_sub(list.index()).min(len).checked_sub(1)
        {
            scan.note(&at(last), false);
        }
        for index in self.needed(&list) {
            if self.pass().goal() != Goal::Over {
                *self.pass().attrs() = at(index);
                probe!(list(index));
                item(self, index);
            }
        }
        *self.pass().attrs() = list;
        self.pass().advance(len);
    }

    /// The indices of a list that this pass has to see.
    fn needed(&mut self, list: &ItemAttrs) -> Range<u16> {
        let (len, before) = (if list.hidden { 0 } else { list.list_len }, list.before);
        let goal = if self.pass().has_arrived() { self.pass().goal() } else { Goal::Act };
        let (cursor, rows) = (self.nav().extent().cursor, self.painter().window().rows.max(1));
        let (page, halves) = (self.page().0, u8::from(list.shape.rows > 1));
        let (wanted, first) = match (goal, page.selected.id_kind()) {
            (Goal::Search, IdKind::Keyed) => return 0..len,
            (Goal::Check | Goal::Search, IdKind::List) if len <= MatchCount::SHORT_LIST => {
                return 0..len;
            }
            (Goal::Pick, _) => (cursor, before.visible),
            (Goal::Draw, _) => {
                let index = |row: u16| {
                    row.saturating_sub(before.rows).saturating_add(halves.into()) >> halves
                };
                return index(page.top)..index(page.top.saturating_add(rows.into())).min(len);
            }
            _ => (page.index, before.all),
        };
        wanted.saturating_sub(first)..wanted.saturating_add(1).saturating_sub(first).min(len)
    }
}
