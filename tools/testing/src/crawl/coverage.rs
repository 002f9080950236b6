//! What a crawl has covered, and what it has not.

use super::visits::VisitId;
use lcdtui_menu::{Place, inspect::Selected};
use std::collections::{BTreeMap, HashMap, HashSet};

pub(crate) struct StartingState {
    pub(crate) first: VisitId,
    pub(crate) name: String,
    /// What selects it in the simulator's `--keys`.
    pub(crate) word: String,
}

/// The entries of a page that were scrolled past, and never opened.
pub(crate) struct Unopened {
    pub(crate) first: VisitId,
    /// Their positions on the page, for each number of items that the page was seen with.
    indices: HashMap<u16, HashSet<u16>>,
}

impl Unopened {
    pub(super) fn new(first: VisitId) -> Self {
        Self { first, indices: HashMap::new() }
    }

    pub(super) fn insert(&mut self, entry: &Selected) {
        self.indices.entry(entry.items).or_default().insert(entry.index);
    }

    pub(super) fn remove(&mut self, entry: &Selected) {
        self.indices.entry(entry.items).or_default().remove(&entry.index);
    }

    /// An entry that was seen again, in another state of the application, counts once.
    pub(crate) fn count(&self) -> usize {
        self.indices.values().map(HashSet::len).max().unwrap_or(0)
    }
}

/// The facts about a crawl that cannot be read from its visits.
#[derive(Default)]
pub(crate) struct Coverage {
    pub(crate) states: Vec<StartingState>,
    /// Where the keys of `also_after` lead.
    pub(crate) starts: Vec<VisitId>,
    /// The keys or the name of each start that was out of scope.
    pub(crate) missed_starts: Vec<String>,
    /// The first visit of each place, and a later visit at which that place accepts keys.
    pub(crate) places: Vec<(VisitId, VisitId)>,
    /// The values that were swept in editors.
    pub(crate) values: Vec<VisitId>,
    /// Screens with no place of their own: single pages, and those that lead on.
    pub(crate) hidden_state_pages: Vec<VisitId>,
    pub(crate) not_covered: Vec<VisitId>,
    /// Menus that only a key outside the controls opens.
    pub(crate) unseen_menus: Vec<VisitId>,
    /// Where an item has changed something and left the menu, for a screen that was already known.
    pub(crate) known_screens_after_change: Vec<VisitId>,
    /// The entries of long lists that were not opened, by the path of their page.
    pub(crate) unopened: BTreeMap<Vec<String>, Unopened>,
    /// Long pages that came in more lengths than were crawled.
    pub(crate) unvisited_lengths: HashSet<Vec<String>>,
    pub(crate) sampled_fields: HashSet<Place>,
}
