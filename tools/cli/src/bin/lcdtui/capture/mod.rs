//! The files of logic analysers, as a stream of levels. Nothing here knows about displays.

mod csv;
mod csv_time;
mod number;
mod sample;
mod session;
mod vcd;

pub use number::parse_rate;
pub use sample::Probe;

use crate::text;
use anyhow::{Context, Result, bail, ensure};
use sample::{Header, Reader, Sample};
use std::fs::{self, File};
use std::io::{self, Read, Seek};
use std::path::{Path, PathBuf};

/// A capture whose header has been read. Its samples can be read any number of times.
pub struct Capture {
    path: PathBuf,
    given_rate_hz: Option<u64>,
    header: Header,
}

/// What is known once all samples have been read.
#[derive(Default)]
pub struct Extent {
    pub first_ns: i64,
    pub last_ns: i64,
    /// The first time that a channel has no data after it had some.
    pub gap_ns: Option<i64>,
    /// The probes that ever have data.
    pub known: u16,
}

impl Capture {
    /// Tells the format from the contents. A given sample rate overrides the file's.
    pub fn open(path: &Path, given_rate_hz: Option<u64>) -> Result<Self> {
        let (header, _) = open(path, given_rate_hz).with_context(|| cannot_read(path))?;
        Ok(Self { path: path.to_owned(), given_rate_hz, header })
    }

    pub const fn format(&self) -> &'static str {
        self.header.format
    }

    pub fn channels(&self) -> &[String] {
        &self.header.channels
    }

    pub const fn rate_hz(&self) -> Option<u64> {
        self.header.rate_hz
    }

    /// Calls `changed` with the time and the levels of the first sample, and of each one that
    /// differs from the last. A channel keeps its level while it has no data.
    pub fn read(
        &self,
        probes: &[Probe],
        mut changed: impl FnMut(i64, u16) -> io::Result<()>,
    ) -> Result<Extent> {
        let (mut extent, mut levels, mut output_error) = (Extent::default(), None, None);
        let mut take = |Sample { time_ns, high, unknown }| {
            if levels.is_none() {
                extent.first_ns = time_ns;
            } else {
                ensure!(time_ns >= extent.last_ns, "the time goes backwards");
            }
            extent.last_ns = time_ns;
            if unknown & extent.known != 0 {
                extent.gap_ns.get_or_insert(time_ns);
            }
            extent.known |= !unknown;
            let new = high & !unknown | levels.unwrap_or(0) & unknown;
            if levels.replace(new) != Some(new) {
                output_error = changed(time_ns, new).err();
                ensure!(output_error.is_none(), "the output failed");
            }
            Ok(())
        };
        let read = open(&self.path, self.given_rate_hz)
            .and_then(|(_, mut reader)| reader.read(probes, &mut take));
        if let Some(error) = output_error {
            return Err(error.into());
        }
        read.with_context(|| cannot_read(&self.path))?;
        ensure!(levels.is_some(), "{} has no samples", self.path.display());
        Ok(extent)
    }
}

fn cannot_read(path: &Path) -> String {
    format!("cannot read {}", path.display())
}

fn open(path: &Path, rate_hz: Option<u64>) -> Result<(Header, Box<dyn Reader>)> {
    const FORMATS: &str = "a capture is a sigrok session (.sr), a VCD file or a CSV file";
    ensure!(
        path != "-" && fs::metadata(path)?.is_file(),
        "a capture is read twice, so it must be a file, and not a pipe or a folder"
    );
    let mut file = File::open(path)?;
    let mut start = Vec::new();
    file.by_ref().take(8).read_to_end(&mut start)?;
    file.rewind()?;
    match start.as_slice() {
        [] => bail!("the file is empty"),
        [b'P', b'K', 3, 4, ..] => return session::open(file, rate_hz),
        b"<SALEAE>" => bail!("this is Saleae's binary format: export the capture as CSV"),
        _ => {}
    }
    let mut lines = text::Lines::new(file)?;
    let head = lines.peek()?;
    ensure!(!head.contains(&0), "this is not text, and {FORMATS}");
    let mut head_lines = head.split(|byte| matches!(byte, b'\n' | b'\r'));
    if head_lines.any(|line| line.trim_ascii_start().starts_with(b"$")) {
        vcd::open(lines, rate_hz)
    } else {
        csv::open(lines, rate_hz)?.with_context(|| {
            format!("it has no rows of levels, with a column of 0 and 1 a channel; {FORMATS}")
        })
    }
}
