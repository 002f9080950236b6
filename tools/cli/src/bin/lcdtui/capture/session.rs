//! sigrok's session file: a zip of `metadata`, and of samples in `logic-1-1`, `logic-1-2` and on.

use super::number::{parse_rate, ticks_to_ns};
use super::sample::{Header, Probe, Reader, Sample, Sink};
use crate::text::LONGEST_LINE;
use anyhow::{Context, Result, anyhow, ensure};
use std::io::{self, Read, Seek};
use std::{cell::Cell, fs::File, rc::Rc};
use zip::ZipArchive;

/// A small zip can hold samples that would take hours to unpack.
const MOST_SAMPLE_BYTES: u128 = 8 << 30;
/// The list of a zip's entries is kept in memory.
const MOST_DIRECTORY_BYTES: u64 = 4 << 20;
const MOST_BYTES_A_SAMPLE: usize = 64;
const SAMPLES_A_BLOCK: usize = 4096;

struct Session {
    zip: ZipArchive<Limited>,
    /// The entries that hold the samples, in order.
    chunks: Vec<usize>,
    bytes_a_sample: usize,
    /// Each channel's bit in a sample.
    bits: Vec<usize>,
    rate_hz: u64,
}

pub fn open(file: File, given_rate_hz: Option<u64>) -> Result<(Header, Box<dyn Reader>)> {
    let left = Rc::new(Cell::new(MOST_DIRECTORY_BYTES));
    let mut zip = ZipArchive::new(Limited { file, left: left.clone() })
        .context("the zip is damaged, cut short, or has too many entries")?;
    left.set(u64::MAX);
    ensure!(
        zip.decompressed_size().is_some_and(|size| size <= MOST_SAMPLE_BYTES),
        "it holds over 8 GiB of samples: capture a shorter time, or at a lower rate"
    );
    let metadata = read_metadata(&mut zip)?;
    let entries = || {
        let pairs = metadata.lines().filter_map(|line| line.split_once('='));
        pairs.map(|(key, value)| (key.trim(), value.trim()))
    };
    let value = |wanted: &str| entries().find(|(key, _)| *key == wanted).map(|(_, value)| value);

    let stem = value("capturefile").context("the session has no logic channels")?;
    let bytes_a_sample = value("unitsize")
        .and_then(|size| size.parse().ok())
        .filter(|size| (1..=MOST_BYTES_A_SAMPLE).contains(size))
        .context("its metadata has no unitsize from 1 to 64")?;
    let rate_hz = given_rate_hz
        .or_else(|| parse_rate(value("samplerate")?).ok())
        .context("its metadata has no sample rate: give it with --sample-rate")?;
    let (bits, channels): (Vec<usize>, Vec<String>) = entries()
        .filter_map(|(key, name)| {
            let number: usize = key.strip_prefix("probe")?.parse().ok()?;
            Some((number.checked_sub(1)?, name.to_owned()))
        })
        .unzip();
    ensure!(
        bits.iter().all(|bit| bit / 8 < bytes_a_sample),
        "its metadata names more probes than a sample has bits"
    );
    let chunks = find_chunks(&zip, stem)?;
    let header = Header { format: "sigrok session", channels, rate_hz: Some(rate_hz) };
    Ok((header, Box::new(Session { zip, chunks, bytes_a_sample, bits, rate_hz })))
}

fn read_metadata(zip: &mut ZipArchive<Limited>) -> Result<String> {
    ensure!(
        zip.index_for_name("meta.json").is_none(),
        "this is Saleae's own format: in Logic, export the raw data as CSV"
    );
    let entry = zip.by_name("metadata").context("this zip is not a sigrok session")?;
    let mut bytes = Vec::new();
    entry.take(LONGEST_LINE as u64).read_to_end(&mut bytes).context("its metadata is damaged")?;
    ensure!(bytes.len() < LONGEST_LINE, "its metadata is longer than 64 KiB");
    Ok(String::from_utf8_lossy(&bytes).into_owned())
}

fn find_chunks(zip: &ZipArchive<Limited>, stem: &str) -> Result<Vec<usize>> {
    // The first version of the format has one entry, with no number.
    if let Some(only) = zip.index_for_name(stem) {
        return Ok(vec![only]);
    }
    let prefix = format!("{stem}-");
    let count = zip.file_names_raw().filter(|name| name.starts_with(prefix.as_bytes())).count();
    let find = |number| {
        let index = zip.index_for_name(&format!("{prefix}{number}"));
        index.with_context(|| format!("part {number} of its samples is missing"))
    };
    (1..=count).map(find).collect()
}

impl Reader for Session {
    fn read(&mut self, probes: &[Probe], sink: Sink<'_>) -> Result<()> {
        let Self { zip, chunks, bytes_a_sample, bits, rate_hz } = self;
        let size = *bytes_a_sample;
        let mut give = |index: usize, sample: &[u8]| {
            let is_high = |probe: &&Probe| {
                let bit = bits.get(probe.channel).copied().unwrap_or(0);
                sample.get(bit / 8).is_some_and(|byte| byte >> (bit % 8) & 1 != 0)
            };
            let high = probes.iter().filter(is_high).fold(0, |high, probe| high | probe.mask);
            sink(Sample { time_ns: ticks_to_ns(index as i128, *rate_hz)?, high, unknown: 0 })
        };
        let (mut block, mut last, mut count) = (Vec::new(), Vec::new(), 0);
        for (part, &chunk) in (1_usize..).zip(chunks.iter()) {
            let damaged = || format!("part {part} of its samples is damaged");
            let mut entry = zip.by_index(chunk).with_context(damaged)?;
            let mut left = entry.size();
            loop {
                let mut some = entry.by_ref().take((SAMPLES_A_BLOCK * size) as u64);
                let length = some.read_to_end(&mut block).with_context(damaged)?;
                left = left.checked_sub(length as u64).ok_or_else(|| anyhow!(damaged()))?;
                if length == 0 {
                    break;
                }
                // A sample may go on in the next part.
                let (whole, _) = block.split_at(block.len() - block.len() % size);
                // Most blocks repeat the last sample, which one comparison can tell.
                let repeats = !last.is_empty()
                    && whole.strip_prefix(last.as_slice()).is_some_and(|it| whole.starts_with(it));
                if !repeats {
                    for (index, sample) in (count..).zip(whole.chunks(size)) {
                        if !sample.iter().eq(&last) {
                            give(index, sample)?;
                            sample.clone_into(&mut last);
                        }
                    }
                }
                count += whole.len() / size;
                block.drain(..whole.len());
            }
        }
        ensure!(block.is_empty(), "it ends in the middle of a sample");
        if count > 0 { give(count, &last) } else { Ok(()) }
    }
}

/// A file that fails once so many bytes have been read.
struct Limited {
    file: File,
    left: Rc<Cell<u64>>,
}

impl Read for Limited {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let length = self.file.read(buffer)?;
        let left = self.left.get().checked_sub(length as u64);
        self.left.set(left.ok_or_else(|| io::Error::other("no directory of under 4 MiB"))?);
        Ok(length)
    }
}

impl Seek for Limited {
    fn seek(&mut self, position: io::SeekFrom) -> io::Result<u64> {
        self.file.seek(position)
    }
}
