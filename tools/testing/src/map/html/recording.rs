//! The screen graphs of a map, as the data that recording.js reads. That file describes the format.

use super::dots::{self, Dots};
use crate::buttons::Button;
use crate::crawl::Picture;
use crate::map::column::Column;
use crate::map::screen_graph::{Landing, Loss};
use serde_json::{Value, json};
use std::collections::HashMap;
use std::hash::Hash;

/// Numbers each different thing once, and keeps its data.
struct Numbered<Key> {
    numbers: HashMap<Key, usize>,
    data: Vec<Value>,
}

impl<Key> Default for Numbered<Key> {
    fn default() -> Self {
        Self { numbers: HashMap::new(), data: Vec::new() }
    }
}

impl<Key: Eq + Hash> Numbered<Key> {
    fn number(&mut self, key: Key, data: impl FnOnce(&Key) -> Value) -> usize {
        *self.numbers.entry(key).or_insert_with_key(|key| {
            self.data.push(data(key));
            self.data.len() - 1
        })
    }
}

/// Screens share their rows, and rows their glyphs, across all columns.
#[derive(Default)]
pub(super) struct RecordingWriter {
    glyphs: Numbered<Dots>,
    rows: Numbered<(Vec<Dots>, String)>,
    screens: Numbered<(usize, u64)>,
}

impl RecordingWriter {
    /// Three numbers: the screen, the node or -1, and what the node lacks.
    pub(super) fn landing(&mut self, column: usize, landing: &Landing) -> [Value; 3] {
        let node = landing.node.map_or(json!(-1), Value::from);
        let loss = match landing.loss {
            Loss::Nothing => 0,
            Loss::Draft => 1,
            Loss::Change => 2,
        };
        [self.screen(column, &landing.picture).into(), node, loss.into()]
    }

    /// The whole recording. Call this after the last [`landing`](Self::landing).
    pub(super) fn finish(mut self, columns: &[Column]) -> String {
        let graphs = columns.iter().enumerate().map(|(index, column)| self.graph(index, column));
        let graphs = graphs.collect::<Vec<_>>().join(",");
        let [glyphs, rows, screens] =
            [self.glyphs.data, self.rows.data, self.screens.data].map(Value::Array);
        format!(r#"{{"glyphs":{glyphs},"rows":{rows},"screens":{screens},"graphs":[{graphs}]}}"#)
    }

    /// A large graph as one `Value` would take many times the memory of its text.
    fn graph(&mut self, index: usize, column: &Column) -> String {
        let mut strokes = column.controls.shown();
        let mut nodes = Vec::new();
        for node in &column.nodes {
            let screen = self.screen(index, &node.picture);
            let mut numbers =
                Vec::from([screen, node.item, node.depth, node.is_editing.into()].map(Value::from));
            for edge in &node.edges {
                if !strokes.contains(&edge.stroke) {
                    strokes.push(edge.stroke);
                }
                numbers.push(strokes.iter().position(|it| *it == edge.stroke).into());
                numbers.extend(self.landing(index, &edge.to));
            }
            nodes.push(Value::Array(numbers).to_string());
        }
        let mut buttons = column.controls.buttons();
        let controls = buttons.len();
        buttons.extend(strokes.into_iter().skip(controls).map(Button::of));
        let buttons: Value = buttons.iter().map(Button::to_json).collect();
        format!(r#"{{"buttons":{buttons},"controls":{controls},"nodes":[{}]}}"#, nodes.join(","))
    }

    fn screen(&mut self, column: usize, picture: &Picture) -> usize {
        let Self { glyphs, rows, screens } = self;
        let mut row_data = |(cells, text): &(Vec<Dots>, String)| {
            let cells: Vec<_> = cells.iter().map(|it| glyphs.number(*it, |it| json!(it))).collect();
            json!([text, cells])
        };
        screens.number((column, picture.hash), |_| {
            let screen = &picture.screen;
            let mut data = vec![json!(dots::light(screen))];
            for (row, text) in (0..).zip(screen.rows().lines()) {
                let key = (dots::row_dots(screen, row), text.iter().collect());
                data.push(rows.number(key, &mut row_data).into());
            }
            Value::Array(data)
        })
    }
}
