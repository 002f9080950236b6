//! What a crawl has covered, and what it has not.

use super::visits::VisitId;
use lcdtui_menu::Place;
use std::collections::{HashMap, HashSet};

/// The facts about a crawl that cannot be read from its visits.
#[derive(Default)]
pub(crate) struct Coverage {
    /// The first visit of each starting state, with its name.
    pub(crate) states: Vec<(VisitId, String)>,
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
    /// The first entry of each run that was scrolled past and not opened, and how many there were.
    pub(crate) unopened: HashMap<Place, (VisitId, usize)>,
    /// Long pages that came in more lengths than were crawled.
    pub(crate) unvisited_lengths: HashSet<Vec<String>>,
    pub(crate) sampled_fields: HashSet<Place>,
}
