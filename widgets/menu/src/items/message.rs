//! Messages after an action.

use crate::screen::message::Message;
use crate::ui::Ui;
use lcdtui::{View, Widget};

/// A character is kept as groups of seven bits, the lowest first, with this set in all but the last.
const MORE: u8 = 0x80;
const CUT: &str = "...";

impl Ui<'_> {
    /// Covers the menu with a text, until the time is up or an event comes. Call it when an action
    /// returns `true`.
    #[inline(never)]
    pub fn message(&mut self, text: &'static str, duration_ms: u16) {
        let message = Message::new(text, duration_ms, |text, _, painter| {
            painter.draw_passage(&text, u8::MAX);
        });
        self.screen().show(message);
    }

    /// As [`message`](Self::message), for a text that is made at run time, such as `format_args!`.
    ///
    /// The text is kept in the menu's fields, so an edit that is still open is cancelled. Each field
    /// holds four letters of ASCII, or two of another alphabet, and a longer text ends in `...`.
    pub fn say(&mut self, text: impl Widget, duration_ms: u16) {
        self.keep(&text);
        let message = Message::new("", duration_ms, |_, fields, painter| {
            painter.draw_passage(&Kept(fields), u8::MAX);
        });
        self.screen().show(message);
    }

    fn keep(&mut self, text: &dyn Widget) {
        let (draft, painter) = self.draft();
        draft.cancel();
        let fields = draft.fields();
        fields.fill(0);
        let (room, mut end, mut cut_at) = (fields.len() * 4, 0, 0);
        for character in painter.view().chars(text).filter(|character| *character != '\0') {
            end = put(fields, end, character);
            if end + CUT.len() <= room {
                cut_at = end;
            } else if end > room {
                let rest = CUT.chars().chain(core::iter::repeat_n('\0', CUT.len()));
                rest.fold(cut_at, |at, character| put(fields, at, character));
                return;
            }
        }
    }
}

/// Writes a character from a byte on, as far as there is room, and gives the byte after it.
fn put(fields: &mut [u32], mut at: usize, character: char) -> usize {
    let mut rest = u32::from(character);
    loop {
        let byte = rest.to_le_bytes()[0] & !MORE | if rest >> 7 == 0 { 0 } else { MORE };
        if let Some(field) = fields.get_mut(at / 4) {
            let shift = at % 4 * 8;
            *field = *field & !(0xFF << shift) | u32::from(byte) << shift;
        }
        (rest, at) = (rest >> 7, at + 1);
        if rest == 0 {
            return at;
        }
    }
}

struct Kept<'a>(&'a [u32]);

impl Widget for Kept<'_> {
    fn draw(&self, view: &mut View<'_>) {
        let (mut code, mut shift) = (0, 0);
        for byte in
            self.0.iter().flat_map(|field| field.to_le_bytes()).take_while(|byte| *byte != 0)
        {
            (code, shift) = (code | u32::from(byte & !MORE).wrapping_shl(shift), shift + 7);
            if byte & MORE == 0 {
                view.draw(char::from_u32(code));
                (code, shift) = (0, 0);
            }
        }
    }
}
