//! What the application wants on the glass.

use crate::{Charset, Cursor, Geometry, Glyph, Priority, Report, dots::Dots, text::Key};

/// The CGRAM slots of a controller.
pub(crate) const SLOTS: u8 = 8;
/// Cell codes below this stand for the frame's glyphs, and the rest for the ROM.
pub(crate) const GLYPH_CODES: u8 = 16;

/// A glyph that cells of the frame refer to.
#[derive(Clone, Copy)]
pub(crate) struct Wanted {
    pub(crate) dots: Dots,
    pub(crate) priority: Priority,
    pub(crate) stand_in: u8,
}

impl Wanted {
    pub(crate) const NONE: Self = Self { dots: Dots::BLANK, priority: Priority::Low, stand_in: 0 };

    fn outranks(&self, other: &Self) -> bool {
        let differing = self.dots.0.iter().zip(&other.dots.0).find(|(a, b)| a != b);
        match differing {
            _ if self.priority != other.priority => self.priority > other.priority,
            Some((a, b)) => a > b,
            None => self.stand_in > other.stand_in,
        }
    }
}

/// One byte a cell, in DDRAM order, and the glyphs that codes 00-0F stand for.
///
/// There is room for twice as many glyphs as slots, so that those which are drawn over later do not
/// push others out. Two controllers take half of the room each.
#[repr(C)]
pub(crate) struct Frame<Cells: ?Sized = [u8]> {
    pub(crate) charset: &'static Charset,
    pub(crate) report: Report,
    pub(crate) geometry: Geometry,
    pub(crate) cursor: Cursor,
    pub(crate) cursor_index: u8,
    pub(crate) visible: bool,
    pub(crate) backlight: bool,
    /// Whether any cell may hold a glyph code.
    pub(crate) has_glyphs: bool,
    pub(crate) glyphs: [Wanted; GLYPH_CODES as usize],
    pub(crate) cells: Cells,
}

impl<const CELLS: usize> Frame<[u8; CELLS]> {
    pub(crate) const fn new(geometry: Geometry, charset: &'static Charset) -> Self {
        Self {
            charset,
            report: Report::CLEAN,
            geometry,
            cursor: Cursor::Off,
            cursor_index: 0,
            visible: true,
            backlight: true,
            has_glyphs: false,
            glyphs: [Wanted::NONE; GLYPH_CODES as usize],
            cells: [b' '; CELLS],
        }
    }
}

impl Frame {
    pub(crate) fn clear(&mut self) {
        self.cells.fill(b' ');
        self.report = Report::CLEAN;
        self.cursor = Cursor::Off;
        self.has_glyphs = false;
    }

    pub(crate) fn set_code(&mut self, index: u8, code: u8) {
        if let Some(cell) = self.cells.get_mut(usize::from(index)) {
            *cell = code;
        }
    }

    pub(crate) fn set_glyph(&mut self, index: u8, glyph: &Glyph) {
        // The glyph that the cell held no longer counts as used.
        self.set_code(index, b' ');
        let mut in_rom = self.charset.code(glyph.depicts);
        if glyph.dots.difference(&Dots::BLANK) == 0 {
            in_rom = in_rom.or(Some(b' '));
        } else if glyph.dots.difference(&Dots::FULL) == 0 {
            in_rom = in_rom.or(self.charset.code(Key::FULL_BLOCK));
        }
        let code = in_rom.unwrap_or_else(|| {
            let stand_in = self.charset.stand_in(glyph.stand_in);
            let wanted = Wanted { dots: glyph.dots, priority: glyph.priority, stand_in };
            self.has_glyphs = true;
            self.part(self.geometry.controller_of(index)).intern(&wanted)
        });
        self.set_code(index, code);
    }

    /// The glyph that a code stands for, unless it is a ROM code.
    pub(crate) fn wanted(&self, controller: u8, code: u8) -> Option<&Wanted> {
        let offset = if controller == 0 { 0 } else { SLOTS };
        self.glyphs.get(usize::from(code.checked_add(offset)?))
    }

    /// The cells and glyphs of one controller.
    pub(crate) fn part(&mut self, controller: u8) -> Part<'_> {
        let first = if controller == 0 { 0 } else { SLOTS };
        let end = if controller + 1 < self.geometry.controllers() { SLOTS } else { GLYPH_CODES };
        let glyphs = self.glyphs.get_mut(first.into()..end.into()).unwrap_or_default();
        let cells = self.cells.get_mut(self.geometry.indices(controller)).unwrap_or_default();
        Part { cells, glyphs, stand_ins: &mut self.report.stand_ins }
    }
}

/// The share of a frame that one controller shows.
pub(crate) struct Part<'a> {
    pub(crate) cells: &'a mut [u8],
    pub(crate) glyphs: &'a mut [Wanted],
    stand_ins: &'a mut u8,
}

/// Which glyph codes a part uses.
pub(crate) type Used = [bool; GLYPH_CODES as usize];

impl Part<'_> {
    /// The code for a glyph. When there is no room, the lowest in rank becomes its stand-in.
    fn intern(&mut self, new: &Wanted) -> u8 {
        let used = self.used();
        let mut free = None;
        for ((code, glyph), used) in (0..).zip(self.glyphs.iter_mut()).zip(&used) {
            if !used {
                free = free.or(Some(code));
            } else if glyph.dots.difference(&new.dots) == 0 {
                if new.outranks(glyph) {
                    *glyph = *new;
                }
                return code;
            }
        }
        let Some(code) = free.or_else(|| self.evict(&used, new)) else {
            *self.stand_ins = self.stand_ins.saturating_add(1);
            return new.stand_in;
        };
        if let Some(glyph) = self.glyphs.get_mut(usize::from(code)) {
            *glyph = *new;
        }
        code
    }

    /// Turns the lowest glyphs into their stand-ins until the rest fit the slots.
    pub(crate) fn fit_slots(&mut self) -> Used {
        const HIGHEST: Wanted =
            Wanted { dots: Dots::FULL, priority: Priority::High, stand_in: 0xFF };
        loop {
            let used = self.used();
            let count = used.iter().fold(0, |count, &used| count + u8::from(used));
            if count <= SLOTS || self.evict(&used, &HIGHEST).is_none() {
                return used;
            }
        }
    }

    /// Frees the code of the lowest glyph, unless the challenger is lower still.
    fn evict(&mut self, used: &Used, challenger: &Wanted) -> Option<u8> {
        let (mut lowest, mut victim) = (challenger, None);
        for ((code, glyph), &used) in (0..).zip(self.glyphs.iter()).zip(used) {
            if used && lowest.outranks(glyph) {
                (lowest, victim) = (glyph, Some(code));
            }
        }
        let (code, stand_in) = (victim?, lowest.stand_in);
        for cell in self.cells.iter_mut().filter(|cell| **cell == code) {
            *cell = stand_in;
            *self.stand_ins = self.stand_ins.saturating_add(1);
        }
        victim
    }

    #[inline(never)]
    fn used(&self) -> Used {
        let mut used = [false; GLYPH_CODES as usize];
        for &code in self.cells.iter() {
            if let Some(used) = used.get_mut(usize::from(code)) {
                *used = true;
            }
        }
        used
    }
}
