//! What the reader of each format gives.

use anyhow::Result;

pub struct Header {
    pub format: &'static str,
    pub channels: Vec<String>,
    /// The sample rate, if the file or the user says it.
    pub rate_hz: Option<u64>,
}

/// A channel to read, and the bit that its level gets in a sample.
#[derive(Clone, Copy)]
pub struct Probe {
    /// Its place among the header's channels.
    pub channel: usize,
    pub mask: u16,
}

/// The probes at one time.
#[derive(Clone, Copy, Default)]
pub struct Sample {
    pub time_ns: i64,
    pub high: u16,
    /// The probes that have no data.
    pub unknown: u16,
}

impl Sample {
    pub const fn set(&mut self, mask: u16, level: Option<bool>) {
        self.high &= !mask;
        self.unknown &= !mask;
        match level {
            Some(true) => self.high |= mask,
            Some(false) => {}
            None => self.unknown |= mask,
        }
    }
}

pub type Sink<'a> = &'a mut dyn FnMut(Sample) -> Result<()>;

pub trait Reader {
    /// Gives the samples in order. It may leave out repeats, but not the first or the last sample.
    fn read(&mut self, probes: &[Probe], sink: Sink<'_>) -> Result<()>;
}
