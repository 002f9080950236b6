//! A rectangle of the frame, and where in it text goes next.

use crate::frame::Clipping;
use crate::text::Char16;

/// All of a view but the frame.
///
/// The pen moves only while it is on a row of the rectangle. So once a line has no successor in
/// view, the pen stays at its end, and tells how long it was.
#[derive(Clone, Copy)]
pub(super) struct Pen {
    left: u8,
    top: u8,
    width: u8,
    height: u8,
    col: i16,
    /// Negative while lines are being passed over.
    row: i8,
    /// What text outside the rectangle counts as.
    clipping: Clipping,
    /// Whether the lines after the last row are drawn elsewhere.
    is_continued: bool,
    /// What was written last, for a combining mark to join.
    last: Char16,
}

/// Where a character lands.
pub(super) enum Target {
    /// A column and a row of the frame.
    At(u8, u8),
    Outside(Clipping),
}

impl Pen {
    /// On a line that has no cells and next to no end.
    pub(super) const MEASURING: Self = Self::new(u8::MAX, 0);
    /// A measuring that never moves, so that no widget runs out of room.
    pub(super) const FOR_SINK: Self = Self { row: i8::MAX, ..Self::MEASURING };

    pub(super) const fn new(width: u8, height: u8) -> Self {
        let (clipping, last) = (Clipping::CUT, Char16::NONE);
        Self { left: 0, top: 0, width, height, col: 0, row: 0, clipping, is_continued: false, last }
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

    /// Makes this new pen show the line at an index, as a part of another pen's text.
    pub(super) fn pick_line(&mut self, index: u8, of: &Self) {
        (self.row, self.clipping) = (index.cast_signed().wrapping_neg(), of.clipping);
        self.is_continued = self.top + 1 < of.top + of.height;
    }

    /// Says that no more lines will be drawn elsewhere.
    pub(super) const fn end_text(&mut self) {
        self.is_continued = false;
    }

    /// Back at the top left.
    pub(super) const fn rewound(self) -> Self {
        Self { col: 0, row: 0, is_continued: false, last: Char16::NONE, ..self }
    }

    /// A measuring for the line that this pen is waiting for.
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

    pub(super) const fn skip(&mut self, cells: i16) {
        if self.row == 0 || self.is_on_row() {
            self.col = self.col.saturating_add(cells);
        }
    }

    /// Unlike [`skip`](Self::skip), this holds for a line that has not begun.
    pub(super) const fn scroll(&mut self, cells: u16) {
        (self.col, self.clipping) = (self.col.saturating_sub_unsigned(cells), Clipping::NONE);
    }

    pub(super) const fn new_line(&mut self) {
        (self.row, self.last) = (self.row.saturating_add(1), Char16::NONE);
        if self.row != 0 && self.is_on_row() {
            self.col = 0;
        }
    }

    /// Moves past a character that is known to be in the rectangle.
    pub(super) const fn pass(&mut self, written: Char16) {
        (self.col, self.last) = (self.col + 1, written);
    }

    /// Moves on by one cell.
    pub(super) const fn step(&mut self) -> Target {
        let [col, beyond] = self.col.to_le_bytes();
        self.skip(1);
        if !self.is_on_row() {
            let is_lost = self.row > 0 && self.height > 0 && !self.is_continued;
            Target::Outside(if is_lost { self.clipping } else { Clipping::NONE })
        } else if beyond != 0 || col >= self.width {
            Target::Outside(self.clipping)
        } else {
            Target::At(self.left + col, self.top + self.row.cast_unsigned())
        }
    }
}
