//! Things that change with the time alone.

use crate::math::{divide, low_byte, low_byte_of_u32};
use lcdtui::{Glyph, Priority, View, Widget};

/// Any widget, shown for the first half of each period. Text after it stays in its place.
///
/// ```
/// # use lcdtui_widgets::Blink;
/// # let mut lcd = lcdtui::Display::new((), lcdtui::LCD_8X2, &lcdtui::Charset::A00);
/// let mut frame = lcd.frame();
/// frame.row(0).draw((Blink::new("12", 0), ":30"));
/// frame.row(1).draw((Blink::new("12", 500), ":30"));
/// assert_eq!(frame.rows(), ["12:30   ", "  :30   "]);
/// ```
#[derive(Clone, Copy, Debug)]
#[must_use]
pub struct Blink<W> {
    content: W,
    elapsed_ms: u32,
    period_ms: u16,
}

impl<W: Widget> Blink<W> {
    /// The widget as it is `elapsed_ms` after it first showed.
    pub const fn new(content: W, elapsed_ms: u32) -> Self {
        Self { content, elapsed_ms, period_ms: 1000 }
    }

    /// The time from one showing to the next. The default is 1000 ms, and zero is always on.
    pub const fn period_ms(mut self, period_ms: u16) -> Self {
        self.period_ms = period_ms;
        self
    }
}

impl<W: Widget> Widget for Blink<W> {
    fn draw(&self, view: &mut View<'_>) {
        draw_blinking(view, &self.content, self.elapsed_ms, self.period_ms >> 1);
    }
}

fn draw_blinking(view: &mut View<'_>, content: &dyn Widget, elapsed_ms: u32, half_ms: u16) {
    let (half_periods, _) = divide(elapsed_ms, half_ms.into());
    if half_periods & 1 == 0 {
        content.draw(view);
    } else {
        let cells = view.measure(content).min(view.remaining().into());
        view.skip(low_byte(cells));
    }
}

/// A line that turns in one cell at the pen, a step every 256 ms. It takes at most one slot.
///
/// ```
/// # use lcdtui_widgets::Spinner;
/// # let mut lcd = lcdtui::Display::new((), lcdtui::LCD_8X2, &lcdtui::Charset::A00);
/// let mut frame = lcd.frame();
/// frame.row(0).draw(("Wait ", Spinner::new(0)));
/// frame.row(1).draw(("Wait ", Spinner::new(300)));
/// assert_eq!(frame.rows(), ["Wait /  ", "Wait -  "]);
/// ```
#[derive(Clone, Copy, Debug)]
#[must_use]
pub struct Spinner {
    phase: u8,
}

impl Spinner {
    /// The spinner as it is `elapsed_ms` after it first showed.
    pub const fn new(elapsed_ms: u32) -> Self {
        Self { phase: low_byte_of_u32(elapsed_ms >> 8) & 3 }
    }
}

impl Widget for Spinner {
    fn draw(&self, view: &mut View<'_>) {
        let glyph = match self.phase {
            0 => return '/'.draw(view),
            1 => return '-'.draw(view),
            2 => Glyph::from_columns([2, 4, 8, 16, 32]).depicts('\\').stand_in('+'),
            _ => Glyph::from_columns([0, 0, 0x7F, 0, 0]).depicts('|').stand_in('I'),
        };
        glyph.priority(Priority::Low).draw(view);
    }
}
