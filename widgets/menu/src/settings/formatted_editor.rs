//! The editors of settings that declare a format.

use super::editor::WordEditor;
use super::format::ItemFormat;
use super::value::from_word;
use crate::{DigitEntry, Editor, Field};
use core::marker::PhantomData;
use lcdtui::{View, Widget, from_fn};
use lcdtui_settings::__private::{Field as SettingType, count_digits, most_digits};
use lcdtui_settings::Settings;
use lcdtui_settings::table::{Item, Kind};
use lcdtui_widgets::Number;

/// As [`WordEditor`], but the editor draws the value, and may refuse it.
pub(super) struct FormattedEditor<'a, S, T, E> {
    item: &'a Item<S>,
    settings: &'a S,
    editor: E,
    plain: WordEditor<'a, S, T, E>,
}

impl<'a, S, T, E: Clone> FormattedEditor<'a, S, T, E> {
    pub(super) fn new(item: &'a Item<S>, settings: &'a S, editor: E) -> Self {
        Self { item, settings, plain: WordEditor::new(item, settings, editor.clone()), editor }
    }
}

impl<S: Settings, T: SettingType, E: Editor<T>> Editor<Option<u32>>
    for FormattedEditor<'_, S, T, E>
{
    const FIELDS: usize = E::FIELDS;

    fn load(&self, word: &Option<u32>, draft: &mut [u32]) {
        self.plain.load(word, draft);
    }

    fn field(&self, draft: &[u32], index: usize) -> Option<Field> {
        self.plain.field(draft, index)
    }

    fn store(&self, draft: &[u32], word: &mut Option<u32>) {
        self.plain.store(draft, word);
        // A limit that is rounded to another unit and back can end up just outside the range.
        let item = self.item;
        if let Some(word) = word.as_mut().filter(|_| item.is(Kind::Integer)) {
            if item.rank(*word) < item.rank(item.min()) {
                *word = item.min();
            } else if item.rank(*word) > item.rank(item.max()) {
                *word = item.max();
            }
        }
    }

    fn draw(&self, word: &Option<u32>, view: &mut View<'_>, focus: Option<usize>) {
        let Some(word) = word else { return self.plain.draw(&None, view, focus) };
        self.editor.draw(&from_word(*word), view, focus);
        ItemFormat { item: self.item, settings: self.settings }.unit().draw(view);
    }

    fn refusal(&self, word: &Option<u32>) -> Option<impl Widget> {
        // A refusal borrows the value, so it is asked for again where it is drawn.
        let value = from_word::<T>((*word)?);
        let is_refused = self.editor.refusal(&value).is_some();
        let rule = self.plain.refusal(word);
        (is_refused || rule.is_some()).then(|| {
            from_fn(move |view| _ = view.draw(self.editor.refusal(&value)).draw(rule.as_ref()))
        })
    }
}

/// The digits of the largest `u32`.
const ALL: usize = 10;

/// A [`DigitEntry`] whose number of digits comes from the table. It edits the last digits of a full one.
#[derive(Clone)]
pub(super) struct Digits<S> {
    entry: DigitEntry<ALL>,
    count: usize,
    decimals: u8,
    has_comma: bool,
    is_carrying: bool,
    settings: PhantomData<S>,
}

impl<S: Settings> Digits<S> {
    pub(super) fn new(format: &ItemFormat<'_, S>, min: u32, max: u32, decimals: u8) -> Self {
        let (entry, is_carrying) =
            (DigitEntry::new(min, max).decimals(decimals), format.is_carrying());
        Self {
            entry: if is_carrying { entry.carrying() } else { entry },
            count: count_digits(max, decimals),
            decimals,
            has_comma: format.settings.language().has_decimal_comma(),
            is_carrying,
            settings: PhantomData,
        }
    }

    /// The leading digits that are always zero.
    const fn unused(&self) -> usize {
        ALL.saturating_sub(self.count)
    }

    /// The draft of the full entry. One that carries has the whole number in its first position.
    fn full(&self, draft: &[u32]) -> [u32; ALL] {
        let mut full = [0; ALL];
        let first = if self.is_carrying { 0 } else { self.unused() };
        full.iter_mut().skip(first).zip(draft).for_each(|(to, from)| *to = *from);
        full
    }

    /// The cells up to and with a digit.
    fn width(&self, index: usize) -> u8 {
        let is_fraction = self.decimals > 0 && index + usize::from(self.decimals) >= self.count;
        u8::try_from(index + 1 + usize::from(is_fraction)).unwrap_or(u8::MAX)
    }
}

impl<S: Settings> Editor<u32> for Digits<S> {
    const FIELDS: usize = most_digits(S::ROOT);

    fn load(&self, value: &u32, draft: &mut [u32]) {
        let mut full = [0; ALL];
        self.entry.load(value, &mut full);
        draft.iter_mut().zip(full.iter().skip(self.unused())).for_each(|(to, from)| *to = *from);
    }

    fn field(&self, draft: &[u32], index: usize) -> Option<Field> {
        if index >= self.count {
            return None;
        }
        let field = Editor::<u32>::field(&self.entry, &self.full(draft), self.unused() + index)?;
        Some(field.cursor(self.width(index) - 1))
    }

    fn store(&self, draft: &[u32], value: &mut u32) {
        self.entry.store(&self.full(draft), value);
    }

    fn draw(&self, value: &u32, view: &mut View<'_>, focus: Option<usize>) {
        let width = focus.map_or(0, |_| self.width(self.count - 1));
        let number = Number::new(*value).decimals(self.decimals).width(width).zero_pad();
        number.decimal_comma_if(self.has_comma).draw(view);
    }
}
