//! What is known of an item before it is called.

use crate::nav::identity::{CallSite, IdKind, ItemId};
use crate::render::Shape;

/// A count of some items of a page.
#[derive(Clone, Copy)]
pub(crate) struct Count {
    pub(crate) all: u16,
    pub(crate) visible: u16,
    /// Their rows, with the headings between them.
    pub(crate) rows: u16,
}

impl Count {
    pub(super) const NONE: Self = Self { all: 0, visible: 0, rows: 0 };
}

/// An item's place on its page, and what the application has said of it.
#[derive(Clone, Copy)]
pub(crate) struct ItemAttrs {
    /// The items before it.
    pub(crate) before: Count,
    pub(crate) hidden: bool,
    pub(crate) disabled: bool,
    pub(crate) shape: Shape,
    pub(crate) id: ItemId,
    /// The length of the list that it is in, or zero.
    pub(crate) list_len: u16,
}

impl ItemAttrs {
    pub(crate) const fn index(&self) -> u16 {
        self.before.all
    }

    pub(super) const fn is_usable(&self) -> bool {
        !self.hidden && !self.disabled
    }

    /// Its first row in a window that starts at row `top`, or 255 if it is above the window.
    pub(crate) fn line(&self, top: u16) -> u8 {
        self.before.rows.wrapping_sub(top).try_into().unwrap_or(u8::MAX)
    }

    /// The row after its last.
    pub(super) fn end(&self) -> u16 {
        self.before.rows.wrapping_add(self.shape.rows.into())
    }

    /// Moves on by some items like this one, which the page must have room for.
    pub(super) fn skip(&mut self, items: u16) {
        let count = &mut self.before;
        count.all += items;
        if !self.hidden {
            count.visible += items;
            count.rows = count.rows.wrapping_add(items.wrapping_mul(self.shape.rows.into()));
        }
    }

    /// Forgets what was said of the last item.
    pub(super) const fn reset(&mut self, shape: Shape) {
        self.hidden = false;
        self.disabled = false;
        self.shape = shape;
        self.id.site = CallSite::NONE;
        self.id.kind = IdKind::Plain;
        self.list_len = 0;
    }
}
