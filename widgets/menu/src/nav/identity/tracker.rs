//! The two ways of following the selection from frame to frame.

use super::{ItemId, MatchCount, Relative, SelectedId};
use crate::seen::LabelHash;
use core::panic::RefUnwindSafe;
use lcdtui::{View, Widget};

/// Decides which items of a new frame may be the selected one.
// The supertraits keep the auto traits of a menu.
pub(crate) trait Tracker: Sync + RefUnwindSafe {
    /// Gives an item its name, unless it has a key.
    fn identify(&self, id: &mut ItemId, label: &dyn Widget, view: &mut View<'_>);

    /// Counts a relative of the selected item.
    fn count(&self, selected: &SelectedId, relative: &Relative<'_>, matches: &mut MatchCount);

    /// Whether an item has a name that a path can hold.
    fn has_name(&self, id: &ItemId) -> bool;
}

/// Reads keys and labels, and so follows the selected item wherever it moves.
pub(crate) struct ByLabel;

impl Tracker for ByLabel {
    fn identify(&self, id: &mut ItemId, label: &dyn Widget, view: &mut View<'_>) {
        if !id.is_keyed() {
            id.name = LabelHash::of(label, view);
        }
    }

    #[inline(always)]
    #[expect(clippy::inline_always, reason = "with `compare`, it saves 100 B on AVR")]
    fn count(&self, selected: &SelectedId, relative: &Relative<'_>, matches: &mut MatchCount) {
        matches.compare(selected, relative);
    }

    fn has_name(&self, _id: &ItemId) -> bool {
        true
    }
}

/// Only checks that the selected item is where it was. A lean menu uses this.
#[cfg(feature = "lean")]
pub(crate) struct InPlace;

#[cfg(feature = "lean")]
impl Tracker for InPlace {
    fn identify(&self, _id: &mut ItemId, _label: &dyn Widget, _view: &mut View<'_>) {}

    fn count(&self, selected: &SelectedId, relative: &Relative<'_>, matches: &mut MatchCount) {
        if relative.is_in_place && relative.id.could_be(selected.id()) {
            matches.add_candidate(relative);
        }
    }

    fn has_name(&self, id: &ItemId) -> bool {
        id.is_keyed()
    }
}
