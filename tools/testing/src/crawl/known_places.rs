//! The places that a crawl has been to.

use super::position::{PlaceKey, Position};
use lcdtui_menu::Place;
use std::collections::{HashMap, HashSet};

/// A label that shows what the user typed makes a new item with every key. This limit ends that.
const MOST_ITEMS_A_PLACE: usize = 8;
/// Each entry that is deleted from a long list makes a page of a new length. This limit ends that.
const MOST_LENGTHS_A_PAGE: usize = 8;

pub(super) struct KnownPlaces {
    long_page: u16,
    place_keys: HashMap<Place, Vec<PlaceKey>>,
    /// The lengths in which each long page has been crawled.
    lengths: HashMap<Vec<String>, HashSet<u16>>,
}

impl KnownPlaces {
    /// A page with more than so many items is long.
    pub(super) fn new(long_page: u16) -> Self {
        Self { long_page, place_keys: HashMap::new(), lengths: HashMap::new() }
    }

    pub(super) fn is_new(&self, position: &Position) -> bool {
        let is_new = |place_keys: &Vec<PlaceKey>| {
            place_keys.len() < MOST_ITEMS_A_PLACE && !place_keys.contains(&position.place_key())
        };
        self.place_keys.get(&position.place).is_none_or(is_new)
            && !self.has_too_many_lengths(position)
    }

    /// Whether this is a long list in a new length, when enough lengths of it have been crawled.
    pub(super) fn has_too_many_lengths(&self, position: &Position) -> bool {
        position.item.as_ref().is_some_and(|item| {
            let lengths = self.lengths.get(&item.path).filter(|_| item.items > self.long_page);
            lengths.is_some_and(|it| it.len() >= MOST_LENGTHS_A_PAGE && !it.contains(&item.items))
        })
    }

    /// Says whether the position was new.
    pub(super) fn insert(&mut self, position: &Position) -> bool {
        let is_new = self.is_new(position);
        if is_new {
            self.place_keys.entry(position.place).or_default().push(position.place_key());
            let is_long = |(_, len): (u16, u16)| len > self.long_page;
            if let Some(item) = position.item.as_ref().filter(|it| it.list.is_some_and(is_long)) {
                self.lengths.entry(item.path.clone()).or_default().insert(item.items);
            }
        }
        is_new
    }
}
