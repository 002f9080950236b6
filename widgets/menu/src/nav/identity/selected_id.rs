//! Finding the selected item again among those of a new frame.

use super::{Likeness, Name, Site};

/// How the items that one line of the program names are told apart.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Kinship {
    /// There is no item, because the page has not been shown yet.
    Unseen,
    /// There is no item, because the page had none.
    Empty,
    /// By their labels, if there are several.
    Line,
    /// By their labels.
    List,
    Keyed,
}

/// The item that the user saw selected.
#[derive(Clone, Copy)]
pub(crate) struct Anchor {
    site: Site,
    kinship: Kinship,
    /// Whether a relative may have the same stem, so that only the whole label tells them apart.
    has_twin: bool,
    /// How many relatives it has, itself included. With another number, no label is proof.
    family: u16,
    name: Name,
}

impl Anchor {
    pub(crate) const UNSEEN: Self =
        Self { has_twin: false, ..Self::new(Site::NONE, Kinship::Unseen, Name::NONE) };

    /// It is complete once it has [learnt](Self::learn) of the item's relatives.
    pub(crate) const fn new(site: Site, kinship: Kinship, name: Name) -> Self {
        Self { site, kinship, has_twin: true, family: 0, name }
    }

    pub(crate) const fn rename(&mut self, name: Name) {
        self.name = name;
    }

    pub(crate) const fn clear(&mut self) {
        self.kinship = Kinship::Empty;
    }

    pub(crate) const fn kinship(&self) -> Kinship {
        self.kinship
    }

    pub(crate) fn is_related(&self, site: Site, kinship: Kinship) -> bool {
        self.site == site && self.kinship == kinship
    }

    /// Whether an item is this one, as far as can be told without reading its label.
    pub(crate) fn could_be(&self, site: Site, kinship: Kinship, key: &Name) -> bool {
        self.is_related(site, kinship)
            && (kinship != Kinship::Keyed || key.likeness(&self.name) == Likeness::Whole)
    }

    /// The item as a part of a path, if there is one and the menu knows its name.
    pub(crate) fn part(&self, reads_labels: bool) -> Option<u32> {
        match self.kinship {
            Kinship::Unseen | Kinship::Empty => None,
            Kinship::Line | Kinship::List => reads_labels.then(|| self.name.part(false)),
            Kinship::Keyed => Some(self.name.part(true)),
        }
    }

    /// Where the item is now, unless that is in doubt.
    pub(crate) fn locate(&self, census: &Census) -> Option<u16> {
        (census.family == self.family && census.candidates == 1).then_some(census.index)
    }

    /// Takes the item as it is now, from a census that found it in place. Says whether its label has
    /// other words.
    pub(crate) fn learn(&mut self, census: &Census) -> bool {
        let stem = self.name.stem;
        (self.family, self.has_twin, self.name) = (census.family, census.has_twin, census.name);
        self.name.stem != stem
    }

    fn may_be(&self, likeness: Likeness, in_place: bool) -> bool {
        match (self.kinship, likeness) {
            // Alone on its line, it may move or change its words, but not both at once.
            (Kinship::Line, _) if self.family == 1 => in_place || likeness != Likeness::None,
            (_, Likeness::Whole) => in_place || !self.has_twin,
            (Kinship::Keyed, _) | (_, Likeness::None) => false,
            (_, Likeness::Stem) => in_place && !self.has_twin,
        }
    }
}

/// What one pass has seen of an anchor's relatives.
pub(crate) struct Census {
    family: u16,
    has_twin: bool,
    /// How many may be the item, and the last of those.
    candidates: u8,
    index: u16,
    name: Name,
}

impl Census {
    /// A list without keys is read whole up to this length. In a longer one, any item may have a twin.
    pub(crate) const SHORT_LIST: u16 = 16;
    pub(crate) const NEW: Self =
        Self { family: 0, has_twin: false, candidates: 0, index: 0, name: Name::NONE };

    /// Notes whether an item is the selected one in its old place, which is all that a lean menu
    /// looks for.
    pub(crate) fn note_in_place(&mut self, is_in_place: bool) {
        self.candidates |= u8::from(is_in_place);
    }

    pub(crate) const fn has_candidate(&self) -> bool {
        self.candidates > 0
    }

    /// Counts a relative, which is in a list of this length if it is in any.
    pub(crate) fn count(
        &mut self,
        anchor: &Anchor,
        name: &Name,
        index: u16,
        in_place: bool,
        list_len: u16,
    ) {
        let likeness = name.likeness(&anchor.name);
        if anchor.kinship != Kinship::Keyed {
            self.family = if list_len == 0 { self.family.saturating_add(1) } else { list_len };
            self.has_twin |= list_len > Self::SHORT_LIST || !in_place && likeness != Likeness::None;
        }
        if anchor.may_be(likeness, in_place) {
            (self.candidates, self.index, self.name) =
                (self.candidates.saturating_add(1), index, *name);
        }
    }
}
