//! Cells of the glass, as characters of a terminal.

use super::line::Line;
use crossterm::style::{Color, Colored, StyledContent, Stylize, available_color_count};
use lcdtui::Rgb;
use lcdtui_emulator::Screen;
use lcdtui_widgets::icons;

/// How dots are shown, from the largest to the smallest.
#[derive(Clone, Copy, PartialEq)]
pub enum DotStyle {
    /// Half blocks: two square dots a character. A 20x4 takes 119 columns.
    Blocks,
    /// Braille: eight dots a character. A 20x4 takes 60 columns.
    Braille,
    /// A character a cell.
    Text,
}

struct Tile {
    dots: [u8; 8],
    character: Option<char>,
    has_cursor: bool,
}

/// Rows of cells.
pub struct CellGrid {
    rows: Vec<Vec<Tile>>,
    colors: Colors,
}

#[derive(Clone, Copy)]
struct Colors {
    background: Color,
    unlit_dot: Color,
    lit_dot: Color,
}

impl Colors {
    fn of(screen: &Screen) -> Self {
        match screen.color() {
            _ if screen.is_oled() => Self::new([(8, 9, 10), (20, 21, 21), (255, 216, 61)], 16, 220),
            Some(light) => Self::lit_by(light),
            None if screen.backlight() => Self::green(),
            None => Self::new([(92, 107, 54), (85, 99, 50), (22, 30, 16)], 58, 16),
        }
    }

    fn green() -> Self {
        Self::new([(164, 201, 38), (150, 187, 32), (24, 40, 14)], 148, 16)
    }

    /// Grey glass, to which each part of the light adds.
    fn lit_by(light: Rgb) -> Self {
        let parts = [light.red, light.green, light.blue];
        let glass = |grey: u8| parts.map(|part| grey + part / 2 + part / 8).into();
        // The 256 colours hold a cube with six levels of each part, from 16 on.
        let [red, green, blue] = parts.map(|part| 1 + part / 52);
        Self::new([glass(92), glass(80), (18, 21, 28)], 16 + 36 * red + 6 * green + blue, 16)
    }

    /// Unlit dots show only where the terminal has fine enough shades. Any other takes the glass and
    /// the ink from its 256 colours.
    fn new(shades: [(u8, u8, u8); 3], glass: u8, ink: u8) -> Self {
        let fine = available_color_count() > 256 && !Colored::ansi_color_disabled_memoized();
        let [background, unlit_dot, lit_dot] =
            if fine { shades.map(Color::from) } else { [glass, glass, ink].map(Color::AnsiValue) };
        Self { background, unlit_dot, lit_dot }
    }

    fn ink(self, character: char) -> StyledContent<char> {
        character.with(self.lit_dot).on(self.background)
    }
}

/// The dots from one cell to the next.
const COLUMN_PITCH: usize = 6;
const ROW_PITCH: usize = 9;

impl CellGrid {
    pub fn of(screen: &Screen) -> Self {
        let tile = |col, row| {
            let cell = screen.cell(col, row)?;
            Some(Tile {
                dots: cell.with_cursor().dots(),
                character: cell.character(),
                has_cursor: cell.with_cursor().dots() != cell.dots(),
            })
        };
        let rows = (0..screen.geometry().rows())
            .map(|row| (0..).map_while(|col| tile(col, row)).collect())
            .collect();
        Self { rows, colors: Colors::of(screen) }
    }

    /// One row of glyphs.
    pub fn of_glyphs(glyphs: impl Iterator<Item = [u8; 8]>) -> Self {
        let tiles = glyphs.map(|dots| Tile { dots, character: None, has_cursor: false });
        Self { rows: vec![tiles.collect()], colors: Colors::green() }
    }

    pub const fn background(&self) -> Color {
        self.colors.background
    }

    pub fn lines(&self, style: DotStyle) -> Vec<Line> {
        match style {
            DotStyle::Blocks => self.paint((1, 2), Self::half_block),
            DotStyle::Braille => self.paint((2, 4), Self::braille),
            DotStyle::Text => {
                let letter = |tile: &Tile| {
                    let letter = self.colors.ink(tile.letter());
                    if tile.has_cursor { letter.underlined() } else { letter }
                };
                self.rows.iter().map(|row| row.iter().map(letter).collect()).collect()
            }
        }
    }

    /// Covers the dots with characters of this size.
    fn paint(
        &self,
        (across, down): (usize, usize),
        character: fn(&Self, usize, usize) -> StyledContent<char>,
    ) -> Vec<Line> {
        let width = self.rows.first().map_or(1, Vec::len) * COLUMN_PITCH - 1;
        let line = |y| (0..width).step_by(across).map(|x| character(self, x, y)).collect();
        (0..self.rows.len() * ROW_PITCH - 1).step_by(down).map(line).collect()
    }

    /// Whether a dot is lit. There is none between cells.
    fn dot(&self, x: usize, y: usize) -> Option<bool> {
        let tile = self.rows.get(y / ROW_PITCH)?.get(x / COLUMN_PITCH)?;
        let (row, column) = (tile.dots.get(y % ROW_PITCH)?, x % COLUMN_PITCH);
        (column < 5).then(|| row << column & 0x10 != 0)
    }

    /// The shape follows the lit dots, so that it also reads without colours.
    fn half_block(&self, x: usize, y: usize) -> StyledContent<char> {
        let Colors { background, unlit_dot, lit_dot } = self.colors;
        let [upper, lower] = [y, y + 1].map(|y| match self.dot(x, y) {
            Some(true) => lit_dot,
            Some(false) => unlit_dot,
            None => background,
        });
        if upper == lower {
            if upper == lit_dot { '█' } else { ' ' }.with(lit_dot).on(upper)
        } else if lower == lit_dot {
            '▄'.with(lower).on(upper)
        } else {
            '▀'.with(upper).on(lower)
        }
    }

    fn braille(&self, x: usize, y: usize) -> StyledContent<char> {
        // The place of each bit of a braille pattern, from the lowest.
        const BITS: [(usize, usize); 8] =
            [(0, 0), (0, 1), (0, 2), (1, 0), (1, 1), (1, 2), (0, 3), (1, 3)];
        let lit = |&(dx, dy): &(usize, usize)| u32::from(self.dot(x + dx, y + dy) == Some(true));
        let bits = BITS.iter().rev().fold(0, |bits, place| bits << 1 | lit(place));
        self.colors.ink(char::from_u32(0x2800 + bits).filter(|_| bits != 0).unwrap_or(' '))
    }
}

/// The rows as text, with no colours.
pub fn plain_rows(screen: &Screen) -> Vec<String> {
    CellGrid::of(screen).rows.iter().map(|row| row.iter().map(Tile::letter).collect()).collect()
}

impl Tile {
    /// The cell's character if that is one column wide, or else the one that is nearest its dots.
    fn letter(&self) -> char {
        let is_narrow = |it: &char| !('\u{2E80}'..'\u{FF61}').contains(it);
        let bottom = |rows: usize| std::array::from_fn(|row| if row < 8 - rows { 0 } else { 0x1F });
        let bars = ('▁'..='█').zip(1..).map(|(bar, rows)| (bar, bottom(rows)));
        let others = [
            (' ', [0; 8]),
            ('▀', [0x1F, 0x1F, 0x1F, 0x1F, 0, 0, 0, 0]),
            ('═', [0x1F, 0x1F, 0x1F, 0, 0, 0x1F, 0x1F, 0x1F]),
            ('▪', [0, 0, 0, 0, 0x0E, 0x0E, 0x0E, 0]),
            ('▒', [0x15, 0x0A, 0x15, 0x0A, 0x15, 0x0A, 0x15, 0x0A]),
            ('♨', icons::FLAME.rows()),
            ('✓', icons::CHECK.rows()),
            ('#', icons::LOCK.rows()),
        ];
        let distance = |(_, dots): &(char, [u8; 8])| {
            (u64::from_ne_bytes(*dots) ^ u64::from_ne_bytes(self.dots)).count_ones()
        };
        let nearest = || bars.chain(others).min_by_key(distance).map_or('?', |(it, _)| it);
        self.character.filter(is_narrow).unwrap_or_else(nearest)
    }
}
