//! The code that a lean menu does without.

use crate::editing::Draft;
use crate::engine::Engine;
use crate::identity::{Anchor, Census, Name};
use crate::look::{DrawLabel, SCROLLING};
use crate::message::wrap_or_scroll;
use crate::ui::Ui;
use lcdtui::{View, Widget};

/// Scrolling, word wrap, and all that reads an item's words to learn whether it is still the same.
pub(crate) struct Extras {
    pub(crate) selected_label: DrawLabel,
    /// Draws a question or a message.
    pub(crate) passage: DrawLabel,
    pub(crate) name: fn(&dyn Widget, &mut View<'_>) -> Name,
    pub(crate) recognise: fn(&mut Ui<'_>, &dyn Widget),
    pub(crate) locate: fn(&mut Engine<'_, '_>, u8) -> Option<bool>,
    pub(crate) learn: fn(&mut Anchor, &Census) -> bool,
    pub(crate) is_another_value: fn(&mut Draft, usize) -> bool,
    pub(crate) reread: fn(&mut Ui<'_>, &[&dyn Widget; 4]),
}

const ALL: &Extras = &Extras {
    selected_label: SCROLLING,
    passage: wrap_or_scroll,
    name: Name::of,
    recognise: |ui, label| ui.recognise(label),
    locate: |engine, level| engine.locate(level),
    learn: Anchor::learn,
    is_another_value: Draft::is_of_another_value,
    reread: |ui, texts| ui.reread(texts),
};

/// Whether a menu has the extras.
///
/// Without the `lean` feature every menu has them. There is no pointer then, so each is linked only
/// where it is called.
#[derive(Clone, Copy)]
pub(crate) struct Outfit(#[cfg(feature = "lean")] Option<&'static Extras>);

#[cfg(feature = "lean")]
impl Outfit {
    pub(crate) const FULL: Self = Self(Some(ALL));
    pub(crate) const LEAN: Self = Self(None);

    pub(crate) const fn extras(self) -> Option<&'static Extras> {
        self.0
    }
}

#[cfg(not(feature = "lean"))]
impl Outfit {
    pub(crate) const FULL: Self = Self();

    #[expect(clippy::unused_self, clippy::unnecessary_wraps, reason = "as with the feature")]
    pub(crate) const fn extras(self) -> Option<&'static Extras> {
        Some(ALL)
    }
}
