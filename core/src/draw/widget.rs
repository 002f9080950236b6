//! Things that can be drawn.

use super::View;
use crate::text::Glyph;

/// Something that draws itself into a view. Strings, characters and glyphs are widgets.
///
/// Drawing cannot fail, and the view clips it. A widget that is a line of text writes at the view's
/// pen, and others can then [measure](View::measure) and align it. Any other fills the view.
///
/// ```
/// use lcdtui::{View, Widget};
///
/// struct Quoted<'a>(&'a str);
///
/// impl Widget for Quoted<'_> {
///     fn draw(&self, view: &mut View<'_>) {
///         view.draw('"').draw(self.0).draw('"');
///     }
/// }
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be drawn",
    note = "draw a number with `lcdtui_widgets::Number::new(value)` or `Float::new(value)`, and \
            any other value with `uformat!` or `format_args!`",
    note = "a `String` needs the `alloc` feature of `lcdtui`"
)]
pub trait Widget {
    /// Draws the widget.
    fn draw(&self, view: &mut View<'_>);
}

impl View<'_> {
    /// Draws a widget. Text goes on where the last text ended, so calls can be chained.
    pub fn draw(&mut self, widget: impl Widget) -> &mut Self {
        widget.draw(self);
        self
    }

    /// Draws a one-cell widget, such as a character, in every cell. `fill(' ')` clears the view.
    pub fn fill(&mut self, cell: impl Widget) {
        for row in 0..self.height() {
            for col in 0..self.width() {
                cell.draw(&mut self.area(col, row, 1, 1));
            }
        }
    }

    /// The cells that a line of text takes, without drawing it. A `\n` ends the line.
    #[inline(never)] // Saves 250 B on AVR.
    pub fn measure(&mut self, text: &(impl Widget + ?Sized)) -> u16 {
        let mut view = self.measuring();
        text.draw(&mut view);
        view.pen().col().unsigned_abs()
    }
}

/// Writes at the pen. `\n` starts the next row, a tab is a space, what is
/// [invisible](crate::is_invisible) takes no cell, and other control characters show as `?`.
impl Widget for str {
    fn draw(&self, view: &mut View<'_>) {
        view.write_text(self);
    }
}

impl Widget for char {
    fn draw(&self, view: &mut View<'_>) {
        view.write_character(*self);
    }
}

/// Takes one cell at the pen.
impl Widget for Glyph {
    fn draw(&self, view: &mut View<'_>) {
        view.write_glyph(self);
    }
}

impl<W: Widget + ?Sized> Widget for &W {
    fn draw(&self, view: &mut View<'_>) {
        W::draw(self, view);
    }
}

impl<W: Widget> Widget for Option<W> {
    fn draw(&self, view: &mut View<'_>) {
        if let Some(widget) = self {
            widget.draw(view);
        }
    }
}

macro_rules! in_a_row {
    ($($part:ident $index:tt),+) => {
        /// Draws its parts one after another.
        impl<$($part: Widget),+> Widget for ($($part,)+) {
            fn draw(&self, view: &mut View<'_>) {
                $(self.$index.draw(view);)+
            }
        }
    };
}

in_a_row!(A 0, B 1);
in_a_row!(A 0, B 1, C 2);
in_a_row!(A 0, B 1, C 2, D 3);
in_a_row!(A 0, B 1, C 2, D 3, E 4);
