//! Drawing with a style.

use super::overflow::{DrawText, draw_cut, draw_scrolling};
use super::painter::{Focus, Item, Painter, draw_value};
use super::style::{Margin, Mark, Style};
use lcdtui::{View, Widget};
use lcdtui_widgets::{Scrollbar, icons};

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
}

/// Draws an item with the marks of a style, and in whatever shape it has.
pub(crate) fn draw_styled(painter: &mut Painter<'_>, style: Option<&Style>, item: &Item<'_>) {
    let look = |mark: Option<Mark>| style?.look(mark?);
    let row = painter.row();
    let is_arrow = matches!(item.mark, Some(Mark::Submenu | Mark::Back));
    let item = &Item { value: look(item.mark).unwrap_or(item.value), ..*item };
    let draw_label: DrawText = if row.shape.scrolls { draw_resting } else { draw_cut };
    let (line, col) = if row.shape.is_cell() {
        (row.line, draw_cell(painter, item, is_arrow))
    } else if row.shape.rows > 1 && !is_arrow {
        draw_two_rows(painter, item, draw_label)
    } else {
        (row.line, painter.draw_parts(item, draw_label))
    };
    let plain = painter.plain_mark();
    look(painter.mark(item)).unwrap_or(&plain).draw(&mut painter.cells(col, line, 1));
}

/// Draws a text as it looks before it starts to scroll.
fn draw_resting(text: &dyn Widget, view: &mut View<'_>, _shown_ms: u32) {
    draw_scrolling(text, view, 0);
}

/// Draws the value at the right of a cell, or else the label at its left. Gives the mark's column.
fn draw_cell(painter: &mut Painter<'_>, item: &Item<'_>, is_arrow: bool) -> u8 {
    let span = painter.span();
    let room = span.width.saturating_sub(1);
    let width = painter.measure(item.value, room);
    let shows_label = is_arrow || width == 0;
    probe!(row(
        [item.label, item.value],
        [shows_label, !shows_label].map(|shows| shows.then_some(room)),
        painter.view()
    ));
    if shows_label {
        draw_cut(item.label, &mut painter.item_view(1), 0);
    } else {
        // The mark cannot stand beside the value, so only the cursor shows that it is being edited.
        let focus =
            if matches!(item.focus, Focus::Whole) { Focus::Column(width - 1) } else { item.focus };
        draw_value(&Item { focus, ..*item }, &mut painter.item_view(span.width - width));
    }
    // A cell beyond the window has no room for a mark either.
    if span.width > 0 { span.col } else { u8::MAX }
}

/// Draws the label above the value, and gives the row and the column of the mark.
fn draw_two_rows(painter: &mut Painter<'_>, item: &Item<'_>, draw_label: DrawText) -> (u8, u8) {
    let (row, cols, idle_ms) = (painter.row(), painter.window().cols, painter.idle_ms());
    let draw = if row.selected && !item.is_editing() { draw_scrolling } else { draw_label };
    draw(item.label, &mut painter.item_view(1), idle_ms);
    let width = painter.measure(item.value, cols.saturating_sub(item.is_editing().into()));
    probe!(row(
        [item.label, item.value],
        [cols.saturating_sub(1), width].map(|width| (!row.shape.scrolls).then_some(width)),
        painter.view()
    ));
    let (start, below) = (cols - width, row.line.saturating_add(1));
    let view = &mut painter.cells(start, below, width);
    if item.is_editing() {
        draw_value(item, view);
        return (below, start.wrapping_sub(1));
    }
    // A number in a marquee could be cut, so only what is meant to scroll does.
    (if row.shape.scrolls { draw } else { draw_cut })(item.value, view, idle_ms);
    (row.line, 0)
}
