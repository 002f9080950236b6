//! Writing characters and glyphs at the pen.

use super::View;
use super::pen::{Pen, Target};
use super::sink::Piece;
use crate::frame::Frame;
use crate::text::{Char16, Glyph, is_common_mark, is_ignorable, utf8};
use core::{convert::Infallible, fmt};

impl View<'_> {
    /// Writes one piece with a pen that the caller keeps, as word wrap does.
    pub(super) fn write_with(frame: &mut Frame, pen: &mut Pen, piece: Piece<'_>) {
        let mut view = View::new(frame, *pen);
        match piece.glyph {
            Some(glyph) => view.write_glyph(glyph),
            None => _ = view.write_character(piece.character),
        }
        *pen = view.pen();
    }

    pub(super) fn write_text(&mut self, text: &str) {
        // The index of the cell that was written last, and how many cells of the view follow it.
        let mut index = 0;
        let mut room = 0;
        let mut decoder = utf8::Decoder::NEW;
        for byte in text.bytes() {
            let (frame, pen) = self.parts();
            if room > 0 && frame.charset().is_plain(byte) {
                // This is several times as fast as looking the character up.
                index += 1;
                room -= 1;
                frame.set_code(index, byte);
                pen.step_inside(Char16(byte.into()));
            } else if let Some(character) = decoder.push(byte) {
                let written = self.write_character(character);
                (index, room) = written.map_or((0, 0), |index| (index, self.remaining()));
            }
        }
    }

    /// Gives the index of the character's cell, if it took one cell with no glyph, in the view.
    pub(super) fn write_character(&mut self, character: char) -> Option<u8> {
        match u8::try_from(character) {
            // Every digit comes this way, which takes half the time of looking it up.
            Ok(byte) if self.frame().charset().is_plain(byte) && !self.has_sink() => {
                self.pen_mut().set_last(Char16(byte.into()));
                self.write_code(byte)
            }
            _ => self.look_up_and_write(character),
        }
    }

    #[inline(never)] // Inlined, it would make the fast path save and restore its registers.
    fn look_up_and_write(&mut self, character: char) -> Option<u8> {
        if self.has_sink() {
            self.send_to_sink(Piece::of(character));
            return None;
        }
        let char16 = Char16::of(character);
        if char16.ends_line() {
            self.pen_mut().new_line();
        } else if char16.0 < 0x80 || !is_ignorable(character) {
            if let Some(code) = self.frame().charset().code(char16) {
                self.pen_mut().set_last(char16);
                return self.write_code(code);
            }
            self.write_other(character, char16);
        }
        None
    }

    /// Writes a character that the ROM lacks.
    fn write_other(&mut self, character: char, char16: Char16) {
        // The fallbacks come first, because a font may have pictures for control characters.
        for fallback in self.frame().charset().fallbacks().iter().flatten() {
            if fallback(self, character) {
                return;
            }
        }
        if char16 == Char16::RETURN || self.pen().last() != Char16::NONE && is_common_mark(char16) {
            return;
        }
        self.pen_mut().set_last(char16);
        if char16 == Char16::TAB {
            self.write_code(b' ');
        } else if self.write_code(b'?').is_some() {
            self.frame_mut().report_mut().note_missing(char16);
        }
    }

    pub(super) fn write_glyph(&mut self, glyph: &Glyph) {
        if self.has_sink() {
            return self.send_to_sink(Piece::of_glyph(glyph));
        }
        self.pen_mut().set_last(Char16::UNKNOWN);
        if let Some(index) = self.write_code(b'?') {
            self.frame_mut().set_glyph(index, glyph);
        }
    }

    /// Writes a code at the pen and moves it on. Gives the cell's index, if it is in the view.
    pub(super) fn write_code(&mut self, code: u8) -> Option<u8> {
        let (frame, pen) = self.parts();
        match pen.step() {
            Target::At(col, row) => {
                let index = frame.geometry().index(col, row);
                frame.set_code(index, code);
                return Some(index);
            }
            Target::Outside(clipping) if code != b' ' => frame.report_mut().note_clipping(clipping),
            Target::Outside(_) => {}
        }
        None
    }
}

impl ufmt::uWrite for View<'_> {
    type Error = Infallible;

    fn write_str(&mut self, text: &str) -> Result<(), Infallible> {
        self.write_text(text);
        Ok(())
    }

    fn write_char(&mut self, character: char) -> Result<(), Infallible> {
        self.write_character(character);
        Ok(())
    }
}

impl fmt::Write for View<'_> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.write_text(text);
        Ok(())
    }
}
