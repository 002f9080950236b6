//! The screen graphs of a map, as the data that recording.js reads. That file describes the format.

use super::dots::{self, Dots};
use crate::buttons::Button;
use crate::crawl::Picture;
use crate::map::column::Column;
use crate::map::screen_graph::{Landing, Loss};
use miniserde::{Serialize, json};
use std::collections::HashMap;
use std::hash::Hash;

#[derive(Default, Serialize)]
struct RecordingData {
    glyphs: Vec<Dots>,
    rows: Vec<RecordedRow>,
    screens: Vec<RecordedScreen>,
    graphs: Vec<Graph>,
}

#[derive(Serialize)]
struct RecordedRow {
    text: String,
    glyphs: Vec<usize>,
}

#[derive(Serialize)]
struct RecordedScreen {
    light: &'static str,
    rows: Vec<usize>,
}

#[derive(Serialize)]
struct Graph {
    buttons: Vec<Button>,
    controls: usize,
    nodes: Vec<Vec<usize>>,
}

/// Screens share their rows, and rows their glyphs, across all columns.
#[derive(Default)]
pub(super) struct RecordingWriter {
    data: RecordingData,
    glyphs: HashMap<Dots, usize>,
    rows: HashMap<(String, Vec<usize>), usize>,
    screens: HashMap<(usize, u64), usize>,
}

impl RecordingWriter {
    /// The screen, the node counted from 1 or else 0, and what the node lacks.
    pub(super) fn landing(&mut self, column: usize, landing: &Landing) -> [usize; 3] {
        let loss = match landing.loss {
            Loss::Nothing => 0,
            Loss::Draft => 1,
            Loss::Change => 2,
        };
        [self.screen(column, &landing.picture), landing.node.map_or(0, |node| node + 1), loss]
    }

    /// The whole recording. Call this after the last [`landing`](Self::landing).
    pub(super) fn finish(mut self, columns: &[Column]) -> String {
        for (index, column) in columns.iter().enumerate() {
            let graph = self.graph(index, column);
            self.data.graphs.push(graph);
        }
        json::to_string(&self.data)
    }

    fn graph(&mut self, index: usize, column: &Column) -> Graph {
        let mut strokes = column.controls.shown();
        let mut nodes = Vec::new();
        for node in &column.nodes {
            let screen = self.screen(index, &node.picture);
            let mut numbers = vec![screen, node.item, node.depth, node.is_editing.into()];
            for edge in &node.edges {
                if !strokes.contains(&edge.stroke) {
                    strokes.push(edge.stroke);
                }
                numbers.extend(strokes.iter().position(|it| *it == edge.stroke));
                numbers.extend(self.landing(index, &edge.to));
            }
            nodes.push(numbers);
        }
        let mut buttons = column.controls.buttons();
        let controls = buttons.len();
        buttons.extend(strokes.into_iter().skip(controls).map(Button::of));
        Graph { buttons, controls, nodes }
    }

    fn screen(&mut self, column: usize, picture: &Picture) -> usize {
        let (data, screen) = (&mut self.data, &picture.screen);
        let mut row = |(row, text): (u8, &[char])| {
            let glyph = |dots| number(&mut self.glyphs, &mut data.glyphs, dots, |dots| *dots);
            let key = (
                text.iter().collect(),
                dots::row_dots(screen, row).into_iter().map(glyph).collect(),
            );
            number(&mut self.rows, &mut data.rows, key, |(text, glyphs)| RecordedRow {
                text: text.clone(),
                glyphs: glyphs.clone(),
            })
        };
        number(&mut self.screens, &mut data.screens, (column, picture.hash), |_| RecordedScreen {
            light: dots::light(screen),
            rows: (0..).zip(screen.rows().lines()).map(&mut row).collect(),
        })
    }
}

/// The index of a thing in a list, to which it is added the first time.
fn number<Key: Eq + Hash, T>(
    numbers: &mut HashMap<Key, usize>,
    list: &mut Vec<T>,
    key: Key,
    make: impl FnOnce(&Key) -> T,
) -> usize {
    *numbers.entry(key).or_insert_with_key(|key| {
        list.push(make(key));
        list.len() - 1
    })
}
