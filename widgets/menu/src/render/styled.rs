//! Drawing with a style. A program that names none links none of this.

use super::overflow::{DrawLabel, SCROLLING, STILL};
use super::painter::{Painter, draw_draft};
use super::style::{Margin, Mark, Style};
use crate::edit::Field;
use lcdtui::{View, Widget};
use lcdtui_widgets::{Marquee, Scrollbar, icons};

/// Draws a label as a marquee that has yet to move.
const RESTING: DrawLabel = |label, view, _| Marquee::new(label, 0).draw(view);

/// An item to draw.
pub(crate) struct Item<'a> {
    pub(crate) label: &'a dyn Widget,
    pub(crate) value: &'a dyn Widget,
    /// The mark that the value is, if it is one.
    pub(crate) mark: Option<Mark>,
    /// The field that is being edited.
    pub(crate) field: Option<&'a Field>,
}

impl Style {
    /// The rows of an item, in a window of so many.
    pub(crate) fn item_rows(&self, rows: u8) -> u8 {
        1 + u8::from(self.two_rows && rows > 1)
    }

    /// Whether a submenu gets a title, in a view of so many rows.
    pub(crate) fn has_titles(&self, rows: u8) -> bool {
        self.titles && rows > self.item_rows(rows)
    }

    pub(crate) const fn has_margin(&self) -> bool {
        !matches!(self.margin, Margin::None)
    }

    /// Draws the column beside a window that starts at row `top` of `total`.
    pub(crate) fn draw_margin(&self, view: &mut View<'_>, top: u16, total: u16) {
        let rows = view.height();
        if self.margin == Margin::Scrollbar {
            return Scrollbar::new(top, rows.into(), total).draw(view);
        }
        view.row(0).draw((top > 0).then_some(icons::UP));
        let has_more = total.saturating_sub(top) > rows.into();
        view.row(rows.saturating_sub(1)).draw(has_more.then_some(icons::DOWN));
    }

    pub(crate) fn draw(&self, painter: &mut Painter<'_>, item: &Item<'_>) {
        let row = painter.row();
        let value = item.mark.and_then(|mark| self.look(mark)).unwrap_or(item.value);
        let other_label = if row.shape.scrolls { RESTING } else { STILL };
        let is_sign = matches!(item.mark, Some(Mark::Submenu | Mark::Back));
        let (line, (col, mark)) = if row.shape.rows > 1 && !is_sign {
            draw_two_rows(painter, &Item { value, ..*item }, other_label)
        } else {
            (row.line, painter.draw_parts(item.label, value, item.field, other_label))
        };
        let plain = Painter::plain(mark);
        mark.and_then(|mark| self.look(mark))
            .unwrap_or(&plain)
            .draw(&mut painter.cells(col, line, 1));
    }
}

/// Draws the label above the value, and gives the row and the column of the mark.
fn draw_two_rows(
    painter: &mut Painter<'_>,
    item: &Item<'_>,
    other_label: DrawLabel,
) -> (u8, (u8, Option<Mark>)) {
    let (row, cols, idle_ms) = (painter.row(), painter.window().cols, painter.idle_ms());
    let draw = if row.selected && item.field.is_none() { SCROLLING } else { other_label };
    draw(item.label, &mut painter.beside_mark(), idle_ms);
    let width = painter.measure(item.value, cols.saturating_sub(item.field.is_some().into()));
    probe!(row(
        [item.label, item.value],
        [cols.saturating_sub(1), width].map(|width| (!row.shape.scrolls).then_some(width)),
        painter.view()
    ));
    let (start, below, mark) = (cols - width, row.line.saturating_add(1), painter.mark());
    let view = &mut painter.cells(start, below, width);
    if let Some(field) = item.field {
        draw_draft(item.value, field, view);
        return (below, (start.wrapping_sub(1), Some(Mark::Editing)));
    }
    // A number in a marquee could be cut, so only what is meant to scroll does.
    (if row.shape.scrolls { draw } else { STILL })(item.value, view, idle_ms);
    (row.line, (0, mark))
}
