//! Where a window is in a list.

use crate::math::{low_byte, scale};
use lcdtui::{Glyph, Priority, View, Widget};

/// A dotted track down the view's last column, with a thumb that has four positions in each row.
///
/// The thumb is at an end only when the list is. It takes at most two slots on any ROM, and draws
/// nothing when the whole list shows.
///
/// ```
/// # use lcdtui_widgets::Scrollbar;
/// # let mut lcd = lcdtui::Display::new((), lcdtui::LCD_8X2, &lcdtui::Charset::A00);
/// let mut frame = lcd.frame();
/// frame.draw("Nine\nTen").draw(Scrollbar::new(8, 2, 10));
/// assert_eq!(frame.rows(), ["Nine   :", "Ten    █"]);
/// ```
#[derive(Clone, Copy, Debug)]
#[must_use]
pub struct Scrollbar {
    first: u16,
    hidden: u16,
}

impl Scrollbar {
    /// For a list of `total` items, of which `shown` show, from the one at index `first`.
    pub const fn new(first: u16, shown: u16, total: u16) -> Self {
        Self { first, hidden: total.saturating_sub(shown) }
    }
}

impl Widget for Scrollbar {
    fn draw(&self, view: &mut View<'_>) {
        const TRACK: u8 = 0b0101_0101;
        const THUMB: u8 = 0b0001_1111;
        if self.hidden == 0 {
            return;
        }
        let last = view.height().saturating_mul(4).saturating_sub(1);
        let position = low_byte(scale(self.first, self.hidden, last.into()));
        for row in 0..view.height() {
            let (thumb, stand_in) =
                if row == position >> 2 { (THUMB << (position & 3), '█') } else { (0, ':') };
            Glyph::from_columns([0, 0, thumb, thumb | TRACK, thumb])
                .stand_in(stand_in)
                .priority(Priority::Low)
                .draw(&mut view.at(view.width().saturating_sub(1), row));
        }
    }
}
