//! What the application wants on the glass.

use crate::glyph_table::{GLYPH_CODES, GlyphTable, SLOTS, Wanted};
use crate::plan::SlotJobs;
use crate::{Charset, Cursor, Geometry, Glyph, Report, dots::Dots, text::Key};

/// The code that the frame wants in a cell, beside the code that the glass holds there.
#[derive(Clone, Copy)]
pub(crate) struct Cell {
    pub(crate) wanted: u8,
    pub(crate) held: u8,
}

/// The cells in DDRAM order, and the glyphs that codes 00-0F stand for.
// Small fields come first, where 8-bit chips reach them in one instruction.
#[repr(C)]
pub(crate) struct Frame<Cells: ?Sized = [Cell]> {
    pub(crate) charset: &'static Charset,
    /// Set by the first glyph, so that a program which draws none links no slot allocator.
    pub(crate) slot_jobs: Option<&'static SlotJobs>,
    pub(crate) report: Report,
    pub(crate) geometry: Geometry,
    pub(crate) cursor: Cursor,
    pub(crate) cursor_index: u8,
    pub(crate) visible: bool,
    pub(crate) backlight: bool,
    glyphs: [Wanted; GLYPH_CODES as usize],
    pub(crate) cells: Cells,
}

impl<const CELLS: usize> Frame<[Cell; CELLS]> {
    pub(crate) const fn new(geometry: Geometry, charset: &'static Charset) -> Self {
        Self {
            charset,
            slot_jobs: None,
            report: Report::CLEAN,
            geometry,
            cursor: Cursor::Off,
            cursor_index: 0,
            visible: true,
            backlight: true,
            // As constants, the arrays are filled in place instead of on the stack.
            glyphs: const { [Wanted::NONE; GLYPH_CODES as usize] },
            cells: const { [Cell { wanted: b' ', held: b' ' }; CELLS] },
        }
    }
}

impl Frame {
    pub(crate) fn clear(&mut self) {
        self.cells.iter_mut().for_each(|cell| cell.wanted = b' ');
        self.glyphs.iter_mut().for_each(Wanted::free);
        self.report = Report::CLEAN;
        self.cursor = Cursor::Off;
    }

    pub(crate) fn set_code(&mut self, index: u8, code: u8) {
        if let Some(cell) = self.cells.get_mut(usize::from(index)) {
            cell.wanted = code;
        }
    }

    pub(crate) fn set_glyph(&mut self, index: u8, glyph: &Glyph) {
        let shape = if glyph.dots.difference(&Dots::BLANK) == 0 {
            Key::of(' ')
        } else if glyph.dots.difference(&Dots::FULL) == 0 {
            Key::FULL_BLOCK
        } else {
            Key::NONE
        };
        // Searching a whole ROM in vain would be the slowest part of a bar or a big digit.
        let find = |key| if key == Key::NONE { None } else { self.charset.code(key) };
        let in_rom = find(glyph.depicts).or_else(|| find(shape));
        let code = in_rom.unwrap_or_else(|| {
            self.slot_jobs = Some(&SlotJobs::ALL);
            let wanted = Wanted::new(glyph, self.charset.stand_in(glyph.stand_in));
            self.glyph_table(self.geometry.controller_of(index)).intern(&wanted)
        });
        self.set_code(index, code);
    }

    /// The glyph that a code stands for, unless it is a ROM code.
    pub(crate) fn wanted(&self, controller: u8, code: u8) -> Option<&Wanted> {
        let offset = if controller == 0 { 0 } else { SLOTS };
        self.glyphs.get(usize::from(code) + usize::from(offset))
    }

    /// The cells and glyphs of one controller. Two controllers take half of the glyphs each.
    #[inline(never)]
    pub(crate) fn glyph_table(&mut self, controller: u8) -> GlyphTable<'_> {
        let share = self.cells.len().min(self.geometry.share().into());
        let (cells, second) = self.cells.split_at_mut(share);
        let (cells, glyphs) = match (controller, self.geometry.controllers()) {
            (0, 1) => (cells, self.glyphs.as_mut_slice()),
            (0, _) => (cells, self.glyphs.split_at_mut(SLOTS.into()).0),
            _ => (
                second.get_mut(..share).unwrap_or(&mut []),
                self.glyphs.split_at_mut(SLOTS.into()).1,
            ),
        };
        GlyphTable { cells, glyphs, stand_ins: &mut self.report.stand_ins }
    }
}
