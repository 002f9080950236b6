//! What the terminal shows, laid out for its size.

use super::cell_grid::{CellGrid, DotStyle};
use super::line::{Line, beside, line, spaces, width};
use crate::displays::{Displays, Slot};
use crossterm::style::{Color, StyledContent, Stylize};

const BEZEL: Color = Color::AnsiValue(237);
/// The columns of the longest figure with its label, so that no figure moves the page.
const FIGURES_WIDTH: usize = 33;
const GAP: usize = 3;

pub struct Layout<'a> {
    pub displays: &'a Displays,
    pub title: &'a str,
    /// The application's clock.
    pub time: String,
    pub status: StyledContent<String>,
    /// Each key, and what it does.
    pub help: Vec<(String, &'a str)>,
    pub text_only: bool,
    pub cols: usize,
    pub rows: usize,
}

impl Layout<'_> {
    /// The page in the largest look that fits, centred. If none fits, the glass comes first.
    pub fn lines(&self) -> Vec<Line> {
        let glass = CellGrid::of(&self.displays.screen());
        let styles = [DotStyle::Blocks, DotStyle::Braille, DotStyle::Text];
        let styles = styles.into_iter().filter(|style| *style == DotStyle::Text || !self.text_only);
        let page = styles
            .flat_map(|style| [true, false].map(|roomy| self.layout(&glass, style, roomy)))
            .flatten()
            .find(|page| page.len() <= self.rows)
            .unwrap_or_else(|| [glass.lines(DotStyle::Text), self.keys(), self.figures()].concat());

        let above = vec![Line::new(); self.rows.saturating_sub(page.len()) / 2];
        let centred = page.into_iter().map(|line| {
            let indent = spaces(self.cols.saturating_sub(line.len()) / 2);
            indent.into_iter().chain(line).take(self.cols).collect()
        });
        above.into_iter().chain(centred).take(self.rows).collect()
    }

    /// The page, unless the glass is too wide. A roomy one has a bezel and blank lines.
    fn layout(&self, glass: &CellGrid, style: DotStyle, roomy: bool) -> Option<Vec<Line>> {
        let module = module(glass, style, roomy);
        // Half blocks fit a 20x4 into 120 columns by giving up the right margin.
        if width(&module) > self.cols + usize::from(!roomy) {
            return None;
        }
        let title = [line(&self.title.bold()), spaces(2), line(&self.displays.hardware().dim())];
        let title =
            if width(&[title.concat()]) <= self.cols { vec![title.concat()] } else { vec![] };
        let (slots, figures) = (self.slots(style), self.figures());
        let mut details = beside(&slots, GAP, &[vec![Line::new()], figures.clone()].concat());
        if width(&details) > self.cols {
            details = [slots, figures].concat();
        }
        let footer = [vec![line(&self.status)], self.keys()].concat();
        let parts = [title, module, details, footer];
        Some(if roomy { parts.join(&Line::new()) } else { parts.concat() })
    }

    /// Each controller's slots over their numbers, which are bold for those on the screen.
    fn slots(&self, style: DotStyle) -> Vec<Line> {
        let strip = |slots: &[Slot]| {
            let glass = CellGrid::of_glyphs(slots.iter().map(|slot| slot.dots));
            let columns = width(&glass.lines(style)).div_ceil(slots.len());
            let numbers = slots.iter().flat_map(|slot| {
                let number = format!("{:^columns$}", slot.number);
                line(&if slot.in_use { number.bold() } else { number.dim() })
            });
            let mut lines = module(&glass, style, false);
            lines.push(spaces(1).into_iter().chain(numbers).collect());
            lines
        };
        let slots = self.displays.slots();
        slots.chunk_by(|this, next| this.number < next.number).flat_map(strip).collect()
    }

    fn figures(&self) -> Vec<Line> {
        let figure = |label: &str, value: String| {
            let mut figure = [line(&format!("{label:13}").dim()), line(&value.stylize())].concat();
            figure.extend(spaces(FIGURES_WIDTH.saturating_sub(figure.len())));
            figure
        };
        let slots = self.displays.slots();
        let in_use = slots.iter().filter(|slot| slot.in_use).count();
        vec![
            figure("Glyph slots", format!("{in_use} of {} on screen", slots.len())),
            figure(self.displays.frame_name(), self.displays.frame_cost()),
            figure("Self-repair", self.displays.repair_cost()),
            figure("Time", self.time.clone()),
        ]
    }

    /// The keys, on as many lines as they need.
    fn keys(&self) -> Vec<Line> {
        let mut lines: Vec<Line> = Vec::new();
        for (key, action) in &self.help {
            let entry = [line(&key.as_str().bold()), spaces(1), line(&action.dim())].concat();
            match lines.last_mut().filter(|last| last.len() + 2 + entry.len() <= self.cols) {
                Some(last) => last.extend([spaces(2), entry].concat()),
                None => lines.push(entry),
            }
        }
        lines
    }
}

/// Puts a margin of glass round the cells, and a bezel round that.
fn module(glass: &CellGrid, style: DotStyle, has_bezel: bool) -> Vec<Line> {
    let (cells, background) = (glass.lines(style), glass.background());
    let margin = if has_bezel && style != DotStyle::Text { 2 } else { 1 };
    let side = vec![' '.on(background); margin];
    // Only upper half blocks: in many fonts the lower one leaves a hairline.
    let edges = if has_bezel {
        ['▀'.with(BEZEL).on(background), '▀'.with(background).on(BEZEL)]
    } else {
        ['▀'.with(background).reverse(), '▀'.with(background)]
    };
    let [top, bottom] = edges.map(|edge| vec![edge; width(&cells) + 2 * margin]);
    let cells = cells.into_iter().map(|line| [side.clone(), line, side.clone()].concat());
    let lines = [top].into_iter().chain(cells).chain([bottom]);
    let bezel = vec![' '.on(BEZEL); has_bezel.into()];
    lines.map(|line| [bezel.clone(), line, bezel.clone()].concat()).collect()
}
