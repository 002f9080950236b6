//! Where the user is: the place that the application gives, and the item that its menu has selected.

use lcdtui_menu::Place;
use lcdtui_menu::inspect::{Kind, Selected};
use std::hash::{DefaultHasher, Hash, Hasher};

#[derive(PartialEq)]
pub(crate) struct Position {
    pub(crate) place: Place,
    /// None on a screen that is not a page of a menu.
    pub(crate) item: Option<Selected>,
}

/// What the crawler tells positions apart by: the place, and the item in it. The place alone is not
/// enough, since a setting can replace an item with another.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) struct PlaceKey {
    pub(crate) place: Place,
    /// A hash of the item's kind and labels. Digits do not count, since they may be live.
    item: u64,
}

impl Position {
    pub(crate) fn place_key(&self) -> PlaceKey {
        let mut hasher = DefaultHasher::new();
        if let Some(item) = &self.item {
            (item.kind, item.disabled).hash(&mut hasher);
            for label in item.path.iter().chain([&item.label]) {
                label.chars().filter(|it| it.is_alphabetic()).for_each(|it| it.hash(&mut hasher));
                '\n'.hash(&mut hasher);
            }
        }
        PlaceKey { place: self.place, item: hasher.finish() }
    }

    pub(crate) fn is_editing(&self) -> bool {
        self.place.is_editing()
    }

    /// Whether the selected item has taken over the keys: for an edit, or for a page of the
    /// application's own.
    pub(crate) fn is_opened(&self) -> bool {
        self.is_editing() || self.kind() == Some(Kind::OpenPage)
    }

    /// Whether the knob changes the selected value with no Enter before.
    pub(crate) fn is_dial(&self) -> bool {
        !self.is_editing() && self.item.as_ref().is_some_and(|item| item.field.is_some())
    }

    /// How many pages are open. Outside the menu, none is.
    pub(crate) fn depth(&self) -> usize {
        let own_page = usize::from(self.kind() == Some(Kind::OpenPage));
        self.item.as_ref().map_or(0, |item| 1 + item.path.len() + own_page)
    }

    pub(crate) fn kind(&self) -> Option<Kind> {
        self.item.as_ref().map(|item| item.kind)
    }

    /// The selected item's value.
    pub(crate) fn value(&self) -> &str {
        self.item.as_ref().map_or("", |item| &item.value)
    }

    /// The labels that lead to the selected item, and its own.
    pub(crate) fn labels(&self) -> Vec<&str> {
        let labels = self.item.iter().flat_map(|item| item.path.iter().chain([&item.label]));
        labels.map(|label| label.trim()).collect()
    }

    /// Whether this is another item of the same page.
    pub(super) fn is_beside(&self, other: &Self) -> bool {
        let items = self.item.as_ref().zip(other.item.as_ref());
        items.is_some_and(|(this, that)| {
            (this.items, this.path.len()) == (that.items, that.path.len())
                && this.index != that.index
        }) && !self.is_editing()
            && !other.is_editing()
    }
}
