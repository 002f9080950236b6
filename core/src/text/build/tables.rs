//! Builds the tables of charsets and fonts at compile time.

use super::code_index::CodeIndex;
use crate::text::spellings::Spellings;
use crate::text::unicode::{DECOMPOSITIONS, LOOK_ALIKES, is_common_mark};
use crate::text::{Accent, Char16, Charset, CodeRange, Font, Glyph, Rom};

/// Declares tables by running a builder twice: to count the entries, then to fill arrays that size.
#[doc(hidden)]
#[macro_export]
macro_rules! __tables {
    ($name:ident = $build:expr) => {
        const __SIZES: [usize; 4] = $crate::__private::Tables::<0, 0, 0, 0>::sizes(&$build);
        const $name: &$crate::__private::Tables<
            { __SIZES[0] },
            { __SIZES[1] },
            { __SIZES[2] },
            { __SIZES[3] },
        > = &$build;
    };
}

/// Calls the body with each character of two strings in step.
macro_rules! each_pair {
    (($a:ident, $b:ident) in ($left:expr, $right:expr) => $body:expr) => {{
        let (mut left, mut right) = ($left.as_bytes(), $right.as_bytes());
        while let (Some(a), Some(b)) = (Char16::split_first(left), Char16::split_first(right)) {
            let ($a, $b) = (a.0, b.0);
            (left, right) = (a.1, b.1);
            $body;
        }
    }};
}

/// A list in an array. When the array is full, `push` only counts, so a run with `N` = 0 finds the size.
struct List<T, const N: usize> {
    items: [T; N],
    len: usize,
}

impl<T: Copy, const N: usize> List<T, N> {
    const fn new(filler: T) -> Self {
        Self { items: [filler; N], len: 0 }
    }

    const fn push(&mut self, item: T) {
        if let Some((_, [place, ..])) = self.items.split_at_mut_checked(self.len) {
            *place = item;
        }
        self.len += 1;
    }
}

/// The storage behind a derived [`Charset`] or [`Font`].
#[doc(hidden)]
pub struct Tables<
    const RANGES: usize,
    const GLYPHS: usize,
    const ACCENTS: usize,
    const BYTES: usize,
> {
    ranges: List<CodeRange, RANGES>,
    glyphs: List<Glyph, GLYPHS>,
    accents: List<Accent, ACCENTS>,
    spellings: List<u8, BYTES>,
    low_baseline: bool,
    complete: bool,
}

#[doc(hidden)]
impl<const RANGES: usize, const GLYPHS: usize, const ACCENTS: usize, const BYTES: usize>
    Tables<RANGES, GLYPHS, ACCENTS, BYTES>
{
    const EMPTY: Self = Self {
        ranges: List::new(CodeRange { first: Char16::NONE, len: 0, code: 0 }),
        glyphs: List::new(Glyph::from_columns([0; 5])),
        accents: List::new(Accent::new('\0', '\0', '\0')),
        spellings: List::new(0),
        low_baseline: false,
        complete: true,
    };

    /// The map of a ROM. First come the characters that its codes depict, as ranges, and then the
    /// look-alikes.
    pub(crate) const fn of_rom(rom: &Rom, low_baseline: bool) -> Self {
        let mut tables = Self { low_baseline, ..Self::EMPTY };
        let mut codes = CodeIndex::of(rom);
        let mut run = CodeRange { first: Char16::NONE, len: 0, code: 0 };
        each!(glyph in rom.glyphs => if let [depicted, ..] = glyph.chars {
            let char16 = Char16::of(*depicted);
            if char16.0 == run.first.0 + run.len as u16 && glyph.code - run.code == run.len {
                run.len += 1;
            } else if matches!(codes.get(char16), Some(lowest) if lowest == glyph.code) {
                tables.push_range(run);
                run = CodeRange { first: char16, len: 1, code: glyph.code };
            }
        });
        tables.push_range(run);
        each!(glyph in rom.glyphs => if let [_, others @ ..] = glyph.chars {
            each!(other in others => tables.push_code(Char16::of(*other), glyph.code));
        });
        each!(pairs in LOOK_ALIKES => each_pair!((char16, like) in (pairs.0, pairs.1) => {
            if let (None, Some(code)) = (codes.get(char16), codes.get(like)) {
                tables.push_code(char16, code);
                codes.add(char16, code);
            }
        }));
        each!(marks in DECOMPOSITIONS => each_pair!((base, letter) in (marks.1, marks.2) => {
            let mark = Char16::of(marks.0);
            let two_cells = !is_common_mark(mark) && codes.get(base).is_some();
            if two_cells || codes.get(letter).is_some() {
                tables.accents.push(Accent { letter, base, mark });
            }
        }));
        tables
    }

    /// The accents of a font's glyphs.
    pub(crate) const fn of_glyphs(glyphs: &[Glyph]) -> Self {
        let mut tables = Self::EMPTY;
        each!(marks in DECOMPOSITIONS => each_pair!((base, letter) in (marks.1, marks.2) => {
            each!(glyph in glyphs => if glyph.depicts.0 == letter.0 {
                tables.accents.push(Accent { letter, base, mark: Char16::of(marks.0) });
            });
        }));
        tables
    }

    /// Empty tables, for a part of this charset.
    pub(super) const fn for_part_of(charset: &Charset) -> Self {
        Self { low_baseline: charset.low_baseline, ..Self::EMPTY }
    }

    pub(super) const fn push_code(&mut self, first: Char16, code: u8) {
        self.push_range(CodeRange { first, len: 1, code });
    }

    pub(super) const fn push_range(&mut self, range: CodeRange) {
        if range.len > 0 {
            self.ranges.push(range);
        }
    }

    pub(super) const fn push_glyph(&mut self, glyph: &Glyph) {
        self.glyphs.push(*glyph);
    }

    pub(super) const fn push_accent(&mut self, accent: &Accent) {
        self.accents.push(*accent);
    }

    /// Adds a character to the pages of [`Spellings`].
    pub(super) const fn push_to_pages(&mut self, character: char) {
        let mut bytes = [0; 4];
        each!(byte in character.encode_utf8(&mut bytes).as_bytes() => self.spellings.push(*byte));
    }

    pub(super) const fn note_incomplete(&mut self) {
        self.complete = false;
    }

    #[must_use]
    pub const fn sizes(&self) -> [usize; 4] {
        [self.ranges.len, self.glyphs.len, self.accents.len, self.spellings.len]
    }

    #[must_use]
    pub const fn is_complete(&self) -> bool {
        self.complete
    }

    pub(crate) const fn accents(&'static self) -> &'static [Accent] {
        &self.accents.items
    }

    /// The accents and the spellings.
    pub const fn own(&'static self) -> Font {
        Font::new(&[])
            .with_accents(self.accents())
            .with_spellings(Spellings::new(&self.spellings.items))
    }

    /// The glyphs.
    pub const fn font(&'static self) -> Font {
        Font::new(&self.glyphs.items)
    }

    /// Takes what [`own`](Self::own) and [`font`](Self::font) gave, once those are constants.
    pub const fn charset(&'static self, own: &'static Font, fonts: &'static [Font]) -> Charset {
        let mut charset = Charset::of_ranges(&self.ranges.items).with_own(own);
        charset.low_baseline = self.low_baseline;
        if GLYPHS > 0 { charset.with_glyphs_of(fonts) } else { charset }
    }
}
