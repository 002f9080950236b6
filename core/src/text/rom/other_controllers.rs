//! The ROMs of other controllers, as far as they are established.
//!
//! The codes are from Sitronix's ST7032 and ST7036 data sheets, and for the US2066 from the tables
//! of `Smdn.Devices.US2066` (MIT). The dots are A00's for the same character, so the glass may
//! differ by a few. A code that is not listed is never sent, and its letter comes from a font.

use super::{RomGlyph, a00};

const BACKSLASH: RomGlyph = RomGlyph::new(0x5C, &[0x00, 0x10, 0x08, 0x04, 0x02, 0x01], &['\\']);
const TILDE: RomGlyph = RomGlyph::new(0x7E, &[0x00, 0x00, 0x08, 0x15, 0x02], &['~']);

/// A00 at 20 to 7F and A1 to DF, and Ω, ü, ä and ö. There is no µ, and FF is an overline.
pub(super) const ST7032: &[RomGlyph] = &{
    let runs = [
        Run::moved(0xF4, 0x1E),
        Run::kept(0x20, 0x7F),
        Run::moved(0xF5, 0x81),
        Run::moved(0xE1, 0x84),
        Run::moved(0xEF, 0x94),
        Run::kept(0xA1, 0xDF),
    ];
    gather::<164>(&runs, &[RomGlyph::new(0xFF, &[0x1F], &['‾'])])
};

/// ASCII, less 24, 40, 5B to 60 and 7B to 7E.
pub(super) const US2066_A: &[RomGlyph] = &{
    let runs = [
        Run::kept(0x20, 0x23),
        Run::kept(0x25, 0x3F),
        Run::kept(0x41, 0x5A),
        Run::kept(0x61, 0x7A),
    ];
    gather::<83>(&runs, &[])
};

/// All of ASCII.
pub(super) const US2066_B: &[RomGlyph] =
    &gather::<95>(&[Run::kept(0x20, 0x5B), Run::kept(0x5D, 0x7D)], &[BACKSLASH, TILDE]);

/// Some codes of A00, and where the first of them is in the other ROM.
struct Run {
    first: u8,
    last: u8,
    at: u8,
}

impl Run {
    const fn kept(first: u8, last: u8) -> Self {
        Self { first, last, at: first }
    }

    const fn moved(code: u8, at: u8) -> Self {
        Self { first: code, last: code, at }
    }
}

/// The glyphs of the runs, and then some more, in the order of their codes.
#[expect(clippy::indexing_slicing, reason = "it runs only at compile time")]
const fn gather<const COUNT: usize>(runs: &[Run], more: &[RomGlyph]) -> [RomGlyph; COUNT] {
    let mut by_code = [None; 256];
    each!(run in runs => each!(glyph in a00::GLYPHS => {
        if glyph.code >= run.first && glyph.code <= run.last {
            let code = run.at + (glyph.code - run.first);
            by_code[code as usize] = Some(RomGlyph { code, ..*glyph });
        }
    }));
    each!(glyph in more => by_code[glyph.code as usize] = Some(*glyph));
    let mut glyphs = [BACKSLASH; COUNT];
    let mut count = 0;
    each!(place in &by_code => if let Some(glyph) = place {
        glyphs[count] = *glyph;
        count += 1;
    });
    assert!(count == COUNT);
    glyphs
}
