//! A rectangle of the frame, and where in it text goes next.

use crate::frame::Clipping;
use crate::text::Char16;

/// A view's rectangle, and the position in it where the next character goes.
///
/// The column changes only while the pen is on a row of the rectangle. So after the last visible
/// line has ended, the column still tells how long that line was.
#[derive(Clone, Copy)]
pub(super) struct Pen {
    left: u8,
    top: u8,
    width: u8,
    height: u8,
    col: i16,
    /// Negative while the first lines of a text are skipped, to reach the one that the view shows.
    row: i8,
    /// How the report counts text that falls outside the rectangle.
    clipping: Clipping,
    /// Whether the caller draws the following lines in other views, so that they are not lost.
    is_continued: bool,
    /// What was written last, for a combining mark to join.
    last: Char16,
}

/// Where a character goes.
pub(super) enum Target {
    /// A column and a row of the frame.
    At(u8, u8),
    Outside(Clipping),
}

impl Pen {
    /// For measuring: a line of 255 cells that is not in the frame.
    pub(super) const MEASURING: Self = Self::new(u8::MAX, 0);
    /// For a view with a sink. It never moves, so that no widget runs out of room and shortens its text.
    pub(super) const FOR_SINK: Self = Self { row: i8::MAX, ..Self::MEASURING };

    pub(super) const fn new(width: u8, height: u8) -> Self {
        Self {
            left: 0,
            top: 0,
            width,
            height,
            col: 0,
            row: 0,
            clipping: Clipping::CUT,
            is_continued: false,
            last: Char16::NONE,
        }
    }

    pub(super) const fn size(&self) -> (u8, u8) {
        (self.width, self.height)
    }

    pub(super) const fn origin(&self) -> (u8, u8) {
        (self.left, self.top)
    }

    pub(super) const fn col(&self) -> i16 {
        self.col
    }

    pub(super) const fn last(&self) -> Char16 {
        self.last
    }

    pub(super) const fn set_last(&mut self, last: Char16) {
        self.last = last;
    }

    pub(super) const fn set_clipping(&mut self, clipping: Clipping) {
        self.clipping = clipping;
    }

    pub(super) fn area(&self, col: u8, row: u8, width: u8, height: u8) -> Self {
        let (col, row) = (col.min(self.width), row.min(self.height));
        let inside = Self::new(width.min(self.width - col), height.min(self.height - row));
        Self { left: self.left + col, top: self.top + row, ..inside }
    }

    /// The column and the row of the rectangle where the line at this index would start.
    pub(super) fn start_of_line(&self, index: u8) -> (u8, u8) {
        let col = self.width - self.remaining().min(self.width);
        (col, self.row.cast_unsigned().saturating_add(index))
    }

    /// Makes this new pen skip `index` lines of a text and show the next. `outer` is the pen of the
    /// view that has the whole text.
    pub(super) fn pick_line(&mut self, index: u8, outer: &Self) {
        self.row = index.cast_signed().wrapping_neg();
        self.clipping = outer.clipping;
        self.is_continued = self.top + 1 < outer.top + outer.height;
    }

    /// Says that no more lines will be drawn elsewhere.
    pub(super) const fn end_text(&mut self) {
        self.is_continued = false;
    }

    /// Back at the top left.
    pub(super) const fn rewound(self) -> Self {
        Self { col: 0, row: 0, is_continued: false, last: Char16::NONE, ..self }
    }

    /// A pen that measures the same line of a text as this one would show.
    pub(super) fn measuring(&self) -> Self {
        Self { row: self.row.min(0), ..Self::MEASURING }
    }

    /// Whether a line has begun below the rectangle, and there is room for it elsewhere.
    pub(super) const fn has_next_line(&self) -> bool {
        self.is_continued && self.row > 0
    }

    pub(super) fn remaining(&self) -> u8 {
        let width = i16::from(self.width);
        if self.col >= width {
            return 0;
        }
        u8::try_from(width.wrapping_sub(self.col)).unwrap_or(u8::MAX)
    }

    const fn is_on_row(&self) -> bool {
        self.row.cast_unsigned() < self.height
    }

    /// How the report counts lost text on the pen's row. A row that is not in view loses nothing.
    pub(super) const fn clipping_on_row(&self) -> Clipping {
        if self.is_on_row() { self.clipping } else { Clipping::NONE }
    }

    pub(super) const fn skip(&mut self, cells: i16) {
        if self.row == 0 || self.is_on_row() {
            self.col = self.col.saturating_add(cells);
        }
    }

    /// Moves left. Unlike [`skip`](Self::skip), it also works while lines are being skipped.
    pub(super) const fn scroll(&mut self, cells: u16) {
        self.col = self.col.saturating_sub_unsigned(cells);
        self.clipping = Clipping::NONE;
    }

    pub(super) const fn new_line(&mut self) {
        self.row = self.row.saturating_add(1);
        self.last = Char16::NONE;
        if self.row != 0 && self.is_on_row() {
            self.col = 0;
        }
    }

    /// Moves past a character that is known to be in the rectangle.
    pub(super) const fn step_inside(&mut self, written: Char16) {
        self.col += 1;
        self.last = written;
    }

    /// Moves on by one cell, and gives the cell that the pen was on.
    pub(super) const fn step(&mut self) -> Target {
        let [col, col_high_byte] = self.col.to_le_bytes();
        self.skip(1);
        if !self.is_on_row() {
            let is_lost = self.row > 0 && self.height > 0 && !self.is_continued;
            Target::Outside(if is_lost { self.clipping } else { Clipping::NONE })
        } else if col_high_byte != 0 || col >= self.width {
            Target::Outside(self.clipping)
        } else {
            Target::At(self.left + col, self.top + self.row.cast_unsigned())
        }
    }
}
