//! One of a declaration's languages.

use super::declared::Declared;
use super::text::{Text, Texts};
use crate::declared::row::Word;
use core::fmt;
use core::marker::PhantomData;

/// A language of the settings `S`. [`Settings::language`](crate::Settings::language) is the one in
/// force.
pub struct Language<S> {
    index: u8,
    settings: PhantomData<fn() -> S>,
}

impl<S: Declared> Language<S> {
    /// The first that is declared.
    pub const FIRST: Self = Self { index: 0, settings: PhantomData };

    const COUNT: usize = S::LANGUAGE_CODES.len();

    pub(crate) fn of(settings: &S) -> Self {
        let word = S::LANGUAGE_ITEM.map_or(0, |item| settings.get(item));
        // A hidden option has no texts.
        let index = u8::try_from(word).ok().filter(|&index| usize::from(index) < Self::COUNT);
        Self { index: index.unwrap_or(0), ..Self::FIRST }
    }

    /// Every language, in the order of the choice.
    pub fn all() -> impl Iterator<Item = Self> {
        (0..=u8::MAX).take(Self::COUNT).map(|index| Self { index, ..Self::FIRST })
    }

    /// Its code, such as `de`. On AVR this keeps all the codes in RAM.
    #[must_use]
    pub fn code(self) -> &'static str {
        S::LANGUAGE_CODES.get(usize::from(self.index)).copied().unwrap_or("")
    }

    /// Whether it writes `21,5` for `21.5`.
    #[must_use]
    pub fn has_decimal_comma(self) -> bool {
        S::DECIMAL_COMMAS.wrapping_shr(self.index.into()) & 1 == 1
    }

    /// One of the words that the menus need. The label of a Back row is that row's own.
    #[must_use]
    pub fn word(self, word: Word) -> Text {
        self.text(S::WORDS, word as u16)
    }

    #[expect(clippy::inline_always, reason = "the column then folds to constants")]
    #[inline(always)]
    pub(super) fn text(self, column: Texts, entry: u16) -> Text {
        column.get(entry, if Self::COUNT > 1 { self.index } else { 0 })
    }
}

impl<S> Clone for Language<S> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<S> Copy for Language<S> {}

impl<S> fmt::Debug for Language<S> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Language").field(&self.index).finish()
    }
}
