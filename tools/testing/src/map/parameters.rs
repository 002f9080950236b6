//! The table of what the user can set.

use crate::crawl::{VisitId, Visits};
use lcdtui_menu::inspect::Parameter;
use std::{collections::HashSet, io};

const HEADINGS: [&str; 9] =
    ["Path", "Label", "Default", "Minimum", "Maximum", "Step", "Unit", "Choices", "Help"];
/// With it, Excel reads the file as UTF-8.
const BYTE_ORDER_MARK: &str = "\u{FEFF}";

#[derive(PartialEq)]
pub(super) struct ParameterRow {
    /// The labels of the submenus that it is in.
    path: Vec<String>,
    label: String,
    limits: Parameter,
    help: String,
}

impl ParameterRow {
    /// A cell for each of the headings.
    pub(super) fn cells(&self) -> [String; HEADINGS.len()] {
        let Parameter { value, range, step, unit, choices, .. } = self.limits.clone();
        let (least, most) = range.unwrap_or_default();
        let (path, label) = (self.path.join(" > "), self.label.trim().to_owned());
        let (step, choices) = (step.unwrap_or_default(), choices.join(" | "));
        [path, label, value, least, most, step, unit, choices, self.help.clone()]
    }
}

/// Only a table with some help text has a column for it.
pub(super) fn headings<'a>(
    rows: impl IntoIterator<Item = &'a ParameterRow>,
) -> &'static [&'static str] {
    let [without_help @ .., _] = &HEADINGS;
    if rows.into_iter().any(|row| !row.help.is_empty()) { &HEADINGS } else { without_help }
}

/// A row for each item with a value to set, among some visits.
pub(super) fn of(visits: &Visits, ids: impl Iterator<Item = VisitId>) -> Vec<ParameterRow> {
    let mut seen = HashSet::new();
    let row = |id: VisitId| {
        let position = &visits[id].position;
        let item = position.item.as_ref().filter(|_| !position.is_editing())?;
        let limits = item.parameter.clone().filter(|_| seen.insert(position.place_key()))?;
        let (path, label) = (item.path.clone(), item.label.clone());
        Some(ParameterRow { path, label, limits, help: String::new() })
    };
    ids.filter_map(row).collect()
}

/// Each different table once, with the names of the versions that have it.
pub(super) fn distinct<'a>(
    tables: impl Iterator<Item = (&'a str, &'a [ParameterRow])>,
) -> Vec<(String, &'a [ParameterRow])> {
    let mut distinct: Vec<(String, &[ParameterRow])> = Vec::new();
    for (name, table) in tables {
        match distinct.iter_mut().find(|(_, other)| *other == table) {
            Some((names, _)) => names.extend([", ", name]),
            None => distinct.push((name.to_owned(), table)),
        }
    }
    distinct
}

pub(super) fn csv<'a>(
    tables: impl Iterator<Item = (&'a str, &'a [ParameterRow])>,
) -> io::Result<Vec<u8>> {
    // Where a spreadsheet splits at semicolons, a bare cell could hide a formula after one.
    let mut csv = csv::WriterBuilder::new()
        .quote_style(csv::QuoteStyle::Always)
        .terminator(csv::Terminator::CRLF)
        .from_writer(Vec::from(BYTE_ORDER_MARK));
    let tables = distinct(tables);
    let headings = headings(tables.iter().flat_map(|(_, table)| *table));
    // The help comes after the version, so that the other columns are the same with or without it.
    let mut write = |cells: Vec<&str>, version: &str| {
        let mut cells: Vec<_> = cells.into_iter().take(headings.len()).collect();
        cells.insert(HEADINGS.len() - 1, version);
        csv.write_record(cells.into_iter().map(inert))
    };
    write(headings.to_vec(), "Version")?;
    for (names, table) in &tables {
        for row in *table {
            write(row.cells().iter().map(String::as_str).collect(), names)?;
        }
    }
    csv.into_inner().map_err(csv::IntoInnerError::into_error)
}

/// An apostrophe keeps a spreadsheet from running a cell as a formula. A number needs none.
fn inert(cell: &str) -> String {
    let is_digits = |text: &str| !text.is_empty() && text.bytes().all(|it| it.is_ascii_digit());
    let is_number =
        cell.strip_prefix('-').is_some_and(|it| it.splitn(2, ['.', ',']).all(is_digits));
    let is_formula = cell.starts_with(['\t', '\r', '\n'])
        || cell.trim_start().starts_with(['=', '+', '-', '@', '＝', '＋', '－', '＠']);
    if is_formula && !is_number { format!("'{cell}") } else { cell.to_owned() }
}
