//! Word wrap.

use lcdtui::{View, Widget};

/// Text that fills the view, wrapped at spaces and after hyphens.
///
/// `\n` starts a line, and a word wider than the view is split. Text that runs past the last row
/// counts as [clipped](lcdtui::Report::is_clipped), unless the paragraph [scrolls](Self::scroll).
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
pub struct Paragraph<'a> {
    text: &'a str,
    first: Option<u16>,
}

impl<'a> Paragraph<'a> {
    /// The text, from its first line.
    pub const fn new(text: &'a str) -> Self {
        Self { text, first: None }
    }

    /// Leaves out this many lines at the top.
    pub const fn scroll(mut self, lines: u16) -> Self {
        self.first = Some(lines);
        self
    }

    /// How many lines the whole text takes at the view's width. Nothing is drawn.
    pub fn lines(&self, view: &mut View<'_>) -> u16 {
        let (mut rest, mut lines) = (self.text, 0_u16);
        while next_line(view, &mut rest).is_some() {
            lines = lines.saturating_add(1);
        }
        lines
    }
}

impl Widget for Paragraph<'_> {
    fn draw(&self, view: &mut View<'_>) {
        let (mut rest, mut hidden, mut row) = (self.text, self.first.unwrap_or(0), 0);
        while let Some(line) = next_line(view, &mut rest) {
            if hidden > 0 {
                hidden -= 1;
            } else if row < view.height() {
                line.draw(&mut view.row(row));
                row += 1;
            } else if self.first.is_none() {
                // A view with no columns reports any text that it is given.
                line.draw(&mut view.area(0, 0, 0, 1));
            } else {
                break;
            }
        }
    }
}

/// Takes one line off the front of the text. It is at least one character, so the text runs out.
#[inline(never)]
fn next_line<'a>(view: &mut View<'_>, text: &mut &'a str) -> Option<&'a str> {
    let (mut room, mut end, mut last_break) = (u16::from(view.width()), 0, 0);
    let mut in_word = false;
    while let Some(rest @ [first, ..]) = text.as_bytes().get(end..) {
        let bytes = 1 + rest.iter().skip(1).take_while(|byte| **byte & 0xC0 == 0x80).count();
        let cells = match rest {
            [0..0x80, ..] => 1,
            // A combining accent joins the letter before it.
            [0xCC, ..] | [0xCD, 0x80..0xB0, ..] if end > 0 => 0,
            // Some letters take two cells, such as voiced katakana.
            _ => view.measure(text.get(end..end + bytes)?),
        };
        if *first == b'\n' {
            break;
        } else if *first == b' ' && in_word {
            last_break = end;
        }
        if cells > room && end > 0 {
            end = if last_break > 0 { last_break } else { end };
            break;
        }
        (room, end) = (room.saturating_sub(cells), end + bytes);
        if *first == b'-' && in_word {
            last_break = end;
        }
        in_word = *first != b' ';
    }
    let (line, rest) = text.split_at_checked(end).filter(|_| !text.is_empty())?;
    let spaces = rest.bytes().take_while(|byte| *byte == b' ').count();
    *text = rest.get(spaces + usize::from(rest.as_bytes().get(spaces) == Some(&b'\n'))..)?;
    Some(line)
}
