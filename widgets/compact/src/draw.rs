//! The look: a mark, a label, and a value at the right.

use crate::edit::Edit;
use lcdtui::{Cursor, View, Widget};
use lcdtui_menu::SettingValue;
use lcdtui_settings::Settings;
use lcdtui_settings::table::{Item, Kind, Text, Uses, Word};
use lcdtui_widgets::icons;

/// One item, as it shows now.
pub(crate) struct Row<'a, S> {
    item: Item<S>,
    settings: &'a S,
    /// The draft, or else the value.
    word: u32,
    is_selected: bool,
    edit: Option<&'a Edit>,
    /// The digits of the PIN that the item asks for, or 0.
    pin_digits: u8,
}

impl<'a, S: Settings> Row<'a, S> {
    /// An open edit belongs to the selected item.
    pub(crate) fn new(
        item: Item<S>,
        settings: &'a mut S,
        is_selected: bool,
        edit: Option<&'a Edit>,
    ) -> Self {
        let pin_digits = if item.has_pin() { item.pin_digits(settings) } else { 0 };
        let edit = edit.filter(|_| is_selected);
        let word = edit.and_then(|edit| edit.draft).unwrap_or_else(|| item.read(settings));
        Self { item, settings, word, is_selected, edit, pin_digits }
    }

    /// Draws the row with the item's own label, or with a question in its place.
    pub(crate) fn draw_in(&self, view: &mut View<'_>, label: Option<Text>) {
        let (label_cells, value_cells) = self.widths(view);
        label.draw(&mut view.area(1, 0, label_cells, 1));
        let start = view.width().saturating_sub(value_cells).max(1);
        let value = &mut view.at(start, 0);
        // A number that is cut would read as another.
        if value_cells <= value.width() || self.item.is(Kind::Choice) || self.item.is(Kind::Text) {
            self.draw(value);
        } else {
            put(value, b'#');
        }

        let mark = match (self.is_selected, self.item.is_disabled(self.settings)) {
            (true, false) => b'>',
            (true, true) => b'x',
            (false, true) => b'-',
            (false, false) => b' ',
        };
        // During an edit the mark stands before the value.
        let col = if self.edit.is_some() { start - 1 } else { 0 };
        put(&mut view.at(col, 0), mark);
        if let Some(col) = self.cursor() {
            view.set_cursor(start.saturating_add(col), 0, Cursor::Underline);
        }
    }

    /// The cells that are left for the label, and those that the value needs.
    pub(crate) fn widths(&self, view: &mut View<'_>) -> (u8, u8) {
        let value = u8::try_from(view.measure(self)).unwrap_or(u8::MAX);
        let marks = 1 + u8::from(value > 0);
        (view.width().saturating_sub(marks).saturating_sub(value), value)
    }

    /// The column of the value that is being changed, if it has several fields.
    fn cursor(&self) -> Option<u8> {
        let field = self.edit?.field;
        if self.item.is(Kind::Time) {
            Some(if field == 0 { 1 } else { 4 })
        } else {
            self.item.has_pin().then_some(field)
        }
    }
}

/// Draws the value.
impl<S: Settings> Widget for Row<'_, S> {
    fn draw(&self, view: &mut View<'_>) {
        let (item, draft) = (self.item, self.edit.and_then(|edit| edit.draft));
        if item.has_pin() && self.pin_digits > 0 {
            let Some(edit) = self.edit else { return icons::LOCK.draw(view) };
            for (field, digit) in (0..self.pin_digits).zip(&edit.pin) {
                put(view, if field == edit.field { b'0' + digit } else { b'*' });
            }
        } else if S::USES.has_submenus() && item.is(Kind::Group) {
            icons::RIGHT.draw(view);
        } else if item.is(Kind::Back) {
            icons::LEFT.draw(view);
        } else if item.is(Kind::Action) && self.edit.is_some() {
            let answer = if draft == Some(1) { Word::Yes } else { Word::No };
            self.settings.language().word(answer).draw(view);
        } else if item.is_secret() && !item.is(Kind::Action) && draft.is_none() {
            (0..4).for_each(|_| put(view, b'*'));
        } else {
            self.draw_value(view);
        }
    }
}

impl<S: Settings> Row<'_, S> {
    /// The common kinds are drawn here, in about 1.5 KB less on AVR than [`SettingValue`] takes.
    fn draw_value(&self, view: &mut View<'_>) {
        let (item, language) = (self.item, self.settings.language());
        let [low, high, _, sign] = self.word.to_le_bytes();
        if item.is(Kind::Toggle) {
            put(view, b'[');
            put(view, if low == 0 { b' ' } else { b'x' });
            put(view, b']');
        } else if item.is(Kind::Choice) {
            item.choice(low.into()).label(language).draw(view);
        } else if item.is(Kind::Time) {
            draw_digits(view, high.into(), 2, 0, b':');
            put(view, b':');
            draw_digits(view, low.into(), 2, 0, b':');
        } else if item.is(Kind::Integer) && !S::USES.has_wide_numbers() {
            let mut number = u16::from_le_bytes([low, high]);
            if sign != 0 {
                put(view, b'-');
                number = number.wrapping_neg();
            }
            let point = if language.has_decimal_comma() { b',' } else { b'.' };
            let decimals = item.decimals();
            draw_digits(view, number, decimals + 1, decimals, point);
            item.unit(language).draw(view);
        } else if const { has_other_kinds(S::USES) } {
            let draft = self.edit.and_then(|edit| edit.draft);
            SettingValue::new(&item, self.settings).with_draft(draft).draw(view);
        }
    }
}

const fn has_other_kinds(uses: Uses) -> bool {
    uses.has_wide_numbers()
        || uses.has_kind(Kind::Date)
        || uses.has_kind(Kind::Duration)
        || uses.has_kind(Kind::Float)
        || uses.has_kind(Kind::Address)
        || uses.has_kind(Kind::Text)
}

/// Draws a number in at least `least` digits, with a point before the last `decimals` of them.
fn draw_digits(view: &mut View<'_>, number: u16, least: u8, decimals: u8, point: u8) {
    // A `u16` has five digits.
    for place in (0..least.max(5)).rev() {
        let head = (0..place).fold(number, |head, _| head / 10);
        if head > 0 || place < least {
            if place + 1 == decimals {
                put(view, point);
            }
            let [digit, _] = (head % 10).to_le_bytes();
            put(view, b'0' + digit);
        }
    }
}

/// Draws a character of ASCII.
#[inline(never)] // A `char` takes four registers at each call on AVR.
fn put(view: &mut View<'_>, ascii: u8) {
    char::from(ascii).draw(view);
}
