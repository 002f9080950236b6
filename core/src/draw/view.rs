//! A rectangle to draw in.

use super::pen::Pen;
use super::sink::{Piece, Sink};
use crate::frame::{Clipping, Cursor, Frame};

/// A rectangle of the frame, with a pen that starts at its top left.
///
/// Nothing that is drawn leaves the rectangle, and nothing touches the bus. Text goes in with
/// [`draw`](Self::draw), `uwrite!` or `write!`.
///
/// ```
/// # let mut lcd = lcdtui::Display::new((), lcdtui::LCD_16X2, &lcdtui::Charset::A00);
/// let mut frame = lcd.frame();
/// frame.row(0).draw("Boiler");
/// ufmt::uwrite!(frame.at(11, 1), "{}°C", 93);
/// assert_eq!(frame.rows(), ["Boiler          ", "           93°C "]);
/// ```
pub struct View<'a> {
    frame: &'a mut Frame,
    /// If set, it takes what is written, and the frame does not change.
    sink: Option<&'a mut dyn Sink>,
    pen: Pen,
}

impl<'a> View<'a> {
    #[inline(never)] // Saves 150 B on AVR.
    pub(crate) fn of_new_frame(frame: &'a mut Frame) -> Self {
        frame.clear();
        let pen = Pen::new(frame.geometry().cols(), frame.geometry().rows());
        Self::new(frame, pen)
    }

    pub(super) const fn new(frame: &'a mut Frame, pen: Pen) -> Self {
        Self { frame, sink: None, pen }
    }

    pub(super) const fn frame(&self) -> &Frame {
        self.frame
    }

    pub(super) const fn pen(&self) -> Pen {
        self.pen
    }

    pub(super) const fn frame_mut(&mut self) -> &mut Frame {
        self.frame
    }

    pub(super) const fn pen_mut(&mut self) -> &mut Pen {
        &mut self.pen
    }

    pub(super) const fn parts(&mut self) -> (&mut Frame, &mut Pen) {
        (self.frame, &mut self.pen)
    }

    /// A view that only measures: nothing that is written reaches the frame.
    pub(super) fn measuring(&mut self) -> View<'_> {
        View::new(self.frame, self.pen.measuring())
    }

    /// A view that hands what is written to a sink, and not to the frame.
    pub(super) fn with_sink<'b>(&'b mut self, sink: &'b mut dyn Sink) -> View<'b> {
        View { frame: self.frame, sink: Some(sink), pen: Pen::FOR_SINK }
    }

    pub(super) const fn has_sink(&self) -> bool {
        self.sink.is_some()
    }

    /// Hands a piece to the sink, if there is one.
    pub(super) fn send_to_sink(&mut self, piece: Piece<'_>) {
        if let Some(sink) = &mut self.sink {
            sink.take(self.frame, piece);
        }
    }
}

impl View<'_> {
    /// The columns of the view.
    #[must_use]
    pub const fn width(&self) -> u8 {
        self.pen.size().0
    }

    /// The rows of the view.
    #[must_use]
    pub const fn height(&self) -> u8 {
        self.pen.size().1
    }

    /// A part of the view, cut to fit inside it.
    #[must_use]
    #[inline(never)] // Saves 600 B on AVR.
    pub fn area(&mut self, col: u8, row: u8, width: u8, height: u8) -> View<'_> {
        let pen = self.pen.area(col, row, width, height);
        View { frame: self.frame, sink: self.sink.as_deref_mut(), pen }
    }

    /// One row of the view. It is empty if there is no such row.
    #[must_use]
    pub fn row(&mut self, row: u8) -> View<'_> {
        self.area(0, row, u8::MAX, 1)
    }

    /// The part from a cell to the bottom right corner.
    #[must_use]
    pub fn at(&mut self, col: u8, row: u8) -> View<'_> {
        self.area(col, row, u8::MAX, u8::MAX)
    }

    /// At most `cells` cells of the pen's row, from the pen on. The pen stays where it is.
    #[must_use]
    pub fn ahead(&mut self, cells: u8) -> View<'_> {
        let mut ahead = self.line(0, 0, cells);
        ahead.pen.end_text();
        ahead
    }

    /// As [`ahead`](Self::ahead), but `index` rows further down and `indent` cells further right. It
    /// shows and measures only the line of a text that has this index, so that a widget can treat each
    /// line alike.
    ///
    /// ```
    /// # let mut lcd = lcdtui::Display::new((), lcdtui::LCD_8X2, &lcdtui::Charset::A00);
    /// let mut frame = lcd.frame();
    /// frame.draw("> ");
    /// for index in 0.. {
    ///     if !frame.line(index, index, 3).draw("one\ntwo").has_next_line() {
    ///         break;
    ///     }
    /// }
    /// assert_eq!(frame.rows(), ["> one   ", "   two  "]);
    /// ```
    #[must_use]
    pub fn line(&mut self, index: u8, indent: u8, cells: u8) -> View<'_> {
        let outer = self.pen;
        let (col, row) = outer.start_of_line(index);
        let mut line = self.area(col.saturating_add(indent), row, cells, 1);
        line.pen.pick_line(index, &outer);
        line
    }

    /// Whether the text in this [`line`](Self::line) went on to another, which has a row to show in.
    #[must_use]
    pub const fn has_next_line(&self) -> bool {
        self.pen.has_next_line()
    }

    /// The cells between the pen and the right edge.
    #[must_use]
    #[inline(never)] // Saves 110 B on AVR.
    pub fn remaining(&self) -> u8 {
        self.pen.remaining()
    }

    /// Moves the pen right, and leaves the cells that it passes as they are.
    pub fn skip(&mut self, cells: u8) -> &mut Self {
        self.pen.skip(cells.into());
        self
    }

    /// Moves the pen left, so that the next text starts outside the view, as in a marquee.
    pub fn scroll(&mut self, cells: u16) -> &mut Self {
        self.pen.scroll(cells);
        self
    }

    /// Says that the next text will [scroll](Self::scroll) in a later frame, so that what does not
    /// fit now is not [cut](crate::Report::is_cut).
    pub fn will_scroll(&mut self) -> &mut Self {
        self.pen.set_clipping(Clipping::UNTIL_IT_SCROLLS);
        self
    }

    /// Says that a widget has left out a part of its text on the pen's row, so that the
    /// [`Report`](crate::Report::is_clipped) counts it like text that ran past the edge.
    pub fn report_clipped(&mut self) {
        self.frame.report_mut().note_clipping(self.pen.clipping_on_row());
    }

    /// Shows the cursor in a cell of the view, for this frame. A frame has one cursor.
    pub fn set_cursor(&mut self, col: u8, row: u8, cursor: Cursor) {
        if col < self.width() && row < self.height() {
            let (left, top) = self.pen.origin();
            self.frame.set_cursor(cursor, self.frame.geometry().index(left + col, top + row));
        }
    }

    /// The cursor's column and row in this view, and its look. `None` if it is off, or elsewhere.
    ///
    /// ```
    /// # use lcdtui::Cursor;
    /// # let mut lcd = lcdtui::Display::new((), lcdtui::LCD_20X4, &lcdtui::Charset::A00);
    /// let mut frame = lcd.frame();
    /// assert_eq!(frame.cursor(), None);
    /// frame.set_cursor(5, 2, Cursor::Blink);
    /// assert_eq!(frame.at(1, 1).cursor(), Some((4, 1, Cursor::Blink)));
    /// assert_eq!(frame.row(0).cursor(), None);
    /// ```
    #[must_use]
    pub fn cursor(&self) -> Option<(u8, u8, Cursor)> {
        let cursor = Some(self.frame.cursor()).filter(|cursor| *cursor != Cursor::Off)?;
        let (left, top) = self.pen.origin();
        (0..self.height()).find_map(|row| {
            let start = self.frame.geometry().index(left, top + row);
            let col = self.frame.cursor_index().checked_sub(start)?;
            (col < self.width()).then_some((col, row, cursor))
        })
    }
}
