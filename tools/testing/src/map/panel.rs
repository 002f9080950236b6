//! The panel that walks the recording. Its script is page.js.

use super::{column::Column, dots::Pictures, escaped::Escaped, screen_graph};
use crate::{Controls, stroke::Stroke};
use std::fmt::{self, Write};

const HELP: &str = "Press the buttons, or use the keyboard: the arrows, Enter and Esc, H to hold, \
                    and W to wait. Click any screen of the tree to go on from there.";

pub(super) fn write(out: &mut String, columns: &[Column], pictures: &mut Pictures) -> fmt::Result {
    writeln!(out, "<section id=panel tabindex=0 hidden><h2>Try it</h2>")?;
    write!(out, "<select aria-label=\"Version and starting state\">")?;
    for (version, column) in columns.iter().enumerate() {
        for (state, node) in &column.starts {
            let comma = if state.is_empty() { "" } else { ", " };
            let name = format!("{}{comma}{state}", column.name);
            write!(out, "<option value=\"{version} {node}\">{}</option>", Escaped(name))?;
        }
    }
    writeln!(out, "</select>")?;
    for column in columns {
        device(out, column, pictures)?;
    }
    writeln!(out, "<p id=says role=status></p>")?;
    writeln!(out, "<button id=undo>Undo</button> <button id=restart>Start again</button>")?;
    writeln!(out, "<p class=quiet>{HELP}</p></section>")
}

/// The glass, the buttons, and the recording. That holds only numbers, so no text can break out.
fn device(out: &mut String, column: &Column, pictures: &mut Pictures) -> fmt::Result {
    let mut buttons: Vec<_> = screen_graph::buttons(column.controls).collect();
    let fixed = buttons.len();
    let mut recording = Vec::new();
    for node in &column.nodes {
        let mut numbers = vec![pictures.number(&node.screen), node.item, node.depth];
        for edge in &node.edges {
            let button = buttons.iter().position(|it| *it == edge.stroke).unwrap_or_else(|| {
                buttons.push(edge.stroke);
                buttons.len() - 1
            });
            let to = edge.to.map_or(0, |node| 2 * (node + 1) + usize::from(edge.forgets));
            numbers.extend([button, pictures.number(&edge.screen), to]);
        }
        recording.push(numbers);
    }

    write!(out, "<div class=device hidden>")?;
    if let Some(node) = column.nodes.first() {
        out.push_str(&pictures.svg(&node.screen));
    }
    write!(out, "<div class=buttons>")?;
    for (index, stroke) in buttons.into_iter().enumerate() {
        let (label, keys) = face(stroke, column.controls);
        let class = if index < fixed { stroke.to_string() } else { "extra".to_owned() };
        let (name, label, keys) = (Escaped(stroke), Escaped(label), Escaped(keys));
        write!(
            out,
            "<button class={class} title=\"{name}\" data-keys=\"{keys}\">{label}</button>"
        )?;
    }
    let recording = format!("{recording:?}").replace(' ', "");
    writeln!(out, "</div><script type=application/json>{recording}</script></div>")
}

/// What a button says, and the browser's names for the keys that press it.
fn face(stroke: Stroke, controls: Controls) -> (String, String) {
    let (label, keys) = match stroke {
        Stroke::UP => ("↑", "ArrowUp"),
        Stroke::DOWN => ("↓", "ArrowDown"),
        Stroke::LEFT => ("←", "ArrowLeft"),
        Stroke::RIGHT => ("→", "ArrowRight"),
        Stroke::CW => ("↻", "ArrowRight ArrowDown"),
        Stroke::CCW => ("↺", "ArrowLeft ArrowUp"),
        Stroke::ENTER => ("Enter", "Enter"),
        Stroke::BACK => ("Back", "Escape Backspace"),
        Stroke::HOLD if controls == Controls::All => ("Hold", "h H"),
        Stroke::HOLD => ("Hold", "h H Escape Backspace"),
        Stroke::SPIN_CW => ("Far up", "PageUp"),
        Stroke::SPIN_CCW => ("Far down", "PageDown"),
        Stroke::Wait(_) => return (stroke.to_string().replace("wait:", "Wait "), "w W".to_owned()),
        _ => return (stroke.to_string(), stroke.typed().map(String::from).unwrap_or_default()),
    };
    (label.to_owned(), keys.to_owned())
}
