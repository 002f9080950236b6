//! The plain look of an item, and the part of the view that items have.

use super::overflow::{DrawText, draw_cut};
use super::style::Mark;
use crate::bits::low_half;
use lcdtui::{Cursor, View, Widget};

/// With less room than this, a label takes turns with its value, or takes about a third of the row.
const SHORTEST_LABEL: u8 = 3;
/// A row that is narrower than this cannot be shared: neither part could be read.
const SHARED_ROW: u8 = 11;
/// The bit of the clock that says whose turn it is.
const VALUE_TURN_MS: u16 = 1024;

/// How an item is laid out.
#[derive(Clone, Copy)]
pub(crate) struct Shape {
    /// None for a cell, which shares a row with others.
    pub(crate) rows: u8,
    /// Whether its label is meant to be too long.
    pub(crate) scrolls: bool,
}

impl Shape {
    pub(crate) const NONE: Self = Self { rows: 0, scrolls: false };
    pub(crate) const PLAIN: Self = Self { rows: 1, scrolls: false };

    pub(crate) const fn is_cell(self) -> bool {
        self.rows == 0
    }
}

/// Some columns of a row.
#[derive(Clone, Copy)]
pub(crate) struct Span {
    pub(crate) col: u8,
    pub(crate) width: u8,
}

/// What an item shows.
pub(crate) struct Item<'a> {
    pub(crate) label: &'a dyn Widget,
    pub(crate) value: &'a dyn Widget,
    /// The mark that the value is, if it is one. A style may replace it.
    pub(crate) mark: Option<Mark>,
    pub(crate) focus: Focus,
}

impl<'a> Item<'a> {
    /// A label and a value that is not being edited.
    pub(crate) const fn new(label: &'a dyn Widget, value: &'a dyn Widget) -> Self {
        Self { label, value, mark: None, focus: Focus::None }
    }

    pub(super) const fn is_editing(&self) -> bool {
        !matches!(self.focus, Focus::None)
    }
}

/// What part of a value is being edited.
#[derive(Clone, Copy)]
pub(crate) enum Focus {
    None,
    Whole,
    /// This column, which is underlined and kept in view.
    Column(u8),
}

/// Where and how an item is to be drawn.
#[derive(Clone, Copy)]
pub(crate) struct Row {
    /// Its first row in the window.
    pub(crate) line: u8,
    pub(crate) selected: bool,
    pub(crate) disabled: bool,
    pub(crate) shape: Shape,
}

/// The part of the view that is left for items.
#[derive(Clone, Copy)]
pub(crate) struct Window {
    pub(crate) top: u8,
    pub(crate) cols: u8,
    pub(crate) rows: u8,
}

/// The cells that the parts of a row get.
#[derive(Clone, Copy)]
struct Widths {
    label: u8,
    value: u8,
}

/// Draws items into the menu's view.
// The view is last, so that 8-bit chips reach the rest in one instruction.
#[repr(C)]
pub(crate) struct Painter<'a> {
    row: Row,
    /// The columns of the last item that was made a cell.
    cell: Span,
    window: Window,
    /// Whether something else has the screen.
    is_covered: bool,
    idle_ms: u32,
    draw_selected_label: DrawText,
    view: View<'a>,
}

impl<'a> Painter<'a> {
    pub(crate) fn new(
        view: &'a mut View<'_>,
        is_covered: bool,
        idle_ms: u32,
        draw_selected_label: DrawText,
    ) -> Self {
        let row = Row { line: 0, selected: false, disabled: false, shape: Shape::NONE };
        let window = Window { top: 0, cols: 0, rows: 0 };
        Self {
            row,
            cell: Span { col: 0, width: 0 },
            window,
            is_covered,
            view: view.at(0, 0),
            idle_ms,
            draw_selected_label,
        }
    }

    /// The whole of the menu's view, even while it is covered.
    pub(crate) const fn view(&mut self) -> &mut View<'a> {
        &mut self.view
    }

    pub(crate) const fn idle_ms(&self) -> u32 {
        self.idle_ms
    }

    pub(crate) const fn window(&self) -> Window {
        self.window
    }

    pub(crate) const fn set_window(&mut self, window: Window) {
        self.window = window;
    }

    /// Gives the items the whole view.
    pub(crate) const fn open_window(&mut self) {
        self.window = Window { top: 0, cols: self.view.width(), rows: self.view.height() };
    }

    pub(crate) const fn row(&self) -> Row {
        self.row
    }

    pub(crate) const fn move_to(&mut self, row: Row) {
        self.row = row;
    }

    /// Some rows of the view, which are none while it is covered.
    pub(crate) fn band(&mut self, top: u8, rows: u8) -> View<'_> {
        self.view.area(0, top, u8::MAX, if self.is_covered { 0 } else { rows })
    }

    /// Some cells of a row of the window.
    pub(crate) fn cells(&mut self, col: u8, line: u8, cells: u8) -> View<'_> {
        let rows = u8::from(line < self.window.rows && !self.is_covered);
        self.view.area(col, self.window.top.wrapping_add(line), cells, rows)
    }

    pub(crate) const fn set_cell(&mut self, cell: Span) {
        self.cell = cell;
    }

    /// The columns that the item which is being drawn has in the window.
    pub(super) fn span(&self) -> Span {
        let Span { col, width } =
            if self.row.shape.is_cell() { self.cell } else { Span { col: 0, width: u8::MAX } };
        Span { col, width: width.min(self.window.cols.saturating_sub(col)) }
    }

    /// The first row of the item that is being drawn, without so many columns at its left.
    pub(crate) fn item_view(&mut self, indent: u8) -> View<'_> {
        let Span { col, width } = self.span();
        self.cells(col.saturating_add(indent), self.row.line, width.saturating_sub(indent))
    }

    /// Draws a mark, a label, and a value at the right.
    pub(crate) fn draw(&mut self, item: &Item<'_>) {
        let col = self.draw_parts(item, draw_cut);
        let mark = self.plain_mark();
        self.cells(col, self.row.line, 1).draw(mark);
    }

    /// As [`draw`](Self::draw), but gives the mark's column instead of drawing it.
    /// `draw_label` is for a label that is not selected.
    pub(super) fn draw_parts(&mut self, item: &Item<'_>, draw_label: DrawText) -> u8 {
        let (line, idle_ms) = (self.row.line, self.idle_ms);
        let is_editing = item.is_editing();
        let widths = self.widths(item.label, item.value, is_editing);
        probe!(row(
            [item.label, item.value],
            [
                (!self.row.shape.scrolls).then_some(widths.label),
                (!matches!(item.focus, Focus::Column(_))).then_some(widths.value),
            ],
            &mut self.view
        ));
        let is_moving = self.row.selected && !is_editing;
        let draw_label = if is_moving { self.draw_selected_label } else { draw_label };
        draw_label(item.label, &mut self.cells(1, line, widths.label), idle_ms);
        let start = self.window.cols - widths.value;
        draw_value(item, &mut self.cells(start, line, widths.value));
        // During an edit the mark stands before the value.
        if is_editing { start.wrapping_sub(1) } else { 0 }
    }

    pub(super) const fn mark(&self, item: &Item<'_>) -> Option<Mark> {
        match (self.row.selected, self.row.disabled) {
            _ if item.is_editing() => Some(Mark::Editing),
            (true, false) => Some(Mark::Selected),
            (true, true) => Some(Mark::SelectedDisabled),
            (false, true) => Some(Mark::Disabled),
            (false, false) => None,
        }
    }

    /// How the [mark](Self::mark) looks without a style.
    pub(super) const fn plain_mark(&self) -> char {
        match (self.row.selected, self.row.disabled) {
            (true, false) => '>',
            (true, true) => 'x',
            (false, true) => '-',
            (false, false) => ' ',
        }
    }

    fn widths(&mut self, label: &dyn Widget, value: &dyn Widget, editing: bool) -> Widths {
        let room = self.window.cols.saturating_sub(1);
        let value = self.measure(value, room);
        let left = room.saturating_sub(value + u8::from(value > 0));
        let values_turn =
            editing || self.row.selected && low_half(self.idle_ms) & VALUE_TURN_MS != 0;
        if values_turn || left >= SHORTEST_LABEL {
            return Widths { label: left, value };
        }
        let label = self.measure(label, room);
        if left >= label {
            Widths { label: left, value }
        } else if self.row.selected || room < SHARED_ROW {
            Widths { label: room, value: 0 }
        } else {
            let label = label.min(room / 4 + 2);
            Widths { label, value: room - label - 1 }
        }
    }

    /// The cells of a line of text, up to a limit.
    pub(super) fn measure(&mut self, text: &dyn Widget, limit: u8) -> u8 {
        u8::try_from(self.view.measure(text)).unwrap_or(limit).min(limit)
    }
}

/// Draws an item's value, with its cursor in view if it has one.
pub(super) fn draw_value(item: &Item<'_>, view: &mut View<'_>) {
    let Focus::Column(col) = item.focus else { return draw_cut(item.value, view, 0) };
    let hidden = col.saturating_sub(view.width().saturating_sub(1));
    view.set_cursor(col - hidden, 0, Cursor::Underline);
    item.value.draw(view.scroll(hidden.into()));
}
