//! The open page, and the selected item on it.

use crate::command::{Range, Steps};
use lcdtui_settings::Settings;
use lcdtui_settings::table::{Item, Kind};

/// The index of the top group, which is never selected. So it also stands for no selection.
const TOP: u16 = 0;
/// A page that is deeper than this does not remember how far it was scrolled.
const REMEMBERED_PAGES: usize = 4;

/// What the application has done to the selection since the last frame.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Change {
    None,
    /// Another item is selected, or the selected one has been enabled, disabled or switched.
    Item,
    /// The page has closed.
    Page,
}

/// Items are known by their index in the table.
#[derive(Clone, Debug)]
pub(crate) struct Selection {
    page: u16,
    selected: u16,
    /// How the selected item shows.
    is_disabled: bool,
    is_checked: bool,
    /// The position of the selected item among those that show, and their number.
    cursor: u16,
    count: u16,
    /// The rows above the view, for this page and for those around it.
    scroll: u16,
    outer_scrolls: [u16; REMEMBERED_PAGES],
    depth: u8,
}

impl Selection {
    /// The top page, before it has been shown.
    pub(crate) const START: Self = Self {
        page: TOP,
        selected: TOP,
        is_disabled: false,
        is_checked: false,
        cursor: 0,
        count: 0,
        scroll: 0,
        outer_scrolls: [0; REMEMBERED_PAGES],
        depth: 0,
    };

    #[cfg(feature = "inspect")]
    pub(crate) const fn cursor(&self) -> u16 {
        self.cursor
    }

    pub(crate) const fn count(&self) -> u16 {
        self.count
    }

    pub(crate) const fn index(&self) -> u16 {
        self.selected
    }

    pub(crate) const fn is_at_start(&self) -> bool {
        self.page == TOP && self.cursor == 0
    }

    /// The selected item, unless it is disabled or the page is empty.
    pub(crate) fn usable_item<S: Settings>(&self) -> Option<Item<S>> {
        Item::at(self.selected).filter(|_| self.selected != TOP && !self.is_disabled)
    }

    /// The first item of the page that shows and comes after another, or after the page's own index.
    fn next<S: Settings>(&self, after: u16, settings: &S) -> Option<u16> {
        let end = |index| Item::<S>::at(index).map_or(u16::MAX, |item| item.end());
        let mut index = if after == self.page { after + 1 } else { end(after) };
        while index < end(self.page) {
            if !Item::at(index)?.is_hidden(settings) {
                return Some(index);
            }
            index = end(index);
        }
        None
    }

    /// The index of the item that shows at a position of the page.
    pub(crate) fn nth<S: Settings>(&self, position: u16, settings: &S) -> Option<u16> {
        let mut index = self.next(self.page, settings)?;
        for _ in 0..position {
            index = self.next(index, settings)?;
        }
        Some(index)
    }

    /// Closes a page that is now hidden or disabled. If the selected item is hidden, selects the next
    /// one, or else the last.
    pub(crate) fn follow<S: Settings>(&mut self, settings: &mut S) -> Change {
        let mut change = Change::None;
        let is_closed = |page: Item<S>| page.is_hidden(settings) || page.is_disabled(settings);
        while Item::at(self.page).is_some_and(is_closed) && self.leave::<S>() {
            change = Change::Page;
        }
        let (mut found, mut cursor, mut count) = (TOP, 0, 0);
        let mut index = self.page;
        while let Some(next) = self.next(index, settings) {
            index = next;
            if found == TOP || found < self.selected {
                found = index;
                cursor = count;
            }
            count += 1;
        }
        let Some(item) = Item::at(found) else { return change };
        let is_disabled = item.is_disabled(settings);
        let is_checked = item.is(Kind::Toggle) && !item.is_secret() && item.read(settings) != 0;
        let is_as_seen = found == self.selected
            && is_disabled == self.is_disabled
            && is_checked == self.is_checked;
        if change == Change::None && !is_as_seen {
            change = Change::Item;
        }
        *self = Self { selected: found, is_disabled, is_checked, cursor, count, ..*self };
        change
    }

    pub(crate) fn step<S: Settings>(&mut self, steps: Steps, settings: &S) {
        let page = Range { last: self.count.saturating_sub(1), step: 1, wraps: false };
        let cursor = steps.apply(self.cursor, page);
        self.selected = self.nth(cursor, settings).unwrap_or(TOP);
    }

    /// Opens the selected group.
    pub(crate) fn enter(&mut self) {
        if let Some(scroll) = self.outer_scrolls.get_mut(usize::from(self.depth)) {
            *scroll = self.scroll;
        }
        self.depth = self.depth.wrapping_add(1);
        self.page = self.selected;
        self.scroll = 0;
    }

    /// Goes to the page around this one, and says whether there is one.
    pub(crate) fn leave<S: Settings>(&mut self) -> bool {
        let page = Item::<S>::at(self.page).filter(|_| S::USES.has_submenus());
        let Some(outer) = page.and_then(|page| page.parent()) else { return false };
        self.selected = self.page;
        self.page = outer.index();
        self.depth = self.depth.wrapping_sub(1);
        self.scroll = self.outer_scrolls.get(usize::from(self.depth)).copied().unwrap_or(0);
        true
    }

    /// Scrolls as little as brings the selection into so many rows, and gives the rows above them.
    pub(crate) fn scroll_into(&mut self, rows: u8) -> u16 {
        let rows = u16::from(rows.max(1));
        let most = self.cursor.min(self.count.saturating_sub(rows));
        self.scroll = self.scroll.min(most).max(self.cursor.saturating_sub(rows - 1));
        self.scroll
    }
}
