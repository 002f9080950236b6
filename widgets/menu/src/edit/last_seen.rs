//! What the last frame showed of the selected item, and what the application has changed since.

use super::{Field, Meaning};
use crate::seen::{Change, Fingerprint, Watch};
use core::mem::replace;

/// What the label of an open edit says about it, compared with the last frame.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Label {
    Same,
    Translated,
    /// The item has turned to another value, as one call in a helper function may.
    OfAnotherValue,
}

/// What the application has done to a draft since the last frame.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Drift {
    None,
    /// It shows another number, as when a limit has passed it. The user must see that before Enter.
    Moved,
    /// It stands for something else, such as another option or unit. The edit must end.
    Replaced,
}

pub(crate) struct LastSeen {
    /// The draft's text. With no edit open: the text of whatever Enter would run.
    pub(crate) text: Watch,
    label: Fingerprint,
    /// The address of the value.
    address: usize,
    /// The scale and the position of the field that is being changed.
    scale: u8,
    position: u32,
}

impl LastSeen {
    pub(super) const NEW: Self =
        Self { text: Watch::NEW, label: Fingerprint::BLANK, address: 0, scale: 0, position: 0 };

    /// A new label alone is a translation or a live reading, and a new address alone is a value that
    /// has moved. Both together are another value.
    pub(crate) fn compare_label(&mut self, label: Fingerprint, address: usize) -> Label {
        let last = replace(&mut self.label, label);
        if replace(&mut self.address, address) != address && last.whole != label.whole {
            Label::OfAnotherValue
        } else if last.words == label.words {
            Label::Same
        } else {
            Label::Translated
        }
    }

    pub(super) const fn position(&self) -> u32 {
        self.position
    }

    /// Says how a draft differs from the last frame's, given how its text and its label do.
    pub(super) fn drift(
        &mut self,
        field: &Field,
        position: u32,
        text: Change,
        label: Label,
    ) -> Drift {
        let has_moved = replace(&mut self.position, position) != position;
        if replace(&mut self.scale, field.scale()) != field.scale() {
            return Drift::Replaced;
        }
        match (text, field.means()) {
            (Change::Words, Meaning::Option | Meaning::Character) if label == Label::Translated => {
            }
            // An editor of the application's own may write anything beside its value.
            (Change::Words, Meaning::Opaque) | (Change::Numbers, _) => return Drift::Moved,
            (Change::Words, _) => return Drift::Replaced,
            // A limit can change the digits before this one, however often it moves.
            (Change::Animation, Meaning::Digits(_) | Meaning::Digit(_) | Meaning::HexDigit) => {
                return Drift::Moved;
            }
            (Change::None | Change::Animation, _) => {}
        }
        if has_moved { Drift::Moved } else { Drift::None }
    }
}
