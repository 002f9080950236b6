//! What the last frame showed of the selected item, and what the application has changed since.

use super::{Field, Meaning};
use crate::seen::{Change, Fingerprint, Watch};
use core::mem::replace;

/// Which value an item edits in this frame.
#[derive(Clone, Copy)]
pub(crate) struct Subject {
    pub(crate) label: Fingerprint,
    /// The value's address, or zero where that says nothing.
    pub(crate) address: usize,
}

/// What the application has done to a draft since the last frame.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Drift {
    None,
    /// It shows another number, as when a limit has passed it. The user must see that before Enter.
    Moved,
    /// It stands for something else: another value, option or unit. The edit must end.
    Replaced,
}

pub(crate) struct LastSeen {
    /// The draft's text. With no edit open: the text of whatever Enter would run.
    pub(crate) text: Watch,
    subject: Subject,
    scale: u8,
    /// A hash of the fields' positions.
    positions: u32,
}

impl LastSeen {
    pub(super) const NEW: Self = Self {
        text: Watch::NEW,
        subject: Subject { label: Fingerprint::BLANK, address: 0 },
        scale: 0,
        positions: 0,
    };

    /// Says whether the item has turned to another value, as one call in a helper function may.
    ///
    /// A new label alone is a translation or a live reading, and a new address alone is a value that
    /// has moved. Both together are another value.
    pub(crate) fn is_another_value(&mut self, subject: &Subject) -> bool {
        let last = replace(&mut self.subject, *subject);
        last.address != subject.address && last.label.whole != subject.label.whole
    }

    pub(super) const fn label_words(&self) -> u16 {
        self.subject.label.words
    }

    /// Says how a draft differs from the last frame's, given how its text does.
    pub(super) fn drift(
        &mut self,
        field: &Field,
        positions: u32,
        text: Change,
        is_translated: bool,
    ) -> Drift {
        let has_other_scale = replace(&mut self.scale, field.scale()) != field.scale();
        let has_moved = replace(&mut self.positions, positions) != positions;
        let of_text = match text {
            Change::None => Drift::None,
            Change::Words if field.is_listed() && is_translated => Drift::None,
            // An editor of the application's own may write anything beside its value.
            Change::Words if !matches!(field.means(), Meaning::Opaque) => Drift::Replaced,
            Change::Words | Change::Numbers => Drift::Moved,
        };
        match of_text {
            _ if has_other_scale => Drift::Replaced,
            Drift::None if has_moved => Drift::Moved,
            drift => drift,
        }
    }
}
