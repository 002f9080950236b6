//! The web pages: the map, and the application alone. Each is one file.

mod cards;
mod dots;
mod escaped;
mod panel;
mod recording;

pub use {dots::ScreenData, panel::WasmModule};

use super::{column::Column, parameters};
use crate::Flaw;
use cards::{CardRow, CardWriter};
use dots::Pictures;
use escaped::Escaped;
use panel::Source;
use recording::RecordingWriter;
use std::collections::{BTreeSet, HashSet};
use std::fmt::{self, Write};

/// The security policy keeps the page from loading anything, whatever text is in it.
const HEAD: &str = "<!doctype html>
<html lang=en>
<meta charset=utf-8>
<meta name=viewport content=\"width=device-width, initial-scale=1\">
<meta http-equiv=Content-Security-Policy content=\"default-src 'none'; style-src 'unsafe-inline'; \
script-src 'unsafe-inline' 'wasm-unsafe-eval'\">";

/// The application alone.
#[must_use]
pub fn live_page(title: &str, module: &WasmModule) -> String {
    page(title, |out| {
        writeln!(out, "<body class=alone>")?;
        panel::write(out, title, "<option data-keys=\"\">", true)?;
        writeln!(out, "{}", Pictures::default())?;
        panel::write_scripts(out, &Source::Live(module))
    })
}

pub(super) fn map_page(title: &str, columns: &[Column], module: Option<&WasmModule>) -> String {
    let rows = cards::side_by_side(columns);
    let mut cards = CardWriter {
        columns,
        pictures: Pictures::default(),
        recording: RecordingWriter::default(),
    };
    page(title, |out| {
        writeln!(
            out,
            "<body class=map><header><h1>{}</h1><p><a href=#findings>Findings</a>\n\
             <a href=#screens>Screens</a> <a href=#parameters>Parameters</a></header><aside>",
            Escaped(title)
        )?;
        panel::write(out, "Try it", &starts(&mut cards), module.is_some())?;
        outline(out, &rows)?;
        writeln!(out, "</aside><main>")?;
        findings(out, columns, &rows)?;
        writeln!(out, "<h2 id=screens>Screens</h2>")?;
        writeln!(out, "<p class=\"quiet click\">Click a picture to try the appliance from there.")?;
        rows.iter().enumerate().try_for_each(|(number, row)| cards.write(out, number, row))?;
        parameter_tables(out, columns)?;
        writeln!(out, "</main>\n{}", cards.pictures)?;
        let recording = || Source::Recording(cards.recording.finish(columns));
        panel::write_scripts(out, &module.map_or_else(recording, Source::Live))
    })
}

fn page(title: &str, body: impl FnOnce(&mut String) -> fmt::Result) -> String {
    let style = include_str!("style.css");
    let mut out = format!("{HEAD}\n<title>{}</title>\n<style>\n{style}</style>\n", Escaped(title));
    // Writing to a string cannot fail.
    body(&mut out).ok();
    out
}

/// An `<option>` for each starting state of each column.
fn starts(cards: &mut CardWriter<'_>) -> String {
    let mut options = String::new();
    for (index, column) in cards.columns.iter().enumerate() {
        for card in column.cards.iter().filter(|card| card.is_start) {
            let comma = if card.key.state.is_empty() { "" } else { ", " };
            let name = format!("{}{comma}{}", column.title(), card.key.state);
            _ = write!(
                options,
                "<option {}>{}",
                cards.start_attributes(index, card),
                Escaped(name)
            );
        }
    }
    options
}

fn outline(out: &mut String, rows: &[CardRow<'_>]) -> fmt::Result {
    writeln!(out, "<nav><h2>Menu tree</h2>")?;
    let mut state = "";
    for (number, row) in rows.iter().enumerate() {
        let is_marked = row.iter().any(|(_, card)| cards::is_marked(card));
        let has_findings = row.iter().any(|(_, card)| !card.findings.is_empty());
        let Some((_, card)) = row.first().filter(|(_, it)| !it.is_opened || has_findings) else {
            continue;
        };
        if card.key.state != state {
            state = &card.key.state;
            writeln!(out, "<h3>From “{}”</h3>", Escaped(state))?;
        }
        let (name, depth) = (Escaped(&card.own_name), card.depth);
        let class = if is_marked { " class=flawed" } else { "" };
        writeln!(out, "<a href=#c{number} style=--depth:{depth}{class}>{name}</a>")?;
    }
    writeln!(out, "</nav>")
}

fn findings(out: &mut String, columns: &[Column], rows: &[CardRow<'_>]) -> fmt::Result {
    writeln!(out, "<h2 id=findings>Findings</h2><dl>")?;
    let mut flaws = Vec::new();
    for (index, column) in columns.iter().enumerate() {
        let crawl = &column.crawl;
        let (class, result) =
            if crawl.is_clean() { ("clean", "clean") } else { ("flawed", "not clean") };
        writeln!(out, "<dt>{}: <span class={class}>{result}</span><dd>", Escaped(column.title()))?;
        // A plainer spelling is listed once for each letter, even where it is not a finding.
        let mut listed: HashSet<_> = crawl.findings.iter().map(|finding| finding.flaw).collect();
        for (number, row) in rows.iter().enumerate() {
            let Some((_, card)) = row.iter().find(|(has_it, _)| *has_it == index) else { continue };
            let found = card.findings.iter().filter_map(|index| crawl.findings.get(*index));
            let found = found.map(|finding| (finding.name.clone(), finding.flaw));
            let respelled = card.shot.lost.respelled.iter().map(|letter| Flaw::Respelled(*letter));
            let respelled = respelled.filter(|flaw| listed.insert(*flaw));
            for (name, flaw) in found.chain(respelled.map(|flaw| (card.name.join(" > "), flaw))) {
                writeln!(out, "<p><a href=#c{number}>{}</a>: {}", Escaped(name), Escaped(flaw))?;
                flaws.push(flaw);
            }
        }
        for line in crawl.summary() {
            writeln!(out, "<p class=quiet>{}", Escaped(line))?;
        }
    }
    writeln!(out, "</dl>")?;
    let meanings: BTreeSet<_> = flaws.into_iter().map(meaning).collect();
    meanings.into_iter().try_for_each(|text| writeln!(out, "<p class=note>{text}"))
}

/// A flaw in words for a reader who is not the programmer.
const fn meaning(flaw: Flaw) -> &'static str {
    match flaw {
        Flaw::Clipped => "Clipped text is longer than the room that it has.",
        Flaw::Missing(_) => "A character shows as '?' when neither the display nor a font has it.",
        Flaw::Respelled(_) => {
            "A letter shows in a plainer spelling, such as e for é, when neither the display nor a \
             font has it."
        }
        Flaw::StandIns => {
            "The display holds at most eight letters and icons besides its own at a time. A glyph \
             that lost its slot is one too many, and shows as something similar."
        }
        Flaw::NotCovered | Flaw::NeverOpened | Flaw::DeadEnd | Flaw::KeyNotInControls => {
            "Beyond what is not covered there may be screens that this map lacks."
        }
    }
}

fn parameter_tables(out: &mut String, columns: &[Column]) -> fmt::Result {
    writeln!(out, "<h2 id=parameters>Parameters</h2>")?;
    let tables = columns.iter().map(|column| (column.name.as_str(), &*column.parameters));
    for (names, table) in parameters::distinct(tables) {
        let headings = parameters::headings(table);
        writeln!(out, "<h3>{}</h3><table><thead><tr>", Escaped(names))?;
        headings.iter().try_for_each(|it| write!(out, "<th data-heading={it}>{it}"))?;
        write!(out, "<tbody>")?;
        for row in table {
            write!(out, "\n<tr>")?;
            for (heading, cell) in headings.iter().zip(row.cells()) {
                write!(out, "<td data-heading={heading}>{}</td>", Escaped(cell))?;
            }
        }
        writeln!(out, "</table>")?;
    }
    Ok(())
}
