//! One option of a choice.

use super::declared::Declared;
use super::language::Language;
use super::text::Text;
use core::marker::PhantomData;

/// One variant of an enum that derives `Choices`, from [`Item::choice`](super::Item::choice).
#[derive(Debug)]
pub struct Choice<S> {
    entry: u16,
    settings: PhantomData<fn() -> S>,
}

impl<S: Declared> Choice<S> {
    pub(super) const fn new(entry: u16) -> Self {
        Self { entry, settings: PhantomData }
    }

    /// What is stored for it.
    #[must_use]
    pub fn id(&self) -> u16 {
        S::IDS.get(self.entry).map_or(0, |id| id.value)
    }

    /// What the display shows.
    #[must_use]
    pub fn label(&self, language: Language<S>) -> Text {
        language.text(S::LABELS, self.entry)
    }

    /// The variant's name, in snake case.
    #[must_use]
    pub fn name(&self) -> Text {
        S::NAMES.get(self.entry, 0)
    }

    /// The variant's doc comment.
    #[must_use]
    pub fn help(&self) -> Text {
        S::HELP.get(self.entry, 0)
    }
}
