//! What the frames cost.

use lcdtui_cli::measure::Flushed;
use lcdtui_emulator::{Counters, Emulator};
use std::{io, io::Write, time::Duration};

/// Bus time is the time inside flushes. The first frame holds the start-up, so it is counted separately.
#[derive(Default)]
pub struct Cost {
    pub frames: u64,
    /// The frames of a live stream that were never shown.
    pub dropped: u64,
    /// The bus time of the frame in progress.
    current: Duration,
    first: Duration,
    later: Duration,
    slowest: Duration,
    longest_call: Duration,
    after_first: Counters,
}

impl Cost {
    pub fn add(&mut self, flushed: &Flushed) {
        self.current += flushed.time;
        self.longest_call = self.longest_call.max(flushed.longest_call);
    }

    pub fn end_frame(&mut self, emulator: Option<&Emulator>) {
        let time = std::mem::take(&mut self.current);
        if self.frames == 0 {
            self.first = time;
            self.after_first = emulator.map(Emulator::counters).unwrap_or_default();
        } else {
            self.later += time;
            self.slowest = self.slowest.max(time);
        }
        self.frames += 1;
    }

    pub fn print(&self, emulator: Option<&Emulator>, budget_us: Option<u32>) -> io::Result<()> {
        let mut out = io::stdout().lock();
        let mut line = |label: &str, value: String| writeln!(out, "{label:<14}{value}");
        let us = |time: Duration, count| tenths(time.as_nanos(), 1000 * u128::from(count)) + " µs";
        line("frames:", self.frames.to_string())?;
        if self.dropped > 0 {
            line("dropped:", format!("{}, since newer frames had come", self.dropped))?;
        }
        if self.frames > 0 {
            line("first frame:", format!("{}, with the start-up", us(self.first, 1)))?;
        }
        if let later @ 1.. = self.frames.saturating_sub(1) {
            let (mean, slowest) = (us(self.later, later), us(self.slowest, 1));
            line("later frames:", format!("{mean} on average, {slowest} at most"))?;
            if let Some(emulator) = emulator {
                let all = emulator.counters();
                let each = |sum: u64| tenths(sum.into(), later.into());
                let sent = all - self.after_first;
                line("instructions:", format!("{} a frame", each(sent.instructions())))?;
                if all.bus_bytes() > 0 {
                    let label = if all.spi_bytes > 0 { "SPI bytes:" } else { "I2C bytes:" };
                    line(label, format!("{} a frame", each(sent.bus_bytes())))?;
                }
            }
        }
        if let Some(budget_us) = budget_us {
            let longest = us(self.longest_call, 1);
            line("longest call:", format!("{longest}, for a budget of {budget_us} µs"))?;
        }
        emulator.map_or(Ok(()), |emulator| line("timing:", emulator.violations().to_string()))
    }
}

/// A quotient, rounded to one decimal.
fn tenths(sum: u128, count: u128) -> String {
    let tenths = (sum * 10 + count / 2) / count;
    format!("{}.{}", tenths / 10, tenths % 10)
}
