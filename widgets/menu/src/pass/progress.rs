//! What a pass is for, which item it has come to, and what that item is to do.

use super::PageScan;
use super::attrs::{Count, ItemAttrs};
use crate::input::Command;
use crate::nav::Page;
use crate::nav::identity::{CallSite, Id, IdKind, ItemId, Relative, Tracker};
use crate::render::Shape;
use crate::seen::LabelHash;
use lcdtui::{View, Widget};
use lcdtui_input::Event;

/// What a pass is to do on its page.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Goal {
    /// Nothing more: the rest of the items do not matter.
    Over,
    /// Count the items, and look for the selected one.
    Check,
    /// The same, and look for its key through whole lists.
    Search,
    /// Select the first item from the cursor on that is [wanted](Request::wanted).
    Pick,
    /// Give the command to the selected item.
    Act,
    /// Tell the selected item that what it has open is ending.
    End,
    Draw,
}

/// What an item is to do in this pass.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Role {
    None,
    /// It is open, so the pass goes on with its items.
    Descend,
    /// The user has chosen it.
    Chosen,
    /// It has an edit open, and gets this frame's command.
    Editing,
    /// What it has open is being closed.
    End,
    Draw,
}

type IsPart = fn(&ItemId, u32) -> bool;

/// What the passes of a frame are given.
pub(crate) struct Request {
    /// What the selected item is to act on.
    pub(crate) command: Command,
    /// The event that the command came from.
    pub(crate) event: Option<Event>,
    /// Hook: set by `go_to`, so that other programs link no parts of paths. [`Goal::Pick`] selects only
    /// an item for which this holds, given the part.
    pub(crate) wanted: Option<(IsPart, u32)>,
}

/// The progress of one run of the application's closure.
// What is used most comes first, where 8-bit chips reach it in one instruction.
#[repr(C)]
pub(crate) struct Pass<'a> {
    goal: Goal,
    /// How many submenus it has entered.
    level: u8,
    /// The level of the page that the goal is for.
    target: u8,
    /// The shape of an item of which nothing is said.
    shape: Shape,
    next: ItemAttrs,
    scan: &'a mut PageScan,
    request: &'a Request,
}

impl<'a> Pass<'a> {
    /// Starts at the top of the menu, for the page at the level `target`.
    pub(crate) fn new(
        goal: Goal,
        target: u8,
        request: &'a Request,
        scan: &'a mut PageScan,
    ) -> Self {
        *scan = PageScan::NEW;
        let next = ItemAttrs {
            before: Count::NONE,
            hidden: false,
            disabled: false,
            shape: Shape::PLAIN,
            id: ItemId { site: CallSite::NONE, kind: IdKind::Plain, name: LabelHash::NONE },
            list_len: 0,
        };
        Self { goal, level: 0, target, shape: Shape::PLAIN, next, scan, request }
    }

    pub(crate) const fn goal(&self) -> Goal {
        self.goal
    }

    pub(crate) const fn request(&self) -> &'a Request {
        self.request
    }

    pub(crate) const fn level(&self) -> u8 {
        self.level
    }

    /// How many more submenus lead to its page.
    pub(super) const fn levels_left(&self) -> u8 {
        self.target.wrapping_sub(self.level)
    }

    /// Whether it is on its page, and has more to do there.
    pub(crate) fn has_arrived(&self) -> bool {
        self.level == self.target && self.goal != Goal::Over
    }

    /// Whether it is on its page, for this goal.
    pub(crate) fn is_at(&self, goal: Goal) -> bool {
        self.level == self.target && self.goal == goal
    }

    /// How many more items matter. A page has room for 65,535.
    pub(crate) fn room(&self) -> u16 {
        if self.goal == Goal::Over { 0 } else { u16::MAX - self.next.index() }
    }

    /// The next item.
    pub(crate) const fn next(&mut self) -> &mut ItemAttrs {
        &mut self.next
    }

    pub(crate) const fn scan(&mut self) -> &mut PageScan {
        self.scan
    }

    /// Gives the next item a key.
    pub(crate) fn set_key(&mut self, key: Id, page: &Page) {
        self.next.id.kind = IdKind::Keyed;
        self.next.id.name = key.as_name();
        let is_above = self.has_arrived() && self.next.index() < page.index;
        // A list is counted as a whole, since most of its items are not called.
        if is_above && self.next.list_len == 0 && self.next.id.has_name_of(page.selected.id()) {
            self.scan.matches.add_repeat();
        }
    }

    /// Sets the rows of every item from the next on.
    pub(super) const fn set_item_rows(&mut self, rows: u8) {
        self.shape.rows = rows;
        self.next.shape.rows = rows;
    }

    /// Leaves some items behind, with what was said of them.
    pub(crate) fn advance(&mut self, items: u16) {
        self.next.skip(items);
        self.next.reset(self.shape);
    }

    /// Ends a row of cells, whose first item had the index `first`.
    pub(crate) fn end_row(&mut self, first: u16, selected: u16) {
        let Count { all, rows, .. } = self.next.before;
        if self.has_arrived() && first < all && first <= selected {
            self.scan.note_row(rows, selected < all);
        }
        self.next.before.rows = rows.wrapping_add(1);
        self.advance(0);
    }

    /// Goes on with the items of the page one level down.
    pub(crate) const fn descend(&mut self) {
        self.level += 1;
        self.next.before = Count::NONE;
    }

    /// Comes after the last item of a page.
    pub(crate) fn end_page(&mut self, window_rows: u8) {
        if self.has_arrived() {
            self.scan.complete(&self.next.before, window_rows);
        }
        self.finish();
    }

    pub(crate) const fn finish(&mut self) {
        self.goal = Goal::Over;
    }

    /// What the next item is to do. One that is to be drawn may still be out of view.
    pub(crate) fn role(&self, page: &Page, is_editing: bool) -> Role {
        // What the closure reads may change even between two passes, so the index is not enough.
        let is_selected =
            self.next.index() == page.index && self.next.id.could_be(page.selected.id());
        let can_act = is_selected && self.next.is_usable();
        match self.goal {
            _ if self.level != self.target && can_act => Role::Descend,
            _ if self.level != self.target => Role::None,
            Goal::Act if can_act && is_editing => Role::Editing,
            Goal::Act if can_act => Role::Chosen,
            Goal::End if is_selected => Role::End,
            Goal::Draw if !self.next.hidden => Role::Draw,
            _ => Role::None,
        }
    }

    /// Does the work of the goals that look for an item.
    pub(crate) fn observe(
        &mut self,
        label: &dyn Widget,
        page: &mut Page,
        cursor: u16,
        tracker: &dyn Tracker,
        view: &mut View<'_>,
    ) {
        let index = self.next.index();
        let matters = match self.goal {
            _ if self.level != self.target => false,
            Goal::Pick => self.next.before.visible >= cursor && !self.next.hidden,
            Goal::Check | Goal::Search => {
                if index < page.index {
                    self.scan.note_earlier(&self.next);
                } else if index == page.index {
                    self.scan.note_in_place(&self.next);
                }
                self.next.id.is_relative_of(page.selected.id())
            }
            _ => false,
        };
        if !matters {
            return;
        }
        let is_in_place = index == page.index;
        if is_in_place || self.scan.matches.needs_other_labels(&page.selected) {
            tracker.identify(&mut self.next.id, label, view);
        }
        let ItemAttrs { ref id, list_len, .. } = self.next;
        if self.goal != Goal::Pick {
            let relative = Relative { id, index, is_in_place, list_len };
            tracker.count(&page.selected, &relative, &mut self.scan.matches);
        } else if self.request.wanted.is_none_or(|(is_part, part)| is_part(id, part)) {
            page.selected.select(id);
            page.index = index;
            self.finish();
        }
    }
}
