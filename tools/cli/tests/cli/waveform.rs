//! Makes logic captures: a driver's signals, sampled, in each file format.

use crate::{Run, run};
use std::fmt::Write as _;
use std::io::{Cursor, Write};
use zip::write::SimpleFileOptions;

pub const FOUR_BIT: &[&str] = &["RS", "RW", "E", "D4", "D5", "D6", "D7", "VCC"];
pub const RS: u16 = 1;
pub const RW: u16 = 2;
pub const E: u16 = 4;
pub const NIBBLE: u16 = 0xF << 3;
pub const VCC: u16 = 0x80;
pub const US: u64 = 1000;
pub const MS: u64 = 1_000_000;

/// Levels over time, with bit `n` for the `n`th name.
#[derive(Clone)]
pub struct Waveform {
    pub names: Vec<&'static str>,
    pub changes: Vec<(u64, u16)>,
    pub now_ns: u64,
    /// The driver's times: from RS to the rise of E, E high, and from E's fall to the next change.
    pub setup_ns: u64,
    pub pulse_ns: u64,
    pub hold_ns: u64,
    /// The wait after an instruction.
    pub wait_ns: u64,
}

impl Waveform {
    pub fn new(names: &[&'static str], levels: u16) -> Self {
        Self {
            names: names.to_vec(),
            changes: vec![(0, levels)],
            now_ns: 100 * US,
            setup_ns: 3 * US,
            pulse_ns: 3 * US,
            hold_ns: 3 * US,
            wait_ns: 70 * US,
        }
    }

    /// A 4-bit bus after Hitachi's start-up sequence.
    pub fn started() -> Self {
        let mut wave = Self::new(&FOUR_BIT[..7], 0);
        wave.start_up();
        wave
    }

    pub fn wait(&mut self, ns: u64) -> &mut Self {
        self.now_ns += ns;
        self
    }

    pub fn set(&mut self, mask: u16, levels: u16) -> &mut Self {
        let new = self.changes.last().unwrap().1 & !mask | levels & mask;
        self.changes.push((self.now_ns, new));
        self
    }

    pub fn nibble(&mut self, control: u16, nibble: u8) -> &mut Self {
        let Self { setup_ns, pulse_ns, hold_ns, .. } = *self;
        self.set(RS | RW | NIBBLE, control | u16::from(nibble) << 3).wait(setup_ns);
        self.set(E, E).wait(pulse_ns).set(E, 0).wait(hold_ns)
    }

    pub fn byte(&mut self, control: u16, byte: u8) -> &mut Self {
        let wait_ns = self.wait_ns;
        self.nibble(control, byte >> 4).nibble(control, byte & 0xF).wait(wait_ns)
    }

    pub fn command(&mut self, byte: u8) -> &mut Self {
        self.byte(0, byte)
    }

    pub fn text(&mut self, text: &str) -> &mut Self {
        text.bytes().fold(self, |wave, byte| wave.byte(RS, byte))
    }

    pub fn start_up(&mut self) -> &mut Self {
        for (nibble, wait_ns) in [(3, 4200 * US), (3, 110 * US), (3, 70 * US), (2, 70 * US)] {
            self.nibble(0, nibble).wait(wait_ns);
        }
        self.command(0x28).command(0x0C).command(0x01).wait(2300 * US).command(0x06)
    }

    /// What an analyser that starts at this time sees.
    pub fn from(&self, start_ns: u64) -> Self {
        let first = self.changes.iter().rposition(|(ns, _)| *ns <= start_ns).unwrap();
        let later = self.changes[first..].iter();
        let changes = later.map(|&(ns, levels)| (ns.saturating_sub(start_ns), levels)).collect();
        Self { changes, now_ns: self.now_ns - start_ns, ..self.clone() }
    }

    /// The number of each sample that differs from the last, with its levels, and then the end.
    fn samples(&self, hz: u64) -> Vec<(u64, u16)> {
        let number = |ns: u64| (ns * hz).div_ceil(1_000_000_000);
        let mut samples: Vec<(u64, u16)> = Vec::new();
        for &(ns, levels) in &self.changes {
            samples.pop_if(|last| last.0 == number(ns));
            if samples.last().is_none_or(|last| last.1 != levels) {
                samples.push((number(ns), levels));
            }
        }
        samples.push((number(self.now_ns) + 1, self.changes.last().unwrap().1));
        samples
    }

    fn every_sample(&self, hz: u64) -> Vec<u16> {
        let samples = self.samples(hz);
        samples.windows(2).flat_map(|it| (it[0].0..it[1].0).map(|_| it[0].1)).collect()
    }

    fn row(&self, levels: u16) -> String {
        let level = |bit| if levels >> bit & 1 == 0 { "0" } else { "1" };
        (0..self.names.len()).map(level).collect::<Vec<_>>().join(",")
    }

    /// A sigrok session, with parts that end in the middle of a sample.
    pub fn session(&self, hz: u64) -> Vec<u8> {
        let mut metadata =
            format!("[device 1]\ncapturefile=logic-1\nsamplerate={hz}\nunitsize=2\n");
        for (number, name) in (1..).zip(&self.names) {
            writeln!(metadata, "probe{number}={name}").unwrap();
        }
        let bytes: Vec<u8> = self.every_sample(hz).into_iter().flat_map(u16::to_le_bytes).collect();
        let parts = (1..).zip(bytes.chunks((bytes.len() / 11) | 1));
        let mut entries: Vec<_> = parts.map(|(n, part)| (format!("logic-1-{n}"), part)).collect();
        entries.push(("metadata".into(), metadata.as_bytes()));
        zip(&entries)
    }

    pub fn vcd(&self, hz: u64) -> String {
        let mut text = format!("$comment\n  Acquisition with 8/8 channels at {hz} Hz\n$end\n");
        text += "$timescale 1 ns $end\n$scope module top $end\n";
        for (id, name) in ('!'..).zip(&self.names) {
            writeln!(text, "$var wire 1 {id} {name} $end").unwrap();
        }
        text += "$upscope $end\n$enddefinitions $end";
        for (number, levels) in self.samples(hz) {
            write!(text, "\n#{}", (number * 1_000_000_000 + hz / 2) / hz).unwrap();
            for (id, bit) in ('!'..).zip(0..self.names.len()) {
                write!(text, " {}{id}", levels >> bit & 1).unwrap();
            }
        }
        text
    }

    /// Saleae's CSV, which does not say its rate. `time` writes nanoseconds as its first column.
    pub fn saleae_with(&self, hz: u64, time: impl Fn(u64) -> String) -> String {
        let mut text = format!("Time [s],{}\n", self.names.join(","));
        for (number, levels) in self.samples(hz) {
            let time = time((number * 1_000_000_000 + hz / 2) / hz);
            writeln!(text, "{time},{}", self.row(levels)).unwrap();
        }
        text
    }

    pub fn saleae(&self, hz: u64) -> String {
        self.saleae_with(hz, |ns| format!("0.{ns:09}"))
    }

    /// sigrok's CSV, at up to 1 MHz. Its times count from one sample, which it rounds down.
    pub fn sigrok_csv(&self, hz: u64, has_times: bool) -> String {
        let (names, units) = (self.names.join(", "), vec!["logic"; self.names.len()].join(","));
        let mut text = format!(
            "; CSV generated by libsigrok 0.5.2\n; Channels (7/8): {names}\n; Samplerate: {} kHz\n",
            hz / 1000
        );
        if has_times {
            writeln!(text, "microseconds,{units}").unwrap();
            for (number, levels) in self.samples(hz) {
                writeln!(text, "{},{}", (number + 1) * (1_000_000 / hz), self.row(levels)).unwrap();
            }
        } else {
            writeln!(text, "{units}").unwrap();
            for levels in self.every_sample(hz) {
                writeln!(text, "{}", self.row(levels)).unwrap();
            }
        }
        text
    }

    /// Decodes it as sampled at 100 MHz.
    pub fn decode(&self, flags: &[&str]) -> Run {
        decode(self.vcd(100_000_000), flags)
    }
}

pub fn zip(entries: &[(String, &[u8])]) -> Vec<u8> {
    let mut zip = zip::ZipWriter::new(Cursor::new(Vec::new()));
    for (name, bytes) in entries {
        zip.start_file(name, SimpleFileOptions::default()).unwrap();
        zip.write_all(bytes).unwrap();
    }
    zip.finish().unwrap().into_inner()
}

pub fn decode(capture: impl AsRef<[u8]>, flags: &[&str]) -> Run {
    let file = tempfile::NamedTempFile::new().unwrap();
    std::fs::write(&file, capture).unwrap();
    run(&[&["decode", file.path().to_str().unwrap()], flags].concat(), "")
}
