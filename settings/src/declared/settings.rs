//! What an application does with its declared settings.

use super::row::{Kind, Uses};
use super::table::{Declared, Item, Language};

/// A struct whose fields are declared as settings, by `#[derive(Settings)]`.
///
/// The struct stays a plain one that the application owns. The derive also gives it the constant
/// `DEFAULT`, `Default`, and a stored form for a [`Store`](crate::Store).
pub trait Settings: Declared {
    /// Every text that a menu of these settings can show, in every language, for `lcdtui::subset!`.
    const CHARACTERS: &'static str = Self::SHOWN_CHARACTERS;

    /// What the declaration has anywhere in it.
    const USES: Uses = Self::USED;

    /// Puts the defaults back. It leaves alone factory data, counts of wrong PINs, and whatever is not
    /// saved.
    fn reset(&mut self) {
        let defaults = Self::INITIAL;
        for item in Item::<Self>::all() {
            if item.is_saved() && !item.is_factory() && !item.is(Kind::PinTries) {
                item.copy(&defaults, self);
            }
        }
    }

    /// The language in force.
    fn language(&self) -> Language<Self> {
        Language::of(self)
    }
}
