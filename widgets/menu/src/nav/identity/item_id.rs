//! What an item is known by.

use super::CallSite;
use crate::bits::low_bits;
use crate::seen::{LabelHash, Likeness};

/// How an item is told from its relatives.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum IdKind {
    /// There is no item, because the page has not been shown yet.
    Unseen,
    /// There is no item, because the page had none.
    Empty,
    /// By its label, if it has relatives at all.
    Plain,
    /// It is in a list: by its label, even if it is alone there.
    Listed,
    /// By its key.
    Keyed,
}

/// What an item is known by.
#[derive(Clone, Copy)]
pub(crate) struct ItemId {
    pub(crate) site: CallSite,
    pub(crate) kind: IdKind,
    /// Its key, or the hash of its label once a [`Tracker`](super::Tracker) has read that.
    pub(crate) name: LabelHash,
}

impl ItemId {
    pub(crate) const UNSEEN: Self =
        Self { site: CallSite::NONE, kind: IdKind::Unseen, name: LabelHash::NONE };

    pub(crate) fn is_keyed(&self) -> bool {
        self.kind == IdKind::Keyed
    }

    pub(crate) fn is_relative_of(&self, other: &Self) -> bool {
        self.site == other.site && self.kind == other.kind
    }

    /// Whether both are the same item, as far as can be told without reading their labels.
    pub(crate) fn could_be(&self, other: &Self) -> bool {
        self.is_relative_of(other) && (!self.is_keyed() || self.has_name_of(other))
    }

    pub(crate) fn has_name_of(&self, other: &Self) -> bool {
        self.name.likeness(&other.name) == Likeness::Whole
    }

    /// The item as a part of a stored path: its key, or FFFF above the hash of its label.
    pub(crate) fn path_part(&self) -> Option<u32> {
        let high = match self.kind {
            IdKind::Unseen | IdKind::Empty => return None,
            IdKind::Plain | IdKind::Listed => u16::MAX,
            IdKind::Keyed => low_bits(self.name.stem),
        };
        Some(u32::from(high) << 16 | u32::from(low_bits(self.name.whole)))
    }
}
