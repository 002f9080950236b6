//! CSV with a column for each channel, as sigrok and Saleae export it.

use super::csv_time::{Clock, Heading};
use super::number::parse_rate;
use super::sample::{Header, Probe, Reader, Sample, Sink};
use crate::text::{LONGEST_LINE, Lines, printable};
use anyhow::{Context, Result, bail, ensure};

/// The rows of levels must begin by this line.
const LONGEST_HEAD: u64 = 100;

struct Csv {
    lines: Lines,
    /// The row that has been read and not yet given.
    line: Vec<u8>,
    splitter: Splitter,
    clock: Clock,
    time_column: Option<usize>,
    /// Each channel's column.
    columns: Vec<usize>,
}

/// What the lines above the first row say.
#[derive(Default)]
struct Head {
    is_sigrok: bool,
    rate_hz: Option<u64>,
    /// The channels, as sigrok lists them in a comment.
    listed: Vec<String>,
    /// The last line that is neither blank nor a comment.
    headings: Vec<u8>,
}

impl Head {
    /// Takes a comment of sigrok's, which a spreadsheet may have quoted or padded.
    fn take_comment(&mut self, line: &str) -> bool {
        let line = line.replace('"', "");
        let Some(text) = [";", "# ", "META"].iter().find_map(|it| line.strip_prefix(it)) else {
            return false;
        };
        let (key, value) = text.split_once(':').unwrap_or_default();
        let key = key.to_lowercase().replace(' ', "");
        let mut values = value.split([',', ';', '\t']).map(str::trim).filter(|it| !it.is_empty());
        self.is_sigrok |= text.contains("libsigrok");
        if key == "samplerate" {
            self.rate_hz = values.next().and_then(|rate| parse_rate(rate).ok());
        } else if key.starts_with("channels(") {
            self.listed = values.map(str::to_owned).collect();
        }
        true
    }
}

/// Gives `None` if the text has no rows of levels.
pub fn open(mut lines: Lines, rate_hz: Option<u64>) -> Result<Option<(Header, Box<dyn Reader>)>> {
    let (mut head, mut line) = (Head::default(), Vec::new());
    let mut splitters = [b'\t', b';', b',', b'|'].map(Splitter::new).map(Some);
    let (mut splitter, first_row) = 'search: loop {
        if !lines.read(&mut line)? || lines.number > LONGEST_HEAD {
            return Ok(None);
        }
        if is_blank(&line) || head.take_comment(&String::from_utf8_lossy(&line)) {
            continue;
        }
        for splitter in &mut splitters {
            let row = splitter.as_mut().map(|it| it.texts(&line)).unwrap_or_default();
            // Channels can be named 0 and 1, so levels alone do not make a row.
            let is_row = row.iter().filter(|field| level(field.as_bytes()).is_ok()).count() >= 2
                && row.iter().all(|field| Heading::parse(field).is_none())
                && row != head.listed;
            if let Some(splitter) = splitter.take_if(|_| is_row) {
                break 'search (splitter, row);
            }
        }
        head.headings.clone_from(&line);
    };

    let headings = splitter.texts(&head.headings);
    let time = headings.iter().enumerate().find_map(|(at, it)| Some((at, Heading::parse(it)?)));
    let time_column = time.map(|(column, _)| column);
    let first_time = time.and_then(|(at, heading)| Some((heading, first_row.get(at)?.as_str())));
    let rate_hz = rate_hz.or(head.rate_hz);
    let has_comments = head.is_sigrok || !head.listed.is_empty();
    ensure!(
        !has_comments || time.is_some() || first_row.len() <= head.listed.len().max(headings.len()),
        "its columns have no headings: export it with labels"
    );
    ensure!(
        time_column.unwrap_or(0) == 0 || !headings.iter().any(|heading| heading == "logic"),
        "its columns have been moved, so the names in its comment do not fit: put them in the headings"
    );
    let clock = Clock::new(first_time, rate_hz, has_comments)?;
    let columns: Vec<_> = (0..first_row.len()).filter(|at| Some(*at) != time_column).collect();
    let name = |(number, &column): (usize, &usize)| {
        let heading =
            headings.get(column).filter(|it| !it.eq_ignore_ascii_case("logic") && !it.is_empty());
        heading.or(head.listed.get(number)).cloned().unwrap_or_else(|| number.to_string())
    };
    let channels = columns.iter().enumerate().map(name).collect();
    let reader = Csv { lines, line, splitter, clock, time_column, columns };
    Ok(Some((Header { format: "CSV", channels, rate_hz }, Box::new(reader))))
}

/// A spreadsheet saves an empty row as delimiters.
fn is_blank(line: &[u8]) -> bool {
    line.iter().all(|byte| b" \t,;|\"".contains(byte))
}

/// Saleae writes X where a channel has no data.
fn level(field: &[u8]) -> Result<Option<bool>> {
    match field {
        b"0" | b"0.0" => Ok(Some(false)),
        b"1" | b"1.0" => Ok(Some(true)),
        b"X" | b"x" => Ok(None),
        _ => bail!("`{}` is not a level, 0 or 1", printable(&String::from_utf8_lossy(field))),
    }
}

impl Csv {
    fn sample(&mut self, row: u64, probes: &[Probe]) -> Result<Sample> {
        self.splitter.split(&self.line);
        let field = |column| self.splitter.field(column).context("it has too few columns");
        let time = self.time_column.map(field).transpose()?.unwrap_or_default();
        let time_ns = self.clock.time_ns(row, &String::from_utf8_lossy(time))?;
        let mut sample = Sample { time_ns, ..Sample::default() };
        for probe in probes {
            let column = self.columns.get(probe.channel).copied().unwrap_or(0);
            sample.set(probe.mask, level(field(column)?)?);
        }
        Ok(sample)
    }
}

impl Reader for Csv {
    fn read(&mut self, probes: &[Probe], sink: Sink<'_>) -> Result<()> {
        let (mut previous, mut last, mut row) = (Vec::new(), Sample::default(), 0);
        loop {
            // Without a time column, nearly every row repeats the one before it.
            if self.line == previous && row > 0 {
                row += 1;
            } else if !is_blank(&self.line) && !self.line.starts_with(b";") {
                let number = self.lines.number;
                last = self.sample(row, probes).with_context(|| format!("line {number}"))?;
                sink(last).with_context(|| format!("line {number}"))?;
                std::mem::swap(&mut self.line, &mut previous);
                row += 1;
            }
            if !self.lines.read(&mut self.line)? {
                break;
            }
        }
        if self.time_column.is_none() {
            sink(Sample { time_ns: self.clock.time_ns(row, "")?, ..last })?;
        }
        Ok(())
    }
}

/// Splits a line into its fields.
struct Splitter {
    reader: csv_core::Reader,
    bytes: Vec<u8>,
    /// Where each of the `count` fields ends in `bytes`.
    ends: Vec<usize>,
    count: usize,
}

impl Splitter {
    const MOST_COLUMNS: usize = 1024;

    fn new(delimiter: u8) -> Self {
        let reader = csv_core::ReaderBuilder::new().delimiter(delimiter).build();
        let (bytes, ends) = (vec![0; LONGEST_LINE + 1], vec![0; Self::MOST_COLUMNS]);
        Self { reader, bytes, ends, count: 0 }
    }

    fn split(&mut self, line: &[u8]) {
        self.reader.reset();
        let (.., ended) = self.reader.read_record(line, &mut self.bytes, &mut self.ends);
        // An empty input ends the last field.
        let rest = self.ends.get_mut(ended..).unwrap_or_default();
        let (.., last) = self.reader.read_record(&[], &mut [0], rest);
        self.count = ended + last;
    }

    fn field(&self, column: usize) -> Option<&[u8]> {
        let ends = self.ends.get(..self.count)?;
        let start = column.checked_sub(1).and_then(|before| ends.get(before)).unwrap_or(&0);
        Some(self.bytes.get(*start..*ends.get(column)?)?.trim_ascii())
    }

    fn texts(&mut self, line: &[u8]) -> Vec<String> {
        self.split(line);
        let fields = (0..).map_while(|column| self.field(column));
        fields.map(|field| String::from_utf8_lossy(field).trim().to_owned()).collect()
    }
}
