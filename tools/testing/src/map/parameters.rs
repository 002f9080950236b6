//! The table of what the user can set.

use crate::crawl::{VisitId, Visits};
use crate::stroke::Stroke;
use lcdtui_menu::inspect::Kind;
use std::{collections::HashSet, io};

pub(super) const HEADINGS: [&str; 8] =
    ["Path", "Label", "Default", "Minimum", "Maximum", "Step", "Unit", "Choices"];
/// With it, Excel reads the file as UTF-8.
const BYTE_ORDER_MARK: &str = "\u{FEFF}";

/// A cell for each of the [`HEADINGS`].
pub(super) type ParameterRow = [String; HEADINGS.len()];

/// The editors and the check boxes among some visits.
pub(super) fn of(visits: &Visits, ids: impl Iterator<Item = VisitId>) -> Vec<ParameterRow> {
    let mut seen = HashSet::new();
    let parameter = |id: VisitId| {
        let (visit, position) = (&visits[id], &visits[id].position);
        let item = position.item.as_ref().filter(|_| !position.is_editing())?;
        let mut limits = item.parameter.clone().unwrap_or_default();
        match item.kind {
            Kind::Editor => {}
            Kind::Toggle => {
                let switched =
                    visit.tried().find_map(|(it, to)| to.filter(|_| it == Stroke::ENTER));
                let other = switched
                    .map(|to| &visits[to].position)
                    .filter(|it| it.labels() == position.labels());
                limits.value.clone_from(&item.value);
                limits.choices.extend(
                    [Some(position), other].into_iter().flatten().map(|it| it.value().to_owned()),
                );
                limits.choices.dedup();
            }
            _ => return None,
        }
        let (least, most) = limits.range.unwrap_or_default();
        let (path, label) = (item.path.join(" > "), item.label.trim().to_owned());
        let (step, choices) = (limits.step.unwrap_or_default(), limits.choices.join(" | "));
        let row = [path, label, limits.value, least, most, step, limits.unit, choices];
        seen.insert(position.place_key()).then_some(row)
    };
    ids.filter_map(parameter).collect()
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
    csv.write_record(HEADINGS.into_iter().chain(["Version"]))?;
    for (names, table) in distinct(tables) {
        for row in table {
            csv.write_record(row.iter().chain([&names]).map(|cell| inert(cell)))?;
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
