//! The screens of a map, with the columns side by side.

use super::{dots::Pictures, escaped::Escaped, recording::RecordingWriter};
use crate::map::{cards::Card, column::Column};
use std::collections::HashMap;
use std::fmt::{self, Write};

/// One screen in each column that has it, with that column's index.
pub(super) type CardRow<'a> = Vec<(usize, &'a Card)>;

/// A card that only a later column has follows the card that is before it in that column.
pub(super) fn side_by_side(columns: &[Column]) -> Vec<CardRow<'_>> {
    let mut rows = HashMap::<_, (Vec<usize>, CardRow<'_>)>::new();
    for (column_index, column) in columns.iter().enumerate() {
        let mut before = Vec::new();
        for (index, card) in column.cards.iter().enumerate() {
            let new_row = || ([before.as_slice(), &[column_index, index]].concat(), Vec::new());
            let (order, row) = rows.entry(&card.key).or_insert_with(new_row);
            if !row.is_empty() {
                before.clone_from(order);
            }
            row.push((column_index, card));
        }
    }
    let mut rows: Vec<_> = rows.into_values().collect();
    rows.sort_by(|(one, _), (other, _)| one.cmp(other));
    rows.into_iter().map(|(_, row)| row).collect()
}

/// Whether a card's picture gets a red frame.
pub(super) fn is_marked(card: &Card) -> bool {
    !card.findings.is_empty() || !card.shot.lost.sentences().is_empty()
}

pub(super) struct CardWriter<'a> {
    pub(super) columns: &'a [Column],
    pub(super) pictures: Pictures,
    pub(super) recording: RecordingWriter,
}

impl CardWriter<'_> {
    /// The attributes from which panel.js starts the panel at a card.
    pub(super) fn start_attributes(&mut self, column: usize, card: &Card) -> String {
        let mut attributes = format!("data-column={column} data-keys=\"{}\"", Escaped(&card.keys));
        if let Some(landing) = &card.landing {
            let [screen, node, loss] = self.recording.landing(column, landing);
            _ = write!(attributes, " data-landing=\"{screen} {node} {loss}\"");
        }
        attributes
    }

    pub(super) fn write(
        &mut self,
        out: &mut String,
        number: usize,
        row: &CardRow<'_>,
    ) -> fmt::Result {
        let Some((_, first)) = row.first() else { return Ok(()) };
        write!(out, "<article id=c{number} style=--depth:{}><h3>", first.depth)?;
        if let Some((last, path)) = first.name.split_last() {
            for part in path {
                write!(out, "<span class=quiet>{} ›</span> ", Escaped(part))?;
            }
            write!(out, "{}", Escaped(last))?;
        }
        let opened = if first.is_opened { " <span class=quiet>(opened)</span>" } else { "" };
        writeln!(out, "{opened}</h3>")?;
        write_keys(out, first)?;
        if first.unopened > 0 {
            writeln!(
                out,
                "<p class=note>The crawler looked at {} entries of this list, starting with this \
                 one, without opening them. They are not in the map.</p>",
                first.unopened
            )?;
        }
        writeln!(out, "<div class=versions>")?;
        for (index, column) in self.columns.iter().enumerate() {
            match row.iter().find(|(has_it, _)| *has_it == index) {
                Some((_, card)) => self.figure(out, (index, column), card, first)?,
                // This keeps the pictures after it in their own columns.
                None => {
                    writeln!(
                        out,
                        "<div class=gap>{}: no such card</div>",
                        Escaped(column.title())
                    )?;
                }
            }
        }
        writeln!(out, "</div></article>")
    }

    fn figure(
        &mut self,
        out: &mut String,
        (index, column): (usize, &Column),
        card: &Card,
        first: &Card,
    ) -> fmt::Result {
        let class = if is_marked(card) { " class=flawed" } else { "" };
        let (start, picture) =
            (self.start_attributes(index, card), self.pictures.svg(&card.shot.screen));
        write!(
            out,
            "<figure{class}><a href=#panel title=\"Try it from here\" {start}>{picture}</a>"
        )?;
        write!(out, "<figcaption><span class=quiet>{}</span>", Escaped(column.title()))?;
        if let Some(item) = &card.shot.item {
            write!(out, " {} {}", Escaped(&item.label), Escaped(&item.value))?;
        }
        if card.keys != first.keys {
            write_keys(out, card)?;
        }
        for finding in card.findings.iter().filter_map(|index| column.crawl.findings.get(*index)) {
            write!(
                out,
                "<p class=flawed>{}: {}</p>",
                Escaped(&finding.name),
                Escaped(finding.flaw)
            )?;
        }
        for sentence in card.shot.lost.sentences() {
            write!(out, "<p class=flawed>{}</p>", Escaped(sentence))?;
        }
        writeln!(out, "</figcaption></figure>")
    }
}

fn write_keys(out: &mut String, card: &Card) -> fmt::Result {
    write!(out, "<p class=keys>{}", if card.keys.is_empty() { "At the start" } else { "" })?;
    for word in card.keys.split_whitespace() {
        write!(out, "<kbd>{}</kbd> ", Escaped(word))?;
    }
    writeln!(out, "</p>")
}
