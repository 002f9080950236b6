//! The open submenus, and the selection in each.

use super::{Extent, identity::SelectedId};

/// The position in one list of items.
#[derive(Clone, Copy)]
pub(crate) struct Page {
    /// Where the selected item was in the last frame, counting hidden ones.
    pub(crate) index: u16,
    /// The rows above the window.
    pub(crate) top: u16,
    /// What the selected item remembers while it is open: that its code was right, or a wizard's
    /// step. It is zero for a plain submenu, and for any item that a path has opened.
    pub(crate) open_state: u8,
    pub(crate) selected: SelectedId,
}

impl Page {
    const START: Self = Self { index: 0, top: 0, open_state: 0, selected: SelectedId::UNSEEN };
}

/// The pages from the top of the menu, which is level 0, to the one that shows.
pub(crate) struct NavStack<Parents: ?Sized = [Page]> {
    depth: u8,
    extent: Extent,
    current: Page,
    parents: Parents,
}

impl<const DEPTH: usize> NavStack<[Page; DEPTH]> {
    pub(crate) const NEW: Self = Self {
        depth: 0,
        extent: Extent::EMPTY,
        current: Page::START,
        parents: [Page::START; DEPTH],
    };
}

impl NavStack {
    /// The level of the page that shows.
    pub(crate) const fn depth(&self) -> u8 {
        self.depth
    }

    /// The cursor and the items of the page that shows.
    pub(crate) const fn extent(&self) -> &Extent {
        &self.extent
    }

    #[inline(never)] // Inlined, the copy links `memmove`, which is 700 B on a Cortex-M0.
    pub(crate) const fn set_extent(&mut self, extent: &Extent) {
        self.extent = *extent;
    }

    pub(crate) const fn set_cursor(&mut self, cursor: u16) {
        self.extent.cursor = cursor;
    }

    /// The page that shows.
    pub(crate) const fn current(&self) -> &Page {
        &self.current
    }

    /// Moves a window of so many rows, until it shows the selection.
    pub(crate) fn scroll(&mut self, rows: u8) {
        self.current.top = self.extent.scrolled(self.current.top, rows);
    }

    /// The page at a level, or the one that shows if there are not so many.
    #[inline(never)] // Saves 100 B on AVR.
    pub(crate) fn page(&mut self, level: u8) -> &mut Page {
        match self.parents.get_mut(usize::from(level)) {
            Some(parent) if level < self.depth => parent,
            _ => &mut self.current,
        }
    }

    /// The pages above the one that shows.
    pub(crate) fn parents(&self) -> impl Iterator<Item = &Page> {
        self.parents.iter().take(self.depth.into())
    }

    /// Opens the selected item, and says whether there was room to.
    pub(crate) fn open(&mut self, open_state: u8) -> bool {
        let Some(parent) = self.parents.get_mut(usize::from(self.depth)) else { return false };
        *parent = self.current;
        parent.open_state = open_state;
        self.current = Page::START;
        self.depth += 1;
        true
    }

    /// Closes the pages beyond a level.
    pub(crate) fn return_to(&mut self, level: u8) {
        if let Some(parent) = self.parents.get(usize::from(level)).filter(|_| level < self.depth) {
            self.current = *parent;
            self.depth = level;
        }
    }

    /// Has the next pass select the item after the selected one, or the first after the last.
    pub(crate) const fn select_next(&mut self) {
        let is_last = self.extent.cursor + 1 >= self.extent.items;
        self.current.index = if is_last { 0 } else { self.current.index + 1 };
        self.current.selected = SelectedId::UNSEEN;
    }

    /// Closes every submenu, and selects the first item.
    pub(crate) const fn reset(&mut self) {
        self.current = Page::START;
        self.depth = 0;
    }
}
