//! Adapts the menu's editors to the words of a declaration.

use super::value::{SettingValue, from_word};
use crate::{Editor, Field};
use core::marker::PhantomData;
use lcdtui::{View, Widget};
use lcdtui_settings::__private::Field as SettingType;
use lcdtui_settings::Settings;
use lcdtui_settings::table::{Item, Kind};

/// Edits an item's word with an editor of the type `T`, and applies the declaration's rules.
///
/// `None` stands for a secret that the user has not changed. Its edit starts at the lower limit.
pub(super) struct WordEditor<'a, S, T, E> {
    item: &'a Item<S>,
    settings: &'a S,
    editor: E,
    value: PhantomData<T>,
}

impl<'a, S, T, E> WordEditor<'a, S, T, E> {
    pub(super) const fn new(item: &'a Item<S>, settings: &'a S, editor: E) -> Self {
        Self { item, settings, editor, value: PhantomData }
    }
}

impl<S: Settings, T: SettingType, E: Editor<T>> Editor<Option<u32>> for WordEditor<'_, S, T, E> {
    const FIELDS: usize = E::FIELDS;

    fn load(&self, word: &Option<u32>, draft: &mut [u32]) {
        self.editor.load(&from_word(word.unwrap_or(self.item.min())), draft);
    }

    fn field(&self, draft: &[u32], index: usize) -> Option<Field> {
        self.editor.field(draft, index)
    }

    fn store(&self, draft: &[u32], word: &mut Option<u32>) {
        let mut value = from_word(word.unwrap_or(self.item.min()));
        self.editor.store(draft, &mut value);
        *word = Some(value.get(0));
    }

    fn draw(&self, word: &Option<u32>, view: &mut View<'_>, focus: Option<usize>) {
        // These editors pad their parts during an edit, so that the cursor stays on its part.
        let is_padded = self.item.is(Kind::Duration) || self.item.is(Kind::Address);
        if let Some(word) = word.filter(|_| is_padded && focus.is_some()) {
            self.editor.draw(&from_word(word), view, focus);
            self.item.unit(self.settings.language()).draw(view);
        } else {
            SettingValue::new(self.item, self.settings).with_draft(*word).draw(view);
        }
    }

    fn refusal(&self, word: &Option<u32>) -> Option<impl Widget> {
        self.item.check(self.settings, (*word)?).err()?.message(self.settings)
    }
}

/// Steps round the words from zero to the last: the options of a choice, or off and on.
pub(super) struct Options {
    pub(super) last: u32,
}

impl Editor<u32> for Options {
    fn load(&self, word: &u32, draft: &mut [u32]) {
        draft.fill(self.last.min(*word));
    }

    fn field(&self, _draft: &[u32], _index: usize) -> Option<Field> {
        Some(Field::new(self.last).listed().wrapping())
    }

    fn store(&self, draft: &[u32], word: &mut u32) {
        *word = draft.first().map_or(0, |position| self.last.min(*position));
    }

    /// Only [`WordEditor`] knows the labels.
    fn draw(&self, _word: &u32, _view: &mut View<'_>, _focus: Option<usize>) {}
}
