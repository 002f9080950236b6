//! The page.

use super::{cards::Card, column::Column, dots::Pictures, escaped::Escaped, panel, parameters};
use crate::Flaw;
use std::collections::{BTreeSet, HashMap};
use std::fmt::{self, Write};

/// The page can load nothing, whatever is in it.
const HEAD: &str = "<!doctype html>
<html lang=en>
<meta charset=utf-8>
<meta name=viewport content=\"width=device-width, initial-scale=1\">
<meta http-equiv=Content-Security-Policy \
content=\"default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'\">";

/// One screen in each version that has it, with that version's index.
type CardRow<'a> = Vec<(usize, &'a Card)>;

struct HtmlWriter<'a> {
    out: String,
    columns: &'a [Column],
    pictures: Pictures,
}

pub(super) fn page(title: &str, columns: &[Column]) -> String {
    let mut page = HtmlWriter { out: String::new(), columns, pictures: Pictures::default() };
    // Writing to a string cannot fail.
    page.write(title).ok();
    page.out
}

/// A card that only a later version has follows the one before it there.
fn side_by_side(columns: &[Column]) -> Vec<CardRow<'_>> {
    let mut rows = HashMap::<_, (Vec<usize>, CardRow<'_>)>::new();
    for (version, column) in columns.iter().enumerate() {
        let mut before = Vec::new();
        for (index, card) in column.cards.iter().enumerate() {
            let (order, row) = rows
                .entry(&card.key)
                .or_insert_with(|| ([before.as_slice(), &[version, index]].concat(), Vec::new()));
            if !row.is_empty() {
                before.clone_from(order);
            }
            row.push((version, card));
        }
    }
    let mut rows: Vec<_> = rows.into_values().collect();
    rows.sort_by(|(one, _), (other, _)| one.cmp(other));
    rows.into_iter().map(|(_, row)| row).collect()
}

/// A flaw in words for a reader who is not the programmer.
const fn meaning(flaw: Flaw) -> &'static str {
    match flaw {
        Flaw::Clipped => "Clipped text is longer than the room that it has.",
        Flaw::Missing(_) => "A character shows as '?' when neither the display nor a font has it.",
        Flaw::StandIns => {
            "The display holds at most eight letters and icons besides its own at a time. A glyph \
             that lost its slot is one too many, and shows as something similar."
        }
        Flaw::NotCovered | Flaw::NeverOpened | Flaw::DeadEnd => {
            "Beyond what is not covered there may be screens that this map lacks."
        }
    }
}

impl HtmlWriter<'_> {
    fn write(&mut self, title: &str) -> fmt::Result {
        let (title, rows) = (Escaped(title), side_by_side(self.columns));
        let (style, script) = (include_str!("page.css"), include_str!("page.js"));
        writeln!(self.out, "{HEAD}\n<title>{title}</title>\n<style>\n{style}</style>")?;
        writeln!(self.out, "<header><h1>{title}</h1><p><a href=#findings>Findings</a>")?;
        writeln!(
            self.out,
            "<a href=#screens>Screens</a> <a href=#parameters>Parameters</a></header><aside>"
        )?;
        panel::write(&mut self.out, self.columns, &mut self.pictures)?;
        self.outline(&rows)?;
        writeln!(self.out, "</aside><main>")?;
        self.findings(&rows)?;
        writeln!(self.out, "<h2 id=screens>Screens</h2>")?;
        rows.iter().enumerate().try_for_each(|(number, row)| self.screen(number, row))?;
        self.parameters()?;
        writeln!(self.out, "</main>\n{}\n<script>\n{script}</script>", self.pictures)
    }

    fn outline(&mut self, rows: &[CardRow<'_>]) -> fmt::Result {
        writeln!(self.out, "<nav><h2>Menu tree</h2>")?;
        let mut state = "";
        for (number, row) in rows.iter().enumerate() {
            let has_findings = row.iter().any(|(_, card)| !card.findings.is_empty());
            let Some((_, card)) = row.first().filter(|(_, it)| !it.is_editing || has_findings)
            else {
                continue;
            };
            if card.key.0 != state {
                state = &card.key.0;
                writeln!(self.out, "<h3>From “{}”</h3>", Escaped(state))?;
            }
            let (name, depth) = (Escaped(&card.own_name), card.depth);
            let class = if has_findings { " class=flawed" } else { "" };
            writeln!(self.out, "<a href=#c{number} style=--depth:{depth}{class}>{name}</a>")?;
        }
        writeln!(self.out, "</nav>")
    }

    fn findings(&mut self, rows: &[CardRow<'_>]) -> fmt::Result {
        writeln!(self.out, "<h2 id=findings>Findings</h2><dl>")?;
        for (version, Column { name, crawl, .. }) in self.columns.iter().enumerate() {
            let (class, analysis) =
                if crawl.is_clean() { ("clean", "clean") } else { ("flawed", "not clean") };
            writeln!(self.out, "<dt>{}: <span class={class}>{analysis}</span><dd>", Escaped(name))?;
            for (number, row) in rows.iter().enumerate() {
                let indices = row.iter().filter(|it| it.0 == version).flat_map(|it| &it.1.findings);
                for finding in indices.filter_map(|index| crawl.findings.get(*index)) {
                    let (name, flaw) = (Escaped(&finding.name), Escaped(finding.flaw));
                    writeln!(self.out, "<p><a href=#c{number}>{name}</a>: {flaw}")?;
                }
            }
            for line in crawl.summary() {
                writeln!(self.out, "<p class=quiet>{}", Escaped(line))?;
            }
        }
        writeln!(self.out, "</dl>")?;
        let findings = self.columns.iter().flat_map(|column| &column.crawl.findings);
        let meanings: BTreeSet<_> = findings.map(|finding| meaning(finding.flaw)).collect();
        meanings.into_iter().try_for_each(|text| writeln!(self.out, "<p class=note>{text}"))
    }

    fn screen(&mut self, number: usize, row: &CardRow<'_>) -> fmt::Result {
        let Some((_, first)) = row.first() else { return Ok(()) };
        write!(self.out, "<article id=c{number} style=--depth:{}><h3>", first.depth)?;
        if let Some((last, path)) = first.name.split_last() {
            path.iter().try_for_each(|it| {
                write!(self.out, "<span class=quiet>{} ›</span> ", Escaped(it))
            })?;
            write!(self.out, "{}", Escaped(last))?;
        }
        let opened = if first.is_editing { " <span class=quiet>(opened)</span>" } else { "" };
        writeln!(self.out, "{opened}</h3>")?;
        self.keys(first)?;
        if first.unopened > 0 {
            let count = first.unopened;
            writeln!(
                self.out,
                "<p class=note>The crawler looked at {count} entries of this list, "
            )?;
            writeln!(
                self.out,
                "starting with this one, without opening them. They are not in the map.</p>"
            )?;
        }
        writeln!(self.out, "<div class=versions>")?;
        for &(version, card) in row {
            self.figure(version, card, first)?;
        }
        writeln!(self.out, "</div></article>")
    }

    fn keys(&mut self, card: &Card) -> fmt::Result {
        write!(self.out, "<p class=keys>")?;
        match card.key.0.as_str() {
            "" if card.keys.0.is_empty() => write!(self.out, "At the start")?,
            "" => {}
            state => write!(self.out, "From “{}” ", Escaped(state))?,
        }
        for word in format!("{:#}", card.keys).split_whitespace() {
            write!(self.out, "<kbd>{}</kbd> ", Escaped(word))?;
        }
        writeln!(self.out, "</p>")
    }

    fn figure(&mut self, version: usize, card: &Card, first: &Card) -> fmt::Result {
        let Some(column) = self.columns.get(version) else { return Ok(()) };
        write!(self.out, "<figure{}", if card.findings.is_empty() { "" } else { " class=flawed" })?;
        if let Some(node) = card.node {
            write!(self.out, " data-at=\"{version} {node}\"")?;
        }
        let (picture, name, text) =
            (self.pictures.svg(&card.screen), Escaped(&column.name), Escaped(&card.text));
        write!(self.out, ">{picture}<figcaption><span class=quiet>{name}</span> {text}")?;
        if card.keys != first.keys {
            self.keys(card)?;
        }
        for finding in card.findings.iter().filter_map(|index| column.crawl.findings.get(*index)) {
            write!(
                self.out,
                "<p class=flawed>{}: {}</p>",
                Escaped(&finding.name),
                Escaped(finding.flaw)
            )?;
        }
        writeln!(self.out, "</figcaption></figure>")
    }

    fn parameters(&mut self) -> fmt::Result {
        writeln!(self.out, "<h2 id=parameters>Parameters</h2>")?;
        let tables = self.columns.iter().map(|column| (column.name.as_str(), &*column.parameters));
        for (names, table) in parameters::distinct(tables) {
            writeln!(self.out, "<h3>{}</h3><table><thead><tr>", Escaped(names))?;
            parameters::HEADINGS.iter().try_for_each(|it| write!(self.out, "<th>{it}"))?;
            write!(self.out, "<tbody>")?;
            for row in table {
                write!(self.out, "\n<tr>")?;
                for (heading, cell) in parameters::HEADINGS.iter().zip(row) {
                    write!(self.out, "<td data-heading={heading}>{}</td>", Escaped(cell))?;
                }
            }
            writeln!(self.out, "</table>")?;
        }
        Ok(())
    }
}
