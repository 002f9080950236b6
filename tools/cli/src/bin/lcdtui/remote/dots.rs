//! A screen as lines of a terminal, with every dot if there is room.

use super::screen::Screen;

/// A cell's dots, and the gap after them.
const CELL_WIDTH: usize = 6;
const CELL_HEIGHT: usize = 9;

/// The largest picture that fits in so many columns and lines.
pub fn picture(screen: &Screen, most_columns: usize, most_lines: usize) -> Vec<String> {
    // One more, for a margin before the first cell.
    let width = screen.rows.first().map_or(0, Vec::len) * CELL_WIDTH + 1;
    let height = screen.rows.len() * CELL_HEIGHT + 1;
    let dot = |x: usize, y: usize| is_lit(screen, x, y).unwrap_or(false);
    let half_block = |x, y| match (dot(x, y), dot(x, y + 1)) {
        (true, true) => '█',
        (true, false) => '▀',
        (false, true) => '▄',
        (false, false) => ' ',
    };
    let braille = |x: usize, y: usize| {
        // The bit of each dot in Unicode's patterns, by row and column.
        let rows = (y..).zip([[0x01, 0x08], [0x02, 0x10], [0x04, 0x20], [0x40, 0x80]]);
        let bits = rows.flat_map(|(y, bits)| (x..).zip(bits).filter(move |(x, _)| dot(*x, y)));
        char::from_u32(0x2800 + bits.map(|(_, bit)| bit).sum::<u32>()).unwrap_or(' ')
    };
    let draw = |across: usize, down: usize, character: &dyn Fn(usize, usize) -> char| {
        let fits = width.div_ceil(across) <= most_columns && height.div_ceil(down) <= most_lines;
        let line = |y| (0..width).step_by(across).map(|x| character(x, y)).collect();
        fits.then(|| (0..height).step_by(down).map(line).collect())
    };
    draw(1, 2, &half_block).or_else(|| draw(2, 4, &braille)).unwrap_or_else(|| text(screen))
}

/// A character for each cell, with a combining underline at the cursor.
pub fn text(screen: &Screen) -> Vec<String> {
    let mut lines = Vec::new();
    for row in &screen.rows {
        let mut line = String::new();
        for cell in row {
            line.push(if cell.character.is_control() { '?' } else { cell.character });
            line.extend(cell.has_cursor.then_some('\u{332}'));
        }
        lines.push(line);
    }
    lines
}

fn is_lit(screen: &Screen, x: usize, y: usize) -> Option<bool> {
    let (x, y) = (x.checked_sub(1)?, y.checked_sub(1)?);
    let cell = screen.rows.get(y / CELL_HEIGHT)?.get(x / CELL_WIDTH)?;
    Some(cell.dots.get(y % CELL_HEIGHT)? & 0x10 >> (x % CELL_WIDTH) != 0)
}
