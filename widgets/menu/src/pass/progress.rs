//! One run of the application's closure: what it is for, and which item it has come to.

use crate::nav::identity::{Id, IdKind, LabelHash};
use crate::render::Shape;

/// What a pass is to do on its page.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Goal {
    /// The rest of the items do not matter.
    Over,
    /// Count the items, and look for the selected one.
    Check,
    /// The same, and look for a key through whole lists.
    Search,
    /// Select the item at the cursor.
    Pick,
    /// Give the selected item the command.
    Act,
    /// Tell the selected item that what it has open is ending.
    End,
    Draw,
}

/// Some items of a page.
#[derive(Clone, Copy)]
pub(crate) struct Count {
    pub(crate) all: u16,
    pub(crate) visible: u16,
    /// Their rows, with the headings between them.
    pub(crate) rows: u16,
}

impl Count {
    pub(crate) const NONE: Self = Self { all: 0, visible: 0, rows: 0 };
}

/// An item's place on its page, and what the application has said of it.
#[derive(Clone, Copy)]
pub(crate) struct ItemAttrs {
    /// The items before it.
    pub(crate) before: Count,
    pub(crate) hidden: bool,
    pub(crate) disabled: bool,
    pub(crate) shape: Shape,
    pub(crate) id_kind: IdKind,
    pub(crate) key: LabelHash,
    /// The length of the list that it is in, or zero.
    pub(crate) list_len: u16,
}

impl ItemAttrs {
    pub(crate) const fn index(&self) -> u16 {
        self.before.all
    }

    pub(crate) const fn is_usable(&self) -> bool {
        !self.hidden && !self.disabled
    }

    /// The row after its last.
    pub(crate) fn end(&self) -> u16 {
        self.before.rows.wrapping_add(self.shape.rows.into())
    }

    pub(crate) const fn set_key(&mut self, key: Id) {
        (self.id_kind, self.key) = (IdKind::Keyed, LabelHash::of_key(key));
    }

    /// Moves on by some items of the same kind, which the page must have room for.
    pub(crate) fn skip(&mut self, items: u16) {
        let count = &mut self.before;
        count.all += items;
        if !self.hidden {
            count.visible += items;
            count.rows = count.rows.wrapping_add(items.wrapping_mul(self.shape.rows.into()));
        }
    }
}

pub(crate) struct Pass {
    goal: Goal,
    /// The submenus that it has entered, and those that lead to its page.
    level: u8,
    target: u8,
    /// The shape of an item of which nothing is said.
    shape: Shape,
    attrs: ItemAttrs,
}

impl Pass {
    pub(crate) const OVER: Self = {
        let (before, shape, id_kind, key) =
            (Count::NONE, Shape::NONE, IdKind::Unseen, LabelHash::NONE);
        let attrs =
            ItemAttrs { before, hidden: false, disabled: false, shape, id_kind, key, list_len: 0 };
        Self { goal: Goal::Over, level: 0, target: 0, shape, attrs }
    };

    /// Starts at the top of the menu, for the page at a level.
    pub(crate) fn begin(&mut self, goal: Goal, target: u8) {
        (self.goal, self.level, self.target) = (goal, 0, target);
        (self.shape, self.attrs.before) = (Shape::PLAIN, Count::NONE);
        self.advance(0);
    }

    pub(crate) const fn goal(&self) -> Goal {
        self.goal
    }

    pub(crate) const fn level(&self) -> u8 {
        self.level
    }

    /// How many more submenus lead to its page.
    pub(crate) const fn levels_left(&self) -> u8 {
        self.target.wrapping_sub(self.level)
    }

    pub(crate) const fn has_arrived(&self) -> bool {
        self.level == self.target
    }

    /// Whether it is on its page, for this goal.
    pub(crate) fn is_at(&self, goal: Goal) -> bool {
        self.has_arrived() && self.goal == goal
    }

    /// How many more items matter. A page has room for 65,535.
    pub(crate) fn room(&self) -> u16 {
        if self.goal == Goal::Over { 0 } else { u16::MAX - self.attrs.index() }
    }

    /// The next item.
    pub(crate) const fn attrs(&mut self) -> &mut ItemAttrs {
        &mut self.attrs
    }

    /// Sets the rows of every item from the next on.
    pub(crate) const fn set_item_rows(&mut self, rows: u8) {
        (self.shape.rows, self.attrs.shape.rows) = (rows, rows);
    }

    /// Leaves some items behind, with what was said of them.
    pub(crate) fn advance(&mut self, items: u16) {
        let attrs = &mut self.attrs;
        attrs.skip(items);
        (attrs.hidden, attrs.disabled, attrs.shape) = (false, false, self.shape);
        (attrs.id_kind, attrs.list_len) = (IdKind::Line, 0);
    }

    #[inline(never)]
    pub(crate) const fn descend(&mut self) {
        (self.level, self.attrs.before) = (self.level + 1, Count::NONE);
    }

    pub(crate) const fn finish(&mut self) {
        self.goal = Goal::Over;
    }
}
