//! The open submenus, and the selection in each.

use crate::nav::identity::SelectedId;
use crate::pass::page_scan::Extent;

/// The position in one list of items.
#[derive(Clone, Copy)]
pub(crate) struct Page {
    /// Where the selected item was in the last frame, counting hidden ones.
    pub(crate) index: u16,
    /// The rows above the window.
    pub(crate) top: u16,
    /// What the selected item gave when it was opened.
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

    // Inlined, the copy links `memmove`, which is 700 bytes on a Cortex-M0.
    #[inline(never)]
    pub(crate) const fn set_extent(&mut self, extent: &Extent) {
        self.extent = *extent;
    }

    pub(crate) const fn set_cursor(&mut self, cursor: u16) {
        self.extent.cursor = cursor;
    }

    pub(crate) const fn current(&self) -> &Page {
        &self.current
    }

    /// The page at a level, or the one that shows if there are not so many.
    #[inline(never)]
    pub(crate) fn page(&mut self, level: u8) -> &mut Page {
        match self.parents.get_mut(usize::from(level)) {
            Some(parent) if level < self.depth => parent,
            _ => &mut self.current,
        }
    }

    pub(crate) fn pages(&self) -> impl Iterator<Item = &Page> {
        self.parents.iter().take(self.depth.into()).chain([&self.current])
    }

    /// Opens the selected item, and says whether there was room to.
    pub(crate) fn open(&mut self, open_state: u8) -> bool {
        let Some(parent) = self.parents.get_mut(usize::from(self.depth)) else { return false };
        *parent = self.current;
        parent.open_state = open_state;
        (self.current, self.depth) = (Page::START, self.depth + 1);
        true
    }

    /// Closes the pages beyond a level.
    #[inline(never)]
    pub(crate) fn return_to(&mut self, level: u8) {
        if let Some(parent) = self.parents.get(usize::from(level)).filter(|_| level < self.depth) {
            (self.current, self.depth) = (*parent, level);
        }
    }

    /// Gives the open item at a level another ticket, and a fresh page.
    pub(crate) fn turn_page(&mut self, level: u8, open_state: u8) {
        self.return_to(level);
        self.open(open_state);
    }

    /// Closes every submenu, and selects the first item.
    pub(crate) const fn reset(&mut self) {
        (self.current, self.depth) = (Page::START, 0);
    }
}
