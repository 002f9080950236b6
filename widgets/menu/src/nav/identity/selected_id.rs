//! Finding the selected item again among those of a new frame.

use super::{IdKind, ItemId};
use crate::seen::{LabelHash, Likeness};

/// The item that the user saw selected, with what is known of its relatives.
#[derive(Clone, Copy)]
pub(crate) struct SelectedId {
    id: ItemId,
    /// Whether a relative may have the same stem, as `Job 1` and `Job 2` have. Then only the whole
    /// label tells them apart.
    has_twin: bool,
    /// How many relatives without keys it has, itself included. If that changes, labels prove
    /// nothing: when the first of `Job 1`, `Job 2` and `Job 3` ends, the others may be renumbered.
    family: u16,
    repeat: u8,
}

impl SelectedId {
    pub(crate) const UNSEEN: Self =
        Self { id: ItemId::UNSEEN, has_twin: false, family: 0, repeat: 0 };

    /// Takes another item. Nothing is known of its relatives until it has [learnt](Self::learn).
    pub(crate) const fn select(&mut self, id: &ItemId) {
        self.id = *id;
        self.has_twin = true;
        self.family = 0;
    }

    pub(crate) const fn clear(&mut self) {
        self.id.kind = IdKind::Empty;
    }

    pub(crate) const fn id(&self) -> &ItemId {
        &self.id
    }

    /// How many loops and lists above it on its page may have the same key. A path needs this to
    /// choose among them.
    pub(crate) const fn repeat(&self) -> u8 {
        self.repeat
    }

    /// The index that the item has now, unless that is in doubt.
    pub(crate) fn locate(&self, matches: &MatchCount) -> Option<u16> {
        (matches.family == self.family && matches.candidates == 1).then_some(matches.index)
    }

    /// Takes the item as it is now, from a pass that found it at its index.
    pub(crate) const fn learn(&mut self, matches: &MatchCount) {
        self.id.name = matches.name;
        self.has_twin = matches.has_twin;
        self.family = matches.family;
        self.repeat = matches.repeat;
    }

    /// Whether a relative may be this item.
    fn may_be(&self, likeness: Likeness, is_in_place: bool) -> bool {
        match (self.id.kind, likeness) {
            // An item with no relatives may move or change its words, but not both at once.
            (IdKind::Plain, _) if self.family == 1 => is_in_place || likeness != Likeness::None,
            (_, Likeness::Whole) => is_in_place || !self.has_twin,
            (IdKind::Keyed, _) | (_, Likeness::None) => false,
            (_, Likeness::Stem) => is_in_place && !self.has_twin,
        }
    }
}

/// An item of this pass that has the selected item's call site.
pub(crate) struct Relative<'a> {
    pub(crate) id: &'a ItemId,
    pub(crate) index: u16,
    /// Whether it stands where the selected item stood.
    pub(crate) is_in_place: bool,
    /// The length of the list that it is in, or zero.
    pub(crate) list_len: u16,
}

/// What one pass has seen of the selected item's relatives.
pub(crate) struct MatchCount {
    family: u16,
    has_twin: bool,
    repeat: u8,
    /// How many may be the selected item: none, one, or 2 for more.
    candidates: u8,
    /// The index and the name of the last of those.
    index: u16,
    name: LabelHash,
}

impl MatchCount {
    /// A list without keys is read whole up to this length. In a longer one, any item may have a twin.
    pub(crate) const SHORT_LIST: u16 = 16;
    pub(crate) const NEW: Self = Self {
        family: 0,
        has_twin: false,
        repeat: 0,
        candidates: 0,
        index: 0,
        name: LabelHash::NONE,
    };

    /// Whether the labels of the relatives that are not in place can still change the result. An item
    /// with a twin is never followed to another index, so after one twin the rest are only counted.
    pub(crate) const fn needs_other_labels(&self, selected: &SelectedId) -> bool {
        !(self.has_twin && selected.has_twin) || selected.family == 1
    }

    /// Counts a relative. Its name has been read, if it is [needed](Self::needs_other_labels).
    #[inline(always)]
    #[expect(clippy::inline_always, reason = "with its one caller, it saves 100 B on AVR")]
    pub(super) fn compare(&mut self, selected: &SelectedId, relative: &Relative<'_>) {
        let Relative { id, is_in_place, list_len, .. } = *relative;
        let likeness = id.name.likeness(&selected.id.name);
        if !id.is_keyed() {
            self.family = if list_len == 0 { self.family + 1 } else { list_len };
            let is_twin = !is_in_place && likeness != Likeness::None;
            self.has_twin |= is_twin || list_len > Self::SHORT_LIST;
        }
        if selected.may_be(likeness, is_in_place) {
            self.add_candidate(relative);
        }
    }

    pub(super) const fn add_candidate(&mut self, relative: &Relative<'_>) {
        self.candidates = if self.candidates == 0 { 1 } else { 2 };
        self.index = relative.index;
        self.name = relative.id.name;
    }

    /// Counts an item or a list, above the selected item, that may have the same key.
    pub(crate) const fn add_repeat(&mut self) {
        self.repeat = self.repeat.saturating_add(1);
    }
}
