//! The size of a page, and where the selection is on it.

/// Where the selection is on a page.
#[derive(Clone, Copy)]
pub(crate) struct Extent {
    /// Its position among the visible items.
    pub(crate) cursor: u16,
    /// How many visible items there are.
    pub(crate) items: u16,
    /// The rows of the whole page.
    pub(crate) rows: u16,
    /// The first row of the selected item, or of any headings above it.
    pub(crate) start: u16,
    /// The row after the selected item.
    pub(crate) end: u16,
    pub(crate) is_disabled: bool,
}

impl Extent {
    pub(crate) const EMPTY: Self =
        Self { cursor: 0, items: 0, rows: 0, start: 0, end: 0, is_disabled: false };

    /// The first row of a window that shows the selection, as near as can be to where it was.
    pub(crate) fn scrolled(&self, top: u16, rows: u8) -> u16 {
        let rows = u16::from(rows.max(1));
        top.min(self.start).min(self.rows.max(rows) - rows).max(self.end.max(rows) - rows)
    }
}
