//! Value Change Dump, as logic analysers and simulators write it.

use super::number::{parse_rate, ticks_to_ns};
use super::sample::{Header, Probe, Reader, Sample, Sink};
use crate::text::{LONGEST_LINE, Lines};
use anyhow::{Context, Result, bail, ensure};
use std::io::{BufRead, Cursor, Read, Take};
use vcd::{Command, IdCode, Parser, ReferenceIndex, Value};

const LONGEST_HEADER: usize = 1 << 20;
/// A wider vector is no bus of a display, and its bits are not offered as channels.
const WIDEST_VECTOR: u32 = 32;

struct Vcd {
    parser: Parser<Take<Box<dyn BufRead>>>,
    /// Each channel's variable, and its bit there, from the right.
    sources: Vec<(IdCode, usize)>,
    /// A step of time is so many ticks, of which a second has so many.
    timescale: (u32, u64),
}

pub fn open(mut lines: Lines, mut rate_hz: Option<u64>) -> Result<(Header, Box<dyn Reader>)> {
    let head = Cursor::new(read_header(&mut lines)?);
    // The parser needs white space after the last word.
    let input: Box<dyn BufRead> = Box::new(head.chain(lines.into_rest()).chain(&b"\n"[..]));
    let mut parser = Parser::new(input.take(0));
    let (mut channels, mut sources, mut timescale) = (Vec::new(), Vec::new(), None);
    loop {
        match next(&mut parser)?.context("the VCD file ends in its header")? {
            Command::Enddefinitions => break,
            Command::Timescale(ticks @ 1.., unit) => timescale = Some((ticks, unit.divisor())),
            // sigrok writes "Acquisition with 6/8 channels at 500 kHz".
            Command::Comment(text) => {
                let text: String = text.split_whitespace().collect();
                rate_hz = rate_hz.or_else(|| parse_rate(text.split_once("channelsat")?.1).ok());
            }
            // A simulator lists a wire again in each module that it passes through.
            Command::VarDef(_, width @ ..=WIDEST_VECTOR, id, name, range) => {
                for bit in 0..width as usize {
                    channels.push(bit_name(&name, width, range, bit));
                    sources.push((id, bit));
                }
            }
            _ => {}
        }
    }
    let mut seen = std::collections::HashSet::new();
    let is_new = |entry: &(String, (IdCode, usize))| seen.insert(entry.clone());
    let (channels, sources) = channels.into_iter().zip(sources).filter(is_new).unzip();
    let timescale = timescale.context("the VCD file has no $timescale")?;
    let header = Header { format: "VCD", channels, rate_hz };
    Ok((header, Box::new(Vcd { parser, sources, timescale })))
}

/// The header, with two habits of sigrok's mended: a line of `META` before it, and spaces in names.
fn read_header(lines: &mut Lines) -> Result<String> {
    let (mut header, mut bytes) = (String::new(), Vec::new());
    while lines.read(&mut bytes)? {
        let line = String::from_utf8_lossy(&bytes);
        match line.split_whitespace().collect::<Vec<_>>().as_slice() {
            ["META", ..] => {}
            ["$var", kind, width, id, name @ .., "$end"]
                if !name.iter().any(|word| word.starts_with(['[', '$'])) =>
            {
                header += &["$var", kind, width, id, &name.join("_"), "$end"].join(" ");
            }
            _ => header += &line,
        }
        header.push('\n');
        if line.contains("$enddefinitions") {
            return Ok(header);
        }
        ensure!(header.len() <= LONGEST_HEADER, "the VCD file's header is longer than 1 MiB");
    }
    bail!("it is not a whole VCD file, since it has no $enddefinitions")
}

/// The bits of `data [7:4]` are `data4` to `data7`.
fn bit_name(name: &str, width: u32, range: Option<ReferenceIndex>, bit: usize) -> String {
    let attached = name.find('[').map(|at| name.split_at(at));
    let attached = attached.and_then(|(name, range)| Some((name, Some(range.parse().ok()?))));
    let (name, range) = attached.unwrap_or((name, range));
    let bit = i64::try_from(bit).unwrap_or(0);
    let number = match range {
        None if width == 1 => return name.to_owned(),
        None => bit,
        Some(ReferenceIndex::BitSelect(number)) => number.into(),
        Some(ReferenceIndex::Range(left, right)) if left < right => i64::from(right) - bit,
        Some(ReferenceIndex::Range(_, right)) => i64::from(right) + bit,
    };
    format!("{name}{number}")
}

/// The next command. The parser would keep one of any length in memory.
fn next(parser: &mut Parser<Take<impl BufRead>>) -> Result<Option<Command>> {
    parser.reader().set_limit(LONGEST_LINE as u64);
    let command = parser.next().transpose();
    let line = parser.line();
    ensure!(parser.reader().limit() > 0, "the command at line {line} is longer than 64 KiB");
    command.context("the VCD file is damaged")
}

/// A line that nothing drives is pulled up.
const fn level(value: Value) -> Option<bool> {
    match value {
        Value::V0 => Some(false),
        Value::V1 | Value::Z => Some(true),
        Value::X => None,
    }
}

impl Reader for Vcd {
    fn read(&mut self, probes: &[Probe], sink: Sink<'_>) -> Result<()> {
        let source = |probe: &Probe| Some((*self.sources.get(probe.channel)?, probe.mask));
        let probes: Vec<_> = probes.iter().filter_map(source).collect();
        let (ticks, ticks_a_second) = self.timescale;
        let mut sample = Sample { unknown: u16::MAX, ..Sample::default() };
        // The line of the sample's time, once a value has come.
        let (mut time_line, mut has_values) = (0, false);
        while let Some(command) = next(&mut self.parser)? {
            let mut set = |id: IdCode, value: &dyn Fn(usize) -> Value| {
                has_values = true;
                for ((_, bit), mask) in probes.iter().filter(|((its_id, _), _)| *its_id == id) {
                    sample.set(*mask, level(value(*bit)));
                }
            };
            match command {
                Command::ChangeScalar(id, value) => set(id, &|_| value),
                Command::ChangeVector(id, vector) => {
                    // Left-out bits are 0, unless the leftmost one given is X or Z.
                    let fill = vector.get(0).filter(|it| *it != Value::V1).unwrap_or(Value::V0);
                    let given = |bit: usize| vector.get(vector.len().checked_sub(bit + 1)?);
                    set(id, &|bit| given(bit).unwrap_or(fill));
                }
                Command::Timestamp(steps) => {
                    if has_values {
                        sink(sample).with_context(|| format!("line {time_line}"))?;
                    }
                    time_line = self.parser.line();
                    let time = ticks_to_ns(i128::from(steps) * i128::from(ticks), ticks_a_second);
                    sample.time_ns = time.with_context(|| format!("line {time_line}"))?;
                }
                _ => {}
            }
        }
        if has_values { sink(sample).with_context(|| format!("line {time_line}")) } else { Ok(()) }
    }
}
