//! Screens as SVG, dot for dot.
//!
//! Each row of a screen is one path, defined once for the whole page. A browser copies whatever a
//! `<use>` refers to, so a row that was made of glyphs would cost dozens of nodes in every picture.

use super::escaped::Escaped;
use crate::Screen;
use miniserde::Serialize;
use std::collections::HashMap;
use std::fmt::{self, Display, Write};

/// The dots from one cell to the next. glass.js has the same measures.
const COLUMN_PITCH: usize = 6;
const ROW_PITCH: usize = 9;
const MARGIN: usize = 3;

/// The eight rows of a cell, with the leftmost of its five dots in bit 4.
pub(super) type Dots = [u8; 8];

pub(super) fn row_dots(screen: &Screen, row: u8) -> Vec<Dots> {
    (0..).map_while(|col| screen.cell(col, row)).map(|cell| cell.with_cursor().dots()).collect()
}

/// A screen as glass.js draws it.
#[derive(Serialize)]
pub struct ScreenData {
    rows: Vec<Vec<Dots>>,
    text: String,
    light: &'static str,
    color: Option<[u8; 3]>,
}

impl From<Screen> for ScreenData {
    fn from(screen: Screen) -> Self {
        Self {
            rows: (0..screen.geometry().rows()).map(|row| row_dots(&screen, row)).collect(),
            text: screen.rows().to_string(),
            light: light(&screen),
            color: screen.color().map(|it| [it.red, it.green, it.blue]),
        }
    }
}

/// The class that gives a picture its colours.
pub(super) const fn light(screen: &Screen) -> &'static str {
    match (screen.is_oled(), screen.backlight()) {
        (true, _) => "oled",
        (false, true) => "lit",
        (false, false) => "dark",
    }
}

#[derive(Default)]
pub(super) struct Pictures {
    rows: HashMap<Vec<Dots>, usize>,
    definitions: String,
    /// The dots across the widest picture.
    widest: usize,
}

impl Pictures {
    /// An element that shows a screen.
    pub(super) fn svg(&mut self, screen: &Screen) -> String {
        let geometry = screen.geometry();
        let width = usize::from(geometry.cols()) * COLUMN_PITCH - 1;
        let height = usize::from(geometry.rows()) * ROW_PITCH - 1;
        let (outer_width, outer_height) = (width + 2 * MARGIN, height + 2 * MARGIN);
        self.widest = self.widest.max(outer_width);
        let rows = screen.rows().to_string();
        let text: Vec<_> = rows.lines().map(|row| Escaped(row).to_string()).collect();
        let mut svg = format!(
            "<svg class=\"lcd {}\" style=--dots:{outer_width} viewBox=\"-{MARGIN} -{MARGIN} \
             {outer_width} {outer_height}\" role=img aria-label=\"{}\">\
             <rect width={width} height={height} />",
            light(screen),
            text.join("&#10;"),
        );
        for (row, y) in (0..geometry.rows()).zip((0..).step_by(ROW_PITCH)) {
            _ = write!(svg, "<use href=#r{} y={y} />", self.row(row_dots(screen, row)));
        }
        svg + "</svg>"
    }

    fn row(&mut self, cells: Vec<Dots>) -> usize {
        let next = self.rows.len();
        *self.rows.entry(cells).or_insert_with_key(|cells| {
            _ = writeln!(self.definitions, "<path id=r{next} d=\"{}\"/>", path(cells));
            next
        })
    }
}

/// A line for each run of lit dots. The style sheet draws it dashed, with one dash a dot.
fn path(cells: &[Dots]) -> String {
    let mut path = String::new();
    for (cell, left) in cells.iter().zip((0..).step_by(COLUMN_PITCH)) {
        for (y, row) in cell.iter().enumerate() {
            let mut x = left;
            for run in [4, 3, 2, 1, 0].map(|bit| row >> bit & 1).chunk_by(u8::eq) {
                if run.contains(&1) {
                    _ = write!(path, "M{x} {y}h{}", run.len());
                }
                x += run.len();
            }
        }
    }
    path
}

/// The definitions, the pattern of unlit dots, and the width that keeps the pictures in columns.
impl Display for Pictures {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(
            f,
            "<svg id=pictures aria-hidden=true><defs>\n<pattern id=unlit width={COLUMN_PITCH} \
             height={ROW_PITCH} patternUnits=userSpaceOnUse><path d=\"{}\"/></pattern>\n\
             {}</defs></svg>\n<style>:root {{ --widest: {} }}</style>",
            path(&[[0x1F; 8]]),
            self.definitions,
            self.widest,
        )
    }
}
