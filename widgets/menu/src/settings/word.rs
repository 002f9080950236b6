//! Chooses the editor of a setting that has a word.

use super::editor::{Options, WordEditor};
use super::format::{ItemFormat, scale};
use super::formatted_editor::{Digits, FormattedEditor};
use crate::{
    Converted, Date, DateEntry, DurationEntry, Editor, FloatEntry, IpEntry, Numeric, Steppable,
    TimeEntry, TimeOfDay, Ui,
};
use lcdtui_settings::__private::{Conversion, Field};
use lcdtui_settings::Settings;
use lcdtui_settings::table::{Item, Kind};

/// The word that the user has just switched to or committed.
pub(super) fn chosen_word<S: Settings, const IS_DIAL: bool>(
    ui: &mut Ui<'_>,
    settings: &S,
    item: &Item<S>,
) -> Option<u32> {
    let (min, max, format) = (item.min(), item.max(), ItemFormat { item, settings });
    let mut row = Row::<S, IS_DIAL> { ui, settings, item };
    if let Some(conversion) = format.conversion() {
        row.converted(&conversion)
    } else if format.has_digits() {
        row.formatted(Digits::new(&format, min, max, item.decimals()))
    } else if format.is_twelve_hour() {
        row.formatted(TimeEntry::new().twelve_hour(true))
    } else if let Some(order) = format.date_order() {
        row.formatted(years(item).order(order))
    } else if item.is(Kind::Toggle) && !item.is_secret() {
        let mut is_on = item.get(settings) != 0;
        row.ui.toggle(item.label(settings.language()), &mut is_on).then_some(is_on.into())
    } else if item.is(Kind::Toggle) || item.is(Kind::Choice) {
        row.plain(Options { last: max })
    } else if item.is(Kind::Integer) {
        if item.is_signed() {
            row.plain(numeric(item, min.cast_signed(), max.cast_signed()))
        } else {
            row.plain(numeric(item, min, max))
        }
    } else if item.is(Kind::Time) {
        row.plain::<TimeOfDay>(TimeEntry::new())
    } else if item.is(Kind::Date) {
        row.plain::<Date>(years(item))
    } else if item.is(Kind::Duration) {
        if item.has_three_parts() {
            row.plain::<u32>(DurationEntry::<3>::new(min, max))
        } else {
            row.plain::<u32>(DurationEntry::<2>::new(min, max))
        }
    } else if item.is(Kind::Float) {
        let editor = FloatEntry::new(f32::from_bits(min), f32::from_bits(max), item.decimals());
        row.plain(editor.step(f32::from_bits(item.step())))
    } else if item.is(Kind::Address) {
        row.plain(IpEntry::new())
    } else {
        None
    }
}

fn numeric<S: Settings, T: Steppable>(item: &Item<S>, min: T, max: T) -> Numeric<'static, T> {
    let editor = Numeric::new(min, max).step_by(item.step()).decimals(item.decimals());
    if item.is_wrapping() { editor.wrapping() } else { editor }
}

fn years<S: Settings>(item: &Item<S>) -> DateEntry {
    let year = |word| u16::try_from(word).unwrap_or(u16::MAX);
    DateEntry::new(year(item.min()), year(item.max()))
}

/// The menu's item for one setting. `IS_DIAL` is a constant, so that only a program with a dial links one.
struct Row<'a, 'ui, S, const IS_DIAL: bool> {
    ui: &'a mut Ui<'ui>,
    settings: &'a S,
    item: &'a Item<S>,
}

impl<S: Settings, const IS_DIAL: bool> Row<'_, '_, S, IS_DIAL> {
    fn plain<T: Field>(&mut self, editor: impl Editor<T>) -> Option<u32> {
        self.edit(WordEditor::new(self.item, self.settings, editor))
    }

    fn formatted<T: Field>(&mut self, editor: impl Editor<T> + Clone) -> Option<u32> {
        self.edit(FormattedEditor::new(self.item, self.settings, editor))
    }

    fn converted(&mut self, conversion: &Conversion) -> Option<u32> {
        let (item, scale) = (self.item, scale(conversion));
        let format = ItemFormat { item, settings: self.settings };
        let [min, max] = [item.min(), item.max()].map(|word| format.shown(conversion, word));
        if format.has_digits() {
            let digits =
                Digits::new(&format, min.cast_unsigned(), max.cast_unsigned(), conversion.decimals);
            return self.formatted::<u32>(Converted::new(digits, scale));
        }
        let editor = Numeric::new(min, max).step_by(conversion.step).decimals(conversion.decimals);
        let editor = editor.decimal_comma_if(self.settings.language().has_decimal_comma());
        let editor =
            Converted::new(if item.is_wrapping() { editor.wrapping() } else { editor }, scale);
        if item.is_signed() { self.formatted::<i32>(editor) } else { self.formatted::<u32>(editor) }
    }

    fn edit(&mut self, editor: impl Editor<Option<u32>>) -> Option<u32> {
        let mut word = (!self.item.is_secret()).then(|| self.item.get(self.settings));
        let label = self.item.label(self.settings.language());
        // A dial would go back to the lower limit of a secret after every step.
        let is_set = if IS_DIAL && !self.item.is_secret() {
            self.ui.dial(label, &mut word, editor)
        } else {
            self.ui.edit(label, &mut word, editor).is_committed()
        };
        word.filter(|_| is_set)
    }
}
