//! A text that is kept in 32-bit cells, to be shown in later frames.
//!
//! A character is kept as groups of seven bits, the lowest first, so ASCII takes one byte. A zero
//! byte ends the text.

use crate::bits::low_byte;
use lcdtui::{View, Widget};

/// Set in every byte of a character but the last.
const MORE: u8 = 0x80;
const ELLIPSIS: &str = "...";

/// Draws the text that [`keep`] has written.
pub(crate) struct KeptText<'a>(pub(super) &'a [u32]);

impl Widget for KeptText<'_> {
    fn draw(&self, view: &mut View<'_>) {
        let bytes = self.0.iter().flat_map(|cell| cell.to_le_bytes());
        let mut code = 0;
        let mut shift = 0;
        for byte in bytes.take_while(|byte| *byte != 0) {
            code |= u32::from(byte & !MORE).wrapping_shl(shift);
            shift += 7;
            if byte & MORE == 0 {
                view.draw(char::from_u32(code));
                code = 0;
                shift = 0;
            }
        }
    }
}

/// Writes a text into cells. One that is too long ends in an ellipsis.
pub(super) fn keep(cells: &mut [u32], text: impl Iterator<Item = char>) {
    cells.fill(0);
    let room = cells.len() * 4;
    let mut end = 0;
    let mut cut_at = 0;
    for character in text.filter(|character| *character != '\0') {
        end = put(cells, end, character);
        if end + ELLIPSIS.len() <= room {
            cut_at = end;
        } else if end > room {
            let rest = ELLIPSIS.chars().chain(core::iter::repeat_n('\0', ELLIPSIS.len()));
            rest.fold(cut_at, |at, character| put(cells, at, character));
            return;
        }
    }
}

/// Writes a character from a byte on, as far as there is room, and gives the byte after it.
fn put(cells: &mut [u32], mut at: usize, character: char) -> usize {
    let mut rest = u32::from(character);
    loop {
        let byte = low_byte(rest) & !MORE | if rest >> 7 == 0 { 0 } else { MORE };
        if let Some(cell) = cells.get_mut(at / 4) {
            let shift = at % 4 * 8;
            *cell = *cell & !(0xFF << shift) | u32::from(byte) << shift;
        }
        rest >>= 7;
        at += 1;
        if rest == 0 {
            return at;
        }
    }
}
