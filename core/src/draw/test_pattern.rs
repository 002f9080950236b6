//! A test pattern, for first contact with a module.

use super::{View, Widget};
use crate::text::{Glyph, Rom};
use core::num::NonZero;

/// Three pages that show whether the size, the row offsets, CGRAM and the ROM are right.
///
/// 1. **Size.** Each row has its letter at both ends, from `A` down, and a ruler between them.
/// 2. **CGRAM.** Eight bars rise from one dot to eight, each with a dark right column.
/// 3. **ROM.** Each ROM's name is followed by two characters. The two look the same only after the
///    name of your ROM. A small module shows `ROM` and one character: `ｱ` on A00, `±` on A02, `Я` on Cyrillic.
///
/// ```
/// # let mut lcd = lcdtui::Display::new((), lcdtui::LCD_16X2, &lcdtui::Charset::A00);
/// let mut frame = lcd.frame();
/// frame.draw(lcdtui::TestPattern::new(0));
/// assert_eq!(frame.rows(), ["A23456789012345A", "B23456789012345B"]);
/// ```
#[derive(Clone, Copy, Debug)]
pub struct TestPattern {
    page: u32,
}

/// A code that differs on every known ROM.
const PROBE_CODE: u8 = 0xB1;

/// Each ROM's name, and its dots for that code.
const ROMS: [(&str, Glyph); 3] = [
    ("A00", probe_glyph(&Rom::A00)),
    ("A02", probe_glyph(&Rom::A02)),
    ("Cyr", probe_glyph(&Rom::CYRILLIC)),
];

const fn probe_glyph(rom: &Rom) -> Glyph {
    let [rows @ .., _, _] = rom.rows(PROBE_CODE);
    Glyph::from_rows(rows)
}

impl TestPattern {
    /// How many pages there are.
    pub const PAGES: u32 = 3;
    /// How long each page shows.
    pub const PAGE_MS: u32 = 4096;

    /// The page that is due at this time.
    #[must_use]
    pub const fn new(now_ms: u32) -> Self {
        Self { page: now_ms / Self::PAGE_MS % Self::PAGES }
    }
}

impl Widget for TestPattern {
    fn draw(&self, view: &mut View<'_>) {
        match self.page {
            0 => size(view),
            1 => cgram(view),
            _ => rom(view),
        }
    }
}

fn size(view: &mut View<'_>) {
    let last = view.width().saturating_sub(1);
    for row in 0..view.height() {
        for col in 0..=last {
            let code = if col == 0 || col == last { b'A' + row } else { b'0' + (col + 1) % 10 };
            view.at(col, row).draw(char::from(code));
        }
    }
}

fn cgram(view: &mut View<'_>) {
    for empty in (0..8).rev() {
        let bar = 0xFF << empty;
        view.draw(Glyph::from_columns([bar, bar, bar, bar, 0]));
    }
    if view.remaining() >= 6 {
        view.draw(" CGRAM");
    }
}

fn rom(view: &mut View<'_>) {
    const ENTRY: u8 = 7;
    let across = (view.width() + 1) / ENTRY;
    let Some(across) = NonZero::new(across).filter(|_| across * view.height() >= 3) else {
        view.draw("ROM ").write_code(PROBE_CODE);
        return;
    };
    for (entry, (name, glyph)) in (0_u8..).zip(ROMS) {
        let mut view = view.at(entry % across * ENTRY, entry / across);
        view.draw((name, ' ', glyph)).write_code(PROBE_CODE);
    }
}
