//! The table of what the user can set.

use crate::crawl::{VisitId, Visits};
use lcdtui_menu::inspect::{Declaration, DeclaredItem, Parameter};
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

/// A row for each item with a value to set, among some visits, and for every setting of the
/// declarations that those items come from.
pub(super) fn of(visits: &Visits, ids: impl Iterator<Item = VisitId>) -> Vec<ParameterRow> {
    let (mut table, mut seen) = (Table::default(), HashSet::new());
    for position in ids.map(|id| &visits[id].position).filter(|it| !it.is_editing()) {
        let Some(item) = &position.item else { continue };
        if let Some(declaration) = &item.declaration {
            table.add_declared(declaration, &item.path);
        } else if let Some(limits) = &item.parameter
            && seen.insert(position.place_key())
        {
            let (path, label) = (item.path.clone(), item.label.clone());
            table.rows.push(ParameterRow {
                path,
                label,
                limits: limits.clone(),
                help: String::new(),
            });
        }
    }
    table.finish()
}

#[derive(Default)]
struct Table<'a> {
    rows: Vec<ParameterRow>,
    /// The items of each declaration, and for each item the paths at which it has been listed. The
    /// application may show one in several places, or use one struct for two channels.
    declarations: Vec<(&'a [DeclaredItem], Vec<Vec<Path>>)>,
}

type Path = Vec<String>;

impl<'a> Table<'a> {
    /// Adds an item that the menu shows at this path. For a submenu, it adds all that is inside it.
    fn add_declared(&mut self, Declaration { items, index, .. }: &'a Declaration, path: &[String]) {
        if !self.declarations.iter().any(|(known, _)| *known == &**items) {
            self.declarations.push((items, vec![Vec::new(); items.len()]));
        }
        let known = self.declarations.iter_mut().find(|(known, _)| *known == &**items);
        let Some(((_, listed), first)) = known.zip(items.get(*index)) else { return };
        let depth = first.path.len();
        for (offset, (item, listed)) in items.iter().zip(listed).skip(*index).enumerate() {
            if offset > 0 && item.path.len() <= depth {
                break;
            }
            let path: Path = path.iter().chain(item.path.iter().skip(depth)).cloned().collect();
            if !listed.contains(&path) {
                self.rows.extend(declared_row(item, &path));
                listed.push(path);
            }
        }
    }

    /// The settings that no page has shown come last.
    fn finish(mut self) -> Vec<ParameterRow> {
        for (items, listed) in &self.declarations {
            let unlisted = items.iter().zip(listed).filter(|(_, paths)| paths.is_empty());
            self.rows.extend(unlisted.filter_map(|(item, _)| declared_row(item, &item.path)));
        }
        self.rows
    }
}

fn declared_row(item: &DeclaredItem, path: &[String]) -> Option<ParameterRow> {
    let (label, help) = (item.label.clone(), item.help.clone());
    Some(ParameterRow { path: path.to_vec(), label, limits: item.parameter.clone()?, help })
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
