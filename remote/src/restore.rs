//! Several values that take effect together, or not at all.

use lcdtui_settings::table::{Item, Kind};
use lcdtui_settings::{__private::checksum, Settings};

#[derive(Debug)]
pub(crate) struct Restore<S> {
    /// The settings as the restore would leave them so far.
    pub(crate) staged: S,
    /// The checksum of the settings when it began.
    began_with: u32,
}

impl<S: Settings> Restore<S> {
    pub(crate) fn begin(settings: &S) -> Self {
        Self { staged: settings.clone(), began_with: fingerprint(settings) }
    }

    /// Whether someone has changed a setting meanwhile. The staged copy would undo that.
    pub(crate) fn is_outdated(&self, settings: &S) -> bool {
        fingerprint(settings) != self.began_with
    }

    pub(crate) fn apply(&self, settings: &mut S) {
        for item in Item::all() {
            if is_restorable(item) {
                item.copy(&self.staged, settings);
            }
        }
    }
}

/// Whether an item has a value that the line can carry. The count of wrong PINs never travels.
pub(crate) fn has_value<S: Settings>(item: Item<S>) -> bool {
    !matches!(item.kind(), Kind::Group | Kind::Back | Kind::Action | Kind::PinTries)
}

/// Whether a restore sets an item. The others belong to one unit, or to one moment.
pub(crate) fn is_restorable<S: Settings>(item: Item<S>) -> bool {
    has_value(item) && item.is_saved() && !item.is_read_only() && !item.is_factory()
}

fn fingerprint<S: Settings>(settings: &S) -> u32 {
    let mut sum = 0;
    for item in Item::all() {
        if is_restorable(item) {
            sum = checksum(sum, &item.get(settings).to_le_bytes());
            if item.is(Kind::Text) {
                sum = checksum(sum, item.text(settings).as_bytes());
            }
        }
    }
    sum
}
