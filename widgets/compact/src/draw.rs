//! The look: a mark, a label, and a value at the right.

use crate::edit::Edit;
use lcdtui::{Cursor, View, Widget};
use lcdtui_menu::SettingValue;
use lcdtui_settings::Settings;
use lcdtui_settings::table::{Item, Kind, Text, Word};
use lcdtui_widgets::icons;

/// One item, as it shows now.
pub(crate) struct Row<'a, S> {
    item: &'a Item<S>,
    settings: &'a S,
    is_selected: bool,
    edit: Option<&'a Edit>,
    /// The digits of the PIN that the item asks for, or 0.
    pin_digits: u8,
}

impl<'a, S: Settings> Row<'a, S> {
    /// An open edit belongs to the selected item.
    pub(crate) fn new(
        item: &'a Item<S>,
        settings: &'a mut S,
        is_selected: bool,
        edit: Option<&'a Edit>,
    ) -> Self {
        let pin_digits = if item.has_pin() { item.pin_digits(settings) } else { 0 };
        Self { item, settings, is_selected, edit: edit.filter(|_| is_selected), pin_digits }
    }

    /// Draws the row with the item's own label, or with a question in its place.
    pub(crate) fn draw_in(&self, view: &mut View<'_>, label: Option<Text>) {
        let (label_cells, value_cells) = self.widths(view);
        label.draw(&mut view.area(1, 0, label_cells, 1));
        let start = view.width() - value_cells;
        self.draw(&mut view.at(start, 0));

        let mark = match (self.is_selected, self.item.is_disabled(self.settings)) {
            (true, false) => '>',
            (true, true) => 'x',
            (false, true) => '-',
            (false, false) => ' ',
        };
        // During an edit the mark stands before the value.
        let col = if self.edit.is_some() { start.wrapping_sub(1) } else { 0 };
        mark.draw(&mut view.at(col, 0));
        if let Some(col) = self.cursor() {
            view.set_cursor(start.saturating_add(col), 0, Cursor::Underline);
        }
    }

    /// The cells for the label and for the value. The value comes first.
    pub(crate) fn widths(&self, view: &mut View<'_>) -> (u8, u8) {
        let room = view.width().saturating_sub(1);
        let value = u8::try_from(view.measure(self)).unwrap_or(room).min(room);
        (room.saturating_sub(value + u8::from(value > 0)), value)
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
                if field == edit.field { char::from(b'0' + digit) } else { '*' }.draw(view);
            }
        } else if S::USES.has_submenus() && item.is(Kind::Group) {
            icons::RIGHT.draw(view);
        } else if item.is(Kind::Back) {
            icons::LEFT.draw(view);
        } else if item.is(Kind::Action) && self.edit.is_some() {
            let answer = if draft == Some(1) { Word::Yes } else { Word::No };
            self.settings.language().word(answer).draw(view);
        } else {
            SettingValue::new(item, self.settings).with_draft(draft).draw(view);
        }
    }
}
