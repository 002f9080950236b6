//! The look of an item.

use crate::Field;
use crate::ui::{Row, Ui};
use lcdtui::{Cursor, View, Widget};
use lcdtui_widgets::{Marquee, Text};

/// With less room than this, a label takes turns with its value.
const SHORTEST_LABEL: u8 = 3;
/// The bit of the clock that says whose turn it is.
const VALUE_TURN_MS: u32 = 1024;

/// The cells that the parts of a row get.
#[derive(Clone, Copy)]
struct Widths {
    label: u8,
    value: u8,
}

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
fn cells(view: &mut View<'_>, text: &dyn Widget, limit: u8) -> u8 {
    u8::try_from(view.measure(text)).unwrap_or(limit).min(limit)
}

impl Ui<'_> {
    /// Draws a mark, a label, and a value at the right. `field` is the one that is being edited.
    pub(crate) fn draw_row(
        &mut self,
        label: &dyn Widget,
        value: &dyn Widget,
        field: Option<&Field>,
    ) {
        let widths = self.widths(label, value, field.is_some());
        self.draw_label(label, widths.label, field.is_some());
        let (line, start) = (self.row.line, self.view.width() - widths.value);
        // During an edit the mark stands before the value.
        let mark = if field.is_some() { start.wrapping_sub(1) } else { 0 };
        self.view.area(mark, line, 1, 1).draw(self.row.mark());
        let view = &mut self.view.area(start, line, widths.value, 1);
        match field.and_then(|field| field.cursor) {
            Some(col) => {
                let hidden = col.saturating_sub(widths.value.saturating_sub(1));
                view.set_cursor(col - hidden, 0, Cursor::Underline);
                value.draw(view.scroll(hidden.into()));
            }
            None => Text::new(value).draw(view),
        }
    }

    fn widths(&mut self, label: &dyn Widget, value: &dyn Widget, editing: bool) -> Widths {
        let room = self.view.width().saturating_sub(1);
        let value = cells(&mut self.view, value, room);
        let left = room.saturating_sub(value + u8::from(value > 0));
        let values_turn = editing || self.row.selected && self.idle_ms & VALUE_TURN_MS != 0;
        if values_turn
            || left >= SHORTEST_LABEL
            || left >= cells(&mut self.view, label, SHORTEST_LABEL)
        {
            Widths { label: left, value }
        } else {
            Widths { label: room, value: 0 }
        }
    }

    #[inline(never)]
    fn draw_label(&mut self, label: &dyn Widget, width: u8, editing: bool) {
        let row = self.row;
        let mut view = self.view.area(1, row.line, width, 1);
        if row.selected && !editing {
            Marquee::new(label, self.idle_ms).draw(&mut view);
        } else {
            Text::new(label).draw(&mut view);
        }
    }
}
