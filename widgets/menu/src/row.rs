//! The look of an item.

use crate::Field;
use crate::ui::{Row, Ui};
use lcdtui::{Cursor, View, Widget};
use lcdtui_widgets::{Marquee, Text};

/// With less room than this, a label takes turns with its value.
const SHORTEST_LABEL: u8 = 3;
/// The bit of the clock that says whose turn it is.
const VALUE_TURN_MS: u32 = 1024;

impl Row {
    pub(crate) fn mark(self) -> char {
        match (self.selected, self.disabled) {
            (true, false) => '>',
            (true, true) => 'x',
            (false, true) => '-',
            (false, false) => ' ',
        }
    }
}

/// The cells of a line of text, up to a limit.
#[inline(never)]
fn cells(view: &mut View<'_>, text: &dyn Widget, limit: u8) -> u8 {
    u8::try_from(view.measure(text)).unwrap_or(limit).min(limit)
}

impl Ui<'_> {
    /// Draws a mark, a label, and a value at the right. `field` is the one that is being edited.
    #[inline(never)]
    pub(crate) fn draw_row(
        &mut self,
        label: &dyn Widget,
        value: &dyn Widget,
        field: Option<&Field>,
    ) {
        let row = self.row;
        let browsed = row.selected && field.is_none();
        let idle_ms = if browsed { self.idle_ms } else { 0 };
        let view = &mut self.view.row(row.line);
        let room = view.width().saturating_sub(1);
        let mut value_width = cells(view, value, room);
        let mut label_width = room.saturating_sub(value_width + u8::from(value_width > 0));
        let crowded = label_width < cells(view, label, SHORTEST_LABEL);
        if crowded && field.is_none() && idle_ms & VALUE_TURN_MS == 0 {
            (label_width, value_width) = (room, 0);
        }
        let mut label_view = view.area(1, 0, label_width, 1);
        if browsed {
            Marquee::new(label, idle_ms).draw(&mut label_view);
        } else {
            Text::new(label).draw(&mut label_view);
        }
        // During an edit the mark stands before the value.
        let before_value = room - value_width;
        view.at(if field.is_some() { before_value } else { 0 }, 0).draw(row.mark());
        let mut value_view = view.at(before_value + 1, 0);
        match field.and_then(|field| field.cursor) {
            Some(col) => {
                let hidden = col.saturating_sub(value_width.saturating_sub(1));
                value_view.set_cursor(col - hidden, 0, Cursor::Underline);
                value.draw(value_view.scroll(hidden.into()));
            }
            None => Text::new(value).draw(&mut value_view),
        }
    }
}
