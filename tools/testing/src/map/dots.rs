//! Screens as SVG, dot for dot. Each glyph, row and screen is defined once for the whole page.

use super::escaped::Escaped;
use crate::Screen;
use std::collections::HashMap;
use std::fmt::{self, Display, Write};

/// The dots from one cell to the next.
const COLUMN_PITCH: usize = 6;
const ROW_PITCH: usize = 9;
const MARGIN: usize = 3;

type Dots = [u8; 8];

#[derive(Default)]
pub(super) struct Pictures {
    glyphs: HashMap<Dots, usize>,
    rows: HashMap<Vec<Dots>, usize>,
    screens: HashMap<(Vec<usize>, bool), usize>,
    definitions: String,
    /// The dots across the widest picture.
    widest: usize,
}

impl Pictures {
    /// The number of a screen, which is odd if its backlight is off. Its definition is `#s` and that.
    pub(super) fn number(&mut self, screen: &Screen) -> usize {
        let rows: Vec<_> = (0..screen.geometry().rows()).map(|row| self.row(screen, row)).collect();
        let next = self.screens.len() * 2 + usize::from(!screen.backlight());
        *self.screens.entry((rows, screen.backlight())).or_insert_with_key(|(rows, _)| {
            let parts = rows.iter().zip((0..).step_by(ROW_PITCH));
            let parts = parts.map(|(row, y)| format!("<use href=#r{row} y={y} />"));
            _ = writeln!(
                self.definitions,
                "<g id=s{next}>{}</g>",
                parts.collect::<Vec<_>>().concat()
            );
            next
        })
    }

    /// An element that shows a screen.
    pub(super) fn svg(&mut self, screen: &Screen) -> String {
        let (number, geometry) = (self.number(screen), screen.geometry());
        let width = usize::from(geometry.cols()) * COLUMN_PITCH - 1;
        let height = usize::from(geometry.rows()) * ROW_PITCH - 1;
        let (outer_width, outer_height) = (width + 2 * MARGIN, height + 2 * MARGIN);
        self.widest = self.widest.max(outer_width);
        format!(
            "<svg class=\"lcd{}\" style=--dots:{outer_width} viewBox=\"-{MARGIN} -{MARGIN} \
             {outer_width} {outer_height}\" role=img aria-label=\"{}\">\
             <rect width={width} height={height} /><use href=#s{number} /></svg>",
            if screen.backlight() { "" } else { " dark" },
            Escaped(screen.rows()),
        )
    }

    fn row(&mut self, screen: &Screen, row: u8) -> usize {
        let cells = || (0..).map_while(|col| screen.cell(col, row));
        let dots: Vec<_> = cells().map(|cell| cell.with_cursor().dots()).collect();
        if let Some(number) = self.rows.get(&dots) {
            return *number;
        }
        let lit = dots.iter().zip((0..).step_by(COLUMN_PITCH)).filter(|(it, _)| **it != [0; 8]);
        let parts: Vec<_> =
            lit.map(|(it, x)| format!("<use href=#g{} x={x} />", self.glyph(*it))).collect();
        let text: String = cells().map(|cell| cell.character().unwrap_or('▪')).collect();
        let (number, text, parts) = (self.rows.len(), Escaped(text), parts.concat());
        _ = writeln!(self.definitions, "<g id=r{number} aria-label=\"{text}\">{parts}</g>");
        self.rows.insert(dots, number);
        number
    }

    fn glyph(&mut self, dots: Dots) -> usize {
        let next = self.glyphs.len();
        *self.glyphs.entry(dots).or_insert_with(|| {
            _ = writeln!(self.definitions, "<path id=g{next} d=\"{}\"/>", path(dots));
            next
        })
    }
}

fn path(dots: Dots) -> String {
    let lit = (0..).zip(dots).flat_map(|(y, row): (u8, _)| {
        (0..5).filter(move |x| row << x & 0x10 != 0).map(move |x| format!("M{x} {y}h.9v.9h-.9z"))
    });
    lit.collect()
}

/// The definitions, the pattern of unlit dots, and the width that keeps the pictures in columns.
impl Display for Pictures {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(
            f,
            "<svg id=pictures aria-hidden=true><defs>\n<pattern id=unlit width={COLUMN_PITCH} \
             height={ROW_PITCH} patternUnits=userSpaceOnUse><path opacity=.07 d=\"{}\"/></pattern>\n\
             {}</defs></svg>\n<style>:root {{ --widest: {} }}</style>",
            path([0x1F; 8]),
            self.definitions,
            self.widest,
        )
    }
}
