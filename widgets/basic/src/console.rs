//! A log on the screen.

use crate::Text;
use core::{convert::Infallible, fmt};
use heapless::String;
use lcdtui::{View, Widget};

/// The last `LINES` lines of a log, which `write!` and `uwrite!` append to. It fills the view.
///
/// It shows the newest lines, until it is [scrolled](Self::scroll) back: then it stays where it is
/// while more arrive. A line of more than `BYTES` bytes goes on in the next, and one that is wider than
/// the view ends in an ellipsis.
///
/// ```
/// # use lcdtui_widgets::Console;
/// # let mut lcd = lcdtui::Display::new((), lcdtui::LCD_16X2, &lcdtui::Charset::A00);
/// let mut log = Console::<8, 16>::new();
/// for layer in 1..=3 {
///     ufmt::uwriteln!(log, "Layer {} done", layer);
/// }
/// assert_eq!(lcd.frame().draw(&log).rows(), ["Layer 2 done    ", "Layer 3 done    "]);
/// log.scroll(-1, 2);
/// assert_eq!(lcd.frame().draw(&log).rows(), ["Layer 1 done    ", "Layer 2 done    "]);
/// ```
#[derive(Clone, Debug)]
pub struct Console<const LINES: usize, const BYTES: usize> {
    /// The place of the oldest line in the ring.
    oldest: usize,
    len: usize,
    /// How many lines are below the view.
    back: usize,
    dropped: u32,
    /// Whether the newest line takes more text.
    is_open: bool,
    ring: [String<BYTES>; LINES],
}

impl<const LINES: usize, const BYTES: usize> Console<LINES, BYTES> {
    /// An empty log.
    #[must_use]
    pub const fn new() -> Self {
        let ring = [const { String::new() }; LINES];
        Self { oldest: 0, len: 0, back: 0, dropped: 0, is_open: false, ring }
    }

    /// Appends text. `\n` ends a line, and `\r` is left out.
    pub fn push_str(&mut self, text: &str) {
        for character in text.chars().filter(|character| *character != '\r') {
            if !self.is_open {
                self.add_line();
            }
            self.is_open = character != '\n';
            if self.is_open && !self.push(character) {
                self.add_line();
                self.push(character);
            }
        }
    }

    /// Drops every line, and follows the end again.
    pub fn clear(&mut self) {
        while self.len > 0 {
            self.drop_oldest();
        }
        self.back = 0;
        self.is_open = false;
    }

    /// How many lines it holds.
    #[must_use]
    pub const fn len(&self) -> usize {
        self.len
    }

    /// Whether it holds none.
    #[must_use]
    pub const fn is_empty(&self) -> bool {
        self.len == 0
    }

    /// A line, counted from the oldest.
    #[must_use]
    pub fn line(&self, index: usize) -> Option<&str> {
        self.ring.get(self.place(index)?).map(String::as_str)
    }

    /// How many lines have been dropped. Added to an index, it is a number that stays with its line.
    #[must_use]
    pub const fn dropped(&self) -> u32 {
        self.dropped
    }

    /// Moves by some lines, where negative is back in time, in a view of so many rows. At the newest
    /// line it follows the end again.
    pub fn scroll(&mut self, lines: i16, rows: u8) {
        let most = self.len.saturating_sub(rows.into());
        self.back = self
            .back
            .min(most)
            .saturating_add_signed(isize::from(lines).saturating_neg())
            .min(most);
    }

    /// Goes to the newest line, and follows the end.
    pub const fn follow(&mut self) {
        self.back = 0;
    }

    /// The index of the line at the top of a view of so many rows, as for a
    /// [`Scrollbar`](crate::Scrollbar).
    #[must_use]
    pub const fn first_shown(&self, rows: u8) -> usize {
        self.len.saturating_sub(self.back).saturating_sub(rows as usize)
    }

    fn place(&self, index: usize) -> Option<usize> {
        let place = (index < self.len).then(|| self.oldest + index)?;
        Some(place.checked_sub(LINES).unwrap_or(place))
    }

    fn newest(&mut self) -> Option<&mut String<BYTES>> {
        let place = self.place(self.len.checked_sub(1)?)?;
        self.ring.get_mut(place)
    }

    /// Says whether the newest line had room.
    fn push(&mut self, character: char) -> bool {
        self.newest().is_some_and(|line| line.push(character).is_ok())
    }

    fn add_line(&mut self) {
        self.len += 1;
        if self.len > LINES {
            self.drop_oldest();
        }
        if self.back > 0 {
            self.back = self.len.min(self.back + 1);
        }
        if let Some(line) = self.newest() {
            line.clear();
        }
    }

    fn drop_oldest(&mut self) {
        self.oldest = if self.oldest + 1 < LINES { self.oldest + 1 } else { 0 };
        self.len -= 1;
        self.dropped = self.dropped.wrapping_add(1);
    }
}

impl<const LINES: usize, const BYTES: usize> Default for Console<LINES, BYTES> {
    fn default() -> Self {
        Self::new()
    }
}

impl<const LINES: usize, const BYTES: usize> Widget for Console<LINES, BYTES> {
    fn draw(&self, view: &mut View<'_>) {
        let first = self.first_shown(view.height());
        for row in 0..view.height() {
            Text::new(self.line(first + usize::from(row))).draw(&mut view.row(row));
        }
    }
}

impl<const LINES: usize, const BYTES: usize> fmt::Write for Console<LINES, BYTES> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.push_str(text);
        Ok(())
    }
}

impl<const LINES: usize, const BYTES: usize> ufmt::uWrite for Console<LINES, BYTES> {
    type Error = Infallible;

    fn write_str(&mut self, text: &str) -> Result<(), Infallible> {
        self.push_str(text);
        Ok(())
    }
}
