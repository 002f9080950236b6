//! Word wrap. The text is written twice: to find where its lines start, and to draw them.

use super::pen::Pen;
use super::sink::{Piece, Sink};
use super::{View, Widget};
use crate::frame::Frame;
use crate::text::{Char16, low_byte};

/// The index of the first piece of each line in view, and of the line below. No display has more
/// than four rows.
type Starts = [usize; 5];

impl View<'_> {
    /// Draws a line of text over the whole view, wrapped at spaces and after hyphens, and
    /// without the lines before `first_line`. Gives how many lines the whole text takes.
    ///
    /// A view with no rows only counts the lines. `Wrapped` in `lcdtui-widgets` is this as a widget.
    ///
    /// ```
    /// # let mut lcd = lcdtui::Display::new((), lcdtui::LCD_8X2, &lcdtui::Charset::A00);
    /// let mut frame = lcd.frame();
    /// assert_eq!(frame.wrap(&format_args!("Only {} cups are left", 12), 1), 3);
    /// assert_eq!(frame.rows(), ["cups are", "left    "]);
    /// ```
    pub fn wrap(&mut self, text: &dyn Widget, first_line: u16) -> u16 {
        if self.has_sink() {
            text.draw(self);
            return 1;
        }
        let mut wrapper = Wrapper {
            is_painting: false,
            breaker: Breaker::new(self.width(), first_line),
            painter: Painter::new(self.pen().rewound()),
        };
        loop {
            self.draw_into(text, &mut wrapper);
            if core::mem::replace(&mut wrapper.is_painting, true) || self.height() == 0 {
                return wrapper.breaker.lines;
            }
        }
    }
}

/// Hands the text to the breaker the first time, and to the painter the second.
struct Wrapper {
    is_painting: bool,
    breaker: Breaker,
    painter: Painter,
}

impl Sink for Wrapper {
    fn take(&mut self, frame: &mut Frame, piece: Piece<'_>) {
        let kind = Kind::of(piece);
        if self.is_painting {
            self.painter.take(frame, piece, kind, &self.breaker.starts);
        } else {
            self.breaker.take(frame, piece, kind);
        }
    }
}

/// What a piece does to a line.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Kind {
    LineEnd,
    Space,
    Hyphen,
    Letter,
}

impl Kind {
    fn of(piece: Piece<'_>) -> Self {
        match Char16::of(piece.character) {
            _ if piece.glyph.is_some() => Self::Letter,
            char16 if char16.ends_line() => Self::LineEnd,
            Char16::SPACE | Char16::TAB => Self::Space,
            Char16::HYPHEN => Self::Hyphen,
            _ => Self::Letter,
        }
    }
}

/// What the line ends with so far.
#[derive(Clone, Copy, PartialEq, Eq)]
enum After {
    LineEnd,
    Indent,
    Gap,
    Hyphen,
    Word,
}

/// Finds where the lines start.
struct Breaker {
    width: u8,
    after: After,
    /// The cells of the line so far.
    used: u8,
    /// The cells of its last word.
    word: u8,
    /// The index of this piece, and of the first piece of the last word.
    index: usize,
    word_index: usize,
    /// What a combining mark would join.
    last: Char16,
    lines: u16,
    first_line: u16,
    starts: Starts,
}

impl Breaker {
    const fn new(width: u8, first_line: u16) -> Self {
        Self {
            width,
            after: After::LineEnd,
            used: 0,
            word: 0,
            index: 0,
            word_index: 0,
            last: Char16::NONE,
            lines: 0,
            first_line,
            starts: [usize::MAX; 5],
        }
    }

    /// Starts a line with the last word.
    fn start_line(&mut self) {
        let row = self.lines.checked_sub(self.first_line);
        if let Some(start) = row.and_then(|row| self.starts.get_mut(usize::from(row))) {
            *start = self.word_index;
        }
        self.lines = self.lines.saturating_add(1);
        self.used = self.word;
    }

    fn start_word(&mut self) {
        self.word_index = self.index;
        self.word = 0;
    }

    fn add(&mut self, kind: Kind, cells: u8) {
        if self.after == After::LineEnd {
            self.start_word();
            self.start_line();
            self.after = After::Indent;
        }
        if matches!(kind, Kind::Hyphen | Kind::Letter) {
            if matches!(self.after, After::Gap | After::Hyphen) {
                self.start_word();
            }
            while self.used > 0 && self.used.saturating_add(cells) > self.width {
                // A word that is wider than the view is split.
                if self.word == self.used {
                    self.start_word();
                }
                self.start_line();
            }
        }
        self.used = self.used.saturating_add(cells);
        self.word = self.word.saturating_add(cells);
        self.after = match (kind, self.after) {
            (Kind::LineEnd, _) => After::LineEnd,
            (Kind::Space, After::Indent) => After::Indent,
            (Kind::Space, _) => After::Gap,
            (Kind::Hyphen, After::Word | After::Hyphen) => After::Hyphen,
            _ => After::Word,
        };
    }

    fn take(&mut self, frame: &mut Frame, piece: Piece<'_>, kind: Kind) {
        let mut pen = Pen::MEASURING;
        pen.set_last(self.last);
        View::write_with(frame, &mut pen, piece);
        let cells = low_byte(pen.col().cast_unsigned());
        // What takes no cell stays with the piece before it.
        if cells > 0 || kind == Kind::LineEnd {
            self.add(kind, cells);
        }
        self.last = pen.last();
        self.index = self.index.wrapping_add(1);
    }
}

/// Draws the lines that are in view.
struct Painter {
    pen: Pen,
    /// Spaces that are not drawn yet. They are drawn with the next letter, or dropped at a line break.
    spaces: u8,
    index: usize,
    /// How many of the starts have been passed.
    started: u8,
}

impl Painter {
    const fn new(pen: Pen) -> Self {
        Self { pen, spaces: 0, index: 0, started: 0 }
    }

    fn take(&mut self, frame: &mut Frame, piece: Piece<'_>, kind: Kind, starts: &Starts) {
        if starts.get(usize::from(self.started)) == Some(&self.index) {
            if self.started > 0 {
                self.pen.new_line();
            }
            self.started += 1;
            self.spaces = 0;
        }
        self.index = self.index.wrapping_add(1);
        match kind {
            _ if self.started == 0 => {}
            Kind::LineEnd => {}
            Kind::Space => self.spaces = self.spaces.saturating_add(1),
            Kind::Hyphen | Kind::Letter => {
                for _ in 0..core::mem::take(&mut self.spaces) {
                    View::write_with(frame, &mut self.pen, Piece::of(' '));
                }
                View::write_with(frame, &mut self.pen, piece);
            }
        }
    }
}
