//! What a pass finds out about its page.

use super::attrs::{Count, ItemAttrs};
use crate::nav::{Extent, identity::MatchCount};

pub(crate) struct PageScan {
    /// The items that may be the selected one.
    pub(crate) matches: MatchCount,
    /// Whether the page is the application's own, which gets every event.
    pub(crate) takes_all_keys: bool,
    /// Whether the pass has been over its whole page.
    is_complete: bool,
    /// Whether an item shows where the selected one stood.
    is_shown: bool,
    extent: Extent,
    /// The rows that the display has for the page's items.
    window_rows: u8,
}

impl PageScan {
    pub(crate) const NEW: Self = Self {
        matches: MatchCount::NEW,
        takes_all_keys: false,
        is_complete: false,
        is_shown: false,
        extent: Extent::EMPTY,
        window_rows: 0,
    };

    /// Notes an item that comes before the selected one.
    pub(super) fn note_earlier(&mut self, attrs: &ItemAttrs) {
        if !attrs.hidden {
            self.extent.cursor = attrs.before.visible + 1;
            self.extent.start = attrs.end();
        }
    }

    /// Notes the item that stands where the selected one stood.
    pub(super) fn note_in_place(&mut self, attrs: &ItemAttrs) {
        self.is_shown = !attrs.hidden;
        self.extent.is_disabled = attrs.disabled;
        self.extent.end = attrs.end();
    }

    /// Notes a row of cells that is above the selected item, or that holds it. Cells have no rows of
    /// their own.
    pub(super) fn note_row(&mut self, row: u16, holds_selection: bool) {
        if holds_selection {
            self.extent.start = self.extent.start.min(row);
            self.extent.end = row.wrapping_add(1);
        } else {
            self.extent.start = row.wrapping_add(1);
        }
    }

    /// The cursor ends on the first visible item from the selected one on, or else on the last.
    pub(super) fn complete(&mut self, total: &Count, window_rows: u8) {
        self.extent.cursor = self.extent.cursor.min(total.visible.saturating_sub(1));
        self.extent.items = total.visible;
        self.extent.rows = total.rows;
        self.window_rows = window_rows;
        self.is_complete = true;
    }

    pub(crate) const fn is_complete(&self) -> bool {
        self.is_complete
    }

    /// Whether the selected item can stay selected. One that has something open must be enabled too.
    pub(crate) const fn can_stay(&self, has_open: bool) -> bool {
        self.is_shown && !(self.extent.is_disabled && has_open)
    }

    pub(crate) const fn extent(&self) -> &Extent {
        &self.extent
    }

    pub(crate) const fn window_rows(&self) -> u8 {
        self.window_rows
    }
}
