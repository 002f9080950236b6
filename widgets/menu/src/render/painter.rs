//! The plain look of an item, and the part of the view that items have.

use super::overflow::{DrawLabel, Overflow, STILL};
use super::style::Mark;
use crate::edit::Field;
use crate::outfit::Outfit;
use lcdtui::{Cursor, View, Widget};

/// With less room than this, a label takes turns with its value, or takes about a third of the row.
const SHORTEST_LABEL: u8 = 3;
/// A row that is narrower than this cannot be shared: neither part could be read.
const SHARED_ROW: u8 = 11;
/// The bit of the clock that says whose turn it is.
const VALUE_TURN_MS: u32 = 1024;

/// How an item is laid out.
#[derive(Clone, Copy)]
pub(crate) struct Shape {
    pub(crate) rows: u8,
    /// Whether its label is meant to be too long.
    pub(crate) scrolls: bool,
}

impl Shape {
    pub(crate) const NONE: Self = Self { rows: 0, scrolls: false };
    pub(crate) const PLAIN: Self = Self { rows: 1, scrolls: false };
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
pub(crate) struct Painter<'a> {
    row: Row,
    window: Window,
    /// Whether something else has the screen.
    covered: bool,
    view: &'a mut View<'a>,
    idle_ms: u32,
    overflow: Outfit<Overflow>,
}

impl<'a> Painter<'a> {
    pub(crate) const fn new(view: &'a mut View<'a>, overflow: Outfit<Overflow>) -> Self {
        let row = Row { line: 0, selected: false, disabled: false, shape: Shape::NONE };
        let window = Window { top: 0, cols: 0, rows: 0 };
        Self { row, window, covered: false, view, idle_ms: 0, overflow }
    }

    /// Draws a question or a message in so many rows from the top.
    #[inline(never)]
    pub(crate) fn draw_passage(&mut self, text: &dyn Widget, rows: u8) {
        let (draw, idle_ms) = (self.overflow.get().map_or(STILL, |it| it.passage), self.idle_ms);
        draw(text, &mut self.band(0, rows), idle_ms);
    }

    /// The whole of the menu's view, even while it is covered.
    pub(crate) const fn view(&mut self) -> &mut View<'a> {
        self.view
    }

    pub(crate) const fn idle_ms(&self) -> u32 {
        self.idle_ms
    }

    pub(crate) const fn set_idle_ms(&mut self, idle_ms: u32) {
        self.idle_ms = idle_ms;
    }

    /// Keeps the items off the screen.
    pub(crate) const fn cover(&mut self) {
        self.covered = true;
    }

    pub(crate) const fn window(&mut self) -> &mut Window {
        &mut self.window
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
        self.view.area(0, top, u8::MAX, if self.covered { 0 } else { rows })
    }

    /// Some cells of a row of the window.
    pub(crate) fn cells(&mut self, col: u8, line: u8, cells: u8) -> View<'_> {
        let rows = u8::from(line < self.window.rows && !self.covered);
        self.view.area(col, self.window.top.wrapping_add(line), cells, rows)
    }

    /// The row that is being drawn, right of its mark.
    pub(crate) fn beside_mark(&mut self) -> View<'_> {
        self.cells(1, self.row.line, self.window.cols.saturating_sub(1))
    }

    /// Draws a mark, a label, and a value at the right. `field` is the one that is being edited.
    pub(crate) fn draw(&mut self, label: &dyn Widget, value: &dyn Widget, field: Option<&Field>) {
        let (col, mark) = self.draw_parts(label, value, field, STILL);
        self.cells(col, self.row.line, 1).draw(Self::plain(mark));
    }

    /// As [`draw`](Self::draw), but gives the mark and its column instead of drawing it.
    pub(super) fn draw_parts(
        &mut self,
        label: &dyn Widget,
        value: &dyn Widget,
        field: Option<&Field>,
        other_label: DrawLabel,
    ) -> (u8, Option<Mark>) {
        let (line, editing, idle_ms) = (self.row.line, field.is_some(), self.idle_ms);
        let widths = self.widths(label, value, editing);
        probe!(row(
            [label, value],
            [
                (!self.row.shape.scrolls).then_some(widths.label),
                field.and_then(Field::cursor_col).is_none().then_some(widths.value),
            ],
            self.view
        ));
        let draw_label = self
            .overflow
            .get()
            .filter(|_| self.row.selected && !editing)
            .map_or(other_label, |it| it.selected_label);
        draw_label(label, &mut self.cells(1, line, widths.label), idle_ms);
        let start = self.window.cols - widths.value;
        let view = &mut self.cells(start, line, widths.value);
        match field {
            Some(field) => draw_draft(value, field, view),
            None => STILL(value, view, 0),
        }
        // During an edit the mark stands before the value.
        if editing { (start.wrapping_sub(1), Some(Mark::Editing)) } else { (0, self.mark()) }
    }

    pub(super) const fn mark(&self) -> Option<Mark> {
        match (self.row.selected, self.row.disabled) {
            (true, false) => Some(Mark::Selected),
            (true, true) => Some(Mark::SelectedDisabled),
            (false, true) => Some(Mark::Disabled),
            (false, false) => None,
        }
    }

    pub(super) const fn plain(mark: Option<Mark>) -> char {
        match mark {
            None => ' ',
            Some(Mark::Disabled) => '-',
            Some(Mark::SelectedDisabled) => 'x',
            Some(_) => '>',
        }
    }

    fn widths(&mut self, label: &dyn Widget, value: &dyn Widget, editing: bool) -> Widths {
        let room = self.window.cols.saturating_sub(1);
        let value = self.measure(value, room);
        let left = room.saturating_sub(value + u8::from(value > 0));
        let values_turn = editing || self.row.selected && self.idle_ms & VALUE_TURN_MS != 0;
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

/// Draws a value that is being edited, with the cursor of its field in view.
pub(super) fn draw_draft(value: &dyn Widget, field: &Field, view: &mut View<'_>) {
    let Some(col) = field.cursor_col() else { return STILL(value, view, 0) };
    let hidden = col.saturating_sub(view.width().saturating_sub(1));
    view.set_cursor(col - hidden, 0, Cursor::Underline);
    value.draw(view.scroll(hidden.into()));
}
