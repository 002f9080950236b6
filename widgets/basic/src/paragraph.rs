//! Word wrap.

use lcdtui::{View, Widget};

/// A string that fills the view, wrapped at spaces and after hyphens.
///
/// Superseded by [`Wrapped`], which has the same methods and takes any text.
///
/// ```
/// # use lcdtui_widgets::Paragraph;
/// # let mut lcd = lcdtui::Display::new((), lcdtui::LCD_16X2, &lcdtui::Charset::A00);
/// let help = Paragraph::new("Turn the knob to choose, and press it to confirm.");
/// let mut frame = lcd.frame();
/// frame.draw(help.scroll(1));
/// assert_eq!(frame.rows(), ["choose, and     ", "press it to     "]);
/// assert_eq!(help.lines(&mut frame), 4);
/// ```
#[derive(Clone, Copy, Debug)]
#[must_use]
pub struct Paragraph<'a>(Wrapped<&'a str>);

impl<'a> Paragraph<'a> {
    /// The text, from its first line.
    pub const fn new(text: &'a str) -> Self {
        Self(Wrapped::new(text))
    }

    /// Leaves out this many lines at the top.
    pub const fn scroll(self, lines: u16) -> Self {
        Self(self.0.scroll(lines))
    }

    /// How many lines the whole text takes at the view's width. Nothing is drawn.
    pub fn lines(&self, view: &mut View<'_>) -> u16 {
        self.0.lines(view)
    }
}

impl Widget for Paragraph<'_> {
    fn draw(&self, view: &mut View<'_>) {
        self.0.draw(view);
    }
}

/// A text that fills the view, wrapped at spaces and after hyphens. It may be a string, formatted
/// text, or a tuple with numbers and icons in it.
///
/// `\n` starts a line, and a word wider than the view is split. Text that runs past the last row
/// counts as [clipped](lcdtui::Report::is_clipped), unless it [scrolls](Self::scroll).
///
/// ```
/// # use lcdtui_widgets::{Number, Wrapped};
/// # let mut lcd = lcdtui::Display::new((), lcdtui::LCD_16X2, &lcdtui::Charset::A00);
/// let mut frame = lcd.frame();
/// frame.draw(Wrapped::new(("The nozzle is at ", Number::new(215).unit("°C"), " and rising")));
/// assert_eq!(frame.rows(), ["The nozzle is at", "215°C and rising"]);
/// ```
#[derive(Clone, Copy, Debug)]
#[must_use]
pub struct Wrapped<W> {
    text: W,
    first: Option<u16>,
}

impl<W: Widget> Wrapped<W> {
    /// The text, from its first line.
    pub const fn new(text: W) -> Self {
        Self { text, first: None }
    }

    /// Leaves out this many lines at the top.
    pub const fn scroll(mut self, lines: u16) -> Self {
        self.first = Some(lines);
        self
    }

    /// How many lines the whole text takes at the view's width. Nothing is drawn.
    pub fn lines(&self, view: &mut View<'_>) -> u16 {
        view.area(0, 0, u8::MAX, 0).wrap(&self.text, 0)
    }
}

impl<W: Widget> Widget for Wrapped<W> {
    fn draw(&self, view: &mut View<'_>) {
        let mut page = view.at(0, 0);
        if self.first.is_some() {
            page.scroll(0);
        }
        page.wrap(&self.text, self.first.unwrap_or(0));
    }
}
