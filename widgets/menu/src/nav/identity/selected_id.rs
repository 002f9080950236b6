//! Finding the selected item again among those of a new frame.

use super::{CallSite, LabelHash, Likeness};

/// How the items that one line of the program names are told apart.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum IdKind {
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
pub(crate) struct SelectedId {
    site: CallSite,
    id_kind: IdKind,
    /// Whether a relative may have the same stem, so that only the whole label tells them apart.
    has_twin: bool,
    /// How many relatives it has, itself included. With another number, no label is proof.
    family: u16,
    name: LabelHash,
}

impl SelectedId {
    pub(crate) const UNSEEN: Self =
        Self { has_twin: false, ..Self::new(CallSite::NONE, IdKind::Unseen, LabelHash::NONE) };

    /// It is complete once it has [learnt](Self::learn) of the item's relatives.
    pub(crate) const fn new(site: CallSite, id_kind: IdKind, name: LabelHash) -> Self {
        Self { site, id_kind, has_twin: true, family: 0, name }
    }

    pub(crate) const fn rename(&mut self, name: LabelHash) {
        self.name = name;
    }

    pub(crate) const fn clear(&mut self) {
        self.id_kind = IdKind::Empty;
    }

    pub(crate) const fn id_kind(&self) -> IdKind {
        self.id_kind
    }

    pub(crate) fn is_related(&self, site: CallSite, id_kind: IdKind) -> bool {
        self.site == site && self.id_kind == id_kind
    }

    /// Whether an item is this one, as far as can be told without reading its label.
    pub(crate) fn could_be(&self, site: CallSite, id_kind: IdKind, key: &LabelHash) -> bool {
        self.is_related(site, id_kind)
            && (id_kind != IdKind::Keyed || key.likeness(&self.name) == Likeness::Whole)
    }

    /// The item as a part of a path, if there is one and the menu knows its name.
    pub(crate) fn part(&self, reads_labels: bool) -> Option<u32> {
        match self.id_kind {
            IdKind::Unseen | IdKind::Empty => None,
            IdKind::Line | IdKind::List => reads_labels.then(|| self.name.part(false)),
            IdKind::Keyed => Some(self.name.part(true)),
        }
    }

    /// Where the item is now, unless that is in doubt.
    pub(crate) fn locate(&self, matches: &MatchCount) -> Option<u16> {
        (matches.family == self.family && matches.candidates == 1).then_some(matches.index)
    }

    /// Takes the item as it is now, from a census that found it in place. Says whether its label has
    /// other words.
    pub(crate) fn learn(&mut self, matches: &MatchCount) -> bool {
        let stem = self.name.stem;
        (self.family, self.has_twin, self.name) = (matches.family, matches.has_twin, matches.name);
        self.name.stem != stem
    }

    fn may_be(&self, likeness: Likeness, in_place: bool) -> bool {
        match (self.id_kind, likeness) {
            // Alone on its line, it may move or change its words, but not both at once.
            (IdKind::Line, _) if self.family == 1 => in_place || likeness != Likeness::None,
            (_, Likeness::Whole) => in_place || !self.has_twin,
            (IdKind::Keyed, _) | (_, Likeness::None) => false,
            (_, Likeness::Stem) => in_place && !self.has_twin,
        }
    }
}

/// What one pass has seen of an anchor's relatives.
pub(crate) struct MatchCount {
    family: u16,
    has_twin: bool,
    /// How many may be the item, and the last of those.
    candidates: u8,
    index: u16,
    name: LabelHash,
}

impl MatchCount {
    /// A list without keys is read whole up to this length. In a longer one, any item may have a twin.
    pub(crate) const SHORT_LIST: u16 = 16;
    pub(crate) const NEW: Self =
        Self { family: 0, has_twin: false, candidates: 0, index: 0, name: LabelHash::NONE };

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
        selected: &SelectedId,
        name: &LabelHash,
        index: u16,
        in_place: bool,
        list_len: u16,
    ) {
        let likeness = name.likeness(&selected.name);
        if selected.id_kind != IdKind::Keyed {
            self.family = if list_len == 0 { self.family.saturating_add(1) } else { list_len };
            self.has_twin |= list_len > Self::SHORT_LIST || !in_place && likeness != Likeness::None;
        }
        if selected.may_be(likeness, in_place) {
            (self.candidates, self.index, self.name) =
                (self.candidates.saturating_add(1), index, *name);
        }
    }
}
