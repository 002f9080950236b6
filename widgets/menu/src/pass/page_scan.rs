//! What a pass finds out about its page.

use crate::nav::identity::MatchCount;
use crate::pass::progress::{Count, ItemAttrs};

/// Where the selection is on a page.
#[derive(Clone, Copy)]
pub(crate) struct Extent {
    /// Its position among the visible items, and their number.
    pub(crate) cursor: u16,
    pub(crate) items: u16,
    /// The rows of the whole page.
    pub(crate) rows: u16,
    /// The selected item's rows, with any headings above it.
    start: u16,
    end: u16,
}

impl Extent {
    pub(crate) const EMPTY: Self = Self { cursor: 0, items: 0, rows: 0, start: 0, end: 0 };

    /// The first row of a window that shows the selection, as near as can be to where it was.
    pub(crate) fn scrolled(&self, top: u16, rows: u8) -> u16 {
        let rows = u16::from(rows.max(1));
        top.min(self.start).min(self.rows.max(rows) - rows).max(self.end.max(rows) - rows)
    }
}

pub(crate) struct PageScan {
    matches: MatchCount,
    /// Whether the pass has been over its whole page.
    complete: bool,
    /// The state of the item that stands where the selected one stood.
    is_shown: bool,
    disabled: bool,
    extent: Extent,
}

impl PageScan {
    pub(crate) const NEW: Self = Self {
        matches: MatchCount::NEW,
        complete: false,
        is_shown: false,
        disabled: false,
        extent: Extent::EMPTY,
    };

    pub(crate) const fn matches(&mut self) -> &mut MatchCount {
        &mut self.matches
    }

    /// Notes an item that is the selected one, or comes before it.
    pub(crate) fn note(&mut self, attrs: &ItemAttrs, is_selected: bool) {
        let extent = &mut self.extent;
        if is_selected {
            (self.is_shown, self.disabled, extent.end) =
                (!attrs.hidden, attrs.disabled, attrs.end());
        } else if !attrs.hidden {
            (extent.cursor, extent.start) = (attrs.before.visible + 1, attrs.end());
        }
    }

    /// The cursor ends on the first visible item from the selected one on, or else on the last.
    pub(crate) fn complete(&mut self, total: &Count) {
        let extent = &mut self.extent;
        extent.cursor = extent.cursor.min(total.visible.saturating_sub(1));
        (extent.items, extent.rows, self.complete) = (total.visible, total.rows, true);
    }

    pub(crate) const fn is_complete(&self) -> bool {
        self.complete
    }

    /// Whether the selected item can stay so. One that has something open must be enabled too.
    pub(crate) const fn can_stay(&self, has_open: bool) -> bool {
        self.is_shown && !(self.disabled && has_open)
    }

    pub(crate) const fn extent(&self) -> &Extent {
        &self.extent
    }
}
